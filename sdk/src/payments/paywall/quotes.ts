// A quote carries its own terms under an HMAC, so making one stores nothing.
import { createHmac, randomUUID, timingSafeEqual } from 'node:crypto'
import { Declined } from './errors.js'

export type Quote = {
  /** What the buyer gets, and shows again. */
  text: string
  amount: bigint
  /** Seconds since the Unix epoch. */
  expiry: bigint
  /** How many had been sold at its price's name. */
  sold: number
}

/** `scope` is all else that the quote is good for: the seller, the price and the request. */
export function signQuote(secret: string, scope: string, { amount, expiry, sold }: Omit<Quote, 'text'>): Quote {
  const terms = [randomUUID().replaceAll('-', ''), amount, expiry, sold].join('.')
  return { text: `${terms}.${seal(secret, scope, terms)}`, amount, expiry, sold }
}

/** An expired quote is read too, since it still entitles its buyer to the response. */
export function readQuote(secret: string, scope: string, text: string): Quote {
  const [, terms = '', amount = '', expiry = '', sold, given] =
    /^(\w{32}\.(\d+)\.(\d+)\.(\d+))\.([\w-]{43})$/.exec(text) ?? []
  if (!given || !timingSafeEqual(Buffer.from(given), Buffer.from(seal(secret, scope, terms))))
    throw new Declined('The quote was not made for this request.')
  return { text, amount: BigInt(amount), expiry: BigInt(expiry), sold: Number(sold) }
}

function seal(secret: string, scope: string, terms: string): string {
  return createHmac('sha256', secret).update(`${terms}\n${scope}`).digest('base64url')
}
