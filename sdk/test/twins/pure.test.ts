import fc from 'fast-check'
import { describe, test } from 'vitest'
import { sampleCurveAbi, sampleCurveBytecode } from '../../src/devnet/index.js'
import { ExpCurve, expcurve, expWad, LinearVRGDALib, lnWad } from '../../src/index.js'
import { artifact, contract, fileDevnet } from '../support/devnet.js'
import { around, between, expectTwin, int, mostly, uint, WAD } from '../support/property.js'

const { origin } = await fileDevnet()
const harness = (name) => contract(origin, artifact('Harnesses.sol', name))
const on =
  (deployed, name) =>
  (...args) =>
    deployed.read(name, ...args)

describe('the kernel equals its twin', async () => {
  const kernel = await harness('ExpLnHarness')

  test('expWad', () =>
    expectTwin({
      twin: expWad,
      chain: on(kernel, 'expWad'),
      args: fc.tuple(
        mostly(between(-42n * WAD, 136n * WAD), int(256), around(0n, -41446531673892822312n, 135305999368893231589n)),
      ),
      reverts: ['ExpOverflow'],
    }))

  test('lnWad', () =>
    expectTwin({
      twin: lnWad,
      chain: on(kernel, 'lnWad'),
      args: fc.tuple(mostly(uint(255), int(256), around(0n, WAD))),
      reverts: ['LnUndefined'],
    }))
})

describe('the curve equals its twin', async () => {
  const curve = await contract(origin, { abi: sampleCurveAbi, bytecode: sampleCurveBytecode })
  const library = await harness('ExpCurveHarness')
  const three = fc.tuple(uint(32), uint(32), uint(32))
  const inWindow = three.map((times) => times.sort((a, b) => Number(a - b))).map(([a, b, c]) => [b, a, c])

  test('expcurve', () =>
    expectTwin({
      twin: expcurve,
      chain: on(curve, 'expcurve'),
      args: fc
        .tuple(
          mostly(inWindow, three),
          mostly(between(-10_000, 10_000), int(16), around(0n, -10_000n, 10_000n)),
          fc.boolean(),
        )
        .map((args) => args.flat()),
      reverts: ['EXPCurveInvalidCurvature', 'EXPCurveInvalidInitialTimeframe'],
      count: 500,
    }))

  test('ExpCurve.percent', () =>
    expectTwin({
      twin: ExpCurve.percent,
      chain: on(library, 'percent'),
      args: fc.tuple(uint(32), uint(32), mostly(int(16), around(0n))),
    }))
})

describe('LinearVRGDALib equals its twin', async () => {
  const library = await harness('LinearVRGDALibHarness')
  const pair = (name) => ({ twin: LinearVRGDALib[name], chain: on(library, name) })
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
