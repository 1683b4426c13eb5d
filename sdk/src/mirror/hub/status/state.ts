// What a look at a hub finds. Times are in seconds, and moments count from the Unix epoch.
import type { Address } from 'viem'
import type { Round } from '../../../feeds/rounds.js'
import type { Lag } from '../../lag.js'
import type { ByPayer } from '../../operate.js'
import type { Funds } from '../../readMirror.js'
import type { HubFeed } from '../record.js'

export type HubLaneState = {
  address: Address
  /** `contract` is a receiver that the record does not name as the present one, so only its lag is known. */
  kind: 'relay' | 'standby' | 'reactive' | 'hyperlane' | 'contract'
  suspended: boolean
  /** A relay's or a standby's account. The Reactive lane's are the hub's `payers`. */
  funds: Funds | undefined
  /** How far it is behind the origin, on its worst feed. Undefined while it is suspended. */
  lag: Lag | undefined
}

export type HubFeedState = HubFeed & {
  /** `round` is the latest. Undefined if the address answers as no Chainlink proxy does. */
  origin: { round: Round | undefined; aggregator: Address; phaseId: number; decimals: number } | undefined
  /** What the Reactive lane follows. Undefined without that lane, or if it was not told of this feed. */
  reactive: { aggregator: Address; phaseId: number } | undefined
  /** `round` is what consumers read, and undefined before the first. */
  destination: { round: Round | undefined } | undefined
  /** Of the round that consumers read. */
  age: bigint | undefined
  lag: Lag | undefined
}

/** A change of lanes that has been announced. */
export type PendingChange = {
  lanes: Address[]
  quorum: number
  guardian: Address | undefined
  /** From when anyone can apply it. */
  readyAt: bigint
  /** Those of `lanes` that were suspended after the announcement, and so stay suspended. */
  suspended: Address[]
}

/** Who may change what. */
export type Rules = {
  /** Undefined once the hub has been given up. */
  owner: Address | undefined
  guardian: Address | undefined
  /** How long a change of lanes waits. */
  delay: bigint
  quorum: number
  pending: PendingChange | undefined
}

export type HubState = Rules & {
  lanes: HubLaneState[]
  /** In the record's order. */
  feeds: HubFeedState[]
  /** Undefined without a Reactive lane. */
  reactive: { paused: boolean } | undefined
  /** The Reactive lane's three. */
  payers: ByPayer<Funds>
}

/** `HubState` without what a chain that failed would have said. */
export type PartialHubState = Omit<HubState, 'delay' | 'quorum'> & {
  delay: bigint | undefined
  quorum: number | undefined
}

/** A round that the origin lacks, or has otherwise. `isFalse` says that no reorg and no lagging node explains it. */
export type Dissent = { roundId: bigint; is: 'ahead' | 'different'; isFalse: boolean }

/** How a lane stands on one feed. */
export type Progress = { feed: HubFeedState; lag: Lag; dissent: Dissent | undefined }
