import type { Context } from './context.js'
import { Pacer } from './pacer.js'

/** A relay's parts, by key. Each has a pacer of its own, so that it can be ended when nothing needs it any more. */
export class Parts<part> {
  readonly #context: Context
  readonly #parts = new Map<string, { part: part; pacer: Pacer }>()
  #kept = new Set<string>()

  constructor(context: Context) {
    this.#context = context
  }

  get all(): part[] {
    return [...this.#parts.values()].map(({ part }) => part)
  }

  keep(key: string, create: (context: Context) => part): part {
    this.#kept.add(key)
    const known = this.#parts.get(key)
    if (known) return known.part
    const pacer = new Pacer(this.#context.pacer)
    const part = create({ ...this.#context, pacer })
    this.#parts.set(key, { part, pacer })
    return part
  }

  /** Ends those that have not been kept since the last sweep. */
  sweep(): void {
    for (const [key, { pacer }] of this.#parts) {
      if (this.#kept.has(key)) continue
      pacer.end()
      this.#parts.delete(key)
    }
    this.#kept = new Set()
  }
}
