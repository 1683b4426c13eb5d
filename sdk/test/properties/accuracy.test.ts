// The twins equal the contracts bit for bit, so these bounds hold for both.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import {
  continuousVRGDA,
  expcurve,
  expWad,
  LinearVRGDALib,
  linearVRGDA,
  lnWad,
  logisticToLinearVRGDA,
  logisticVRGDA,
  sqrtVRGDA,
} from '../../src/entries/index.js'
import { D, expectWithin, real, toWad } from '../support/exact.js'
import { between, holds, int, uint, WAD } from '../support/property.js'

test("the kernel's constants are those that their definitions give", () => {
  const derived = execFileSync(process.execPath, ['script/tools/derive-kernel.mjs'], { encoding: 'utf8' })
  const source = readFileSync('contracts/math/Base2.sol', 'utf8')
  const declared = [...source.matchAll(/constant ((?:EXP|LOG)_\w+|SQRT2) = (0x\w+);/g)]
  expect(declared.map(([, name, value]) => `${name} ${value}`)).toEqual(derived.trim().split(/\r?\n/))
})

test('expWad is within 1 unit plus 4e-29', () =>
  holds(200, between(-42n * WAD, 135n * WAD), (x) => expectWithin(expWad(x), real(x).exp().mul(1e18), 1, '4e-29')))

test('expWad is 0 all the way below its cut-off, where other ports have aborted', () => {
  expect(expWad(-41446531673892822312n)).toBe(1n)
  const below = [-41446531673892822313n, -41935404423876691220n, -42n * WAD, -42139678854452767550n, -5n * 10n ** 58n]
  expect(below.map(expWad)).toEqual([0n, 0n, 0n, 0n, 0n])
})

test('lnWad is within the bound that its NatSpec states, also where the truth is next to a tie', () => {
  const stated = /ln x, within 0\.5 \+ (\S+) of a unit/.exec(readFileSync('contracts/math/ExpLn.sol', 'utf8'))[1]
  const nextToTie = between(30n * WAD, 130n * WAD).map((n) => toWad(D(n).add(0.5).div(1e18).exp()))
  holds(400, fc.oneof(uint(255, 1), nextToTie), (x) =>
    expectWithin(lnWad(x), real(x).ln().mul(1e18), 0.5 + Number(stated)),
  )
})

test('yToX is the largest quantity below 1e27, and beyond it within the share that its NatSpec states', () => {
  const source = readFileSync('contracts/auctions/ContinuousVRGDA.sol', 'utf8')
  const parts = 10n ** BigInt(/relative 1e-(\d+) of the largest/.exec(source)[1])
  holds(
    3000,
    uint(118, 80),
    uint(110, 85),
    uint(56, 40),
    uint(110),
    (quantity, perTimeUnit, priceDecayPercent, sold) => {
      const { xToY, yToX } = continuousVRGDA({ targetPrice: 10n ** 30n, priceDecayPercent, perTimeUnit })
      const time = ((sold + quantity) * WAD) / perTimeUnit
      const payment = xToY(time, sold, quantity)
      const bought = yToX(time, sold, payment)
      expect(bought).toBeGreaterThanOrEqual(quantity - quantity / parts)
      expect([xToY(time, sold, bought) <= payment, xToY(time, sold, bought + 1n) > payment]).toEqual([true, true])
    },
  )
})

test('expcurve is the nearest unit, in both directions', () =>
  holds(200, uint(32, 1), between(0, 2 ** 32), int(14), fc.boolean(), (length, share, curvature, ascending) => {
    fc.pre(curvature !== 0n)
    const now = (length * share) >> 32n
    const x = D(ascending ? now : length - now).div(D(length))
    const k = D(curvature).div(100)
    const truth = k.mul(x).exp().sub(1).div(k.exp().sub(1)).mul(1e20)
    expectWithin(expcurve(now, 0, length, curvature, ascending), truth, 0.50001)
  }))

describe('a price is within 1 unit plus 1e-19', () => {
  const shared = {
    targetPrice: uint(159, 1),
    priceDecayPercent: fc.oneof(between(1, WAD - 1n), uint(59, 1)),
    // The logarithm of price over target, which picks the time. Prices then span the range without overflowing it.
    swing: between(-40n * WAD, 40n * WAD),
  }
  const logistic = { maxSellable: uint(110, 62), timeScale: uint(70, 37), share: between(0, 2 ** 40) }
  const logisticDue = ({ maxSellable, timeScale }, tokens) => {
    const limit = real(maxSellable).add(1)
    return limit.mul(2).div(limit.add(tokens)).sub(1).ln().neg().div(real(timeScale))
  }
  const soldWithinSupply = ({ maxSellable, share }) => ((maxSellable / WAD - 1n) * share) >> 40n

  function expectPrice(create, drawn, sold, due) {
    const decay = D(1).sub(real(drawn.priceDecayPercent)).ln()
    const time = toWad(due.add(real(drawn.swing).div(decay)))
    const truth = decay.mul(real(time).sub(due)).exp().mul(D(drawn.targetPrice))
    expectWithin(create(drawn).getVRGDAPrice(time, sold), truth, 1, '1e-19')
  }

  test('linear', () =>
    holds(200, fc.record({ ...shared, perTimeUnit: uint(120, 1) }), uint(99), (drawn, sold) =>
      expectPrice(linearVRGDA, drawn, sold, D(sold + 1n).div(real(drawn.perTimeUnit))),
    ))

  test('square root', () =>
    holds(200, fc.record({ ...shared, firstUnit: uint(128, 1) }), uint(68), (drawn, sold) => {
      fc.pre((sold + 1n) * WAD <= drawn.firstUnit << 80n)
      expectPrice(
        sqrtVRGDA,
        drawn,
        sold,
        D(sold + 1n)
          .div(real(drawn.firstUnit))
          .pow(2),
      )
    }))

  test('logistic', () =>
    holds(200, fc.record({ ...shared, ...logistic }), (drawn) => {
      const sold = soldWithinSupply(drawn)
      expectPrice(logisticVRGDA, drawn, sold, logisticDue(drawn, D(sold + 1n)))
    }))

  test('logistic to linear, on both sides of the switch', () =>
    holds(200, fc.record({ ...shared, ...logistic, perTimeUnit: uint(90, 30) }), int(12), (drawn, past) => {
      const count = soldWithinSupply(drawn) + 1n
      const switchTime = toWad(logisticDue(drawn, D(count)))
      // The halves must meet to within a token, which a wad of time cannot express on a very steep schedule.
      fc.pre(count + past > 0n && drawn.maxSellable * drawn.timeScale < 10n ** 53n)
      const due =
        past < 0n ? logisticDue(drawn, D(count + past)) : real(switchTime).add(D(past).div(real(drawn.perTimeUnit)))
      expectPrice(logisticToLinearVRGDA, { ...drawn, soldBySwitch: count * WAD, switchTime }, count + past - 1n, due)
    }))

  test('LinearVRGDALib', () =>
    holds(200, uint(190, 1), uint(60), uint(90, 30), int(10), int(56), (target, sold, rate, late, decay) => {
      const time = ((sold + 1n) * WAD) / rate + late
      fc.pre(time >= 0n)
      const truth = real(decay).mul(D(time).sub(D(sold + 1n).div(real(rate))))
      expectWithin(
        LinearVRGDALib.getVRGDAPrice(target, time, sold, rate, decay),
        truth.exp().mul(D(target)),
        1,
        '1e-19',
      )
    }))
})
