// The calls that a relay makes to a feed at either end, and what their answers mean.
import { type Address, type Hex, numberToHex, toFunctionSelector } from 'viem'
import type { Query } from '../../actions/batch.js'
import type { Round } from '../../feeds/rounds.js'
import type { Value } from './providers/reading.js'

/** `RoundStore.MAX_CLOCK_SKEW`. */
export const MAX_CLOCK_SKEW = 3600n

export function getter(signature: string): (to: Address, argument?: bigint) => Query {
  let selector: Hex | undefined
  return (to, argument) => {
    selector ??= toFunctionSelector(signature)
    return {
      to,
      data: argument === undefined ? selector : `${selector}${numberToHex(argument, { size: 32 }).slice(2)}`,
    }
  }
}

export const latestRoundData = /*#__PURE__*/ getter('latestRoundData()')
export const getRoundData = /*#__PURE__*/ getter('getRoundData(uint80)')
export const decimals = /*#__PURE__*/ getter('decimals()')
export const aggregator = /*#__PURE__*/ getter('aggregator()')
export const phaseAggregators = /*#__PURE__*/ getter('phaseAggregators(uint16)')

/** One word of a result, or undefined if the result is too short. */
export function wordOf(value: Value, index = 0): bigint | undefined {
  const digits = value?.slice(2 + 64 * index, 66 + 64 * index)
  return digits?.length === 64 ? BigInt(`0x${digits}`) : undefined
}

export function toAddress(value: Value): Address | undefined {
  const word = wordOf(value)
  return word && word >> 160n === 0n ? numberToHex(word, { size: 20 }) : undefined
}

/** Undefined for a missing round, which a feed gives as zeros or as a revert, and for what is no round. */
export function toRound(value: Value): Round | undefined {
  const [roundId, answer = 0n, startedAt = 0n, updatedAt, answeredInRound] = [0, 1, 2, 3, 4].map((i) =>
    wordOf(value, i),
  )
  if (!roundId || !updatedAt || answeredInRound === undefined || (roundId | answeredInRound) >> 80n) return undefined
  return { roundId, answer: BigInt.asIntN(256, answer), startedAt, updatedAt, answeredInRound }
}

export function isSame(a: Round | undefined, b: Round | undefined): boolean {
  return a?.roundId === b?.roundId && a?.answer === b?.answer && a?.updatedAt === b?.updatedAt
}

/** Whether one round follows the other. A node that is making a block can show either for its newest, which is no fault. */
export function areNeighbours(a: Round | undefined, b: Round | undefined): boolean {
  return !!a && !!b && (a.roundId === b.roundId + 1n || b.roundId === a.roundId + 1n)
}

/** Whether the destination has this round, allowing for a time that it had to cap at its own clock. */
export function agrees(published: Round, mirrored: Round | undefined): boolean {
  if (mirrored?.roundId !== published.roundId || mirrored.answer !== published.answer) return false
  return mirrored.updatedAt <= published.updatedAt && mirrored.updatedAt >= published.updatedAt - MAX_CLOCK_SKEW
}
