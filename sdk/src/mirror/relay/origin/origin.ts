import type { Address } from 'viem'
import type { Query } from '../../../actions/batch.js'
import { max } from '../../../values/integers.js'
import type { Context } from '../context.js'
import { RelayError } from '../errors.js'
import { type Fault, now } from '../fault.js'
import { Loop } from '../pacer.js'
import type { Chain } from '../providers/chain.js'
import { gather, HISTORY_PAUSE, type Read } from '../providers/gather.js'
import type { Head } from '../providers/heads.js'
import type { Provider } from '../providers/provider.js'
import { readLatest, type Value } from '../providers/reading.js'
import { areNeighbours, isSame, latestRoundData, toRound } from '../rounds.js'
import { confirm } from './confirm.js'
import { Feed, type FeedListener } from './feed.js'
import { Shortcut } from './shortcut.js'
import { DISPUTED, Witnesses } from './witnesses.js'

/** Milliseconds beyond a poll for which what it found still counts as the present. */
const GRACE = 2000

/** Follows all the feeds of one origin chain. While none has a new round, a poll is one request. */
export class Origin {
  readonly chain: Chain
  readonly witnesses: Witnesses
  /** Reads confirmed state, at a low pace, and with the same checks as a fresh round has. */
  readonly recall: Read
  readonly #context: Context
  readonly #feeds = new Map<string, Feed>()
  readonly #shortcut: Shortcut
  readonly #loop: Loop
  /** The last poll that a sound provider answered. */
  #look: { began: number; ended: number } | undefined
  /** Called after the next such poll. */
  readonly #waiting = new Set<() => void>()
  #turn = 0
  #recheckAt = 0
  /** The height at which the feeds were last confirmed. */
  #head: bigint | undefined

  constructor(chain: Chain, confirmations: bigint, context: Context) {
    this.chain = chain
    this.#context = context
    this.witnesses = new Witnesses(chain, confirmations, context)
    this.recall = gather((queries) => this.#recall(queries), context.pacer, HISTORY_PAUSE)
    this.#loop = new Loop(context.pacer, () => this.#poll(), context.log.error)
    const feeds = (): Feed[] => [...this.#feeds.values()]
    this.#shortcut = new Shortcut(chain, feeds, () => this.#loop.wake(), context)
  }

  /** Set while its polls fail. */
  get fault(): Fault {
    return this.#loop.fault
  }

  /** Follows a feed until `leave` is called. */
  follow(address: Address, listener: FeedListener): { feed: Feed; leave(): void } {
    const key = address.toLowerCase()
    const feed = this.#feeds.get(key) ?? new Feed(address)
    this.#feeds.set(key, feed)
    feed.listeners.add(listener)
    this.#loop.wake()
    const leave = (): void => {
      feed.listeners.delete(listener)
      if (feed.listeners.size === 0) this.#feeds.delete(key)
    }
    return { feed, leave }
  }

  /**
   * Whether the feeds' confirmed rounds are the present ones, by a poll that began after `since`. If not, it polls as
   * soon as it can, and then calls `onLook`.
   */
  isCurrent(since: number, onLook: () => void): boolean {
    const look = this.#look
    if (look && look.began >= since && now() - look.ended < this.#context.settings.pollInterval + GRACE) return true
    this.#waiting.add(onLook)
    this.#loop.wake()
    return false
  }

  async #poll(): Promise<number> {
    const { pollInterval, recheckInterval } = this.#context.settings
    if (this.chain.providers.length === 0) return Math.min(pollInterval, 20)
    const began = now()
    const isFull = began >= this.#recheckAt
    try {
      if (!(await this.#lookAt(isFull))) return pollInterval / 10
    } catch (error) {
      this.#look = undefined
      throw error
    }
    if (isFull) this.#recheckAt = began + recheckInterval
    this.#look = { began, ended: now() }
    const waiting = [...this.#waiting]
    this.#waiting.clear()
    for (const onLook of waiting) onLook()

    const { oldHead } = this.chain
    if (oldHead) this.#context.log.error(oldHead)
    return pollInterval - (now() - began)
  }

  /** Resolves to false if another provider should be asked at once. */
  async #lookAt(isFull: boolean): Promise<boolean> {
    const { chain } = this
    const feeds = [...this.#feeds.values()].filter(
      (feed) => isFull || feed.isAnnounced || !feed.isSettled || !this.#shortcut.covers(feed),
    )
    for (const feed of feeds) feed.isAnnounced = false
    // Someone is about to act on this poll, so it must not go to a provider that has just frozen.
    if (this.#waiting.size > 0 && chain.providers.length > 1) await chain.headers()
    // Taking turns costs no more requests, and shows each provider's head.
    const among = chain.ranked(this.#turn++, this.#context.settings.quorum)
    const queries = feeds.map(({ address }) => latestRoundData(address))
    const { provider, head, values, alone } = await chain.ask((one) => readLatest(chain, one, queries), among)

    const hasNews = feeds.some((feed, i) => feed.seen !== values[i] || !feed.confirmed || feed.doubt.count > 0)
    for (const [i, feed] of feeds.entries()) [feed.seen, feed.isAlone] = [values[i], alone[i] ?? false]
    const open = feeds.filter((feed) => isFull || !feed.isSettled)
    if (open.length > 0 && (isFull || hasNews || head.number !== this.#head)) {
      await this.#confirm(open, provider, head, isFull)
      return true
    }
    return !provider.isBehind || !chain.providers.some(({ isBehind, isSick }) => !isBehind && !isSick)
  }

  async #confirm(feeds: Feed[], poller: Provider, seen: Head, isFull: boolean): Promise<void> {
    this.#head = undefined
    let view = await this.witnesses.view(seen, isFull)
    // Each turn has found one more provider that ignores the block's number.
    while (!(await confirm(this.witnesses, view, feeds, { provider: poller, time: seen.time })))
      view = await this.witnesses.view(seen)
    // A block that the poll has not seen may have been dated too early, so it is looked at again.
    if (view.head <= seen.number) this.#head = view.head

    // In a block that is no older, a round that the poll showed must be there, or a later one.
    if (view.block < seen.number || view.block !== view.head) return
    for (const { address, seen: value, confirmed, doubt } of feeds) {
      const [shown, found] = [toRound(value), confirmed?.round]
      if (!shown || doubt.count > 0 || shown.roundId < (found?.roundId ?? 0n)) continue
      if (isSame(shown, found) || areNeighbours(shown, found)) continue
      const claim = `${poller.name} showed round ${shown.roundId} of ${address} as ${shown.answer}`
      this.#context.log.error(new RelayError(`${claim}, but a second look did not, so it is not sent.`))
    }
  }

  async #recall(queries: Query[]): Promise<Value[]> {
    const view = await this.witnesses.view()
    const needed = [...this.#feeds.values()].reduce((most, { confirmed }) => max(most, confirmed?.block ?? 0n), 0n)
    // It would take the rounds that it has not seen yet for missing ones.
    if (view.block < needed) throw new RelayError(`The providers of chain ${this.chain.id} have fallen behind.`)
    const values = await this.witnesses.agree(view, queries)
    if (values?.every((value) => value !== DISPUTED)) return values
    throw new RelayError(`The providers of chain ${this.chain.id} do not agree on an earlier round.`)
  }
}
