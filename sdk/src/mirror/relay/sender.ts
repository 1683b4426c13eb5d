import type { Address, Client, Hex, LocalAccount } from 'viem'
import { getTransactionCount, sendRawTransaction } from 'viem/actions'
import { briefly } from '../../errors/briefly.js'
import { RelayError } from './errors.js'
import { type Fees, marketFees, offer } from './fees.js'
import type { Pacer } from './pacer.js'

export type Call = { to: Address; data: Hex; gas: bigint }

export type SenderOptions = {
  pollInterval: number
  stuckAfter: number
  maxGasPrice: bigint | undefined
  onError(error: unknown): void
}

type Job = { call: Call; done(): void }

/** `fees` are those of the last offer that the node took or found too low. `dueAt` is when to send it again. */
type Pending = Job & { nonce: number; fees?: Fees; dueAt: number }

/** What the usual node keeps for one account under load. */
const MAX_PENDING = 16

/**
 * One key's transactions on one chain: gives them nonces without a gap, and replaces those that are stuck.
 *
 * It goes by the account's mined nonce alone, since some chains have no receipt for a mined transaction. After a restart
 * it therefore competes with whatever the last run left pending, and outbids that if it is stuck.
 */
export class Sender {
  readonly #client: Client
  readonly #account: LocalAccount
  readonly #chainId: number
  readonly #pacer: Pacer
  readonly #options: SenderOptions
  readonly #waiting: Job[] = []
  readonly #pending: Pending[] = []
  #running = false

  constructor(client: Client, account: LocalAccount, chainId: number, pacer: Pacer, options: SenderOptions) {
    this.#client = client
    this.#account = account
    this.#chainId = chainId
    this.#pacer = pacer
    this.#options = options
  }

  /** Resolves once the call's nonce is used up or the relay stops. Whether it worked is for the caller to read. */
  send(call: Call): Promise<void> {
    return new Promise((done) => {
      this.#waiting.push({ call, done })
      if (!this.#running) void this.#run()
    })
  }

  async #run(): Promise<void> {
    this.#running = true
    for (let failures = 0; !this.#pacer.stopped && this.#waiting.length + this.#pending.length > 0; ) {
      try {
        const sent = await this.#step()
        failures = 0
        if (!sent && this.#pending.length > 0) await this.#pacer.wait(this.#options.pollInterval / 5)
      } catch (error) {
        this.#options.onError(error)
        await this.#pacer.backOff(++failures)
      }
    }
    for (const job of [...this.#waiting.splice(0), ...this.#pending.splice(0)]) job.done()
    this.#running = false
  }

  /** Resolves to whether it sent something, and all that was due. */
  async #step(): Promise<boolean> {
    const pending = this.#pending
    const mined = await getTransactionCount(this.#client, { address: this.#account.address })
    while (pending[0] && pending[0].nonce < mined) pending.shift()?.done()
    // A reorg has opened a gap that nothing here can fill, so these start over.
    if (pending[0] && pending[0].nonce > mined && pending[0].dueAt <= Date.now()) {
      this.#waiting.unshift(...pending.splice(0))
    }
    for (const { call, done } of this.#waiting.splice(0, MAX_PENDING - pending.length)) {
      pending.push({ call, done, nonce: (pending.at(-1)?.nonce ?? mined - 1) + 1, dueAt: 0 })
    }

    const due = pending.filter(({ dueAt }) => dueAt <= Date.now())
    if (due.length === 0) return false
    const market = await marketFees(this.#client)
    for (const transaction of due) {
      if (this.#pacer.stopped || !(await this.#broadcast(transaction, market))) return false
    }
    return true
  }

  /** Resolves to false if the node takes it only after those before it. */
  async #broadcast(transaction: Pending, market: Fees): Promise<boolean> {
    const { call, nonce, fees: last } = transaction
    const fees = offer(market, last, this.#options.maxGasPrice)
    const pricing =
      fees.tip === undefined
        ? ({ type: 'legacy', gasPrice: fees.price } as const)
        : ({ type: 'eip1559', maxFeePerGas: fees.price, maxPriorityFeePerGas: fees.tip } as const)
    const serializedTransaction = await this.#account.signTransaction({
      ...call,
      ...pricing,
      nonce,
      chainId: this.#chainId,
    })
    if (last) this.#options.onError(new RelayError(`Transaction ${nonce} is stuck. Offering ${fees.price} wei a gas.`))
    try {
      await sendRawTransaction(this.#client, { serializedTransaction })
    } catch (error) {
      // The node has this transaction or a rival, or wants more. Each ends with the nonce mined, or with a higher offer.
      if (!/already|\bknown|nonce too low|underpriced|bump|base ?fee/i.test(briefly(error))) {
        // Radius has no pool to wait in.
        if (transaction !== this.#pending[0] && /nonce/i.test(briefly(error))) return false
        throw error
      }
    }
    transaction.fees = fees
    transaction.dueAt = Date.now() + this.#options.stuckAfter
    return true
  }
}
