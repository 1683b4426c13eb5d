import { type Address, parseEventLogs } from 'viem'
import { getChainId } from 'viem/actions'
import type { Signer } from '../actions/types.js'
import { write } from '../actions/write.js'
import { NoContractError } from '../errors/chain.js'
import type { Round } from '../feeds/rounds.js'
import { feedReporterAbi } from '../generated/contracts.js'
import type { OnNonce } from './progress.js'

/** How many times a first price is asked for. A report can be lost, the more so just after subscribing. */
export const REPORTS = 3

/** Has a `FeedReporter` report one round of a feed, or with an id of 0 its latest, and resolves to that round. */
export async function reportRound(
  origin: Signer,
  { reporter, feed }: Record<'reporter' | 'feed', Address>,
  roundId: bigint,
  onNonce?: OnNonce,
): Promise<Round> {
  const call = { abi: feedReporterAbi, functionName: 'reportRound', args: [feed, roundId] } as const
  const { logs } = await write(origin, { ...call, address: reporter, onNonce })
  const [event] = parseEventLogs({ abi: feedReporterAbi, eventName: 'FeedReported', logs })
  if (!event) throw new NoContractError('FeedReporter', reporter, await getChainId(origin))
  const { reportedAt: _reportedAt, isLatest: _isLatest, ...round } = event.args.report
  return round
}
