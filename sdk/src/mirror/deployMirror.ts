import { zeroAddress } from 'viem'
import { requireSigner } from '../actions/checks.js'
import { deploy, write } from '../actions/write.js'
import { isRevert } from '../errors/revert.js'
import { waitForRound } from '../feeds/actions/rounds.js'
import { RoundTimeoutError } from '../feeds/errors.js'
import {
  feedMirrorAbi,
  feedMirrorBytecode,
  feedProxyAbi,
  feedProxyBytecode,
  feedReporterAbi,
  feedReporterBytecode,
  reportTriggerAbi,
  reportTriggerBytecode,
} from '../generated/contracts.js'
import type { MirrorClients } from './clients.js'
import { requireFunds } from './costs.js'
import { MirrorProgress } from './draft.js'
import { syncMirror } from './operate.js'
import { type DeployMirrorParameters, type MirrorPlan, planMirror } from './planMirror.js'
import { withoutSending } from './progress.js'
import { type Mirror, SIDES } from './record.js'
import { REPORTS } from './report.js'

const NO_FILTER = { deviationBps: 0, heartbeat: 0 }
const NO_WATCHDOG = { tick: 0, maxSilence: 0, interval: 0 }

/**
 * Mirrors a Chainlink feed through Reactive Network: looks it up, deploys and funds the contracts, and resolves once the
 * feed's current price is on the destination. A feed that has no round yet is mirrored without one. Each client's
 * account owns what it deploys.
 *
 * Bad input is refused before anything is spent. A later failure is a `MirrorIncompleteError`, from which to resume.
 *
 * @example
 * const mirror = await deployMirror({ origin, reactive, destination }, { feed })
 * await readRound(destination, { address: mirror.feedProxy })
 */
export async function deployMirror(clients: MirrorClients, parameters: DeployMirrorParameters): Promise<Mirror> {
  for (const side of SIDES) requireSigner(`clients.${side}`, clients[side])
  return carryOut(clients, await planMirror(clients, parameters), parameters)
}

/** Each payer is funded in the transaction that brings it to life, so resuming cannot fund it twice. */
export async function carryOut(
  clients: MirrorClients,
  { draft, feed, routes, connected, costs }: MirrorPlan,
  { onProgress, timeout }: DeployMirrorParameters,
): Promise<Mirror> {
  requireFunds(costs)
  const { origin, reactive, destination } = clients
  const { callbackProxy, decimals, description, filter = NO_FILTER, watchdog } = draft
  const progress = new MirrorProgress(draft, onProgress)

  const reporter = await progress.deploy('reporter', origin, (onNonce) =>
    deploy(origin, { abi: feedReporterAbi, bytecode: feedReporterBytecode, onNonce }),
  )
  const source = { ...feed, route: routes.origin, feed: feed.address, reporter }
  const feedMirror = await progress.deploy('feedMirror', reactive, (onNonce) =>
    deploy(reactive, {
      abi: feedMirrorAbi,
      bytecode: feedMirrorBytecode,
      args: [source, routes.destination, filter, watchdog ?? NO_WATCHDOG, reactive.account.address],
      onNonce,
    }),
  )
  const feedProxy = await progress.deploy('feedProxy', destination, (onNonce) =>
    deploy(destination, {
      abi: feedProxyAbi,
      bytecode: feedProxyBytecode,
      args: [callbackProxy, feedMirror, destination.account.address, decimals, description, feed.version],
      value: costs.destination.funding,
      onNonce,
    }),
  )
  const reportTrigger =
    watchdog &&
    (await progress.deploy('reportTrigger', origin, (onNonce) =>
      deploy(origin, {
        abi: reportTriggerAbi,
        bytecode: reportTriggerBytecode,
        args: [watchdog.callbackProxy, feedMirror, origin.account.address, reporter, feed.address],
        value: costs.origin.funding,
        onNonce,
      }),
    ))
  if (!connected) {
    await progress.attempt('connect the feedMirror', () =>
      write(reactive, {
        address: feedMirror,
        abi: feedMirrorAbi,
        functionName: 'connect',
        args: [feedProxy, reportTrigger ?? zeroAddress],
        value: costs.reactive.funding,
        onNonce: progress.noting('connect', reactive),
      }),
    )
  }

  const mirror: Mirror = { ...withoutSending(progress.draft), reporter, feedMirror, feedProxy }
  await progress.attempt('bring the first price', () => bringFirstPrice(clients, mirror, timeout))
  return mirror
}

async function bringFirstPrice(clients: MirrorClients, mirror: Mirror, timeout = 120_000): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      const { roundId } = await syncMirror(clients, mirror)
      await waitForRound(clients.destination, {
        address: mirror.feedProxy,
        roundId,
        timeout: Math.ceil(timeout / REPORTS),
      })
      return
    } catch (error) {
      if (isRevert(error, 'ReportUnavailable')) return
      if (!(error instanceof RoundTimeoutError) || attempt === REPORTS) throw error
    }
  }
}
