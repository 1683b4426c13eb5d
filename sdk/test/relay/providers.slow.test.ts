// The relay against providers that hang, lag, lie and lack things, imitated on loopback.
import { createWalletClient, fallback, http, toHex } from 'viem'
import { expect, test, vi } from 'vitest'
import { deployRelayedMirror, readRound, relayOnce, waitForRound } from '../../src/entries/index.js'
import { artifact, contract, fileDevnet, fullId } from '../support/devnet.js'
import { radius } from '../support/radius.js'
import {
  down,
  frozenAt,
  hanging,
  hasProblems,
  lying,
  provider,
  refusal,
  relayed,
  SOON,
  sound,
  ticking,
} from '../support/relays.js'

const net = await fileDevnet()
const { destination } = net
const several = (side, ...names) => Promise.all(names.map((name) => provider(net, side, { name })))
const head = (client) => client.getBlockNumber({ cacheTime: 0 })
const LIE = { roundId: fullId(1, 5000), answer: 7n }
const isBatch = ({ method, params }) => method === 'eth_call' && !params[0].to
/** Waits until a provider has been asked this many more times. */
const polls = (one, more) => {
  const from = one.calls.length
  return vi.waitUntil(() => one.calls.length >= from + more, SOON)
}

test.each(['origin', 'destination'])('a frozen %s provider is named, and another is used', async (side) => {
  const [main, standby] = await several(side, 'main', 'standby')
  const { feed, start, reaches, says } = await relayed(net, { [side]: [main, standby] })
  const relay = await start()
  await reaches(feed.first)
  const frozen = frozenAt(await head(net[side]))
  // It has lost its peers, so a transaction goes no further.
  main.handle = (call, next) =>
    call.method === 'eth_sendRawTransaction' ? { result: toHex(1, { size: 32 }) } : frozen(call, next)
  await ticking(net[side])
  await reaches(await feed.publish({ answer: 1000 }))
  await hasProblems(relay, '(providerBehind)')
  await says(/main \(chain 3133\d\) lags behind another provider, or is frozen/)
  main.handle = sound
  await hasProblems(relay)
})

test("with no other provider, the head's age raises the alarm at the chain's own pace", async () => {
  const origin = await provider(net, 'origin')
  const { feed, start, reaches, says } = await relayed(net, { origin })
  const relay = await start({ maxHeadAge: undefined })
  await ticking(net.origin)
  const from = await head(net.origin)
  await vi.waitUntil(async () => (await head(net.origin)) > from + 5n, SOON)
  expect(relay.health().problems).toEqual([])
  origin.handle = frozenAt(await head(net.origin))
  const round = await feed.publish({ answer: 1000 })
  await hasProblems(relay, 'oldHead')
  await says(/newest block of chain 31337 is over 20 s old/)
  expect(relay.health()).toMatchObject({
    healthy: false,
    providers: [{ headAge: expect.toSatisfy((age) => age > 20) }, {}],
  })
  // A restart does not turn the alarm off.
  await relay.stop()
  const next = await start({ maxHeadAge: undefined })
  await hasProblems(next, 'oldHead')
  expect(next.health().problems[0].message).toMatch(/over 20 s old/)
  origin.handle = sound
  await reaches(round)
  await hasProblems(next)
})

test.each([
  ['hangs', hanging],
  ['is down', down],
])('a destination that %s from the start holds up no other, and is taken up later', async (_, handle) => {
  const sick = await provider(net, 'reactive', { handle })
  const { feed, mirror, clients, start, reaches } = await relayed(net, { origin: [net.origin, sick] })
  const second = await deployRelayedMirror({ origin: net.origin, destination: net.reactive }, { feed: feed.address })
  const relay = await start({ mirrors: [second, mirror] })
  const round = await feed.publish({ answer: 2 })
  await reaches(round)
  // A hang is given up after 10 s, so the price has not waited for that.
  expect(sick.handle === down || relay.health().providers[1].errors === 0).toBe(true)
  await hasProblems(relay, 'chainDown', '(providerDown)')
  expect(relay.health().problems[0].subject).toBe('chain 31338')

  sick.handle = sound
  expect(await waitForRound(net.reactive, { address: second.feedProxy, roundId: round.roundId })).toEqual(round)
  await hasProblems(relay)

  sick.handle = handle
  await reaches(await feed.publish({ answer: 3 }))
  await relay.stop()
  const last = await feed.publish({ answer: 4 })
  await expect(relayOnce(clients, { mirrors: [second, mirror] })).rejects.toThrow(/provider 2 failed/)
  expect(await readRound(destination, { address: mirror.feedProxy })).toEqual(last)
})

test('one that is back is asked again, without a wait for the requests that it lost', async () => {
  const sick = await provider(net, 'destination', { handle: hanging })
  const { feed, start, reaches } = await relayed(net, { destination: sick })
  const relay = await start()
  sick.handle = sound
  await reaches(feed.first)
  expect(relay.health().providers[1]).toMatchObject({ up: true, errors: 0 })
})

test("a provider that hangs is passed over long before it times out, also inside viem's fallback", async () => {
  const [main, standby] = await several('destination', 'main', 'standby')
  const transport = fallback([main, standby].map(({ transport: { url, name } }) => http(url, { name })))
  const { feed, start, reaches } = await relayed(net, {
    destination: createWalletClient({ account: main.account, transport }),
  })
  const relay = await start()
  await reaches(feed.first)
  main.handle = hanging
  for (const answer of [2, 3]) await reaches(await feed.publish({ answer }))
  expect(relay.health().providers.slice(1)).toMatchObject([{ name: 'main', errors: 0 }, { name: 'standby' }])
})

test.each([1, 2])('one 429 that asks for an hour is logged, and with %i providers the price goes on', async (count) => {
  const origin = await several('origin', ...['main', 'standby'].slice(0, count))
  const { feed, start, reaches, says } = await relayed(net, { origin })
  await start()
  await reaches(feed.first)
  origin[0].handle = () => {
    origin[0].handle = sound
    return { status: 429, headers: { 'retry-after': '3600' } }
  }
  await says(/main \(chain 31337\) failed: HTTP 429.* a wait of 3600 s/)
  await reaches(await feed.publish({ answer: 2 }))
})

test('it backs off from a provider that limits its rate', async () => {
  const origin = await provider(net, 'origin')
  const { feed, start, reaches } = await relayed(net, { origin })
  await start()
  await reaches(feed.first)
  const polled = []
  origin.handle = (call) => {
    if (isBatch(call)) polled.push(performance.now())
    return { status: 429 }
  }
  await vi.waitUntil(() => polled.length > 4, SOON)
  origin.handle = sound
  await reaches(await feed.publish({ answer: 2 }))
  // At least three quarters of 125, 250, 500 and 1,000 ms, where the usual poll is 25.
  for (const [i, least] of [90, 180, 370, 740].entries()) expect(polled[i + 1] - polled[i]).toBeGreaterThan(least)
})

test.each([0, 2])('one wrong answer is never sent, whichever it is, with %i confirmations', async (confirmations) => {
  const origin = await provider(net, 'origin')
  const { feed, once, holds, shown, latests, errors } = await relayed(net, { origin })
  await once()
  const truth = [feed.first.answer]
  let lies = 0
  for (const lie of [LIE, { answer: 7n }, { roundId: 0n }]) {
    for (const [which, nth] of [
      [1, 1],
      [1, 2],
      [1, 3],
      [0, 1],
      [0, 2],
    ]) {
      const rounds = await feed.publishMany([{ answer: 100 + truth.length }, { answer: 200 + truth.length }])
      await net.origin.mine({ blocks: confirmations })
      let seen = 0
      origin.handle = lying(rounds[which], lie, () => ++seen === nth && ++lies)
      await once({ confirmations })
      await holds(rounds)
      truth.push(rounds[1].answer)
    }
  }
  expect([await latests(), await shown(LIE.roundId)]).toEqual([truth, undefined])
  expect(lies).toBeGreaterThanOrEqual(12)
  expect(errors.join()).toMatch(confirmations ? /two different answers/ : /as 7, but a second look did not/)
})

test('a height that is falsely high once skips no confirmation', async () => {
  const origin = await provider(net, 'origin')
  const { feed, once, shown } = await relayed(net, { origin })
  await once()
  await net.origin.mine({ blocks: 3 })
  await feed.publish({ answer: 2 })
  origin.handle = async (call, next) => {
    const answer = await next()
    if (call.method !== 'eth_getBlockByNumber') return answer
    origin.handle = sound
    return { result: { ...answer.result, number: toHex(BigInt(answer.result.number) + 3n) } }
  }
  await once({ confirmations: 3 })
  expect([await shown(), origin.handle]).toEqual([feed.first, sound])
})

test("a destination's one wrong answer holds no price back", async () => {
  const own = await provider(net, 'destination')
  const { feed, once, shown } = await relayed(net, { destination: own })
  await once()
  let lies = 0
  own.handle = lying(feed.first, LIE, () => lies++ === 0)
  const round = await feed.publish({ answer: 2 })
  await once()
  expect([await shown(), lies > 0]).toEqual([round, true])
})

test.each([
  ['is outvoted by two others', 3, 1],
  ['and by a quorum', 3, 2],
  ['and holds the feed back against one, by name', 2, 1],
])('a provider that always lies %s', async (_, count, quorum) => {
  const origin = await several('origin', ...['liar', 'b', 'c'].slice(0, count))
  const { feed, once, start, reaches, latests, says } = await relayed(net, { origin })
  await once()
  const round = await feed.publish({ answer: 2 })
  origin[0].handle = lying(round, LIE)
  const relay = await start({ quorum })
  if (count === 2) {
    await hasProblems(relay, 'disagreement')
    await says(/(liar and b|b and liar) gave two different answers/)
    origin[0].handle = sound
  }
  await reaches(round)
  expect(await latests()).toEqual([feed.first.answer, 2n])
  await hasProblems(relay)
})

test('without its quorum nothing is sent, and two clients of one URL are one vote', async () => {
  const [a, b] = await several('origin', 'a', 'b')
  const { feed, start, reaches, shown } = await relayed(net, { origin: [a, { ...a }, b] })
  await expect(start({ quorum: 3 })).rejects.toThrow('quorum must be at most 2')
  const relay = await start({ quorum: 2 })
  await reaches(feed.first)
  b.handle = down
  const round = await feed.publish({ answer: 2 })
  await hasProblems(relay, 'noQuorum', '(providerDown)')
  expect(await shown()).toEqual(feed.first)
  b.handle = sound
  await reaches(round)
})

test.each([
  ['in batches', 1, sound],
  ['with another provider beside it', 2, sound],
  ['without batches', 1, (call, next) => (isBatch(call) ? refusal('to is required') : next())],
])('a node that ignores the block number is named, and skips no confirmation: %s', async (_, count, handle) => {
  const origin = await several('origin', ...['deaf', 'other'].slice(0, count))
  const { feed, once, start, reaches, shown, says } = await relayed(net, { origin })
  await once()
  await net.origin.mine({ blocks: 3 })
  origin[0].handle = (call, next) =>
    handle(call, () => next(call.method === 'eth_call' ? { ...call, params: [call.params[0], 'latest'] } : call))
  const round = await feed.publish({ answer: 2 })
  const relay = await start({ confirmations: 3, recheckInterval: 200 })
  await says(/deaf \(chain 31337\) ignores the block number/)
  await hasProblems(relay, '(ignoresBlock)')
  await polls(origin[0], 10)
  await net.origin.mine({ blocks: 2 })
  await polls(origin[0], 30)
  expect(await shown()).toEqual(feed.first)
  await net.origin.mine({ blocks: 1 })
  await reaches(round)
})

test('idle feeds cost one request a poll, and no logs', async () => {
  const noLogs = (call, next) => (call.method === 'eth_getLogs' ? refusal('method is disabled', -32601) : next())
  const origin = await provider(net, 'origin', { handle: noLogs })
  const links = []
  for (let i = 0; i < 6; i++) links.push(await relayed(net, { origin }))
  await links[0].start({ mirrors: links.map(({ mirror }) => mirror) })
  for (const { feed, reaches } of links) await reaches(await feed.publish({ answer: 2 }))
  const isPoll = (call) => isBatch(call) && call.params[1] === 'latest'
  await polls(origin, 40)
  await vi.waitFor(() => expect(origin.calls.slice(-40).filter(isPoll)).toHaveLength(40), SOON)
  expect(origin.calls.filter(({ method }) => method === 'eth_getLogs')).toEqual([])
  // One whole batch, as its six addresses show.
  for (const { feed } of links)
    expect(origin.calls.findLast(isPoll).params[0].data).toMatch(new RegExp(feed.address.slice(2), 'i'))
})

test.each([
  ['runs no creation code', () => ({ result: '0x' })],
  ['has a low limit on gas', (call, next) => (call.params[0].data.length > 2300 ? refusal('out of gas') : next())],
])('a node that %s still gives every round', async (_, onBatch) => {
  const handle = (call, next) => (isBatch(call) ? onBatch(call, next) : next())
  const clients = {
    origin: await provider(net, 'origin', { handle }),
    destination: await provider(net, 'destination', { handle }),
  }
  const { feed, once, holds } = await relayed(net, clients)
  await once()
  const rounds = await feed.publishMany(Array.from({ length: 25 }, (_, answer) => ({ answer })))
  await once()
  await holds(rounds)
})

test.each([
  ['whose logs are paged to its limit', refusal('query exceeds max block range 10', -32005), 10],
  ['that has no logs', refusal('method is disabled', -32601), 0],
])('feeds that refuse a batch are followed on a node %s', async (_, answer, limit) => {
  const origin = await provider(net, 'origin')
  origin.handle = ({ method, params }, next) =>
    method === 'eth_getLogs' && params[0].toBlock - params[0].fromBlock >= limit ? answer : next()
  const [links, mirrors] = [[], []]
  for (let i = 0; i < 4; i++) {
    links.push(await relayed(net, { origin }))
    const { address } = await contract(net.origin, artifact('Aggregators.sol', 'ClosedProxy'), links[i].feed.address)
    mirrors.push(await deployRelayedMirror(net, { feed: address }))
  }
  const [{ feed, start, errors }] = links
  const arrives = ({ roundId }) => waitForRound(destination, { address: mirrors[0].feedProxy, roundId })
  await start({ mirrors })
  await arrives(feed.first)
  await polls(origin, 40)
  await net.origin.mine({ blocks: 50 })
  const round = await feed.publish({ answer: 2 })
  expect(await arrives(round)).toEqual(round)
  await polls(origin, 60)
  const alone = origin.calls.slice(-20).filter((call) => call.method === 'eth_call' && !isBatch(call))
  expect([alone.length > 0, errors]).toEqual(limit ? [false, []] : [true, [expect.stringMatching(/gives no logs/)]])
})

test('a node that fails to read is not taken to say that a round is missing', async () => {
  const origin = await provider(net, 'origin')
  const { feed, once, holds } = await relayed(net, { origin })
  await once()
  let failures = 3
  // The selector of getRoundData.
  origin.handle = (call, next) =>
    call.params?.[0]?.data?.includes('9a6fc8f5') && failures-- > 0 ? refusal('internal error', -32603) : next()
  const rounds = await feed.publishMany([1, 2, 3].map((answer) => ({ answer })))
  await once()
  await holds(rounds)
  expect(failures).toBeLessThan(0)
})

test.each(['origin', 'destination'])('it keeps to the rules of Radius as the %s, across an idle hour', async (side) => {
  const chain = await radius(net.rpcUrls[side])
  const client = createWalletClient({ account: net[side].account, transport: http(chain.url, { retryCount: 0 }) })
  const { feed, start, reaches, shown, errors } = await relayed(net, { [side]: client })
  await start()
  await reaches(feed.first)
  for (const one of [net.origin, destination]) await one.increaseTime({ seconds: 3600 })
  const rounds = []
  for (const answer of [2, 3, 4]) rounds.push(await feed.publish({ answer }))
  await reaches(rounds[2])
  await vi.waitFor(
    async () => expect(await Promise.all(rounds.map(({ roundId }) => shown(roundId)))).toEqual(rounds),
    SOON,
  )
  expect([errors, chain.refused]).toEqual([[], []])
})
