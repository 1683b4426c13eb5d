// Puts a watcher's last checks of a hub in the monitor's terms.
import { chainName } from '../../../mirror/format.js'
import type { HubStatus } from '../../../mirror/hub/checkHub.js'
import type { HubProblem } from '../../../mirror/hub/status/problem.js'
import type { Funds } from '../../../mirror/readMirror.js'
import { chainIdOf, SIDES, type Side } from '../../../mirror/record.js'
import type { ListedHub } from '../../../mirror/records/store.js'
import type { ChainOverrides } from '../../../values/chains.js'
import { type HubReport, nextHubStep } from '../../hub/examine.js'
import type { FeedSnapshot, HubSnapshot, ProblemSnapshot } from '../../monitor/snapshot.js'

export type HubSeen = {
  listed: ListedHub
  /** The last check. */
  report: HubReport | undefined
  /** Its problems, and the earlier ones that it could not judge. */
  known: (ProblemSnapshot & Pick<HubProblem, 'side'>)[]
  /** When the last check began, or else the hub was first seen, in milliseconds. */
  checkedAt: number
}

/** The codes that take a word from that chain, beside those of its own payer. All take the destination's. */
const NEEDS: Record<Exclude<Side, 'destination'>, string[]> = {
  origin: ['ahead', 'differs', 'laneDisagrees', 'laneBehind', 'behind', 'originStale', 'decimalsChanged'],
  reactive: ['paused', 'notFollowed'],
}
const NEEDS_BOTH = ['aggregatorChanged', 'reportsOnly', 'tooFewLanes', 'noSpareLane']

/** A chain that fails is no sign that a problem has ended, so what only it can tell stays as it was. */
export function knownAfter({ listed, known }: HubSeen, status: HubStatus, chains?: ChainOverrides): HubSeen['known'] {
  const isFailure = ({ code }: { code: string }): boolean => code === 'chainDown' || code === 'unreadable'
  const failed = status.problems.filter(isFailure).flatMap(({ side }) => side ?? [])
  const found = status.problems.map((problem) => ({
    code: problem.code,
    subject: subjectOf(listed, status, problem, chains),
    message: `${problem.message} Next: ${nextHubStep(listed, problem)}`,
    warning: problem.warning,
    ...(problem.code !== 'chainDown' && { mirror: listed.name }),
    ...(problem.side && { side: problem.side }),
  }))
  const isUnjudged = ({ code, side }: HubSeen['known'][number]): boolean =>
    failed.some((down) => down === 'destination' || down === side || [...NEEDS[down], ...NEEDS_BOTH].includes(code))
  const kept = known.filter((old) => {
    const isFound = found.some(({ code, subject }) => code === old.code && subject === old.subject)
    return !isFound && !isFailure(old) && isUnjudged(old)
  })
  return [...found, ...kept]
}

function subjectOf({ name, hub }: ListedHub, status: HubStatus, problem: HubProblem, chains?: ChainOverrides): string {
  const { code, lane, side, feeds } = problem
  // As the watcher's own check of that chain has it, so that the two are one problem.
  if (code === 'chainDown' && side) return chainName(chainIdOf(hub, side) ?? 0, chains)
  // A change that takes another's place is news.
  if (code === 'pendingChange') return `${name} ${status.pending?.readyAt}`
  return [name, lane ?? feeds?.[0], side].filter(Boolean).join(' ')
}

export function statusOf({ report }: HubSeen): HubStatus | undefined {
  return report && !('error' in report) ? report : undefined
}

export function feedsOfHub(seen: HubSeen): FeedSnapshot[] {
  const { name, hub } = seen.listed
  return (seen.listed.finished ? hub.feeds : []).map(({ feedProxy, description }, i) => {
    const { origin, destination, lag, age } = statusOf(seen)?.feeds[i] ?? {}
    const rounds = { origin: origin?.round, destination: destination?.round }
    return { mirror: name, feedProxy, description, ...rounds, lag: figure(lag?.seconds), age: figure(age) }
  })
}

/** Nothing while the destination cannot be read. */
export function lanesOfHub(seen: HubSeen): HubSnapshot[] {
  const { quorum, lanes = [], pending } = statusOf(seen) ?? {}
  if (quorum === undefined) return []
  const rows = lanes.map(({ address, kind, live, suspended, lag }) => ({
    ...{ address, kind, live, suspended },
    ...{ lag: figure(lag?.seconds), lagRounds: figure(lag?.rounds) },
  }))
  return [{ mirror: seen.listed.name, quorum, changeReadyAt: figure(pending?.readyAt), lanes: rows }]
}

/** Each relay's account, and the Reactive lane's payers. */
export function payersOfHub(seen: HubSeen): Paying[] {
  const [{ name, hub }, status] = [seen.listed, statusOf(seen)]
  const feeds = hub.feeds.length
  return [
    ...(status?.lanes ?? []).map(({ funds }) => ({ funds, chainId: hub.destinationChainId, feeds })),
    ...SIDES.map((side) => ({ funds: status?.payers[side], chainId: chainIdOf(hub, side), feeds, owner: name })),
  ]
}

/** `owner` is the name of the mirror or hub, for a payer of that one alone. */
export type Paying = {
  funds: Funds | undefined
  chainId: number | undefined
  feeds: number
  owner?: string | undefined
}

function figure(value: bigint | undefined): number | undefined {
  return value === undefined ? undefined : Number(value)
}
