// The fresh price comes first, and an outdated one never becomes the latest.
import { parseEther, parseGwei, parseTransaction } from 'viem'
import { afterEach, expect, test, vi } from 'vitest'
import { draws } from '../../../bench/inputs.js'
import { fileDevnet, fullId } from '../support/devnet.js'
import { orphaned } from '../support/feeds.js'
import { down, frozenAt, hasProblems, newKey, provider, refusal, relayed, SOON, sound } from '../support/relays.js'

const net = await fileDevnet()
const { destination } = net
const answers = (count, from = 1) => Array.from({ length: count }, (_, i) => ({ answer: from + i }))
const count = ({ relayer }, blockTag) => destination.getTransactionCount({ address: relayer, blockTag })
const pooled = async (mirror) => (await count(mirror, 'pending')) - (await count(mirror, 'latest'))
const ownKey = async (options) => ({
  destination: await provider(net, 'destination', { account: await newKey(net), ...options }),
})
/** Waits until the pool holds a transaction with this round's answer. */
const waits = (round) =>
  vi.waitUntil(async () => {
    const { pending } = await destination.getTxpoolContent()
    const inputs = Object.values(pending).flatMap((own) => Object.values(own).map(({ input }) => input))
    return inputs.some((input) => input.includes(round.answer.toString(16).padStart(64, '0')))
  }, SOON)

afterEach(() => destination.setAutomine(true))

test('after 200 missed rounds the price goes first, and the history survives pinned calls that fail', async () => {
  const draw = draws('header not found')
  const origin = await provider(net, 'origin')
  const { feed, once, start, holds, latests, errors } = await relayed(net, { origin })
  await once()
  const rounds = await feed.publishMany(answers(200))
  // Ten times the share that was reported, since a batch makes so few calls.
  origin.handle = (call, next) =>
    call.method === 'eth_call' && call.params[1] !== 'latest' && draw(1n, 5n) === 1n
      ? refusal('header not found')
      : next()
  const kinds = []
  await start({ onRound: ({ kind }) => kinds.push(kind), recheckInterval: 50 })
  await holds(rounds)
  await vi.waitUntil(() => kinds.length >= 200, SOON)
  expect(kinds).toEqual(['latest', ...Array(199).fill('history')])
  expect(await latests()).toEqual([feed.first.answer, 200n])
  expect(errors.join()).toMatch(/header not found/)
})

test('when a destination returns, 20 feeds that missed 16 rounds each are fresh in two blocks, and another waits for none', async () => {
  const clients = await ownKey()
  const links = []
  for (let i = 0; i < 21; i++) links.push(await relayed(net, clients))
  const [other, ...missed] = links
  const relay = await other.start({ mirrors: links.map(({ mirror }) => mirror) })
  for (const { feed, reaches } of links) await reaches(feed.first)

  clients.destination.handle = down
  const rounds = []
  for (const { feed } of missed) rounds.push(await feed.publishMany(answers(16)))
  await destination.setAutomine(false)
  clients.destination.handle = sound
  const block = async (least) => {
    await vi.waitUntil(async () => (await pooled(other.mirror)) >= least, SOON)
    await destination.mine({ blocks: 1 })
  }
  await block(16)
  await block(4)
  expect(await Promise.all(missed.map(({ shown }) => shown()))).toEqual(rounds.map((own) => own.at(-1)))

  await vi.waitUntil(async () => (await pooled(other.mirror)) === 8, SOON)
  const round = await other.feed.publish({ answer: 77 })
  await block(9)
  expect(await other.shown()).toEqual(round)
  expect(relay.health().feeds.reduce((sum, { missing }) => sum + missing, 0)).toBeGreaterThan(0)

  await destination.setAutomine(true)
  for (const [i, { holds }] of missed.entries()) await holds(rounds[i])
})

test.each([
  [
    'the key is dry',
    (on, { account }) => destination.setBalance({ address: account.address, value: on ? 0n : parseEther('1') }),
  ],
  ['the destination is down', (on, client) => Object.assign(client, { handle: on ? down : sound })],
  [
    'every fee is refused',
    (on, client) => {
      // It ends with one more refusal, since a transaction that is on its way as the price returns cannot know.
      client.handle = (call, next) => {
        if (call.method !== 'eth_sendRawTransaction') return next()
        if (!on) client.handle = sound
        return refusal('pool is full')
      }
    },
  ],
])('a dip that ends while %s never becomes the latest, however slow the poll', async (_, obstruct) => {
  const clients = await ownKey()
  const { feed, start, reaches, holds, latests, errors } = await relayed(net, clients)
  const relay = await start({ pollInterval: 2000 })
  await reaches(feed.first)
  await obstruct(true, clients.destination)
  const dip = await feed.publish({ answer: 1500 })
  await vi.waitUntil(() => relay.health().feeds[0].origin.answer === 1500n && errors.length > 0, SOON)
  const back = await feed.publish({ answer: 2000 })
  await obstruct(false, clients.destination)
  await holds([dip, back])
  expect(await latests()).toEqual([feed.first.answer, 2000n])
})

test('nor does it while the origin cannot be read, so that its end is unknown', async () => {
  const clients = { ...(await ownKey()), origin: await provider(net, 'origin') }
  const { feed, mirror, start, reaches, latests, says } = await relayed(net, clients)
  const relay = await start()
  await reaches(feed.first)
  await destination.setBalance({ address: mirror.relayer, value: 0n })
  await feed.publish({ answer: 1500 })
  await says(/refused.*funds/i)
  clients.origin.handle = down
  await says(/HTTP 503/)
  const back = await feed.publish({ answer: 2000 })
  await destination.setBalance({ address: mirror.relayer, value: parseEther('1') })
  await hasProblems(relay, 'chainDown', '(providerDown)')
  clients.origin.handle = sound
  await reaches(back)
  expect(await latests()).toEqual([feed.first.answer, 2000n])
})

test.each([
  ['with room to raise the fee', undefined, 1],
  ['and when the cap leaves no more room, that nonce is emptied', parseGwei('2'), 2],
])('a newer round takes the place of one in the pool, %s', async (_, maxGasPrice, leastNonces) => {
  const { feed, mirror, start, reaches, holds, latests } = await relayed(net, await ownKey())
  await start({ maxGasPrice })
  await reaches(feed.first)
  await destination.setAutomine(false)
  const rounds = []
  for (const draft of answers(9, 1501)) {
    rounds.push(await feed.publish(draft))
    await waits(rounds.at(-1))
  }
  expect(await pooled(mirror)).toSatisfy((nonces) => (maxGasPrice ? nonces >= leastNonces : nonces === leastNonces))
  await destination.mine({ blocks: 1 })
  await destination.setAutomine(true)
  await holds(rounds)
  expect(await latests()).toEqual([feed.first.answer, 1509n])
})

test("a mirror's history begins with the first round that was due, even if that was overtaken", async () => {
  const { feed, start, holds, latests } = await relayed(net, await ownKey())
  await destination.setAutomine(false)
  await start()
  await waits(feed.first)
  const rounds = await feed.publishMany(answers(2, 1501))
  await waits(rounds[1])
  await destination.mine({ blocks: 1 })
  await destination.setAutomine(true)
  await holds([feed.first, ...rounds])
  expect(await latests()).toEqual([1502n])
})

test('a round that a reorg removes while it is in the pool is taken back', async () => {
  const { feed, start, reaches, latests } = await relayed(net, await ownKey())
  const relay = await start()
  await reaches(feed.first)
  await destination.setAutomine(false)
  await orphaned(net, async () => waits(await feed.publish({ answer: 1500 })))
  await net.origin.mine({ blocks: 2 })
  await vi.waitUntil(() => relay.health().accounts[0].transactions.replaced > 0, SOON)
  await destination.mine({ blocks: 1 })
  expect(await latests()).toEqual([feed.first.answer])
})

test('a new run replaces a round that the last run left in the pool', async () => {
  const { feed, start, reaches, latests } = await relayed(net, await ownKey())
  const first = await start()
  await reaches(feed.first)
  await destination.setAutomine(false)
  await waits(await feed.publish({ answer: 1500 }))
  await first.stop()
  const back = await feed.publish({ answer: 2000 })
  await start()
  await waits(back)
  await destination.mine({ blocks: 1 })
  expect(await latests()).toEqual([feed.first.answer, 2000n])
})

test('under a base fee above the cap nothing enters the pool, where it could not be taken back', async () => {
  const { feed, mirror, start, reaches, latests, says } = await relayed(net, await ownKey())
  const relay = await start({ maxGasPrice: parseGwei('50') })
  await reaches(feed.first)
  const baseFee = async (gwei) => {
    await destination.setNextBlockBaseFeePerGas({ baseFeePerGas: parseGwei(gwei) })
    await destination.mine({ blocks: 1 })
  }
  await baseFee('500')
  await vi.waitUntil(() => relay.health().accounts[0].pending === 0, SOON)
  await feed.publish({ answer: 1500 })
  await says(/base fee .* is above the cap of 50 gwei/)
  await hasProblems(relay, 'cannotSend')
  expect(await count(mirror, 'pending')).toBe(1)
  const back = await feed.publish({ answer: 2000 })
  await baseFee('1')
  await reaches(back)
  expect(await latests()).toEqual([feed.first.answer, 2000n])
  await hasProblems(relay)
})

test.each([
  ['in one phase', answers(40)],
  ['across a switch', [...answers(5), ...answers(5, 6).map((draft, i) => ({ ...draft, roundId: fullId(2, i + 1) }))]],
])('a run that is cut off right after the fresh price leaves a gap %s, which the next fills', async (_, drafts) => {
  const clients = await ownKey()
  const { feed, mirror, once, start, reaches, shown, holds } = await relayed(net, clients)
  await once()
  const rounds = await feed.publishMany(drafts)
  clients.destination.handle = (call, next) =>
    call.method === 'eth_sendRawTransaction' && parseTransaction(call.params[0]).nonce > 1 ? down() : next()
  const relay = await start()
  await reaches(rounds.at(-1))
  await relay.stop()
  expect(await shown(rounds[0].roundId)).toBeUndefined()
  clients.destination.handle = sound
  await once()
  await holds(rounds)
  await once()
  expect(await count(mirror, 'latest')).toBe(1 + rounds.length)
})

test('a gap is not overlooked by a run that starts while the origin lags', async () => {
  const origin = await provider(net, 'origin')
  const { feed, once, start, holds } = await relayed(net, { origin })
  await once()
  const lagging = frozenAt(await net.origin.getBlockNumber({ cacheTime: 0 }))
  const rounds = await feed.publishMany(answers(5))
  await once({ backfill: 0 })
  origin.handle = lagging
  await once()
  origin.calls.length = 0
  await start()
  await vi.waitUntil(() => origin.calls.length > 60, SOON)
  origin.handle = sound
  await holds(rounds)
})

test("history leaves a key's last coins to the fresh prices", async () => {
  const { feed, mirror, once, start, reaches, holds } = await relayed(net, await ownKey())
  await once()
  const rounds = await feed.publishMany(answers(30))
  const value = 10n * 65_000n * (await destination.getGasPrice())
  await destination.setBalance({ address: mirror.relayer, value })
  const relay = await start()
  await vi.waitUntil(() => relay.health().problems.some(({ message }) => /History waits for funds/.test(message)), SOON)
  await reaches(await feed.publish({ answer: 31 }))
  await destination.setBalance({ address: mirror.relayer, value: parseEther('1') })
  await holds(rounds)
})

test('a destination that makes blocks on demand gets a round after an idle hour', async () => {
  const { feed, once, shown } = await relayed(net)
  await once()
  for (const client of [net.origin, destination]) await client.increaseTime({ seconds: 3700 })
  const { roundId, answer } = await feed.publish({ answer: 2 })
  await once()
  expect(await shown()).toMatchObject({ roundId, answer })
})

test('one whose clock is really an hour behind costs one transaction, and then says why', async () => {
  const { feed, mirror, once, start, says } = await relayed(net, await ownKey())
  await once()
  await net.origin.increaseTime({ seconds: 7200 })
  await feed.publish({ answer: 2 })
  const relay = await start()
  await says(/RoundFromFuture/)
  await hasProblems(relay, 'feedFailing')
  expect(await count(mirror, 'latest')).toBe(2)
})
