import { briefly } from '../../errors/briefly.js'
import type { RelayedMirror } from '../record.js'
import { NoAnswerError } from './errors.js'
import { now } from './fault.js'
import type { Pacer } from './pacer.js'
import type { HubSubject, RelayedHubRound, RelayedRound, RelayParameters } from './settings.js'

const REPEAT_AFTER = 30_000

type Subject = RelayedMirror | HubSubject

/** Calls the user's listeners, whose own failures must not stop a relay. */
export class Log {
  readonly #listeners: Pick<RelayParameters, 'onRound' | 'onHubRound' | 'onError'>
  readonly #pacer: Pacer
  /** When each recent message was passed on, oldest first. */
  readonly #said = new Map<string, number>()

  constructor({ onRound, onHubRound, onError }: RelayParameters, pacer: Pacer) {
    this.#listeners = { onRound, onHubRound, onError }
    this.#pacer = pacer
  }

  round(event: RelayedRound): void {
    try {
      this.#listeners.onRound?.(event)
    } catch (error) {
      this.always(error, event.mirror)
    }
  }

  hubRound(event: RelayedHubRound): void {
    try {
      this.#listeners.onHubRound?.(event)
    } catch (error) {
      this.always(error, { hub: event.hub, feed: event.feed })
    }
  }

  /** Leaves out what was said a moment ago. */
  readonly error = (error: unknown, subject?: Subject): void => {
    if (error instanceof NoAnswerError) return
    for (const [message, at] of this.#said) {
      if (now() - at < REPEAT_AFTER) break
      this.#said.delete(message)
    }
    const message = `${subject && placeOf(subject)} ${briefly(error)}`
    if (this.#said.has(message)) return
    this.#said.set(message, now())
    this.always(error, subject)
  }

  always(error: unknown, subject?: Subject): void {
    if (this.#pacer.stopped) return
    try {
      if (subject && 'hub' in subject) this.#listeners.onError?.(error, undefined, subject)
      else this.#listeners.onError?.(error, subject)
    } catch {
      // There is nobody left to tell.
    }
  }
}

/** Names a contract on a destination, the same in every record of it. */
export function placeOf(subject: Subject): string {
  if (!('hub' in subject)) return `${subject.feedProxy} on chain ${subject.destinationChainId}`
  return `${subject.feed?.feedProxy ?? subject.hub.address} on chain ${subject.hub.destinationChainId}`
}
