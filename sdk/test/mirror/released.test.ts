// A mirror as the first release deployed it: its bytecode, and the least gas limit that it allowed.
import { parseEther, zeroAddress } from 'viem'
import { expect, test } from 'vitest'
import {
  checkMirror,
  deploy,
  deployMirror,
  feedMirrorAbi,
  feedProxyAbi,
  feedReporterAbi,
  fundMirror,
  pauseMirror,
  resumeMirror,
  syncMirror,
  withdrawMirror,
  write,
} from '../../src/entries/index.js'
import { lookUpFeed } from '../../src/feeds/actions/lookUpFeed.js'
import { knownReporter } from '../../src/mirror/records/createStoredMirror.js'
import { fileDevnet } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'
import released from './fixtures/bytecode-1.json'

const net = await fileDevnet({ blockTime: 0 })
const { origin, reactive, destination, callbackProxy } = net
const owner = origin.account.address
const value = parseEther('1')

/** Deployed, but not yet connected. */
async function begun(gasLimit) {
  const feed = await newFeed(net)
  const reporter = await deploy(origin, { abi: feedReporterAbi, bytecode: released.feedReporter })
  const route = (chainId) => ({ chainId, gasReserve: 200_000, gasLimit })
  const source = { ...(await lookUpFeed(origin, feed.address)), route: route(31337n), feed: feed.address, reporter }
  const feedMirror = await deploy(reactive, {
    abi: feedMirrorAbi,
    bytecode: released.feedMirror,
    args: [source, route(31339n), { deviationBps: 0, heartbeat: 0 }, { tick: 0, maxSilence: 0, interval: 0 }, owner],
  })
  const args = [callbackProxy, feedMirror, owner, 8, 'ETH / USD', 6n]
  const feedProxy = await deploy(destination, { abi: feedProxyAbi, bytecode: released.feedProxy, args, value })
  const chains = { originChainId: 31337, reactiveChainId: 31338, destinationChainId: 31339 }
  const labels = { version: 1, transport: 'reactive', feed: feed.address, decimals: 8, description: 'ETH / USD' }
  return { feed, mirror: { ...labels, ...chains, callbackProxy, reporter, feedMirror, feedProxy } }
}

test.each([
  [340_000n, [{ code: 'lowGasLimit', action: 'replace', message: expect.stringMatching(/340000 is too low/) }]],
  [680_000n, []],
])('with %i gas, it is operated as before, and its status says whether that is too low', async (gasLimit, problems) => {
  const { feed, mirror } = await begun(gasLimit)
  const args = [mirror.feedProxy, zeroAddress]
  await write(reactive, { address: mirror.feedMirror, abi: feedMirrorAbi, functionName: 'connect', args })
  await fundMirror(net, mirror, { reactive: value })
  await pauseMirror(net, mirror)
  await resumeMirror(net, mirror)
  await syncMirror(net, mirror)
  const round = await feed.publish({ answer: 1 })
  await net.settle()

  expect(await checkMirror(net, mirror)).toMatchObject({ healthy: true, destination: { round }, problems })
  await withdrawMirror(net, mirror, { destination: 'all' })
  expect(await destination.getBalance({ address: mirror.feedProxy })).toBe(0n)
})

test('its deployment is resumed with the same options, and its reporter serves new mirrors', async () => {
  const { feed, mirror } = await begun(340_000n)
  expect(await deployMirror(net, { feed: feed.address, callbackGasLimit: 340_000, resume: mirror })).toEqual(mirror)
  expect(await knownReporter(origin, [{ mirror }])).toBe(mirror.reporter)
})

test('a deployment is resumed after the table has changed the heartbeat', async () => {
  const { address } = await newFeed(net)
  const options = (heartbeat) => ({ feed: address, watchdog: true, feeds: { 31337: { a: { address, heartbeat } } } })
  const mirror = await deployMirror(net, options(86_400))
  expect(await deployMirror(net, { ...options(1755), resume: mirror })).toEqual(mirror)
})
