// From each command's options to a function of time, made of the twins.
import { toAuctionTime } from '../../auctions/plan.js'
import { type PricingTerms, planVRGDA, toVRGDA } from '../../auctions/pricing.js'
import { CurveLib, toCurve } from '../../curves/curve.js'
import { Decay } from '../../curves/decay.js'
import { InvalidInputError, TidegateError } from '../../errors/base.js'
import { BucketLib } from '../../limits/bucket.js'
import { toLimit } from '../../limits/limit.js'
import { warnOfMinutes } from '../../values/duration.js'
import { max } from '../../values/integers.js'
import { parseAmount, parseCurvature, parseDecimals, parseDuration } from '../../values/parse.js'
import { asOption } from '../options.js'
import { type Format, print, type Quote } from './print.js'
import { moments, parseDate, parseWhen, type TimelineOptions, withinReach } from './timeline.js'

type Shared = TimelineOptions & Format & { start?: string; decimals: number }
type Own = {
  curve: { from: string; to?: string; duration?: string; end?: string; curvature?: string; halfLife?: string }
  vrgda: Record<'price' | 'cheaperBy' | 'per' | 'tokens', string> &
    Partial<Record<'over' | 'schedule' | 'supply' | 'steady' | 'floor' | 'cap', string>> & {
      sold: number
      count?: number
    }
  limit: { capacity: string; refill?: string; per: string; left: string; amount?: string }
}
type Builder<kind extends keyof Own> = (options: Own[kind] & Shared, start: bigint | undefined) => Quote

const builders: { [kind in keyof Own]: Builder<kind> } = {
  curve(options, start): Quote {
    warnOfMinutes({ '--duration': options.duration, '--end': options.end, '--half-life': options.halfLife })
    const from = parseAmount('from', options.from, options.decimals)
    if (options.halfLife !== undefined) {
      if (from === 0n) throw new TidegateError('Give --from, the amount that halves.')
      const halfLife = parseDuration('halfLife', options.halfLife)
      const amount = (elapsed: bigint): bigint => Decay.halfLifeDown(from, max(elapsed, 0n), halfLife)
      return { parameters: { from, halfLife }, span: 10n * halfLife, name: 'value', amount }
    }
    const { to: target, duration: length, end } = options
    if (target === undefined) throw new TidegateError('Give --to, or --half-life.')
    if (length === undefined && end === undefined) throw new TidegateError('Give --duration, or --start and --end.')
    const duration =
      length === undefined
        ? parseWhen('end', end ?? '', start)
        : withinReach('duration', length, parseDuration('duration', length))
    if (duration <= 0n) throw new InvalidInputError('end', end, 'after the start')
    const [to, curvature] = [parseAmount('to', target, options.decimals), parseCurvature(options.curvature ?? 0)]
    const curve = toCurve(from, to, 0, duration, curvature)
    const amount = (elapsed: bigint): bigint => CurveLib.valueAt(curve, max(elapsed, 0n))
    return { parameters: { from, to, duration, curvature }, span: duration, name: 'value', amount }
  },

  vrgda({ sold, count, ...options }) {
    const over = options.over ?? options.per
    // `planVRGDA` checks the schedule's name, and which terms go with it.
    const plan = planVRGDA({ ...options, over } as PricingTerms)
    const auction = toVRGDA(plan)
    const time = (elapsed: bigint): bigint => toAuctionTime(elapsed, plan.timeUnit)
    const shared = { parameters: plan, span: max(parseDuration('over', over), 10n * plan.timeUnit) }
    return count === undefined
      ? { ...shared, name: 'price', amount: (elapsed) => auction.getVRGDAPrice(time(elapsed), sold) }
      : { ...shared, name: 'cost', amount: (elapsed) => auction.getVRGDACost(time(elapsed), sold, count) }
  },

  limit(options) {
    const units = (field: 'capacity' | 'refill' | 'left' | 'amount'): bigint =>
      parseAmount(field, options[field] ?? options.capacity, options.decimals)
    const [capacity, refill, period] = [units('capacity'), units('refill'), parseDuration('per', options.per)]
    if (units('left') > capacity) throw new InvalidInputError('left', options.left, 'at most the capacity')
    const limit = toLimit(capacity, refill, period)
    const bucket = BucketLib.consume(BucketLib.FULL, limit, capacity - units('left'), 0)
    const started = (elapsed: bigint): bigint => {
      if (elapsed < 0n) throw new TidegateError('--at is before --start, and what the bucket held then is not known.')
      return elapsed
    }
    const untilFull = BucketLib.waitFor(bucket, limit, capacity, 0)
    return {
      parameters: { capacity, refill, period },
      span: untilFull === 0n || untilFull === BucketLib.NEVER ? period : untilFull,
      name: 'available',
      amount: (elapsed) => BucketLib.available(bucket, limit, started(elapsed)),
      ...(options.amount !== undefined && {
        wait: (elapsed) => BucketLib.waitFor(bucket, limit, units('amount'), elapsed),
      }),
    }
  },
}

export function quote<kind extends keyof Own>(kind: kind, options: Own[kind] & Shared): void {
  try {
    const decimals = parseDecimals(options.decimals)
    const start = options.start === undefined ? undefined : parseDate('start', options.start)
    const built = builders[kind](options, start)
    print(built, moments(options, start, built.span), { ...options, decimals, start, bare: options.at?.length === 1 })
  } catch (error) {
    throw asOption(error)
  }
}
