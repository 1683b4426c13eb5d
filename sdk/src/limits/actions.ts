import type { Address, Client, WatchContractEventReturnType } from 'viem'
import { getBlockNumber, watchContractEvent } from 'viem/actions'
import { read } from '../actions/read.js'
import type { WatchOptions } from '../actions/types.js'
import { rateLimitedAbi } from '../generated/contracts.js'
import type { RateLimitedState } from './rateLimited.js'

/** The state of any contract that inherits `RateLimited`, from one block. `RateLimited.buffer` projects it in time. */
export async function readRateLimited(client: Client, { address }: { address: Address }): Promise<RateLimitedState> {
  const at = { address, abi: rateLimitedAbi, blockNumber: await getBlockNumber(client, { cacheTime: 0 }) }
  const [maxRateLimitPerSecond, rateLimitPerSecond, bufferCap, doPartialAction, bufferStored, lastBufferUsedTime] =
    await Promise.all([
      read(client, { ...at, functionName: 'MAX_RATE_LIMIT_PER_SECOND' }),
      read(client, { ...at, functionName: 'rateLimitPerSecond' }),
      read(client, { ...at, functionName: 'bufferCap' }),
      read(client, { ...at, functionName: 'doPartialAction' }),
      read(client, { ...at, functionName: 'bufferStored' }),
      read(client, { ...at, functionName: 'lastBufferUsedTime' }),
    ])
  return { maxRateLimitPerSecond, rateLimitPerSecond, bufferCap, doPartialAction, bufferStored, lastBufferUsedTime }
}

export type WatchBufferParameters = WatchOptions & {
  onUse: (use: { amountUsed: bigint; bufferRemaining: bigint }) => void
}

/** Calls `onUse` each time a `RateLimited` contract's buffer is drawn on. Returns a function that stops it. */
export function watchBuffer(
  client: Client,
  { onUse, ...options }: WatchBufferParameters,
): WatchContractEventReturnType {
  return watchContractEvent(client, {
    ...options,
    abi: rateLimitedAbi,
    eventName: 'BufferUsed',
    strict: true,
    onLogs(logs) {
      for (const { args, removed } of logs) if (!removed) onUse(args)
    },
  })
}
