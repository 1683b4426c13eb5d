// What can be wrong with a mirror, or with a hub's like parts, judged from what has been read.
import { type Address, zeroAddress } from 'viem'
import type { Round } from '../feeds/rounds.js'
import { ticksPerDay } from './costs.js'
import { roundName } from './format.js'
import type { HeadAge } from './heads.js'
import type { Funds, MirrorState } from './readMirror.js'
import type { AnyMirror, MirrorDraft, Side } from './record.js'
import { HEARTBEAT_SLACK } from './settings.js'

export type Problem = {
  code:
    | 'oldHead'
    | 'decimalsChanged'
    | 'paused'
    | 'debt'
    | 'noFunds'
    | 'aggregatorChanged'
    | 'reportsOnly'
    | 'differs'
    | 'ahead'
    | 'behind'
    | 'originStale'
    | 'lowFunds'
    | 'lowGasLimit'
  message: string
  /** What mends it. `relay` is to start the relay, and `replace` to deploy another mirror. */
  action: 'fund' | 'sync' | 'resume' | 'relay' | 'replace' | 'wait'
  /** The payer to fund, or the chain whose node has an old head. */
  side?: Side
}

/** The part of `Problem` that a hub shares. */
type ProblemOf<code, action> = Pick<Problem, 'message' | 'side'> & { code: code; action: action }

/** Updates for each feed, below which funds are low. */
export const LOW_UPDATES = 10n

/** Whether the mirror is healthy all the same. */
export function isWarning({ code }: Problem): boolean {
  return code === 'lowFunds' || code === 'lowGasLimit'
}

/** How many mirrors its payers pay for, itself included. Only a relay's account pays for several. */
export function feedsOfPayer(mirror: AnyMirror, others: readonly MirrorDraft[]): number {
  return mirror.transport === 'relay' ? mirrorsOfKey(mirror.relayer, mirror.destinationChainId, [mirror, ...others]) : 1
}

/** How many of these mirrors a relay's account pays for on one chain. */
export function mirrorsOfKey(key: Address, chainId: number, mirrors: readonly MirrorDraft[]): number {
  const sharing = mirrors.filter(
    (one) =>
      one.transport === 'relay' &&
      one.destinationChainId === chainId &&
      one.relayer.toLowerCase() === key.toLowerCase(),
  )
  return new Set(sharing.flatMap(({ feedProxy }) => feedProxy?.toLowerCase() ?? [])).size
}

/** What a payer pays for: so many feeds, and so many of a watchdog's ticks a day. */
export type Load = { feeds: number; ticks: bigint }

/** With fewer updates left than this, a payer's funds are low. */
export function lowUpdates({ feeds, ticks }: Load): bigint {
  return LOW_UPDATES * BigInt(feeds) + ticks
}

export function loadOf(mirror: AnyMirror, side: Side, others: readonly MirrorDraft[]): Load {
  return { feeds: feedsOfPayer(mirror, others), ticks: ticksPerDay(mirror, side) }
}

/** @param words What the message calls the payer, and the several things that it pays for. */
export function fundsProblem(
  funds: Funds | undefined,
  side: Side,
  load: Load,
  words = { payer: `The payer on the ${side} chain`, sharers: 'mirrors' },
): ProblemOf<'debt' | 'noFunds' | 'lowFunds', 'fund'> | undefined {
  const [{ debt, updatesLeft }, { feeds }] = [funds ?? { debt: 0n, updatesLeft: undefined }, load]
  const problem = (code: 'debt' | 'noFunds' | 'lowFunds', state: string) =>
    ({ code, message: `${words.payer} ${state}.`, action: 'fund', side }) as const
  if (debt) return problem('debt', 'is in debt, and is not served')
  if (updatesLeft === 0n) return problem('noFunds', 'cannot pay for the next update')
  if (updatesLeft === undefined || updatesLeft >= lowUpdates(load)) return undefined
  const shared = feeds > 1 ? `, for the ${feeds} ${words.sharers} that share it` : ''
  return problem(updatesLeft < feeds ? 'noFunds' : 'lowFunds', `has about ${updatesLeft} updates left${shared}`)
}

export function headProblems(heads: readonly HeadAge[]): ProblemOf<'oldHead', 'wait'>[] {
  return heads.flatMap(({ side, age, limit }) => {
    const message =
      `The ${side} node's newest block is ${age} s old, so what it says may be outdated. ` +
      'Try another RPC URL. If that agrees, the chain has halted.'
    return age > limit ? { code: 'oldHead', message, action: 'wait', side } : []
  })
}

export function decimalsProblem(now: number, was: number): ProblemOf<'decimalsChanged', 'replace'> | undefined {
  const message = `The origin feed now has ${now} decimals, not ${was}, so nothing is sent.`
  return now === was ? undefined : { code: 'decimalsChanged', message, action: 'replace' }
}

export function followingProblems(mirror: AnyMirror, { origin, reactive }: MirrorState): Problem[] {
  const changed = decimalsProblem(origin.decimals, mirror.decimals)
  if (changed) return [changed]
  if (!reactive) return []
  if (reactive.paused) return [{ code: 'paused', message: 'The mirror is paused.', action: 'resume' }]
  return aggregatorProblems(origin, reactive)
}

/** Whether a contract on Reactive Network listens to the aggregator that is behind the feed now. */
export function aggregatorProblems(
  origin: { phaseId: number },
  reactive: { aggregator: Address; phaseId: number },
): (ProblemOf<'aggregatorChanged', 'sync'> | ProblemOf<'reportsOnly', 'replace'>)[] {
  if (origin.phaseId > reactive.phaseId) {
    const message = `The feed is in phase ${origin.phaseId}, but the mirror follows the aggregator of ${reactive.phaseId}.`
    return [{ code: 'aggregatorChanged', message, action: 'sync' }]
  }
  if (reactive.aggregator !== zeroAddress) return []
  const message = "The feed's aggregator now serves several feeds, so only reports arrive. A relay can follow it."
  return [{ code: 'reportsOnly', message, action: 'replace' }]
}

type RoundProblem<action> = ProblemOf<'originStale' | 'behind' | 'differs' | 'ahead', action | 'wait' | 'replace'>

/**
 * `overdue` is the lag in seconds, if it is too long.
 * @param action What brings a round.
 */
export function roundProblems<action extends string>(
  {
    published,
    mirrored,
    heartbeat,
  }: Record<'published' | 'mirrored', Round | undefined> & Pick<AnyMirror, 'heartbeat'>,
  { now, overdue, stranded }: { now: bigint; overdue: bigint | undefined; stranded: boolean },
  action: action,
): RoundProblem<action>[] {
  if (!published) return [{ code: 'originStale', message: 'The origin feed has no round to read.', action: 'wait' }]
  if (!mirrored) return [{ code: 'behind', message: 'No round has reached the destination.', action }]

  const problems: RoundProblem<action>[] = []
  if (mirrored.roundId === published.roundId && mirrored.answer !== published.answer) {
    problems.push({ code: 'differs', message: 'A reorg on the origin has changed the latest answer.', action })
  }
  if (stranded) {
    const message =
      `The destination shows round ${roundName(mirrored.roundId)}, but the origin is at ${roundName(published.roundId)}, ` +
      'which no reorg or lag explains. Take its price to be false: no true round can replace one with a higher id.'
    problems.push({ code: 'ahead', message, action: 'replace' })
  } else if (mirrored.roundId > published.roundId) {
    const message =
      "The destination has a round that the origin lacks: a reorg removed it, or the origin's node is behind."
    problems.push({ code: 'ahead', message, action: 'wait' })
  }
  if (overdue) problems.push({ code: 'behind', message: `A round has been waiting for ${overdue} s.`, action })
  const age = now - published.updatedAt
  if (heartbeat && age > heartbeat + HEARTBEAT_SLACK) {
    const message = `The origin feed itself has been silent for ${age} s, past its heartbeat of ${heartbeat} s.`
    problems.push({ code: 'originStale', message, action: 'wait' })
  }
  return problems
}
