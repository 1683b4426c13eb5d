import { type ReactNode, useId } from 'react'

type Control = { id: string; 'aria-describedby': string | undefined; 'aria-invalid': boolean }
type Props = { label: string; hint?: ReactNode; error?: string | undefined; children(control: Control): ReactNode }

/** A labelled control. An error takes the place of the hint. */
export function Field({ label, hint, error, children }: Props): ReactNode {
  const [id, note] = [useId(), error ?? hint]
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-describedby': note ? `${id}-note` : undefined, 'aria-invalid': Boolean(error) })}
      {note && (
        <small id={`${id}-note`} className={error ? 'wrong' : 'muted'} role={error ? 'alert' : undefined}>
          {note}
        </small>
      )}
    </div>
  )
}

type Shared = Omit<Props, 'children'> & { value: string; onChange(value: string): void; disabled?: boolean }

export function Select({
  value,
  onChange,
  options,
  disabled,
  ...field
}: Shared & { options: [value: string, text: string][] }): ReactNode {
  return (
    <Field {...field}>
      {(control) => (
        <select {...control} value={value} disabled={disabled} onChange={({ target }) => onChange(target.value)}>
          {options.map(([option, text]) => (
            <option key={option} value={option}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Field>
  )
}

export function TextInput({
  value,
  onChange,
  disabled,
  kind,
  ...field
}: Shared & { kind: 'address' | 'number' }): ReactNode {
  const traits = kind === 'address' ? { className: 'mono', placeholder: '0x…' } : { inputMode: 'decimal' as const }
  return (
    <Field {...field}>
      {(control) => (
        <input
          {...control}
          {...traits}
          value={value}
          disabled={disabled}
          maxLength={100}
          autoComplete="off"
          spellCheck={false}
          onChange={({ target }) => onChange(target.value.trim())}
        />
      )}
    </Field>
  )
}

export const NOT_AN_ADDRESS = 'An address is 0x and 40 hex digits, with a correct checksum if it has capitals.'
