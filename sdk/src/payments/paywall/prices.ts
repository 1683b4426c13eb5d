// The three kinds of price, behind one face.
import { createHash } from 'node:crypto'
import { readUpTo } from '../../actions/body.js'
import { toAuctionTime } from '../../auctions/plan.js'
import { PRICING_OPTIONS, type PricingTerms, planVRGDA, toVRGDA } from '../../auctions/pricing.js'
import { InvalidInputError } from '../../errors/base.js'
import { type Integer, uint, WAD } from '../../values/integers.js'
import { checkOptions, within } from '../../values/options.js'
import { type Amount, parseAmount, parseText } from '../../values/parse.js'
import { printable } from '../../values/text.js'
import { parseTime, type Time, unixNow } from '../../values/time.js'
import type { Ledger } from './ledger.js'

export const MAX_PRICED_BODY = 1024 * 1024

export type ChargeTerms = {
  /** Shown to buyers. One line of at most 200 characters. */
  description?: string
} & (
  | { price: Amount; name?: string }
  | {
      /** Sees the request's method, URL and body, and of its headers only `vary`: what the quote is bound to. */
      price: (request: Request) => Amount | Promise<Amount>
      vary?: readonly string[]
      name?: string
    }
  | {
      /** As for `planVRGDA`, where a token is one paid request. The decimals are the currency's. */
      vrgda: PricingTerms
      /** Sales are counted under it, across routes and restarts. */
      name: string
      /** By default, when the name was first used with this database. */
      start?: Time
      /** A quote lapses once this many were sold after it, so that cheap ones cannot be hoarded. 50 by default. */
      burst?: Integer
    }
)

/** A price as it applies to one request. */
export type Priced = {
  /** What decides the amount, beyond the method and the URL. */
  bound: string
  /** Undefined when sold out. */
  ask(): Promise<{ amount: bigint; sold: number } | undefined>
}

export type Price = {
  name: string
  description: string | undefined
  /** Undefined if the body is too long to be priced. */
  of(request: Request): Promise<Priced | undefined>
  /** Whether a quote from when `sold` were sold may still be used. */
  stands(sold: number): boolean
}

type Kind = Pick<Price, 'of'> & Partial<Pick<Price, 'stands'>>

export function toPrice(terms: ChargeTerms, decimals: number, ledger: Ledger): Price {
  checkOptions(terms, 'description name price vary start burst', within('vrgda', PRICING_OPTIONS))
  const [name, description] = [line('name', terms.name) ?? '', line('description', terms.description)]
  return { name, description, stands: () => true, ...kindOf(terms, decimals, ledger) }
}

function kindOf(terms: ChargeTerms, decimals: number, ledger: Ledger): Kind {
  if ('vrgda' in terms) return scheduled(terms, decimals, ledger)
  const { price, vary = [] } = terms as Extract<ChargeTerms, { vary?: unknown }>
  const asked = (value: Amount): { amount: bigint; sold: number } => {
    const amount = parseAmount('price', value, decimals)
    if (amount === 0n) throw new InvalidInputError('price', value, 'more than 0')
    return { amount, sold: 0 }
  }
  if (typeof price !== 'function') {
    const fixed = asked(price)
    return { of: async () => ({ bound: '', ask: async () => fixed }) }
  }
  return {
    async of(request) {
      const { bytes, whole } = await readUpTo(request.body && request.clone().body, MAX_PRICED_BODY)
      if (!whole) return undefined
      const headers = [...request.headers].filter(([name]) => vary.some((wanted) => wanted.toLowerCase() === name))
      const seen = new Request(request.url, { method: request.method, headers, body: request.body && bytes })
      const bound = createHash('sha256').update(JSON.stringify(headers)).update(bytes).digest('hex')
      return { bound, ask: async () => asked(await price(seen.clone())) }
    },
  }
}

function scheduled(terms: Extract<ChargeTerms, { vrgda: unknown }>, decimals: number, ledger: Ledger): Kind {
  const [{ name }, burst] = [terms, Number(uint('burst', terms.burst ?? 50, 32))]
  if ('price' in terms) throw new InvalidInputError('price', terms.price, 'left out beside vrgda')
  if (!name) throw new InvalidInputError('name', name, 'set for a VRGDA, whose sales are counted under it')
  if (burst === 0) throw new InvalidInputError('burst', burst, 'at least 1')
  const pricing = planVRGDA({ ...terms.vrgda, decimals })
  const auction = toVRGDA(pricing)
  const supply = pricing.schedule === 'logistic' ? Number(pricing.maxSellable / WAD) : Number.POSITIVE_INFINITY
  const start =
    terms.start === undefined
      ? BigInt(ledger.setting(`start of ${name}`, String(unixNow())))
      : parseTime('start', terms.start)

  const ask: Priced['ask'] = async () => {
    const [sold, time] = [ledger.sold(name), toAuctionTime(unixNow() - start, pricing.timeUnit)]
    return sold < supply ? { amount: auction.getVRGDAPrice(time, sold), sold } : undefined
  }
  return { of: async () => ({ bound: '', ask }), stands: (sold) => ledger.taken(name) < Math.min(sold + burst, supply) }
}

function line(field: string, text: string | undefined): string | undefined {
  if (text === undefined || (parseText(field, text).length <= 200 && printable(text) === text)) return text
  throw new InvalidInputError(field, text, 'one line of at most 200 characters')
}
