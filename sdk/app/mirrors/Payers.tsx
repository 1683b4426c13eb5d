import { type FormEvent, type ReactNode, useState } from 'react'
import { type AnyMirror, type Funds, fundMirror, withdrawMirror } from 'tidegate'
import { useReadFeedProxy } from 'tidegate/react'
import { formatEther } from 'viem'
import { useSetting } from '../shell/setting.js'
import { useSigners } from '../shell/signers.js'
import { TextInput } from '../ui/Field.js'
import { count, inWords, rounded, shortened } from '../ui/format.js'
import { chainName, coins } from '../ui/names.js'
import { Facts, Panel } from '../ui/Page.js'
import { Badge } from '../ui/States.js'
import { wadIn } from '../ui/typed.js'
import { Outcome, useOperation } from './Operations.js'
import { type Side, sidesOf } from './sides.js'
import type { MirrorView } from './useMirror.js'

const NOT_AN_AMOUNT = 'Enter a number above 0, such as 0.5, with at most 18 decimals.'
const TITLES: Record<Side, string> = {
  origin: 'Watchdog payer',
  reactive: 'Reactive payer',
  destination: 'Destination payer',
}

export function Payers({ mirror, view: { status, runway } }: { mirror: AnyMirror; view: MirrorView }): ReactNode {
  const payers = status.data?.payers
  // Only a watchdog has bills on the origin chain.
  const hasWatchdog = mirror.transport === 'reactive' && mirror.watchdog
  const paying = sidesOf(mirror).filter(({ side }) => side !== 'origin' || hasWatchdog)
  return (
    <div className="columns">
      {paying.map(({ side, chainId }) => (
        <Payer
          key={side}
          {...{ mirror, side, chainId }}
          funds={payers?.[side]}
          runway={runway && inWords(runway[side])}
        />
      ))}
    </div>
  )
}

type Props = { mirror: AnyMirror; side: Side; chainId: number; funds: Funds | undefined; runway: string | undefined }

function Payer({ mirror, side, chainId, funds, runway }: Props): ReactNode {
  const [{ overrides }, { account }, operation] = [useSetting(), useSigners(), useOperation(mirror)]
  const [[text, setText], [error, setError]] = [useState(''), useState<string>()]
  // Every payer that is a contract has this getter.
  const address = mirror.transport === 'reactive' ? funds?.address : undefined
  const { data: owner } = useReadFeedProxy({ address, chainId, functionName: 'owner' })
  const symbol = overrides[chainId]?.symbol

  function send(event: FormEvent, action: typeof fundMirror, verb: string): void {
    event.preventDefault()
    const wei = wadIn(text)
    setError(wei ? undefined : NOT_AN_AMOUNT)
    if (!wei || operation.isPending) return
    operation.mutate(async (clients) => {
      const hashes = await action(clients, mirror, { [side]: wei })
      setText('')
      return `${verb} ${formatEther(wei)} ${symbol} in ${shortened(hashes[side] ?? '')}.`
    })
  }

  function withdraw(event: FormEvent): void {
    // With no amount it offers the whole balance, which the figure above shows rounded.
    if (!text && funds?.balance) setText(formatEther(funds.balance))
    else send(event, withdrawMirror, 'Withdrew')
  }

  const busy = { disabled: !account, 'aria-disabled': operation.isPending }
  const debt = funds?.debt ? <Badge tone="bad">Owes {coins(funds.debt, chainId, overrides)}</Badge> : undefined
  return (
    <Panel title={TITLES[side]} actions={debt ?? <span className="muted">{chainName(chainId, overrides)}</span>}>
      <Facts
        facts={[
          [`Funds, ${symbol}`, funds && rounded(formatEther(funds.balance + funds.reserves))],
          ['Updates left', funds && (funds.updatesLeft === undefined ? 'Gas is free' : count(funds.updatesLeft))],
          ['Runway', runway],
        ]}
      />
      <form className="inline" onSubmit={(event) => send(event, fundMirror, 'Sent')}>
        <TextInput label={`Amount in ${symbol}`} kind="number" value={text} onChange={setText} error={error} />
        <button type="submit" className="primary" {...busy}>
          Fund
        </button>
        {account && owner === account && (
          <button type="button" {...busy} onClick={withdraw}>
            Withdraw
          </button>
        )}
      </form>
      <Outcome operation={operation} />
    </Panel>
  )
}
