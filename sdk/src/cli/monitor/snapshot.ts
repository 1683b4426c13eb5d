// What a relay or a watcher tells the monitor. Times are in seconds, and amounts in wei. A figure that is not known is
// left out, and then has no series.
import type { Address } from 'viem'
import type { Round } from '../../feeds/rounds.js'

export type ProblemSnapshot = {
  code: string
  /** With `code`, it names the problem for as long as that lasts. It holds no secret. */
  subject: string
  /** It may quote a node. The monitor takes the secrets out. */
  message: string
  /** True if prices still arrive. */
  warning: boolean
  /** The name of the mirror or hub that it concerns. */
  mirror?: string | undefined
}

export type FeedSnapshot = {
  /** Its name in the deployments file, or its hub's. */
  mirror: string
  /** For a feed of a hub, the address that consumers read. Two feeds can have one description. */
  feedProxy?: Address | undefined
  description?: string | undefined
  origin?: Round | undefined
  destination?: Round | undefined
  /** How long a round that is due has been waiting. */
  lag?: number | undefined
  /** The age of the destination's price. */
  age?: number | undefined
  /** Rounds that the history is known to lack. */
  missing?: number | undefined
}

export type ProviderSnapshot = {
  /** Its variable, as `RPC_URL_1[2]`. Never its URL. */
  name: string
  chainId?: number | undefined
  up: boolean
  headAge?: number | undefined
  requests?: number | undefined
  errors?: number | undefined
}

export type AccountSnapshot = {
  address: Address
  chainId: number
  /** The mirror's name, for a payer of one mirror alone. */
  mirror?: string | undefined
  feeds?: number | undefined
  balance?: bigint | undefined
  /** What a Reactive mirror's payer owes. */
  debt?: bigint | undefined
  updatesLeft?: bigint | undefined
  runway?: number | undefined
  pending?: number | undefined
  /** Counts since the start. `replaced` are among `sent`. */
  transactions?: Partial<Record<'sent' | 'replaced' | 'refused' | 'mined', number>> | undefined
  gasUsed?: bigint | undefined
  feesPaid?: bigint | undefined
  /** What a watcher has sent to this payer since the start. */
  toppedUp?: bigint | undefined
}

export type LaneSnapshot = {
  address: Address
  kind: string
  live: boolean
  suspended: boolean
  /** On its worst feed, how long a round has been waiting for it, and how many rounds it is behind. */
  lag?: number | undefined
  lagRounds?: number | undefined
}

export type HubSnapshot = {
  /** Its name in the deployments file. */
  mirror: string
  quorum: number
  /** From when a pending change of lanes can be applied, since the Unix epoch. */
  changeReadyAt?: number | undefined
  lanes: readonly LaneSnapshot[]
}

export type Snapshot = {
  /** A problem that is no warning overrules `true`. */
  healthy: boolean
  problems: readonly ProblemSnapshot[]
  feeds: readonly FeedSnapshot[]
  providers: readonly ProviderSnapshot[]
  accounts: readonly AccountSnapshot[]
  /** Only a watcher of hubs has these. */
  hubs?: readonly HubSnapshot[] | undefined
}
