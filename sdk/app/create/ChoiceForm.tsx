import type { ReactNode } from 'react'
import { knownFeeds, printable } from 'tidegate'
import { useLiveFeed, useReadAggregatorProxy } from 'tidegate/react'
import { isAddress } from 'viem'
import { useSetting } from '../shell/setting.js'
import { NOT_AN_ADDRESS, Select, TextInput } from '../ui/Field.js'
import { duration, price } from '../ui/format.js'
import { Foreign } from '../ui/Page.js'
import { type Choice, destinationsOf, firstChoice, originsOf } from './choice.js'

type Props = { choice: Choice; onChange(choice: Choice): void; disabled: boolean }

export function ChoiceForm({ choice, onChange, disabled }: Props): ReactNode {
  const setting = useSetting()
  const { origin, destination, feed, watchdog } = choice
  const table = Object.entries({ ...knownFeeds[origin], ...setting.feeds[origin] })
  const named = (chains: { id: number; name: string }[]): [string, string][] =>
    chains.map(({ id, name }) => [String(id), name])
  return (
    <fieldset className="stack" disabled={disabled}>
      <Select
        label="Origin chain"
        value={String(origin)}
        options={named(originsOf(setting))}
        onChange={(id) => onChange({ ...firstChoice(setting, Number(id)), watchdog })}
      />
      <Select
        label="Feed"
        value={table.some(([, { address }]) => address === feed) ? feed : ''}
        options={[
          ['', feed ? 'The address below' : 'Choose one, or paste its address'],
          ...table.map(([name, { address }]): [string, string] => [address, printable(name)]),
        ]}
        onChange={(address) => onChange({ ...choice, feed: address })}
      />
      <TextInput
        label="Feed address"
        kind="address"
        value={feed}
        hint={<Preview {...choice} />}
        error={feed && !isAddress(feed) ? NOT_AN_ADDRESS : undefined}
        onChange={(address) => onChange({ ...choice, feed: address })}
      />
      <Select
        label="Destination chain"
        value={String(destination)}
        options={named(destinationsOf(setting, origin))}
        onChange={(id) => onChange({ ...choice, destination: Number(id) })}
      />
      <label className="check">
        <input type="checkbox" checked={watchdog} onChange={() => onChange({ ...choice, watchdog: !watchdog })} />
        <span>
          Add a watchdog
          <small className="muted">
            It syncs by itself after a lost round or a new aggregator, and needs a third payer.
          </small>
        </span>
      </label>
    </fieldset>
  )
}

/** What the address says of itself, so that a wrong one shows before it is paid for. */
function Preview({ origin: chainId, feed }: Choice): ReactNode {
  const address = isAddress(feed) ? feed : undefined
  const { data: description } = useReadAggregatorProxy({ address, chainId, functionName: 'description' })
  const { state, age } = useLiveFeed({ address, chainId }).data ?? {}
  if (description === undefined || !state?.round || age === undefined)
    return "Chainlink's proxy, not the aggregator behind it."
  return (
    <>
      <Foreign text={description} /> was {price(state.round.answer, state.decimals)}, {duration(Number(age))} ago.
    </>
  )
}
