import { deploy, write } from '../actions/write.js'
import { isRevert } from '../errors/revert.js'
import { waitForRound } from '../feeds/rounds.js'
import {
  feedMirrorAbi,
  feedMirrorBytecode,
  feedProxyAbi,
  feedProxyBytecode,
  feedReporterAbi,
  feedReporterBytecode,
} from '../generated/contracts.js'
import { MirrorIncompleteError } from './errors.js'
import type { Mirror, MirrorClients } from './mirror.js'
import { fundMirror, syncMirror } from './operate.js'
import { type DeployMirrorParameters, planMirror } from './planMirror.js'

/**
 * Mirrors a Chainlink feed: looks it up, deploys and funds the contracts, and resolves once the feed's current price is
 * on the destination. A feed that has no round yet is mirrored without one. Each client's account owns what it deploys.
 *
 * Bad input is refused before anything is spent. A later failure is a `MirrorIncompleteError`, which holds the
 * addresses so far.
 *
 * @example
 * const mirror = await deployMirror({ origin, reactive, destination }, { feed })
 * await readRound(destination, { address: mirror.feedProxy })
 */
export async function deployMirror(clients: MirrorClients, parameters: DeployMirrorParameters): Promise<Mirror> {
  const { origin, reactive, destination } = clients
  const { chainIds, feed, callbackProxy, callbackGasLimit, funding, ...plan } = await planMirror(clients, parameters)
  const { aggregator, phaseId, decimals, description } = feed

  const reporter = plan.reporter ?? (await deploy(origin, { abi: feedReporterAbi, bytecode: feedReporterBytecode }))
  const known = { version: 1, ...chainIds, feed: feed.address, callbackProxy, decimals, description, reporter } as const
  const step = <result>(name: string, soFar: Partial<Mirror>, work: Promise<result>): Promise<result> =>
    work.catch((cause) => Promise.reject(new MirrorIncompleteError(name, soFar, cause)))

  const source = { chainId: BigInt(chainIds.originChainId), feed: feed.address, aggregator, phaseId, reporter }
  const feedMirror = await step(
    'deploy the FeedMirror',
    known,
    deploy(reactive, {
      abi: feedMirrorAbi,
      bytecode: feedMirrorBytecode,
      args: [source, BigInt(chainIds.destinationChainId), callbackGasLimit, reactive.account.address],
    }),
  )
  const feedProxy = await step(
    'deploy the FeedProxy',
    { ...known, feedMirror },
    deploy(destination, {
      abi: feedProxyAbi,
      bytecode: feedProxyBytecode,
      args: [callbackProxy, feedMirror, destination.account.address, decimals, description, feed.version],
    }),
  )
  const mirror: Mirror = { ...known, feedMirror, feedProxy }

  // Funds come before subscriptions, so that the first round leaves no debt.
  await step('fund the FeedProxy', mirror, fundMirror(clients, mirror, { destination: funding.destination }))
  await step(
    'connect the FeedMirror',
    mirror,
    write(reactive, {
      address: feedMirror,
      abi: feedMirrorAbi,
      functionName: 'connect',
      args: [feedProxy],
      value: funding.reactive,
    }),
  )
  await step('bring the first price', mirror, bringFirstPrice(clients, mirror, parameters.timeout))
  return mirror
}

async function bringFirstPrice(clients: MirrorClients, mirror: Mirror, timeout: number | undefined): Promise<void> {
  try {
    const { roundId } = await syncMirror(clients, mirror)
    await waitForRound(clients.destination, { address: mirror.feedProxy, roundId, timeout })
  } catch (error) {
    if (!isRevert(error, 'NothingToReport')) throw error
  }
}
