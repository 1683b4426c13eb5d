import { formatEther } from 'viem'
import { roundCells } from '../../mirror/format.js'
import type { DispatchEvent } from '../../mirror/relay/hub/dispatchSettings.js'
import type { RelayParameters } from '../../mirror/relay/settings.js'
import { describe } from '../failure.js'
import type { Log } from '../monitor/log.js'
import type { Names } from './names.js'

/** A line for each round, each Hyperlane message and each failure. */
export function linesTo(
  log: Log,
  names: Names,
  { dispatch }: Pick<RelayParameters, 'dispatch'>,
): Pick<RelayParameters, 'onRound' | 'onHubRound' | 'onError' | 'dispatch'> {
  const onDispatch = ({ hub, feeds, fee }: DispatchEvent): void => {
    const [name, descriptions] = [names.of(hub), feeds.map(({ description }) => description)]
    log('dispatched', { name, feeds: descriptions, fee }, name, descriptions.join(', '), `fee ${formatEther(fee)}`)
  }
  return {
    dispatch: dispatch && { ...(dispatch !== true && dispatch), onDispatch },
    onRound({ mirror, round, kind }) {
      const name = names.of(mirror)
      log(kind, { name, round }, name, ...roundCells(round, mirror.decimals))
    },
    onHubRound({ hub, feed: { feedProxy, description, decimals }, round, kind }) {
      const name = names.of(hub)
      log(kind, { name, feedProxy, description, round }, name, description, ...roundCells(round, decimals))
    },
    onError(cause, mirror, about) {
      const [record, error] = [mirror ?? about?.hub, describe(cause)]
      const [name, feedProxy, description] = [
        record && names.of(record),
        about?.feed?.feedProxy,
        about?.feed?.description,
      ]
      log('error', { name, feedProxy, description, error }, name, description, error.message)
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
