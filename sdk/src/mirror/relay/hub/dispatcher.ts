import { isRevert } from '../../../errors/revert.js'
import { DispatchFeeError, inMessages } from '../../hub/dispatchTerms.js'
import { toEntry } from '../../hub/entry.js'
import type { Hub } from '../../hub/record.js'
import type { Outcome } from '../destination/slot.js'
import { NoAnswerError, RelayError } from '../errors.js'
import { type Fault, now } from '../fault.js'
import type { RelayProblem } from '../health.js'
import { Loop } from '../pacer.js'
import { Parts } from '../parts.js'
import type { HubSubject } from '../settings.js'
import { CannotPayError, type DispatchRoute, readBothEnds, toDispatch } from './dispatchCalls.js'
import { DispatchedFeed, type Ending, type Message } from './dispatchedFeed.js'
import { lookEvery } from './lane.js'

export type DispatchProblem = { code: RelayProblem['code']; error: unknown; subject: HubSubject }

/** Pays for one hub's Hyperlane messages, on the origin. All the feeds that are due go in one. */
export class Dispatcher {
  readonly route: DispatchRoute
  readonly #feeds: Parts<DispatchedFeed>
  readonly #loop: Loop
  readonly #began = now()
  #isPoolClear = false
  #obstacle: Omit<DispatchProblem, 'subject'> | undefined
  /** When the last whole look began. */
  #lookedAt = Number.NEGATIVE_INFINITY

  constructor(route: DispatchRoute) {
    this.route = route
    this.#feeds = new Parts(route)
    this.#loop = new Loop(route.pacer, () => this.#step(), this.#report)
  }

  get feeds(): DispatchedFeed[] {
    return this.#feeds.all
  }

  /** Set while its looks fail. */
  get fault(): Fault {
    return this.#loop.fault
  }

  /** A lane that cannot be served is one problem, and not one for each feed. A chain's silence is the chain's problem. */
  get problems(): DispatchProblem[] {
    const [{ hub }, { fault }] = [this.route, this]
    const isFailing = fault.lasted() && !(fault.error instanceof NoAnswerError)
    const own = isFailing ? { code: 'dispatchFailing', error: fault.error } : this.#obstacle
    if (own) return [{ ...own, subject: { hub } }]
    return this.feeds.flatMap(({ record: feed, obstacle, overdue }) => {
      const error = obstacle ?? overdue
      return error ? { code: obstacle ? 'dispatchFailing' : 'undelivered', error, subject: { hub, feed } } : []
    })
  }

  /** Serves the feeds of this record from now on. Of a feed that was added again with other decimals, the last counts. */
  serve(hub: Hub): void {
    this.route.hub = hub
    for (const [address, record] of new Map(hub.feeds.map((one) => [one.feed.toLowerCase(), one]))) {
      this.#feeds.keep(address, ({ pacer }) => new DispatchedFeed(this.route, record, pacer, this.#wake)).record =
        record
    }
    this.#feeds.sweep()
  }

  readonly #wake = (): void => this.#loop.wake()

  readonly #report = (error: unknown): void => this.route.log.error(error, { hub: this.route.hub })

  async #step(): Promise<number> {
    const { origin, destination, settings, log } = this.route
    if ([origin, destination].some(({ chain }) => chain.providers.length === 0))
      return Math.min(settings.pollInterval, 20)
    if (!(await this.#awaitPool())) return settings.pollInterval
    try {
      await this.#look()
      const due = this.feeds.filter(({ isDue, message, round }) => isDue && !message && round)
      for (const feeds of inMessages(due)) await this.#send(feeds)
      this.#obstacle = undefined
    } catch (error) {
      const code = codeOf(error)
      if (!code) throw error
      this.#obstacle = { code, error: code === 'notALane' ? this.#notLive(error) : error }
      if (code === 'notALane') for (const { message } of this.feeds) if (message) message.isWanted = false
    }
    for (const { error, subject } of this.problems) log.error(error, subject)
    const isBusy = !!this.#obstacle || this.feeds.some(({ isOwed, round }) => isOwed && round)
    return isBusy ? lookEvery(settings) : settings.recheckInterval
  }

  /** The last run's transaction may still be pending, and is not on record until it is mined. A stuck one is replaced. */
  async #awaitPool(): Promise<boolean> {
    const { sender, settings } = this.route
    this.#isPoolClear ||= sender.pending > 0 || now() - this.#began > settings.stuckAfter
    this.#isPoolClear ||= (await sender.wallet.count('pending')) <= (await sender.wallet.count('latest'))
    return this.#isPoolClear
  }

  async #look(): Promise<void> {
    const { origin, sender, terms, hub } = this.route
    const [began, time] = [now(), origin.chain.ranked()[0]?.heads.latest?.time ?? 0n]
    const asked = this.feeds.flatMap((feed) => {
      const { record, round } = feed
      return round ? { feed, record, round, entry: toEntry(record, round, time) } : []
    })
    for (const some of inMessages(asked)) {
      const readings = await readBothEnds(this.route, some)
      const proven = readings.map((reading, i) => some[i]?.feed.see(some[i].round, reading, time))
      for (const message of proven) {
        if (!message || message.isReported) continue
        message.isReported = true
        try {
          terms.onDispatch?.({ hub, feeds: message.feeds.map(({ record }) => record), fee: message.fee })
        } catch (error) {
          this.#report(error)
        }
      }
    }
    for (const { message } of this.feeds) {
      if (message && !message.feeds.some(({ isDue }) => isDue)) message.isWanted = false
    }
    this.#lookedAt = began
    if (this.feeds.some(({ message }) => message)) sender.wake()
  }

  /** A message reads the feeds when it is mined, so a newer round never has to replace a pending one. */
  async #send(feeds: DispatchedFeed[]): Promise<void> {
    const { sender, pacer, settings } = this.route
    const addresses = feeds.map(({ record }) => record.feed)
    const quoted = await toDispatch(this.route, addresses).catch((error) =>
      isRevert(error, 'HubNothingToDispatch') ? undefined : Promise.reject(error),
    )
    const message: Message = { feeds, fee: quoted?.fee ?? 0n, isWanted: true, isEmpty: !quoted }
    const ends = feeds.map((feed) => feed.take(message))
    const end = (ending: Ending): void => {
      for (const one of ends) one(ending)
      this.#wake()
    }
    if (!quoted) return end('tried')

    const [{ call }, key, since, { mined }] = [quoted, {}, now(), sender]
    sender.funds.expect({ gas: call.gas / BigInt(feeds.length), value: quoted.fee / BigInt(feeds.length) })
    // One that has not gone out for long is quoted anew.
    const isFresh = (): boolean => sender.holds(key) || now() - since < settings.stuckAfter
    const outcome = sender.send({
      ...{ call, key, since, updates: feeds.length },
      isWanted: () => message.isWanted && !pacer.stopped && isFresh(),
      isReady: (after) => this.#lookedAt >= after,
    })
    const endingOf = (one: Outcome): Ending => {
      if (one !== 'unsent' && sender.mined > mined) return 'tried'
      return one === 'unsent' || sender.courier.isDry ? 'unsent' : 'unsure'
    }
    pacer.track(outcome.then(endingOf).then(end))
  }

  #notLive(cause: unknown): RelayError {
    const { hyperlane, hub } = this.route
    const state = `The Hyperlane receiver ${hyperlane.receiver} is no lane of the hub ${hub.address}, or is suspended`
    return new RelayError(`${state}. Nothing is dispatched until it is live.`, { cause })
  }
}

/** What trying again at once would not mend. */
function codeOf(error: unknown): RelayProblem['code'] | undefined {
  if (isRevert(error, 'HubLaneNotLive')) return 'notALane'
  if (error instanceof DispatchFeeError) return 'feeTooHigh'
  return error instanceof CannotPayError ? 'noFunds' : undefined
}
