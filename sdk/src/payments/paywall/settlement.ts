// Turns a proven payment into a sale, or into nothing. Where the facilitator leaves doubt, the chain decides.
import { type PaymentPayload, SettleError, type SettleResponse, VerifyError } from '@x402/core/types'
import type { Client, Hash } from 'viem'
import { latestBlock } from '../../actions/read.js'
import { findReceipt } from '../../actions/receipt.js'
import { max } from '../../values/integers.js'
import { unixNow } from '../../values/time.js'
import { word } from '../fields.js'
import { Declined, PaywallError } from './errors.js'
import type { Facilitator } from './facilitator.js'
import { type Entry, type Ledger, type PaywallSale, toSale } from './ledger.js'
import { findSettlement } from './onChain.js'
import type { Seller } from './responses.js'

export type SettlerParts = {
  client: Client
  seller: Seller
  ledger: Ledger
  facilitator: Facilitator
  onSale(sale: PaywallSale): unknown
  onError(error: unknown): void
}

/** In seconds. An entry that is still running after this long belongs to a process that has ended. */
const ABANDONED_AFTER = 150n

export class Settler {
  /** The entries that this process is working on. */
  readonly busy = new Set<number>()
  readonly #parts: SettlerParts

  constructor(parts: SettlerParts) {
    this.#parts = parts
  }

  async verify(payment: PaymentPayload): Promise<void> {
    const { isValid, invalidReason } = await this.#parts.facilitator
      .verify(payment, payment.accepted)
      .catch((error) => {
        if (error instanceof VerifyError && error.statusCode < 500) return { ...error, isValid: false }
        throw error
      })
    if (!isValid) throw new Declined(`The payment is not valid (${invalidReason}).`)
  }

  /** A refusal counts only the `first` time. Later it may be because the first transaction is on its way. */
  async settle(entry: Entry, payment: PaymentPayload, first: boolean): Promise<void> {
    const { client, ledger, facilitator, onError } = this.#parts
    const answer = await facilitator.settle(payment, payment.accepted).catch((error): Partial<SettleResponse> => {
      if (error instanceof SettleError && error.statusCode < 500) return { ...error, success: false }
      onError(error)
      return error instanceof SettleError ? { transaction: error.transaction } : {}
    })
    const hash = word.safeParse(answer.transaction).data ?? null
    if (answer.success && hash) return this.sell(entry, hash)

    ledger.note(entry, 'settling', hash)
    if (answer.success === false) onError(new PaywallError(`Payment ${entry.id} did not settle: ${answer.errorReason}`))
    // Some facilitators call a timeout a failure.
    const ended = hash ? (await findReceipt(client, hash)) !== undefined : answer.errorReason !== 'settlement_pending'
    await this.reconcile(entry)
    if (first && answer.success === false && ended) ledger.note(entry, 'refused', hash)
  }

  sell(entry: Entry, hash: Hash, allowed?: () => boolean): void {
    const { ledger, onSale, onError } = this.#parts
    if (!ledger.sell(entry, hash, allowed)) return
    Promise.resolve(toSale({ ...entry, hash }))
      .then(onSale)
      .catch(onError)
  }

  /** Sells an entry whose transfer is on chain, and releases one whose transfer no longer can be. */
  async reconcile(entry: Entry): Promise<void> {
    const { client, seller, ledger } = this.#parts
    if (entry.state === 'running') return unixNow() > entry.time + ABANDONED_AFTER ? ledger.release(entry) : undefined
    if (!entry.nonce) return this.sell(entry, entry.hash as Hash)
    // The time comes first, so that no transfer fits between the two looks.
    const { time } = await latestBlock(client)
    const found = await findSettlement(client, seller, entry)
    if (found) this.sell(entry, found.hash, () => ledger.usesOf({ ...entry, ...found }) < found.transfers)
    // A node's logs can trail its state.
    if (time > max(entry.expiry, entry.time) + 60n) ledger.release(entry)
  }

  /** Reconciles what no buyer has come back for. It sends nothing, so a buyer who has left is not charged by it. */
  async sweep(): Promise<void> {
    for (const entry of this.#parts.ledger.open())
      if (!this.busy.has(entry.id)) await this.reconcile(entry).catch(this.#parts.onError)
  }
}
