// Limits that several keys, addresses or directions share.
import fc from 'fast-check'
import { pad, zeroAddress } from 'viem'
import { expect, test } from 'vitest'
import {
  KeyedBucketsLib,
  MidpointLib,
  MultiRateLimited,
  readMultiRateLimited,
  toLimit,
} from '../../src/entries/index.js'
import { artifact, busyChain, contract } from '../support/devnet.js'
import { amount, chainClock, settings, steps } from '../support/limits.js'
import { between, Judge, mostly, runs, uint } from '../support/property.js'

const origin = await busyChain()
const clock = await chainClock(origin)

test('KeyedBuckets equals its twin through any sequence of calls', async () => {
  const keys = [pad('0x01'), pad('0x02')]
  const kinds = ['consume', 'consume', 'consume', 'consumeUpTo', 'replenish', 'reset', 'setLimit', 'setLimit']
  const wide = fc.tuple(uint(98, 95), uint(98, 95), uint(32, 1))
  const script = steps(kinds, { key: fc.constantFrom(...keys), amount, settings: mostly(settings, wide) })
  const judge = new Judge()

  const property = fc.asyncProperty(script, async (calls) => {
    await clock.wait(0n)
    const chain = await contract(origin, artifact('LimitHarnesses.sol', 'KeyedBucketsHarness'))
    let buckets = KeyedBucketsLib.UNSET

    for (const { kind, pause, key, amount, settings } of [{ ...calls[0], kind: 'setLimit' }, ...calls]) {
      await clock.wait(pause)
      const { now } = clock
      expect(KeyedBucketsLib.waitFor(buckets, key, amount, now)).toBe(await chain.read('waitFor', key, amount))
      const [args, next] = {
        consume: [[key, amount], () => KeyedBucketsLib.consume(buckets, key, amount, now)],
        consumeUpTo: [[key, amount], () => KeyedBucketsLib.consumeUpTo(buckets, key, amount, now).buckets],
        replenish: [[key, amount], () => KeyedBucketsLib.replenish(buckets, key, amount, now)],
        reset: [[key], () => KeyedBucketsLib.reset(buckets, key)],
        setLimit: [settings, () => KeyedBucketsLib.setLimit(buckets, toLimit(...settings), now)],
      }[kind]
      await judge.agree(
        () => {
          buckets = next()
          return keys.map((each) => KeyedBucketsLib.available(buckets, each, now))
        },
        () => chain.write(kind, ...args).then(() => Promise.all(keys.map((each) => chain.read('available', each)))),
      )
    }
  })
  await fc.assert(property, runs(20))
  judge.expectSeen('value', 'LimitCapacityTooLarge', 'LimitRefillTooLarge', 'RateLimitHit', 'RateLimitNeverMet')
})

test('Midpoint equals its twin through any sequence of calls', async () => {
  const kinds = ['take', 'take', 'take', 'give', 'give', 'give', 'changeLimit', 'setLimit']
  const judge = new Judge()

  const property = fc.asyncProperty(
    steps(kinds, { amount: mostly(between(0, 60), amount), settings }),
    async (calls) => {
      await clock.wait(0n)
      const chain = await contract(origin, artifact('LimitHarnesses.sol', 'MidpointHarness'))
      let [buffer, limit] = [MidpointLib.AT_REST, 0n]

      for (const { kind, pause, amount, settings } of [{ ...calls[0], kind: 'changeLimit' }, ...calls]) {
        await clock.wait(pause)
        const { now } = clock
        for (const [view, ...args] of [['available'], ['room'], ['waitToTake', amount], ['waitToGive', amount]]) {
          expect(MidpointLib[view](buffer, limit, ...args, now)).toBe(await chain.read(view, ...args))
        }
        const [args, next] = {
          take: [[amount], () => [MidpointLib.take(buffer, limit, amount, now), limit]],
          give: [[amount], () => [MidpointLib.give(buffer, limit, amount, now), limit]],
          setLimit: [settings, () => [buffer, toLimit(...settings)]],
          changeLimit: [
            settings,
            () => [MidpointLib.changeLimit(buffer, limit, toLimit(...settings), now), toLimit(...settings)],
          ],
        }[kind]
        const { value } = await judge.agree(next, async () => {
          await chain.write(kind, ...args)
          const [offset, updatedAt] = await chain.read('buffer')
          return [{ offset, updatedAt }, await chain.read('limit')]
        })
        if (value) [buffer, limit] = value
      }
    },
  )
  await fc.assert(property, runs(16))
  judge.expectSeen('value', 'RateLimitHit', 'RateLimitNeverMet')
})

test('MidpointLib projects a RateLimitedMidpoint from its rateLimit(), as the docs say', async () => {
  await clock.wait(0n)
  const bridge = await contract(origin, artifact('Deployable.sol', 'SampleMidpoint'), 9n, 3n, 1001n)
  await bridge.write('give', 400n)
  const [rate, cap, time, stored, midPoint] = await bridge.read('rateLimit')
  await clock.wait(50n)
  const buffer = { offset: stored - midPoint, updatedAt: BigInt(time) }
  expect(MidpointLib.available(buffer, toLimit(cap, rate, 1), clock.now)).toBe(await bridge.read('buffer'))
})

test('MultiRateLimited equals its twin through any sequence of calls', async () => {
  const spender = origin.account.address
  const accounts = [spender, zeroAddress]
  const kinds = ['spend', 'spend', 'spend', 'spend', 'replenishFor', 'addAddress', 'updateAddress', 'removeAddress']
  const account = mostly(fc.constant(spender.toLowerCase()), fc.constant(zeroAddress))
  const script = steps(kinds, { account, amount, rate: between(0, 6), cap: between(0, 170) })
  const compiled = artifact('Deployable.sol', 'SampleMultiRateLimited')
  const judge = new Judge()

  const property = fc.asyncProperty(script, async (calls) => {
    await clock.wait(0n)
    const chain = await contract(origin, compiled, 5n, 1n, 1n, 1n, 150n)
    let state = MultiRateLimited.create({ maxRateLimitPerSecond: 5, rateLimitPerSecond: 1, bufferCap: 150 }, clock.now)

    for (const { kind, pause, account, amount, rate, cap } of [{ ...calls[0], kind: 'addAddress' }, ...calls]) {
      await clock.wait(pause)
      const { now } = clock
      for (const view of ['individualBuffer', 'spendableBy']) {
        expect(MultiRateLimited[view](state, account, now)).toBe(await chain.read(view, account))
      }
      const [args, next] = {
        spend: [[amount], () => MultiRateLimited.depleteIndividualBuffer(state, spender, amount, now)],
        replenishFor: [
          [account, amount],
          () => MultiRateLimited.replenishIndividualBuffer(state, account, amount, now),
        ],
        addAddress: [[account, rate, cap], () => MultiRateLimited.addAddress(state, account, rate, cap, now)],
        updateAddress: [[account, rate, cap], () => MultiRateLimited.updateAddress(state, account, rate, cap, now)],
        removeAddress: [[account], () => MultiRateLimited.removeAddress(state, account)],
      }[kind]
      const { value } = await judge.agree(next, async () => {
        await chain.write(kind, ...args)
        return readMultiRateLimited(origin, { address: chain.address, accounts })
      })
      state = value ?? state
    }
  })
  await fc.assert(property, runs(16))
  judge.expectSeen(
    'value',
    'RateLimitAddressExists',
    'RateLimitAddressUnknown',
    'RateLimitCapTooHigh',
    'RateLimitHit',
    'RateLimitNeverMet',
    'RateLimitPerSecondTooHigh',
  )
})
