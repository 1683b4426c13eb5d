import { now } from '../fault.js'

const MOST = 64

/** When each round that does not show yet was first due. A busy feed that trails by a round has not waited for long. */
export class Backlog {
  #rounds: { roundId: bigint; at: number }[] = []
  /** Whether this lane has voted for one of them, and since when it has owed another vote. */
  #hasVoted = false
  #owedSince: number | undefined

  /** Since when the oldest has waited. */
  get since(): number | undefined {
    return this.#rounds[0]?.at
  }

  add(roundId: bigint): void {
    if (this.#rounds.at(-1)?.roundId === roundId) return
    if (this.#rounds.push({ roundId, at: now() }) > MOST) this.#rounds.splice(1, 1)
  }

  /** Notes whether this lane's vote for the newest stands. */
  see(isBrought: boolean): void {
    this.#hasVoted ||= isBrought && this.#rounds.length > 0
    this.#owedSince = isBrought ? undefined : (this.#owedSince ?? now())
  }

  /** Whether they wait for other lanes. @param patience Milliseconds that this lane's next vote may take. */
  awaitsOthers(patience: number): boolean {
    return this.#hasVoted && now() - (this.#owedSince ?? now()) <= patience
  }

  /** Forgets those up to an id, or all. */
  clear(upTo?: bigint): void {
    this.#rounds = upTo === undefined ? [] : this.#rounds.filter(({ roundId }) => roundId > upTo)
    if (this.#rounds.length === 0) [this.#hasVoted, this.#owedSince] = [false, undefined]
  }
}
