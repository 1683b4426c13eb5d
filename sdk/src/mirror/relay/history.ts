import { createQueue } from '../../actions/queue.js'
import type { Round } from '../../feeds/rounds.js'
import { type Path, retryAfter } from './delivery.js'
import { RelayError } from './errors.js'
import { Fault, now } from './fault.js'
import { type Ends, findGaps, type Gap, type Span } from './gaps.js'
import type { Feed } from './origin/feed.js'
import { backOff } from './pacer.js'
import type { Read } from './providers/gather.js'

/** Where one feed's earlier rounds are kept: in a mirror, or in a hub's feed. */
export type Archive = {
  addresses: Ends['mirror']
  /** The most missed rounds to add. */
  limit(): number
  /** Deals gaps, which come newest first, into transactions. */
  split(gaps: Gap[]): Gap[][]
  /** Resolves to whether these are done with. If not, it is called again. */
  fill(gaps: Gap[], foundAt: number): Promise<boolean>
  report(error: unknown): void
}

const AT_ONCE = 8

/** History can wait, so it asks a provider in trouble less often than a fresh price does. */
const MAX_BACKOFF = 5000

/**
 * Fills and corrects one feed's earlier rounds, after its fresh price. Each read and each round is tried until it
 * works, so an error loses no progress. It stores nothing: after a restart it finds the same gaps again.
 */
export class History {
  readonly fault = new Fault()
  /** Rounds that are known to be missing or wrong. */
  missing = 0
  readonly #route: Path
  readonly #archive: Archive
  readonly #feed: Feed
  /** What has been passed over lately, and from where to check everything. */
  #recent: Span | undefined
  #whole: Span | undefined
  /** For a copy that had no round: the place just before the first that was due, where its history is to begin. */
  #start: Round | undefined
  #running = false

  constructor(route: Path, feed: Feed, archive: Archive) {
    this.#archive = archive
    this.#route = route
    this.#feed = feed
  }

  /** Whether there is nothing that it can do now. */
  get isIdle(): boolean {
    return !this.#running && !this.#next
  }

  /** Notes a round that is due while the destination has none. */
  begin(round: Round): void {
    this.#start ??= { ...round, roundId: round.roundId - 1n }
  }

  /** Notes a change of the destination's latest round. @param before Undefined at the first look. */
  moved(before: { round: Round | undefined } | undefined, top: Round): void {
    const floor = before?.round ?? this.#start
    if (floor && top.roundId > floor.roundId + 1n && this.#archive.limit() > 0) {
      this.#recent = { top, floor: this.#recent?.floor ?? floor }
    }
    // An earlier run may have been cut off, or a reorg may have taken more than this round.
    if (!before || top.roundId < (before.round?.roundId ?? 0n)) this.doubt(top)
  }

  /** Notes that any round from `top` down may be missing or wrong. */
  doubt(top: Round): void {
    this.#whole = { top }
  }

  /** Works on what was noted. */
  start(): void {
    if (!this.#running && !this.isIdle) this.#route.pacer.track(this.#run())
  }

  async #run(): Promise<void> {
    const [{ origin, destination, pacer, settings }, archive] = [this.#route, this.#archive]
    const patient =
      (read: Read): Read =>
      (queries) =>
        this.#persist(() => read(queries))
    const ends = { mirror: archive.addresses, origin: patient(origin.recall), destination: patient(destination.recall) }
    this.#running = true
    try {
      for (let span = this.#take(); span; span = this.#take()) {
        const limit = archive.limit()
        const { rounds, complete } = await findGaps(ends, span, limit)
        if (!complete && limit > 0 && limit === settings.backfill) {
          archive.report(new RelayError(`Over ${limit} rounds were missed. Older ones are skipped.`))
        }
        await this.#fill(rounds)
      }
    } catch (error) {
      if (!pacer.stopped) archive.report(error)
    }
    this.#running = false
  }

  /** A span waits until the origin shows its top. Providers that lag would have its gaps pass for rounds that never were. */
  get #next(): Span | undefined {
    const published = this.#feed.confirmed?.round?.roundId ?? 0n
    return [this.#recent, this.#whole].find((span) => span && span.top.roundId <= published)
  }

  #take(): Span | undefined {
    const span = this.#next
    if (span === this.#recent) this.#recent = undefined
    if (span === this.#whole) this.#whole = undefined
    return span
  }

  async #fill(rounds: Gap[]): Promise<void> {
    const [{ pacer }, archive, inTurn, foundAt] = [this.#route, this.#archive, createQueue(AT_ONCE), now()]
    this.missing = rounds.length
    const filling = archive.split(rounds).map((gaps) =>
      inTurn(async () => {
        while (!(await this.#persist(() => archive.fill(gaps, foundAt)))) await pacer.wait(backOff(2))
        this.missing -= gaps.length
      }),
    )
    for (const result of await Promise.allSettled(filling)) if (result.status === 'rejected') throw result.reason
  }

  /** Rejects only when the relay stops. */
  async #persist<result>(task: () => Promise<result>): Promise<result> {
    const { pacer } = this.#route
    for (let failures = 1; !pacer.stopped; failures++) {
      const began = now()
      try {
        const result = await task()
        this.fault.clear()
        return result
      } catch (error) {
        this.fault.note(error, began)
        this.#archive.report(error)
        await pacer.wait(Math.max(backOff(failures, MAX_BACKOFF), retryAfter(error, failures)))
      }
    }
    throw new RelayError('The relay has stopped.')
  }
}
