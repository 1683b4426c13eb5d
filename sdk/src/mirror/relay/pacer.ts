import { Fault, now } from './fault.js'

/** A longer back-off would keep a price stale for blocks after its path is sound again. */
const [FIRST_BACKOFF, MAX_BACKOFF] = [125, 1000]
const LONGEST_TIMER = 2 ** 31 - 1

/** Doubles with each failure in a row. The jitter keeps many feeds from trying again all at once. */
export function backOff(failures: number, most = MAX_BACKOFF): number {
  return Math.min(FIRST_BACKOFF * 2 ** (failures - 1), most) * (0.75 + Math.random() / 4)
}

/** Times the waits of one part of a relay, and ends them all when that part stops. */
export class Pacer {
  stopped = false
  readonly #listeners = new Set<() => void>()
  /** Shared by all the parts. */
  readonly #tasks: Set<Promise<void>>
  readonly #leave: (() => void) | undefined

  constructor(parent?: Pacer) {
    this.#tasks = parent ? parent.#tasks : new Set()
    this.#leave = parent?.onStop(() => this.end())
  }

  /** Returns a function that removes the listener. */
  onStop(listener: () => void): () => void {
    if (this.stopped) queueMicrotask(listener)
    else this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  /** @param onWaiting Is given a function that ends the wait early. */
  wait(milliseconds: number, onWaiting?: (end: () => void) => void): Promise<void> {
    return new Promise((resolve) => {
      const end = (): void => {
        clearTimeout(timer)
        leave()
        resolve()
      }
      const timer = setTimeout(end, Math.min(Math.max(milliseconds, 0), LONGEST_TIMER))
      const leave = this.onStop(end)
      onWaiting?.(end)
    })
  }

  /** Has `stop` wait for a task, which must handle its own failure. */
  track(task: Promise<void>): void {
    this.#tasks.add(task)
    void task.finally(() => this.#tasks.delete(task))
  }

  /** Stops this part, and those under it. */
  end(): void {
    this.stopped = true
    this.#leave?.()
    for (const listener of [...this.#listeners]) listener()
    this.#listeners.clear()
  }

  /** `end` for the whole relay, which resolves once every task has ended. */
  async stop(): Promise<void> {
    this.end()
    while (this.#tasks.size > 0) await Promise.all(this.#tasks)
  }
}

/** Repeats a step until its pacer stops. The step resolves to the milliseconds to wait, and a failure backs off. */
export class Loop {
  readonly fault = new Fault()
  #woken = false
  #endWait: (() => void) | undefined

  constructor(pacer: Pacer, step: () => Promise<number>, onError: (error: unknown) => void) {
    pacer.track(this.#run(pacer, step, onError))
  }

  /** Has a step begin as soon as none is under way. It does not cut a back-off short. */
  wake(): void {
    this.#woken = true
    this.#endWait?.()
  }

  async #run(pacer: Pacer, step: () => Promise<number>, onError: (error: unknown) => void): Promise<void> {
    // Its owner is still being constructed.
    await pacer.wait(0)
    while (!pacer.stopped) {
      const began = now()
      this.#woken = false
      try {
        const rest = await step()
        this.fault.clear()
        await pacer.wait(this.#woken ? 0 : rest, (end) => {
          this.#endWait = end
        })
      } catch (error) {
        this.fault.note(error, began)
        if (!pacer.stopped) onError(error)
        await pacer.wait(backOff(this.fault.count))
      }
    }
  }
}
