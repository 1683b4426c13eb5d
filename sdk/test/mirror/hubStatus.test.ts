// A hub of relays' keys, as `readHub` and `checkHub` see it.
import { HttpRequestError, toFunctionSelector, toHex, zeroAddress } from 'viem'
import { describe, expect, test } from 'vitest'
import { checkHub, deployRelayedMirror, readHub } from '../../src/entries/index.js'
import { localAggregatorAbi, localAggregatorBytecode, localFeedAbi } from '../../src/generated/testing.js'
import { DELAY } from '../support/bareHub.js'
import { contract, contractAt, fileDevnet, fullId, intercepted } from '../support/devnet.js'
import { laneHub, newKey } from '../support/laneHub.js'

const net = await fileDevnet({ blockTime: 0 })
const owner = net.destination.account.address
const through = (side, handle) => ({ ...net, [side]: intercepted(net[side], handle) })
const without = (side) => through(side, () => Promise.reject(new HttpRequestError({ url: 'http://127.0.0.1/secret' })))
const calls = ({ method, params }, signature) =>
  method === 'eth_call' && params[0].data.startsWith(toFunctionSelector(signature))
const isNewestFrom = (call) => calls(call, 'newestFrom(address,address[])')
const about = (seconds) => expect.toSatisfy((found) => found >= seconds && found < seconds + 60)

test('a sound hub is read whole, and has no problem', async () => {
  const { hub, origins, lanes } = await laneHub(net, { feeds: 2 })
  const level = { rounds: 0n, seconds: 0n }
  const balances = await Promise.all(lanes.map((address) => net.destination.getBalance({ address })))
  const expected = {
    ...{ owner, guardian: owner, delay: BigInt(DELAY), quorum: 2, pending: undefined, reactive: undefined, payers: {} },
    lanes: lanes.map((address, i) => ({
      address,
      kind: 'relay',
      suspended: false,
      lag: level,
      funds: { balance: balances[i] },
    })),
    feeds: origins.map(({ first: { roundId, answer }, address: feed }) => ({
      ...{ feed, lag: level, age: about(0) },
      ...{ origin: { round: { roundId, answer } }, destination: { round: { roundId, answer } } },
    })),
  }
  expect(await readHub(net, hub)).toMatchObject(expected)
  expect(await checkHub(net, hub)).toMatchObject({ ...expected, healthy: true, problems: [] })
})

describe('lag', () => {
  test("is a lane's worst, from the first round that it lacks, however young the newest is", async () => {
    const { hub, origins, bringBy, problems } = await laneHub(net, { feeds: 2 })
    const quiet = await origins[0].publish({ answer: 1 })
    await bringBy([0, 1], quiet)
    expect(await problems()).toEqual([])
    await net.increaseTime(300)
    await bringBy([2], quiet)
    for (const wait of [200, 200, 0]) {
      await bringBy([0, 1], undefined, await origins[1].publish({ answer: wait }))
      await net.increaseTime(wait)
    }
    const status = await checkHub(net, hub)
    expect(status.lanes.map(({ live, lag }) => [live, lag])).toEqual([
      [true, { rounds: 0n, seconds: 0n }],
      [true, { rounds: 0n, seconds: 0n }],
      [false, { rounds: 3n, seconds: about(400) }],
    ])
    expect([status.healthy, status.problems[0].feeds]).toEqual([true, [hub.feeds[1].feedProxy]])
    expect(await problems()).toEqual(['laneBehind: relay 2', 'noSpareLane: lanes'])
    expect(await problems(net, hub, { maxLag: '10m' })).toEqual([])
  })

  test('of two lanes in three stops the price', async () => {
    const { hub, origins, bringBy, problems } = await laneHub(net)
    await bringBy([0], await origins[0].publish({ answer: 1 }))
    await net.increaseTime(130)
    expect(await problems()).toEqual([
      'laneBehind: relay 1',
      'laneBehind: relay 2',
      'TOOFEWLANES: lanes',
      'BEHIND: lanes',
    ])
    expect(await checkHub(net, hub)).toMatchObject({
      healthy: false,
      feeds: [{ lag: { rounds: 1n, seconds: about(130) } }],
    })
  })

  test('across a new aggregator has no count of rounds', async () => {
    const { hub, origins, bringBy } = await laneHub(net)
    await bringBy([0, 1], await origins[0].publish({ answer: 1, roundId: fullId(2, 1) }))
    await net.increaseTime(130)
    expect((await readHub(net, hub)).lanes[2].lag).toEqual({ rounds: undefined, seconds: about(130) })
  })

  test("is no standby's fault while the others deliver", async () => {
    const { hub, origins, lanes, bringBy, problems } = await laneHub(net, { keys: 2, quorum: 1, fed: 1 })
    const record = { ...hub, standbys: [lanes[1]] }
    await net.increaseTime(300)
    expect(await problems(net, record)).toEqual([])
    expect(await problems()).toEqual(['laneBehind: relay 1', 'noSpareLane: lanes'])
    const round = await origins[0].publish({ answer: 1 })
    await net.increaseTime(300)
    expect(await problems(net, record)).toContain('laneBehind: relay 1')
    await bringBy([1], round)
    expect(await problems(net, record)).toEqual(['laneBehind: relay 0', 'noSpareLane: lanes'])
  })
})

describe('a lane that has brought nothing', () => {
  /** Its third lane is replaced, an hour after the origin's last round. */
  async function joining(lane) {
    const made = await laneHub(net)
    made.lanes[2] = lane
    await made.hubContract.write('scheduleLanes', { lanes: made.lanes, quorum: 2, guardian: owner })
    await net.increaseTime(DELAY)
    await made.hubContract.write('applyLanes')
    return made
  }

  test('owes the latest round from when it joined, if it is a relay', async () => {
    const { hub, problems } = await joining((await newKey(net)).account.address)
    expect(await problems()).toEqual([])
    await net.increaseTime(130)
    expect(await problems()).toEqual(['laneBehind: relay 2', 'noSpareLane: lanes'])
    expect((await readHub(net, hub)).lanes[2].lag.seconds).toEqual(about(130))
  })

  test('owes only later rounds if it is a receiver, and needs no coin', async () => {
    const { hub, origins, bringBy, problems } = await joining(net.callbackProxy)
    await net.increaseTime(300)
    expect(await problems()).toEqual([])
    const noLogs = through('destination', ({ method }, next) =>
      method === 'eth_getLogs' ? Promise.reject({ code: -32601, message: 'not offered' }) : next(),
    )
    expect(await problems(noLogs)).toEqual(['laneBehind: lanes 2', 'noSpareLane: lanes'])

    for (const wait of [100, 100, 0]) {
      await bringBy([0, 1], await origins[0].publish({ answer: wait }))
      await net.increaseTime(wait)
    }
    const fewLogs = through('destination', ({ method }, next) =>
      method === 'eth_getLogs' && refusals++ < 2 ? Promise.reject({ code: -32602, message: 'range too wide' }) : next(),
    )
    let refusals = 0
    const lane = { kind: 'contract', live: false, funds: undefined, lag: { seconds: about(200) } }
    expect((await checkHub(fewLogs, hub)).lanes[2]).toMatchObject(lane)
    expect(await problems(net, { ...hub, hyperlane: { receiver: net.callbackProxy } })).toContain(
      'laneBehind: dispatch 2',
    )
  })

  test('is why a new hub shows no round', async () => {
    const { problems } = await laneHub(net, { fed: 0 })
    expect(await problems()).toEqual(['BEHIND: lanes'])
  })
})

test('a suspended lane and an empty key are not live, and a key pays for its mirrors too', async () => {
  const { hub, hubContract, origins, lanes, problems } = await laneHub(net, { feeds: 2 })
  const { perUpdate } = (await readHub(net, hub)).lanes[0].funds
  const withCoinFor = (updates) => net.destination.setBalance({ address: lanes[0], value: updates * perUpdate })
  await withCoinFor(20n)
  expect(await problems()).toEqual([])
  await withCoinFor(2n)
  expect(await problems()).toEqual(['lowFunds: fund 0'])
  const mirror = await deployRelayedMirror(net, { feed: origins[0].address, relayer: lanes[0] })
  await net.destination.setBalance({
    address: lanes[0],
    value: 2n * (await readHub(net, hub)).lanes[0].funds.perUpdate,
  })
  expect(await problems(net, hub, { others: [mirror] })).toEqual(['noFunds: fund 0', 'noSpareLane: lanes'])
  await withCoinFor(0n)
  await hubContract.write('suspend', lanes[1])
  expect(await problems()).toEqual(['noFunds: fund 0', 'suspended: lanes 1', 'TOOFEWLANES: lanes'])
})

test('a pending change says what it changes, and when', async () => {
  const { hub, hubContract, lanes, problems } = await laneHub(net, { keys: 4 })
  const [fresh, spoilt] = [toHex(0x1111, { size: 20 }), toHex(0x2222, { size: 20 })]
  await hubContract.write('suspend', lanes[1])
  await net.increaseTime(5)
  const next = [lanes[0], lanes[1], lanes[2], fresh, spoilt]
  const { blockNumber } = await hubContract.write('scheduleLanes', { lanes: next, quorum: 1, guardian: zeroAddress })
  await hubContract.write('suspend', spoilt)
  const readyAt = (await net.destination.getBlock({ blockNumber })).timestamp + BigInt(DELAY)
  const time = new Date(Number(readyAt) * 1000).toISOString().replace('.000', '')

  const status = await checkHub(net, hub)
  expect(status.pending).toEqual({ lanes: next, quorum: 1, guardian: undefined, readyAt, suspended: [spoilt] })
  expect(status.problems[1].message.replace(/in \d+ min/, 'in an hour')).toBe(
    `A pending change of lanes takes the quorum from 2 to 1, makes nobody the guardian, adds ${fresh} and ${spoilt}, ` +
      `brings back ${lanes[1]}, removes ${lanes[3]}, leaves suspended ${spoilt}. Anyone can apply it from ${time}, in an hour.`,
  )
  expect([status.healthy, await problems()]).toEqual([true, ['suspended: lanes 1', 'pendingChange: review']])
  await net.increaseTime(DELAY)
  expect((await checkHub(net, hub)).problems[1]).toMatchObject({
    action: 'apply',
    message: expect.stringContaining(`could have applied it since ${time}`),
  })
})

describe('a round that the origin does not have', () => {
  const DISAGREES = ['LANEDISAGREES: suspend 2', 'noSpareLane: lanes']

  test('marks the lane that brought a false price under a true id', async () => {
    const { origins, bringBy, problems } = await laneHub(net)
    const round = await origins[0].publish({ answer: 1 })
    await bringBy([0], round)
    await bringBy([2], { ...round, answer: 2n })
    expect(await problems()).toEqual(DISAGREES)
    await bringBy([1], round)
    expect(await problems()).toEqual(DISAGREES)
  })

  test('marks the lane that brought a false time, for an hour once a later round shows', async () => {
    const { origins, bringBy, problems } = await laneHub(net)
    const round = await origins[0].publish({ answer: 1 })
    await bringBy([2], { ...round, updatedAt: round.updatedAt + 1n })
    await bringBy([0, 1], await origins[0].publish({ answer: 3 }))
    expect(await problems()).toEqual(DISAGREES)
    await net.increaseTime(3700)
    expect(await problems()).toEqual(['laneBehind: relay 2', 'noSpareLane: lanes'])
  })

  test('is not laid on a lane that completed an earlier quorum, nor on lanes that a lower one has made enough', async () => {
    const { origins, hubContract, lanes, bringBy, problems } = await laneHub(net, { keys: 4, quorum: 3 })
    await bringBy([0, 1, 3], await origins[0].publish({ answer: 1 }))
    await bringBy([0, 1, 2], await origins[0].publish({ answer: 2 }))
    expect(await problems()).toEqual([])

    await hubContract.write('scheduleLanes', { lanes, quorum: 2, guardian: owner })
    await net.increaseTime(DELAY)
    await bringBy([0, 1], await origins[0].publish({ answer: 3 }))
    await hubContract.write('applyLanes')
    expect(await problems()).toEqual(['laneBehind: relay 3'])
  })

  test.each([fullId(1, 5000), fullId(9, 1)])('marks the lane that brought the id %i at once', async (roundId) => {
    const { bringBy, problems } = await laneHub(net)
    await bringBy([2], { roundId, answer: 1n, updatedAt: (await net.origin.getBlock()).timestamp + 50n })
    expect(await problems()).toEqual(DISAGREES)
  })

  test("is allowed a lane until the origin's node has passed its time", async () => {
    const { bringBy, problems } = await laneHub(net)
    await net.increaseTime(1)
    await bringBy([2], { roundId: fullId(1, 2), answer: 1n, updatedAt: (await net.origin.getBlock()).timestamp + 55n })
    expect(await problems()).toEqual([])
    await net.increaseTime(60)
    expect(await problems()).toEqual(DISAGREES)
  })

  test('is a problem of the feed that shows it', async () => {
    const { origins, bringBy, problems } = await laneHub(net, { keys: 2, quorum: 1 })
    const round = await origins[0].publish({ answer: 1 })
    await bringBy([0], { ...round, answer: 2n })
    expect(await problems()).toEqual(['DIFFERS: suspend'])
    await origins[0].publish({ answer: 3 })
    expect(await problems()).toEqual(['DIFFERS: suspend'])
    await bringBy([0], { ...round, roundId: fullId(1, 4) })
    expect(await problems()).toContain('AHEAD: wait')
    await bringBy([0], { ...round, roundId: fullId(1, 5000) })
    expect(await problems()).toEqual(['LANEDISAGREES: suspend 0', 'AHEAD: suspend', 'noSpareLane: lanes'])
  })
})

test("an origin feed that is silent, changes its decimals or is no feed is nobody's lag, and hides no other", async () => {
  const { hub, origins, problems } = await laneHub(net, { feeds: 3 })
  const made = { abi: localAggregatorAbi, bytecode: localAggregatorBytecode }
  const aggregator = await contract(net.origin, made, origins[1].address, 18, 'ETH / USD')
  await contractAt(net.origin, localFeedAbi, origins[1].address).write('startPhaseWith', 2, aggregator.address)
  await origins[1].publish({ answer: 1 })
  await net.increaseTime(700)
  const [silent, changed, gone] = hub.feeds
  const record = { ...hub, feeds: [{ ...silent, heartbeat: 600 }, changed, { ...gone, feed: net.callbackProxy }] }
  expect(await problems(net, record)).toEqual(['ORIGINSTALE: wait', 'DECIMALSCHANGED: add', 'ORIGINSTALE: wait'])
})

describe('a chain that fails', async () => {
  const { hub, hubContract, origins, lanes, problems } = await laneHub(net)
  await hubContract.write('suspend', lanes[0])

  test('as the origin leaves the lanes, their funds and the age of each price', async () => {
    await net.increaseTime(900)
    const record = { ...hub, feeds: [{ ...hub.feeds[0], heartbeat: 600 }] }
    const status = await checkHub(without('origin'), record)
    expect(status).toMatchObject({ quorum: 2, feeds: [{ origin: undefined, lag: undefined, age: expect.any(BigInt) }] })
    expect(JSON.stringify(status.problems)).not.toContain('secret')
    expect(await problems(without('origin'), record)).toEqual([
      ...['CHAINDOWN: connect origin', 'suspended: lanes 0'],
      ...['STALE: lanes', 'noSpareLane: lanes'],
    ])
    await expect(readHub(without('origin'), hub)).rejects.toThrow(/HTTP request failed/)
  })

  test('by freezing is no witness against a lane', async () => {
    const { origins, bringBy, hub, problems } = await laneHub(net)
    const block = toHex(await net.origin.getBlockNumber())
    await bringBy([0], (await origins[0].publishMany(Array.from({ length: 30 }, (_, answer) => ({ answer })))).at(-1))
    const frozen = through('origin', async ({ method, params }) => {
      const answer = await net.origin.request({
        method,
        params: params?.map((one) => (one === 'latest' ? block : one)),
      })
      if (method === 'eth_chainId') return '0x1'
      return method === 'eth_getBlockByNumber' ? { ...answer, timestamp: '0x1' } : answer
    })
    expect(await problems(frozen, { ...hub, originChainId: 1 })).toEqual(['OLDHEAD: connect origin'])
  })

  test("as the destination leaves the origin's rounds", async () => {
    expect(await checkHub(without('destination'), hub)).toMatchObject({
      ...{ healthy: false, quorum: undefined, lanes: [], problems: [{ code: 'chainDown', side: 'destination' }] },
      feeds: [{ origin: { round: origins[0].first }, destination: undefined }],
    })
  })

  test("is told from a wrong address, and from the caller's mistakes", async () => {
    expect(await problems(net, { ...hub, address: lanes[0] })).toEqual(['UNREADABLE: connect destination'])
    await expect(checkHub({ origin: net.origin }, hub)).rejects.toMatchObject({ field: 'clients.destination' })
    await expect(checkHub({ ...net, origin: net.reactive }, hub)).rejects.toMatchObject({ name: 'WrongChainError' })
    await expect(checkHub(net, { ...hub, version: 2 })).rejects.toMatchObject({ field: 'hub.version' })
    await expect(checkHub(net, hub, { maxlag: 5 })).rejects.toMatchObject({ field: 'maxLag' })
  })
})

describe('many feeds', async () => {
  const { hub, origins, bringBy } = await laneHub(net, { feeds: 8 })
  const requestsFor = async (record) => {
    let count = 0
    const counted = (client) => intercepted(client, (_, next) => ++count && next())
    await checkHub({ origin: counted(net.origin), destination: counted(net.destination) }, record)
    return count
  }

  test('take about as many requests as one', async () => {
    // Which reads share a batch depends on the order in which the answers before them come.
    expect(await requestsFor(hub)).toBeLessThanOrEqual(
      (await requestsFor({ ...hub, feeds: hub.feeds.slice(0, 1) })) + 4,
    )
  })

  test('are asked for in parts of a node with a low limit on gas', async () => {
    await bringBy([0, 1], ...Array(7), await origins[7].publish({ answer: 1 }))
    let refused = 0
    const capped = through('destination', (call, next) => {
      if (!isNewestFrom(call)) return next()
      const request = { method: call.method, params: [{ ...call.params[0], gas: toHex(300_000) }, call.params[1]] }
      return net.destination.request(request).catch((error) => ++refused && Promise.reject(error))
    })
    expect((await readHub(capped, hub)).lanes.map(({ lag }) => lag.rounds)).toEqual([0n, 0n, 1n])
    expect(refused).toBeGreaterThan(0)
  })
})
