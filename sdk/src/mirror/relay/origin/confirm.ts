// Turns what a poll has seen into confirmed rounds.
import { phaseOf } from '../../../feeds/rounds.js'
import { min } from '../../../values/integers.js'
import { RelayError } from '../errors.js'
import type { Provider } from '../providers/provider.js'
import type { Value } from '../providers/reading.js'
import { decimals, getRoundData, isSame, latestRoundData, toRound, wordOf } from '../rounds.js'
import type { Feed } from './feed.js'
import { DISPUTED, type View, type Witnesses } from './witnesses.js'

/** A feed's confirmed `latestRoundData`, and whether the round that was confirmed before it has changed since. */
type Finding = { feed: Feed; value: Value | typeof DISPUTED; reorged: boolean; time: bigint }

/** Who gave each feed's `seen`, and the time of the block that it was read in. */
export type Poll = { provider: Provider; time: bigint }

/** Updates the feeds, and tells their listeners. Resolves to false if the view has turned out to be unusable. */
export async function confirm(witnesses: Witnesses, view: View, feeds: Feed[], poll: Poll): Promise<boolean> {
  const byWatching = !view.isPinned && witnesses.confirmations > 0n
  const findings = await (byWatching
    ? ripe(witnesses, view, feeds, poll.time)
    : pinned(witnesses, view, feeds, poll.provider))
  if (!findings) return false

  // Another aggregator may have other decimals.
  const switched = findings.filter(({ feed: { confirmed }, value }) => {
    const round = value === DISPUTED ? undefined : toRound(value)
    const known = confirmed?.decimals === undefined ? undefined : confirmed.round
    return round && (!known || phaseOf(round.roundId) !== phaseOf(known.roundId))
  })
  const scales = await witnesses.agree(
    view,
    switched.map(({ feed }) => decimals(feed.address)),
  )
  if (!scales) return false

  for (const finding of findings) {
    const { feed, value, reorged, time } = finding
    const at = switched.indexOf(finding)
    const scale = scales[at]
    if (value === DISPUTED || scale === DISPUTED) {
      feed.doubt.note(
        new RelayError(`The origin's providers do not agree on the round of ${feed.address}, so it is held.`),
      )
      continue
    }
    feed.doubt.clear()
    const [round, last] = [toRound(value), feed.confirmed]
    // An earlier round from an earlier block is a provider that lags, and no reorg.
    if (last?.round && view.block < last.block && (round?.roundId ?? 0n) < last.round.roundId) continue
    const scaled = at === -1 ? last?.decimals : wordOf(scale)
    const block = last && last.value === value ? last.block : view.block
    feed.confirmed = { value, round, block, decimals: scaled === undefined ? undefined : Number(scaled) }
    // A time that is falsely late could take a newer round back, so the newest header bounds it.
    feed.readAt = min(time, witnesses.time)
    feed.tell(reorged)
  }
  return true
}

async function pinned(
  witnesses: Witnesses,
  view: View,
  feeds: Feed[],
  poller: Provider,
): Promise<Finding[] | undefined> {
  const moved = feeds.filter(({ confirmed, seen }) => confirmed?.round && confirmed.value !== seen)
  const values = await witnesses.agree(
    view,
    [
      ...feeds.map(({ address }) => latestRoundData(address)),
      ...moved.map(({ address, confirmed }) => getRoundData(address, confirmed?.round?.roundId)),
    ],
    [
      ...feeds.map(({ seen }) => ({ provider: poller, value: seen })),
      ...moved.map(({ confirmed }) => ({ provider: undefined, value: confirmed?.value })),
    ],
  )
  if (!values) return undefined
  const time = await witnesses.timeOf(view)
  return feeds.map((feed, i) => {
    feed.sightings = []
    const before = values[feeds.length + moved.indexOf(feed)]
    const reorged = moved.includes(feed) && (before === DISPUTED || !isSame(toRound(before), feed.confirmed?.round))
    return { feed, value: values[i], reorged, time }
  })
}

/** Where no earlier block can be read, a round is confirmed if it is still there enough blocks after it was first seen. */
async function ripe(witnesses: Witnesses, view: View, feeds: Feed[], time: bigint): Promise<Finding[] | undefined> {
  const ready = feeds.flatMap((feed) => {
    const { sightings, seen: value } = feed
    if (sightings.length === 0 || sightings.at(-1)?.value !== value) sightings.push({ value, head: view.head, time })
    const sighting = sightings.findLast(({ head }) => head <= view.block)
    return sighting ? { feed, sighting, round: toRound(sighting.value) } : []
  })
  const values = await witnesses.agree(
    view,
    ready.map(({ feed: { address }, round }) =>
      round ? getRoundData(address, round.roundId) : latestRoundData(address),
    ),
  )
  return values?.flatMap((value, i): Finding[] => {
    const { feed, sighting, round } = ready[i] as (typeof ready)[number]
    if (value === DISPUTED) return [{ feed, value, reorged: false, time: 0n }]
    feed.sightings = feed.sightings.slice(feed.sightings.indexOf(sighting) + 1)
    if (!isSame(toRound(value), round)) return []
    const last = feed.confirmed?.round
    const reorged = !!last && !!round && round.roundId <= last.roundId && !isSame(round, last)
    return [{ feed, value: sighting.value, reorged, time: sighting.time }]
  })
}
