// An SVR feed has two proxies on one aggregator. Its events follow the standard one, and the secondary one lags them.
import { type Address, type Client, encodeFunctionData, type Hex, toEventSelector, zeroAddress } from 'viem'
import { call } from 'viem/actions'
import { aggregatorProxyAbi } from '../../generated/contracts.js'
import type { Round } from '../rounds.js'
import type { FeedInfo } from './lookUpFeed.js'

const SECONDARY_ROUND: Hex = /*#__PURE__*/ toEventSelector('SecondaryRoundIdUpdated(uint32)')

/**
 * Whether the feed is a secondary proxy. The two agree but for some seconds after each round, and the aggregator has no
 * getter that tells them apart.
 *
 * @param code The aggregator's.
 * @param latest The aggregator's latest round, as it shows it to any caller.
 */
export async function isSecondaryProxy(
  client: Client,
  { address, aggregator, blockNumber }: FeedInfo,
  code: Hex,
  latest: Round | undefined,
): Promise<boolean> {
  // Chainlink's `DualAggregator` holds its secondary proxy, and no other, as an immutable.
  if (code.includes(SECONDARY_ROUND.slice(2)) && code.includes(address.slice(2).toLowerCase())) return true
  if (!latest) return false

  // Other code gives itself away with the clock turned back to its latest round. Not every node can do that.
  const data = encodeFunctionData({ abi: aggregatorProxyAbi, functionName: 'latestRoundData' })
  const shownTo = (account: Address): Promise<Hex | undefined> =>
    call(client, { account, to: aggregator, data, blockNumber, blockOverrides: { time: latest.updatedAt } }).then(
      (result) => result.data,
      () => undefined,
    )
  const [toProxy, toOthers] = await Promise.all([shownTo(address), shownTo(zeroAddress)])
  return !!toProxy && !!toOthers && toProxy !== toOthers
}
