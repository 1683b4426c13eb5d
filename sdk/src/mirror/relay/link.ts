import { NoContractError } from '../../errors/chain.js'
import type { Round } from '../../feeds/rounds.js'
import { passes } from '../filter.js'
import { deliver, type Route, retryAfter } from './delivery.js'
import type { Watcher } from './destination/destination.js'
import { Fault, now } from './fault.js'
import { type Archive, History } from './history.js'
import type { Feed } from './origin/feed.js'
import type { Value } from './providers/reading.js'
import { agrees, isSame, toRound } from './rounds.js'

/** Keeps one mirror's latest round level with its origin's. Only the newest round is ever on its way. */
export class Link {
  readonly route: Route
  readonly feed: Feed
  readonly history: History
  /** The destination's latest round. Undefined until it has been read. */
  shown: { round: Round | undefined; hasCode: boolean } | undefined
  /** Since when the destination has lacked a round that is due, and since when it has had one that the origin lacks. */
  dueSince: number | undefined
  aheadSince: number | undefined
  /** Set while deliveries fail. */
  readonly fault = new Fault()

  readonly #watcher: Watcher
  /** The round on its way. */
  #sending: Round | undefined
  /** Rounds that this link has sent, and so expects to see. */
  readonly #expected = new Set<Round>()
  /** What the destination has shown once, and must show again to be believed. */
  #surprise: { value: Value } | undefined
  #isReorged = false
  /** The last round that was seen to arrive. */
  #arrived: Round | undefined

  constructor(route: Route) {
    const { mirror, origin, destination, pacer } = route
    this.route = route
    const { feed, leave } = origin.follow(mirror.feed, (reorged) => {
      this.#isReorged ||= reorged
      this.#review()
    })
    this.feed = feed
    this.history = new History(route, feed, archiveOf(route))
    this.#watcher = { address: mirror.feedProxy, see: (value) => this.#see(value) }
    pacer.onStop(leave)
    pacer.onStop(destination.watch(this.#watcher))
  }

  /** Whether no round is due, or none up to `roundId`, and each that has arrived has been read back. */
  isLevel(roundId: bigint | undefined): boolean {
    if (!this.shown || !this.feed.confirmed || this.obstacle) return false
    const hasArrived = roundId !== undefined && (this.#arrived?.roundId ?? 0n) >= roundId
    return this.dueSince === undefined ? this.#expected.size === 0 : hasArrived
  }

  /** Why nothing can be sent for this mirror. */
  get obstacle(): Error | undefined {
    const { mirror } = this.route
    if (this.shown?.hasCode === false)
      return new NoContractError('FeedProxy', mirror.feedProxy, mirror.destinationChainId)
    return this.feed.obstacle(mirror.originChainId, mirror.decimals, 'Deploy another mirror.')
  }

  /** For when the destination may have lost any round. */
  doubt(): void {
    this.#isReorged = true
    this.route.destination.look(this.#watcher)
  }

  /** Returns whether it needs a second look. */
  #see(value: Value): boolean {
    const [round, hasCode, before] = [toRound(value), value !== '0x', this.shown]
    const isKnown = before && isSame(round, before.round) && hasCode === before.hasCode
    const isNewer = round && round.roundId >= (before?.round?.roundId ?? 0n)
    const isExpected = isNewer && [...this.#expected].some((sent) => agrees(sent, round))
    if (!isKnown && !isExpected && (!this.#surprise || this.#surprise.value !== value)) {
      this.#surprise = { value }
      return true
    }
    this.#surprise = undefined
    this.shown = { round, hasCode }
    if (!isKnown && round) {
      if (before && isNewer) this.#arrived = round
      this.history.moved(before, round)
      if (this.dueSince !== undefined && isNewer) this.dueSince = now()
    }
    this.#review()
    return false
  }

  #review(): void {
    const { mirror, pacer, sender, log } = this.route
    const [published, shown, { obstacle }] = [this.feed.confirmed?.round, this.shown?.round, this]
    if (!this.shown || pacer.stopped) return
    if (obstacle) log.error(obstacle, mirror)
    if (this.#sending && agrees(this.#sending, shown)) this.#sending = undefined

    const isAhead = !!shown && !!this.feed.confirmed && shown.roundId > (published?.roundId ?? 0n)
    this.aheadSince = isAhead ? (this.aheadSince ?? now()) : undefined
    const due = published && !obstacle && this.#isDue(published, shown) ? published : undefined
    if (due && !shown) this.history.begin(due)
    this.dueSince = due && (this.dueSince ?? now())
    if (!isSame(due, this.#sending)) {
      this.#sending = due
      if (due) pacer.track(this.#send(due))
      else sender.wake()
    }
    if (!due) this.fault.clear()
    // A feed that is always busy would never have its turn, so history also starts once a newer round has arrived.
    if (!shown || !this.feed.confirmed || obstacle || (due && !this.#arrived)) return
    if (this.#isReorged) this.history.doubt(shown)
    this.#isReorged = false
    this.history.start()
  }

  #isDue(published: Round, shown: Round | undefined): boolean {
    if (!shown) return true
    if (published.roundId <= shown.roundId) return published.roundId === shown.roundId && !agrees(published, shown)
    // A round that is on its way must be overtaken, even by one that the filter would leave out.
    return !!this.#sending || passes(this.route.mirror.filter, shown, published)
  }

  async #send(round: Round): Promise<void> {
    const { mirror, origin, destination, pacer, settings, log } = this.route
    const isWanted = (): boolean => this.#sending === round && !pacer.stopped
    // A reorg has removed it.
    const isVoid = (): boolean => !this.#sending && round.roundId > (this.feed.confirmed?.round?.roundId ?? 0n)
    const see = (value: Value): void => {
      if (this.#see(value)) destination.look(this.#watcher)
    }
    const foundAt = now()
    this.#expected.add(round)
    // One that has to be made again goes behind the others.
    for (let failures = 0, since = this.dueSince; isWanted(); since = now()) {
      const kind = round.roundId === this.shown?.round?.roundId ? 'correction' : 'latest'
      if (kind === 'correction') this.#isReorged = true
      // A round that was held up on its way to the sender needs a new look at the origin.
      let checkedAt: number | undefined
      const isReady = (since: number, wake: () => void): boolean => {
        checkedAt ??= now() - foundAt > Math.max(settings.pollInterval, 250) ? now() : 0
        return origin.isCurrent(Math.max(since, checkedAt), wake) && this.feed.doubt.count === 0
      }
      const began = now()
      try {
        await deliver(this.route, { round, kind, key: this, since, isWanted, isVoid, isReady }, see)
        if (isWanted()) await pacer.wait(Math.min(settings.pollInterval, 50))
      } catch (error) {
        if (!isWanted()) break
        this.fault.note(error, began)
        log.error(error, mirror)
        await pacer.wait(retryAfter(error, ++failures))
      }
    }
    this.#expected.delete(round)
  }
}

function archiveOf(route: Route): Archive {
  const job = { isWanted: () => !route.pacer.stopped, isReady: () => true }
  return {
    addresses: route.mirror,
    // A filter is there to leave rounds out.
    limit: () => (route.mirror.filter ? 0 : route.settings.backfill),
    split: (gaps) => gaps.map((gap) => [gap]),
    fill: async ([gap]) => !gap || deliver(route, { ...gap, ...job }, () => {}),
    report: (error) => route.log.error(error, route.mirror),
  }
}
