export type { AcceptedAsset } from './fetch/choose.js'
export type { PaidResponse, Payment } from './fetch/delivery.js'
export {
  CannotPayError,
  NoOfferError,
  NotConfirmedError,
  OfferError,
  PaymentLostError,
  PaymentPendingError,
  PaymentRefusedError,
  PriceTooHighError,
} from './fetch/errors.js'
export type { Offer, PaymentProtocol } from './fetch/offers.js'
export { type PayingFetch, type PayingFetchOptions, payingFetch } from './fetch/payingFetch.js'
export { serveMcp } from './mcp/server.js'
export type { McpParameters } from './mcp/tools.js'
export { PaywallError } from './paywall/errors.js'
export { type Facilitator, type LocalFacilitatorOptions, localFacilitator } from './paywall/facilitator.js'
export type { Handler } from './paywall/handler.js'
export type { Gate, PaywallMiddleware } from './paywall/hono.js'
export type { Order, PaywallSale } from './paywall/ledger.js'
export { type CreatePaywallParameters, createPaywall, type Paywall } from './paywall/paywall.js'
export type { ChargeTerms } from './paywall/prices.js'
export { proveTransfer } from './paywall/transfers.js'
export { MissingPeerError } from './peers.js'
