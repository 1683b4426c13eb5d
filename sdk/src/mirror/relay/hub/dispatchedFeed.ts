import type { Round } from '../../../feeds/rounds.js'
import { unixNow } from '../../../values/time.js'
import type { HubFeed } from '../../hub/record.js'
import { RelayError } from '../errors.js'
import { Fault, LASTING, now } from '../fault.js'
import type { Feed } from '../origin/feed.js'
import type { Pacer } from '../pacer.js'
import { MAX_CLOCK_SKEW } from '../rounds.js'
import type { DispatchRoute, Reading, Sent } from './dispatchCalls.js'

/** How often one round is paid for, at most. */
const TRIES = 4

/** Milliseconds for which the origin's providers may show less than was sent. After that it counts as not sent. */
const DOUBT_FOR = 30_000

/** That wait doubles with each transaction in a row that sent nothing, up to this many times. */
const MOST_DOUBLINGS = 7

/** One transaction. `isWanted` ends once it is no longer needed, or no longer right. An empty one is never sent. */
export type Message = {
  feeds: DispatchedFeed[]
  fee: bigint
  isWanted: boolean
  isEmpty: boolean
  isReported?: boolean
}

/** An `unsure` transaction was signed and has used no nonce. Only one that was `tried` lengthens the next wait. */
export type Ending = 'unsent' | 'unsure' | 'tried'

/**
 * Decides when one feed is paid for. It goes by what the sender has on record and by what the hub has received, so a
 * restart forgets nothing that matters.
 */
export class DispatchedFeed {
  record: HubFeed
  readonly feed: Feed
  /** Whether its round should go, as of the last look. */
  isDue = false
  /** Whether the lane owes the hub a round, which may be under way. */
  isOwed = true
  /** Its transaction, until that is mined or given up. */
  message: Message | undefined
  readonly #route: DispatchRoute
  #sent: Sent & { seenAt: number } = { roundId: 0n, sentAt: 0, times: 0, seenAt: 0 }
  readonly #wentBack = new Fault()
  #roundId = 0n
  #wasLevel = false
  /** A transaction whose work does not show yet, and how many in a row have come to nothing. */
  #unproven: { message: Message; roundId: bigint; before: Sent; at: number; count: number } | undefined
  /** Since when the lane has brought nothing, though something was sent. */
  #waiting: { since: number; arrived: bigint } | undefined
  #refusal: Error | undefined

  constructor(route: DispatchRoute, record: HubFeed, pacer: Pacer, wake: () => void) {
    this.#route = route
    this.record = record
    const { feed, leave } = route.origin.follow(record.feed, wake)
    this.feed = feed
    pacer.onStop(leave)
  }

  /** The origin's confirmed round, unless it cannot go. */
  get round(): Round | undefined {
    return this.#unusable ? undefined : this.feed.confirmed?.round
  }

  /** Whether a round has been found paid for, or not needed, since the start, or there is none that can go. */
  get isSettled(): boolean {
    return this.#wasLevel || !!this.obstacle || (!!this.feed.confirmed && !this.round)
  }

  /** Why its rounds do not go. */
  get obstacle(): Error | undefined {
    const doubt = this.#unproven
    const mayYetShow = doubt?.count === 1 && !doubt.message.isEmpty && now() - doubt.at < LASTING
    if (!doubt || mayYetShow) return this.#unusable ?? this.#refusal
    const causes = "its transaction failed, the feed refuses contracts, or the origin's providers lag or lie"
    return new RelayError(`Round ${doubt.roundId} of ${this.record.feed} was not dispatched: ${causes}.`)
  }

  /** Set once the lane has brought nothing for too long. */
  get overdue(): Error | undefined {
    const { retryAfter } = this.#route.terms
    if (!this.#waiting || now() - this.#waiting.since < retryAfter) return undefined
    const next = this.#sent.times < TRIES ? '' : ` It went ${TRIES} times, and only a new round will be paid for.`
    const late = `Round ${this.#sent.roundId} was dispatched, but Hyperlane has brought nothing`
    return new RelayError(`${late} for over ${Math.round(retryAfter / 1000)} s.${next}`)
  }

  get #unusable(): Error | undefined {
    return this.feed.obstacle(this.#route.hub.originChainId, this.record.decimals, 'Add it to the hub again.')
  }

  /**
   * Takes in a look at both ends, and returns the message that this shows to have gone out, if any.
   * @param time The origin's, in seconds since the Unix epoch.
   */
  see({ roundId, updatedAt }: Round, { review, sent: read, arrived }: Reading, time: bigint): Message | undefined {
    const { retryAfter } = this.#route.terms
    const [sent, proven] = [this.#trust(read), this.#prove()]
    const { standing, isBrought } = review
    // A destination that makes blocks on demand judges by the time of its last one.
    const isRefused = standing === 'unknownFeed' || (standing === 'invalid' && updatedAt > unixNow() + MAX_CLOCK_SKEW)
    const refusal = `The hub refuses round ${roundId} of ${this.record.feed}: it lacks the feed, or the time is wrong.`
    this.#refusal = isRefused ? new RelayError(refusal) : undefined
    this.#roundId = roundId
    this.isOwed = !isRefused && !isBrought && standing !== 'late' && standing !== 'history'

    // The origin's clock counts the time before a restart, and this one counts while the origin makes no block.
    const age = Math.max(1000 * (Number(time) - sent.sentAt), now() - sent.seenAt)
    const hasGone = sent.roundId >= roundId
    const wasOverwritten = standing === 'correction' && sent.times === 1 && arrived === sent.roundId
    const isLost = wasOverwritten || (sent.times < TRIES && age >= retryAfter * 2 ** (sent.times - 1))
    this.isDue = this.isOwed && (!hasGone || isLost) && !this.#isHeld

    if (!this.isOwed || this.#waiting?.arrived !== arrived) this.#waiting = undefined
    if (this.isOwed && (hasGone || sent.roundId > arrived)) {
      this.#waiting ??= { since: now() - (hasGone && sent.times >= TRIES ? age : 0), arrived }
    }
    if (!this.isOwed) this.#unproven = undefined
    this.#wasLevel ||= !!proven || (!isRefused && !this.isDue && !this.message && !this.#unproven)
    return proven
  }

  /** Gives it a transaction, and returns what to call when that has ended. */
  take(message: Message): (ending: Ending) => void {
    const [roundId, before] = [this.#roundId, this.#sent]
    this.message = message
    return (ending) => {
      this.message = undefined
      if (ending === 'unsent') return
      const count = Math.max((this.#unproven?.count ?? 0) + Number(ending === 'tried'), 1)
      this.#unproven = { message, roundId, before, at: now(), count }
      this.isDue = false
    }
  }

  /** Whatever the providers say, a transaction that seems to have done nothing is not repeated at once. */
  get #isHeld(): boolean {
    const doubt = this.#unproven
    return !!doubt && now() - doubt.at < this.#patience * 2 ** Math.min(doubt.count - 1, MOST_DOUBLINGS)
  }

  get #patience(): number {
    return Math.min(DOUBT_FOR, this.#route.terms.retryAfter)
  }

  /** An earlier record is a provider's lag, until it has lasted. Then it is a reorg. */
  #trust(read: Sent): Sent & { seenAt: number } {
    const known = this.#sent
    const order = read.sentAt - known.sentAt || Number(read.roundId - known.roundId) || read.times - known.times
    if (order < 0) this.#wentBack.note(undefined)
    if (order < 0 && !this.#wentBack.lasted(this.#patience)) return known
    this.#wentBack.clear()
    if (order !== 0) this.#sent = { ...read, seenAt: now() }
    return this.#sent
  }

  #prove(): Message | undefined {
    const doubt = this.#unproven
    if (!doubt || this.#sent === doubt.before || this.#sent.roundId < doubt.roundId) return undefined
    this.#unproven = undefined
    return doubt.message
  }
}
