import { type ReactNode, useState } from 'react'
import { Link, useSearchParams } from 'wouter'
import { type Entry, isReady, pathOf, useMirrors } from '../mirrors/useMirrors.js'
import { useSetting } from '../shell/setting.js'
import { useSigners } from '../shell/signers.js'
import { NeedsWallet } from '../shell/WalletButton.js'
import { Page, Panel } from '../ui/Page.js'
import { Empty, Failure, Loading, Notice } from '../ui/States.js'
import { ChoiceForm } from './ChoiceForm.js'
import { Costs, shortfalls } from './Costs.js'
import { type Choice, choiceOf, firstChoice, originsOf } from './choice.js'
import { Steps } from './Steps.js'
import { useCreation } from './useCreation.js'

const ROUTE = ['feed', 'originChainId', 'destinationChainId'] as const

export function CreatePage(): ReactNode {
  const [setting, { entries }, [query]] = [useSetting(), useMirrors(), useSearchParams()]
  const own = entries.find(({ source, name }) => source === 'browser' && name === query.get('resume'))
  return (
    <Page title="New mirror" lead="Nothing is sent until you have seen the cost." back>
      {originsOf(setting).length > 0 ? (
        <Creation record={own} first={own ? choiceOf(own.mirror) : firstChoice(setting)} />
      ) : (
        <Empty title="The server lacks a chain">
          <p className="muted">It needs RPC URLs for Reactive Network, and for a chain that Reactive Network serves.</p>
        </Empty>
      )}
    </Page>
  )
}

type Props = { record: Entry | undefined; first: Choice }

function Creation({ record, first }: Props): ReactNode {
  const [{ account }, { entries }, [choice, setChoice]] = [useSigners(), useMirrors(), useState(first)]
  const { plan, error, isRunning, start } = useCreation(choice, record)
  const draft = record?.mirror ?? plan.data?.draft
  const twin = entries.filter(isReady).find(({ mirror }) => ROUTE.every((key) => mirror[key] === draft?.[key]))

  return (
    <div className="columns sided">
      <Panel title="What to mirror">
        <ChoiceForm choice={choice} onChange={setChoice} disabled={Boolean(record) || isRunning} />
      </Panel>
      <div className="stack">
        {(plan.data || !record?.finished) && (
          <Panel title="What it costs">
            {plan.isLoading && <Loading what="the cost" />}
            {!plan.isEnabled && !plan.data && <Empty title="Choose a feed to see its cost" />}
            {plan.error ? <Failure error={plan.error} retry={plan.refetch} /> : plan.data && <Costs plan={plan.data} />}
            {twin && !record && (
              <Notice>
                This feed <Link href={pathOf(twin.mirror)}>is mirrored there already</Link>. Another would pay for the
                same rounds.
              </Notice>
            )}
          </Panel>
        )}
        <Panel title="Deploy">
          <Steps choice={choice} draft={draft} finished={Boolean(record?.finished)} isRunning={isRunning} />
          {Boolean(error) && <Failure error={error} />}
          <NeedsWallet to="deploy" />
          {record?.finished ? (
            <Notice
              tone="good"
              action={
                <Link href={pathOf(record.mirror)} className="button primary">
                  Open the mirror
                </Link>
              }
            >
              The mirror is live.
            </Notice>
          ) : (
            <button
              type="button"
              className="primary"
              disabled={!isRunning && (!account || !plan.isSuccess || shortfalls(plan.data).length > 0)}
              aria-disabled={isRunning}
              onClick={() => !isRunning && plan.data && start(plan.data)}
            >
              {isRunning ? 'Deploying…' : record ? 'Go on' : 'Create the mirror'}
            </button>
          )}
        </Panel>
      </div>
    </div>
  )
}
