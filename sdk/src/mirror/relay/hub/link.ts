import type { Hub } from '../../hub/record.js'
import type { Path } from '../delivery.js'
import { now } from '../fault.js'
import { Loop } from '../pacer.js'
import { Parts } from '../parts.js'
import { latestRoundData } from '../rounds.js'
import { type HubRoute, Lane, lookEvery } from './lane.js'
import { entriesOf } from './load.js'
import { Outbox } from './outbox.js'
import { Track } from './track.js'

/** Milliseconds for which a price waits for the rounds that were skipped before it. After that they follow alone. */
const WAIT_FOR_SKIPPED = 1000

/**
 * Does one lane's part for one hub. It reads all the feeds in one request, and has the hub review the rounds that may be
 * due in a second, so the hub's own rules decide what is sent.
 */
export class HubLink {
  readonly route: HubRoute
  readonly #tracks: Parts<Track>
  readonly #outbox: Outbox
  readonly #loop: Loop
  #recheckAt = 0

  constructor(route: Path & { hub: Hub }) {
    const lane = new Lane(route, route.hub)
    this.route = { ...route, lane }
    this.#tracks = new Parts(route)
    this.#outbox = new Outbox(this.route, this.#wake)
    const report = (error: unknown): void => route.log.error(error, { hub: this.route.hub })
    this.#loop = new Loop(route.pacer, () => this.#look(), report)
    lane.fault = this.#loop.fault
  }

  get tracks(): Track[] {
    return this.#tracks.all
  }

  /** Serves the feeds of this record from now on. Those that it has already go on undisturbed. */
  serve(hub: Hub): void {
    this.route.hub = hub
    for (const feed of hub.feeds) {
      const key = JSON.stringify([feed.feedProxy, feed.feed, feed.decimals, feed.history]).toLowerCase()
      this.#tracks.keep(key, ({ pacer }) => new Track(this.route, feed, pacer, this.#wake)).record = feed
    }
    this.#tracks.sweep()
  }

  readonly #wake = (): void => this.#loop.wake()

  async #look(): Promise<number> {
    const [{ destination, lane, settings, log }, { tracks }] = [this.route, this]
    if (destination.chain.providers.length === 0) return Math.min(settings.pollInterval, 20)
    const { queries, quorum } = lane
    const values = await destination.read([
      ...queries,
      ...tracks.map(({ record }) => latestRoundData(record.feedProxy)),
    ])
    const isHeard = lane.see(values.splice(0, queries.length))
    for (const [i, track] of tracks.entries()) track.see(values[i])
    if (lane.obstacle) log.error(lane.obstacle, { hub: this.route.hub })

    // A lane that comes back has no votes.
    if (!isHeard || lane.quorum !== quorum) this.#recheckAt = 0
    const askedAt = isHeard ? await this.#review(tracks) : undefined
    if (askedAt === undefined) for (const track of tracks) [track.load, track.isStale] = [undefined, true]
    await this.#outbox.pack(this.tracks, askedAt ?? 0)
    if (askedAt === undefined && !lane.obstacle) return Math.min(settings.pollInterval, 100)
    const waits = tracks.flatMap((track) => (track.isCarried ? [] : this.#outbox.readyAt(track) - now()))
    return Math.min(lookEvery(settings), ...waits)
  }

  /** Works out each feed's load. Resolves to when it began, or to undefined if the lane has just gone. */
  async #review(tracks: Track[]): Promise<number | undefined> {
    const { lane, settings, pacer } = this.route
    const isFull = now() >= this.#recheckAt
    const open = tracks.filter((track) => isFull || track.isOpen)
    const earlier = new Set(open.map(({ skipped }) => skipped.reading))
    for (const track of open) track.prepare()
    const readings = open.flatMap(({ skipped: { reading } }) => (reading && !earlier.has(reading) ? [reading] : []))
    if (readings.length > 0) await pacer.wait(WAIT_FOR_SKIPPED, (end) => void Promise.all(readings).then(end))

    const began = now()
    const asked = open.flatMap((track) => {
      const question = track.question()
      return question ? [{ track, question, deliveries: track.deliveries }] : []
    })
    try {
      const reviews = await lane.review(asked.flatMap(({ question }) => entriesOf(question)))
      if (!reviews) return undefined
      for (const { track, question, deliveries } of asked) {
        const own = reviews.splice(0, entriesOf(question).length)
        // An answer from before the last transaction would have that sent again.
        if (deliveries === track.deliveries) track.answer(question, own)
      }
    } catch (error) {
      for (const { track } of asked) track.isStale = true
      throw error
    }
    if (isFull) this.#recheckAt = began + settings.recheckInterval
    return began
  }
}
