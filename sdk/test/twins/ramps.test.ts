import fc from 'fast-check'
import { test } from 'vitest'
import { logisticVRGDA } from '../../src/entries/index.js'
import { artifact, busyChain, contract } from '../support/devnet.js'
import { around, between, int, Judge, mostly, runs, uint, WAD } from '../support/property.js'
import { purchase, ramps } from '../support/ramps.js'

const origin = await busyChain()

/** Deploys the auction beside its twin. Resolves to a function that compares a call, or to nothing if both refuse. */
async function both(judge, name, create, parameters) {
  let [twin, chain] = []
  const { revert } = await judge.agree(
    () => {
      twin = create(parameters)
      return true
    },
    async () => {
      chain = await contract(origin, artifact('Bounded.sol', `Bounded${name}`), ...Object.values(parameters))
      return true
    },
  )
  if (revert) return
  return (method, ...args) =>
    judge.agree(
      () => twin[method](...args),
      () => chain.read(method, ...args),
    )
}

const SHARED = ['AuctionCostOverflow', 'AuctionInvalidBounds', 'AuctionInvalidPrice', 'AuctionTooManySold']

test.each([
  ['LinearVRGDA', int(256), uint(256), ['AuctionInvalidRate', 'VRGDAInvalidDecay']],
  ['ContinuousVRGDA', int(256), int(256), ['AuctionInvalidRate', 'VRGDAInvalidDecay', 'VRGDANegativeAmount']],
  ['DiscreteGDA', uint(64), uint(256), ['GDAInvalidDecay', 'GDAInvalidScaleFactor']],
  ['ContinuousGDA', uint(64), uint(256), ['AuctionInvalidRate', 'GDAInvalidDecay']],
])('%s equals its twin, with and without bounds, anywhere in its types', async (name, anyTime, anyAmount, reverts) => {
  const { create, methods, parameters, bits } = ramps[name]
  const [cost, quantity] = methods
  const judge = new Judge()

  const usual = fc.oneof(purchase(ramps[name]), purchase(ramps[name], { bounded: true }))
  const spoilt = fc.tuple(fc.constantFrom(...Object.keys(parameters)), fc.oneof(int(256), around(0n)))
  const wild = fc.tuple(fc.constantFrom('floor', 'cap'), uint(256))
  const change = fc.oneof(fc.constant([]), fc.tuple(spoilt), fc.tuple(wild, wild), fc.constant([]))
  const query = fc.tuple(anyTime, mostly(uint(bits), anyAmount), fc.oneof(uint(bits), anyAmount))

  const property = fc.asyncProperty(usual, change, fc.tuple(query, query), async (drawn, changes, queries) => {
    const agree = await both(judge, name, create, { ...drawn.parameters, ...Object.fromEntries(changes) })
    if (!agree) return
    const time = BigInt.asIntN(256, drawn.time)
    const { value: paid = 1n } = await agree(cost, time, drawn.sold, drawn.quantity)
    for (const payment of [paid, paid / 2n]) await agree(quantity, time, drawn.sold, payment)
    for (const args of queries) for (const method of methods) await agree(method, ...args)
  })
  await fc.assert(property, runs(100))
  judge.expectSeen('value', ...SHARED, ...reverts)
})

test('a schedule that is priced token by token equals its twin within bounds', async () => {
  const gobblers = { targetPrice: 69n * WAD, priceDecayPercent: WAD / 3n, maxSellable: 60n * WAD, timeScale: WAD / 50n }
  const bound = mostly(uint(72, 60), fc.constant(0n))
  const query = fc.tuple(between(0, 40n * WAD), between(0, 62), between(0, 20), uint(76, 60))
  const judge = new Judge()

  const property = fc.asyncProperty(bound, bound, fc.tuple(query, query, query), async (floor, cap, queries) => {
    const agree = await both(judge, 'LogisticVRGDA', logisticVRGDA, { ...gobblers, floor, cap })
    for (const [time, sold, count, payment] of queries) {
      await agree('getVRGDAPrice', time, sold)
      await agree('getVRGDACost', time, sold, count)
      await agree('getVRGDACount', time, sold, payment)
    }
  })
  await fc.assert(property, runs(25))
  judge.expectSeen('value', 'AuctionInvalidBounds', 'VRGDASoldOut')
})
