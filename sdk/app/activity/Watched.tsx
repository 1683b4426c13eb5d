import { type FormEvent, type ReactNode, useState } from 'react'
import { type Address, getAddress, isAddress } from 'viem'
import { NOT_AN_ADDRESS, TextInput } from '../ui/Field.js'
import { Icon } from '../ui/Icon.js'
import { Panel } from '../ui/Page.js'

const MOST = 20

export function Watched({
  addresses,
  onChange,
}: {
  addresses: Address[]
  onChange(addresses: Address[]): void
}): ReactNode {
  const [[text, setText], [error, setError]] = [useState(''), useState<string>()]

  function add(event: FormEvent): void {
    event.preventDefault()
    const next = isAddress(text) ? [...new Set([...addresses, getAddress(text)])] : undefined
    const problem = !next ? NOT_AN_ADDRESS : next.length > MOST ? `At most ${MOST} can be watched.` : undefined
    setError(problem)
    if (!next || problem) return
    onChange(next)
    setText('')
  }

  return (
    <Panel title="Watched addresses">
      <form className="inline" onSubmit={add}>
        <TextInput
          label="Address to watch"
          kind="address"
          hint="On every chain: its own logs, its callbacks and debts, and its rounds if it is a Chainlink feed."
          {...{ value: text, onChange: setText, error }}
        />
        <button type="submit">Watch</button>
      </form>
      {addresses.length > 0 && (
        <ul className="watched">
          {addresses.map((address) => (
            <li key={address} className="copyable">
              <code>{address}</code>
              <button
                type="button"
                className="icon quiet"
                aria-label={`Stop watching ${address}`}
                onClick={() => onChange(addresses.filter((other) => other !== address))}
              >
                <Icon name="close" />
              </button>
            </li>
          ))}
        </ul>
      )}
    </Panel>
  )
}
