// Puts a watcher's last checks in the monitor's terms.
import type { MirrorStatus } from '../../../mirror/checkMirror.js'
import { isWarning } from '../../../mirror/problems.js'
import { chainIdOf, SIDES, type Side } from '../../../mirror/record.js'
import type { ListedMirror } from '../../../mirror/records/store.js'
import { chainNow } from '../../../values/time.js'
import type { AccountSnapshot, FeedSnapshot, ProblemSnapshot, Snapshot } from '../../monitor/snapshot.js'
import { nextStep, type Report } from '../examine.js'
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

export type ChainSeen = { chainId: number; side: Side; name: string; head?: { age?: number; error?: string } }

type Rest = { problems: ProblemSnapshot[]; topUps: TopUps | undefined; staleAfter: number }

export function toSnapshot(mirrors: MirrorSeen[], chains: ChainSeen[], rest: Rest): Snapshot {
  const down = chains.filter(({ head }) => head?.error)
  const problems = [
    ...down.map(({ name, head }) => ({ code: 'chainDown', subject: name, message: head?.error ?? '', warning: false })),
    ...mirrors.flatMap((seen) => problemsOf(seen, down, rest.staleAfter)),
    ...rest.problems,
  ]
  return {
    healthy: mirrors.every(({ report }) => report?.healthy) && problems.every(({ warning }) => warning),
    problems,
    feeds: mirrors.map(feedOf),
    providers: chains.flatMap(({ name, chainId, head }) =>
      head ? { name, chainId, up: !head.error, headAge: head.age } : [],
    ),
    accounts: accountsOf(mirrors, rest.topUps),
  }
}

function problemsOf(
  { listed, report, status, checkedAt }: MirrorSeen,
  down: ChainSeen[],
  staleAfter: number,
): ProblemSnapshot[] {
  const { name, mirror } = listed
  // They outlast a check that fails, which is no sign that they have ended.
  const known = (status?.problems ?? []).map((problem) => ({
    code: problem.code,
    subject: problem.side ? `${name} ${problem.side}` : name,
    message: `${problem.message} Next: ${nextStep(listed, problem)}`,
    warning: isWarning(problem),
    mirror: name,
  }))
  const withOne = (code: string, message: string): ProblemSnapshot[] => [
    ...known,
    { code, subject: name, message, warning: false, mirror: name },
  ]
  if (report && 'error' in report) {
    if (!listed.finished) return withOne('unfinished', report.error.message)
    const isExplained = down.some(({ chainId }) => SIDES.some((side) => chainIdOf(mirror, side) === chainId))
    return isExplained ? known : withOne('unreadable', report.error.message)
  }
  const age = Date.now() - checkedAt
  return age > staleAfter ? withOne('unreadable', `It has not been checked for ${Math.round(age / 1000)} s.`) : known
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

/** A relay's account is listed once, however many mirrors it pays for. */
function accountsOf(mirrors: MirrorSeen[], topUps: TopUps | undefined): AccountSnapshot[] {
  const accounts = new Map<string, AccountSnapshot>()
  for (const { listed, status } of mirrors) {
    for (const side of SIDES) {
      const [funds, chainId] = [status?.payers[side], chainIdOf(listed.mirror, side)]
      if (!funds || !chainId) continue
      const { address, balance, reserves, debt, updatesLeft } = funds
      const key = `${chainId} ${address}`
      accounts.set(key, {
        ...{ address, chainId, balance: balance + reserves, updatesLeft, toppedUp: topUps?.sentTo(chainId, address) },
        ...(listed.mirror.transport === 'reactive' && { mirror: listed.name, debt }),
        feeds: (accounts.get(key)?.feeds ?? 0) + 1,
      })
    }
  }
  return [...accounts.values()]
}
