// What can be wrong with one lane. The others may carry the prices meanwhile, so most are warnings.

import type { Limits } from '../../checkMirror.js'
import { ticksPerDay } from '../../costs.js'
import { roundName } from '../../format.js'
import { aggregatorProblems, fundsProblem, type Load, mirrorsOfKey } from '../../problems.js'
import { type MirrorDraft, SIDES, type Side } from '../../record.js'
import type { Hub } from '../record.js'
import type { Look } from './look.js'
import { about, type HubProblem } from './problem.js'
import { isKey } from './rules.js'
import type { HubFeedState, HubLaneState, PartialHubState, Progress } from './state.js'

type Lane = Pick<HubLaneState, 'address' | 'kind'>
type Fault = Omit<HubProblem, 'warning'> & { warning?: boolean }

const CATCH_UP = {
  relay: 'relay',
  standby: 'relay',
  reactive: 'sync',
  hyperlane: 'dispatch',
  contract: 'lanes',
} as const

export function laneProblems(hub: Hub, lane: HubLaneState, look: Look, { maxLag, others }: Limits): HubProblem[] {
  const progress = look.progress.get(lane.address) ?? []
  const faults: Fault[] = lane.suspended
    ? [{ code: 'suspended', message: `The guardian has suspended ${laneName(lane)}.`, action: 'lanes' }]
    : [
        ...disagreement(lane, progress),
        ...(lane.kind === 'reactive' ? reactiveFaults(hub, look.state) : keyFaults(hub, lane, others)),
        ...lateness(lane, progress, maxLag),
      ]
  return faults.map((fault) => ({ warning: true, ...fault, lane: lane.address }))
}

/** Whether a lane with this problem cannot be counted on for the quorum. */
export function stopsLane({ code }: HubProblem): boolean {
  return code !== 'lowFunds'
}

/** What one of the Reactive lane's payers pays for. */
export function loadOfPayer(hub: Hub, side: Side): Load {
  return { feeds: hub.feeds.length, ticks: ticksPerDay(hub, side) }
}

/** What a relay's account pays for: the hub's feeds, and any mirrors of its own on that chain. */
export function loadOfKey(hub: Hub, { address }: Lane, others: readonly MirrorDraft[]): Load {
  return { feeds: hub.feeds.length + mirrorsOfKey(address, hub.destinationChainId, others), ticks: 0n }
}

export function laneName({ address, kind }: Lane): string {
  if (kind === 'reactive' || kind === 'hyperlane') return `the ${kind === 'reactive' ? 'Reactive' : 'Hyperlane'} lane`
  return `${kind === 'contract' ? 'lane' : kind} ${address}`
}

function disagreement(lane: Lane, progress: Progress[]): Fault[] {
  const found = progress.flatMap(({ feed, dissent }) => (dissent ? { feed, ...dissent } : []))
  const worst = found.find(({ isFalse }) => isFalse) ?? found[0]
  if (!worst) return []
  const { names, feeds } = about([worst, ...found.filter((one) => one !== worst)].map(({ feed }) => feed))
  // A relay waits for confirmations. A receiver is sent rounds at once, and so also those that a reorg then undoes.
  const mayBeReorg = !worst.isFalse && !isKey(lane.kind)
  const how = worst.is === 'ahead' ? 'which the origin lacks' : 'and the origin has another answer or time for it'
  const message =
    `For ${names}, ${laneName(lane)} has brought round ${roundName(worst.roundId)}, ${how}. ` +
    (mayBeReorg
      ? 'If no reorg explains that, it lies.'
      : 'Take it to be false: its key or its source is in other hands.')
  const action = mayBeReorg && lane.kind === 'reactive' ? 'sync' : 'suspend'
  return [{ code: 'laneDisagrees', message, action, warning: mayBeReorg, feeds }]
}

function keyFaults(hub: Hub, lane: HubLaneState, others: readonly MirrorDraft[]): Fault[] {
  const words = { payer: `The account of ${laneName(lane)}`, sharers: 'feeds' }
  return [fundsProblem(lane.funds, 'destination', loadOfKey(hub, lane, others), words) ?? []].flat()
}

function reactiveFaults(hub: Hub, { reactive, payers, feeds }: PartialHubState): Fault[] {
  const funds = SIDES.flatMap((side) => {
    const words = { payer: `The Reactive lane's payer on the ${side} chain`, sharers: 'feeds' }
    return fundsProblem(payers[side], side, loadOfPayer(hub, side), words) ?? []
  })
  if (!reactive) return funds
  if (reactive.paused) return [...funds, { code: 'paused', message: 'The Reactive lane is paused.', action: 'resume' }]

  const codeOf = ({ origin, reactive, decimals }: HubFeedState): Fault['code'] | undefined => {
    if (!reactive) return 'notFollowed'
    return origin?.decimals === decimals ? aggregatorProblems(origin, reactive)[0]?.code : undefined
  }
  const following = (
    [
      ['notFollowed', 'add', 'The Reactive lane was never told of'],
      ['aggregatorChanged', 'sync', 'The Reactive lane has yet to follow the present aggregator of'],
      ['reportsOnly', 'lanes', 'The Reactive lane cannot follow the aggregator, and so brings only reports, of'],
    ] as const
  ).flatMap(([code, action, start]) => {
    const concerned = about(feeds.filter((feed) => codeOf(feed) === code))
    return concerned.feeds.length > 0
      ? { code, action, message: `${start} ${concerned.names}.`, feeds: concerned.feeds }
      : []
  })
  return [...funds, ...following]
}

function lateness(lane: Lane, progress: Progress[], maxLag: bigint): Fault[] {
  const late = progress.filter(({ lag }) => lag.seconds > maxLag).sort((a, b) => Number(b.lag.seconds - a.lag.seconds))
  if (!late[0]) return []
  const { names, feeds } = about(late.map(({ feed }) => feed))
  const message = `A round has been waiting for ${laneName(lane)} for ${late[0].lag.seconds} s. It is behind on ${names}.`
  return [{ code: 'laneBehind', message, action: CATCH_UP[lane.kind], feeds }]
}
