import type { Standing } from '../../hub/entry.js'
import { now } from '../fault.js'
import type { Feed } from '../origin/feed.js'
import type { Origin } from '../origin/origin.js'
import { toRound } from '../rounds.js'
import type { Question } from './load.js'

/**
 * | | The hub's feed shows |
 * | --- | --- |
 * | `none` | The origin's newest confirmed round, or an older one |
 * | `ahead` | A round that the origin may have in blocks that are not confirmed yet |
 * | `early` | A round that the origin lacks, and that only a later read can replace |
 * | `unsure` | One that could be replaced, if a second look at both chains agrees |
 * | `ripe` | One that is to be replaced |
 */
type State = 'none' | 'ahead' | 'early' | 'unsure' | 'ripe'

/** Tells a round that is false, or undone by a reorg, from one that another lane has merely seen first. */
export class Dispute {
  state: State = 'none'
  /** Since when the hub has shown a round that the origin lacks. */
  since: number | undefined
  readonly #origin: Origin
  readonly #feed: Feed
  readonly #wake: () => void
  /** When the round was first seen for which the last review allowed a correction. */
  #suspectAt: number | undefined

  constructor(origin: Origin, feed: Feed, wake: () => void) {
    this.#origin = origin
    this.#feed = feed
    this.#wake = wake
  }

  /** @param shownAt When the hub's round was first seen. */
  see(question: Question, standing: Standing, shownAt: number): void {
    const isAgain = this.#suspectAt === shownAt
    this.#suspectAt = standing === 'correction' ? shownAt : undefined
    if (standing !== 'correction' && standing !== 'late' && standing !== 'history') this.state = 'none'
    else if (this.#isMerelyAhead(question)) this.state = 'ahead'
    else if (standing !== 'correction') this.state = 'early'
    else this.state = this.#origin.isCurrent(shownAt, this.#wake) && isAgain ? 'ripe' : 'unsure'
    if (this.state === 'unsure' && !isAgain) this.#wake()

    if (this.state === 'none' || this.state === 'ahead') this.end()
    else {
      this.since ??= now()
      this.#feed.rereaders.add(this)
    }
  }

  /** Asks the origin for no later read. */
  end(): void {
    this.since = undefined
    this.#feed.rereaders.delete(this)
  }

  /** The hub's rule alone would take a true round back, if its `updatedAt` were earlier than its block. */
  #isMerelyAhead({ shown, newest }: Question): boolean {
    const reached = toRound(this.#feed.seen)?.roundId ?? 0n
    return !!shown && shown.roundId > newest.round.roundId && shown.roundId <= reached
  }
}
