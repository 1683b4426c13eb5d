// What the actions that deploy a hub, its feeds and its lanes take.
import type { Address } from 'viem'
import type { FeedTable } from '../../feeds/knownFeeds.js'
import { CHAINS_OPTIONS, type ChainOverrides } from '../../values/chains.js'
import type { Integer } from '../../values/integers.js'
import type { Duration } from '../../values/parse.js'
import type { Side } from '../record.js'
import type { WatchdogParameters } from '../settings.js'
import type { HubDraft } from './draft.js'

/** The Chainlink proxy on the origin chain (not its aggregator), or its name in the table of feeds. */
type FeedName = string

export type FeedChoice = {
  feed: FeedName
  /** The most time between two of its rounds. By default, its entry in the table of feeds. */
  heartbeat?: Duration | undefined
  /** In place of the `history` of all the feeds. */
  history?: number | undefined
}

export type FeedsParameters = {
  /** A hub's record holds up to 128. */
  feeds: readonly (FeedName | FeedChoice)[]
  /** How many of a feed's last rounds stay readable, up to 65,535. It never changes. By default 0: the latest alone. */
  history?: number | undefined
  /** Laid over `knownFeeds`. */
  feedTable?: FeedTable | undefined
}

export const FEEDS_OPTIONS =
  'feeds.*.feed feeds.*.heartbeat feeds.*.history history feedTable.*.*.address feedTable.*.*.heartbeat'

export type HyperlaneParameters = {
  /** Hyperlane's mailbox on the origin chain. */
  originMailbox: Address
  /** Hyperlane's mailbox on the destination chain. */
  destinationMailbox: Address
  /** The security module on the destination that checks each message. By default, the mailbox's own. */
  module?: Address | undefined
}

/** The lanes that have contracts of their own. */
export type TransportParameters = {
  /** Adds a lane through Reactive Network, with a watchdog. It needs a signer on all three chains. */
  reactive?: boolean | undefined
  /** With `reactive`: when reports are asked for. */
  watchdog?: WatchdogParameters | undefined
  /** With `reactive`: wei for each payer. By default, 100 updates of each feed and a week of the watchdog's ticks. */
  funding?: Partial<Record<Side, Integer | undefined>> | undefined
  /** With `reactive`: a `FeedReporter` that you trust on the origin chain. By default a new one is deployed. */
  reporter?: Address | undefined
  /** With `reactive`: the destination's callback proxy. By default, its entry in the table of chains. */
  callbackProxy?: Address | undefined
  /** With `reactive`: gas for each delivery. By default, twice the least that is safe. Unused gas is not billed. */
  callbackGasLimit?: Integer | undefined
  /** Adds a lane through Hyperlane. It needs a signer on the origin too. */
  hyperlane?: HyperlaneParameters | undefined
  /** Awaited before and after each transaction. Store the draft, and a deployment that is cut off can be resumed. */
  onProgress?: ((draft: HubDraft) => void | Promise<void>) | undefined
  /** The last draft of an earlier attempt with the same options. */
  resume?: HubDraft | undefined
}

export const TRANSPORT_OPTIONS = [
  'reactive watchdog.interval watchdog.tick reporter callbackProxy callbackGasLimit onProgress resume',
  'funding.origin funding.reactive funding.destination',
  'hyperlane.originMailbox hyperlane.destinationMailbox hyperlane.module',
] as const

export type ChainParameters = {
  /** Laid over `knownChains`. */
  chains?: ChainOverrides | undefined
  /** How long to wait for the first prices, or for an earlier attempt's transaction, in milliseconds. 120,000 by default. */
  timeout?: number | undefined
}

export const CHAIN_OPTIONS = `${CHAINS_OPTIONS} timeout` as const

export type TermsParameters = {
  /** The accounts of relays. Each is a lane. A hub has 1 to 8 lanes in all. */
  relays?: readonly Address[] | undefined
  /** More relays, which send only what the other lanes have left. Each is a lane too. */
  standbys?: readonly Address[] | undefined
  /** How many lanes must bring the same round for it to show. 1 by default. */
  quorum?: number | undefined
  /** How long a change of lanes waits, from 1 hour to 90 days. It never changes. 2 days by default. */
  delay?: Duration | undefined
  /** Who may suspend a lane at once, or false for nobody. By default the destination's account, unless `ownerless`. */
  guardian?: Address | false | undefined
  /** Gives up the hub once it stands, so that nobody can ever change its lanes or add a feed. */
  ownerless?: boolean | undefined
}

export const TERMS_OPTIONS = 'relays standbys quorum delay guardian ownerless'

export type DeployHubParameters = FeedsParameters & TermsParameters & TransportParameters & ChainParameters
