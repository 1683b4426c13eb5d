import { retryAfter } from '../delivery.js'
import type { Call } from '../destination/wallet.js'
import { NotStoredError } from '../errors.js'
import { now } from '../fault.js'
import { backOff } from '../pacer.js'
import { isSame } from '../rounds.js'
import { checkOff, dearestGas, type Errand, type Room, readRoom, toCall } from './batch.js'
import type { HubRoute } from './lane.js'
import type { Load } from './load.js'
import type { Track } from './track.js'

/** One transaction's worth of loads. The next with the same `key` takes its nonce, if it is still pending. */
type Parcel = { key: object; loads: Map<Track, Load>; state: 'wanted' | 'replaced' | 'dropped'; isMined?: boolean }

/** Milliseconds for which a batch may go although one of its feeds has a newer round. Else busy feeds could starve it. */
const FRESH_FOR = 3000

/** The longest pause, in milliseconds, between two tries to replace a false round. */
const CORRECT_EVERY = 15_000

/** Packs all that a hub's feeds have to send into as few transactions as it can. */
export class Outbox {
  readonly #route: HubRoute
  readonly #wake: () => void
  readonly #parcels = new Set<Parcel>()
  /** How often in a row the same load has been tried, and when it may be again. */
  readonly #tries = new WeakMap<Track, { id: string; count: number; againAt: number }>()

  constructor(route: HubRoute, wake: () => void) {
    this.#route = route
    this.#wake = wake
  }

  /** From when a feed's load may go. */
  readyAt(track: Track): number {
    const [{ load, dueSince = now() }, tried, { standby }] = [track, this.#tries.get(track), this.#route.settings]
    if (!load) return Number.POSITIVE_INFINITY
    return Math.max(tried?.id === load.id ? tried.againAt : 0, standby ? dueSince + standby : 0)
  }

  /** Brings the transactions in line with the loads. @param askedAt When those were worked out. */
  async pack(tracks: Track[], askedAt: number): Promise<void> {
    const isReady = (track: Track): boolean => this.readyAt(track) <= now()
    for (const track of tracks) if (!track.load && !track.isStale) this.#tries.delete(track)
    const wanted = (): Parcel[] => [...this.#parcels].filter(({ state }) => state === 'wanted')
    for (const parcel of wanted()) if (![...parcel.loads.keys()].some(isReady)) this.#drop(parcel)

    const taken = new Set(wanted().flatMap(({ loads }) => [...loads.keys()]))
    const loose = tracks.filter((track) => isReady(track) && !taken.has(track))
    const old = wanted().filter((parcel) => this.#isOutdated(parcel, loose.length > 0))
    if (loose.length + old.length === 0) return

    const began = now()
    const all = [...old.flatMap(({ loads }) => [...loads.keys()].filter(isReady)), ...loose]
    const loads = new Map(all.flatMap((track) => (track.load ? [[track, track.load] as const] : [])))
    try {
      const room = await readRoom(this.#route)
      const parcels = this.#deal(loads, old, room)
      const calls = await Promise.all(parcels.map((parcel) => toCall(this.#route, errandsOf(parcel), room)))
      // One has been mined meanwhile.
      if ([...loads].some(([track, load]) => track.load !== load)) return this.#wake()
      for (const parcel of old) {
        if (parcels.some(({ key }) => key === parcel.key)) parcel.state = 'replaced'
        else this.#drop(parcel)
      }
      for (const [i, parcel] of parcels.entries())
        this.#route.pacer.track(this.#send(parcel, calls[i] as Call, askedAt))
    } catch (error) {
      for (const [track, load] of loads) this.#failed(track, load, error, began)
    }
  }

  #drop(parcel: Parcel): void {
    parcel.state = 'dropped'
    this.#route.sender.wake()
  }

  /** A pending transaction is replaced only for a newer round, since that raises its fee. Any other is made anew freely. */
  #isOutdated({ key, loads, isMined }: Parcel, hasCompany: boolean): boolean {
    const all = [...loads]
    if (all.some(([track, load]) => (track.load ? track.load.id !== load.id : isUndone(track, load)))) return true
    return !this.#route.sender.holds(key) && !isMined && (hasCompany || all.some(([track]) => !track.load))
  }

  /** Each feed stays with the nonce that has its outdated round, and the others go wherever there is room. */
  #deal(loads: Map<Track, Load>, old: Parcel[], room: Room): Parcel[] {
    const toBin = (key: object) => ({ key, loads: new Map<Track, Load>(), state: 'wanted' as const, gas: 0n })
    const bins = old.map(({ key }) => toBin(key))
    for (const [track, load] of loads) {
      const gas = dearestGas(this.#route, load.errands)
      const own = bins[old.findIndex((parcel) => parcel.loads.has(track) && this.#route.sender.holds(parcel.key))]
      let bin = [...(own ? [own] : []), ...bins].find((one) => one.gas === 0n || one.gas + gas <= room.usual)
      if (!bin) {
        bin = toBin({})
        bins.push(bin)
      }
      bin.loads.set(track, load)
      bin.gas += gas
    }
    return bins.filter(({ gas }) => gas > 0n)
  }

  async #send(parcel: Parcel, call: Call, askedAt: number): Promise<void> {
    const [{ origin, sender, pacer }, { key }, loads, began] = [this.#route, parcel, [...parcel.loads], now()]
    const isCurrent = ([{ feed }, { newest }]: [Track, Load]): boolean =>
      isSame(feed.confirmed?.round, newest) && feed.doubt.count === 0
    const job = {
      ...{ call, key, updates: loads.length },
      since: Math.min(...loads.map(([track]) => track.dueSince ?? began)),
      isWanted: () => parcel.state === 'wanted' && !pacer.stopped,
      isVoid: () => parcel.state === 'dropped' && loads.some(([track, load]) => isUndone(track, load)),
      isReady: (since: number, wake: () => void) =>
        origin.isCurrent(since, wake) && (loads.every(isCurrent) || (askedAt >= since && now() - askedAt < FRESH_FOR)),
    }
    this.#parcels.add(parcel)
    for (const [track] of loads) track.isCarried = true
    let failure: unknown
    const outcome = await sender.send(job)
    parcel.isMined = outcome !== 'unsent'
    const sent = { outcome, isWanted: job.isWanted, isReplaced: () => parcel.state === 'replaced' }
    const isDone = await checkOff(this.#route, errandsOf(parcel), sent).catch((error) => {
      failure = error
    })
    this.#parcels.delete(parcel)
    for (const [track, load] of loads) {
      const isHeir = ({ loads, state }: Parcel): boolean => loads.has(track) && state === 'wanted'
      if (isDone !== false) track.sent(load)
      track.isCarried = [...this.#parcels].some((other) => other.loads.has(track))
      if ([...this.#parcels].some(isHeir)) continue
      // What was worked out before this transaction no longer holds.
      track.load = undefined
      track.isStale = true
      track.deliveries++
      if (failure && load.errands.some((errand) => !errand.isDone)) this.#failed(track, load, failure, began)
      else if (isDone === false) this.#pause(track, load, () => backOff(1) / 2, 0)
      // If the same is due again, each try would be paid for.
      else this.#pause(track, load, (count) => retryAfter(new NotStoredError(''), count))
    }
    this.#wake()
  }

  #failed(track: Track, load: Load, error: unknown, began: number): void {
    track.fault.note(error, began)
    this.#route.log.error(error, track.subject)
    this.#pause(track, load, (count) => retryAfter(error, count))
  }

  #pause(track: Track, { id, isCorrection }: Load, pause: (count: number) => number, weight = 1): void {
    const before = this.#tries.get(track)
    const count = (before?.id === id ? before.count : 0) + weight
    const againAt = now() + Math.min(pause(count), isCorrection ? CORRECT_EVERY : Number.POSITIVE_INFINITY)
    this.#tries.set(track, { id, count, againAt })
  }
}

function errandsOf({ loads }: Parcel): Errand[] {
  return [...loads.values()].flatMap(({ errands }) => errands)
}

/** Whether a reorg has removed or changed a load's round. */
function isUndone({ feed }: Track, { newest }: Load): boolean {
  const round = feed.confirmed?.round
  return (round?.roundId ?? 0n) <= newest.roundId && !isSame(round, newest)
}
