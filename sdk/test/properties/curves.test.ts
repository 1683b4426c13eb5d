// The twins equal the contracts bit for bit, so these properties hold for both.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { CurveLib, Decay, Interest, ShapeLib, toCurve, toShape } from '../../src/entries/index.js'
import { curvature, curveTerms } from '../support/curves.js'
import { D, expectRounded, real } from '../support/exact.js'
import { between, holds, part, share, uint, WAD } from '../support/property.js'

describe('a curve', () => {
  const point = fc
    .tuple(curveTerms, share)
    .filter(([[, , start, end]]) => end > start)
    .map(([[from, to, start, end, k], x]) => {
      const time = start + part(end - start, x)
      const exact = { span: D(to - from), length: D(end - start), k: real(k), x: D(time - start).div(D(end - start)) }
      return { curve: toCurve(from, to, start, end, k), from, to, start, end, time, exact }
    })

  test('is rounded towards its start, within 1e-27 of its span', () =>
    holds(300, point, ({ curve, from, to, time, exact: { span, k, x } }) => {
      const done = k.isZero() ? x : k.mul(x).exp().sub(1).div(k.exp().sub(1))
      const slack = span.abs().mul(k.isZero() ? '1e-90' : '1e-27')
      expectRounded(CurveLib.valueAt(curve, time), span.mul(done).add(D(from)), from < to ? -1 : 1, slack)
    }))

  test('has its area rounded down, within 1e-25 of span times length', () =>
    holds(300, point, ({ curve, from, time, exact: { span, length, k, x } }) => {
      const under = k.isZero() ? x.pow(2).div(2) : k.mul(x).exp().sub(1).div(k).sub(x).div(k.exp().sub(1))
      const truth = span
        .mul(under)
        .add(x.mul(D(from)))
        .mul(length)
      // A falling curve's area is the difference of two that are rounded to 2^-32.
      expectRounded(
        CurveLib.areaUntil(curve, time),
        truth,
        -1,
        span
          .abs()
          .mul(length)
          .mul('1e-25')
          .add(2 ** -32),
      )
    }))

  test('never moves back, stays between its ends, and its area never shrinks', () =>
    holds(3000, point, ({ curve, from, to, time }) => {
      const steps = [from, CurveLib.valueAt(curve, time), CurveLib.valueAt(curve, time + 1n), to]
      expect(steps).toEqual(steps.toSorted((a, b) => (a < b === from < to ? -1 : 1)))
      expect(CurveLib.areaUntil(curve, time + 1n)).toBeGreaterThanOrEqual(CurveLib.areaUntil(curve, time))
    }))

  test('reaches a value first at the time that its inverse gives', () =>
    holds(1000, point, share, ({ curve, from, to, start, time }, y) => {
      const reached = (at, value) => (to - from) * (CurveLib.valueAt(curve, at) - value) >= 0n
      for (const value of [CurveLib.valueAt(curve, time), from + part(to - from, y)]) {
        const first = CurveLib.timeOf(curve, value)
        expect(reached(first, value)).toBe(true)
        expect(first === start || !reached(first - 1n, value)).toBe(true)
      }
    }))

  test('never goes back over the longest duration, with the largest amount', () =>
    holds(3000, curvature, uint(64, 60), share, (k, duration, x) => {
      const at = (elapsed) => ShapeLib.progress(toShape(k), 2n ** 159n, elapsed, duration)
      expect(at(part(duration, x) + 1n)).toBeGreaterThanOrEqual(at(part(duration, x)))
    }))
})

describe('decay', () => {
  const fade = fc
    .tuple(uint(159), uint(64, 1), uint(24))
    .map(([amount, scale, x]) => [amount, (scale * x) >> 16n, scale])
  const halved = (amount, elapsed, halfLife) =>
    D(2)
      .pow(D(-elapsed).div(D(halfLife)))
      .mul(D(amount))
  const folded = (amount, count, scale) => D(-count).div(D(scale)).exp().mul(D(amount))

  test.each([
    ['halfLifeDown', halved, -1],
    ['halfLifeUp', halved, 1],
    ['byCountDown', folded, -1],
    ['byCountUp', folded, 1],
  ])('%s is rounded as named, within a relative 5e-29, and never rises', (name, formula, way) =>
    holds(150, fade, ([amount, steps, scale]) => {
      const [value, truth] = [Decay[name](amount, steps, scale), formula(amount, steps, scale)]
      expectRounded(value, truth, way, truth.mul('5e-29'))
      expect(Decay[name](amount, steps + 1n, scale)).toBeLessThanOrEqual(value)
      expect(value).toBeLessThanOrEqual(amount)
    }),
  )

  test('a premium is rounded up, never rises, and is 0 only from its end on', () =>
    holds(150, fade, share, ([amount, duration, halfLife], x) => {
      const elapsed = part(duration, x)
      const value = Decay.premium(amount, elapsed, halfLife, duration)
      const before = halved(amount, elapsed, halfLife)
      expectRounded(value, before.sub(halved(amount, duration, halfLife)), 1, before.mul('1e-28'))
      expect(Decay.premium(amount, elapsed + 1n, halfLife, duration)).toBeLessThanOrEqual(value)
      expect(value === 0n).toBe(elapsed === duration || amount === 0n)
    }))
})

describe('interest', () => {
  const loan = fc
    .tuple(uint(159), fc.oneof(uint(60), between(0, WAD)), uint(56, 1), uint(22))
    .map(([principal, rate, period, x]) => [principal, rate, period, (period * x) >> 16n])

  test.each([
    ['simpleDown', (growth) => growth.add(1), -1, '1e-90'],
    ['simpleUp', (growth) => growth.add(1), 1, '1e-90'],
    ['compoundDown', (growth) => growth.exp(), -1, '5e-29'],
    ['compoundUp', (growth) => growth.exp(), 1, '5e-29'],
  ])('%s is rounded as named, and never falls', (name, factor, way, error) =>
    holds(150, loan, ([principal, rate, period, elapsed]) => {
      const truth = factor(real(rate).mul(D(elapsed)).div(D(period))).mul(D(principal))
      fc.pre(truth.lt('1e76'))
      const balance = Interest[name](principal, rate, period, elapsed)
      expectRounded(balance, truth, way, truth.mul(error))
      expect(Interest[name](principal, rate, period, elapsed + 1n)).toBeGreaterThanOrEqual(balance)
      expect(balance).toBeGreaterThanOrEqual(principal)
    }),
  )
})
