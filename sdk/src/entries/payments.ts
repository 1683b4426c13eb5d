export type { AcceptedAsset } from '../payments/fetch/choose.js'
export type { PaidResponse, Payment } from '../payments/fetch/delivery.js'
export {
  CannotPayError,
  NoOfferError,
  NotConfirmedError,
  OfferError,
  PaymentLostError,
  PaymentPendingError,
  PaymentRefusedError,
  PriceTooHighError,
} from '../payments/fetch/errors.js'
export type { Offer, PaymentProtocol } from '../payments/fetch/offers.js'
export { type PayingFetch, type PayingFetchOptions, payingFetch } from '../payments/fetch/payingFetch.js'
export { serveMcp } from '../payments/mcp/server.js'
export type { McpParameters } from '../payments/mcp/tools.js'
export { PaywallError } from '../payments/paywall/errors.js'
export { type Facilitator, type LocalFacilitatorOptions, localFacilitator } from '../payments/paywall/facilitator.js'
export type { Handler } from '../payments/paywall/handler.js'
export type { Gate, PaywallMiddleware } from '../payments/paywall/hono.js'
export type { Order, PaywallSale } from '../payments/paywall/ledger.js'
export { type CreatePaywallParameters, createPaywall, type Paywall } from '../payments/paywall/paywall.js'
export type { ChargeTerms } from '../payments/paywall/prices.js'
export { proveTransfer } from '../payments/paywall/transfers.js'
export { MissingPeerError } from '../payments/peers.js'
