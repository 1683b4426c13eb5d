import { useMutation } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { shortened } from './format.js'
import { Icon } from './Icon.js'

type Props = { label: string; value: string }

export function CopyButton({ label, value }: Props): ReactNode {
  const copy = useMutation({
    // There is no clipboard on a page that is served over plain HTTP from another machine.
    mutationFn: async () => navigator.clipboard.writeText(value),
    onSettled: () => void setTimeout(() => copy.reset(), 1500),
  })
  const outcome = copy.isSuccess ? 'Copied' : copy.isError ? 'The browser refused. Select the text instead.' : undefined
  return (
    <>
      <button
        type="button"
        className="icon quiet"
        aria-label={`Copy ${label}`}
        title={outcome}
        onClick={() => copy.mutate()}
      >
        <Icon name={copy.isSuccess ? 'check' : copy.isError ? 'alert' : 'copy'} />
      </button>
      <span className="unseen" aria-live="polite">
        {outcome}
      </span>
    </>
  )
}

/** An address or a hash. */
export function Copyable({ label, value, short }: Props & { short?: boolean }): ReactNode {
  return (
    <span className="copyable">
      <code title={short ? value : undefined}>{short ? shortened(value) : value}</code>
      <CopyButton label={label} value={value} />
    </span>
  )
}
