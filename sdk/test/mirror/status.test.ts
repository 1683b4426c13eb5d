// Faults that a mirror's own contracts do not show: a frozen node, a shared key, a false round. And what looking costs.
import { toHex } from 'viem'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { shareReads } from '../../src/actions/sharedReads.js'
import {
  checkMirror,
  deployMirror,
  deployRelayedMirror,
  feedProxyAbi,
  readMirror,
  relayOnce,
} from '../../src/entries/index.js'
import { sharedClients } from '../../src/mirror/clients.js'
import { SIDES } from '../../src/mirror/record.js'
import { artifact, contract, contractAt, fileDevnet, fullId, intercepted, wallet } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'

const net = await fileDevnet({ blockTime: 0 })
const through = (handle) => Object.fromEntries(SIDES.map((side) => [side, intercepted(net[side], handle)]))
const problemsOf = async (...args) =>
  (await checkMirror(...args)).problems.map(({ code, action, side = '' }) => `${code}: ${action} ${side}`.trim())

async function relayed(parameters = {}) {
  const feed = await newFeed(net)
  const mirror = await deployRelayedMirror(net, { feed: feed.address, ...parameters })
  const relay = () => relayOnce([net.origin, net.destination], { mirrors: [mirror] })
  return { feed, mirror, relay }
}

/** A node that stays at its present block, whichever it is asked for. */
async function frozen(client, tags = ['latest', 'pending']) {
  const block = toHex(await client.getBlockNumber())
  return intercepted(client, ({ method, params }) =>
    method === 'eth_blockNumber'
      ? block
      : client.request({ method, params: params?.map((one) => (tags.includes(one) ? block : one)) }),
  )
}

/** Moves this machine's clock and the chains' on together, and mines nothing. */
async function pass(seconds) {
  const { timestamp } = await net.origin.getBlock()
  const now = Math.max(Number(timestamp), Math.ceil(Date.now() / 1000)) + seconds
  vi.useFakeTimers({ toFake: ['Date'], now: now * 1000, shouldAdvanceTime: true })
  onTestFinished(() => void vi.useRealTimers())
  for (const side of SIDES) await net[side].request({ method: 'evm_setTime', params: [now] })
}

describe('a shared key', () => {
  test('must pay for every mirror on it', async () => {
    const payer = wallet(net.destination, 4)
    const { address } = payer.account
    const { mirror } = await relayed({ relayer: address })
    await relayOnce([net.origin, payer], { mirrors: [mirror] })
    const others = Array.from({ length: 19 }, (_, i) => ({ ...mirror, feedProxy: toHex(i + 1, { size: 20 }) }))
    const strangers = [
      { ...others[0], destinationChainId: 1 },
      { ...others[0], relayer: mirror.feed },
      { ...mirror, feedProxy: undefined },
    ]
    const { perUpdate } = (await readMirror(net, mirror)).payers.destination
    const withCoinFor = async (updates, others) => {
      await net.destination.setBalance({ address, value: updates * perUpdate })
      return problemsOf(net, mirror, { others })
    }
    expect(await withCoinFor(11n, [mirror, ...strangers])).toEqual([])
    expect(await withCoinFor(19n, others)).toEqual(['noFunds: fund destination'])
    expect(await withCoinFor(20n, [mirror, ...others])).toEqual(['lowFunds: fund destination'])
    expect(await withCoinFor(199n, others)).toEqual(['lowFunds: fund destination'])
    expect(await withCoinFor(200n, others)).toEqual([])
    await expect(checkMirror(net, mirror, { others: { mirror } })).rejects.toMatchObject({ field: 'others' })
  })
})

describe('a destination that is ahead', () => {
  const forge = async ({ feedProxy, relayer }, roundId) => {
    const { timestamp } = await net.origin.getBlock()
    await contractAt(net.destination, feedProxyAbi, feedProxy).write(
      'updateFromBridge',
      relayer,
      roundId,
      7n,
      timestamp,
      timestamp,
      roundId,
    )
  }

  test('by more than a reorg removes must be replaced', async () => {
    const { mirror } = await relayed()
    await forge(mirror, fullId(1, 3))
    expect(await problemsOf(net, mirror)).toEqual(['ahead: wait'])
    await forge(mirror, fullId(1, 5000))
    const { healthy, problems } = await checkMirror(net, mirror)
    expect([healthy, problems]).toMatchObject([
      false,
      [{ action: 'replace', message: expect.stringMatching(/1:5000.*1:1,.*false/) }],
    ])
  })

  test('by a phase is waited for, until the origin is well past its arrival', async () => {
    const { mirror } = await relayed()
    await forge(mirror, fullId(2, 1))
    expect(await problemsOf(net, mirror)).toEqual(['ahead: wait'])
    await net.increaseTime(70)
    expect(await problemsOf(net, mirror)).toEqual(['ahead: replace'])
  })

  test('of a node that lags is not condemned', async () => {
    const { feed, mirror } = await relayed()
    const origin = await frozen(net.origin)
    await net.increaseTime(60)
    await feed.publishMany(Array.from({ length: 30 }, (_, answer) => ({ answer })))
    await relayOnce([net.origin, net.destination], { mirrors: [mirror], backfill: 0 })
    expect(await problemsOf({ ...net, origin }, mirror)).toEqual(['ahead: wait'])
  })
})

test("a relayed mirror's filter is stored, and what it leaves out is no lag", async () => {
  const { feed, mirror, relay } = await relayed({ filter: { deviation: '1%', heartbeat: '1d' } })
  expect(mirror.filter).toEqual({ deviationBps: 100, heartbeat: 86_400 })
  await relay()
  await feed.publish({ answer: 2019_00000000n })
  await net.increaseTime(600)
  expect(await problemsOf(net, mirror)).toEqual([])
  await feed.publish({ answer: 2020_00000000n })
  await net.increaseTime(600)
  expect(await problemsOf(net, mirror)).toEqual(['behind: relay'])

  await expect(deployRelayedMirror(net, { feed: feed.address, resume: mirror })).rejects.toThrow(/begun with filter/)
  await expect(relayed({ filter: { deviation: '1%' } })).rejects.toMatchObject({ field: 'filter.heartbeat' })
})

describe('an old head', async () => {
  const feed = await newFeed(net)
  const mirror = await deployMirror(net, { feed: feed.address })

  test.each(SIDES)('on the %s node is a problem, though an idle devnet is none', async (side) => {
    await net.increaseTime(0)
    const nodes = [await frozen(net[side]), await frozen(net[side], ['latest'])]
    await pass(135)
    expect(await problemsOf(net, mirror)).toEqual([])
    await feed.publish({ answer: 1000_00000000n })
    await net.settle()
    for (const node of nodes) {
      const { healthy, problems } = await checkMirror({ ...net, [side]: node }, mirror)
      expect([healthy, problems[0]]).toMatchObject([false, { code: 'oldHead', side }])
    }
    expect(await problemsOf({ ...net, [side]: nodes[0] }, mirror, { maxHeadAge: '5m' })).not.toContain(
      `oldHead: wait ${side}`,
    )
  })

  test.each([
    [1, 135, ['oldHead: wait origin']],
    [30, 500, []],
    [30, 610, ['oldHead: wait origin']],
  ])('on chain %i, after %i s without a block: %j', async (originChainId, seconds, expected) => {
    await net.increaseTime(0)
    const origin = intercepted(net.origin, ({ method }, next) =>
      method === 'eth_chainId' ? toHex(originChainId) : next(),
    )
    await pass(seconds)
    expect(await problemsOf({ ...net, origin }, { ...mirror, originChainId })).toEqual(expected)
  })
})

describe('reads that are shared', async () => {
  const mirrors = []
  for (const watchdog of [true, false, false, false]) {
    mirrors.push(await deployMirror(net, { feed: (await newFeed(net)).address, watchdog }))
  }
  const together = (clients, list = mirrors) => {
    const shared = sharedClients(clients, shareReads())
    return Promise.all(list.map((mirror) => readMirror(shared, mirror)))
  }
  const isBatch = ({ method, params }) => method === 'eth_call' && !params[0].to

  test.each([
    ['refuses a call without an address', () => Promise.reject({ code: -32602, message: 'missing to' })],
    ['answers one with nothing', () => '0x'],
  ])('give what single ones do, to which they fall back if a node %s', async (_, answer) => {
    const batched = await together(net)
    expect(await together(through((call, next) => (isBatch(call) ? answer() : next())))).toEqual(batched)
    const balances = mirrors.map(({ feedProxy: address }) => net.destination.getBalance({ address }))
    expect(batched.map(({ payers }) => payers.destination.balance)).toEqual(await Promise.all(balances))
  })

  test('reach a proxy that refuses contracts, and one bad address fails its own mirror alone', async () => {
    const feed = await newFeed(net)
    const closed = await contract(net.origin, artifact('Aggregators.sol', 'ClosedProxy'), feed.address)
    const shared = sharedClients(net, shareReads())
    const results = await Promise.allSettled(
      [closed.address, toHex(0xdead, { size: 20 }), net.callbackProxy].map((address) =>
        readMirror(shared, { ...mirrors[1], feed: address }),
      ),
    )
    expect(results).toMatchObject([
      { value: { origin: { round: feed.first } } },
      { reason: { name: 'NoContractError' } },
      { reason: { errorName: 'FeedNotAProxy' } },
    ])
  })
})
