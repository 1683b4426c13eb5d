// What a running relay says about itself. Times are in seconds, and amounts in wei.
import type { Address } from 'viem'
import type { Round } from '../../feeds/rounds.js'
import type { Hub, HubFeed } from '../hub/record.js'
import type { RelayedMirror } from '../record.js'

export type RelayProblem = {
  /** docs/runbook.md says what to do for each. Later releases may add codes. */
  code:
    | 'chainDown'
    | 'providerDown'
    | 'providerBehind'
    | 'oldHead'
    | 'ignoresBlock'
    | 'disagreement'
    | 'noQuorum'
    | 'noFunds'
    | 'lowFunds'
    | 'cannotSend'
    | 'behind'
    | 'ahead'
    | 'originStale'
    | 'feedFailing'
    | 'historyFailing'
    | 'notALane'
    | 'hubFailing'
    | 'awaitsQuorum'
    | 'feeTooHigh'
    | 'dispatchFailing'
    | 'undelivered'
    | (string & {})
  /** What has the problem: a chain, a provider, an account, a hub or a feed. With `code`, it names the problem for as long as that lasts. */
  subject: string
  /** It may quote a node, which may in turn quote its URL. */
  message: string
  /** True if prices still arrive, as when another provider stands in. A warning leaves the relay healthy. */
  warning: boolean
  /** Set for a problem of one mirror. */
  mirror?: RelayedMirror | undefined
  /** Set for a problem of a hub, and with `feed` for that of one of its feeds. */
  hub?: Hub | undefined
  feed?: HubFeed | undefined
}

export type FeedHealth = {
  mirror: RelayedMirror
  /** The origin's newest confirmed round, once it has been read. */
  origin: Round | undefined
  /** The destination's latest round, once it has been read. */
  destination: Round | undefined
  /** How long a round that is due has been waiting since the relay saw it. 0 if none is due. */
  lag: number
  /** The age of the destination's price. */
  age: number | undefined
  /** Rounds that the history is known to lack. */
  missing: number
}

/** Its `lag` runs until the round shows, whichever lane it waits for. */
export type HubFeedHealth = Omit<FeedHealth, 'mirror'> & { hub: Hub; feed: HubFeed }

export type ProviderHealth = {
  /** The `name` of its viem transport, or else `provider 1` and so on. Never its URL. */
  name: string
  /** Undefined until it has answered. */
  chainId: number | undefined
  /** Whether its last request was answered. */
  up: boolean
  /** The age of its newest block. */
  headAge: number | undefined
  requests: number
  errors: number
}

export type AccountHealth = {
  address: Address
  chainId: number
  /** How many feeds it pays for. */
  feeds: number
  balance: bigint | undefined
  /** How many more updates it can pay for, of all its feeds together. Undefined while gas is free. */
  updatesLeft: bigint | undefined
  /** How long the balance lasts at the recent rate of updates. Undefined until there is such a rate. */
  runway: number | undefined
  /** Transactions that are out and not yet mined. */
  pending: number
  /** Counts since the start. `replaced` are those of `sent` that took the nonce of an earlier one. */
  transactions: { sent: number; replaced: number; refused: number; mined: number }
  /** Since the start, from the receipts that the chain gave. `feesPaid` includes a rollup's fee for L1 data. */
  gasUsed: bigint
  feesPaid: bigint
}

export type RelayHealth = {
  /** False if there is a problem that is no warning. */
  healthy: boolean
  /** Faults that have lasted some seconds. One that passes at once goes only to `onError`. */
  problems: RelayProblem[]
  /** One for each mirror. */
  feeds: FeedHealth[]
  /** One for each feed of each hub. Left out if it serves no hub. */
  hubFeeds?: HubFeedHealth[]
  providers: ProviderHealth[]
  accounts: AccountHealth[]
}
