// Puts a watcher's last checks in the monitor's terms.
import type { MirrorStatus } from '../../../mirror/checkMirror.js'
import { isWarning } from '../../../mirror/problems.js'
import { type Chains, chainIdOf, SIDES, type Side } from '../../../mirror/record.js'
import type { ListedMirror } from '../../../mirror/records/store.js'
import { chainNow } from '../../../values/time.js'
import type { AccountSnapshot, FeedSnapshot, ProblemSnapshot, Snapshot } from '../../monitor/snapshot.js'
import { nextStep, type Report } from '../examine.js'
import { feedsOfHub, type HubSeen, lanesOfHub, type Paying, payersOfHub } from './hubSnapshot.js'
import type { TopUps } from './topUps.js'

export type MirrorSeen = {
  listed: ListedMirror
  /** The last check, which may have failed. */
  report: Report | undefined
  /** The last one that did not. */
  status?: MirrorStatus
  /** When the last check began, or else the mirror was first seen, in milliseconds. */
  checkedAt: number
}

export type ChainSeen = {
  chainId: number
  side: Side
  name: string
  /** False for Reactive Network if only hubs use it, since their other lanes go on without it. */
  isVital: boolean
  head?: { age?: number; error?: string }
}

type Rest = { problems: ProblemSnapshot[]; topUps: TopUps | undefined; staleAfter: number }

export function toSnapshot(mirrors: MirrorSeen[], hubs: HubSeen[], chains: ChainSeen[], rest: Rest): Snapshot {
  const down = chains.filter(({ head }) => head?.error)
  const found = [
    ...down.map(({ name, head, isVital }) => ({
      code: 'chainDown',
      subject: name,
      message: head?.error ?? '',
      warning: !isVital,
    })),
    ...mirrors.flatMap((seen) => [
      ...problemsOf(seen),
      ...checkProblems(seen, seen.listed.mirror, down, rest.staleAfter),
    ]),
    ...hubs.flatMap((seen) => [
      ...seen.known.map(({ side: _side, ...problem }) => problem),
      ...checkProblems(seen, seen.listed.hub, down, rest.staleAfter),
    ]),
    ...rest.problems,
  ]
  // A chain that is down is one problem, however many hubs find that.
  const isFirst = ({ code, subject }: ProblemSnapshot, i: number): boolean =>
    code !== 'chainDown' || i === found.findIndex((one) => one.code === code && one.subject === subject)
  const problems = found.filter(isFirst)
  return {
    healthy: [...mirrors, ...hubs].every(({ report }) => report?.healthy) && problems.every(({ warning }) => warning),
    problems,
    feeds: [...mirrors.map(feedOf), ...hubs.flatMap(feedsOfHub)],
    providers: chains.flatMap(({ name, chainId, head }) =>
      head ? { name, chainId, up: !head.error, headAge: head.age } : [],
    ),
    accounts: accountsOf([...mirrors.flatMap(payersOf), ...hubs.flatMap(payersOfHub)], rest.topUps),
    ...(hubs.length > 0 && { hubs: hubs.flatMap(lanesOfHub) }),
  }
}

/** They outlast a check that fails, which is no sign that they have ended. */
function problemsOf({ listed, status }: MirrorSeen): ProblemSnapshot[] {
  return (status?.problems ?? []).map((problem) => ({
    code: problem.code,
    subject: problem.side ? `${listed.name} ${problem.side}` : listed.name,
    message: `${problem.message} Next: ${nextStep(listed, problem)}`,
    warning: isWarning(problem),
    mirror: listed.name,
  }))
}

/** What is wrong with the check itself. */
function checkProblems(
  { listed: { name, finished }, report, checkedAt }: MirrorSeen | HubSeen,
  record: Chains,
  down: ChainSeen[],
  staleAfter: number,
): ProblemSnapshot[] {
  const one = (code: string, message: string): ProblemSnapshot[] => [
    { code, subject: name, message, warning: false, mirror: name },
  ]
  if (report && 'error' in report) {
    if (!finished) return one('unfinished', report.error.message)
    const isExplained = down.some(({ chainId }) => SIDES.some((side) => chainIdOf(record, side) === chainId))
    return isExplained ? [] : one('unreadable', report.error.message)
  }
  const age = Date.now() - checkedAt
  return age > staleAfter ? one('unreadable', `It has not been checked for ${Math.round(age / 1000)} s.`) : []
}

function feedOf({ listed: { name, mirror }, report, status }: MirrorSeen): FeedSnapshot {
  const round = status?.destination.round
  return {
    mirror: name,
    description: mirror.description,
    origin: status?.origin.round,
    destination: round,
    lag: report && 'lag' in report ? Number(report.lag.seconds) : undefined,
    age: status && round && Math.max(Number(chainNow(status.origin.time) - round.updatedAt), 0),
  }
}

function payersOf({ listed: { name, mirror }, status }: MirrorSeen): Paying[] {
  const owner = mirror.transport === 'reactive' ? name : undefined
  return SIDES.map((side) => ({ funds: status?.payers[side], chainId: chainIdOf(mirror, side), feeds: 1, owner }))
}

/** A relay's account is listed once, however many mirrors and hubs it pays for. */
function accountsOf(payers: Paying[], topUps: TopUps | undefined): AccountSnapshot[] {
  const accounts = new Map<string, AccountSnapshot>()
  for (const { funds, chainId, feeds, owner } of payers) {
    if (!funds || !chainId) continue
    const { address, balance, reserves, debt, updatesLeft } = funds
    const key = `${chainId} ${address}`
    accounts.set(key, {
      ...{ address, chainId, balance: balance + reserves, updatesLeft, toppedUp: topUps?.sentTo(chainId, address) },
      ...(owner && { mirror: owner, debt }),
      feeds: (accounts.get(key)?.feeds ?? 0) + feeds,
    })
  }
  return [...accounts.values()]
}
