import fc from 'fast-check'
import { parseEventLogs } from 'viem'
import { expect, test } from 'vitest'
import { sampleRateLimitedAbi as abi, sampleRateLimitedBytecode as bytecode } from '../../src/devnet/index.js'
import { BucketLib, RateLimited, readRateLimited, toLimit } from '../../src/index.js'
import { artifact, contract, fileDevnet } from '../support/devnet.js'
import { around, between, expectTwin, Judge, mostly, runs, uint } from '../support/property.js'

const { origin } = await fileDevnet()

let now = (await origin.getBlock()).timestamp + 1000n
/** Mines a block `seconds` later, and pins the next one to the same moment, so that dry run and send agree. */
async function wait(seconds) {
  now += seconds
  await origin.setNextBlockTimestamp({ timestamp: now })
  await origin.mine({ blocks: 1 })
  await origin.setNextBlockTimestamp({ timestamp: now })
}

const amount = mostly(between(0, 100), uint(112), around(2n ** 112n - 1n))
const pause = mostly(between(0, 30), uint(24))
const steps = (kinds, fields) =>
  fc.array(fc.record({ kind: fc.constantFrom(...kinds), pause, ...fields }), { minLength: 12, maxLength: 12 })

test('toLimit equals its twin', async () => {
  const chain = await contract(origin, artifact('Harnesses.sol', 'BucketHarness'))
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
  // Slow refills with awkward periods keep the bucket part full, with a fraction to carry.
  const slow = fc.tuple(between(60, 150), between(0, 9), between(7, 200))
  const settings = mostly(slow, fc.tuple(uint(112), uint(112), uint(32, 1)))
  const kinds = ['consume', 'consume', 'consume', 'consume', 'replenish', 'reset', 'changeLimit', 'setLimit']
  const judge = new Judge()

  const property = fc.asyncProperty(steps(kinds, { amount, settings }), async (script) => {
    await wait(0n)
    const chain = await contract(origin, artifact('Harnesses.sol', 'BucketHarness'))
    let [bucket, limit] = [BucketLib.FULL, 0n]

    for (const { kind, pause, amount, settings } of [{ ...script[0], kind: 'setLimit' }, ...script]) {
      await wait(pause)
      expect(BucketLib.available(bucket, limit, now)).toBe(await chain.read('available'))
      expect(BucketLib.waitFor(bucket, limit, amount, now)).toBe(await chain.read('waitFor', amount))

      const [args, next] = {
        consume: [[amount], () => [BucketLib.consume(bucket, limit, amount, now), limit]],
        replenish: [[amount], () => [BucketLib.replenish(bucket, limit, amount, now), limit]],
        reset: [[], () => [BucketLib.reset(now), limit]],
        setLimit: [settings, () => [bucket, toLimit(...settings)]],
        changeLimit: [
          settings,
          () => [BucketLib.changeLimit(bucket, limit, toLimit(...settings), now), toLimit(...settings)],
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
    await wait(0n)
    let chain = null
    let { value: state } = await judge.agree(
      () => RateLimited.create(drawn, now),
      async () => {
        chain = await contract(origin, { abi, bytecode }, ...Object.values(drawn))
        return readRateLimited(origin, chain)
      },
    )

    for (const { kind, pause, amount } of state ? script : []) {
      await wait(pause)
      expect(RateLimited.buffer(state, now)).toBe(await chain.read('buffer'))
      const next = {
        spend: () => RateLimited.depleteBuffer(state, amount, now),
        replenish: () => ({ state: RateLimited.replenishBuffer(state, amount, now) }),
        reset: () => ({ state: RateLimited.resetBuffer(state, now) }),
        setBufferCap: () => ({ state: RateLimited.setBufferCap(state, amount, now) }),
        setRateLimitPerSecond: () => ({ state: RateLimited.setRateLimitPerSecond(state, amount, now) }),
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
