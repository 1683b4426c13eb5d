import fc from 'fast-check'
import { parseEventLogs } from 'viem'
import { expect, test } from 'vitest'
import { sampleRateLimitedAbi as abi, sampleRateLimitedBytecode as bytecode } from '../../src/entries/devnet.js'
import { BucketLib, RateLimited, readRateLimited, toLimit } from '../../src/entries/index.js'
import { artifact, busyChain, contract } from '../support/devnet.js'
import { amount, chainClock, settings, steps } from '../support/limits.js'
import { around, between, expectTwin, Judge, mostly, runs, uint } from '../support/property.js'

const origin = await busyChain()

const clock = await chainClock(origin)

test('toLimit equals its twin', async () => {
  const chain = await contract(origin, artifact('LimitHarnesses.sol', 'BucketHarness'))
  const width = fc.oneof(uint(112), around(2n ** 112n - 1n))
  await expectTwin({
    twin: toLimit,
    chain: (...settings) => chain.write('setLimit', ...settings).then(() => chain.read('limit')),
    args: fc.tuple(width, width, fc.oneof(uint(32), around(1n, 2n ** 32n - 1n))),
    reverts: ['LimitCapacityTooLarge', 'LimitPeriodOutOfRange', 'LimitRefillTooLarge'],
    count: 60,
  })
})

test('Bucket equals its twin through any sequence of calls', async () => {
  const kinds = ['consume', 'consume', 'consume', 'consumeUpTo', 'replenish', 'reset', 'changeLimit', 'setLimit']
  const judge = new Judge()

  const property = fc.asyncProperty(steps(kinds, { amount, settings }), async (script) => {
    await clock.wait(0n)
    const chain = await contract(origin, artifact('LimitHarnesses.sol', 'BucketHarness'))
    let [bucket, limit] = [BucketLib.FULL, 0n]

    for (const { kind, pause, amount, settings } of [{ ...script[0], kind: 'setLimit' }, ...script]) {
      await clock.wait(pause)
      expect(BucketLib.available(bucket, limit, clock.now)).toBe(await chain.read('available'))
      expect(BucketLib.waitFor(bucket, limit, amount, clock.now)).toBe(await chain.read('waitFor', amount))

      const [args, next] = {
        consume: [[amount], () => [BucketLib.consume(bucket, limit, amount, clock.now), limit]],
        consumeUpTo: [[amount], () => [BucketLib.consumeUpTo(bucket, limit, amount, clock.now).bucket, limit]],
        replenish: [[amount], () => [BucketLib.replenish(bucket, limit, amount, clock.now), limit]],
        reset: [[], () => [BucketLib.reset(clock.now), limit]],
        setLimit: [settings, () => [bucket, toLimit(...settings)]],
        changeLimit: [
          settings,
          () => [BucketLib.changeLimit(bucket, limit, toLimit(...settings), clock.now), toLimit(...settings)],
        ],
      }[kind]
      const { value } = await judge.agree(next, async () => {
        await chain.write(kind, ...args)
        const [spent, carry, updatedAt] = await chain.read('bucket')
        return [{ spent, carry: BigInt(carry), updatedAt }, await chain.read('limit')]
      })
      if (value) [bucket, limit] = value
    }
  })
  await fc.assert(property, runs(20))
  judge.expectSeen('value', 'RateLimitHit', 'RateLimitNeverMet')
})

test('RateLimited equals its twin through any sequence of calls', async () => {
  const parameters = fc.record({
    maxRateLimitPerSecond: fc.constantFrom(50n, 2n ** 256n - 1n),
    rateLimitPerSecond: mostly(between(0, 3), amount),
    bufferCap: amount,
    doPartialAction: fc.boolean(),
  })
  const kinds = ['spend', 'spend', 'spend', 'spend', 'replenish', 'reset', 'setBufferCap', 'setRateLimitPerSecond']
  const judge = new Judge()

  const property = fc.asyncProperty(parameters, steps(kinds, { amount }), async (drawn, script) => {
    await clock.wait(0n)
    let chain = null
    let { value: state } = await judge.agree(
      () => RateLimited.create(drawn, clock.now),
      async () => {
        chain = await contract(origin, { abi, bytecode }, ...Object.values(drawn))
        return readRateLimited(origin, chain)
      },
    )

    for (const { kind, pause, amount } of state ? script : []) {
      await clock.wait(pause)
      expect(RateLimited.buffer(state, clock.now)).toBe(await chain.read('buffer'))
      const next = {
        spend: () => RateLimited.depleteBuffer(state, amount, clock.now),
        replenish: () => ({ state: RateLimited.replenishBuffer(state, amount, clock.now) }),
        reset: () => ({ state: RateLimited.resetBuffer(state, clock.now) }),
        setBufferCap: () => ({ state: RateLimited.setBufferCap(state, amount, clock.now) }),
        setRateLimitPerSecond: () => ({ state: RateLimited.setRateLimitPerSecond(state, amount, clock.now) }),
      }[kind]
      const { value } = await judge.agree(next, async () => {
        const { logs } = await chain.write(kind, ...(kind === 'reset' ? [] : [amount]))
        const [use] = parseEventLogs({ abi, logs, eventName: 'BufferUsed' })
        return { state: await readRateLimited(origin, chain), used: use?.args.amountUsed }
      })
      state = value?.state ?? state
    }
  })
  await fc.assert(property, runs(24))
  judge.expectSeen(
    'value',
    'LimitCapacityTooLarge',
    'LimitRefillTooLarge',
    'RateLimitHit',
    'RateLimitNeverMet',
    'RateLimitPerSecondTooHigh',
  )
})
