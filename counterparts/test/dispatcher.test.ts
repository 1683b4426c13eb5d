// A relay that pays for a hub's Hyperlane messages, against Hyperlane's own contracts.
import { createPublicClient, http, parseEther, toFunctionSelector, zeroAddress } from 'viem'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { dispatchHub, relayOnce, startRelay } from '../../sdk/src/entries/index.js'
import { briefly } from '../../sdk/src/errors/briefly.js'
import { toEntry } from '../../sdk/src/mirror/hub/entry.js'
import { DELAY } from '../../sdk/test/support/bareHub.js'
import { artifact, contract, fileDevnet } from '../../sdk/test/support/devnet.js'
import { hasProblems, lying, polls, provider, SOON, sound } from '../../sdk/test/support/relays.js'
import { deployHyperlane, hyperlaneHub, newClient, originOvertakes, PRICES } from './hyperlane.js'

const net = await fileDevnet()
const hyperlane = await deployHyperlane(net)
const [FIRST, NEXT, NEVER] = [2000_00000000n, 2100_00000000n, 2 ** 30]
const eventually = (read, expected) => vi.waitFor(async () => expect(await read()).toEqual(expected), SOON)

/** A hub, and a relay's settings with a key on the origin alone. */
async function dispatching(options) {
  const made = await hyperlaneHub(net, hyperlane, options)
  const { account } = await newClient(net, 'origin')
  const origin = await provider(net, 'origin', { account })
  const destination = createPublicClient({ transport: http(net.rpcUrls.destination) })
  const [errors, events] = [[], []]
  const settings = (dispatch) => ({
    ...{ hubs: [made.hub], pollInterval: 25, recheckInterval: 200, maxHeadAge: NEVER, maxLag: NEVER },
    dispatch: { onDispatch: (event) => events.push(event), ...dispatch },
    onError: (error) => errors.push(briefly(error)),
  })
  return {
    ...{ ...made, origin, destination, errors, events, settings },
    count: async () => (await made.sent()).length,
    /** How many transactions the key has paid for. */
    nonce: () => net.origin.getTransactionCount({ address: account.address, blockTag: 'pending' }),
    fund: (value) => net.origin.setBalance({ address: account.address, value }),
    once: (dispatch) => relayOnce([origin, destination], settings(dispatch)),
    async start(dispatch, clients = [origin, destination]) {
      const relay = await startRelay(clients, settings(dispatch))
      onTestFinished(() => relay.stop())
      return relay
    },
  }
}

async function withoutMining() {
  await net.origin.setAutomine(false)
  onTestFinished(() => net.origin.setAutomine(true))
}

test('alone, it sends all the due feeds in one message, and each round once', async () => {
  const { hub, origins, receiver, start, answers, events, count, errors, origin } = await dispatching({ feeds: 3 })
  hyperlane.keepCarrying(receiver)
  const relay = await start()
  await eventually(answers, [FIRST, FIRST, FIRST])
  await origins[1].publish({ answer: NEXT })
  await eventually(answers, [FIRST, NEXT, FIRST])
  await polls(origin, 40)

  const fee = (feeds) => PRICES.protocolFee + (200_000n + 125_000n * feeds) * PRICES.gasPrice
  expect(events).toEqual([
    { hub, feeds: hub.feeds, fee: fee(3n) },
    { hub, feeds: [hub.feeds[1]], fee: fee(1n) },
  ])
  expect([await count(), errors]).toEqual([2, []])
  expect(relay.health()).toMatchObject({ problems: [], accounts: [{ chainId: hub.originChainId, feeds: 3 }] })
})

test('beside its own lane, it completes a quorum of 2, and takes up a feed that is added', async () => {
  const lane = await newClient(net, 'destination')
  const made = await dispatching({ feeds: 2, others: [lane.account.address], quorum: 2 })
  const { hub, origin, receiver, answers, count } = made
  const clients = [origin, lane]
  const relay = await startRelay(clients, { ...made.settings(), hubs: [{ ...hub, feeds: hub.feeds.slice(0, 1) }] })
  onTestFinished(() => relay.stop())
  await eventually(count, 1)
  expect(await answers()).toEqual([0n, 0n])
  hyperlane.keepCarrying(receiver)
  await eventually(answers, [FIRST, 0n])
  await relay.update(clients, { hubs: [hub] })
  await eventually(answers, [FIRST, FIRST])
  expect(await count()).toBe(2)
})

test('relayOnce splits 33 feeds, waits for no delivery, and pays nothing the second time', async () => {
  const { once, events, count, answers, receiver } = await dispatching({ feeds: 33 })
  await once()
  await once()
  expect([await count(), events.map(({ feeds }) => feeds.length).sort()]).toEqual([2, [1, 32]])
  await hyperlane.carry(receiver)
  expect(await answers()).toEqual(Array(33).fill(FIRST))
})

describe('it does not pay twice', () => {
  test("for a stranger's message, unless that bought less gas", async () => {
    const { hub, origins, once, nonce } = await dispatching()
    await dispatchHub(net.origin, hub)
    await once()
    expect(await nonce()).toBe(0)
    await origins[0].publish({ answer: NEXT })
    await dispatchHub(net.origin, hub, { gasPerFeed: 10_000 })
    await once()
    expect(await nonce()).toBe(1)
  })

  test("when it restarts while the last run's transaction is pending", async () => {
    const { start, origin, nonce, count } = await dispatching()
    await withoutMining()
    const first = await start()
    await eventually(nonce, 1)
    await first.stop()
    const second = await start()
    await polls(origin, 40)
    await net.origin.mine({ blocks: 1 })
    await polls(origin, 40)
    expect([await count(), await nonce(), second.health().accounts[0].transactions.sent]).toEqual([1, 1, 0])
  })

  test('when the answer to its transaction is lost', async () => {
    const { origin, once, nonce, count } = await dispatching()
    origin.handle = async (call, next) => {
      const answer = await next()
      if (call.method !== 'eth_sendRawTransaction') return answer
      origin.handle = sound
      return { status: 503 }
    }
    await once()
    expect([await count(), await nonce(), origin.handle]).toEqual([1, 1, sound])
  })

  test('when a provider goes back to before the message', async () => {
    const { origin, start, events, sender, nonce } = await dispatching()
    const before = await net.origin.getBlockNumber()
    await start()
    await eventually(() => events.length, 1)
    let lagged = 0
    origin.handle = (call, next) => {
      if (call.method !== 'eth_call' || call.params[0].to?.toLowerCase() !== sender.address.toLowerCase()) return next()
      lagged++
      return next({ ...call, params: [call.params[0], `0x${before.toString(16)}`] })
    }
    await vi.waitUntil(() => lagged > 5, SOON)
    expect(await nonce()).toBe(1)
  })

  test('for rounds that a provider makes up', async () => {
    const { origin, origins, start, nonce } = await dispatching()
    let roundId = origins[0].first.roundId + 1n
    const lie = (call, next) => lying(origins[0].first, { roundId })(call, next)
    origin.handle = lie
    const relay = await start()
    await eventually(nonce, 1)
    roundId++
    await hasProblems(relay, 'dispatchFailing')
    expect(await nonce()).toBe(1)
  })
})

test('a round that never arrives goes four times, ever later, and a restart adds none', async () => {
  const { hub, origins, receiver, start, once, count, answers, origin } = await dispatching()
  const relay = await start({ retryAfter: 60_000 })
  const pass = async (seconds) => {
    for (const chain of [net.destination, net.origin]) {
      await chain.increaseTime({ seconds })
      await chain.mine({ blocks: 1 })
    }
    await polls(origin, 40)
  }
  await eventually(count, 1)
  for (const [i, wait] of [60, 120, 240].entries()) {
    await pass(wait / 2 + 1)
    expect(await count()).toBe(i + 1)
    await pass(wait / 2)
    await eventually(count, i + 2)
  }
  await pass(1000)
  await relay.stop()
  await expect(once({ retryAfter: 60_000 })).rejects.toThrow('It went 4 times')
  expect(await count()).toBe(4)

  await origins[0].publish({ answer: NEXT })
  const next = await start({ retryAfter: 1000 })
  await hasProblems(next, 'undelivered')
  expect(next.health().problems[0]).toMatchObject({ hub, feed: hub.feeds[0] })
  await hyperlane.carry(receiver)
  await hasProblems(next)
  expect(await answers()).toEqual([NEXT])
})

test('it sends a round again at once when a false one has replaced it', async () => {
  const thief = net.destination.account.address
  const { hub, origins, hubContract, receiver, start, answers, count } = await dispatching({ others: [thief] })
  hyperlane.keepCarrying(receiver)
  await start()
  await eventually(answers, [FIRST])
  const { first } = origins[0]
  await hubContract.write(
    'deliverOne',
    toEntry(hub.feeds[0], { ...first, roundId: first.roundId + 5n, answer: 1n }, 0n),
  )
  await originOvertakes(net)
  await eventually(answers, [FIRST])
  expect(await count()).toBe(2)
})

describe('it spends nothing, says why, and goes on afterwards, while', () => {
  test('the fee is above the cap', async () => {
    const { start, once, nonce, errors } = await dispatching()
    await hyperlane.setGasPrice(100n * PRICES.gasPrice)
    onTestFinished(() => hyperlane.setGasPrice(PRICES.gasPrice))
    await expect(once()).rejects.toMatchObject({ name: 'DispatchFeeError', maxFee: parseEther('0.01') })
    const relay = await start()
    await hasProblems(relay, 'feeTooHigh')
    expect([await nonce(), errors[0]]).toEqual([0, expect.stringContaining('the cap is 0.01')])
    await hyperlane.setGasPrice(PRICES.gasPrice)
    await eventually(nonce, 1)
    await hasProblems(relay)
  })

  test.each([
    ['the fee', 1n],
    // The offer is 406,250 gwei and a little.
    ['the gas on top of the fee', parseEther('0.000406251')],
  ])('the key cannot pay %s', async (_, balance) => {
    const { once, nonce, fund, count, origin, destination, settings } = await dispatching()
    await fund(balance)
    await expect(once()).rejects.toThrow('cannot pay')
    const relay = await startRelay([origin, destination], { ...settings(), stuckAfter: 1000 })
    onTestFinished(() => relay.stop())
    // A quote that has expired unsent must not count as a try.
    const quote = toFunctionSelector('quoteWithGas(uint32,address,address[],uint32)')
    const quotes = () => origin.calls.filter(({ params }) => params?.[0]?.data?.startsWith(quote)).length
    await vi.waitUntil(() => quotes() >= 4, SOON)
    expect(relay.health().problems.filter(({ code }) => code !== 'noFunds')).toEqual([])
    const isDry = ({ code, message }) => code === 'noFunds' && /cannot pay/.test(message)
    await vi.waitUntil(() => relay.health().problems.some(isDry), SOON)
    expect(await nonce()).toBe(0)
    await fund(parseEther('100'))
    await eventually(count, 1)
    await hasProblems(relay)
  })

  test("Hyperlane's hook refuses the message", async () => {
    const { start, nonce } = await dispatching()
    await hyperlane.outbox.write('setDefaultHook', hyperlane.outbox.address)
    const mend = () => hyperlane.outbox.write('setDefaultHook', hyperlane.hooks)
    onTestFinished(mend)
    const relay = await start()
    await hasProblems(relay, 'dispatchFailing')
    expect([await nonce(), relay.health().providers.map(({ errors }) => errors)]).toEqual([0, [0, 0]])
    await mend()
    await eventually(nonce, 1)
  })

  test('the lane is suspended', async () => {
    const { hubContract, receiver, start, once, nonce } = await dispatching()
    await hubContract.write('suspend', receiver)
    await expect(once()).rejects.toThrow('is no lane of the hub')
    const relay = await start()
    await hasProblems(relay, 'notALane')
    expect(await nonce()).toBe(0)
    await net.destination.increaseTime({ seconds: 1 })
    await hubContract.write('scheduleLanes', { lanes: [receiver], quorum: 1, guardian: zeroAddress })
    await net.destination.increaseTime({ seconds: DELAY })
    await net.destination.mine({ blocks: 1 })
    await hubContract.write('applyLanes')
    await eventually(nonce, 1)
    await hasProblems(relay)
  })
})

test('a feed that refuses contracts, or that the hub lacks, holds up no other and costs no more', async () => {
  const { hub, hubContract, origins, receiver, once, nonce, answers } = await dispatching()
  const closed = await contract(net.origin, artifact('Aggregators.sol', 'ClosedProxy'), origins[0].address)
  await hubContract.write('addFeed', closed.address, 8, 'Closed', 4n, 0)
  const [own] = hub.feeds
  hub.feeds.push({ ...own, feed: closed.address, feedProxy: await hubContract.read('feedOf', closed.address, 8) })
  await expect(once()).rejects.toThrow(/was not dispatched: .* refuses contracts/)
  await hyperlane.carry(receiver)
  expect(await answers()).toEqual([FIRST, 0n])

  const other = await net.deployFeed({ description: 'Other', decimals: 8 })
  await other.publish({ answer: 1n })
  hub.feeds.unshift({ ...own, feed: other.address })
  await expect(once()).rejects.toThrow('it lacks the feed')
  expect(await nonce()).toBe(1)
})

test('it refuses settings that cannot work', async () => {
  const { hub, origin, destination } = await dispatching()
  const refusal = (parameters, clients = [origin, destination]) =>
    expect(startRelay(clients, { hubs: [hub], ...parameters })).rejects
  await refusal({}).toThrow("a lane's key")
  await refusal({ dispatch: true, hubs: [{ ...hub, hyperlane: undefined }] }).toThrow('no hub has a Hyperlane lane')
  await refusal({ dispatch: 'yes' }).toThrow('true, false or an object')
  await refusal({ dispatch: { retryAfter: 60 } }).toThrow('at least 1000')
  await refusal({ dispatch: { maxFee: -1n } }).toThrow('dispatch.maxFee')
  await refusal({ dispatch: { maxFees: 1n } }).toThrow('Did you mean dispatch.maxFee?')
  const keyless = createPublicClient({ transport: http(net.rpcUrls.origin) })
  await refusal({ dispatch: true }, [keyless, net.destination]).toThrow('a key that pays Hyperlane')
})
