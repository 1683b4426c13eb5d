// Whether the origin has a round that a hub shows, or that a lane has brought.
import type { Address, Client } from 'viem'
import { findOriginRound } from '../../../feeds/actions/rounds.js'
import { phaseOf, type Round } from '../../../feeds/rounds.js'
import { isFarAhead, type Mark } from '../../lag.js'
import type { Dissent } from './state.js'

/** `until` is the time up to which the origin's node knows its chain, and undefined if it has frozen. */
export type Witness = { client: Client; now: bigint; until: bigint | undefined }

/** The origin's round with the claim's id, or else how the claim is at odds with the origin. */
export async function compare(
  { client, until }: Witness,
  address: Address,
  published: Round,
  claim: Mark & { answer?: bigint },
): Promise<Round | Dissent> {
  const { roundId } = claim
  if (roundId > published.roundId) {
    const phases = phaseOf(roundId) - phaseOf(published.roundId)
    const isFalse = until !== undefined && (phases === 0 ? isFarAhead(published, claim, until) : phases > 1)
    return { roundId, is: 'ahead', isFalse }
  }
  const round = roundId === published.roundId ? published : await findOriginRound(client, { address, roundId })
  // A hub shows an earlier time than the origin's if its own clock was behind, but never a later one.
  const isSame = round && claim.updatedAt <= round.updatedAt && (claim.answer ?? round.answer) === round.answer
  return isSame ? round : { roundId, is: 'different', isFalse: false }
}

export function isDissent(found: Round | Dissent | undefined): found is Dissent {
  return found !== undefined && 'is' in found
}
