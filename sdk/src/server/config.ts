// What the server tells the dashboard.
import type { Address, Hash } from 'viem'
import type { FeedTable } from '../feeds/knownFeeds.js'
import type { KnownChain } from '../values/chains.js'

/** The most JSON-RPC calls in one request. */
export const MAX_BATCH = 100

/** What only a devnet may tell a page. */
export type DevnetExtras = {
  /** By chain id, for a browser wallet to add the chains. */
  rpcUrls: Record<number, string>
  /** For the playground to watch. */
  samples: { chainId: number; sale: Address; buffer: Address }
}

/** GET /api/dashboard/config. */
export type DashboardConfig = {
  chains: (KnownChain & { id: number })[]
  /** The deployments file's own. */
  feeds: FeedTable
  destinationChainId?: number | undefined
  /** `MAX_BATCH`. */
  maxBatch: number
  /** Set on a devnet. `genesis` tells one run from the next, whose chain ids are the same. */
  devnet?: ({ genesis: Hash } & Partial<DevnetExtras>) | undefined
}
