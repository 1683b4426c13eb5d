// Twin of contracts/feeds/FeedReader.sol.
import type { Address } from 'viem'
import { revert } from '../errors/revert.js'
import { WAD } from '../math/integers.js'
import { feedAdvice, readerAdvice } from './errors.js'

/** A feed's latest round, which is undefined while a mirror has none. */
export type FeedState = { address: Address; decimals: number; round: { answer: bigint; updatedAt: bigint } | undefined }

/** The answer as a wad, if at `time` it is fresh and positive. */
export function readWad({ address, decimals, round }: FeedState, maxAge: bigint, time: bigint): bigint {
  if (!round) throw revert(feedAdvice, 'RoundNotFound', [0n])
  const { answer, updatedAt } = round
  if (updatedAt === 0n) throw revert(readerAdvice, 'FeedIncomplete', [address])
  if (updatedAt > time) throw revert(readerAdvice, 'FeedFromFuture', [address, updatedAt])
  if (time - updatedAt > maxAge) throw revert(readerAdvice, 'FeedStale', [address, time - updatedAt, maxAge])
  const wad = answer < 1n << 191n ? (answer * WAD) / 10n ** BigInt(decimals) : 0n
  if (wad <= 0n) throw revert(readerAdvice, 'FeedAnswerUnusable', [address, answer])
  return wad
}
