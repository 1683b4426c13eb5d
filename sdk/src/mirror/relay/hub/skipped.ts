import { fullId, phaseOf, type Round } from '../../../feeds/rounds.js'
import { max } from '../../../values/integers.js'
import type { Feed } from '../origin/feed.js'
import type { Origin } from '../origin/origin.js'
import { getRoundData, toRound } from '../rounds.js'

/** How many rounds before the newest go with it. */
const DEPTH = 4n

/** The last few rounds before a feed's newest. Two lanes that each brought only their newest might never agree. */
export class Skipped {
  /** Set while some are being read. It never rejects. */
  reading: Promise<void> | undefined
  readonly #origin: Origin
  readonly #feed: Feed
  /** Undefined for an id that the origin lacks. */
  #known = new Map<bigint, Round | undefined>()
  /** The lowest round of the present phase that was seen to be the latest. */
  #first = 0n

  constructor(origin: Origin, feed: Feed) {
    this.#origin = origin
    this.#feed = feed
  }

  /** Notes a confirmed latest round. */
  see(round: Round, reorged: boolean): void {
    const { roundId } = round
    if (reorged || phaseOf(roundId) !== phaseOf(this.#first) || roundId < this.#first) this.#first = roundId
    if (reorged) this.#known = new Map()
    for (const id of this.#known.keys()) if (id > roundId || id < roundId - DEPTH) this.#known.delete(id)
    this.#known.set(roundId, round)
  }

  /** Those that the hub may lack, oldest first, as far as they have been read. */
  before(newest: Round, shown: Round | undefined): Round[] {
    return idsBefore(newest, shown).flatMap((id) => this.#known.get(id) ?? [])
  }

  /** Whether a round is known to have been the latest once. A new aggregator has often run before the switch. */
  wasLatest({ roundId }: Round, shown: Round | undefined): boolean {
    const followsShown = !!shown && phaseOf(shown.roundId) === phaseOf(roundId) && shown.roundId < roundId
    return followsShown || phaseOf(roundId) <= 1 || roundId >= this.#first
  }

  /** Reads those that it lacks, and calls `onRead` if there were any. */
  read(newest: Round, shown: Round | undefined, onRead: () => void, onError: (error: unknown) => void): void {
    const ids = idsBefore(newest, shown).filter((id) => !this.#known.has(id))
    if (ids.length === 0 || this.reading) return
    const known = this.#known
    this.reading = this.#origin
      .recall(ids.map((id) => getRoundData(this.#feed.address, id)))
      .then((values) => {
        // After a reorg, these go into a map that is no longer used.
        for (const [i, id] of ids.entries()) {
          const round = toRound(values[i])
          known.set(id, round?.roundId === id ? round : undefined)
        }
        onRead()
      }, onError)
      .finally(() => {
        this.reading = undefined
      })
  }
}

/** A shown round that is not below the newest is about to be corrected, and so is no floor. */
function idsBefore({ roundId }: Round, shown: Round | undefined): bigint[] {
  const passed = shown && shown.roundId < roundId ? shown.roundId : 0n
  const floor = max(max(roundId - DEPTH - 1n, passed), fullId(phaseOf(roundId), 0n))
  return Array.from({ length: Math.max(Number(roundId - floor) - 1, 0) }, (_, i) => floor + 1n + BigInt(i))
}
