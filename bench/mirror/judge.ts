// Compares a destination with what was published. The truth is what the origin's transactions emitted.
import type { Address } from 'viem'
import { batchingClient, type DevnetClient } from '../../sdk/src/devnet/clients.js'
import { feedProxyAbi, type Round, readRound } from '../../sdk/src/entries/index.js'
import { findRound } from '../../sdk/src/feeds/actions/rounds.js'

type Price = Pick<Round, 'roundId' | 'answer' | 'updatedAt'>

export type Verdict = {
  /** How often the latest price changed. */
  shown: number
  /** Prices, latest or in the history, that the origin's proxy never showed under that id. */
  wrong: number
  /** Changes of the latest price to a lower id, or to an earlier time within a phase. */
  backward: number
  /** How many of the published rounds the destination has. */
  stored: number
  endsEqual: boolean
}

/** @param samples What `latestRoundData` answered during the run, in order. */
export async function judge(
  destination: DevnetClient,
  address: Address,
  published: Round[],
  samples: Price[] = [],
): Promise<Verdict> {
  const truth = new Map(published.map((round) => [round.roundId, round]))
  const logs = await destination.getContractEvents({
    address,
    abi: feedProxyAbi,
    eventName: 'AnswerUpdated',
    fromBlock: 0n,
    strict: true,
  })
  const shown = logs.map(({ args }) => ({ ...args, answer: args.current }))
  const reader = batchingClient(destination)
  const history = await Promise.all(published.map(({ roundId }) => findRound(reader, { address, roundId })))
  const stored = history.filter((round) => round !== undefined)
  return {
    shown: shown.length,
    wrong: [...shown, ...samples, ...stored].filter((price) => !same(price, truth.get(price.roundId))).length,
    backward: stepsBack(shown) + stepsBack(samples),
    stored: stored.length,
    endsEqual: same(await readRound(destination, { address }), published.at(-1)),
  }
}

export function same(a: Price, b: Price | undefined): boolean {
  return a.roundId === b?.roundId && a.answer === b.answer && a.updatedAt === b.updatedAt
}

function stepsBack(prices: Price[]): number {
  return prices.filter(({ roundId, updatedAt }, i) => {
    const before = prices[i - 1]
    if (!before) return false
    return roundId < before.roundId || (roundId >> 64n === before.roundId >> 64n && updatedAt < before.updatedAt)
  }).length
}
