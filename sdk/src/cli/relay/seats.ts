import { setTimeout as sleep } from 'node:timers/promises'
import type { Address, Client } from 'viem'
import { readLanes } from '../../mirror/hub/changeLanes.js'
import type { Hub } from '../../mirror/hub/record.js'
import { keyOf } from './names.js'

/** `isLane` is undefined until a node has said. */
type Seat = { hub: Hub; clients: Client[]; isLane: boolean | undefined; asking?: Promise<void> | undefined }

/**
 * Which hubs have the key among their lanes, present or announced. The file does not say. A hub that once had it stays
 * among them, so that a removal is a problem and not a silence.
 */
export class Seats {
  readonly #key: Address
  readonly #patience: number
  readonly #seats = new Map<string, Seat>()
  /** Those that a roster was made with. */
  readonly #given = new Map<Seat, boolean | undefined>()

  /** @param patience Milliseconds for which a roster waits for a node. */
  constructor(key: Address, patience: number) {
    this.#key = key
    this.#patience = patience
  }

  /** Whether the last roster is outdated. */
  get hasNews(): boolean {
    return [...this.#given].some(([{ isLane }, given]) => (isLane === false) !== (given === false))
  }

  /** Begins a new roster. */
  reset(): void {
    this.#given.clear()
  }

  /** @param clients The destination's. */
  async isLane(hub: Hub, clients: Client[]): Promise<boolean | undefined> {
    const seat = this.#seats.get(keyOf(hub)) ?? { hub, clients, isLane: undefined }
    this.#seats.set(keyOf(hub), seat)
    if (seat.isLane === undefined) await Promise.race([this.#ask(seat), sleep(this.#patience, 0, { ref: false })])
    this.#given.set(seat, seat.isLane)
    return seat.isLane
  }

  /** Asks the other hubs again and again. */
  async follow(interval: number, signal: AbortSignal): Promise<void> {
    while (await sleep(interval, true, { signal }).catch(() => false)) {
      for (const seat of this.#given.keys()) if (!seat.isLane) void this.#ask(seat)
    }
  }

  #ask(seat: Seat): Promise<void> {
    const ask = async (client: Client): Promise<void> => {
      const { current, pending } = await readLanes(client, seat.hub.address)
      seat.isLane ||= [...current.lanes, ...(pending?.lanes ?? [])].includes(this.#key)
    }
    const done = (): void => {
      seat.asking = undefined
    }
    seat.asking ??= Promise.any(seat.clients.map(ask)).then(done, done)
    return seat.asking
  }
}
