import fc from 'fast-check'
import { describe, test } from 'vitest'
import { CurveLib, Decay, expcurve, Interest, ShapeLib, toCurve, toShape } from '../../src/entries/index.js'
import { sampleCurveAbi, sampleCurveBytecode } from '../../src/generated/testing.js'
import { curvature, curveTerms } from '../support/curves.js'
import { artifact, busyChain, contract } from '../support/devnet.js'
import { around, between, expectTwin, int, mostly, part, share, uint, WAD } from '../support/property.js'

const origin = await busyChain()
const harness = (name) => contract(origin, artifact('Harnesses.sol', name))

test('expcurve equals its twin', async () => {
  const curve = await contract(origin, { abi: sampleCurveAbi, bytecode: sampleCurveBytecode })
  const three = fc.tuple(uint(32), uint(32), uint(32))
  const inWindow = three.map((times) => times.sort((a, b) => Number(a - b))).map(([a, b, c]) => [b, a, c])
  const hundredths = mostly(between(-10_000, 10_000), int(16), around(0n, -10_000n, 10_000n))
  await expectTwin({
    twin: expcurve,
    chain: curve.reader('expcurve'),
    args: fc.tuple(mostly(inWindow, three), hundredths, fc.boolean()).map((args) => args.flat()),
    reverts: ['EXPCurveInvalidCurvature', 'EXPCurveInvalidInitialTimeframe'],
    count: 500,
  })
})

describe('Curve equals its twin', async () => {
  const library = await harness('CurveHarness')
  const pair = (name) => ({ twin: CurveLib[name], chain: library.reader(name) })
  const curve = curveTerms.map((terms) => toCurve(...terms))
  const atSomeTime = fc
    .tuple(curve, share, fc.option(uint(256), { freq: 2 }))
    .map(([drawn, x, any]) => [drawn, any ?? BigInt(drawn.start) + part(BigInt(drawn.duration), x)])

  test('toCurve', () =>
    expectTwin({
      twin: toCurve,
      chain: library.reader('prepare'),
      args: fc.oneof(curveTerms, fc.tuple(uint(140), uint(140), uint(52), uint(52), mostly(curvature, int(256)))),
      reverts: ['CurveCurvatureOutOfRange', 'CurveEndsBeforeStart', 'CurveTimeTooLarge', 'CurveValueTooLarge'],
    }))

  test('valueAt', () => expectTwin({ ...pair('valueAt'), args: atSomeTime }))

  test('areaUntil', () => expectTwin({ ...pair('areaUntil'), args: atSomeTime, reverts: ['CurveTimeTooLarge'] }))

  test('timeOf', () =>
    expectTwin({
      ...pair('timeOf'),
      args: fc
        .tuple(curve, share, fc.option(uint(140), { freq: 2 }))
        .map(([drawn, x, any]) => [drawn, any ?? drawn.from + part(drawn.to - drawn.from, x)]),
      reverts: ['CurveValueNeverReached'],
    }))

  test.each([
    ['progress', (_, duration) => duration, []],
    ['elapsedFor', (amount) => 2n * amount, ['CurveValueNeverReached']],
  ])('Shape.%s', (name, range, reverts) =>
    expectTwin({
      twin: (k, ...args) => ShapeLib[name](toShape(k), ...args),
      chain: library.reader(name),
      args: fc
        .tuple(curvature, mostly(uint(159), around(2n ** 159n)), share, mostly(uint(64), around(2n ** 64n)))
        .map(([k, amount, x, duration]) => [k, amount, part(range(amount, duration), x), duration]),
      reverts: ['CurveTimeTooLarge', 'CurveValueTooLarge', ...reverts],
    }),
  )
})

describe('Decay equals its twin', async () => {
  const library = await harness('DecayHarness')
  const amount = mostly(uint(159), around(2n ** 159n), uint(256))
  const steps = mostly(uint(30), uint(256))
  const scale = mostly(uint(30), around(1n, 2n ** 64n - 1n))

  test.each(Object.keys(Decay))('%s', (name) =>
    expectTwin({
      twin: Decay[name],
      chain: library.reader(name),
      args: fc.tuple(amount, steps, scale, ...(name === 'premium' ? [steps] : [])),
      reverts: ['DecayAmountTooLarge', 'DecayScaleOutOfRange'],
      count: 150,
    }),
  )
})

describe('Interest equals its twin', async () => {
  const library = await harness('InterestHarness')
  const time = mostly(uint(32), around(1n, 2n ** 64n - 1n))
  const rate = mostly(between(0, WAD), uint(90), around(2n ** 90n - 1n))

  test.each(Object.keys(Interest))('%s', (name) =>
    expectTwin({
      twin: Interest[name],
      chain: library.reader(name),
      args: fc.tuple(mostly(uint(159), around(2n ** 159n)), rate, time, time),
      reverts: [
        'InterestPrincipalTooLarge',
        'InterestRateTooLarge',
        'InterestTimeOutOfRange',
        ...(name.startsWith('compound') ? ['InterestOverflow'] : []),
      ],
      count: 150,
    }),
  )
})
