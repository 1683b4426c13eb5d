import { TidegateError } from '../../errors/base.js'

/** The paywall cannot start with this database or facilitator, or cannot sell a handler's response. */
export class PaywallError extends TidegateError {
  override name = 'PaywallError'
}

/** Why a proof of payment is turned down. Nothing was charged, and the buyer gets a new quote. */
export class Declined extends Error {}

const STATUSES = {
  PaymentInUse: 409,
  SoldOut: 410,
  ResponseGone: 410,
  TooLarge: 413,
  PaymentPending: 503,
  Unavailable: 503,
  HandlerTimeout: 504,
} as const

/** An answer that is neither the goods nor a quote. A new quote here would invite the buyer to pay twice. */
export function problem(name: keyof typeof STATUSES, message: string, more?: object): Response {
  const status = STATUSES[name]
  const headers = { 'Cache-Control': 'no-store', ...((status === 409 || status === 503) && { 'Retry-After': '1' }) }
  return Response.json({ error: { name, message, ...more } }, { status, headers })
}
