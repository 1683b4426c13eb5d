// From a sale as people describe it to a constructor's arguments.
import { InvalidInputError } from '../errors/base.js'
import { log2, mulExp2Down } from '../math/base2.js'
import { lnWad } from '../math/expLn.js'
import { ceilDiv, uint, WAD } from '../values/integers.js'
import { checkOptions } from '../values/options.js'
import {
  type Decimal,
  type Duration,
  type Percent,
  parseDecimal,
  parseDuration,
  parsePercent,
} from '../values/parse.js'
import { signedSinceStart } from '../values/twinTime.js'
import { continuousGDA, discreteGDA } from './gda.js'
import { linearVRGDA, logisticToLinearVRGDA, logisticVRGDA, sqrtVRGDA } from './schedules.js'

export type PlanPrice = {
  /** The price of one token, in whole units of the currency. A bigint is taken as its smallest units. */
  price: Decimal | bigint
  /** The currency's decimals. The default is 18. */
  decimals?: number
  /** How much the price falls in each `per` without a sale. */
  cheaperBy: Percent
  per: Duration
}

export type PlanTerms = PlanPrice & {
  /** How many tokens should sell in the first `over`. */
  tokens: Decimal
  over: Duration
}

const PRICE_OPTIONS = 'price decimals cheaperBy per'
export const PLAN_OPTIONS = `${PRICE_OPTIONS} tokens over` as const

/** A VRGDA's arguments, and the seconds in its unit of time, which is the terms' `per`. */
export type VRGDAPlan<names extends string> = Record<'targetPrice' | 'priceDecayPercent' | names | 'timeUnit', bigint>

/**
 * Arguments for `linearVRGDA` or `continuousVRGDA`. Like every plan, they are checked as the constructor checks them.
 *
 * @example
 * planLinearVRGDA({ price: '0.1', tokens: 500, over: '30 days', cheaperBy: '20%', per: 'day' })
 */
export function planLinearVRGDA(terms: PlanTerms): VRGDAPlan<'perTimeUnit'> {
  checkOptions(terms, PLAN_OPTIONS)
  const { shared, tokens, over } = sale(terms)
  return checked(linearVRGDA, { ...shared, perTimeUnit: nearest(tokens * shared.timeUnit, over) })
}

/** Arguments for `sqrtVRGDA`: twice `tokens` are then due after four times `over`. */
export function planSqrtVRGDA(terms: PlanTerms): VRGDAPlan<'firstUnit'> {
  checkOptions(terms, PLAN_OPTIONS)
  const { shared, tokens, over } = sale(terms)
  const doubled = mulExp2Down(2n * tokens, (log2(shared.timeUnit) - log2(over)) / 2n)
  return checked(sqrtVRGDA, { ...shared, firstUnit: nearest(doubled, 2n) })
}

/** Arguments for `logisticVRGDA`, which tapers towards `supply`. */
export function planLogisticVRGDA(terms: PlanTerms & { supply: Decimal }): VRGDAPlan<'maxSellable' | 'timeScale'> {
  checkOptions(terms, PLAN_OPTIONS, 'supply')
  const { shared, tokens, over } = sale(terms)
  const maxSellable = parseDecimal('supply', terms.supply)
  if (tokens > maxSellable) throw new InvalidInputError('tokens', terms.tokens, `at most the supply, ${terms.supply}`)
  const folds = lnWad(maxSellable + WAD + tokens) - lnWad(maxSellable + WAD - tokens)
  return checked(logisticVRGDA, { ...shared, maxSellable, timeScale: nearest(folds * shared.timeUnit, over) })
}

/** Arguments for `logisticToLinearVRGDA`: it tapers towards `supply` until `over`, then sells `steady` each `per`. */
export function planLogisticToLinearVRGDA(
  terms: PlanTerms & { supply: Decimal; steady: Decimal },
): VRGDAPlan<'maxSellable' | 'timeScale' | 'soldBySwitch' | 'switchTime' | 'perTimeUnit'> {
  checkOptions(terms, PLAN_OPTIONS, 'supply steady')
  const { shared, tokens, over } = sale(terms)
  return checked(logisticToLinearVRGDA, {
    ...planLogisticVRGDA(terms),
    soldBySwitch: tokens,
    switchTime: toAuctionTime(over, shared.timeUnit),
    perTimeUnit: parseDecimal('steady', terms.steady),
  })
}

/** Arguments for `discreteGDA`, in which the first token opens at `price` and each is `dearerBy` than the last. */
export function planDiscreteGDA(
  terms: PlanPrice & { dearerBy: Percent },
): Record<'initialPrice' | 'scaleFactor' | 'decayConstant', bigint> {
  checkOptions(terms, PRICE_OPTIONS, 'dearerBy')
  const scaleFactor = WAD + parsePercent('dearerBy', terms.dearerBy)
  return checked(discreteGDA, { initialPrice: price(terms), scaleFactor, decayConstant: decayConstant(terms) })
}

/** Arguments for `continuousGDA`, which then counts in the token's smallest units. `tokenDecimals` defaults to 18. */
export function planContinuousGDA(
  terms: PlanTerms & { tokenDecimals?: number },
): Record<'initialPrice' | 'decayConstant' | 'emissionRate', bigint> {
  checkOptions(terms, PLAN_OPTIONS, 'tokenDecimals')
  const { shared, tokens, over } = sale(terms)
  return checked(continuousGDA, {
    initialPrice: ceilDiv(shared.targetPrice * tokens, over * WAD),
    decayConstant: decayConstant(terms),
    emissionRate: nearest(tokens * 10n ** uint('tokenDecimals', terms.tokenDecimals ?? 18, 6), over),
  })
}

/** Seconds since the start as a VRGDA's `timeSinceStart`: the same as `seconds * 1e18 / timeUnit` in Solidity. */
export function toAuctionTime(seconds: Duration, timeUnit: Duration): bigint {
  return (signedSinceStart('seconds', seconds) * WAD) / parseDuration('timeUnit', timeUnit)
}

function sale(terms: PlanTerms): { shared: VRGDAPlan<never>; tokens: bigint; over: bigint } {
  const tokens = parseDecimal('tokens', terms.tokens)
  if (tokens === 0n) throw new InvalidInputError('tokens', terms.tokens, 'more than 0')
  return {
    shared: { targetPrice: price(terms), priceDecayPercent: decay(terms), timeUnit: parseDuration('per', terms.per) },
    tokens,
    over: parseDuration('over', terms.over),
  }
}

/** A price in the currency's smallest unit. */
export function parsePrice(field: string, value: Decimal | bigint, { decimals = 18 }: PlanPrice): bigint {
  return typeof value === 'bigint' ? value : parseDecimal(field, value, Number(uint('decimals', decimals, 6)))
}

function price(terms: PlanPrice): bigint {
  return parsePrice('price', terms.price, terms)
}

function decay({ cheaperBy }: PlanPrice): bigint {
  const share = parsePercent('cheaperBy', cheaperBy)
  if (share === 0n || share >= WAD)
    throw new InvalidInputError('cheaperBy', cheaperBy, 'more than 0% and less than 100%')
  return share
}

function decayConstant(terms: PlanPrice): bigint {
  return nearest(-lnWad(WAD - decay(terms)), parseDuration('per', terms.per))
}

function nearest(a: bigint, b: bigint): bigint {
  return (a + b / 2n) / b
}

function checked<plan>(construct: (plan: NoInfer<plan>) => unknown, plan: plan): plan {
  construct(plan)
  return plan
}
