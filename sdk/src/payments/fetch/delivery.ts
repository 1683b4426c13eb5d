// Sends a payment until its outcome is known, and keeps it while that is not.
import type { Address, Client, Hash } from 'viem'
import { sleep } from '../../actions/poll.js'
import { printable } from '../../values/text.js'
import { unixNow } from '../../values/time.js'
import { isNonceUsed } from '../token.js'
import { PaymentLostError, PaymentPendingError, PaymentRefusedError } from './errors.js'
import { type Offer, readOffers, readReceipt } from './offers.js'
import type { Purchase } from './payer.js'

/** `settled` and `hash` are the server's word. */
export type Payment = Offer & { payer: Address; settled: boolean; hash: Hash | undefined }

/** `payment` is missing if none was asked for. */
export type PaidResponse = Response & { payment?: Payment }

export type Send = (header: Purchase['header']) => Promise<Response>

/** With `doubt`, the server may have taken it without our hearing so. Without, it has answered with an error. */
type Kept = Purchase & { request: string; doubt: boolean }

const RESENDS = 3
const MAX_KEPT = 1000
/** In seconds: a block may be this much later than its time says, or this machine's clock this much ahead. */
const LATE = 30n

export class Courier {
  readonly #client: Client
  #kept: Kept[] = []

  constructor(client: Client) {
    this.#client = client
  }

  forget(request: string): void {
    this.#kept = this.#kept.filter((kept) => kept.request !== request)
  }

  /** The response to an earlier payment for this request. Undefined if there is none that was or could be taken. */
  async resume(request: string, send: Send, signal: AbortSignal): Promise<PaidResponse | undefined> {
    const kept = this.#kept.find((other) => other.request === request)
    if (!kept) return undefined
    const open = kept.doubt && unixNow() <= kept.expiry + LATE
    const worthSending = open || (await isNonceUsed(this.#client, kept.key))
    // Another call may have taken it meanwhile.
    if (!this.#drop(kept)) return this.resume(request, send, signal)
    return worthSending ? this.#deliver({ ...kept, doubt: true }, send, signal) : this.resume(request, send, signal)
  }

  deliver(request: string, purchase: Purchase, send: Send, signal: AbortSignal): Promise<PaidResponse> {
    return this.#deliver({ ...purchase, request, doubt: false }, send, signal)
  }

  async #deliver(payment: Kept, send: Send, signal: AbortSignal): Promise<PaidResponse> {
    try {
      const response = await this.#answerTo(payment, send, signal)
      if (response.status === 402) throw await this.#refusal(payment, response)
      const { settled, hash } = readReceipt(response)
      // An error without a receipt does not show that nothing was taken.
      if (response.status >= 400 && !settled) this.#keep(payment)
      const watched = watchBody(response, () => this.#keep({ ...payment, doubt: true }))
      return Object.assign(watched, { payment: { ...payment.offer, payer: payment.key.from, settled, hash } })
    } catch (error) {
      this.#keep({ ...payment, doubt: !(error instanceof PaymentRefusedError) })
      throw error
    }
  }

  async #answerTo(payment: Kept, send: Send, signal: AbortSignal): Promise<Response> {
    for (let resends = 0; ; resends++) {
      const outcome: Response | { error: unknown } = await send(payment.header).catch((error) => ({ error }))
      if (!('error' in outcome) && !isUnsettled(outcome)) return outcome
      payment.doubt = true
      const response = 'error' in outcome ? undefined : outcome
      response?.body?.cancel().catch(() => {})
      signal.throwIfAborted()
      const cause = 'error' in outcome ? outcome.error : new Error(`The server answered ${outcome.status}.`)
      if (resends === RESENDS) throw new PaymentPendingError(payment.offer, payment.expiry, cause)
      const asked = Number(response?.headers.get('retry-after'))
      await sleep(asked > 0 ? Math.min(asked, 5) * 1000 : 250 * 2 ** resends, signal)
    }
  }

  /** A 402 does not show that nothing was taken, so the chain is asked. */
  async #refusal({ offer, key, expiry, doubt }: Kept, response: Response): Promise<Error> {
    const receipt = readReceipt(response)
    const reason = printable((receipt.reason ?? (await readOffers(response)).reason ?? 'no reason given').slice(0, 200))
    response.body?.cancel().catch(() => {})
    if (await isNonceUsed(this.#client, key)) return new PaymentLostError(offer)
    if (doubt || receipt.hash) return new PaymentPendingError(offer, expiry, new Error(reason))
    return new PaymentRefusedError(offer, `The server refused the payment: ${reason}`)
  }

  #keep(payment: Kept): void {
    this.#kept = [...this.#kept.filter((kept) => kept.key !== payment.key), payment].slice(-MAX_KEPT)
  }

  #drop(payment: Kept): boolean {
    const had = this.#kept.includes(payment)
    this.#kept = this.#kept.filter((kept) => kept !== payment)
    return had
  }
}

/** A gateway's failure, or a server that is still at work on this payment. */
function isUnsettled({ status, headers }: Response): boolean {
  return status === 408 || status >= 502 || (status === 409 && headers.has('retry-after'))
}

/** The same response, which calls `onLost` if its body breaks off. */
function watchBody(response: Response, onLost: () => void): Response {
  const reader = response.body?.getReader()
  if (!reader) return response
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { done, value } = await reader.read().catch((error) => {
        onLost()
        throw error
      })
      if (done) controller.close()
      else controller.enqueue(value)
    },
    cancel: (reason) => reader.cancel(reason),
  })
  return Object.defineProperty(new Response(body, response), 'url', { value: response.url })
}
