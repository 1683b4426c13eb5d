// A client without an account that batches its reads, as wagmi's do, through Multicall3's own bytecode.
import { createPublicClient, custom, encodeFunctionData } from 'viem'
import { expect, test } from 'vitest'
import { multicall3Bytecode } from '../../../node_modules/viem/_esm/constants/contracts.js'
import {
  aggregatorProxyAbi,
  checkMirror,
  deployMirror,
  deployRelayedMirror,
  planMirror,
  read,
  readMirrorRounds,
  readPrice,
  readRound,
  readSequencer,
  relayOnce,
} from '../../src/entries/index.js'
import { lookUpFeed } from '../../src/feeds/actions/lookUpFeed.js'
import { artifact, contract, fileDevnet, fullId } from '../support/devnet.js'
import { newFeed, switchTo } from '../support/feeds.js'
import { relayed } from '../support/relays.js'

const MULTICALL = '0xcA11bde05977b3631167028862bE2a173976CA11'
const net = await fileDevnet({ blockTime: 0 })
/** The target of each `eth_call`. */
const called = []

async function batching(client) {
  await client.setCode({ address: MULTICALL, bytecode: (await client.call({ data: multicall3Bytecode })).data })
  const request = (call) => {
    if (call.method === 'eth_call') called.push(call.params[0].to)
    return client.request(call)
  }
  const chain = { ...client.chain, contracts: { multicall3: { address: MULTICALL } } }
  const transport = custom({ request }, { retryCount: 0 })
  return createPublicClient({ chain, transport, batch: { multicall: true }, cacheTime: 0, pollingInterval: 20 })
}

const origin = await batching(net.origin)
const clients = { origin, reactive: await batching(net.reactive), destination: await batching(net.destination) }

test('reads that need no particular caller still share one call', async () => {
  const { address } = await newFeed(net)
  called.length = 0
  await lookUpFeed(origin, address)
  expect(called).toEqual([MULTICALL])
})

test('a mirror is planned and checked as without batching', async () => {
  const feed = await newFeed(net)
  expect((await planMirror(clients, { feed: feed.address, watchdog: true })).routes).toEqual(
    (await planMirror(net, { feed: feed.address })).routes,
  )
  const mirror = await deployMirror(net, { feed: feed.address })
  expect(await checkMirror(clients, mirror)).toMatchObject({ healthy: true, problems: [] })
  const { first } = feed
  expect(await readMirrorRounds(clients, mirror)).toEqual([
    { roundId: first.roundId, origin: first, destination: first },
  ])
  await expect(readRound(clients.destination, { address: mirror.feedProxy, roundId: 5n })).rejects.toMatchObject({
    errorName: 'RoundNotFound',
    args: [5n],
  })
})

test('an aggregator refuses Multicall3, and is read all the same', async () => {
  const feed = await newFeed(net)
  const { aggregator: address } = await lookUpFeed(origin, feed.address)
  const data = encodeFunctionData({ abi: aggregatorProxyAbi, functionName: 'latestRoundData' })
  await expect(origin.call({ to: address, data })).rejects.toThrow()
  expect(await readPrice(origin, { address, maxAge: '1h' })).toBe(2000n * 10n ** 18n)
})

test("so are a proxy with an access controller, which a relay carries, and Arbitrum's flags", async () => {
  const feed = await newFeed(net)
  const { address } = await contract(net.origin, artifact('Aggregators.sol', 'ClosedProxy'), feed.address)
  const mirror = await deployRelayedMirror({ origin, destination: net.destination }, { feed: address })
  await relayOnce([origin, net.destination], { mirrors: [mirror] })
  expect(await readRound(net.destination, { address: mirror.feedProxy })).toEqual(feed.first)

  const { address: flags } = await contract(net.origin, artifact('Aggregators.sol', 'ClosedFlags'))
  expect(await readSequencer(origin, { flags })).toMatchObject({ upSince: 0n })
})

test('a read is not failed by a neighbour that uses up the gas, as old contracts do when they fail', async () => {
  const [feed, glutton] = [await newFeed(net), '0x000000000000000000000000000000000000fefe']
  await net.origin.setCode({ address: glutton, bytecode: '0xfe' })
  const results = await Promise.allSettled(
    [glutton, glutton, glutton, feed.address].map((address) =>
      read(origin, { address, abi: aggregatorProxyAbi, functionName: 'decimals' }),
    ),
  )
  expect(results.map(({ value }) => value)).toEqual([undefined, undefined, undefined, 8])
})

test("a relay brings a replaced aggregator's last rounds", async () => {
  const { feed, once, shown } = await relayed(net, { origin })
  await once()
  const rounds = await feed.publishMany([{ answer: 2 }, { answer: 3 }, { answer: 4, roundId: fullId(2, 1) }])
  await once()
  expect(await Promise.all(rounds.map(({ roundId }) => shown(roundId)))).toEqual(rounds)
})

test('also from one that answers its proxy alone', async () => {
  const { feed, once, shown } = await relayed(net, { origin })
  const cache = await switchTo(net, feed, 'SharedAggregator')
  await cache.write('publish', feed.address, 1n)
  await once()
  for (const answer of [2n, 3n, 4n, 5n, 6n]) await cache.write('publish', feed.address, answer)
  await feed.publish({ answer: 7, roundId: fullId(3, 1) })
  await once()
  for (const id of [2n, 3n, 4n, 5n, 6n]) expect(await shown(fullId(2, id))).toMatchObject({ answer: id })
})
