// The twin of contracts/feeds/Sequencer.sol.

import { type Address, zeroAddress } from 'viem'
import { sequencerAdvice } from '../errors/advice/feeds.js'
import { InvalidInputError } from '../errors/base.js'
import { revert } from '../errors/revert.js'
import { checksummed } from '../values/address.js'
import type { Integer } from '../values/integers.js'
import { type Duration, parseSeconds } from '../values/parse.js'
import { moment } from '../values/twinTime.js'

/** Chainlink's uptime feed, with a grace period of an hour by default; or Arbitrum's older `Flags` contract. */
export type SequencerTerms =
  | { uptimeFeed: Address; gracePeriod?: Duration; flags?: undefined }
  | { flags: Address; uptimeFeed?: undefined; gracePeriod?: undefined }

export const SEQUENCER_OPTIONS = 'uptimeFeed gracePeriod flags'

/** `upSince` is undefined unless the source says that the sequencer is up, and 0 for a flag, which keeps no time. */
export type SequencerState = { source: Address; gracePeriod: bigint; upSince: bigint | undefined }

/** What the guard says at `time` about a sequencer in this state. */
export const SequencerGuard = {
  /** `upAt` is the first second of `Up` while that is still to come, and otherwise 0. */
  status(
    { gracePeriod, upSince }: SequencerState,
    time: Integer,
  ): { status: 'Up' | 'Down' | 'Recovering'; upAt: bigint } {
    const now = moment('time', time, 64)
    if (upSince === undefined || upSince > now) return { status: 'Down', upAt: 0n }
    const upAt = upSince + gracePeriod + 1n
    return now < upAt ? { status: 'Recovering', upAt } : { status: 'Up', upAt: 0n }
  },

  /** Throws unless that is `Up`. */
  requireUp(state: SequencerState, time: Integer): void {
    const { status, upAt } = SequencerGuard.status(state, time)
    if (status === 'Down') throw revert(sequencerAdvice, 'SequencerDown', [state.source])
    if (status === 'Recovering') throw revert(sequencerAdvice, 'SequencerRecovering', [state.source, upAt])
  },
}

/** Solidity's `SequencerTerms`. */
export function sequencerArgument(terms: SequencerTerms | undefined): {
  source: Address
  gracePeriod: number
  isFlags: boolean
} {
  if (terms === undefined) return { source: zeroAddress, gracePeriod: 0, isFlags: false }
  const { flags } = terms
  const isFlags = flags !== undefined
  if (isFlags && (terms.uptimeFeed ?? terms.gracePeriod) !== undefined) {
    throw new InvalidInputError('sequencer.flags', flags, 'given without an uptimeFeed or a gracePeriod')
  }
  const field = isFlags ? 'sequencer.flags' : 'sequencer.uptimeFeed'
  const source = checksummed(field, terms.flags ?? terms.uptimeFeed)
  // The contract would take that for no check at all.
  if (source === zeroAddress) throw new InvalidInputError(field, source, 'a contract')
  const gracePeriod = isFlags ? 0 : parseSeconds('sequencer.gracePeriod', terms.gracePeriod ?? '1h', 32, 0n)
  return { source, gracePeriod, isFlags }
}
