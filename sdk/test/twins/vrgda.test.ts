import fc from 'fast-check'
import { test } from 'vitest'
import { linearVRGDA, logisticToLinearVRGDA, logisticVRGDA, sqrtVRGDA } from '../../src/entries/index.js'
import { artifact, busyChain, contract } from '../support/devnet.js'
import { around, between, int, Judge, mostly, runs, uint, WAD } from '../support/property.js'

const origin = await busyChain()

// Each record lists its fields in the constructor's order.
const shared = {
  targetPrice: mostly(uint(159, 1), around(1n, 2n ** 159n)),
  priceDecayPercent: mostly(fc.oneof(between(1, WAD - 1n), uint(59, 1)), around(1n, WAD / 20n, WAD - 1n, WAD)),
}
const linear = { perTimeUnit: mostly(uint(80, 40), uint(255), around(0n)) }
const logistic = {
  maxSellable: mostly(uint(126, 61), around(WAD, 10n ** 38n)),
  timeScale: mostly(uint(70, 36), int(256)),
}
const switching = fc
  .record({ ...shared, ...logistic, share: between(0, 1000), slip: mostly(fc.constant(0n), int(90)), ...linear })
  .map(({ share, slip, perTimeUnit, ...half }) => {
    const soldBySwitch = (half.maxSellable * share) / 1000n
    return { ...half, soldBySwitch, switchTime: dueOrZero(() => logisticVRGDA(half), soldBySwitch) + slip, perTimeUnit }
  })

/** Only aims the inputs: the chain judges the results. */
function dueOrZero(auction, sold) {
  try {
    return auction().getTargetSaleTime(sold)
  } catch {
    return 0n
  }
}

const query = fc.record({
  sold: mostly(uint(40), uint(256), around(2n ** 100n - 1n)),
  lead: int(72),
  anyTime: fc.option(int(256), { freq: 2 }),
  count: mostly(uint(100), int(256)),
  batch: mostly(between(0, 12), uint(256, 15)),
  slack: int(8),
})

const SHARED_REVERTS = [
  'AuctionCostOverflow',
  'AuctionInvalidPrice',
  'AuctionTooManySold',
  'VRGDAInvalidDecay',
  'VRGDANegativeSold',
  'VRGDAPriceOverflow',
  'VRGDASoldTooLarge',
]
const LOGISTIC_REVERTS = ['VRGDABatchTooLarge', 'VRGDAInvalidMaxSellable', 'VRGDAInvalidTimeScale']

test.each([
  ['Linear', linearVRGDA, fc.record({ ...shared, ...linear }), ['AuctionInvalidRate']],
  ['Logistic', logisticVRGDA, fc.record({ ...shared, ...logistic }), [...LOGISTIC_REVERTS, 'VRGDASoldOut']],
  [
    'Sqrt',
    sqrtVRGDA,
    fc.record({ ...shared, firstUnit: mostly(uint(90, 30), uint(128), around(1n, 2n ** 128n)) }),
    ['VRGDABatchTooLarge', 'VRGDAInvalidFirstUnit'],
  ],
  [
    'LogisticToLinear',
    logisticToLinearVRGDA,
    switching,
    [...LOGISTIC_REVERTS, 'AuctionInvalidRate', 'VRGDAInvalidSoldBySwitch', 'VRGDASwitchMismatch'],
  ],
])('%sVRGDA equals its twin, from the constructor on', async (name, create, parameters, reverts) => {
  const compiled = artifact(name === 'Linear' ? 'Samples.sol' : 'Deployable.sol', `Sample${name}VRGDA`)
  const judge = new Judge()

  const property = fc.asyncProperty(
    parameters,
    fc.array(query, { minLength: 4, maxLength: 4 }),
    async (drawn, asks) => {
      let [twin, chain] = []
      const { revert } = await judge.agree(
        () => {
          twin = create(drawn)
          return twin.targetPrice
        },
        async () => {
          chain = await contract(origin, compiled, ...Object.values(drawn))
          return chain.read('targetPrice')
        },
      )
      if (revert) return

      const agree = (method, ...args) =>
        judge.agree(
          () => twin[method](...args),
          () => chain.read(method, ...args),
        )
      for (const { sold, lead, anyTime, count, batch, slack } of asks) {
        const time = dueOrZero(() => twin, (sold + 1n) * WAD) - lead
        await agree('getVRGDAPrice', time, sold)
        const { value: cost = 0n } = await agree('getVRGDACost', time, sold, batch)
        await agree('getVRGDACount', time, sold, BigInt.asUintN(256, cost + slack > 0n ? cost + slack : 0n))
        if (anyTime !== null) {
          await agree('getVRGDAPrice', anyTime, sold)
          await agree('getVRGDACost', anyTime, 0n, 1n)
        }
        await agree('getTargetSaleTime', count)
      }
    },
  )
  await fc.assert(property, runs(100))
  judge.expectSeen('value', ...SHARED_REVERTS, ...reverts)
})
