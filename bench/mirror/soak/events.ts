// Reads what the chains themselves recorded.
import { type Address, isAddressEqual } from 'viem'
import { feedProxyAbi } from '../../../sdk/src/entries/index.js'
import { localAggregatorAbi } from '../../../sdk/src/generated/testing.js'
import type { Chain } from './chain.js'
import type { Market } from './market.js'
import type { Arrival, Published } from './prices.js'

export const CONFIRMATIONS = 1

/** Each feed's rounds. */
export async function readPublished({ client, blocks }: Chain, { feeds, aggregators }: Market): Promise<Published[][]> {
  const logs = await client.getContractEvents({
    abi: localAggregatorAbi,
    eventName: 'AnswerUpdated',
    fromBlock: 0n,
    strict: true,
  })
  const rounds = feeds.map((): Published[] => [])
  for (const { address, args, blockNumber } of logs) {
    const source = aggregators.get(address.toLowerCase())
    const confirming = blocks.find(({ number }) => number >= Number(blockNumber) + CONFIRMATIONS)
    if (!source || !confirming) throw new Error(`A round of ${address} is unknown or unconfirmed.`)
    const roundId = (BigInt(source.phase) << 64n) + args.roundId
    rounds[source.feed]?.push({
      roundId,
      answer: args.current,
      updatedAt: args.updatedAt,
      confirmedAt: confirming.minedAt,
    })
  }
  return rounds
}

/** Each `FeedProxy`'s rounds: the latest, those of the history, and corrections. */
export async function readArrivals({ client, blocks, takenAt }: Chain, proxies: Address[]): Promise<Arrival[][]> {
  const toBlock = BigInt(blocks.at(-1)?.number ?? 0)
  const logs = await client.getContractEvents({
    address: proxies,
    abi: feedProxyAbi,
    fromBlock: 0n,
    toBlock,
    strict: true,
  })
  const arrivals = proxies.map((): Arrival[] => [])
  for (const log of logs) {
    const isLatest = log.eventName === 'AnswerUpdated'
    if (!isLatest && log.eventName !== 'RoundBackfilled' && log.eventName !== 'RoundCorrected') continue
    const [block, taken] = [
      blocks.find(({ number }) => BigInt(number) === log.blockNumber),
      takenAt.get(log.transactionHash),
    ]
    if (!block || taken === undefined) throw new Error(`Transaction ${log.transactionHash} went past the providers.`)
    const { roundId, updatedAt } = log.args
    const answer = isLatest ? log.args.current : log.args.answer
    const index = proxies.findIndex((proxy) => isAddressEqual(proxy, log.address))
    arrivals[index]?.push({ roundId, answer, updatedAt, isLatest, block, takenAt: taken })
  }
  return arrivals
}
