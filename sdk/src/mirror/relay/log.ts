import { briefly } from '../../errors/briefly.js'
import type { RelayedMirror } from '../record.js'
import { NoAnswerError } from './errors.js'
import { now } from './fault.js'
import type { Pacer } from './pacer.js'
import type { RelayedRound, RelayParameters } from './settings.js'

const REPEAT_AFTER = 30_000

/** Calls the user's listeners, whose own failures must not stop a relay. */
export class Log {
  readonly #listeners: Pick<RelayParameters, 'onRound' | 'onError'>
  readonly #pacer: Pacer
  /** When each recent message was passed on, oldest first. */
  readonly #said = new Map<string, number>()

  constructor({ onRound, onError }: RelayParameters, pacer: Pacer) {
    this.#listeners = { onRound, onError }
    this.#pacer = pacer
  }

  round(event: RelayedRound): void {
    try {
      this.#listeners.onRound?.(event)
    } catch (error) {
      this.always(error, event.mirror)
    }
  }

  /** Leaves out what was said a moment ago. */
  readonly error = (error: unknown, mirror?: RelayedMirror): void => {
    if (error instanceof NoAnswerError) return
    for (const [message, at] of this.#said) {
      if (now() - at < REPEAT_AFTER) break
      this.#said.delete(message)
    }
    const message = `${mirror?.destinationChainId} ${mirror?.feedProxy} ${briefly(error)}`
    if (this.#said.has(message)) return
    this.#said.set(message, now())
    this.always(error, mirror)
  }

  always(error: unknown, mirror?: RelayedMirror): void {
    try {
      if (!this.#pacer.stopped) this.#listeners.onError?.(error, mirror)
    } catch {
      // There is nobody left to tell.
    }
  }
}
