import type { FeedTable, KnownChain } from 'tidegate'
import type { Address, Hash } from 'viem'

/** The answer to GET /api/dashboard/config. A type test holds it to what the server sends. */
export type DashboardConfig = {
  chains: (KnownChain & { id: number })[]
  feeds: FeedTable
  destinationChainId?: number | undefined
  maxBatch: number
  devnet?:
    | {
        genesis: Hash
        rpcUrls?: Record<number, string>
        samples?: { chainId: number; sale: Address; buffer: Address }
      }
    | undefined
}
