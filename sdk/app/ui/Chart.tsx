import { memo, type ReactNode } from 'react'
import { Area, CartesianGrid, ComposedChart, Line, Tooltip, XAxis, YAxis } from 'recharts'
import { compact } from './format.js'

/** `values` are exact decimals, which the tooltip shows. Only their places on the picture are floats. Null is a gap. */
export type Row = { x: number; values: Record<string, string | null> }

export type Series = {
  key: string
  label: string
  colour: 'first' | 'second' | 'faint'
  /** `area` and `line` join the points, and `steps` holds each until the next. */
  shape: 'area' | 'line' | 'steps'
  /** A `band` is wide and pale, to show behind a line that follows it exactly. */
  stroke?: 'dashed' | 'band'
  /** Whether a row gets a dot. */
  marked?: (row: Row) => boolean
}

export type ChartProps = {
  label: string
  rows: Row[]
  series: Series[]
  formatX(x: number): string
  /** `zero` starts the axis there, and `fit` spans only the data. `wide` is `zero`, or logarithmic for over two decades. */
  scale: 'zero' | 'fit' | 'wide'
  ticks?: number[]
  /** Pixels, for charts that must line up. */
  axisWidth?: number | undefined
}

const AXIS = { stroke: 'var(--line)', tick: { fill: 'var(--muted)', fontSize: 12 }, tickLine: false } as const

export const Chart = memo(function Chart({
  label,
  rows,
  series,
  formatX,
  scale,
  ticks,
  axisWidth,
}: ChartProps): ReactNode {
  const sizes = rows.flatMap(({ values }) => series.flatMap(({ key }) => values[key] ?? [])).map(Number)
  const [low, high] = [Math.min(...sizes), Math.max(...sizes)]
  const isLog = scale === 'wide' && low > 0 && high > 100 * low
  return (
    <figure className="chart">
      <figcaption className="row legend">
        <span className="unseen">{label}:</span>
        {series.map(({ key, label, colour, stroke = '' }) => (
          <span key={key} className={`${colour} ${stroke}`}>
            {label}
          </span>
        ))}
        {isLog && <em>logarithmic</em>}
      </figcaption>
      <ComposedChart responsive className="plot" aria-label={label} data={rows} margin={{ top: 8, right: 12 }}>
        <CartesianGrid vertical={false} stroke="var(--line)" />
        <XAxis
          {...AXIS}
          dataKey="x"
          type="number"
          domain={['dataMin', 'dataMax']}
          ticks={ticks}
          tickFormatter={formatX}
          minTickGap={28}
          tickMargin={6}
        />
        <YAxis
          {...AXIS}
          axisLine={false}
          width={axisWidth ?? 'auto'}
          {...(isLog ? decades(low, high) : { domain: [scale === 'fit' ? 'auto' : 0, 'auto'], niceTicks: 'snap125' })}
          tickFormatter={compact}
        />
        <Tooltip
          isAnimationActive={false}
          cursor={{ stroke: 'var(--muted)' }}
          content={({ payload }) => payload[0] && <Values row={payload[0].payload} series={series} formatX={formatX} />}
        />
        {series.map(draw)}
      </ComposedChart>
    </figure>
  )
})

/** A shape alone, beside the figures that it illustrates. */
export const Sparkline = memo(function Sparkline({ rows, of }: { rows: Row[]; of: string }): ReactNode {
  return (
    <div className="spark" aria-hidden="true">
      <ComposedChart responsive className="plot" accessibilityLayer={false} data={rows} margin={{ top: 4, bottom: 0 }}>
        <XAxis hide dataKey="x" type="number" domain={['dataMin', 'dataMax']} />
        <YAxis hide domain={([low, high]) => [low - (high - low || 1) / 4, high]} />
        {draw({ key: of, label: of, colour: 'first', shape: 'area' })}
      </ComposedChart>
    </div>
  )
})

/** The library's own round ticks would reach down to 0, which a logarithmic axis does not have. */
function decades(low: number, high: number): { scale: 'log'; domain: number[]; ticks: number[]; niceTicks: 'none' } {
  const [first, last] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))]
  const step = Math.ceil((last - first) / 4)
  const ticks = Array.from({ length: Math.ceil((last - first) / step) + 1 }, (_, i) => Number(`1e${first + i * step}`))
  return { scale: 'log', domain: [Math.min(...ticks), Math.max(...ticks)], ticks, niceTicks: 'none' }
}

function draw({ key, label, colour, shape, stroke: look, marked }: Series): ReactNode {
  const stroke = `var(--${colour})`
  const shared = {
    name: label,
    dataKey: ({ values }: Row) => (values[key] == null ? null : Number(values[key])),
    stroke,
    strokeWidth: look ? { dashed: 1.5, band: 7 }[look] : 2,
    strokeOpacity: look === 'band' ? 0.35 : 1,
    strokeLinejoin: 'round' as const,
    strokeDasharray: look === 'dashed' ? '5 4' : undefined,
    activeDot: { r: 4, stroke: 'var(--surface)', fill: stroke },
    isAnimationActive: false,
  }
  if (shape === 'area') return <Area key={key} {...shared} fill={stroke} fillOpacity={0.1} baseValue="dataMin" />
  const dot = ({ cx, cy, payload }: { cx?: number; cy?: number; payload?: Row }): ReactNode =>
    payload && marked?.(payload) && <circle key={payload.x} cx={cx} cy={cy} r={3} fill={stroke} />
  return <Line key={key} {...shared} type={shape === 'steps' ? 'stepAfter' : 'linear'} dot={marked ? dot : false} />
}

function Values({ row, series, formatX }: { row: Row } & Pick<ChartProps, 'series' | 'formatX'>): ReactNode {
  return (
    <div className="tooltip" role="status">
      <strong>{formatX(row.x)}</strong>
      {series.map(({ key, label }) => (
        <div key={key}>
          <span className="muted">{label}</span> {row.values[key] ?? 'none'}
        </div>
      ))}
    </div>
  )
}
