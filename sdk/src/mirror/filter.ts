import { phaseOf, type Round } from '../feeds/rounds.js'
import { max } from '../values/integers.js'

/** The heartbeat is in seconds. */
export type Filter = { deviationBps: number; heartbeat: number }

/** Whether a newer `round` is to be sent after `last`. The first of a new phase always is. */
export function passes(filter: Filter | undefined, last: Round, round: Round): boolean {
  if (!filter || phaseOf(round.roundId) !== phaseOf(last.roundId)) return true
  if (round.updatedAt >= last.updatedAt + BigInt(filter.heartbeat)) return true
  // An uptime feed may have been down in between, and come back to the same answer.
  if (round.roundId > last.roundId + 1n && (last.answer === 0n || last.answer === 1n)) return true
  const move = abs(round.answer - last.answer)
  return move !== 0n && move * 10_000n >= abs(last.answer) * BigInt(filter.deviationBps)
}

function abs(value: bigint): bigint {
  return max(value, -value)
}
