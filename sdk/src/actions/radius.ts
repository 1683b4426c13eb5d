// Radius differs from other EVM chains in what it keeps and how it takes transactions. docs/radius.md lists how.
import type { Client } from 'viem'
import { getBlockNumber } from 'viem/actions'

/** The most blocks that one `eth_getLogs` may span there. */
export const RADIUS_LOG_SPAN = 1_000_000n

/** Its block number is the Unix time in milliseconds, which tells it apart on any network and behind any proxy. */
export function isRadiusBlock(blockNumber: bigint): boolean {
  return blockNumber >= 10n ** 12n
}

/** What to pass to related reads so that they see one state. Radius keeps only the present, and refuses a number. */
export function pinTo(blockNumber: bigint): bigint | undefined {
  return isRadiusBlock(blockNumber) ? undefined : blockNumber
}

const known = /*#__PURE__*/ new WeakMap<Client, boolean>()

/** Asks once for each client. */
export async function isRadius(client: Client): Promise<boolean> {
  const answer = known.get(client) ?? isRadiusBlock(await getBlockNumber(client, { cacheTime: 0 }))
  known.set(client, answer)
  return answer
}
