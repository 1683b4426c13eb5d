import type { Address, Client } from 'viem'
import { read, unlessRefused } from '../../../actions/read.js'
import { aggregatorProxyAbi as abi } from '../../../generated/contracts.js'
import { checksummed } from '../../../values/address.js'
import { checkOptions } from '../../../values/options.js'
import { type Duration, parseDuration } from '../../../values/parse.js'
import { parseTime, type Time } from '../../../values/time.js'
import { bareId, fullId, phaseOf, type Round } from '../../rounds.js'
import { type Bracket, bracketsAround } from '../history.js'
import { findOriginRound } from '../rounds.js'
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
  checkOptions(parameters, 'feed after maxAge')
  const [feed, time] = [checksummed('feed', parameters.feed), parseTime('after', parameters.after)]
  const latestFirst = time + parseDuration('maxAge', parameters.maxAge)
  const brackets = await bracketsAround(client, feed, time)

  let best: Round | undefined
  let missing: bigint | undefined
  for (const [age, bracket] of brackets.entries()) {
    const { before, after } = await inOrder(client, feed, bracket, time)
    if (!after) continue
    if (bareId(after.roundId) === 1n) {
      if (after.updatedAt > latestFirst) continue
    } else if (before?.roundId !== after.roundId - 1n) {
      missing ??= after.roundId - 1n
      continue
    }
    const hidden = age > 0 && (await hiddenSuccessor(client, feed, after))
    if (hidden) missing = hidden
    else if (!best || after.updatedAt < best.updatedAt) best = after
  }
  if (best) return best
  throw new RoundHintError(feed, time, missing ? 'gap' : brackets[0]?.after ? 'none' : 'pending', missing)
}

/** On a mirror, a round that was filled in late can be dated after the next one. The contract then wants a later one. */
async function inOrder(client: Client, address: Address, bracket: Bracket, time: bigint): Promise<Bracket> {
  const following = ({ roundId }: Round): Promise<Round | undefined> =>
    findOriginRound(client, { address, roundId: roundId + 1n })
  let { before, after } = bracket
  while (after) {
    const next = await following(after)
    if (after.updatedAt <= time) before = after
    else if (!next || next.updatedAt > time) break
    after = next
  }
  return { before, after }
}

/** The id of the first round of the phase after `round`'s, if `address` is a mirror that lacks it. */
async function hiddenSuccessor(client: Client, address: Address, round: Round): Promise<bigint | undefined> {
  const roundId = fullId(phaseOf(round.roundId) + 1, 1n)
  if (await findOriginRound(client, { address, roundId })) return undefined
  // Only Chainlink's own proxy has this getter. A hub's feed answers `phaseId` too.
  const call = { address, abi, functionName: 'phaseAggregators', args: [phaseOf(round.roundId)] } as const
  return (await unlessRefused(read(client, call))) ? undefined : roundId
}
