import { createHash } from 'node:crypto'
import { InvalidInputError } from '../../errors/base.js'
import { uint } from '../../values/integers.js'

/** Each of the four is a chance from 0 to 1, met once as a log goes to its subscriber and once as a callback goes out. */
export type Faults = {
  /** The same seed and the same deliveries give the same faults. 0 by default. */
  seed?: number
  /** The delivery is lost. */
  drop?: number
  /** It comes a second time, up to 8 deliveries later. */
  repeat?: number
  /** It stalls for up to `maxDelay`, and so do those behind it. */
  delay?: number
  /** Up to 8 later deliveries overtake it. */
  reorder?: number
  /** Milliseconds, 1,000 by default. It is also how long a delivery waits for another to overtake it. */
  maxDelay?: number
}

export type FaultCounts = Record<(typeof KINDS)[number], number>

type Send = () => void

/** The logs from one chain, or the callbacks to one. Each draws its own faults, so that none depends on the timing. */
type Lane = {
  count: number
  lastAt: number
  /** Deliveries that wait for `overtakers` more to pass. */
  held: { send: Send; overtakers: number }[]
  /** Deliveries in their final order, each of which leaves no sooner than `at`. */
  line: { send: Send; at: number }[]
}

const KINDS = ['drop', 'repeat', 'delay', 'reorder'] as const
const MAX_OVERTAKERS = 8

/** Stands between the node and its outboxes. */
export class FaultInjector {
  readonly counts: FaultCounts = { drop: 0, repeat: 0, delay: 0, reorder: 0 }
  readonly #lanes = new Map<string, Lane>()
  #faults: Required<Faults> = { seed: 0, drop: 0, repeat: 0, delay: 0, reorder: 0, maxDelay: 0 }

  set({ seed = 0, drop = 0, repeat = 0, delay = 0, reorder = 0, maxDelay = 1000, ...rest }: Faults = {}): void {
    const faults = { seed, drop, repeat, delay, reorder, maxDelay }
    const [unknown] = Object.keys(rest)
    if (unknown) throw new InvalidInputError('each fault', unknown, `one of ${Object.keys(faults).join(', ')}`)
    uint('faults.seed', seed)
    uint('faults.maxDelay', maxDelay, 31)
    for (const kind of KINDS) {
      const chance = faults[kind]
      if (typeof chance !== 'number' || !(chance >= 0 && chance <= 1)) {
        throw new InvalidInputError(`faults.${kind}`, chance, 'a chance from 0 to 1')
      }
    }
    this.#faults = faults
    for (const lane of this.#lanes.values()) lane.count = 0
  }

  pass(name: string, send: Send): void {
    const lane = this.#lanes.get(name) ?? { count: 0, lastAt: 0, held: [], line: [] }
    this.#lanes.set(name, lane)
    const index = lane.count++
    const draw = (what: string): number =>
      createHash('sha256').update(`${this.#faults.seed} ${name} ${index} ${what}`).digest().readUInt32BE() / 2 ** 32
    const strikes = (kind: keyof FaultCounts): boolean => {
      const struck = this.#faults[kind] > 0 && draw(kind) < this.#faults[kind]
      if (struck) this.counts[kind]++
      return struck
    }
    const hold = (why: string): void => void lane.held.push({ send, overtakers: Math.ceil(draw(why) * MAX_OVERTAKERS) })

    if (strikes('drop')) return
    lane.lastAt = Date.now()
    const at = strikes('delay') ? Date.now() + draw('how long') * this.#faults.maxDelay : 0
    // Kept apart from the delivery, which may go later or be held: the lane stalls here either way.
    if (at) lane.line.push({ send: () => {}, at })
    if (strikes('reorder')) hold('how late')
    else {
      lane.line.push({ send, at: 0 })
      for (const held of lane.held) held.overtakers--
      this.#release(lane, ({ overtakers }) => overtakers <= 0)
    }
    if (strikes('repeat')) hold('how much later')
  }

  /** Sends what is due by now. */
  tick(): void {
    for (const lane of this.#lanes.values()) {
      if (Date.now() >= lane.lastAt + this.#faults.maxDelay) this.#release(lane, () => true)
      const stalled = lane.line.findIndex(({ at }) => at > Date.now())
      for (const { send } of lane.line.splice(0, stalled === -1 ? lane.line.length : stalled)) send()
    }
  }

  /**
   * Ends the waiting of one kind of delivery, and says whether there was any. Stalls go before holds and logs before
   * callbacks, since what comes of each may still overtake something that is held.
   */
  flush(): boolean {
    const lanes = [...this.#lanes].sort(([a], [b]) => b.localeCompare(a)).map(([, lane]) => lane)
    const lane = lanes.find(({ line }) => line.length > 0) ?? lanes.find(({ held }) => held.length > 0)
    if (!lane) return false
    if (lane.line.length === 0) this.#release(lane, () => true)
    for (const { send } of lane.line.splice(0)) send()
    return true
  }

  #release(lane: Lane, isFree: (held: Lane['held'][number]) => boolean): void {
    lane.line.push(...lane.held.filter(isFree).map(({ send }) => ({ send, at: 0 })))
    lane.held = lane.held.filter((held) => !isFree(held))
  }
}
