import { type CSSProperties, type ReactNode, useId } from 'react'
import { Select } from '../ui/Field.js'
import { type Control, type Model, sizeOf, type Values } from './model.js'

/** Round numbers about evenly spaced on a logarithmic scale. */
const MANTISSAS = [1, 1.1, 1.2, 1.4, 1.6, 1.8, 2, 2.2, 2.4, 2.7, 3, 3.6, 4, 4.5, 5, 6, 7, 8, 9]

type Props = {
  model: Model
  values: Values
  wrong: { field: string; message: string } | undefined
  onChange(change: Values): void
}

export function Controls({ model, values, wrong, onChange }: Props): ReactNode {
  return Object.entries(model.controls).map(([name, control]) => {
    if (control.when && !control.when(values)) return null
    const shared = {
      value: values[name] ?? '',
      error: wrong?.field === name ? control.label + wrong.message.slice(name.length) : undefined,
      onChange: (value: string) => onChange({ [name]: value }),
    }
    return 'options' in control ? (
      <Select key={name} label={control.label} options={control.options} {...shared} />
    ) : (
      <Slider key={name} {...control} {...shared} />
    )
  })
}

type Range = Extract<Control, { min: number }>
type SliderProps = Range & { value: string; error: string | undefined; onChange(value: string): void }

function Slider({ label, unit, hint, warning, value, error, onChange, ...range }: SliderProps): ReactNode {
  const id = useId()
  const stops = stopsOf(range)
  const distances = stops.map((stop) => Math.abs(stop - sizeOf(value, unit)))
  const position = distances.indexOf(Math.min(...distances))
  const note = error ?? warning?.(value) ?? hint
  return (
    <div className="field slider">
      <label htmlFor={id}>
        {label} {unit && <span className="muted">({unit})</span>}
      </label>
      <input
        id={id}
        value={value}
        // A phone's decimal keyboard has no minus.
        inputMode={range.min < 0 ? 'text' : 'decimal'}
        maxLength={40}
        autoComplete="off"
        aria-invalid={Boolean(error)}
        aria-describedby={note && `${id}-note`}
        onChange={({ target }) => onChange(target.value)}
      />
      <input
        type="range"
        aria-label={label}
        aria-valuetext={`${value} ${unit ?? ''}`}
        max={stops.length - 1}
        value={position}
        style={{ '--filled': `${(100 * position) / (stops.length - 1)}%` } as CSSProperties}
        onChange={({ target }) => onChange(String(stops[target.valueAsNumber]))}
      />
      {note && (
        <small id={`${id}-note`} className={error ? 'wrong' : 'muted'} role={error ? 'alert' : undefined}>
          {note}
        </small>
      )}
    </div>
  )
}

function stopsOf({ min, max, step }: Pick<Range, 'min' | 'max' | 'step'>): number[] {
  if (step)
    return Array.from({ length: Math.round((max - min) / step) + 1 }, (_, i) => Number((min + i * step).toFixed(6)))
  const all = Array.from({ length: 10 }, (_, i) => MANTISSAS.map((mantissa) => Number(`${mantissa}e${i - 3}`))).flat()
  return [...(min ? [] : [0]), ...all.filter((stop) => stop >= (min || 1) && stop <= max)]
}
