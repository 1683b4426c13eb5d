// The events that the page keeps, and how they are worded.
import type { ActivityEvent, ActivityKind } from 'tidegate'
import { formatUnits } from 'viem'
import { roundName } from '../ui/names.js'
import type { Tone } from '../ui/States.js'

export const KEPT = 500

/** In the order in which a round meets them. */
export const KINDS: Record<ActivityKind, [label: string, tone: Tone]> = {
  other: ['Other', 'plain'],
  published: ['Published', 'info'],
  reacted: ['Reacted', 'accent'],
  delivered: ['Delivered', 'good'],
  failed: ['Failed', 'bad'],
  debt: ['In debt', 'bad'],
}
const ORDER = Object.keys(KINDS)

const WORDS: Record<string, string> = {
  FeedReported: 'On request',
  RoundBackfilled: 'To the history',
  RoundCorrected: 'Round completed or corrected',
  CallbackFailure: 'The callback reverted',
  ReactiveContractReverted: 'The reaction reverted',
  BlacklistContract: 'Not served until it is funded',
  WhitelistContract: 'Debt paid off',
  Unpaused: 'Resumed',
  AggregatorChanged: 'New aggregator',
  OwnershipTransferred: 'New owner',
  AnswerUpdated: '',
  CallbackRequest: '',
}

export function keyOf({ chainId, transactionHash, logIndex, address }: ActivityEvent): string {
  return `${chainId} ${transactionHash} ${logIndex} ${address}`
}

/** The newest, first. Chains share no order within a second, so there a cause goes below its effect. */
export function merged(kept: ActivityEvent[], added: ActivityEvent[]): ActivityEvent[] {
  return [...new Map([...kept, ...added].map((event) => [keyOf(event), event])).values()]
    .sort(
      (a, b) =>
        Number(b.time - a.time) ||
        ORDER.indexOf(b.kind) - ORDER.indexOf(a.kind) ||
        Number(b.blockNumber - a.blockNumber) ||
        b.logIndex - a.logIndex,
    )
    .slice(0, KEPT)
}

/** Without a mirror the decimals are not known, so it is the raw integer. */
export function answerOf({ round, mirrors }: ActivityEvent, format = formatUnits): string | undefined {
  return round && format(round.answer, mirrors[0]?.decimals ?? 0)
}

export function detailOf({ name, round }: ActivityEvent): string {
  const words = name === undefined ? 'An unknown event' : (WORDS[name] ?? name)
  return [round && `Round ${roundName(round.roundId)}`, words].filter(Boolean).join(' · ') || 'Callback requested'
}
