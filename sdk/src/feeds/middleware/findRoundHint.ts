import type { Address, Client } from 'viem'
import { checksummed } from '../../units/address.js'
import { type Duration, parseDuration } from '../../units/parse.js'
import { parseTime, type Time } from '../../units/time.js'
import { bracketsAround } from '../history.js'
import { bareId, type Round } from '../rounds.js'
import { RoundHintError } from './errors.js'

export type FindRoundHintParameters = {
  feed: Address
  /** The action's initiation plus the low-latency delay. */
  after: Time
  /** The middleware's. The first round of a phase may be no later than this after `after`. */
  maxAge: Duration
}

/** The earliest round after a time that contracts/feeds/middleware/RoundHint.sol accepts, in any phase. */
export async function findRoundHint(client: Client, parameters: FindRoundHintParameters): Promise<Round> {
  const [feed, time] = [checksummed('feed', parameters.feed), parseTime('after', parameters.after)]
  const latestFirst = time + parseDuration('maxAge', parameters.maxAge)
  const brackets = await bracketsAround(client, feed, time)

  let best: Round | undefined
  let missing: bigint | undefined
  for (const { before, after } of brackets) {
    if (!after) continue
    if (bareId(after.roundId) === 1n) {
      if (after.updatedAt > latestFirst) continue
    } else if (before?.roundId !== after.roundId - 1n) {
      missing ??= after.roundId - 1n
      continue
    }
    if (!best || after.updatedAt < best.updatedAt) best = after
  }
  if (best) return best
  throw new RoundHintError(feed, time, missing ? 'gap' : brackets[0]?.after ? 'none' : 'pending', missing)
}
