// The relay against providers that hang, freeze and limit its rate, imitated on loopback.
import { createWalletClient, fallback, http, toHex } from 'viem'
import { expect, test, vi } from 'vitest'
import { deployRelayedMirror, readRound, relayOnce, waitForRound } from '../../src/entries/index.js'
import { fileDevnet } from '../support/devnet.js'
import {
  down,
  frozenAt,
  hanging,
  hasProblems,
  isBatch,
  provider,
  relayed,
  SOON,
  sound,
  ticking,
} from '../support/relays.js'

const net = await fileDevnet()
const { destination } = net
const several = (side, ...names) => Promise.all(names.map((name) => provider(net, side, { name })))
const head = (client) => client.getBlockNumber({ cacheTime: 0 })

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
  // Left idle after the last test's ticks, the destination could raise the same alarm.
  for (const chain of [net.origin, destination]) await ticking(chain)
  const relay = await start({ maxHeadAge: undefined })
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
