import type { Address, Client } from 'viem'
import { poll } from '../../actions/poll.js'
import { read } from '../../actions/read.js'
import type { Signer } from '../../actions/types.js'
import { InvalidInputError } from '../../errors/base.js'
import { isRevert } from '../../errors/revert.js'
import { RoundTimeoutError } from '../../feeds/errors.js'
import type { Round } from '../../feeds/rounds.js'
import { feedHubAbi } from '../../generated/contracts.js'
import { checkOptions } from '../../values/options.js'
import { MirrorMismatchError } from '../errors.js'
import type { OnNonce } from '../progress.js'
import { REPORTS, reportRound } from '../report.js'
import { type HubClients, hubSigner } from './clients.js'
import { type Hub, hasReactiveLane, type ReactiveLane, requireHubVersion } from './record.js'
import { addressesIn } from './terms.js'

/** `round` is undefined for a feed that has none to report. */
export type Reported = { feed: Address; round: Round | undefined }

/**
 * Has the reporter report each feed's latest round, in one transaction each, and resolves once those are mined. The
 * Reactive lane then brings the rounds that it has missed, and follows new aggregators. Any account may do this.
 *
 * @param parameters `feeds` are proxies on the origin chain. By default, all the hub's.
 */
export async function syncHub(
  clients: Pick<HubClients, 'origin'>,
  hub: Hub,
  parameters: { feeds?: readonly Address[] | undefined } = {},
): Promise<Reported[]> {
  checkOptions(parameters, 'feeds')
  requireHubVersion(hub)
  if (!hasReactiveLane(hub)) {
    throw new MirrorMismatchError('This hub has no Reactive lane, and so no reporter. A relay catches up by itself.')
  }
  const all = hub.feeds.map(({ feed }) => feed)
  const feeds = addressesIn('feeds', parameters.feeds ?? all)
  const unknown = feeds.find((feed) => !all.includes(feed))
  if (unknown) throw new InvalidInputError('feeds', unknown, "among the hub's feeds on the origin chain")
  return reportAll(await hubSigner(clients as HubClients, hub, 'origin'), hub.reporter, feeds)
}

/** Reports these feeds until the Reactive lane has brought their rounds, which need not have a quorum yet. */
export async function bringRounds(
  { origin, destination }: { origin: Signer; destination: Client },
  hub: Hub & ReactiveLane,
  feeds: Address[],
  timeout = 120_000,
  onNonce?: OnNonce,
): Promise<Reported[]> {
  const reported = await reportAll(origin, hub.reporter, feeds, onNonce)
  let awaited = reported.flatMap(({ feed, round }) => {
    // Of two entries for one feed, the later has its decimals of now.
    const feedProxy = hub.feeds.findLast((other) => other.feed === feed)?.feedProxy
    return round && feedProxy ? { feed, feedProxy, roundId: round.roundId } : []
  })
  const arrived = async (): Promise<boolean> => {
    for (const one of awaited) {
      const brought = await broughtBy(destination, hub.address, hub.reactiveReceiver, one.feedProxy)
      if (brought >= one.roundId) awaited = awaited.filter((other) => other !== one)
    }
    return awaited.length === 0
  }
  for (let attempt = 1; ; attempt++) {
    await poll(destination, arrived, Math.ceil(timeout / REPORTS))
    const [late] = awaited
    if (!late) return reported
    if (attempt === REPORTS) throw new RoundTimeoutError(late.feedProxy, late.roundId, timeout)
    const again = awaited.map(({ feed }) => feed)
    await reportAll(origin, hub.reporter, again, onNonce)
  }
}

/** The id of the newest round that a live lane has brought for one feed, or 0. */
export async function broughtBy(client: Client, hub: Address, lane: Address, feedProxy: Address): Promise<bigint> {
  const args = [lane, [feedProxy]] as const
  const [newest] = await read(client, { address: hub, abi: feedHubAbi, functionName: 'newestFrom', args })
  return newest?.roundId ?? 0n
}

async function reportAll(origin: Signer, reporter: Address, feeds: Address[], onNonce?: OnNonce): Promise<Reported[]> {
  const reported: Reported[] = []
  for (const feed of new Set(feeds)) {
    const round = await reportRound(origin, { reporter, feed }, 0n, onNonce).catch((error) =>
      isRevert(error, 'ReportUnavailable') ? undefined : Promise.reject(error),
    )
    reported.push({ feed, round })
  }
  return reported
}
