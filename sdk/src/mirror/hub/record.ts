// The record that says where a hub's parts are. It is plain JSON: store one, and pass it to the actions.
import { type Address, getAddress } from 'viem'
import { InvalidInputError } from '../../errors/base.js'
import { systemContract } from '../../values/chains.js'
import type { Payer, Side } from '../record.js'

export type HubFeed = {
  /** The Chainlink proxy on the origin chain. */
  feed: Address
  /** The `HubFeed` on the destination chain: the address for consumers. */
  feedProxy: Address
  decimals: number
  description: string
  /** How many of the last rounds stay readable. With 0, only the latest is. */
  history: number
  /** The most seconds between two rounds of the origin feed, where known. */
  heartbeat?: number | undefined
}

/** What a hub has with a Reactive lane. */
export type ReactiveLane = {
  reactiveChainId: number
  /** Reactive Network's callback proxy on the destination chain. */
  callbackProxy: Address
  /** `tick` is in blocks, `interval` in seconds, and the callback proxy is the origin chain's. */
  watchdog: { tick: number; interval: number; callbackProxy: Address }
  /** The `FeedReporter` on the origin chain. */
  reporter: Address
  /** The `HubTrigger` on the origin chain. */
  reportTrigger: Address
  /** The `HubMirror` on Reactive Network. */
  feedMirror: Address
  /** The `ReactiveReceiver` on the destination chain, which is the lane. */
  reactiveReceiver: Address
}

/** What a hub has with a Hyperlane lane. */
export type HyperlaneLane = {
  /** Hyperlane's mailboxes, and its own numbers for their chains. */
  originMailbox: Address
  originDomain: number
  destinationMailbox: Address
  destinationDomain: number
  /** The security module that checks each message. Without one, the destination mailbox's default does. */
  module?: Address | undefined
  /** The `HyperlaneSender` on the origin chain. */
  sender: Address
  /** The `HyperlaneReceiver` on the destination chain, which is the lane. */
  receiver: Address
}

/** The lanes and the quorum are the chain's to say, since they can change: see `readHub`. */
export type Hub = {
  /** The version of this record's format. */
  version: 1
  originChainId: number
  destinationChainId: number
  /** The `FeedHub` on the destination chain. */
  address: Address
  feeds: HubFeed[]
  /** Relays that send only what the other lanes have left, so that their silence is no fault. */
  standbys?: Address[] | undefined
  hyperlane?: HyperlaneLane | undefined
  /** Lanes that `deployHubLane` has replaced. Spread one over the record to act on it, as to withdraw its funds. */
  replaced?: (ReactiveLane | { hyperlane: HyperlaneLane })[] | undefined
} & (ReactiveLane | { [field in keyof ReactiveLane]?: undefined })

export function hasReactiveLane(hub: Hub): hub is Hub & ReactiveLane {
  return hub.feedMirror !== undefined
}

/** The Reactive lane's three payers. A hub without that lane has none. */
export function hubPayers(hub: Hub): Partial<Record<Side, Payer>> {
  if (!hasReactiveLane(hub)) return {}
  return {
    origin: { address: hub.reportTrigger, biller: hub.watchdog.callbackProxy },
    reactive: { address: hub.feedMirror, biller: systemContract },
    destination: { address: hub.reactiveReceiver, biller: hub.callbackProxy },
  }
}

/** What carries a lane's rounds. Any address that is not one of the record's receivers is taken for a relay's key. */
export function kindOfLane(hub: Hub, lane: Address): 'reactive' | 'hyperlane' | 'standby' | 'relay' {
  const is = (address: Address | undefined): boolean => !!address && getAddress(address) === getAddress(lane)
  const all: Pick<Hub, 'reactiveReceiver' | 'hyperlane'>[] = [hub, ...(hub.replaced ?? [])]
  if (all.some(({ reactiveReceiver }) => is(reactiveReceiver))) return 'reactive'
  if (all.some(({ hyperlane }) => is(hyperlane?.receiver))) return 'hyperlane'
  return hub.standbys?.some(is) ? 'standby' : 'relay'
}

export function requireHubVersion(hub: Pick<Hub, 'version'>): void {
  if (hub?.version === 1) return
  throw new InvalidInputError('hub.version', hub?.version, '1, as in a record from this release')
}
