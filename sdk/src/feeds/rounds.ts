import { type Hex, toEventSelector } from 'viem'

/** Topic 0 of the event that an aggregator emits for each round. */
export const ANSWER_UPDATED: Hex = /*#__PURE__*/ toEventSelector('AnswerUpdated(int256,uint256,uint256)')

/** A Chainlink round. The answer is scaled by the feed's decimals; times are seconds since the Unix epoch. */
export type Round = { roundId: bigint; answer: bigint; startedAt: bigint; updatedAt: bigint; answeredInRound: bigint }

/** The top 16 bits of a full round id. */
export function phaseOf(roundId: bigint): number {
  return Number(roundId >> 64n)
}

/** The rest of it: the aggregator's own number for the round. */
export function bareId(roundId: bigint): bigint {
  return BigInt.asUintN(64, roundId)
}

/** The two together. Number 0 is no round, and comes before the phase's first. */
export function fullId(phase: number, number: bigint): bigint {
  return (BigInt(phase) << 64n) | number
}
