// How `History` fills the ring of a hub's feed.
import { toEntry } from '../../hub/entry.js'
import type { HubFeed } from '../../hub/record.js'
import { now } from '../fault.js'
import type { Gap } from '../gaps.js'
import type { Archive } from '../history.js'
import type { Feed } from '../origin/feed.js'
import { checkOff, dearestGas, type Errand, readRoom, toCall } from './batch.js'
import { type HubRoute, lookEvery } from './lane.js'

/** Few enough that a price does not wait long behind them. */
const ROUNDS_AT_ONCE = 16

/** `VotesLib.SPAN`. A vote for an older round finds its place taken, and so can never meet another. */
const VOTES = 32

export function archiveOf(route: HubRoute, record: HubFeed, origin: Feed, isEnded: () => boolean): Archive {
  const { lane, settings, pacer, log } = route

  async function fill(gaps: Gap[], foundAt: number): Promise<boolean> {
    const floor = lane.quorum > 1 ? (origin.confirmed?.round?.roundId ?? 0n) - BigInt(VOTES) : 0n
    const asked = gaps.flatMap(({ round }) =>
      round.roundId > floor ? { round, entry: toEntry(record, round, 0n) } : [],
    )
    const reviews = lane.obstacle ? undefined : await lane.review(asked.map(({ entry }) => entry))
    const errands = asked.flatMap((one, i): Errand[] => {
      const review = reviews?.[i]
      const isDue = review?.standing === 'history' && !review.isBrought
      return isDue ? [{ ...one, feed: record, kind: 'history', review, isFirst: false }] : []
    })
    if (reviews && errands.length === 0) return true
    const rest = reviews ? foundAt + (settings.standby ?? 0) - now() : Number.POSITIVE_INFINITY
    if (rest > 0) return pacer.wait(Math.min(rest, lookEvery(settings))).then(() => false)

    const room = await readRoom(route)
    const some = errands.filter((_, i) => i === 0 || dearestGas(route, errands.slice(0, i + 1)) <= room.usual)
    const job = {
      call: await toCall(route, some, room),
      isWanted: () => !isEnded() && !lane.obstacle,
      isReady: () => true,
    }
    const outcome = await route.sender.send(job)
    return (await checkOff(route, some, { ...job, outcome })) && some.length === errands.length
  }

  return {
    addresses: record,
    limit: () => Math.min(settings.backfill, record.history - 1, lane.quorum > 1 ? VOTES - 1 : record.history),
    // The oldest go first, so that a run that is cut off leaves a stored round below what is still missing.
    split: (gaps) =>
      Array.from({ length: Math.ceil(gaps.length / ROUNDS_AT_ONCE) }, (_, i) =>
        gaps.toReversed().slice(i * ROUNDS_AT_ONCE, (i + 1) * ROUNDS_AT_ONCE),
      ),
    fill,
    report: (error) => log.error(error, { hub: route.hub, feed: record }),
  }
}
