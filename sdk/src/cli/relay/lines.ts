import { roundCells } from '../../mirror/format.js'
import type { RelayParameters } from '../../mirror/relay/settings.js'
import { describe } from '../failure.js'
import type { Log } from '../monitor/log.js'
import type { Names } from './names.js'

/** A line for each round and each failure. */
export function linesTo(log: Log, names: Names): Pick<RelayParameters, 'onRound' | 'onError'> {
  return {
    onRound({ mirror, round, kind }) {
      const name = names.of(mirror)
      log(kind, { name, round }, name, ...roundCells(round, mirror.decimals))
    },
    onError(cause, mirror) {
      const [name, error] = [mirror && names.of(mirror), describe(cause)]
      log('error', { name, error }, name, error.message)
    },
  }
}

/** Holds lines back until `release`, so that whoever starts the relay can count on the first being `started`. */
export function held(log: Log): { log: Log; release(): void } {
  let waiting: Parameters<Log>[] | undefined = []
  return {
    log: (...line) => void (waiting ? waiting.push(line) : log(...line)),
    release() {
      for (const line of waiting ?? []) log(...line)
      waiting = undefined
    },
  }
}
