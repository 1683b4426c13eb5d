import { type Address, type Client, formatLog, type Log, type LogTopic, numberToHex } from 'viem'
import { getBlock, getBlockNumber } from 'viem/actions'
import { max } from '../values/integers.js'
import { mayBeTheSpan } from './logScanner.js'
import { isRadiusBlock, RADIUS_LOG_SPAN } from './radius.js'

export type MinedLog = Log<bigint, number, false>

/** Seconds since the Unix epoch. */
export async function timeOfBlock(client: Client, blockNumber: bigint): Promise<bigint> {
  return isRadiusBlock(blockNumber) ? blockNumber / 1000n : (await getBlock(client, { blockNumber })).timestamp
}

/**
 * One contract's logs, newest first, in pages as long as the provider allows. It ends with the page in which the time
 * `since` falls, so the last few may be older.
 */
export async function* pastLogs(
  client: Client,
  filter: { address: Address; topics?: LogTopic[] },
  since: bigint,
): AsyncGenerator<MinedLog> {
  let to = await getBlockNumber(client, { cacheTime: 0 })
  for (let span = RADIUS_LOG_SPAN; to >= 0n; ) {
    const from = max(to - span + 1n, 0n)
    const page = { ...filter, fromBlock: numberToHex(from), toBlock: numberToHex(to) }
    const logs = await client.request({ method: 'eth_getLogs', params: [page] }, { retryCount: 0 }).catch((error) => {
      if (from === to || !mayBeTheSpan(error)) throw error
    })
    if (!logs) {
      span = (to - from + 1n) / 2n
      continue
    }
    for (const log of logs.toReversed()) yield formatLog(log) as MinedLog
    if (from === 0n || (await timeOfBlock(client, from)) < since) return
    to = from - 1n
  }
}
