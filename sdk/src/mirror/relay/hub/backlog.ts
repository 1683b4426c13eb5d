import { now } from '../fault.js'

const MOST = 64

/** When each round that does not show yet was first due. A busy feed that trails by a round has not waited for long. */
export class Backlog {
  #rounds: { roundId: bigint; at: number }[] = []

  /** Since when the oldest has waited. */
  get since(): number | undefined {
    return this.#rounds[0]?.at
  }

  add(roundId: bigint): void {
    if (this.#rounds.at(-1)?.roundId === roundId) return
    if (this.#rounds.push({ roundId, at: now() }) > MOST) this.#rounds.splice(1, 1)
  }

  /** Forgets those up to an id, or all. */
  clear(upTo?: bigint): void {
    this.#rounds = upTo === undefined ? [] : this.#rounds.filter(({ roundId }) => roundId > upTo)
  }
}
