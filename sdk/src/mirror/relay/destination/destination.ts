import type { Address } from 'viem'
import type { Query } from '../../../actions/batch.js'
import { createQueue } from '../../../actions/queue.js'
import type { Context } from '../context.js'
import { NoAnswerError } from '../errors.js'
import { Fault, now } from '../fault.js'
import { Loop } from '../pacer.js'
import type { Chain } from '../providers/chain.js'
import { gather, HISTORY_PAUSE, type Read } from '../providers/gather.js'
import type { Head } from '../providers/heads.js'
import { readLatest, type Value } from '../providers/reading.js'
import { latestRoundData } from '../rounds.js'

/** Is given a `FeedProxy`'s `latestRoundData`, and returns whether it wants a second look. */
export type Watcher = { address: Address; see(value: Value): boolean }

/** Milliseconds for which a chain must have gone back before that counts as a reorg, and not as a provider that lags. */
export const REORG_AFTER = 3000

/** Reads the mirrors of one destination chain. */
export class Destination {
  readonly chain: Chain
  /** Reads the newest block. It fails rather than go back to an older one than before. */
  readonly read: Read
  /** The same, at a low pace and in a queue of its own. */
  readonly recall: Read
  /** Keeps many feeds from asking for an estimate all at once. */
  readonly inTurn = createQueue(8)
  readonly #context: Context
  readonly #watchers = new Set<Watcher>()
  readonly #wanted = new Set<Watcher>()
  readonly #loop: Loop
  readonly #wentBack = new Fault()
  #newest: Head | undefined
  #recheckAt = 0

  constructor(chain: Chain, context: Context) {
    this.chain = chain
    this.#context = context
    this.read = gather((queries) => this.#read(queries), context.pacer, 0)
    this.recall = gather((queries) => this.#read(queries), context.pacer, HISTORY_PAUSE)
    this.#loop = new Loop(context.pacer, () => this.#check(), context.log.error)
  }

  /** Set while its reads fail. */
  get fault(): Fault {
    return this.#loop.fault
  }

  /** Returns a function that ends the watch. */
  watch(watcher: Watcher): () => void {
    this.#watchers.add(watcher)
    this.look(watcher)
    return () => {
      this.#watchers.delete(watcher)
      this.#wanted.delete(watcher)
    }
  }

  /** Has one mirror read again soon, or all of them. */
  look(watcher?: Watcher): void {
    if (watcher) this.#wanted.add(watcher)
    else this.#recheckAt = 0
    this.#loop.wake()
  }

  async #check(): Promise<number> {
    const { pollInterval, recheckInterval } = this.#context.settings
    if (this.chain.providers.length === 0) return Math.min(pollInterval, 20)
    if (now() >= this.#recheckAt) {
      this.#recheckAt = now() + recheckInterval
      for (const watcher of this.#watchers) this.#wanted.add(watcher)
    }
    const watchers = [...this.#wanted]
    this.#wanted.clear()
    const again = new Set(watchers)
    try {
      const values = watchers.length > 0 ? await this.read(watchers.map(({ address }) => latestRoundData(address))) : []
      for (const [i, watcher] of watchers.entries()) if (!watcher.see(values[i])) again.delete(watcher)
    } finally {
      for (const watcher of again) if (this.#watchers.has(watcher)) this.#wanted.add(watcher)
    }
    return this.#wanted.size > 0 ? Math.min(pollInterval, 100) / 5 : this.#recheckAt - now()
  }

  async #read(queries: Query[]): Promise<Value[]> {
    const [{ chain }, newest] = [this, this.#newest]
    const { head, values } = await chain.ask((provider) => readLatest(chain, provider, queries))
    if (newest && isOlder(head, newest)) {
      this.#wentBack.note(new NoAnswerError(`Chain ${chain.id} has answered from an older block than before.`))
      if (!this.#wentBack.lasted(REORG_AFTER)) throw this.#wentBack.error
      this.#newest = undefined
      this.look()
    }
    this.#wentBack.clear()
    if (!this.#newest || !isOlder(head, this.#newest)) this.#newest = head
    return values
  }
}

function isOlder(a: Head, b: Head): boolean {
  return a.time < b.time || (a.time === b.time && a.number < b.number)
}
