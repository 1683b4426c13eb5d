import type { Address, Client } from 'viem'
import { requireContract } from '../../actions/checks.js'
import { isRefusal, latestPin, read } from '../../actions/read.js'
import { feedAdvice } from '../../errors/advice/feeds.js'
import { revert } from '../../errors/revert.js'
import { aggregatorProxyAbi } from '../../generated/contracts.js'

export type FeedInfo = {
  address: Address
  aggregator: Address
  phaseId: number
  decimals: number
  description: string
  version: bigint
  /** The block in which all this was read, on a chain that keeps past state. */
  blockNumber: bigint | undefined
}

/** What a Chainlink proxy says about itself. Throws `FeedNotAProxy` for any other contract, an aggregator included. */
export async function lookUpFeed(client: Client, feed: Address): Promise<FeedInfo> {
  const address = await requireContract(client, 'feed', feed)
  // One block, because an aggregator paired with another's phase would give every round a wrong id.
  const at = { address, abi: aggregatorProxyAbi, blockNumber: await latestPin(client) }
  try {
    const [aggregator, phaseId, decimals, description, version] = await Promise.all([
      read(client, { ...at, functionName: 'aggregator' }),
      read(client, { ...at, functionName: 'phaseId' }),
      read(client, { ...at, functionName: 'decimals' }),
      read(client, { ...at, functionName: 'description' }),
      read(client, { ...at, functionName: 'version' }),
    ])
    return { address, aggregator, phaseId, decimals, description, version, blockNumber: at.blockNumber }
  } catch (cause) {
    throw isRefusal(cause) ? revert(feedAdvice, 'FeedNotAProxy', [address], { cause }) : cause
  }
}
