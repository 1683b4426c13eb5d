import { type Address, toEventSelector } from 'viem'
import { devnetChainIds } from '../../values/chains.js'
import type { LogRecord, Subscriptions } from './subscriptions.js'

/** The previous generation's system contract, from which cron still comes. */
export const CLASSIC_SYSTEM: Address = '0x0000000000000000000000000000000000fffFfF'
const CHAIN_ID = BigInt(devnetChainIds.reactive)
const EVENTS = [1n, 10n, 100n, 1000n, 10_000n].map((every) => ({
  every,
  topic0: BigInt(toEventSelector(`Cron${every}(uint256)`)),
}))

export function wantsCron(subscriptions: Subscriptions): boolean {
  return EVENTS.some(({ topic0 }) => subscriptions.listensTo(CHAIN_ID, CLASSIC_SYSTEM, topic0))
}

/** The cron logs of one block: one for each interval that divides its number, which is in topic 1. */
export function cronLogs(blockNumber: bigint): LogRecord[] {
  return EVENTS.filter(({ every }) => blockNumber % every === 0n).map(({ topic0 }, index) => ({
    chainId: CHAIN_ID,
    contractAddress: CLASSIC_SYSTEM,
    topic0,
    topic1: blockNumber,
    topic2: 0n,
    topic3: 0n,
    data: '0x',
    blockNumber,
    opCode: 2n,
    blockHash: 0n,
    txHash: 0n,
    logIndex: BigInt(index),
  }))
}
