// What a watcher would send for the mirrors that it has checked.
import { type Address, encodeFunctionData, type Hex } from 'viem'
import { feedReporterAbi, payerAbi } from '../../../generated/contracts.js'
import type { MirrorStatus } from '../../../mirror/checkMirror.js'
import { feedsOfPayer, lowUpdates } from '../../../mirror/problems.js'
import { type AnyMirror, chainIdOf, type Mirror, payersOf, SIDES, type Side } from '../../../mirror/record.js'
import { max, min } from '../../../values/integers.js'
import type { Spending } from './ledger.js'

/** `checkedAt` is when the check began, in milliseconds. */
export type Checked = { name: string; mirror: AnyMirror; status: MirrorStatus; checkedAt: number }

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
  // A paused mirror is not billed, and a frozen node would show a payer as empty however much it is sent.
  const live = checked.filter(
    ({ status }) => !status.problems.some(({ code }) => code === 'paused' || code === 'oldHead'),
  )
  const jobs = live.flatMap((one) => {
    const { mirror, status } = one
    const syncs = mirror.transport === 'reactive' && needsSync(mirror, status, spendings) ? [syncOf(one, mirror)] : []
    return [...topUps(one, others), ...syncs]
  })
  const distinct = new Map(jobs.map((job) => [`${job.chainId} ${job.kind} ${job.subject}`, job]))
  const urgency = { sync: 0, debt: 1, funds: 2 }
  return [...distinct.values()].sort((a, b) => urgency[a.kind] - urgency[b.kind])
}

function topUps({ name, mirror, status, checkedAt }: Checked, others: readonly AnyMirror[]): Job[] {
  const feeds = feedsOfPayer(mirror, others)
  return status.problems.flatMap(({ action, side }) => {
    const [funds, chainId] = side ? [status.payers[side], chainIdOf(mirror, side)] : []
    if (action !== 'fund' || !side || !funds || !chainId) return []
    const { address, balance, reserves, debt, perUpdate } = funds
    const wanted = max(FILL * lowUpdates(mirror, side, feeds) * perUpdate + debt - balance - reserves, 0n)
    const least = min(max(debt - balance, 0n) + BigInt(feeds) * perUpdate, wanted)
    const data =
      mirror.transport === 'relay' ? undefined : encodeFunctionData({ abi: payerAbi, functionName: 'coverDebt' })
    return {
      name,
      checkedAt,
      side,
      chainId,
      kind: debt ? 'debt' : 'funds',
      subject: address,
      to: address,
      data,
      wanted,
      least,
    }
  })
}

/** Rounds that came during a debt are not sent again. The ledger remembers the debt, so a restart still syncs. */
function needsSync(mirror: Mirror, status: MirrorStatus, spendings: readonly Spending[]): boolean {
  if (status.problems.some(({ code }) => code === 'debt' || code === 'noFunds')) return false
  const payers = payersOf(mirror)
  const isOurs = ({ chainId, subject }: Spending): boolean =>
    SIDES.some((side) => chainId === chainIdOf(mirror, side) && subject === payers[side]?.address)
  const cleared = spendings.findLast((one) => one.kind === 'debt' && isOurs(one))
  if (!cleared) return false
  const syncs = spendings
    .slice(spendings.indexOf(cleared))
    .filter(({ kind, subject, settled }) => kind === 'sync' && subject === mirror.feedMirror && settled)
  const last = syncs.at(-1)
  if (!last) return status.origin.round !== undefined
  const isStill = status.problems.some(({ action }) => action === 'sync')
  return isStill && syncs.length < SYNCS && Date.now() - last.time > SYNC_AGAIN_AFTER
}

function syncOf(
  { name, checkedAt }: Checked,
  { originChainId: chainId, feedMirror: subject, reporter: to, feed }: Mirror,
): Job {
  const data = encodeFunctionData({ abi: feedReporterAbi, functionName: 'reportRound', args: [feed, 0n] })
  return { name, checkedAt, side: 'origin', chainId, kind: 'sync', subject, to, data, wanted: 0n, least: 0n }
}
