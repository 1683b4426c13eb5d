// What can be wrong with a hub as a whole, and with its feeds.
import type { Address } from 'viem'
import { formatTime } from '../../../values/time.js'
import { duration, roundName } from '../../format.js'
import { decimalsProblem, roundProblems } from '../../problems.js'
import { HEARTBEAT_SLACK } from '../../settings.js'
import type { Look } from './look.js'
import { about, type HubProblem } from './problem.js'
import type { HubFeedState, PartialHubState, PendingChange } from './state.js'

export function quorumProblems({ quorum, lanes }: PartialHubState, live: number): HubProblem[] {
  if (quorum === undefined || live > quorum) return []
  const count = `${live} of ${lanes.length} lanes ${live === 1 ? 'is' : 'are'} live, and the quorum is ${quorum}.`
  if (live === quorum && quorum > 0) {
    return [
      { code: 'noSpareLane', message: `${count} One more fault stops the prices.`, action: 'lanes', warning: true },
    ]
  }
  return [{ code: 'tooFewLanes', message: `${count} New prices may not show.`, action: 'lanes', warning: false }]
}

export function pendingProblems({ state, now }: Look): HubProblem[] {
  const { pending } = state
  if (!pending) return []
  const [time, wait] = [formatTime(pending.readyAt), pending.readyAt - now.destination]
  const when =
    wait > 0n
      ? `Anyone can apply it from ${time}, in ${duration(Number(wait))}`
      : `Anyone could have applied it since ${time}`
  const message = `A pending change of lanes ${changesOf(state, pending).join(', ') || 'changes nothing'}. ${when}.`
  return [{ code: 'pendingChange', message, action: wait > 0n ? 'review' : 'apply', warning: true }]
}

/** The quorum and the guardian come first, since a long message may be cut short. */
function changesOf({ lanes, quorum, guardian }: PartialHubState, pending: PendingChange): string[] {
  const each = (verb: string, addresses: Address[]): string[] =>
    addresses.length > 0 ? [`${verb} ${addresses.join(' and ')}`] : []
  const present = lanes.map(({ address }) => address)
  const isHeard = (lane: Address): boolean => pending.lanes.includes(lane) && !pending.suspended.includes(lane)
  const added = pending.lanes.filter((lane) => !present.includes(lane))
  const back = lanes.flatMap(({ address, suspended }) => (suspended && isHeard(address) ? address : []))
  const removed = present.filter((lane) => !pending.lanes.includes(lane))
  return [
    ...(pending.quorum === quorum ? [] : [`takes the quorum from ${quorum} to ${pending.quorum}`]),
    ...(pending.guardian === guardian ? [] : [`makes ${pending.guardian ?? 'nobody'} the guardian`]),
    ...each('adds', added),
    ...each('brings back', back),
    ...each('removes', removed),
    ...each('leaves suspended', pending.suspended),
  ]
}

export function feedProblems(feed: HubFeedState, look: Look, maxLag: bigint, isOriginRead: boolean): HubProblem[] {
  const { names, feeds } = about([feed])
  const found = [...falseRound(feed, look), ...(isOriginRead ? againstOrigin(feed, look, maxLag) : [])]
  // Without a word from the origin, or with that of a frozen node, the age alone still tells.
  const { age = 0n, heartbeat } = feed
  if (found.length === 0 && heartbeat && age > BigInt(heartbeat + HEARTBEAT_SLACK) + maxLag) {
    found.push({
      code: 'stale',
      message: `Its price is ${age} s old, past its heartbeat of ${heartbeat} s.`,
      action: 'lanes',
    })
  }
  return found.map((problem) => ({ ...problem, message: `${names}: ${problem.message}`, warning: false, feeds }))
}

type Found = Pick<HubProblem, 'code' | 'message' | 'action'>

function falseRound(feed: HubFeedState, { dissents }: Look): Found[] {
  const [dissent, published] = [dissents.get(feed), feed.origin?.round]
  if (!dissent || !published) return []
  const shows = `It shows round ${roundName(dissent.roundId)}`
  if (dissent.is === 'different') {
    const message = `${shows}, but not as the origin has it. Either a reorg changed that round, or the price is false.`
    return [{ code: 'differs', message, action: 'suspend' }]
  }
  const ahead = `${shows}, but the origin is at ${roundName(published.roundId)}`
  if (dissent.isFalse) {
    const message = `${ahead}, which no reorg or lag explains. Take its price to be false.`
    return [{ code: 'ahead', message, action: 'suspend' }]
  }
  const message = `${ahead}. A reorg removed it, the origin's node is behind, or the price is false.`
  return [{ code: 'ahead', message, action: 'wait' }]
}

function againstOrigin(feed: HubFeedState, { now }: Look, maxLag: bigint): Found[] {
  const { origin, destination, heartbeat, lag } = feed
  const changed = origin && decimalsProblem(origin.decimals, feed.decimals)
  if (changed) return [{ ...changed, action: 'add' }]
  // Without the destination, only the origin's own silence can be told.
  const [published, mirrored] = [origin?.round, destination ? destination.round : origin?.round]
  const overdue = lag && lag.seconds > maxLag ? lag.seconds : undefined
  return roundProblems(
    { published, mirrored, heartbeat },
    { now: now.origin, overdue, stranded: false },
    'lanes',
  ).flatMap(({ code, message }): Found[] => {
    if (code === 'behind') return [{ code, message, action: 'lanes' }]
    return code === 'originStale' ? [{ code, message, action: 'wait' }] : []
  })
}
