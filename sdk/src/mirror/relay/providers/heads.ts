import { now } from '../fault.js'

/** A block's number, and its time in seconds since the Unix epoch. */
export type Head = { number: bigint; time: bigint }

/** Fewer gaps than this say little about a chain's pace. */
export const ENOUGH_GAPS = 4
const MOST_GAPS = 64

/** The newest blocks that one provider has shown. */
export class Heads {
  latest: Head | undefined
  /** When it was last asked, and when its head last had a new time. */
  seenAt = Number.NEGATIVE_INFINITY
  movedAt = 0
  /** Seconds between its recent blocks. */
  readonly #gaps: number[] = []

  see(head: Head): void {
    const { latest } = this
    if (head.time !== latest?.time) this.movedAt = now()
    // The last leap was false, or is undone.
    if (latest && head.time < latest.time) this.#gaps.pop()
    if (latest && head.time > latest.time) {
      this.#gaps.push(Number(head.time - latest.time) / Math.max(Number(head.number - latest.number), 1))
      if (this.#gaps.length > MOST_GAPS) this.#gaps.shift()
    }
    this.latest = head
    this.seenAt = now()
  }

  /** Takes the pace from the times of some blocks in a row, oldest first, unless they came in a burst. */
  recall(times: bigint[]): void {
    const gaps = times.slice(1).map((time, i) => Number(time - (times[i] ?? time)))
    if (gaps.every((gap) => gap > 0)) this.#gaps.unshift(...gaps)
  }

  /** In seconds. A chain whose clock runs ahead of this machine's is judged by how long its head has stood still. */
  get age(): number | undefined {
    return this.latest && Math.max(Date.now() / 1000 - Number(this.latest.time), (now() - this.movedAt) / 1000)
  }

  /** The usual and the longest seconds between two blocks, once it has seen some. */
  get pace(): { usual: number; longest: number } | undefined {
    const gaps = this.#gaps.toSorted((a, b) => a - b)
    const [usual, longest] = [gaps[gaps.length >> 1], gaps.at(-1)]
    return usual && longest && gaps.length >= ENOUGH_GAPS ? { usual, longest } : undefined
  }
}
