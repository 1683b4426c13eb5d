// What a watcher would send for the mirrors and hubs that it has checked.
import { type Address, encodeFunctionData, type Hex } from 'viem'
import { feedReporterAbi, payerAbi } from '../../../generated/contracts.js'
import type { MirrorStatus } from '../../../mirror/checkMirror.js'
import type { HubStatus } from '../../../mirror/hub/checkHub.js'
import { type Hub, hasReactiveLane } from '../../../mirror/hub/record.js'
import { loadOfKey, loadOfPayer } from '../../../mirror/hub/status/laneProblems.js'
import { type Load, loadOf, lowUpdates } from '../../../mirror/problems.js'
import type { Funds } from '../../../mirror/readMirror.js'
import { type AnyMirror, chainIdOf, SIDES, type Side } from '../../../mirror/record.js'
import { max, min } from '../../../values/integers.js'
import type { Spending } from './ledger.js'

/** `checkedAt` is when the check began, in milliseconds. */
type Check = { name: string; checkedAt: number }
type CheckedMirror = Check & { mirror: AnyMirror; status: MirrorStatus }
type CheckedHub = Check & { hub: Hub; status: HubStatus }

export type Checked = CheckedMirror | CheckedHub

/** `wanted` is the wei to send along, and less than `least` is of no use. */
export type Job = Pick<Spending, 'chainId' | 'kind' | 'subject'> &
  Pick<Checked, 'name' | 'checkedAt'> & {
    side: Side
    to: Address
    data: Hex | undefined
    wanted: bigint
    least: bigint
  }

/** A payer is filled to this many times what counts as low. More would only be more for a stranger to drain. */
const FILL = 3n
/** A report can be lost, so a sync is repeated, but a mirror that stays behind needs its operator. */
const SYNCS = 3
const SYNC_AGAIN_AFTER = 120_000

/** The most urgent first. */
export function jobsFor(
  checked: readonly Checked[],
  others: readonly AnyMirror[],
  spendings: readonly Spending[],
): Job[] {
  const jobs = checked.flatMap((one) =>
    'hub' in one ? jobsOfHub(one, others, spendings) : jobsOfMirror(one, others, spendings),
  )
  const distinct = new Map(jobs.map((job) => [`${job.chainId} ${job.kind} ${job.subject}`, job]))
  const urgency = { sync: 0, debt: 1, funds: 2 }
  return [...distinct.values()].sort((a, b) => urgency[a.kind] - urgency[b.kind])
}

export function recordOf(one: Checked): AnyMirror | Hub {
  return 'hub' in one ? one.hub : one.mirror
}

function jobsOfMirror(one: CheckedMirror, others: readonly AnyMirror[], spendings: readonly Spending[]): Job[] {
  const { mirror, status } = one
  // A paused mirror is not billed, and a frozen node would show a payer as empty however much it is sent.
  if (status.problems.some(({ code }) => code === 'paused' || code === 'oldHead')) return []
  const topUps = status.problems.flatMap(({ action, side }) =>
    action === 'fund' && side
      ? topUp(one, side, status.payers[side], loadOf(mirror, side, others), mirror.transport === 'relay')
      : [],
  )
  if (mirror.transport === 'relay' || status.problems.some(isUnpaid)) return topUps
  const syncs = syncsSinceDebt(one, mirror.feedMirror, spendings)
  const isStill = status.problems.some(({ action }) => action === 'sync')
  const isDue = syncs && (syncs.length === 0 ? status.origin.round !== undefined : isStill && maySyncAgain(syncs))
  return isDue ? [...topUps, syncOf(one, mirror.feedMirror, mirror.reporter, mirror.feed)] : topUps
}

function jobsOfHub(one: CheckedHub, others: readonly AnyMirror[], spendings: readonly Spending[]): Job[] {
  const { hub, status } = one
  const isFrozen = (side: Side): boolean => status.problems.some((one) => one.code === 'oldHead' && one.side === side)
  return status.lanes.flatMap((lane) => {
    const problems = status.problems.filter((problem) => problem.lane === lane.address)
    // Coin for a key that sends false rounds would go to its thief.
    if (problems.some(({ code, warning }) => code === 'paused' || (code === 'laneDisagrees' && !warning))) return []
    const topUps = problems.flatMap(({ action, side }) => {
      if (action !== 'fund' || !side || isFrozen(side)) return []
      if (lane.funds) return topUp(one, side, lane.funds, loadOfKey(hub, lane, others), true)
      return topUp(one, side, status.payers[side], loadOfPayer(hub, side), false)
    })
    if (!hasReactiveLane(hub) || problems.some(isUnpaid) || SIDES.some(isFrozen)) return topUps
    // Each report is a transaction, so only the feeds on which the lane is behind get one.
    const behind = problems.flatMap(({ action, feeds = [] }) => (action === 'sync' ? feeds : []))
    const syncs = hub.feeds.flatMap(({ feed, feedProxy }) => {
      const earlier = behind.includes(feedProxy) && syncsSinceDebt(one, feedProxy, spendings)
      return earlier && maySyncAgain(earlier) ? syncOf(one, feedProxy, hub.reporter, feed) : []
    })
    return [...topUps, ...syncs]
  })
}

function isUnpaid({ code }: { code: string }): boolean {
  return code === 'debt' || code === 'noFunds'
}

function topUp(one: Checked, side: Side, funds: Funds | undefined, load: Load, isKey: boolean): Job[] {
  const [{ name, checkedAt }, chainId] = [one, chainIdOf(recordOf(one), side)]
  if (!funds || !chainId) return []
  const { address, balance, reserves, debt, perUpdate } = funds
  const wanted = max(FILL * lowUpdates(load) * perUpdate + debt - balance - reserves, 0n)
  const least = min(max(debt - balance, 0n) + BigInt(load.feeds) * perUpdate, wanted)
  const data = isKey ? undefined : encodeFunctionData({ abi: payerAbi, functionName: 'coverDebt' })
  const kind = debt ? 'debt' : 'funds'
  return [{ name, checkedAt, side, chainId, kind, subject: address, to: address, data, wanted, least }]
}

/**
 * Rounds that came during a debt are not sent again. The ledger remembers the debt, so a restart still syncs.
 * Undefined if no debt has been paid off.
 */
function syncsSinceDebt(one: Checked, synced: Address, spendings: readonly Spending[]): Spending[] | undefined {
  const isOurs = ({ chainId, subject }: Spending): boolean =>
    SIDES.some((side) => chainId === chainIdOf(recordOf(one), side) && subject === one.status.payers[side]?.address)
  const cleared = spendings.findLastIndex((spending) => spending.kind === 'debt' && isOurs(spending))
  if (cleared < 0) return undefined
  return spendings
    .slice(cleared)
    .filter(({ kind, subject, settled }) => kind === 'sync' && subject === synced && settled)
}

function maySyncAgain(syncs: Spending[]): boolean {
  return syncs.length < SYNCS && Date.now() - (syncs.at(-1)?.time ?? 0) > SYNC_AGAIN_AFTER
}

function syncOf(one: Checked, subject: Address, to: Address, feed: Address): Job {
  const [{ name, checkedAt }, chainId] = [one, recordOf(one).originChainId]
  const data = encodeFunctionData({ abi: feedReporterAbi, functionName: 'reportRound', args: [feed, 0n] })
  return { name, checkedAt, side: 'origin', chainId, kind: 'sync', subject, to, data, wanted: 0n, least: 0n }
}
