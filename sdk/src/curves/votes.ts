// The twin of contracts/curves/HalfLifeVotes.sol and CurveVotes.sol.

import { votesAdvice } from '../errors/advice/curves.js'
import { revert } from '../errors/revert.js'
import { ceilDiv, type Integer, MAX_UINT112, max, uint } from '../values/integers.js'
import { moment } from '../values/twinTime.js'
import { Decay } from './decay.js'
import { ShapeLib, toShape } from './shape.js'

/** How votes fade. Times are seconds, and the curvature is a wad. */
export type Fade = { halfLife: bigint } | { duration: bigint; step: bigint; curvature: bigint }

/** One holder's `votes` just after the last contribution, which was at `since`. */
export type VotesState = { fade: Fade; votes: bigint; since: bigint }

/** One holder's votes as a value. A `time` before the last contribution counts as that moment. */
export const DecayingVotes = { getVotes, contribute: contributed }

/** The holder's votes at `time`. */
function getVotes({ fade, votes, since }: VotesState, time: Integer): bigint {
  const now = max(moment('time', time, 48), since)
  if ('halfLife' in fade) return Decay.halfLifeDown(votes, now - since, fade.halfLife)
  const end = ceilDiv(since, fade.step) * fade.step + fade.duration
  return ShapeLib.progress(toShape(-fade.curvature), votes, max(end - now, 0n), fade.duration)
}

/** The holder's state after being granted `amount` at `time`. */
function contributed(state: VotesState, amount: Integer, time: Integer): VotesState {
  const [more, left] = [uint('amount', amount), getVotes(state, time)]
  const room = MAX_UINT112 - left
  if (more === 0n || more > room) throw revert(votesAdvice, 'VotesAmountOutOfRange', [more, room])
  return { fade: state.fade, votes: left + more, since: max(moment('time', time), state.since) }
}
