import type { ReactNode } from 'react'
import type { AnyMirror, Problem } from 'tidegate'
import { type Address, getAddress } from 'viem'
import { Link, useParams } from 'wouter'
import { useSetting } from '../shell/setting.js'
import { NeedsWallet } from '../shell/WalletButton.js'
import { Chart, type Series } from '../ui/Chart.js'
import { Copyable } from '../ui/Copy.js'
import { clock, duration } from '../ui/format.js'
import { chainName, roundName } from '../ui/names.js'
import { Facts, Page, Panel } from '../ui/Page.js'
import { Empty, Loading, Notice, Outdated } from '../ui/States.js'
import { Forget } from './Forget.js'
import { Operations, Outcome, useOperation } from './Operations.js'
import { Payers } from './Payers.js'
import { figuresOf, Health, Journey, toneOf } from './parts.js'
import { Rounds } from './Rounds.js'
import { useMirror } from './useMirror.js'
import { isReady, pathOf, type Ready, useMirrors } from './useMirrors.js'

const SERIES: Series[] = [
  { key: 'origin', label: 'Origin', colour: 'second', shape: 'steps', stroke: 'band' },
  {
    key: 'destination',
    label: 'Destination',
    colour: 'first',
    shape: 'steps',
    marked: ({ values }) => !!values.arrived,
  },
]
const REMEDIES: Record<Problem['action'], string> = {
  fund: 'Fund it below.',
  sync: 'Sync brings the latest round.',
  resume: 'Its price stays, and ages. Resume it, and then sync.',
  relay: 'Check that its relay is running.',
  replace: 'Create another mirror, and move the consumers to it.',
  wait: "The origin's next round mends this.",
}

export function MirrorPage(): ReactNode {
  const [{ chainId, feedProxy }, { entries, isPending, outage }] = [useParams(), useMirrors()]
  const path = `/mirrors/${chainId}/${feedProxy}`.toLowerCase()
  const entry = entries.filter(isReady).find(({ mirror }) => pathOf(mirror).toLowerCase() === path)
  if (entry) return <Details key={path} {...entry} />
  return (
    <Page title="Mirror" back>
      {outage && <Outdated {...outage} what="the server's list" />}
      {isPending ? (
        <Loading what="the mirror" />
      ) : (
        <Empty title="Neither the server nor this browser has this mirror" />
      )}
    </Page>
  )
}

function Details({ mirror, name, source }: Ready): ReactNode {
  const [view, operation] = [useMirror(mirror), useOperation(mirror)]
  const { feed, status, rounds, rows } = view
  const { price, age, lag } = figuresOf(view)
  const latest = feed.data?.state.round?.roundId
  const error = status.error ?? rounds.error ?? feed.error
  return (
    <Page
      title={mirror.description}
      back
      lead={
        <div className="row">
          <Journey mirror={mirror} />
          <Health {...view} />
        </div>
      }
      actions={
        <>
          <Operations mirror={mirror} status={status.data} operation={operation} />
          {source === 'browser' && <Forget name={name} />}
        </>
      }
    >
      {error && <Outdated error={error} since={status.dataUpdatedAt} what="this mirror" />}
      {status.data?.problems.map((problem) => (
        <Notice key={`${problem.code} ${problem.side}`} tone={toneOf(problem)}>
          {/* The seconds in a message would have a screen reader repeat it at every check. */}
          <span aria-live="off">{problem.message}</span> {problem.code !== 'oldHead' && REMEDIES[problem.action]}
        </Notice>
      ))}
      <Outcome operation={operation} />
      <NeedsWallet to="fund, sync, pause or resume" />

      <section className="panel stack" aria-label="Price">
        <Facts
          large
          facts={[
            ['Price', price],
            ['Age', age],
            ['Lag', lag],
            ['Round', feed.data && (latest ? roundName(latest) : 'None')],
          ]}
        />
        {rows.length > 0 && (
          <Chart label="The answer on both chains" rows={rows} series={SERIES} formatX={clock} scale="fit" />
        )}
        {!rounds.isFetched && <Loading what="rounds" />}
      </section>
      <Payers mirror={mirror} view={view} />
      <div className="columns">
        <Rounds name={name} mirror={mirror} rounds={rounds.data} />
        <Addresses mirror={mirror} />
      </div>
    </Page>
  )
}

function Addresses({ mirror }: { mirror: AnyMirror }): ReactNode {
  const { overrides } = useSetting()
  const { filter } = mirror
  const watchdog = mirror.transport === 'reactive' ? mirror.watchdog : undefined
  return (
    <Panel title="Addresses" actions={<Link href={`/activity?mirror=${mirror.feedProxy}`}>Its activity</Link>}>
      <dl className="addresses">
        {partsOf(mirror).map(({ title, address, chainId }) => (
          <div key={title}>
            <dt>
              {title} <span className="muted">on {chainName(chainId, overrides)}</span>
            </dt>
            <dd>
              <Copyable label={`the address of the ${title.toLowerCase()}`} value={address} />
            </dd>
          </div>
        ))}
      </dl>
      <Facts
        facts={[
          ['Decimals', mirror.decimals],
          ['Filter', filter ? `${filter.deviationBps / 100}% or ${duration(filter.heartbeat)}` : 'None'],
          ['Watchdog', watchdog ? `Every ${duration(watchdog.interval)}` : 'None'],
        ]}
      />
    </Panel>
  )
}

function partsOf(mirror: AnyMirror): { title: string; address: Address; chainId: number }[] {
  const carried = mirror.transport === 'reactive' ? mirror : undefined
  const parts: [title: string, address: Address | undefined, chainId: number | undefined][] = [
    ['Feed for consumers', mirror.feedProxy, mirror.destinationChainId],
    ['Mirror', carried?.feedMirror, carried?.reactiveChainId],
    ['Report trigger', carried?.reportTrigger, mirror.originChainId],
    ['Reporter', carried?.reporter, mirror.originChainId],
    ['Origin feed', mirror.feed, mirror.originChainId],
  ]
  return parts.flatMap(([title, address, chainId]) =>
    address && chainId ? { title, address: getAddress(address), chainId } : [],
  )
}
