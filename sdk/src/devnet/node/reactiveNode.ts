import { setTimeout as sleep } from 'node:timers/promises'
import { type Hash, type Hex, isAddressEqual } from 'viem'
import { createQueue } from '../../actions/queue.js'
import type { MirrorClients } from '../../mirror/clients.js'
import { devnetChainIds, systemContract } from '../../values/chains.js'
import type { DevnetClient } from '../clients.js'
import { DevnetError } from '../errors.js'
import { delivery, records, trigger } from './calls.js'
import { CLASSIC_SYSTEM, cronLogs, wantsCron } from './cron.js'
import type { FaultInjector } from './faults.js'
import { LogCursor, toLogRecord } from './logCursor.js'
import { type Call, type CallbackSource, Outbox } from './outbox.js'
import { isWholeChain, type LogRecord, type Subscription, Subscriptions } from './subscriptions.js'
import { decoded, type SystemLog } from './systemLogs.js'
import { CLASSIC_CALLBACK, createWarn, VM_ONLY } from './warnings.js'

const POLL_INTERVAL = 50
const REACTIVE = BigInt(devnetChainIds.reactive)

type Options = {
  /** Milliseconds between the blocks that drive cron, or 0 for none. */
  blockTime: number
  /** Whether to drop what the real network does not deliver. */
  strict: boolean
}

/**
 * Reactive Network's off-chain part: carries logs to their subscribers and callbacks to their recipients. Billing,
 * debt and the gas reserve are enforced on chain, by the stand-in contracts.
 */
export class ReactiveNode {
  readonly #clients: MirrorClients<DevnetClient>
  readonly #foreignCursors: LogCursor[]
  readonly #reactiveCursor: LogCursor
  readonly #outboxes = new Map<bigint, Outbox>()
  readonly #faults: FaultInjector
  readonly #subscriptions = new Subscriptions()
  readonly #strict: boolean
  readonly #warn = createWarn()
  readonly #exclusively = createQueue()
  /** Logs of the other chains that have been read but not yet matched. */
  readonly #unmatched: LogRecord[] = []
  /** The Reactive block that this node mined last. */
  #ownBlock: bigint | undefined
  /** The last Reactive block whose cron logs have gone out. */
  #cronBlock = 0n
  #failure: unknown
  #stopped = false

  constructor(clients: MirrorClients<DevnetClient>, { blockTime, strict }: Options, faults: FaultInjector) {
    this.#strict = strict
    this.#clients = clients
    this.#faults = faults
    this.#foreignCursors = [new LogCursor(clients.origin), new LogCursor(clients.destination)]
    this.#reactiveCursor = new LogCursor(clients.reactive)
    for (const client of Object.values(clients)) this.#outboxes.set(BigInt(client.chain.id), new Outbox(client))
    void this.#run(blockTime)
  }

  /** Matches every log so far against the subscriptions as they are now, without waiting for delivery. */
  observe(): Promise<void> {
    return this.#exclusively(() => this.#observe())
  }

  /** Resolves once nothing is in flight. */
  async settle(timeout: number): Promise<void> {
    const deadline = Date.now() + timeout
    for (;;) {
      if (this.#stopped) throw new DevnetError('The devnet has stopped. Start another with startDevnet.')
      // Asked first: anvil returns a transaction's hash before it has mined it.
      const mining = await this.#mining()
      const sent = await this.#step()
      const cause = this.#failure
      this.#failure = undefined
      if (cause) throw new DevnetError(`The Reactive node lost work: ${(cause as Error).message}`, { cause })
      if (!mining && !sent && !this.#faults.flush()) return
      if (Date.now() > deadline) {
        throw new DevnetError(`Still busy after ${timeout} ms. Look for contracts that keep triggering each other.`)
      }
    }
  }

  stop(): void {
    this.#stopped = true
  }

  async #run(blockTime: number): Promise<void> {
    let nextBlock = Date.now() + blockTime
    while (!this.#stopped) {
      let sent = false
      try {
        // An idle chain mines nothing unless someone listens to cron.
        if (blockTime > 0 && Date.now() >= nextBlock) {
          nextBlock = Date.now() + blockTime
          if (wantsCron(this.#subscriptions)) await this.#clients.reactive.mine({ blocks: 1 })
        }
        sent = await this.#step()
      } catch (error) {
        this.#failure ??= error
      }
      if (!sent) await sleep(POLL_INTERVAL, undefined, { ref: false })
    }
  }

  /** Reads the chains, then sends one block's worth to each. Resolves to whether it sent anything. */
  #step(): Promise<boolean> {
    return this.#exclusively(async () => {
      // A read that fails loses nothing, as when a test reverts a chain under it, so it gets a second try.
      await this.#observe().catch(() => this.#observe())
      this.#faults.tick()
      const sent = await Promise.all(
        [...this.#outboxes].map(async ([chainId, outbox]) => {
          const mined = await outbox.flush()
          if (chainId === REACTIVE) this.#ownBlock = mined?.blockNumber
          for (const call of records(chainId, mined?.callbacks ?? [])) this.#outboxes.get(REACTIVE)?.push(call)
          return mined !== undefined
        }),
      )
      return sent.includes(true)
    })
  }

  async #observe(): Promise<void> {
    // Reactive is read last and applied first, so that a subscription made before a log is known when it is matched.
    for (const cursor of this.#foreignCursors) {
      for (const log of (await cursor.next()).logs) this.#unmatched.push(toLogRecord(cursor.client.chain.id, log))
    }
    await this.#observeReactive()
    for (const log of this.#unmatched.splice(0)) this.#dispatch(log)
  }

  async #observeReactive(): Promise<void> {
    const { logs, after, head, rewound } = await this.#reactiveCursor.next()
    if (rewound) await this.#rebuild(after)

    // The cron logs of a block that this node mined wait for the next one, or Cron1 would trigger itself without end.
    const lastForeign = head === this.#ownBlock ? head - 1n : head
    const cronTo = lastForeign > after ? lastForeign : this.#cronBlock
    const requests = new Map<Hash, number>()
    for (const log of decoded(logs)) {
      this.#tick(log.blockNumber <= cronTo ? log.blockNumber - 1n : cronTo)
      this.#apply(log, requests)
      this.#dispatch(toLogRecord(devnetChainIds.reactive, log))
    }
    this.#tick(cronTo)
  }

  /** Subscriptions exist only as logs, so after a revert they are read again from the start. */
  async #rebuild(toBlock: bigint): Promise<void> {
    const logs = await this.#clients.reactive.getLogs({ address: systemContract, fromBlock: 0n, toBlock })
    this.#subscriptions.clear()
    for (const log of decoded(logs)) this.#apply(log, undefined)
    this.#cronBlock = toBlock
    this.#ownBlock = undefined
  }

  /**
   * Acts on a log of Reactive's own chain.
   *
   * @param requests How many callbacks each transaction has requested so far. Without it, none is delivered.
   */
  #apply(log: SystemLog, requests: Map<Hash, number> | undefined): void {
    if (log.topics[0] === CLASSIC_CALLBACK) this.#warn(log.address, 'classicCallback')
    const { event } = log
    if (isAddressEqual(log.address, CLASSIC_SYSTEM)) {
      if (event?.eventName === 'Subscribe') this.#warn(event.args.subscriber, 'classicSystem')
      return
    }
    if (event?.eventName === 'Subscribe') this.#subscribe(event.args)
    if (event?.eventName === 'Unsubscribe') this.#subscriptions.remove(event.args)
    if (event?.eventName === 'ReactiveContractReverted' && event.args.reason === VM_ONLY) {
      this.#warn(event.args.reactive, 'vmOnly')
    }
    if (event?.eventName === 'CallbackRequest' && requests) {
      const { blockNumber, transactionHash } = log
      const index = requests.get(transactionHash) ?? 0
      requests.set(transactionHash, index + 1)
      this.#request({ blockNumber, transactionHash, index, requester: event.args.sender }, event.args)
    }
  }

  #subscribe(subscription: Subscription): void {
    if (isWholeChain(subscription)) {
      this.#warn(subscription.subscriber, 'wholeChain')
      if (this.#strict) return
    }
    this.#subscriptions.add(subscription)
  }

  #request(source: CallbackSource, { chainId, config }: { chainId: bigint; config: Hex }): void {
    if (chainId === REACTIVE) {
      this.#warn(source.requester, 'selfCallback')
      if (this.#strict) return
    }
    const call = delivery(source, config)
    if (call) this.#post('callback', chainId, chainId, call)
  }

  #tick(toBlock: bigint): void {
    if (toBlock <= this.#cronBlock) return
    if (wantsCron(this.#subscriptions)) {
      for (let block = this.#cronBlock + 1n; block <= toBlock; block++)
        for (const log of cronLogs(block)) this.#dispatch(log)
    }
    this.#cronBlock = toBlock
  }

  #dispatch(log: LogRecord): void {
    for (const subscriber of this.#subscriptions.match(log)) {
      this.#post('log', log.chainId, REACTIVE, trigger(subscriber, log))
    }
  }

  /** @param lane The chain that a log comes from, or that a callback goes to. */
  #post(hop: 'log' | 'callback', lane: bigint, chainId: bigint, call: Call): void {
    this.#faults.pass(`${hop} ${lane}`, () => this.#outboxes.get(chainId)?.push(call))
  }

  /** Whether some chain is about to mine a transaction. */
  async #mining(): Promise<boolean> {
    const busy = await Promise.all(
      Object.values(this.#clients).map(
        async (client) => (await client.getTxpoolStatus()).pending > 0 && client.getAutomine(),
      ),
    )
    return busy.includes(true)
  }
}
