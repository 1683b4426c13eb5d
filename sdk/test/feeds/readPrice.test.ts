import fc from 'fast-check'
import { parseEther, zeroAddress } from 'viem'
import { expect, test } from 'vitest'
import * as sdk from '../../src/entries/index.js'
import { sampleToken, stillChain, stranger } from '../support/contracts.js'
import { artifact, contract, intercepted } from '../support/devnet.js'
import { openFeed, ownMirror } from '../support/oracles.js'
import { around, between, int, Judge, mostly, runs, uint } from '../support/property.js'

const { client, wait } = await stillChain()
const now = await wait(0n)
const reader = await contract(client, artifact('ReaderHarness.sol', 'ReaderHarness'))
const STATUSES = ['Ok', 'Unavailable', 'Incomplete', 'FromFuture', 'Stale', 'AnswerUnusable', 'OutOfBounds']

test('readPrice and tryReadPrice say what FeedReader does, for any round', async () => {
  const feed = await openFeed(client, 8, 1n)
  const judge = new Judge()
  const rounds = fc.record({
    id: between(0, 2),
    answer: mostly(around(100n, 5000n), int(256), uint(200)),
    startedAt: fc.constant(0n),
    updatedAt: mostly(between(now - 3600n, now), around(now - 3600n), around(now, now + 60n), fc.constant(0n)),
    answeredInRound: mostly(fc.constant(2n), between(0, 1)),
  })
  const bounds = fc.constantFrom([0n, 0n], [100n, 5000n], [100n, 0n], [0n, 5000n])
  const ages = fc.constantFrom(['1h', 3600n], ['1h', 3600n], ['any', 2n ** 64n - 1n])
  const decimals = mostly(fc.constant(18), fc.integer({ min: 0, max: 90 }))
  await fc.assert(
    fc.asyncProperty(rounds, decimals, bounds, ages, async (round, places, [min, max], [maxAge, seconds]) => {
      await feed.write('set', places, round)
      const options = { address: feed.address, maxAge, min, max }
      await judge.agree(
        () => sdk.readPrice(client, options),
        () => reader.read('readWithin', feed.address, seconds, min, max),
      )
      const [status, wad, updatedAt] = await reader.read('tryReadWithin', feed.address, seconds, min, max)
      expect(await sdk.tryReadPrice(client, options)).toEqual({ status: STATUSES[status], wad, updatedAt })
    }),
    runs(250),
  )
  judge.expectSeen('value', 'FeedIncomplete', 'FeedFromFuture', 'FeedStale', 'FeedAnswerUnusable', 'FeedOutOfBounds')
})

test('and for what does not answer', async () => {
  const silent = await openFeed(client, 8, 1n)
  await silent.write('fail', 2)
  const judge = new Judge()
  for (const { address } of [silent, await ownMirror(client), await sampleToken(client, 6)]) {
    await judge.agree(
      () => sdk.readPrice(client, { address, maxAge: 60 }),
      () => reader.read('read', address, 60n),
    )
    expect((await sdk.tryReadPrice(client, { address, maxAge: 60 })).status).toBe('Unavailable')
  }
  judge.expectSeen('FeedUnavailable', 'RoundNotFound')
})

test("a node's failure, or a wrong address, is no status", async () => {
  const { address } = await openFeed(client, 8, 1n)
  const failing = intercepted(client, ({ method }, next) =>
    method === 'eth_call' ? Promise.reject(new Error('rate limited')) : next(),
  )
  await expect(sdk.tryReadPrice(failing, { address, maxAge: 60 })).rejects.toThrow('rate limited')
  await expect(sdk.tryReadPrice(client, { address: stranger(), maxAge: 60 })).rejects.toThrow(sdk.NoContractError)
})

test('bounds may be text, and the age can be judged at another time', async () => {
  const { address } = await openFeed(client, 8, 2000_00000000n)
  expect(await sdk.readPrice(client, { address, maxAge: '1h', min: '1999.9', max: '2000.1' })).toBe(parseEther('2000'))
  expect((await sdk.tryReadPrice(client, { address, maxAge: '1h', time: now + 3601n })).status).toBe('Stale')
})

test('the sequencer is judged as SequencerGuard does, before the price', async () => {
  const [{ address }, uptime] = [await openFeed(client, 8, 1n), await openFeed(client, 0, 0n)]
  const flags = await contract(client, artifact('Oracles.sol', 'Flags'))
  const judge = new Judge()
  async function agree(sequencer, terms) {
    await judge.agree(
      () => sdk.readPrice(client, { address, maxAge: 60, sequencer }).then(() => undefined),
      () => reader.read('requireUp', terms),
    )
    const [index, upAt] = await reader.read('status', terms)
    const status = ['Up', 'Down', 'Recovering'][index]
    expect(sdk.SequencerGuard.status(await sdk.readSequencer(client, sequencer), now)).toEqual({ status, upAt })
    expect(await sdk.tryReadPrice(client, { address, maxAge: 60, sequencer })).toMatchObject(
      index === 0 ? { status: 'Ok', wad: 10n ** 10n } : { status: `Sequencer${status}`, wad: 0n },
    )
  }

  const graced = [{ uptimeFeed: uptime.address }, { source: uptime.address, gracePeriod: 3600, isFlags: false }]
  for (const answer of [0n, 1n]) {
    for (const startedAt of [0n, now - 3601n, now - 3600n, now, now + 1n]) {
      await uptime.write('set', 0, { id: 1n, answer, startedAt, updatedAt: now, answeredInRound: 1n })
      await agree(...graced)
    }
  }
  await uptime.write('fail', 1)
  await agree(...graced)
  for (const raised of [false, true]) {
    await flags.write('set', '0xa438451D6458044c3c8CD2f6f31c91ac882A6d91', raised)
    await agree({ flags: flags.address }, { source: flags.address, gracePeriod: 0, isFlags: true })
  }
  judge.expectSeen('value', 'SequencerDown', 'SequencerRecovering')
})

test.each([
  ['address', { address: '0x12' }],
  ['maxAge', { maxAge: undefined }],
  ['min', { min: 100 }],
  ['FeedBoundsEmpty', { min: '2', max: '1' }],
  ['time', { time: Date.now() }],
  ['sequencer.uptimeFeed', { sequencer: {} }],
  ['sequencer.uptimeFeed', { sequencer: { uptimeFeed: zeroAddress } }],
  ['sequencer.flags', { sequencer: { flags: reader.address, gracePeriod: '1h' } }],
])('readPrice names a bad %s', async (name, options) => {
  const error = await sdk.readPrice(client, { address: reader.address, maxAge: 60, ...options }).catch((e) => e)
  expect(error.field ?? error.errorName).toBe(name)
})
