// What can be wrong with a mirror, judged from what has been read.
import { zeroAddress } from 'viem'
import { ticksPerDay } from './costs.js'
import { roundName } from './format.js'
import type { MirrorState } from './readMirror.js'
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

/** Updates for each feed, below which funds are low. */
export const LOW_UPDATES = 10n

/** Whether the mirror is healthy all the same. */
export function isWarning({ code }: Problem): boolean {
  return code === 'lowFunds' || code === 'lowGasLimit'
}

/** How many mirrors its payers pay for, itself included. Only a relay's account pays for several. */
export function feedsOfPayer(mirror: AnyMirror, others: readonly MirrorDraft[]): number {
  if (mirror.transport !== 'relay') return 1
  const sharing = [mirror, ...others].filter(
    (other) =>
      other.transport === 'relay' &&
      other.destinationChainId === mirror.destinationChainId &&
      other.relayer.toLowerCase() === mirror.relayer.toLowerCase(),
  )
  return new Set(sharing.flatMap(({ feedProxy }) => feedProxy?.toLowerCase() ?? [])).size
}

/** With fewer updates left than this, a payer's funds are low. */
export function lowUpdates(mirror: AnyMirror, side: Side, feeds: number): bigint {
  return LOW_UPDATES * BigInt(feeds) + ticksPerDay(mirror, side)
}

export function fundsProblem(
  mirror: AnyMirror,
  { payers }: MirrorState,
  side: Side,
  feeds: number,
): Problem | undefined {
  const { debt, updatesLeft } = payers[side] ?? {}
  const problem = (code: Problem['code'], state: string): Problem => ({
    code,
    message: `The payer on the ${side} chain ${state}.`,
    action: 'fund',
    side,
  })
  if (debt) return problem('debt', 'is in debt, and is not served')
  if (updatesLeft === 0n) return problem('noFunds', 'cannot pay for the next update')
  if (updatesLeft === undefined || updatesLeft >= lowUpdates(mirror, side, feeds)) return undefined
  const left = `has about ${updatesLeft} updates left${feeds > 1 ? `, for the ${feeds} mirrors that share it` : ''}`
  return problem(updatesLeft < feeds ? 'noFunds' : 'lowFunds', left)
}

export function oldHead(side: Side, age: bigint): Problem {
  const message =
    `The ${side} node's newest block is ${age} s old, so what it says may be outdated. ` +
    'Try another RPC URL. If that agrees, the chain has halted.'
  return { code: 'oldHead', message, action: 'wait', side }
}

export function followingProblems(mirror: AnyMirror, { origin, reactive }: MirrorState): Problem[] {
  if (origin.decimals !== mirror.decimals) {
    const message = `The origin feed now has ${origin.decimals} decimals, not ${mirror.decimals}, so nothing is sent.`
    return [{ code: 'decimalsChanged', message, action: 'replace' }]
  }
  if (!reactive) return []
  if (reactive.paused) return [{ code: 'paused', message: 'The mirror is paused.', action: 'resume' }]
  if (origin.phaseId > reactive.phaseId) {
    const message = `The feed is in phase ${origin.phaseId}, but the mirror follows the aggregator of ${reactive.phaseId}.`
    return [{ code: 'aggregatorChanged', message, action: 'sync' }]
  }
  if (reactive.aggregator !== zeroAddress) return []
  const message = "The feed's aggregator now serves several feeds, so only reports arrive. A relay can follow it."
  return [{ code: 'reportsOnly', message, action: 'replace' }]
}

/** `overdue` is the lag in seconds, if it is too long. */
export function roundProblems(
  mirror: AnyMirror,
  state: MirrorState,
  { now, overdue, stranded }: { now: bigint; overdue: bigint | undefined; stranded: boolean },
): Problem[] {
  const [published, mirrored] = [state.origin.round, state.destination.round]
  const action = mirror.transport === 'relay' ? 'relay' : 'sync'
  if (!published) return [{ code: 'originStale', message: 'The origin feed has no round to read.', action: 'wait' }]
  if (!mirrored) return [{ code: 'behind', message: 'No round has reached the destination.', action }]

  const problems: Problem[] = []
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
  if (mirror.heartbeat && age > mirror.heartbeat + HEARTBEAT_SLACK) {
    const message = `The origin feed itself has been silent for ${age} s, past its heartbeat of ${mirror.heartbeat} s.`
    problems.push({ code: 'originStale', message, action: 'wait' })
  }
  return problems
}
