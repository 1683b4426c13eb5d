// One transaction to a hub: makes the call, and reads the result back.
import { encodeFunctionData } from 'viem'
import type { Round } from '../../../feeds/rounds.js'
import { feedHubAbi } from '../../../generated/contracts.js'
import { min } from '../../../values/integers.js'
import type { Entry } from '../../hub/entry.js'
import type { HubFeed } from '../../hub/record.js'
import { estimate, readBack } from '../delivery.js'
import type { Outcome } from '../destination/slot.js'
import type { Call } from '../destination/wallet.js'
import type { RelayedHubRound } from '../settings.js'
import type { HubRoute, Review } from './lane.js'

/** One round to bring. */
export type Errand = {
  feed: HubFeed
  round: Round
  entry: Entry
  /** What it is to be reported as, if it shows. */
  kind: RelayedHubRound['kind']
  /** What the hub said of it beforehand. */
  review: Review
  /** Whether the feed had no round yet. */
  isFirst: boolean
  isDone?: boolean
}

/** What became of a job. One that has replaced it reports the rounds that both have. */
type Sent = { outcome: Outcome; isWanted(): boolean; isReplaced?(): boolean }

/** `most` is the gas that one transaction may have, and `usual` what a batch is filled to. */
export type Room = { most: bigint; usual: bigint }

/** EIP-7825's cap, less some for replacements, each of which has one gas more. */
const MOST_GAS = 2n ** 24n - 1024n

/** The gas of a transaction without entries, of any entry, of a slot's first write, and of reading a lane's vote. */
const [BASE_GAS, ENTRY_GAS, SLOT_GAS, VOTE_GAS] = [30_000n, 55_000n, 23_000n, 2_600n]

/** A batch takes half a block, since one that needs the whole would wait for an empty block. */
export async function readRoom({ destination: { chain } }: HubRoute): Promise<Room> {
  const { gasLimit } = await chain.ask(chain.header)
  const block = gasLimit || MOST_GAS
  return { most: min(block - block / 128n, MOST_GAS), usual: min(block / 2n, MOST_GAS) - BASE_GAS }
}

/** The most that these can take, whatever other lanes do first: a mere vote may turn out to show its round. */
export function dearestGas({ lane }: HubRoute, errands: Errand[]): bigint {
  const votes = lane.quorum > 1 ? VOTE_GAS * BigInt(lane.count) : 0n
  return errands.reduce((sum, { feed, round: { answer }, isFirst }) => {
    const isWide = answer >= 2n ** 95n || answer <= -(2n ** 95n)
    return sum + ENTRY_GAS + votes + SLOT_GAS * BigInt([isFirst, feed.history > 0, isWide].filter(Boolean).length)
  }, 0n)
}

/** The estimate may be of the cheapest outcome. It still counts, for what a rollup adds for its data. */
export async function toCall(route: HubRoute, errands: Errand[], room: Room): Promise<Call> {
  const [to, entries] = [route.hub.address, errands.map(({ entry }) => entry)]
  const data =
    entries[0] && entries.length === 1
      ? encodeFunctionData({ abi: feedHubAbi, functionName: 'deliverOne', args: [entries[0]] })
      : encodeFunctionData({ abi: feedHubAbi, functionName: 'deliver', args: [entries] })
  const gas = await estimate(route, to, data)
  if (typeof gas !== 'bigint') throw gas
  return { to, data, gas: min(gas + gas / 8n + dearestGas(route, errands), room.most) }
}

/** Marks and reports each errand that is done, and resolves to whether all are. Rejects if gas was paid in vain. */
export async function checkOff(route: HubRoute, errands: Errand[], sent: Sent): Promise<boolean> {
  const [{ lane, pacer, log }, { outcome, isWanted, isReplaced = () => false }] = [route, sent]
  if (outcome === 'unsure' && isReplaced()) return false
  const subject = errands.length === 1 ? `Round ${errands[0]?.round.roundId}` : 'A batch of rounds'
  return readBack(pacer, { outcome, isWanted, subject }, async () => {
    const left = errands.filter(({ isDone }) => !isDone)
    const reviews = await lane.review(left.map(({ entry }) => entry))
    for (const [i, errand] of left.entries()) {
      const { feed, round, kind, review: before } = errand
      const { standing, isBrought } = reviews?.[i] ?? { standing: 'invalid', isBrought: false }
      // Whatever has changed its standing, it is to be judged anew. A repeat changes nothing that could be seen to fail.
      errand.isDone = !reviews || isBrought || standing !== before.standing || standing === 'repeat'
      const shows = kind === 'history' ? standing === 'late' : isBrought && standing === 'repeat'
      if (shows || isBrought) log.hubRound({ hub: route.hub, feed, round, kind: shows ? kind : 'vote' })
    }
    return isReplaced() || errands.every(({ isDone }) => isDone)
  })
}
