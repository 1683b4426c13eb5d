import { NoContractError } from '../../../errors/chain.js'
import type { Round } from '../../../feeds/rounds.js'
import { min } from '../../../values/integers.js'
import { toEntry } from '../../hub/entry.js'
import type { Hub, HubFeed } from '../../hub/record.js'
import { BLIND_EVERY } from '../delivery.js'
import { RelayError } from '../errors.js'
import { Fault, now } from '../fault.js'
import { History } from '../history.js'
import type { Feed } from '../origin/feed.js'
import type { Pacer } from '../pacer.js'
import type { Value } from '../providers/reading.js'
import { isSame, MAX_CLOCK_SKEW, toRound } from '../rounds.js'
import { archiveOf } from './archive.js'
import { Backlog } from './backlog.js'
import { Dispute } from './dispute.js'
import type { HubRoute, Review } from './lane.js'
import { type Load, type Question, toLoad } from './load.js'
import { mayCatchUp, refusalOf } from './refusal.js'
import { Skipped } from './skipped.js'

/** How often a round is sent once it shows. The first may be lost, but a vote that cannot be stored must not cost for ever. */
const MOST_SENDS = 3

/** One feed of a hub: what both chains show of it, and what this lane still has to bring. */
export class Track {
  readonly route: HubRoute
  readonly feed: Feed
  readonly history: History
  readonly skipped: Skipped
  readonly backlog = new Backlog()
  record: HubFeed
  /** The hub's latest round. Undefined until it has been read. */
  shown: { round: Round | undefined; hasCode: boolean; since: number } | undefined
  /** What is to be sent, by the last review. */
  load: Load | undefined
  /** Whether the hub has to be asked again, and whether a transaction with its rounds is under way. */
  isStale = true
  isCarried = false
  /** How many such transactions have ended. */
  deliveries = 0
  /** Set while deliveries fail. */
  readonly fault = new Fault()

  readonly #wake: () => void
  readonly #dispute: Dispute
  #newest: Round | undefined
  /** Why the hub would pass over this round. */
  #refusal: { round: Round; error: Error } | undefined
  /** The last round that was sent, how often, and when one last went that the newest block would have refused. */
  #sent: Round | undefined
  #sends = 0
  #blindAt = Number.NEGATIVE_INFINITY
  #isReorged = false
  #wasLevel = false

  constructor(route: HubRoute, record: HubFeed, pacer: Pacer, wake: () => void) {
    this.route = route
    this.record = record
    this.#wake = wake
    const { feed, leave } = route.origin.follow(record.feed, (reorged) => this.#hear(reorged))
    this.feed = feed
    this.#dispute = new Dispute(route.origin, feed, wake)
    this.skipped = new Skipped(route.origin, feed)
    this.history = new History(
      { ...route, pacer },
      feed,
      archiveOf(route, record, feed, () => pacer.stopped),
    )
    pacer.onStop(() => {
      this.load = undefined
      this.#dispute.end()
      leave()
    })
    this.#hear(false)
  }

  get subject(): { hub: Hub; feed: HubFeed } {
    return { hub: this.route.hub, feed: this.record }
  }

  /** Since when the hub has lacked a round that is due. */
  get dueSince(): number | undefined {
    return this.backlog.since
  }

  get aheadSince(): number | undefined {
    return this.#dispute.since
  }

  /** Why nothing can be sent for this feed. */
  get obstacle(): Error | undefined {
    const refusal = isSame(this.#refusal?.round, this.#newest) ? this.#refusal?.error : undefined
    return this.route.lane.obstacle ?? this.#defect ?? refusal
  }

  /** Whether the hub's answer may change while neither chain shows anything new. */
  get isOpen(): boolean {
    return this.isStale || !!this.load || !!this.#refusal || this.#dispute.state !== 'none'
  }

  /** Whether this lane has done its part at some time. A busy feed may never be level for long. */
  isLevel(): boolean {
    return this.#wasLevel && !this.obstacle
  }

  /** For when the destination may have lost any round or vote. */
  doubt(): void {
    this.#isReorged = true
    this.#look()
  }

  /** Takes the `latestRoundData` of the hub's feed. */
  see(value: Value): void {
    const [round, hasCode, before] = [toRound(value), value !== '0x', this.shown]
    if (before && isSame(round, before.round) && hasCode === before.hasCode) return
    this.shown = { round, hasCode, since: now() }
    this.isStale = true
    if (round && round.roundId <= (this.#newest?.roundId ?? 0n)) this.backlog.clear(round.roundId)
    if (round && this.record.history > 1) this.history.moved(before, round)
  }

  /** Begins to read the rounds that were skipped, where a quorum may need them. */
  prepare(): void {
    const newest = this.#newest
    if (newest && this.#needsSkipped) this.skipped.read(newest, this.shown?.round, this.#look, this.#report)
  }

  /** What to ask the hub. Undefined if nothing could be sent. */
  question(): Question | undefined {
    const [{ record: feed, skipped }, round, shown, defect] = [this, this.#newest, this.shown?.round, this.#defect]
    if (defect) this.#report(defect)
    // The origin does not tell when its providers agree again.
    this.isStale = this.feed.doubt.count > 0
    if (!round || defect || this.isStale) {
      this.load = undefined
      if (!round || defect) this.backlog.clear()
      this.#wasLevel ||= !round && !!this.feed.confirmed
      return undefined
    }
    // The hub refuses a read that is too far ahead of its clock. An earlier time claims less.
    const readAt = min(this.feed.readAt, this.route.lane.clock.newest + MAX_CLOCK_SKEW - 1n)
    const earlier = (this.#needsSkipped ? skipped.before(round, shown) : []).map((one) => {
      return { round: one, entry: toEntry(feed, one, 0n), wasLatest: skipped.wasLatest(one, shown) }
    })
    return { feed, shown, newest: { round, entry: toEntry(feed, round, readAt) }, skipped: earlier }
  }

  /** Works out the load from the hub's reviews. */
  answer(question: Question, reviews: Review[]): void {
    const [{ shown, newest }, [review]] = [question, reviews]
    if (!review) return
    const [{ standing, isBrought }, { round }, { settings, lane }] = [review, newest, this.route]
    const isBlind = standing === 'invalid' && now() - this.#blindAt > BLIND_EVERY && mayCatchUp(question, lane)
    const error = isBlind ? undefined : refusalOf(question, review)
    this.#refusal = error && { round, error }
    if (error) this.#report(error)

    this.#dispute.see(question, standing, this.shown?.since ?? 0)
    const { state } = this.#dispute
    // A running relay says so in its health, and only once that has lasted.
    if (state === 'early' && settings.isOnce) {
      const found = `The hub shows round ${shown?.roundId}, which the origin lacks.`
      this.#report(new RelayError(`${found} It cannot be replaced before the origin has a later block.`))
    }

    const isDue = standing === 'newer' || isBlind || state === 'ripe'
    if (state !== 'ripe' && state !== 'unsure') this.backlog.clear(isDue ? (shown?.roundId ?? 0n) : undefined)
    if (isDue) this.backlog.add(round.roundId)
    if (isDue) this.backlog.see(isBrought)
    if (isDue && !shown) this.history.begin(round)
    const isSpent = isSame(round, this.#sent) && this.#sends >= MOST_SENDS
    const showsLife = standing === 'repeat' && !settings.isOnce && !settings.standby && !isSpent
    this.load = isDue || showsLife ? toLoad(question, reviews, !isBrought) : undefined
    if (!this.load) this.fault.clear()

    const isDone = !this.isCarried && state !== 'unsure' && !this.skipped.reading && !this.load && !error
    this.#wasLevel ||= isDone || (!!this.#sent && this.#sent.roundId < round.roundId)
    // A feed that is always busy would never have its turn, so history also starts once a round has been brought.
    if (!shown || this.record.history <= 1 || (this.load && !this.#sent)) return
    if (this.#isReorged) this.history.doubt(shown)
    this.#isReorged = false
    this.history.start()
  }

  /** Notes that a transaction with this load has been read back. */
  sent({ newest, isCorrection, errands }: Load): void {
    if (errands.every(({ isDone }) => isDone)) {
      this.#sends = isSame(newest, this.#sent) ? this.#sends + 1 : 1
      this.#sent = newest
      if (this.route.lane.quorum > 1) this.backlog.see(true)
    }
    if (errands.some(({ review }) => review.standing === 'invalid')) this.#blindAt = now()
    this.#isReorged ||= isCorrection
  }

  readonly #report = (error: unknown): void => this.route.log.error(error, this.subject)

  readonly #look = (): void => {
    this.isStale = true
    this.#wake()
  }

  get #defect(): Error | undefined {
    const [{ hub }, { feedProxy, decimals }] = [this.route, this.record]
    if (this.shown?.hasCode === false) return new NoContractError('HubFeed', feedProxy, hub.destinationChainId)
    return this.feed.obstacle(hub.originChainId, decimals, 'Add it to the hub again.')
  }

  get #needsSkipped(): boolean {
    const isBehind = (this.shown?.round?.roundId ?? 0n) < (this.#newest?.roundId ?? 0n)
    return this.route.lane.quorum > 1 && (isBehind || this.aheadSince !== undefined)
  }

  #hear(reorged: boolean): void {
    const round = this.feed.confirmed?.round
    const isNews = reorged || !round || !isSame(round, this.#newest)
    this.#isReorged ||= reorged
    this.#newest = round
    if (round && isNews) this.skipped.see(round, reorged)
    const isDue = round && this.shown && round.roundId > (this.shown.round?.roundId ?? 0n)
    if (isNews && isDue) this.backlog.add(round.roundId)
    if (isNews || this.aheadSince !== undefined || this.#defect) this.#look()
  }
}
