import type { ProblemSnapshot } from './snapshot.js'

/** A problem began, or ended. `time` is in milliseconds. */
export type Change = { event: 'problem' | 'resolved'; problem: ProblemSnapshot; time: number }

export type Patience = {
  /** How long a problem must stay away before it counts as ended. */
  first: number
  /** That time grows fourfold whenever the problem comes back, up to this. */
  most: number
}

type Seen = { problem: ProblemSnapshot; open: boolean; lastSeen: number; patience: number }

/** A problem that has stayed away for this long starts afresh. */
const MEMORY = 3_600_000

/** Turns lists of the current problems into beginnings and ends. With patience, one that flaps soon counts as lasting. */
export class Changes {
  readonly #patience: Patience
  readonly #seen = new Map<string, Seen>()

  constructor(patience: Patience = { first: 0, most: 0 }) {
    this.#patience = patience
  }

  next(problems: readonly ProblemSnapshot[], time: number): Change[] {
    const current = new Map(problems.map((problem) => [`${problem.code} ${problem.subject}`, problem]))
    const changes: Change[] = []
    for (const [key, problem] of current) {
      const seen = this.#seen.get(key)
      // A warning that turns into a failure is news. The reverse is not, or the two could alternate for ever.
      if (seen?.open && (problem.warning || !seen.problem.warning)) {
        seen.lastSeen = time
        continue
      }
      const patience = seen ? Math.min(seen.patience * (seen.open ? 1 : 4), this.#patience.most) : this.#patience.first
      this.#seen.set(key, { problem, open: true, lastSeen: time, patience })
      changes.push({ event: 'problem', problem, time })
    }
    for (const [key, seen] of this.#seen) {
      const away = time - seen.lastSeen
      if (current.has(key) || away < seen.patience) continue
      if (seen.open) changes.push({ event: 'resolved', problem: seen.problem, time })
      seen.open = false
      if (away > MEMORY) this.#seen.delete(key)
    }
    return changes
  }
}
