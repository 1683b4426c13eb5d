import { parseEther, toHex } from 'viem'
import { describe, expect, test } from 'vitest'
import { devnetAccount } from '../../src/entries/devnet.js'
import {
  aggregatorProxyAbi,
  deployMirror,
  feedMirrorAbi,
  feedProxyAbi,
  MirrorIncompleteError,
  RoundTimeoutError,
  readMirror,
  readRound,
  withdrawMirror,
} from '../../src/entries/index.js'
import { sampleConsumerAbi, sampleConsumerBytecode } from '../../src/generated/testing.js'
import { artifact, contract, contractAt, fileDevnet, fullId, intercepted, wallet } from '../support/devnet.js'

const net = await fileDevnet()
const SIDES = ['origin', 'reactive', 'destination']
const NOBODY = toHex(0xdead, { size: 20 })
const mirrored = (mirror) => readRound(net.destination, { address: mirror.feedProxy })

async function newFeed(round = { answer: 2000_00000000n }) {
  const feed = await net.deployFeed({ description: 'ETH / USD', decimals: 8 })
  if (round) await feed.publish(round)
  return feed
}

test("the feed's labels and current round are on the destination when it resolves", async () => {
  const feed = await net.deployFeed({ description: 'stETH / "ETH" ☃', decimals: 18 })
  const round = {
    roundId: fullId(6, 9000),
    answer: 999n * 10n ** 15n,
    startedAt: 1_699_999_990n,
    updatedAt: 1_700_000_000n,
  }
  await feed.publish(round)
  const mirror = await deployMirror(net, { feed: feed.address })

  expect(await mirrored(mirror)).toEqual({ ...round, answeredInRound: round.roundId })
  const proxy = contractAt(net.destination, feedProxyAbi, mirror.feedProxy)
  expect([await proxy.read('description'), await proxy.read('decimals')]).toEqual(['stETH / "ETH" ☃', 18])
  expect(JSON.parse(JSON.stringify(mirror))).toEqual(mirror)
  expect(new Set([mirror.reporter, mirror.feedMirror, mirror.feedProxy]).size).toBe(3)
})

test('later rounds reach a plain Chainlink consumer, whatever their answer', async () => {
  const feed = await newFeed()
  const mirror = await deployMirror(net, { feed: feed.address })
  const compiled = { abi: sampleConsumerAbi, bytecode: sampleConsumerBytecode }
  const consumer = await contract(net.destination, compiled, mirror.feedProxy)

  for (const answer of [2010_00000000n, 0n, -1n, 2n ** 191n - 1n, -(2n ** 191n)]) {
    const { roundId } = await feed.publish({ answer })
    await net.settle()
    expect((await consumer.read('price')).slice(0, 2)).toEqual([roundId, answer])
  }
})

test('the lowest gas limit allowed delivers the costliest round', async () => {
  const feed = await newFeed({ answer: 2n ** 190n })
  const mirror = await deployMirror(net, { feed: feed.address, callbackGasLimit: 400_000 })
  expect((await mirrored(mirror)).answer).toBe(2n ** 190n)
})

test('a feed with no round yet is mirrored, and gets its first one', async () => {
  const feed = await newFeed(null)
  const mirror = await deployMirror(net, { feed: feed.address })
  await expect(mirrored(mirror)).rejects.toMatchObject({ errorName: 'RoundNotFound' })
  const round = await feed.publish({ answer: 1 })
  await net.settle()
  expect(await mirrored(mirror)).toEqual(round)
})

test('it takes plain wallets, with another account on each chain, and the funding given', async () => {
  const feed = await newFeed(null)
  const clients = Object.fromEntries(SIDES.map((side, i) => [side, wallet(net[side], i + 1)]))
  const funding = { reactive: parseEther('3'), destination: parseEther('2') }
  const mirror = await deployMirror(clients, { feed: feed.address, funding })

  expect(await contractAt(net.reactive, feedMirrorAbi, mirror.feedMirror).read('owner')).toBe(devnetAccount(2).address)
  expect(await contractAt(net.destination, feedProxyAbi, mirror.feedProxy).read('owner')).toBe(devnetAccount(3).address)
  expect((await readMirror(clients, mirror)).payers).toMatchObject({
    reactive: { balance: funding.reactive },
    destination: { balance: funding.destination },
  })
})

test('mirrors deployed together, sharing a reporter, each carry their own feed', async () => {
  const { reporter } = await deployMirror(net, { feed: (await newFeed()).address })
  const feeds = await Promise.all([1, 2, 3].map((answer) => newFeed({ answer })))
  const mirrors = await Promise.all(feeds.map(({ address }) => deployMirror(net, { feed: address, reporter })))
  await feeds[1].publish({ answer: 20 })
  await net.settle()
  expect(await Promise.all(mirrors.map(async (mirror) => (await mirrored(mirror)).answer))).toEqual([1n, 20n, 3n])
  expect(mirrors.map((mirror) => mirror.reporter)).toEqual([reporter, reporter, reporter])
})

describe('before anything is spent, it refuses', async () => {
  const { address: feed } = await newFeed()
  const aggregator = await contractAt(net.origin, aggregatorProxyAbi, feed).read('aggregator')
  const nonces = () => Promise.all(SIDES.map((side) => net[side].getTransactionCount(net[side].account)))
  const mainnets = { chains: Object.fromEntries([31337, 31338, 31339].map((id) => [id, { network: 'mainnet' }])) }
  const wrongChain = (message) => ({ name: 'WrongChainError', message: expect.stringMatching(message) })
  const posing = (client, chainId) =>
    intercepted(client, ({ method }, next) => (method === 'eth_chainId' ? toHex(chainId) : next()))
  const invalid = (field) => ({ name: 'InvalidInputError', field })

  test.each([
    ['an aggregator in place of its proxy', {}, { feed: aggregator }, { errorName: 'FeedNotAProxy' }],
    ['a contract that is no feed', {}, { feed: net.callbackProxy }, { errorName: 'FeedNotAProxy' }],
    ['an address without code', {}, { feed: NOBODY }, { name: 'NoContractError' }],
    ['a name in place of an address', {}, { feed: 'ETH / USD' }, invalid('feed')],
    ['a reporter without code', {}, { reporter: NOBODY }, { name: 'NoContractError' }],
    ['a callback proxy without code', {}, { callbackProxy: NOBODY }, { name: 'NoContractError' }],
    ['too little gas', {}, { callbackGasLimit: 399_999 }, { errorName: 'CallbackGasLimitTooLow' }],
    ['funding that is not wei', {}, { funding: { reactive: 0.1 } }, invalid('funding.reactive')],
    ['funding above the balance', {}, { funding: { destination: 10n ** 30n } }, { name: 'BalanceTooLowError' }],
    ['a chain that is not Reactive', { reactive: net.destination }, {}, { errorName: 'ReactiveWrongChain' }],
    [
      'a callback proxy that keeps no accounts',
      { destination: net.origin },
      { callbackProxy: feed },
      { name: 'NoContractError' },
    ],
    [
      'a destination that Reactive does not serve',
      { destination: posing(net.destination, 30) },
      mainnets,
      wrongChain(/does not serve rootstock. Use a relay/),
    ],
    [
      'an origin that Reactive does not serve',
      { origin: posing(net.origin, 2741) },
      mainnets,
      wrongChain(/does not serve abstract/),
    ],
    [
      'a testnet among mainnets',
      { destination: posing(net.destination, 84532) },
      mainnets,
      wrongChain(/base-sepolia, a testnet.*cannot be mixed/),
    ],
    [
      'Reactive as the destination',
      { destination: net.reactive },
      {},
      wrongChain(/no callback to itself. Use a relay/),
    ],
    ['a watchdog for a feed on Reactive', { origin: net.reactive }, { watchdog: true }, wrongChain(/no callback to/)],
    ['a chain that no table has', { destination: posing(net.destination, 777) }, {}, invalid('chain')],
    [
      'a filter finer than a basis point',
      {},
      { filter: { deviation: '0.005%', heartbeat: '1h' } },
      invalid('filter.deviation'),
    ],
    ['a filter without a heartbeat', {}, { filter: { deviation: '1%' } }, invalid('filter.heartbeat')],
    ['a tick that cron lacks', {}, { watchdog: { tick: 50 } }, { errorName: 'CronInvalidInterval' }],
    ['funds for a watchdog that is not there', {}, { funding: { origin: 1 } }, { name: 'MirrorMismatchError' }],
    ['a missing client', { origin: undefined }, {}, invalid('clients.origin.account')],
  ])('%s', async (_, clients, parameters, error) => {
    const before = await nonces()
    await expect(deployMirror({ ...net, ...clients }, { feed, ...parameters })).rejects.toMatchObject(error)
    expect(await nonces()).toEqual(before)
  })
})

describe('a failure half way names what was deployed', () => {
  test('when a node stops taking transactions', async () => {
    const destination = intercepted(net.destination, ({ method }, next) =>
      method === 'eth_sendRawTransaction' ? Promise.reject(new Error('over quota')) : next(),
    )
    const error = await deployMirror({ ...net, destination }, { feed: (await newFeed()).address }).catch((e) => e)

    expect(error).toBeInstanceOf(MirrorIncompleteError)
    expect(error.message).toMatch(/deploy the feedProxy.*over quota/s)
    expect(await contractAt(net.reactive, feedMirrorAbi, error.mirror.feedMirror).read('reporter')).toBe(
      error.mirror.reporter,
    )
  })

  test('when no price arrives, and its funds can be taken back', async () => {
    const feed = await newFeed()
    // A contract, but not the one that the network delivers through.
    const { address: callbackProxy } = await contract(
      net.destination,
      artifact('LocalSystemContract.sol', 'LocalSystemContract'),
    )
    const parameters = { feed: feed.address, callbackProxy, funding: { destination: parseEther('1') }, timeout: 100 }
    const error = await deployMirror(net, parameters).catch((error) => error)
    expect(error.cause).toBeInstanceOf(RoundTimeoutError)

    await withdrawMirror(net, error.mirror, { destination: parseEther('1') })
    expect(await net.destination.getBalance({ address: error.mirror.feedProxy })).toBe(0n)
  })
})
