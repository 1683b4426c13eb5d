// The twins equal the contracts bit for bit, so these properties hold for both.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { isRevert, linearVRGDA } from '../../src/entries/index.js'
import { D } from '../support/exact.js'
import { between, holds, part, share, uint, WAD } from '../support/property.js'
import { exactCost, purchase, ramps } from '../support/ramps.js'

const OVERFLOW = 2n ** 256n

describe.each(
  Object.keys(ramps).flatMap((name) => [
    [name, 'free'],
    [name, 'bounded'],
  ]),
)('%s, %s', (name, kind) => {
  const ramp = ramps[name]
  const { lot } = ramp
  const purchases = purchase(ramp, { bounded: kind === 'bounded' }).filter(
    ({ time }) => time === BigInt.asIntN(255, time),
  )

  /** The auction, and the cost of the purchase. One that does not fit is skipped. */
  function quote(drawn) {
    const auction = ramp.create(drawn.parameters)
    const costOf = (time, sold, quantity) => {
      try {
        return auction[ramp.methods[0]](time, sold, quantity)
      } catch (error) {
        if (isRevert(error, 'AuctionCostOverflow')) return OVERFLOW
        throw error
      }
    }
    const cost = costOf(drawn.time, drawn.sold, drawn.quantity)
    fc.pre(cost !== OVERFLOW)
    return { auction, costOf, cost }
  }

  test('a cost is at least the exact one, and above it only by its rounding and 1e-19', () =>
    holds(100, purchases, (drawn) => {
      const { cost } = quote(drawn)
      const { floor, cap } = drawn.parameters
      const exact = exactCost(ramp, drawn)
      // A continuous price meets a bound on a whole unit.
      const unit = lot === 1n ? D(0) : D(cap > floor ? cap : floor).div(1e18)
      const rounding = D(lot === 1n ? drawn.quantity + 1n : 1)
      const excess = D(cost).sub(exact)
      expect(excess.gte(unit.add(exact.mul('1e-60')).neg()), `${cost} is below ${exact}`).toBe(true)
      expect(excess.lte(exact.mul('1e-19').add(rounding).add(unit)), `${cost} is far above ${exact}`).toBe(true)
    }))

  test('a cost is never free, and keeps to its bounds', () =>
    holds(150, purchases, (drawn) => {
      const { cost } = quote(drawn)
      const { floor, cap } = drawn.parameters
      expect(cost === 0n).toBe(drawn.quantity === 0n)
      expect(cost * lot).toBeGreaterThanOrEqual(floor * drawn.quantity)
      if (cap) expect(cost * lot).toBeLessThanOrEqual(cap * drawn.quantity + lot - 1n)
    }))

  test('a cost rises with quantity and with sales, and falls with time, to within 1e-24', () =>
    holds(150, purchases, uint(20, 1), (drawn, more) => {
      const { costOf, cost } = quote(drawn)
      const { time, sold, quantity } = drawn
      const slack = cost / 10n ** 24n
      expect(costOf(time, sold, quantity + more)).toBeGreaterThanOrEqual(cost - slack)
      expect(costOf(time, sold + more, quantity)).toBeGreaterThanOrEqual(cost - slack)
      if (time + more < 2n ** 64n) expect(costOf(time + more, sold, quantity)).toBeLessThanOrEqual(cost + slack)
    }))

  test('splitting a purchase gains nothing', () =>
    holds(150, purchases, share, (drawn, x) => {
      const { costOf, cost } = quote(drawn)
      const { time, sold, quantity } = drawn
      const first = part(quantity, x)
      const paid = costOf(time, sold, first) + costOf(time, sold + first, quantity - first)
      // A long purchase on a nearly flat ramp can differ from its parts by the kernel's error.
      const exact = lot === 1n && (quantity <= 10_000n || ramp.model(drawn.parameters).step.gt(1e-4))
      expect(paid).toBeGreaterThanOrEqual(exact ? cost : cost - cost / 10n ** 24n)
    }))

  test('a payment buys the most that it can', () =>
    holds(150, purchases, share, (drawn, x) => {
      const { auction, costOf, cost } = quote(drawn)
      const { time, sold, quantity } = drawn
      const most = auction.availableTokens?.(time, sold) ?? 2n ** BigInt(ramp.bits + 1) - 1n - sold
      for (const payment of [cost, part(cost, x)]) {
        const bought = auction[ramp.methods[1]](time, sold, payment)
        expect(costOf(time, sold, bought)).toBeLessThanOrEqual(payment)
        if (bought < most) expect(costOf(time, sold, bought + 1n)).toBeGreaterThan(payment)
        if (payment === cost && quantity <= most)
          expect(bought).toBeGreaterThanOrEqual(quantity - quantity / 10n ** 27n)
      }
    }))
})

test('a linear batch is never cheaper than its tokens one by one, and dearer only by rounding', () => {
  const ramp = ramps.LinearVRGDA
  const batches = fc.oneof(purchase(ramp), purchase(ramp, { bounded: true }))
  return holds(400, batches, uint(6), ({ parameters, time, sold, quantity }, count) => {
    fc.pre(time === BigInt.asIntN(255, time) && count <= sold + quantity)
    const auction = ramp.create(parameters)
    const before = sold + quantity - count
    let singly = 0n
    for (let i = 0n; i < count; i++) singly += auction.getVRGDAPrice(time, before + i)
    const cost = auction.getVRGDACost(time, before, count)
    expect(cost).toBeGreaterThanOrEqual(singly)
    expect(cost).toBeLessThanOrEqual(singly + singly / 10n ** 19n + count + 1n)
  })
})

test('one token is never cheaper as a batch, even where the two running totals nearly cancel', () =>
  // Rates that divide a tick leave no slack from rounding the step, and such a price shows every error.
  holds(1000, between(18, 26), uint(40), between(0, 100n * WAD), (digits, sold, late) => {
    const perTimeUnit = 10n ** digits
    const auction = linearVRGDA({ targetPrice: 2n ** 150n, priceDecayPercent: WAD / 100n, perTimeUnit })
    const time = (sold * WAD * WAD) / perTimeUnit + late
    expect(auction.getVRGDACost(time, sold, 1)).toBeGreaterThanOrEqual(auction.getVRGDAPrice(time, sold))
  }))
