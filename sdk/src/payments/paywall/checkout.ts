// One request's way through the paywall: quote, prove, claim, run, settle, deliver.
import type { PaymentPayload } from '@x402/core/types'
import type { Client } from 'viem'
import { max } from '../../values/integers.js'
import { unixNow } from '../../values/time.js'
import { Declined, problem } from './errors.js'
import { type Handler, runHandler } from './handler.js'
import type { Claim, Entry, Ledger } from './ledger.js'
import { MAX_PRICED_BODY, type Price, type Priced } from './prices.js'
import { proofIn, type SignedProof, type TransferProof } from './proof.js'
import { type Quote, readQuote, signQuote } from './quotes.js'
import { paymentRequired, requirementsOf, type Seller, withReceipt } from './responses.js'
import type { Settler } from './settlement.js'
import { provenTransfers, type TransferRules } from './transfers.js'

export type Shop = {
  client: Client
  seller: Seller
  ledger: Ledger
  settler: Settler
  secret: string
  transfers: TransferRules | undefined
  /** In seconds. */
  quoteLifetime: bigint
  /** In milliseconds. */
  handlerTimeout: number
  onError(error: unknown): void
}

type Proof = SignedProof | TransferProof

/** In seconds. A signature is watched until it expires, so it must do so. */
const LONGEST_SIGNATURE = 3600n

export async function checkout(shop: Shop, price: Price, request: Request, handler: Handler): Promise<Response> {
  const priced = await price.of(request)
  if (!priced) return problem('TooLarge', `The body must be at most ${MAX_PRICED_BODY} bytes.`)
  return new Checkout(shop, price, priced, request).answer(handler)
}

class Checkout {
  readonly #shop: Shop
  readonly #price: Price
  readonly #priced: Priced
  readonly #request: Request
  readonly #scope: string

  constructor(shop: Shop, price: Price, priced: Priced, request: Request) {
    this.#shop = shop
    this.#price = price
    this.#priced = priced
    this.#request = request
    this.#scope = JSON.stringify([shop.seller.payTo, price.name, request.method, request.url, priced.bound])
  }

  async answer(handler: Handler): Promise<Response> {
    try {
      const proof = proofIn(this.#request.headers, !this.#shop.seller.domain)
      return await (proof ? this.#redeem(proof, handler) : this.#offer('Payment is required.'))
    } catch (error) {
      if (error instanceof Declined) return this.#offer(error.message)
      throw error
    }
  }

  async #quote(): Promise<Quote | undefined> {
    const asked = await this.#priced.ask()
    return (
      asked && signQuote(this.#shop.secret, this.#scope, { ...asked, expiry: unixNow() + this.#shop.quoteLifetime })
    )
  }

  async #offer(message: string): Promise<Response> {
    const [quote, { url }, { description }] = [await this.#quote(), this.#request, this.#price]
    if (!quote) return problem('SoldOut', 'All are sold.')
    return paymentRequired(this.#shop.seller, quote, { url, description, message })
  }

  async #redeem(proof: Proof, handler: Handler): Promise<Response> {
    const { ledger, secret, onError } = this.#shop
    const quote = proof.quote === undefined ? await this.#quote() : readQuote(secret, this.#scope, proof.quote)
    if (!quote) throw new Declined()
    let claimed: Entry | Response
    try {
      const known = ledger.byQuote(quote.text)
      if (known) return await this.#resume(known, proof, quote)
      if (unixNow() > quote.expiry) throw new Declined('The quote has expired.')
      claimed = await (proof.protocol === 'transfer'
        ? this.#claimTransfer(proof, quote)
        : this.#claimSigned(proof, quote))
    } catch (error) {
      if (!(error instanceof Declined)) {
        onError(error)
        return problem('Unavailable', 'The payment cannot be checked now. Send the same one again.')
      }
      // A twin of this request may have won meanwhile, which is then why this one failed.
      const twin = ledger.byQuote(quote.text)
      if (twin && isFor(twin, proof)) return this.#outcome(quote)
      throw error
    }
    return claimed instanceof Response ? claimed : this.#fulfil(claimed, proof, quote, handler)
  }

  async #claimSigned(proof: SignedProof, quote: Quote): Promise<Entry> {
    const { seller, ledger, settler } = this.#shop
    const { payer, nonce, amount, validBefore } = proof
    if (proof.to !== seller.payTo || amount !== quote.amount)
      throw new Declined(`The payment must be ${quote.amount} to ${seller.payTo}.`)
    if (validBefore > unixNow() + LONGEST_SIGNATURE) throw new Declined('The signature must expire within an hour.')
    await settler.verify(this.#payment(proof, quote))
    return ledger.atomically(() => {
      if (ledger.hasNonce(payer, nonce)) throw new Declined('The payment was used for another quote.')
      const expiry = max(validBefore, quote.expiry)
      return this.#claim(quote, { protocol: proof.protocol, payer, amount, nonce, hash: null, expiry })
    })
  }

  async #claimTransfer(proof: TransferProof, quote: Quote): Promise<Entry | Response> {
    const { client, seller, ledger, transfers: rules } = this.#shop
    if (!rules) throw new Declined("A transfer's hash is no proof here.")
    const all = await provenTransfers(client, seller, rules, proof, quote.amount)
    if (!all) return problem('PaymentPending', 'No such transaction is mined yet.', { hash: proof.hash })
    return ledger.atomically(() => {
      const unused = all.find((one) => {
        const alike = all.filter(({ payer, amount }) => payer === one.payer && amount === one.amount)
        return ledger.usesOf(one) < alike.length
      })
      if (!unused) throw new Declined('The transfer was used before.')
      const { payer, amount, hash } = unused
      // The transaction could be that payment's own settlement, which is not on record yet.
      if (ledger.open().some((other) => other.nonce && other.payer === payer && other.amount === amount))
        return problem('PaymentInUse', 'A signed payment of the same amount from this payer is still open.')
      return this.#claim(quote, { protocol: 'transfer', payer, amount, nonce: null, hash, expiry: quote.expiry })
    })
  }

  #claim(quote: Quote, payment: Omit<Claim, 'quote' | 'name' | 'method' | 'url' | 'payTo'>): Entry {
    const [{ ledger, seller }, { method, url }] = [this.#shop, this.#request]
    if (ledger.byQuote(quote.text)) throw new Declined('The quote was used before.')
    if (!this.#price.stands(quote.sold)) throw new Declined('Too many were sold since the quote.')
    return ledger.add({ ...payment, quote: quote.text, name: this.#price.name, method, url, payTo: seller.payTo })
  }

  async #fulfil(entry: Entry, proof: Proof, quote: Quote, handler: Handler): Promise<Response> {
    const { ledger, settler, handlerTimeout, onError } = this.#shop
    settler.busy.add(entry.id)
    try {
      const goods = await runHandler(handler, this.#request, entry, handlerTimeout)
      if (goods instanceof Response) return goods
      if (!ledger.stock(entry, goods))
        return problem('HandlerTimeout', 'The request took too long. It was not charged.')
      const stocked: Entry = { ...entry, state: 'settling' }
      const payment = proof.protocol !== 'transfer' && this.#payment(proof, quote)
      await (payment ? settler.settle(stocked, payment, true) : settler.reconcile(stocked)).catch(onError)
    } finally {
      // Only if it is still running, which means that the handler failed.
      ledger.release(entry)
      settler.busy.delete(entry.id)
    }
    return this.#outcome(quote)
  }

  /** The buyer is back with a quote that is on record. */
  async #resume(entry: Entry, proof: Proof, quote: Quote): Promise<Response> {
    const { ledger, settler } = this.#shop
    if (!isFor(entry, proof)) throw new Declined('The quote was used before.')
    if (entry.state === 'sold' || settler.busy.has(entry.id)) return this.#outcome(quote)
    settler.busy.add(entry.id)
    try {
      await settler.reconcile(entry)
      const { state, hash } = ledger.byQuote(quote.text) ?? {}
      // The facilitator may never have heard of it.
      if (state === 'settling' && !hash && proof.protocol !== 'transfer')
        await settler.settle(entry, this.#payment(proof, quote), false)
    } finally {
      settler.busy.delete(entry.id)
    }
    return this.#outcome(quote)
  }

  #outcome(quote: Quote): Response {
    const { ledger, seller, settler } = this.#shop
    const entry = ledger.byQuote(quote.text)
    if (!entry || entry.state === 'refused') throw new Declined('The payment did not settle, and was not charged.')
    const { state, hash } = entry
    if (state === 'sold') {
      const goods = ledger.goodsOf(entry)
      if (goods) return withReceipt(seller, entry, goods)
      return problem('ResponseGone', 'This was paid for, and its response is no longer kept.', { hash })
    }
    if (state === 'running' || settler.busy.has(entry.id))
      return problem('PaymentInUse', 'Another request is using this payment. Send the same one again.')
    return problem('PaymentPending', 'The payment may yet settle. Send the same one again.', { hash })
  }

  #payment({ payload }: SignedProof, quote: Quote): PaymentPayload {
    // Whoever holds the quote can collect the response, so the facilitator does not get it.
    const accepted = requirementsOf(this.#shop.seller, { ...quote, text: '' })
    return { x402Version: 2, accepted, payload }
  }
}

function isFor(entry: Entry, proof: Proof): boolean {
  if (proof.protocol === 'transfer') return !entry.nonce && entry.hash === proof.hash
  return entry.payer === proof.payer && entry.nonce === proof.nonce
}
