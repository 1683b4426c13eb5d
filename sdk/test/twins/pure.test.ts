import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { ClaimRampLib, expWad, LinearVRGDALib, lnWad, toClaimRamp } from '../../src/entries/index.js'
import { artifact, busyChain, contract } from '../support/devnet.js'
import { around, between, expectTwin, int, mostly, uint, WAD } from '../support/property.js'

const origin = await busyChain()
const harness = (name) => contract(origin, artifact('Harnesses.sol', name))

describe('the kernel equals its twin', async () => {
  const kernel = await harness('ExpLnHarness')

  test('expWad', () =>
    expectTwin({
      twin: expWad,
      chain: kernel.reader('expWad'),
      args: fc.tuple(
        mostly(between(-42n * WAD, 136n * WAD), int(256), around(0n, -41446531673892822312n, 135305999368893231589n)),
      ),
      reverts: ['ExpOverflow'],
    }))

  test('lnWad', () =>
    expectTwin({
      twin: lnWad,
      chain: kernel.reader('lnWad'),
      args: fc.tuple(mostly(uint(255), int(256), around(0n, WAD))),
      reverts: ['LnUndefined'],
    }))
})

describe('LinearVRGDALib equals its twin', async () => {
  const library = await harness('LinearVRGDALibHarness')
  const pair = (name) => ({ twin: LinearVRGDALib[name], chain: library.reader(name) })
  const orZero = (arbitrary) => mostly(arbitrary, fc.constant(0n))

  test('getDecayConstant', () =>
    expectTwin({ ...pair('getDecayConstant'), args: fc.tuple(orZero(uint(64))), reverts: ['LnUndefined'], count: 100 }))

  test('getPerTimeUnit', () =>
    expectTwin({
      ...pair('getPerTimeUnit'),
      args: fc.tuple(mostly(uint(256), around((2n ** 255n - 1n) / WAD)), orZero(uint(256))),
      reverts: ['VRGDACountTooLarge', 'VRGDAZeroDuration'],
      count: 100,
    }))

  test('getMaximumPriceDeltaScale', () =>
    expectTwin({
      ...pair('getMaximumPriceDeltaScale'),
      args: fc.tuple(orZero(uint(256)), orZero(uint(256)), mostly(uint(20), uint(256))),
      reverts: ['VRGDAScaleOverflow', 'VRGDAZeroDuration', 'VRGDAZeroFee'],
    }))

  test('getVRGDAPrice near its schedule', () =>
    expectTwin({
      ...pair('getVRGDAPrice'),
      // Built from the due time, or nearly every wide input would saturate.
      args: fc.tuple(uint(256), uint(190), uint(100, 1), int(16), int(54)).map(([target, sold, rate, late, decay]) => {
        const time = ((sold + 1n) * WAD) / rate + late
        return [target, time < 0n ? 0n : time, sold, rate, decay]
      }),
    }))

  test('getVRGDAPrice anywhere in its types', () =>
    expectTwin({
      ...pair('getVRGDAPrice'),
      args: fc.tuple(uint(256), uint(256), uint(256), mostly(uint(255), int(256)), int(256)),
      reverts: ['VRGDAInvalidPerTimeUnit'],
    }))
})

describe('ClaimRamp equals its twin', async () => {
  const library = await harness('ClaimRampHarness')

  test('toClaimRamp', () =>
    expectTwin({
      twin: toClaimRamp,
      chain: library.reader('prepare'),
      args: fc.tuple(uint(130), mostly(uint(128), uint(256)), mostly(uint(24), uint(80)), mostly(uint(24), uint(256))),
      reverts: [
        'ClaimFeeTooLarge',
        'VRGDACountTooLarge',
        'VRGDAInvalidPerTimeUnit',
        'VRGDAScaleOverflow',
        'VRGDAZeroDuration',
        'VRGDAZeroFee',
      ],
    }))

  test('feePerClaimAtLeast', () => {
    const ramp = fc.tuple(uint(70), uint(80, 40), uint(20, 10), uint(14, 1)).map((terms) => toClaimRamp(...terms))
    const byHand = fc.record({
      targetFee: uint(256),
      maxFee: uint(256),
      perTimeUnit: int(256),
      decayConstant: int(256),
    })
    const count = mostly(between(0, 30), uint(256, 15))
    return expectTwin({
      twin: ClaimRampLib.feePerClaimAtLeast,
      chain: library.reader('feePerClaimAtLeast'),
      args: fc.tuple(
        mostly(ramp, byHand),
        mostly(uint(20), uint(256)),
        mostly(uint(12), uint(256, 250)),
        count,
        uint(50),
      ),
      reverts: ['ClaimBatchTooLarge', 'ClaimFeeTooLarge', 'VRGDAInvalidPerTimeUnit', 'VrgdaClaimFeeBelowMin'],
      count: 150,
    })
  })
})

test('a level price keeps every bit of a target that is wider than the kernel', () => {
  const target = 2n ** 200n + 1n
  expect([0, 1, 2].map((time) => LinearVRGDALib.getVRGDAPrice(target, time, 0, 10n ** 18n, 0))).toEqual([
    target,
    target,
    target,
  ])
})
