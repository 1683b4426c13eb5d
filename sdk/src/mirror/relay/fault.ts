/** Milliseconds on a clock that nobody sets. */
export function now(): number {
  return performance.now()
}

/** Milliseconds after which a fault counts as a problem. */
export const LASTING = 5000

/** A run of failures of one thing. */
export class Fault {
  error: unknown
  /** How many in a row. */
  count = 0
  #since = 0

  /** @param since When the attempt that failed began. */
  note(error: unknown, since = now()): void {
    if (this.count++ === 0) this.#since = since
    this.error = error
  }

  clear(): void {
    this.count = 0
    this.error = undefined
  }

  lasted(milliseconds = LASTING): boolean {
    return this.count > 0 && now() - this.#since >= milliseconds
  }
}
