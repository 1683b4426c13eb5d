// The record of a hub whose deployment is under way.
import type { Address } from 'viem'
import type { Side } from '../record.js'
import type { Hub, HubFeed, HyperlaneLane, ReactiveLane } from './record.js'

/** The chain of each transaction that a deployment sends. The first seven each create a contract. */
export const SIDE_OF_STEP = {
  hub: 'destination',
  reporter: 'origin',
  feedMirror: 'reactive',
  reactiveReceiver: 'destination',
  reportTrigger: 'origin',
  hyperlaneSender: 'origin',
  hyperlaneReceiver: 'destination',
  lanes: 'destination',
  feed: 'destination',
  renounce: 'destination',
  connect: 'reactive',
  watch: 'reactive',
} as const satisfies Record<string, Side>

export type HubStep = keyof typeof SIDE_OF_STEP

/** A transaction that may or may not have gone out. */
export type HubSending = { step: HubStep; from: Address; nonce: number }

/** What the chain will say once the hub stands, and the record then leaves out. */
export type HubTerms = {
  /** The relays' accounts, without the standbys. */
  relays: Address[]
  quorum: number
  /** Seconds for which a change of lanes waits. */
  delay: number
  /** The zero address for none. */
  guardian: Address
  /** Whether the deployment ends by giving up the hub. */
  ownerless: boolean
}

type Lacking<whole, fields extends keyof whole> = Omit<whole, fields> & { [field in fields]?: whole[field] | undefined }

/** A lane's settings, and its contracts as far as they are deployed. */
export type LanesDraft = Lacking<ReactiveLane, keyof ReactiveLane> & {
  hyperlane?: Lacking<HyperlaneLane, 'sender' | 'receiver'> | undefined
  sending?: HubSending | undefined
}

/** A hub whose deployment is under way. Each address is there once its contract is. */
export type HubDraft = Pick<Hub, 'version' | 'originChainId' | 'destinationChainId' | 'standbys'> &
  LanesDraft & { address?: Address | undefined; feeds: Lacking<HubFeed, 'feedProxy'>[]; terms: HubTerms }
