// Any built-in VRGDA schedule as one value, as contracts/auctions/Pricers.sol describes itself.
import { InvalidInputError } from '../errors/base.js'
import { checkOptions } from '../values/options.js'
import type { Decimal } from '../values/parse.js'
import {
  PLAN_OPTIONS,
  type PlanTerms,
  parsePrice,
  planLinearVRGDA,
  planLogisticToLinearVRGDA,
  planLogisticVRGDA,
  planSqrtVRGDA,
} from './plan.js'
import { linearVRGDA, logisticToLinearVRGDA, logisticVRGDA, sqrtVRGDA } from './schedules.js'
import type { VRGDA } from './vrgda.js'

/** Each schedule's own constructor arguments, in order. */
export const SCHEDULE_ARGUMENTS = {
  linear: ['perTimeUnit'],
  logistic: ['maxSellable', 'timeScale'],
  'logistic-to-linear': ['maxSellable', 'timeScale', 'soldBySwitch', 'switchTime', 'perTimeUnit'],
  sqrt: ['firstUnit'],
} as const

export type ScheduleName = keyof typeof SCHEDULE_ARGUMENTS

/** A schedule's name, with the parameters of its twin. A floor or a cap of 0 means none. */
export type Pricing = {
  [name in ScheduleName]: { schedule: name } & Record<
    'targetPrice' | 'priceDecayPercent' | 'floor' | 'cap' | (typeof SCHEDULE_ARGUMENTS)[name][number],
    bigint
  >
}[ScheduleName]

export type PricingTerms = PlanTerms & {
  /** The lowest price of a token, written as `price` is. */
  floor?: Decimal | bigint | undefined
  /** The highest. */
  cap?: Decimal | bigint | undefined
} & (
    | { schedule?: 'linear' | 'sqrt' | undefined; supply?: undefined; steady?: undefined }
    | { schedule: 'logistic'; supply: Decimal; steady?: undefined }
    | { schedule: 'logistic-to-linear'; supply: Decimal; steady: Decimal }
  )

export const PRICING_OPTIONS = `${PLAN_OPTIONS} floor cap schedule supply steady` as const

/** The plan of the schedule that the terms name, linear by default, with a floor and a cap. */
export function planVRGDA(terms: PricingTerms): Pricing & { timeUnit: bigint } {
  checkOptions(terms, PRICING_OPTIONS)
  const bounds = {
    floor: parsePrice('floor', terms.floor ?? 0n, terms),
    cap: parsePrice('cap', terms.cap ?? 0n, terms),
  }
  if (bounds.cap !== 0n && bounds.floor > bounds.cap)
    throw new InvalidInputError('floor', terms.floor, 'at most the cap')
  const unused = (field: 'supply' | 'steady'): void => {
    if (terms[field] === undefined) return
    throw new InvalidInputError(field, terms[field], `left out with the ${terms.schedule ?? 'linear'} schedule`)
  }

  if (terms.schedule === 'logistic-to-linear')
    return { schedule: terms.schedule, ...planLogisticToLinearVRGDA(terms), ...bounds }
  unused('steady')
  if (terms.schedule === 'logistic') return { schedule: terms.schedule, ...planLogisticVRGDA(terms), ...bounds }
  unused('supply')
  if (terms.schedule === 'sqrt') return { schedule: terms.schedule, ...planSqrtVRGDA(terms), ...bounds }
  if ((terms.schedule ?? 'linear') === 'linear') return { schedule: 'linear', ...planLinearVRGDA(terms), ...bounds }
  throw new InvalidInputError('schedule', terms.schedule, `one of ${Object.keys(SCHEDULE_ARGUMENTS).join(', ')}`)
}

/** The twin of a pricing. */
export function toVRGDA(pricing: Pricing): VRGDA {
  switch (pricing.schedule) {
    case 'linear':
      return linearVRGDA(pricing)
    case 'logistic':
      return logisticVRGDA(pricing)
    case 'logistic-to-linear':
      return logisticToLinearVRGDA(pricing)
    case 'sqrt':
      return sqrtVRGDA(pricing)
  }
}
