const [FIRST_BACKOFF, MAX_BACKOFF] = [250, 30_000]

/** Times a relay's waits, and ends them all when it stops. */
export class Pacer {
  stopped = false
  readonly #sleepers = new Set<() => void>()

  wait(milliseconds: number): Promise<void> {
    if (this.stopped) return Promise.resolve()
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer)
        this.#sleepers.delete(wake)
        resolve()
      }
      const timer = setTimeout(wake, milliseconds)
      this.#sleepers.add(wake)
    })
  }

  /** Doubles with each failure in a row. The jitter keeps many feeds from trying again all at once. */
  backOff(failures: number): Promise<void> {
    return this.wait(Math.min(FIRST_BACKOFF * 2 ** (failures - 1), MAX_BACKOFF) * (0.75 + Math.random() / 4))
  }

  stop(): void {
    this.stopped = true
    for (const wake of this.#sleepers) wake()
  }
}
