// A hub's lanes and its pending change, as `hub lanes` gives them.
import { type Address, type Client, zeroAddress } from 'viem'
import { latestBlock } from '../../actions/read.js'
import { duration } from '../../mirror/format.js'
import { comesBack, type LaneTerms, readLanes } from '../../mirror/hub/changeLanes.js'
import { type Hub, kindOfLane } from '../../mirror/hub/record.js'
import { ownerOf } from '../../mirror/hub/survey.js'
import { formatTime } from '../../values/time.js'
import { table } from '../style.js'

type Terms = {
  lanes: { address: Address; kind: ReturnType<typeof kindOfLane>; suspended: boolean }[]
  quorum: number
  guardian: Address | null
}

type State = Terms & {
  owner: Address | null
  delay: number
  pending: (Terms & { readyAt: bigint; isReady: boolean }) | undefined
}

export async function describeLanes(client: Client, hub: Hub): Promise<State> {
  const [now, owner, { time }] = await Promise.all([
    readLanes(client, hub.address),
    ownerOf(client, hub.address),
    latestBlock(client),
  ])
  const { current, pending, suspended } = now
  return {
    ...termsOf(hub, current, (lane) => suspended.has(lane)),
    owner: owner === zeroAddress ? null : owner,
    delay: Number(now.delay),
    pending: pending && {
      ...termsOf(hub, pending, (lane) => suspended.has(lane) && !comesBack(now, lane)),
      readyAt: pending.readyAt,
      isReady: time >= pending.readyAt,
    },
  }
}

export function termsOf(
  hub: Hub,
  { lanes, quorum, guardian }: LaneTerms,
  isSuspended: (lane: Address) => boolean,
): Terms {
  return {
    lanes: lanes.map((address) => ({ address, kind: kindOfLane(hub, address), suspended: isSuspended(address) })),
    quorum,
    guardian: guardian === zeroAddress ? null : guardian,
  }
}

export function showLanes(name: string, state: State): string {
  const { owner, delay, pending } = state
  const changes = owner ? `is owned by ${owner}, whose changes wait ${duration(delay)}` : 'has no owner'
  const now = `${name} ${changes}.\n\n${showTerms(state)}`
  if (!pending) return now
  return `${now}\n\nA change is pending, ready from ${formatTime(pending.readyAt)}:\n\n${showTerms(pending, state)}`
}

/** @param before If it is given, each lane says how it differs from these. */
export function showTerms({ lanes, quorum, guardian }: Terms, before?: Terms): string {
  const among = (terms: Terms['lanes'], lane: Address): Terms['lanes'][number] | undefined =>
    terms.find(({ address }) => address === lane)
  const rows = lanes.map(({ address, kind, suspended }) => {
    const earlier = before && among(before.lanes, address)
    const change = earlier ? (earlier.suspended ? 'comes back' : 'stays') : 'joins'
    return [address, kind, suspended ? 'suspended' : before ? change : 'live']
  })
  const gone = (before?.lanes ?? []).flatMap(({ address, kind }) =>
    among(lanes, address) ? [] : [[address, kind, 'leaves']],
  )
  const live = lanes.filter(({ suspended }) => !suspended).length
  const short = live < quorum ? ' That is too few: no round can show.' : ''
  return `${table([...rows, ...gone], '  ')}\n  Quorum ${quorum}, with ${live} live.${short} Guardian: ${guardian ?? 'none'}.`
}
