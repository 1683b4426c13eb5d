import { memo, type ReactNode } from 'react'
import { Chart, type Row } from '../ui/Chart.js'
import { type Design, elapsed } from './model.js'

/** Seconds between two ticks. */
const STEPS = [
  1,
  10,
  60,
  600,
  3600,
  10_800,
  43_200,
  ...[1, 2, 5, 10, 30, 60, 100, 365, 1000, 5000].map((days) => days * 86_400),
]

export const Plots = memo(function Plots({ design: { samples, plots } }: { design: Design }): ReactNode {
  const rows = samples.map(({ seconds, values }): Row => ({ x: Number(seconds), values }))
  const end = rows.at(-1)?.x ?? 0
  const step = STEPS.find((size) => end / size <= 8) ?? end
  const ticks = Array.from({ length: Math.floor(end / step) + 1 }, (_, i) => i * step)
  const axisWidth = plots.length > 1 ? 58 : undefined
  return (
    <div className={plots.length > 1 ? 'stack short' : 'stack'}>
      {plots.map(({ title, ...plot }) => (
        <Chart key={title} label={`${title} over time`} formatX={elapsed} {...{ ...plot, rows, ticks, axisWidth }} />
      ))}
    </div>
  )
})
