import { type Address, type Client, getAddress, type WatchContractEventReturnType } from 'viem'
import { watchContractEvent } from 'viem/actions'
import { latestPin, read } from '../../actions/read.js'
import type { WatchOptions } from '../../actions/types.js'
import { multiRateLimitedAbi, rateLimitedAbi } from '../../generated/contracts.js'
import { checkOptions } from '../../values/options.js'
import type { MultiRateLimitedState } from '../multiRateLimited.js'
import type { RateLimitedState } from '../rateLimited.js'

/** The state of any contract that inherits `RateLimited`, from one block. `RateLimited.buffer` projects it in time. */
export async function readRateLimited(
  client: Client,
  parameters: { address: Address; blockNumber?: bigint | undefined },
): Promise<RateLimitedState> {
  checkOptions(parameters, 'address blockNumber')
  const { address, blockNumber } = parameters
  return readBuffer(client, address, blockNumber ?? (await latestPin(client)))
}

/**
 * The state of a `MultiRateLimited` contract, from one block. The contract cannot list its addresses, so name those
 * that you want; any without a buffer are left out.
 */
export async function readMultiRateLimited(
  client: Client,
  parameters: { address: Address; accounts: readonly Address[] },
): Promise<MultiRateLimitedState> {
  checkOptions(parameters, 'address accounts')
  const { address, accounts } = parameters
  return readBuffers(client, address, accounts, await latestPin(client))
}

/** `readMultiRateLimited`, at a given block. */
export async function readBuffers(
  client: Client,
  address: Address,
  accounts: readonly Address[],
  blockNumber: bigint | undefined,
): Promise<MultiRateLimitedState> {
  const global = await readBuffer(client, address, blockNumber)
  const entries = await Promise.all(
    accounts.map(async (account): Promise<[Address, RateLimitedState][]> => {
      const at = { address, abi: multiRateLimitedAbi, blockNumber, args: [account] } as const
      const [[, bufferCap, bufferStored, rateLimitPerSecond], lastBufferUsedTime] = await Promise.all([
        read(client, { ...at, functionName: 'rateLimitPerAddress' }),
        read(client, { ...at, functionName: 'getLastBufferUsedTime' }),
      ])
      const own = { ...global, rateLimitPerSecond, bufferCap, bufferStored, lastBufferUsedTime }
      return lastBufferUsedTime === 0n ? [] : [[getAddress(account), own]]
    }),
  )
  return { global, accounts: Object.fromEntries(entries.flat()) }
}

async function readBuffer(client: Client, address: Address, blockNumber?: bigint): Promise<RateLimitedState> {
  const at = { address, abi: rateLimitedAbi, blockNumber }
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
export function watchBuffer(client: Client, parameters: WatchBufferParameters): WatchContractEventReturnType {
  checkOptions(parameters, 'address fromBlock onError onUse')
  const { onUse, ...options } = parameters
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
