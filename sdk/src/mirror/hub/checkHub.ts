import type { Client } from 'viem'
import { InvalidInputError } from '../../errors/base.js'
import { briefly } from '../../errors/briefly.js'
import { WrongChainError } from '../../errors/chain.js'
import { checkOptions } from '../../values/options.js'
import { type CheckMirrorParameters, type Limits, parseLimits } from '../checkMirror.js'
import type { MirrorClients } from '../clients.js'
import { headProblems } from '../problems.js'
import { SIDES } from '../record.js'
import { sidesOf } from './readHub.js'
import type { Hub } from './record.js'
import { feedProblems, pendingProblems, quorumProblems } from './status/hubProblems.js'
import { laneProblems, stopsLane } from './status/laneProblems.js'
import { isContractFault, lookAt } from './status/look.js'
import type { HubProblem } from './status/problem.js'
import type { Sides } from './status/sides.js'
import type { HubLaneState, PartialHubState } from './status/state.js'

export type HubStatus = Omit<PartialHubState, 'lanes'> & {
  /** False if there is a problem that is no warning. */
  healthy: boolean
  /** A lane is live if it has no problem but `lowFunds`. Empty if the destination cannot be read. */
  lanes: (HubLaneState & { live: boolean })[]
  /** In the order in which to mend them. */
  problems: HubProblem[]
}

/**
 * `readHub`, with whatever is wrong, and what to do about it. A chain that fails is one more problem, and what it would
 * have said is undefined. Needs no account.
 */
export async function checkHub(
  clients: Partial<MirrorClients<Client>>,
  hub: Hub,
  parameters: CheckMirrorParameters = {},
): Promise<HubStatus> {
  checkOptions(parameters, 'maxLag maxHeadAge others')
  const [limits, sides] = [parseLimits(parameters), sidesOf(clients, hub)]
  const status = await judgeHub(sides, hub, limits, briefly)
  // A client that is missing, or on another chain, is the caller's to mend.
  for (const error of sides.failures.values()) {
    if (error instanceof InvalidInputError || error instanceof WrongChainError) throw error
  }
  return status
}

/** @param explain Puts a chain's failure in words. */
export async function judgeHub(
  sides: Sides,
  hub: Hub,
  limits: Limits,
  explain: (error: unknown) => string,
): Promise<HubStatus> {
  const look = await lookAt(sides, hub, limits)
  const { state } = look
  const failures = SIDES.filter((side) => sides.failures.has(side)).map((side) => {
    const error = sides.failures.get(side)
    const message = `The ${side} chain cannot be read: ${explain(error)}`
    return { code: isContractFault(error) ? 'unreadable' : 'chainDown', message, side } as const
  })
  // The Reactive lane's lag shows on the destination, whatever its own chain's node says.
  const ofNodes = [...failures, ...headProblems(look.heads)].map(
    (problem): HubProblem => ({ ...problem, action: 'connect', warning: problem.side === 'reactive' }),
  )
  const ofLanes = state.lanes.flatMap((lane) => laneProblems(hub, lane, look, limits))
  const lanes = state.lanes.map((lane) => ({
    ...lane,
    live: !ofLanes.some((problem) => problem.lane === lane.address && stopsLane(problem)),
  }))
  const problems = [
    ...ofNodes,
    ...ofLanes,
    ...pendingProblems(look),
    ...quorumProblems(state, lanes.filter(({ live }) => live).length),
    ...state.feeds.flatMap((feed) => feedProblems(feed, look, limits.maxLag, !sides.failures.has('origin'))),
  ].sort((a, b) => rankOf(a) - rankOf(b))
  return { ...state, lanes, healthy: problems.every(({ warning }) => warning), problems }
}

/** A false price cannot wait, and a lane's fault comes before the lag that it causes. */
function rankOf({ code, action, warning }: HubProblem): number {
  if (action === 'suspend' && !warning) return 0
  if (action === 'connect' && !warning) return 1
  return code === 'lowFunds' || code === 'noSpareLane' || action === 'review' ? 3 : 2
}
