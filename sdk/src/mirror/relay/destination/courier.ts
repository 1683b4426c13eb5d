import { formatGwei } from 'viem'
import { max } from '../../../values/integers.js'
import type { Context } from '../context.js'
import { RelayError } from '../errors.js'
import { Fault, now } from '../fault.js'
import { backOff } from '../pacer.js'
import { wordsOf } from '../providers/answers.js'
import type { Provider } from '../providers/provider.js'
import { type FeeGauge, type Fees, isAbove, type Market, replacing } from './fees.js'
import type { Funds } from './funds.js'
import type { Slot, Ticket } from './slot.js'
import type { Call, Signed, Wallet } from './wallet.js'

/** `late` says that the nonce is used up already. */
export type Result = 'done' | 'late' | 'refused'

/** `spare` is the wei that other pending transactions leave of the balance. */
type Refusal = { signed: Signed; error: RelayError; spare: bigint }

/**
 * Gets one transaction into a node's pool. Nodes word their refusals in many ways, so it never goes by the words. It asks
 * whether the node has the transaction, whether the nonce is used, and whether the balance is enough. If none of those
 * explains a refusal, it offers more.
 */
export class Courier {
  readonly counts = { sent: 0, replaced: 0, refused: 0 }
  /** Set while transactions are refused, or wait at the highest fee. */
  readonly fault = new Fault()
  /** Decides which provider is tried first. */
  turn = 0
  readonly #wallet: Wallet
  readonly #funds: Funds
  readonly #gauge: FeeGauge
  readonly #context: Context
  #retryAt = 0
  /** The transaction that the balance could not pay for. */
  #dry: { gas: bigint; value: bigint; cost: bigint } | undefined

  constructor(wallet: Wallet, funds: Funds, gauge: FeeGauge, context: Context) {
    this.#wallet = wallet
    this.#funds = funds
    this.#gauge = gauge
    this.#context = context
  }

  get isDry(): boolean {
    return !!this.#dry && (this.#funds.balance ?? 0n) < this.#dry.cost
  }

  /** For when there is nothing left to send. */
  reset(): void {
    this.fault.clear()
    this.#dry = undefined
    this.turn = 0
  }

  /** Whether anything can go out. @param committed The wei that pending transactions may cost. */
  async isClear(market: Market, committed: bigint): Promise<boolean> {
    if (now() < this.#retryAt) return false
    // It would wait in a pool, where its price could become outdated and could not be taken back.
    if (market.limit < market.least) {
      const held = `The base fee on chain ${this.#wallet.chain.id} is above the cap of ${formatGwei(market.limit)} gwei.`
      this.fault.note(new RelayError(held))
      this.#context.log.error(this.fault.error)
      return false
    }
    const dry = this.#dry
    if (dry && (await this.#funds.readBalance()) < committed + dry.value + dry.gas * market.first().price) return false
    this.#dry = undefined
    return true
  }

  /**
   * Sends a job with a slot's nonce. Without a job, it sends a transaction that does nothing, so that an outdated price
   * is never mined.
   */
  async carry(slot: Slot, wanted: Ticket | undefined, market: Market, committed: bigint): Promise<Result> {
    const { out, repair } = slot
    const fees = slot.offer(market)
    // A newer price that took the last raise could not be replaced in its turn. It gets the next nonce instead.
    const isLastRaise = !!out && !!wanted && wanted !== out.ticket && replacing(fees).price > market.limit
    const ticket = isLastRaise ? undefined : wanted
    const began = now()
    const signed = await this.#sign(slot, ticket, fees).catch((error) => {
      this.fault.note(error, began)
      throw error
    })
    if (ticket && !ticket.isWanted()) return 'done'
    if (ticket) ticket.isSigned = true
    if (repair?.kind === 'dearer' && !slot.refused) this.#sayStuck(slot, fees)

    const took = (): void => {
      if (signed.hash !== out?.signed.hash) this.counts.sent++
      if (out && signed.hash !== out.signed.hash) this.counts.replaced++
      slot.took(signed, ticket)
      if (isLastRaise) slot.key = undefined
      if (!ticket) out?.ticket?.done('unsure')
    }
    const { provider, refusal } = await this.#wallet.submit(signed, this.turn).catch((error) => {
      took()
      slot.needs('again')
      throw error
    })
    if (refusal !== undefined) {
      const error = this.#sayRefused(provider, signed, refusal)
      const [isKnown, mined, balance] = await Promise.all([
        this.#wallet.isKnown(provider, signed.hash),
        this.#wallet.count('latest'),
        this.#funds.readBalance(),
      ])
      if (!isKnown) {
        slot.isContested = true
        if (mined > slot.nonce) return 'late'
        this.#answerRefusal(slot, wanted, { signed, error, spare: balance - committed }, market)
        return 'refused'
      }
    }
    if (!out && slot.refused && !slot.refused.wasLast) this.#gauge.remember(fees)
    if (!out || isAbove(signed.fees, out.signed.fees)) this.fault.clear()
    took()
    return 'done'
  }

  async #sign({ out, nonce, repair, refused }: Slot, ticket: Ticket | undefined, fees: Fees): Promise<Signed> {
    const isSame = out && ticket === out.ticket
    const isRepeat = repair?.kind === 'again' ? !refused : repair?.kind === 'dearer' && fees === out?.signed.fees
    if (isSame && isRepeat) return out.signed
    const call: Call = ticket?.call ?? { to: this.#wallet.address, data: '0x', gas: 0n }
    // An estimate may have counted on the transaction that this one replaces. One more gas makes it another at any fee.
    const gas = max(call.gas, out ? out.signed.gas + 1n : 0n)
    return this.#wallet.sign({ ...call, gas }, nonce, fees)
  }

  #sayStuck(slot: Slot, fees: Fees): void {
    const isRaised = fees !== slot.out?.signed.fees
    const offer = isRaised
      ? `Offering ${fees.price} wei a gas.`
      : `It is at the most that may be offered, ${fees.price} wei a gas.`
    const error = new RelayError(`Transaction ${slot.nonce} on chain ${this.#wallet.chain.id} is stuck. ${offer}`)
    if (!isRaised) this.fault.note(error, slot.pricedAt)
    this.#context.log.error(error)
  }

  #sayRefused(provider: Provider, { nonce, fees }: Signed, cause: unknown): RelayError {
    const { address, chain } = this.#wallet
    const tip = fees.tip === undefined ? '' : ` with a tip of ${formatGwei(fees.tip)}`
    const subject = `transaction ${nonce} of ${address} on chain ${chain.id}, at ${formatGwei(fees.price)} gwei${tip}`
    const error = new RelayError(`${provider.name} refused ${subject}: ${wordsOf(cause)}`, { cause })
    this.counts.refused++
    this.#context.log.always(error)
    return error
  }

  /** Prepares the next attempt: after a top-up, at once with a higher offer, or after a back-off if there is none. */
  #answerRefusal(slot: Slot, ticket: Ticket | undefined, { signed, error, spare }: Refusal, market: Market): void {
    const { gas, value } = signed
    const [affordable, { price }] = [max(spare - value, 0n) / gas, market.first()]
    this.turn++
    if (affordable < price || (value > 0n && spare < value)) {
      this.#dry = { gas, value, cost: gas * price + value }
      slot.refused = undefined
      return
    }

    this.fault.note(error)
    slot.refused = { fees: signed.fees, affordable, wasLast: slot.refused?.wasLast ?? false }
    if (isAbove(slot.offer(market), signed.fees)) return
    slot.refused.wasLast = true
    if (slot.out && slot.repair?.kind !== 'again') {
      // What is out stays, and a newer price follows right behind it.
      if (ticket && ticket !== slot.out.ticket) slot.key = undefined
      slot.rest()
      return
    }
    this.#retryAt = now() + backOff(this.fault.count)
    // The fault may be this call's alone. It is estimated again, and goes behind the others.
    if (ticket && ticket !== slot.out?.ticket) ticket.done('unsent')
  }
}
