import fc from 'fast-check'
import { getContractAddress, maxUint256, parseEther, zeroHash } from 'viem'
import { describe, expect, test } from 'vitest'
import { floatVolatility } from '../../../bench/floatVolatility.js'
import * as sdk from '../../src/entries/index.js'
import { DAY, expectRefused, sampleToken, stillDevnet, stranger } from '../support/contracts.js'
import { artifact, contract, contractAt, intercepted } from '../support/devnet.js'
import { runExample } from '../support/docs.js'
import { uniswap } from '../support/oracles.js'
import { between, holds, runs, uint } from '../support/property.js'

const { net, wait } = await stillDevnet()
const client = net.origin
const now = await wait(0n)
const newFeed = () => net.deployFeed({ description: 'ETH / USD', decimals: 8 })

/** A walk from 2000 in steps of up to 1%, each of up to an hour. */
function walk(moves, start) {
  let [answer, updatedAt] = [2000_00000000n, start]
  return moves.map(([millionths, seconds]) => {
    answer += (answer * millionths) / 1_000_000n
    updatedAt += seconds
    return { answer, updatedAt }
  })
}
const move = fc.tuple(between(-10_000, 10_000), between(1, 3600))

const fold = ([first, ...rest], halfLife) =>
  rest.reduce(
    (series, { answer, updatedAt }) => sdk.VolatilityLib.add(series, answer, updatedAt, halfLife),
    sdk.toVolatility(first.answer, first.updatedAt),
  )

test('the twin is the floating-point value, rounded to the nearest basis point', () =>
  holds(200, fc.array(move, { minLength: 2, maxLength: 200 }), uint(32, 1), (moves, halfLife) => {
    const rounds = walk(moves, now)
    const actual = Number(sdk.VolatilityLib.annualizedBps(fold(rounds, halfLife)))
    expect(Math.abs(actual - floatVolatility(rounds, Number(halfLife)))).toBeLessThan(0.5001)
  }))

test('the oracle stores what the twin does, whatever the prices and their times', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.record({ answer: uint(191, 1), updatedAt: between(1, now) }), { minLength: 2, maxLength: 8 }),
      uint(32, 1),
      async (rounds, halfLife) => {
        const feed = await newFeed()
        await feed.publishMany(rounds.slice(0, 1))
        const address = await sdk.deployVolatilityOracle(client, { feed: feed.address, halfLife })
        await feed.publishMany(rounds.slice(1))
        await sdk.updateVolatility(client, { address })
        const oracle = contractAt(client, sdk.volatilityOracleAbi, address)
        const [[stored], twin] = [await oracle.read('stored'), fold(rounds, halfLife)]
        expect({ ...stored, time: BigInt(stored.time) }).toEqual(twin)
        expect((await oracle.events('VolatilityUpdated')).at(-1).volatility).toBe(sdk.VolatilityLib.annualizedBps(twin))
      },
    ),
    runs(15),
  ))

describe('an oracle that starts in the past', async () => {
  const rounds = walk(fc.sample(move, { seed: 1, numRuns: 450 }), now - 30n * DAY)
  const feed = await newFeed()
  await feed.publishMany(rounds)

  test('is behind until it is updated, and then agrees with floating point', async () => {
    const since = rounds[9].updatedAt
    const address = await sdk.deployVolatilityOracle(client, { feed: feed.address, halfLife: '1d', since })
    await expect(sdk.readVolatility(client, { address })).rejects.toMatchObject({ errorName: 'VolatilityBehind' })
    expect(await sdk.updateVolatility(client, { address })).toHaveLength(3)
    expect(await sdk.updateVolatility(client, { address })).toHaveLength(0)
    expect(await sdk.readVolatility(client, { address })).toEqual({
      volatility: BigInt(Math.round(floatVolatility(rounds.slice(9), 86_400))),
      timestamp: rounds.at(-1).updatedAt,
    })
  })

  test.each([
    ['since', { since: now - 31n * DAY }],
    ['halfLife', { halfLife: '200y' }],
    ['patience', { patience: -1 }],
    ['VolatilityStartUnusable', { feed: stranger() }],
  ])('refuses a bad %s', (name, options) =>
    expectRefused(
      client,
      () => sdk.deployVolatilityOracle(client, { feed: feed.address, halfLife: '1d', ...options }),
      name,
    ),
  )
})

test('an update names an address without code', () =>
  expectRefused(client, () => sdk.updateVolatility(client, { address: stranger() }), 'NoContractError'))

test('an update ends although the feed publishes during every transaction', async () => {
  const feed = await newFeed()
  await feed.publish({ answer: 1n })
  const address = await sdk.deployVolatilityOracle(client, { feed: feed.address, halfLife: '1d' })
  await feed.publish({ answer: 2n })
  const outrun = intercepted(client, async ({ method }, next) => {
    const result = await next()
    if (method === 'eth_getTransactionReceipt' && result) await feed.publish({ answer: 3n })
    return result
  })
  expect(await sdk.updateVolatility(outrun, { address })).toHaveLength(1)
})

describe('the hook', async () => {
  const me = client.account.address
  const manager = await uniswap(client, 'PoolManager', me)
  const oracle = await contract(client, artifact('Oracles.sol', 'FixedVolatility'))
  const terms = { poolManager: manager.address, oracle: oracle.address }

  test("is mined and deployed once, and sets the fee of swaps on Uniswap's PoolManager", async () => {
    const hooks = await sdk.deployVolatilityHook(client, terms)
    const nonce = await client.getTransactionCount({ address: me })
    expect(await sdk.deployVolatilityHook(client, terms)).toBe(hooks)
    expect(await client.getTransactionCount({ address: me })).toBe(nonce)

    const swapper = await uniswap(client, 'PoolSwapTest', manager.address)
    const provider = await uniswap(client, 'PoolModifyLiquidityTest', manager.address)
    const tokens = [await sampleToken(client, 18), await sampleToken(client, 18)]
    for (const token of tokens) {
      await token.write('mint', me, parseEther('1000'))
      for (const router of [swapper, provider]) await token.write('approve', router.address, maxUint256)
    }
    const [currency0, currency1] = tokens.map(({ address }) => address.toLowerCase()).sort()
    const key = { currency0, currency1, fee: 0x800000, tickSpacing: 60, hooks }
    await manager.write('initialize', key, 1n << 96n)
    await provider.write('modifyLiquidity', key, [-60, 60, parseEther('1000'), zeroHash], '0x')
    for (const volatility of [1000n, 1001n, 1400n, 1401n]) {
      await oracle.write('set', volatility, await wait(3600n))
      await swapper.write('swap', key, [true, -1_000_000n, 1n << 95n], [false, false], '0x')
    }
    expect((await manager.events('Swap')).map(({ fee }) => fee)).toEqual([500, 3000, 3000, 10_000])
  })

  test('is deployed as volatility.md shows', async () => {
    const { address, publishMany } = await newFeed()
    const end = await wait(0n)
    // A move of 0.5% each hour is 46.68% a year.
    const swing = (_, i) => ({ answer: i % 2 ? 2010n : 2000n, updatedAt: end - BigInt(99 - i) * 3600n })
    await publishMany(Array.from({ length: 100 }, swing))
    await runExample('volatility', { client, feed: address, poolManager: manager.address, since: end - 3n * DAY })
  })

  test.each([
    ['fees', { fees: ['0.05%', '1%'] }],
    ['fees', { fees: ['0.00001%', '1%', '2%'] }],
    ['thresholds', { thresholds: [10, 14] }],
    ['HookInvalidTerm', { fees: ['1%', '0.3%', '0.05%'] }],
    ['HookInvalidTerm', { maxAge: '1h' }],
    ['HookInvalidTerm', { oracle: stranger() }],
    ['NoContractError', { factory: stranger() }],
  ])('refuses a bad %s', (name, options) =>
    expectRefused(client, () => sdk.deployVolatilityHook(client, { ...terms, ...options }), name),
  )
})

test('mineHookAddress finds any flags, at the address that CREATE2 gives', () => {
  const [initCode, factory] = ['0x600a', stranger()]
  for (const flags of [0, 0x3fff]) {
    const { address, salt } = sdk.mineHookAddress({ initCode, flags, factory })
    expect(address).toBe(getContractAddress({ opcode: 'CREATE2', from: factory, salt, bytecode: initCode }))
    expect(BigInt(address) % 0x4000n).toBe(BigInt(flags))
  }
  expect(() => sdk.mineHookAddress({ initCode, flags: 0x4000 })).toThrow(sdk.InvalidInputError)
})
