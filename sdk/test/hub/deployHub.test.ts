import { createPublicClient, http, parseEther, toHex, zeroAddress } from 'viem'
import { describe, expect, test } from 'vitest'
import { devnetAccount } from '../../src/entries/devnet.js'
import {
  aggregatorProxyAbi,
  deployHub,
  hubFeedAbi,
  hubMirrorAbi,
  hubMirrorBytecode,
  hyperlaneReceiverAbi,
  planHub,
  readRound,
  syncHub,
} from '../../src/entries/index.js'
import { artifact, contract, contractAt, fileDevnet, intercepted, wallet } from '../support/devnet.js'
import { newFeed, switchTo } from '../support/feeds.js'
import { counting, hubAt, keyed, mailboxes, SIDES } from '../support/hubs.js'

const net = await fileDevnet({ blockTime: 0 })
const me = net.destination.account.address
const [A, B, C] = [1, 2, 3].map(keyed)
const { address: feed, first } = await newFeed(net)
const hyperlane = await mailboxes(net)
const reader = (client) => createPublicClient({ transport: http(client.transport.url) })
const shown = ({ feedProxy }) => readRound(net.destination, { address: feedProxy })

test('a hub of relays has the defaults, and needs no signer on the origin and no client on Reactive', async () => {
  const sent = await counting(net)
  const hub = await deployHub(
    { origin: reader(net.origin), destination: net.destination },
    { feeds: [feed], relays: [A], standbys: [B] },
  )
  const contract = hubAt(net, hub)
  const feedProxy = await contract.read('feedOf', feed, 8)
  expect(hub).toStrictEqual({
    ...{ version: 1, originChainId: 31337, destinationChainId: 31339, address: contract.address, standbys: [B] },
    feeds: [{ feed, feedProxy, decimals: 8, description: 'ETH / USD', history: 0 }],
  })
  expect(await contract.read('lanes')).toEqual({ lanes: [A, B], quorum: 1, guardian: me })
  expect([await contract.read('delay'), await contract.read('owner')]).toEqual([172_800n, me])
  expect(await sent()).toEqual([0, 0, 3])
})

test('with a Reactive lane each price shows when it resolves, and later rounds follow', async () => {
  const [second, empty] = [await newFeed(net, -5n), await net.deployFeed({ description: 'New', decimals: 18 })]
  const feeds = [feed, { feed: second.address, heartbeat: '1h', history: 4 }, empty.address]
  const hub = await deployHub(net, { feeds, relays: [A], reactive: true, quorum: 1, history: 0 })

  expect(JSON.parse(JSON.stringify(hub))).toStrictEqual(hub)
  expect([await shown(hub.feeds[0]), await shown(hub.feeds[1])]).toMatchObject([
    { roundId: first.roundId, answer: 2000_00000000n },
    { answer: -5n },
  ])
  expect(await contractAt(net.destination, hubFeedAbi, hub.feeds[1].feedProxy).read('historySize')).toBe(4n)
  const watched = await contractAt(net.reactive, hubMirrorAbi, hub.feedMirror).read('feeds')
  expect(watched.map(({ maxSilence }) => maxSilence)).toEqual([0, 3660, 0])

  await second.publish({ answer: 7n })
  const round = await empty.publish({ answer: 9n })
  expect(await syncHub(net, hub, { feeds: [empty.address] })).toEqual([{ feed: empty.address, round }])
  await net.settle()
  expect([await shown(hub.feeds[1]), await shown(hub.feeds[2])]).toMatchObject([{ answer: 7n }, { answer: 9n }])
  await expect(syncHub(net, hub, { feeds: [A] })).rejects.toMatchObject({ field: 'feeds' })
})

test('with all three kinds of lane and a quorum of 2, it waits for the Reactive lane alone', async () => {
  const clients = Object.fromEntries(SIDES.map((side, i) => [side, wallet(net[side], i + 1)]))
  const terms = { relays: [A], quorum: 2, delay: '1h', guardian: C }
  const hub = await deployHub(clients, { feeds: [feed], reactive: true, hyperlane, ...terms })

  const contract = hubAt(net, hub)
  const lanes = [hub.reactiveReceiver, hub.hyperlane.receiver, A]
  expect(await contract.read('lanes')).toEqual({ lanes, quorum: 2, guardian: C })
  expect(await contract.read('newestFrom', lanes[0], [hub.feeds[0].feedProxy])).toMatchObject([
    { roundId: first.roundId },
  ])
  await expect(shown(hub.feeds[0])).rejects.toMatchObject({ errorName: 'RoundNotFound' })
  expect(hub.hyperlane).toMatchObject({ ...hyperlane, originDomain: 31337, destinationDomain: 31339 })
  expect(await contractAt(net.destination, hyperlaneReceiverAbi, lanes[1]).read('sender')).toBe(hub.hyperlane.sender)
  expect(await contractAt(net.reactive, hubMirrorAbi, hub.feedMirror).read('owner')).toBe(devnetAccount(2).address)
  expect(await contract.read('owner')).toBe(devnetAccount(3).address)
})

test.each([
  [{}, zeroAddress],
  [{ guardian: C }, C],
])('a hub without an owner has a guardian only if one is named: %o', async (more, guardian) => {
  const hub = await deployHub(net, { feeds: [feed], relays: [A], ownerless: true, ...more })
  expect(await hubAt(net, hub).read('owner')).toBe(zeroAddress)
  expect(await hubAt(net, hub).read('lanes')).toMatchObject({ guardian })
  await expect(syncHub(net, hub)).rejects.toThrow(/no Reactive lane/)
})

test('a long description is cut between two characters for the contract, and kept whole in the record', async () => {
  const descriptions = ['a'.repeat(63), `${'a'.repeat(61)}☃`, `${'a'.repeat(60)}☃b`]
  const feeds = await Promise.all(descriptions.map(async (text) => (await newFeed(net, 1n, text)).address))
  const hub = await deployHub(net, { feeds, relays: [A] })
  const stored = hub.feeds.map(({ feedProxy }) =>
    contractAt(net.destination, hubFeedAbi, feedProxy).read('description'),
  )
  expect(await Promise.all(stored)).toEqual(['a'.repeat(63), 'a'.repeat(61), `${'a'.repeat(60)}☃`])
  expect(hub.feeds.map(({ description }) => description)).toEqual(descriptions)
})

test('the gas limits and the most feeds are those that the mirror has by itself', async () => {
  const hub = await deployHub(net, { feeds: [feed], reactive: true })
  const [origin, destination] = [31337n, 31339n].map((chainId) => ({ chainId, gasReserve: 200_000, gasLimit: 0n }))
  const compiled = { abi: hubMirrorAbi, bytecode: hubMirrorBytecode }
  const derived = await contract(net.reactive, compiled, origin, hub.reporter, destination, 1, 1, me)
  const limitsOf = (mirror) => Promise.all([mirror.read('callbackGasLimit'), mirror.read('reportGasLimit')])
  expect(await limitsOf(contractAt(net.reactive, hubMirrorAbi, hub.feedMirror))).toEqual(await limitsOf(derived))
  const most = Number(await derived.read('MAX_FEEDS'))
  await expect(planHub(net, { feeds: Array(most + 1).fill(feed), relays: [A] })).rejects.toThrow(`at most ${most} `)
})

test('a first report that is lost is made again', async () => {
  const parameters = { feeds: [feed], reactive: true, timeout: 3000 }
  let reports = 0
  const onProgress = async ({ sending }) => {
    if (sending?.step !== 'report') return
    await net.settle()
    net.setFaults({ drop: ++reports === 1 ? 1 : 0 })
  }
  const hub = await deployHub(net, { ...parameters, onProgress })
  expect(reports).toBeGreaterThan(1)
  expect(await shown(hub.feeds[0])).toMatchObject({ roundId: first.roundId })
})

test('the plan needs no account, sends nothing, and covers the gas that is then used with less than half to spare', async () => {
  const feeds = [feed, (await newFeed(net)).address, (await newFeed(net)).address]
  const funding = { origin: parseEther('1'), reactive: parseEther('2'), destination: parseEther('3') }
  const parameters = { feeds, relays: [A, B], reactive: true, hyperlane, funding }
  const sent = await counting(net)
  const { costs } = await planHub(Object.fromEntries(SIDES.map((side) => [side, reader(net[side])])), parameters)
  const prices = await Promise.all(SIDES.map((side) => net[side].getGasPrice()))
  expect(await sent()).toEqual([0, 0, 0])

  const used = { origin: new Map(), reactive: new Map(), destination: new Map() }
  const noting = (side) =>
    intercepted(net[side], async ({ method }, next) => {
      const answer = await next()
      if (method === 'eth_getTransactionReceipt' && answer) used[side].set(answer.transactionHash, answer.gasUsed)
      return answer
    })
  await deployHub(Object.fromEntries(SIDES.map((side) => [side, noting(side)])), parameters)
  for (const [i, side] of SIDES.entries()) {
    const gas = [...used[side].values()].reduce((sum, one) => sum + Number(one), 0)
    expect(Number(costs[side].fees / prices[i]) / gas, side).toSatisfy((ratio) => ratio >= 1 && ratio < 1.5)
    expect(costs[side].funding).toBe(funding[side])
  }
})

describe('before anything is spent, it refuses', async () => {
  const aggregator = await contractAt(net.origin, aggregatorProxyAbi, feed).read('aggregator')
  const silent = await newFeed(net)
  await switchTo(net, silent, 'ComputedAggregator')
  const mailbox = async (client, domain) =>
    (await contract(client, artifact('Mailboxes.sol', 'KeepingMailbox'), domain)).address
  const [originDomainThere, destinationDomainHere] = [
    await mailbox(net.destination, 31337),
    await mailbox(net.origin, 31339),
  ]
  const poor = { ...net.destination, account: devnetAccount(99) }
  const invalid = (field) => ({ name: 'InvalidInputError', field })
  const reverts = (errorName) => ({ errorName })
  const lane = (fields) => ({ hyperlane: { ...hyperlane, ...fields } })

  test.each([
    ['no lanes', { relays: [] }, invalid('relays')],
    ['a relay in place of a list', { relays: A }, invalid('relays')],
    ['a quorum above the lanes', { reactive: true, quorum: 3 }, reverts('HubQuorumOutOfRange')],
    ['a quorum of 0', { quorum: 0 }, reverts('HubQuorumOutOfRange')],
    ['half a quorum', { quorum: 1.5 }, invalid('quorum')],
    ['nine lanes', { relays: [1, 2, 3, 4, 5, 6, 7, 8].map(keyed), hyperlane }, reverts('HubQuorumOutOfRange')],
    ['a relay that is a standby too', { relays: [me], standbys: [me.toLowerCase()] }, reverts('HubLaneInvalid')],
    ['a relay that is a contract', { relays: [net.callbackProxy] }, invalid('relays')],
    ['the zero address as a standby', { standbys: [zeroAddress] }, invalid('standbys')],
    ['a delay below an hour', { delay: 3599 }, reverts('HubDelayOutOfRange')],
    ['a delay above 90 days', { delay: '90d 1s' }, reverts('HubDelayOutOfRange')],
    ['a guardian that is no address', { guardian: true }, invalid('guardian')],
    ['text for a flag', { reactive: 'false' }, invalid('reactive')],
    ['no feeds', { feeds: [] }, invalid('feeds')],
    ['a feed twice', { feeds: [feed, { feed: feed.toLowerCase() }] }, invalid('feeds')],
    ['an aggregator in place of its proxy', { feeds: [feed, aggregator] }, reverts('FeedNotAProxy')],
    ['a feed without code', { feeds: [keyed(0xdead)] }, { name: 'NoContractError' }],
    ['a name that no table has', { feeds: ['ETH/USD'] }, invalid('feed')],
    ['too long a history', { history: 65_536 }, invalid('history')],
    ['a feed that Reactive cannot follow', { feeds: [silent.address], reactive: true }, { reason: 'silent' }],
    ['a reporter that is none', { reactive: true, reporter: feed }, invalid('reporter')],
    ['a Reactive lane without a watchdog', { reactive: true, watchdog: false }, invalid('watchdog')],
    ['a tick that cron lacks', { reactive: true, watchdog: { tick: 50 } }, reverts('CronInvalidInterval')],
    ['too little gas', { reactive: true, callbackGasLimit: 479_999 }, reverts('CallbackGasLimitTooLow')],
    ['funding without a Reactive lane', { funding: { reactive: 1 } }, { name: 'MirrorMismatchError' }],
    ['funding above the balance', { reactive: true, funding: { origin: 10n ** 30n } }, { name: 'BalanceTooLowError' }],
    ['a mailbox without code', lane({ originMailbox: keyed(0xdead) }), { name: 'NoContractError' }],
    ['a mailbox that is none', lane({ originMailbox: feed }), invalid('hyperlane.originMailbox')],
    [
      "the destination's domain on the origin",
      lane({ originMailbox: destinationDomainHere }),
      invalid('hyperlane.originMailbox'),
    ],
    [
      "the origin's domain on the destination",
      lane({ destinationMailbox: originDomainThere }),
      invalid('hyperlane.destinationMailbox'),
    ],
    ['a security module that is none', lane({ module: net.callbackProxy }), invalid('hyperlane.module')],
    ['an account without coin', {}, { name: 'BalanceTooLowError' }, { destination: poor }],
    ['no client on Reactive', { reactive: true }, invalid('clients.reactive'), { reactive: undefined }],
    ['no signer on the origin', { hyperlane }, invalid('clients.origin.account'), { origin: reader(net.origin) }],
    [
      'a testnet among devnets',
      {},
      { name: 'WrongChainError' },
      {
        destination: intercepted(net.destination, ({ method }, next) =>
          method === 'eth_chainId' ? toHex(84532) : next(),
        ),
      },
    ],
  ])('%s', async (_, parameters, error, clients = {}) => {
    const sent = await counting(net)
    const deploying = deployHub({ ...net, ...clients }, { feeds: [feed], relays: [A], ...parameters })
    await expect(deploying).rejects.toMatchObject(error)
    expect(await sent()).toEqual([0, 0, 0])
  })
})
