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
import type { HubRoute, Review } from './lane.js'
import { type Load, type Question, toLoad } from './load.js'
import { Skipped } from './skipped.js'

/** One feed of a hub: what both chains show of it, and what this lane still has to bring. */
export class Track {
  readonly route: HubRoute
  readonly feed: Feed
  readonly history: History
  readonly skipped: Skipped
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
  /** Whether the newest round has this lane's vote, and waits for others. */
  hasVoted = false
  /** Since when the hub has shown a round that the origin lacks. */
  aheadSince: number | undefined
  /** Set while deliveries fail. */
  readonly fault = new Fault()

  readonly #wake: () => void
  readonly #backlog = new Backlog()
  #newest: Round | undefined
  /** Why the hub would pass over this round. */
  #refusal: { round: Round; error: Error } | undefined
  /** The last round that was sent, and when one last went that the newest block would have refused. */
  #sent: Round | undefined
  #blindAt = Number.NEGATIVE_INFINITY
  /** What the hub showed when a review last called for a correction. */
  #suspect: object | undefined
  #isReorged = false
  #wasLevel = false

  constructor(route: HubRoute, record: HubFeed, pacer: Pacer, wake: () => void) {
    this.route = route
    this.record = record
    this.#wake = wake
    const { feed, leave } = route.origin.follow(record.feed, (reorged) => this.#hear(reorged))
    this.feed = feed
    this.skipped = new Skipped(route.origin, feed)
    this.history = new History(
      { ...route, pacer },
      feed,
      archiveOf(route, record, feed, () => pacer.stopped),
    )
    pacer.onStop(() => {
      this.load = undefined
      feed.rereaders.delete(this)
      leave()
    })
    this.#hear(false)
  }

  get subject(): { hub: Hub; feed: HubFeed } {
    return { hub: this.route.hub, feed: this.record }
  }

  /** Since when the hub has lacked a round that is due. */
  get dueSince(): number | undefined {
    return this.#backlog.since
  }

  /** Why nothing can be sent for this feed. */
  get obstacle(): Error | undefined {
    const refusal = isSame(this.#refusal?.round, this.#newest) ? this.#refusal?.error : undefined
    return this.route.lane.obstacle ?? this.#defect ?? refusal
  }

  /** Whether the hub's answer may change while neither chain shows anything new. */
  get isOpen(): boolean {
    return this.isStale || !!this.load || !!this.#refusal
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
    const [{ standing, isBrought }, { round }, { settings }] = [review, newest, this.route]
    const isBlind = standing === 'invalid' && this.#mayCatchUp(question)
    this.#refusal = isBlind ? undefined : refusalOf(question, review)
    if (this.#refusal) this.#report(this.#refusal.error)

    const isOverruled = ['late', 'history', 'correction'].includes(standing)
    const isFalse = isOverruled && !this.#isMerelyAhead(round, shown)
    this.aheadSince = isFalse ? (this.aheadSince ?? now()) : undefined
    this.feed.rereaders[isFalse ? 'add' : 'delete'](this)
    const isPuzzling = standing === 'correction' && isFalse && !this.#isSure()
    this.isStale ||= isPuzzling

    // A running relay says so in its health, and only once that has lasted.
    if (isFalse && standing !== 'correction' && settings.isOnce) {
      this.#report(
        new RelayError(`The hub shows round ${shown?.roundId}, which the origin lacks. It cannot be replaced yet.`),
      )
    }

    const isDue = standing === 'newer' || isBlind || (standing === 'correction' && isFalse && !isPuzzling)
    if (standing !== 'correction' || !isFalse) this.#backlog.clear(isDue ? (shown?.roundId ?? 0n) : undefined)
    if (isDue) this.#backlog.add(round.roundId)
    if (isDue && !shown) this.history.begin(round)
    this.hasVoted = isDue && isBrought
    const showsLife = standing === 'repeat' && !settings.isOnce && !settings.standby && !isSame(round, this.#sent)
    this.load = isDue || showsLife ? toLoad(question, reviews, !isBrought) : undefined
    if (!this.load) this.fault.clear()
    if (standing !== 'correction') this.#suspect = undefined

    const isDone = !this.isCarried && !isPuzzling && !this.skipped.reading && !this.load && !this.#refusal
    this.#wasLevel ||= isDone || (!!this.#sent && this.#sent.roundId < round.roundId)
    // A feed that is always busy would never have its turn, so history also starts once a round has been brought.
    if (!shown || isFalse || this.record.history <= 1 || (this.load && !this.#sent)) return
    if (this.#isReorged) this.history.doubt(shown)
    this.#isReorged = false
    this.history.start()
  }

  /** Notes that a transaction with this load has been read back. */
  sent({ newest, isCorrection, errands }: Load): void {
    if (errands.every(({ isDone }) => isDone)) this.#sent = newest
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
    if (round && isNews && this.shown && round.roundId > (this.shown.round?.roundId ?? 0n))
      this.#backlog.add(round.roundId)
    if (isNews || this.aheadSince !== undefined || this.#defect) this.#look()
  }

  /** Whether the origin has come as far as the hub, in blocks that this relay does not count as confirmed yet. */
  #isMerelyAhead(round: Round, shown: Round | undefined): boolean {
    const reached = toRound(this.feed.seen)?.roundId ?? 0n
    return !!shown && shown.roundId > round.roundId && shown.roundId <= reached
  }

  /** A round is taken back only once it has been read twice, and the origin has been polled since it showed. */
  #isSure(): boolean {
    const [{ shown }, suspect] = [this, this.#suspect]
    this.#suspect = shown
    if (shown !== suspect) this.#wake()
    return this.route.origin.isCurrent(shown?.since ?? 0, this.#wake) && shown === suspect
  }

  /** A review goes by the newest block, and a chain that makes blocks on demand may have been idle for over an hour. */
  #mayCatchUp({ shown, newest: { round, entry } }: Question): boolean {
    const isInTime = round.updatedAt < this.route.lane.clock.present + MAX_CLOCK_SKEW
    const isNewer = round.roundId > (shown?.roundId ?? 0n)
    return entry.body !== 0n && isInTime && isNewer && now() - this.#blindAt > BLIND_EVERY
  }
}

function refusalOf(
  { feed, newest: { round, entry } }: Question,
  { standing }: Review,
): { round: Round; error: Error } | undefined {
  const refused = (why: string) => ({
    round,
    error: new RelayError(`The hub would refuse round ${round.roundId} of ${feed.feed}: ${why}.`),
  })
  if (standing === 'unknownFeed') return refused(`it has no such feed with ${feed.decimals} decimals`)
  if (standing !== 'invalid') return undefined
  const isWide = entry.body === 0n && round.answer !== BigInt.asIntN(192, round.answer)
  return refused(
    isWide ? 'its answer does not fit in an int192' : "its time is over an hour ahead of the destination's clock",
  )
}
