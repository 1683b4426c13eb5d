import {
  type Address,
  BaseError,
  type Client,
  ContractFunctionRevertedError,
  ContractFunctionZeroDataError,
  ExecutionRevertedError,
} from 'viem'
import { getBlockNumber } from 'viem/actions'
import { requireContract } from '../actions/checks.js'
import { read } from '../actions/read.js'
import { revert } from '../errors/revert.js'
import { aggregatorProxyAbi } from '../generated/contracts.js'
import { feedAdvice } from './errors.js'

export type FeedInfo = {
  address: Address
  aggregator: Address
  phaseId: number
  decimals: number
  description: string
  version: bigint
}

/** What a Chainlink proxy says about itself. Throws `NotAFeedProxy` for any other contract, an aggregator included. */
export async function lookUpFeed(client: Client, feed: Address): Promise<FeedInfo> {
  const address = await requireContract(client, 'feed', feed)
  // One block, because an aggregator paired with another's phase would give every round a wrong id.
  const at = { address, abi: aggregatorProxyAbi, blockNumber: await getBlockNumber(client, { cacheTime: 0 }) }
  try {
    const [aggregator, phaseId, decimals, description, version] = await Promise.all([
      read(client, { ...at, functionName: 'aggregator' }),
      read(client, { ...at, functionName: 'phaseId' }),
      read(client, { ...at, functionName: 'decimals' }),
      read(client, { ...at, functionName: 'description' }),
      read(client, { ...at, functionName: 'version' }),
    ])
    return { address, aggregator, phaseId, decimals, description, version }
  } catch (cause) {
    throw cause instanceof BaseError && cause.walk(isRefusal)
      ? revert(feedAdvice, 'NotAFeedProxy', [address], { cause })
      : cause
  }
}

/** The contract answered badly, as opposed to the node not answering. */
function isRefusal(error: unknown): boolean {
  return (
    error instanceof ContractFunctionRevertedError ||
    error instanceof ContractFunctionZeroDataError ||
    error instanceof ExecutionRevertedError
  )
}
