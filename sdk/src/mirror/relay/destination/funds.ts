import type { Hash } from 'viem'
import { getGasPrice } from 'viem/actions'
import { createQueue } from '../../../actions/queue.js'
import { max } from '../../../values/integers.js'
import { relayedUpdateFee } from '../../costs.js'
import type { Context } from '../context.js'
import { now } from '../fault.js'
import { Loop } from '../pacer.js'
import type { Wallet } from './wallet.js'

/** Milliseconds between two reads of the balance, and of what an update costs. */
const [BALANCE_EVERY, FEE_EVERY] = [10_000, 30_000]

/** The rate of updates is an average over about this many seconds, and unknown for the first few. */
const [RATE_OVER, RATE_FROM] = [3600, 60]

/** Receipts only feed the figures, so they are left out when they would pile up. */
const MAX_RECEIPTS = 256

/** An account's money: what it has, what it has spent, and how long the rest will last. */
export class Funds {
  balance: bigint | undefined
  gasUsed = 0n
  feesPaid = 0n
  readonly #wallet: Wallet
  readonly #context: Context
  readonly #inTurn = createQueue(2)
  readonly #began = now()
  #perUpdate: bigint | undefined
  #gasPrice = 0n
  #expected = { gas: 0n, value: 0n }
  #feeAt = Number.NEGATIVE_INFINITY
  #receipts = 0
  /** Updates so far, each weighing less as it ages. */
  #recent = { count: 0, at: now() }

  constructor(wallet: Wallet, onRead: () => void, context: Context) {
    this.#wallet = wallet
    this.#context = context
    const step = async (): Promise<number> => {
      if (wallet.providers().length === 0) return Math.min(context.settings.pollInterval, 20)
      await this.#read()
      onRead()
      return BALANCE_EVERY
    }
    new Loop(context.pacer, step, context.log.error)
  }

  get updatesLeft(): bigint | undefined {
    const each = this.#perUpdate === undefined ? 0n : max(this.#perUpdate, this.#expectedCost)
    return this.balance !== undefined && each ? this.balance / each : undefined
  }

  /** For a key whose updates cost more than a relayed one. @param update The gas and the wei that one takes. */
  expect(update: { gas: bigint; value: bigint }): void {
    this.#expected = update
  }

  /** In seconds. @param leastRate The updates a second that the feeds' heartbeats alone bring. */
  runway(leastRate: number): number | undefined {
    const [left, age] = [this.updatesLeft, (now() - this.#began) / 1000]
    const observed = age < RATE_FROM ? 0 : this.#faded() / (RATE_OVER * (1 - Math.exp(-age / RATE_OVER)))
    const rate = Math.max(observed, leastRate)
    return left !== undefined && rate > 0 ? Math.round(Number(left) / rate) : undefined
  }

  async readBalance(): Promise<bigint> {
    this.balance = await this.#wallet.balance()
    return this.balance
  }

  /** Books a nonce that is used up. @param hashes The transactions that were sent with it, newest first. */
  spent(hashes: Hash[], updates: number): void {
    this.#recent = { count: this.#faded() + updates, at: now() }
    const cost = max(this.#perUpdate ?? 0n, this.#expectedCost) * BigInt(updates || 1)
    if (this.balance !== undefined) this.balance = max(this.balance - cost, 0n)
    if (this.#receipts >= MAX_RECEIPTS) return
    this.#receipts++
    const booking = this.#inTurn(() => this.#book(hashes)).catch(() => {})
    this.#context.pacer.track(booking.finally(() => this.#receipts--))
  }

  get #expectedCost(): bigint {
    return this.#expected.gas * this.#gasPrice + this.#expected.value
  }

  #faded(): number {
    return this.#recent.count * Math.exp((this.#recent.at - now()) / 1000 / RATE_OVER)
  }

  async #read(): Promise<void> {
    await this.readBalance()
    if (now() - this.#feeAt < FEE_EVERY - BALANCE_EVERY / 2) return
    this.#perUpdate = await this.#wallet.chain.ask(async ({ client }) => {
      this.#gasPrice = await getGasPrice(client)
      return relayedUpdateFee(client, this.#gasPrice)
    }, this.#wallet.providers())
    this.#feeAt = now()
  }

  async #book(hashes: Hash[]): Promise<void> {
    const [provider] = this.#wallet.providers()
    if (!provider || provider.isSick || this.#wallet.chain.isRadius) return
    for (const hash of hashes) {
      const receipt = await provider.client.request({ method: 'eth_getTransactionReceipt', params: [hash] })
      if (!receipt) continue
      const { gasUsed, effectiveGasPrice, l1Fee } = receipt as typeof receipt & { l1Fee?: string | null }
      this.gasUsed += BigInt(gasUsed)
      this.feesPaid += BigInt(gasUsed) * BigInt(effectiveGasPrice ?? 0) + BigInt(l1Fee ?? 0)
      return
    }
  }
}
