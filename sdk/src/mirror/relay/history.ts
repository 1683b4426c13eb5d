import { createQueue } from '../../actions/queue.js'
import type { Round } from '../../feeds/rounds.js'
import { deliver, type Route, retryAfter } from './delivery.js'
import { RelayError } from './errors.js'
import { Fault, now } from './fault.js'
import { findGaps, type Gaps, type Span } from './gaps.js'
import type { Feed } from './origin/feed.js'
import { backOff } from './pacer.js'
import type { Read } from './providers/gather.js'

const ROUNDS_AT_ONCE = 8

/** History can wait, so it asks a provider in trouble less often than a fresh price does. */
const MAX_BACKOFF = 5000

/**
 * Fills and corrects one mirror's earlier rounds, after its fresh price. Each read and each round is tried until it
 * works, so an error loses no progress. It stores nothing: after a restart it finds the same gaps again.
 */
export class History {
  readonly fault = new Fault()
  /** Rounds that are known to be missing or wrong. */
  missing = 0
  readonly #route: Route
  readonly #feed: Feed
  /** What has been passed over lately, and from where to check everything. */
  #recent: Span | undefined
  #whole: Span | undefined
  #running = false

  constructor(route: Route, feed: Feed) {
    this.#route = route
    this.#feed = feed
  }

  /** Whether there is nothing that it can do now. */
  get isIdle(): boolean {
    return !this.#running && !this.#next
  }

  /** Notes that the latest round has gone from `floor` to `top`. */
  passed(floor: Round, top: Round): void {
    if (top.roundId > floor.roundId + 1n && this.#limit > 0) this.#recent = { top, floor: this.#recent?.floor ?? floor }
  }

  /** Notes that any round from `top` down may be missing or wrong. */
  doubt(top: Round): void {
    this.#whole = { top }
  }

  /** Works on what was noted. */
  start(): void {
    if (!this.#running && !this.isIdle) this.#route.pacer.track(this.#run())
  }

  /** A filter is there to leave rounds out. */
  get #limit(): number {
    return this.#route.mirror.filter ? 0 : this.#route.settings.backfill
  }

  async #run(): Promise<void> {
    const { mirror, origin, destination, pacer, log } = this.#route
    const patient =
      (read: Read): Read =>
      (queries) =>
        this.#persist(() => read(queries))
    const ends = { mirror, origin: patient(origin.recall), destination: patient(destination.recall) }
    this.#running = true
    try {
      for (let span = this.#take(); span; span = this.#take()) {
        const { rounds, complete } = await findGaps(ends, span, this.#limit)
        if (!complete && this.#limit > 0) {
          log.error(new RelayError(`Over ${this.#limit} rounds were missed. Older ones are skipped.`), mirror)
        }
        await this.#fill(rounds)
      }
    } catch (error) {
      if (!pacer.stopped) log.error(error, mirror)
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

  async #fill(rounds: Gaps['rounds']): Promise<void> {
    const [route, inTurn] = [this.#route, createQueue(ROUNDS_AT_ONCE)]
    const job = { isWanted: () => !route.pacer.stopped, isReady: () => true }
    this.missing = rounds.length
    const filling = rounds.map((wanted) =>
      inTurn(async () => {
        while (!(await this.#persist(() => deliver(route, { ...wanted, ...job }, () => {}))))
          await route.pacer.wait(backOff(2))
        this.missing--
      }),
    )
    for (const result of await Promise.allSettled(filling)) if (result.status === 'rejected') throw result.reason
  }

  /** Rejects only when the relay stops. */
  async #persist<result>(task: () => Promise<result>): Promise<result> {
    const { pacer, log, mirror } = this.#route
    for (let failures = 1; !pacer.stopped; failures++) {
      const began = now()
      try {
        const result = await task()
        this.fault.clear()
        return result
      } catch (error) {
        this.fault.note(error, began)
        log.error(error, mirror)
        await pacer.wait(Math.max(backOff(failures, MAX_BACKOFF), retryAfter(error, failures)))
      }
    }
    throw new RelayError('The relay has stopped.')
  }
}
