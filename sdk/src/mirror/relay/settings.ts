import type { Address } from 'viem'
import { InvalidInputError } from '../../errors/base.js'
import type { Round } from '../../feeds/rounds.js'
import { CHAINS_OPTIONS, type ChainOverrides } from '../../values/chains.js'
import { type Integer, milliseconds, uint } from '../../values/integers.js'
import type { Hub, HubFeed } from '../hub/record.js'
import type { RelayedMirror } from '../record.js'
import {
  DISPATCH_OPTIONS,
  type DispatchOptions,
  type DispatchSettings,
  toDispatchSettings,
} from './hub/dispatchSettings.js'

/** `history` was overtaken, or missed while the relay was down, and `correction` was changed by a reorg. */
export type RelayedRound = { mirror: RelayedMirror; round: Round; kind: 'latest' | 'history' | 'correction' }

/** As for a mirror, but a `vote` changed nothing that shows: it waits for a quorum, or another lane came first. */
export type RelayedHubRound = {
  hub: Hub
  feed: HubFeed
  round: Round
  kind: 'latest' | 'history' | 'correction' | 'vote'
}

/** A hub, or one of its feeds. */
export type HubSubject = { hub: Hub; feed?: HubFeed | undefined }

export type RelayParameters = {
  /** There must be at least one mirror or hub. */
  mirrors?: readonly RelayedMirror[] | undefined
  /** The account of the last client on a hub's chain is the lane. */
  hubs?: readonly Hub[] | undefined
  /** Milliseconds for which a hub's other lanes may leave a round before this one brings it. By default it brings each. */
  standby?: number | undefined
  /** Pays for each round of the hubs' Hyperlane lanes, with the account of the last client on the origin. */
  dispatch?: boolean | DispatchOptions | undefined
  /** With `dispatch`, the addresses of hubs whose lane it is not, though it has a key on their chain. */
  dispatchOnly?: readonly Address[] | undefined
  /** Blocks wanted on top of a round's own. By default, each origin's entry in the table of chains. */
  confirmations?: number | undefined
  /** How many of an origin's providers must agree on a round. 1 by default, which still takes two looks. */
  quorum?: number | undefined
  /** Laid over `knownChains`. */
  chains?: ChainOverrides | undefined
  /** The most missed rounds of one feed to add to its history. 1,000 by default. */
  backfill?: number | undefined
  /** The most blocks in one query for logs, 2,000 by default. Only feeds that cannot be read in a batch use logs. */
  maxLogRange?: number | undefined
  /** Milliseconds between two looks at each origin. 500 by default. */
  pollInterval?: number | undefined
  /** Milliseconds between two full checks of both ends of every feed. 30,000 by default. */
  recheckInterval?: number | undefined
  /** Milliseconds after which a pending transaction is replaced by a dearer one. 60,000 by default. */
  stuckAfter?: number | undefined
  /** Milliseconds after which a chain's newest block is a problem. By default, five of its blocks, and at least 20,000. */
  maxHeadAge?: number | undefined
  /** Milliseconds after which a round that has not arrived is a problem. By default, the same for the destination. */
  maxLag?: number | undefined
  /** The most wei to offer for a gas. No offer is ever above 8 times the market's price. */
  maxGasPrice?: Integer | undefined
  /** The least wei to tip for a gas, whatever the node suggests. 1,000,000 by default. */
  minTip?: Integer | undefined
  /** Called for each round of a mirror, once it is stored. */
  onRound?: ((event: RelayedRound) => void) | undefined
  /** Called for each round that this lane has brought to a hub, once it is read back. */
  onHubRound?: ((event: RelayedHubRound) => void) | undefined
  /** Called for each failure, after which the relay goes on. One that repeats is reported every 30 s. */
  onError?: ((error: unknown, mirror?: RelayedMirror, about?: HubSubject) => void) | undefined
}

export const RELAY_OPTIONS = [
  'mirrors confirmations quorum backfill maxLogRange pollInterval recheckInterval stuckAfter maxHeadAge maxLag',
  'maxGasPrice minTip hubs standby dispatchOnly onRound onHubRound onError',
  DISPATCH_OPTIONS,
  CHAINS_OPTIONS,
] as const

export type Settings = {
  confirmations: bigint | undefined
  quorum: number
  backfill: number
  maxLogRange: bigint
  pollInterval: number
  recheckInterval: number
  stuckAfter: number
  maxHeadAge: number | undefined
  maxLag: number | undefined
  maxGasPrice: bigint | undefined
  minTip: bigint
  standby: number | undefined
  dispatch: DispatchSettings | undefined
  /** Whether the relay ends once it has caught up. */
  isOnce: boolean
}

export function toSettings(given: RelayParameters, isOnce: boolean): Settings {
  const { confirmations, maxHeadAge, maxLag, maxGasPrice, standby } = given
  return {
    confirmations: confirmations === undefined ? undefined : uint('confirmations', confirmations),
    quorum: positive('quorum', given.quorum ?? 1),
    backfill: Number(uint('backfill', given.backfill ?? 1000, 31)),
    maxLogRange: BigInt(positive('maxLogRange', given.maxLogRange ?? 2000)),
    pollInterval: interval('pollInterval', given.pollInterval ?? 500),
    recheckInterval: interval('recheckInterval', given.recheckInterval ?? 30_000),
    stuckAfter: interval('stuckAfter', given.stuckAfter ?? 60_000),
    maxHeadAge: maxHeadAge === undefined ? undefined : interval('maxHeadAge', maxHeadAge),
    maxLag: maxLag === undefined ? undefined : interval('maxLag', maxLag),
    maxGasPrice: maxGasPrice === undefined ? undefined : uint('maxGasPrice', maxGasPrice),
    minTip: uint('minTip', given.minTip ?? 1_000_000n),
    standby: standby === undefined ? undefined : interval('standby', standby),
    dispatch: toDispatchSettings(given.dispatch, given.hubs),
    isOnce,
  }
}

function interval(field: string, value: number): number {
  return positive(field, milliseconds(field, value))
}

/** Below 2^31, the most that a timer can wait. */
function positive(field: string, value: number): number {
  if (uint(field, value, 31) === 0n) throw new InvalidInputError(field, value, 'at least 1')
  return Number(value)
}
