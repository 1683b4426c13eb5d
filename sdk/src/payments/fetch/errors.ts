import { TidegateError } from '../../errors/base.js'
import { formatTime } from '../../values/time.js'
import type { Offer } from './offers.js'

/** The server wants payment in no way that this fetch may use. Nothing was signed. */
export class NoOfferError extends TidegateError {
  override name = 'NoOfferError'
}

/** About one offer, which it carries. */
export class OfferError extends TidegateError {
  override name = 'OfferError'
  readonly offer: Offer

  constructor(offer: Offer, message: string, options?: ErrorOptions) {
    super(message, options)
    this.offer = offer
  }
}

/** Nothing was signed. */
export class PriceTooHighError extends OfferError {
  override name = 'PriceTooHighError'
}

/** `confirm` said no, or the server has since asked for more or named another payee. Nothing was signed. */
export class NotConfirmedError extends OfferError {
  override name = 'NotConfirmedError'
}

/** The key lacks the tokens, or has not approved Permit2 for them. Nothing was signed. */
export class CannotPayError extends OfferError {
  override name = 'CannotPayError'
}

/** The server turned the payment down, and it has not been taken. */
export class PaymentRefusedError extends OfferError {
  override name = 'PaymentRefusedError'
}

/** The payment is out, and its outcome unknown. The same request sends the same payment again. */
export class PaymentPendingError extends OfferError {
  override name = 'PaymentPendingError'

  constructor(offer: Offer, expiry: bigint, cause: unknown) {
    const advice = `Repeat the request, which sends the same payment. Unless it is taken, it lapses at ${formatTime(expiry)}.`
    super(offer, `The payment got no answer. ${advice}`, { cause })
  }
}

/** The payment was taken, and the server will not deliver for it again. */
export class PaymentLostError extends OfferError {
  override name = 'PaymentLostError'

  constructor(offer: Offer) {
    super(offer, 'The payment was taken, but its response was lost. To buy it once more, pass payAgain.')
  }
}
