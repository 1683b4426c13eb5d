// Each plan is judged by what its auction then does, against the terms as they were stated.
import { parseEther } from 'viem'
import { describe, expect, test } from 'vitest'
import {
  continuousGDA,
  continuousVRGDA,
  discreteGDA,
  InvalidInputError,
  linearVRGDA,
  logisticToLinearVRGDA,
  logisticVRGDA,
  planContinuousGDA,
  planDiscreteGDA,
  planLinearVRGDA,
  planLogisticToLinearVRGDA,
  planLogisticVRGDA,
  planSqrtVRGDA,
  sqrtVRGDA,
  toAuctionTime,
} from '../../src/entries/index.js'
import { WAD } from '../support/property.js'

const DAY = 86_400
const terms = { price: '0.1', tokens: 500, over: '30 days', cheaperBy: '20%', per: 'day' }
const whole = (wad) => Number(wad) / 1e18

test('500 over 30 days, 20% cheaper a day', () => {
  expect(planLinearVRGDA(terms)).toEqual({
    targetPrice: parseEther('0.1'),
    priceDecayPercent: parseEther('0.2'),
    perTimeUnit: 16_666666666666666667n,
    timeUnit: 86_400n,
  })
  expect(whole(continuousVRGDA(planLinearVRGDA(terms)).xToY(30n * WAD, 500n * WAD, 10n ** 12n))).toBeCloseTo(1e-7, 13)
})

describe.each([
  ['linear', linearVRGDA, planLinearVRGDA, {}],
  ['square root', sqrtVRGDA, planSqrtVRGDA, {}],
  ['logistic', logisticVRGDA, planLogisticVRGDA, { supply: 2000 }],
  ['logistic to linear', logisticToLinearVRGDA, planLogisticToLinearVRGDA, { supply: 2000, steady: 3 }],
])('a %s plan', (_, create, plan, more) => {
  test.each(['day', '1h', '1 week'])('prices the last token at its target on time, then 20%% less each %s', (per) => {
    const parameters = plan({ ...terms, ...more, per })
    const priceAt = (seconds) => create(parameters).getVRGDAPrice(toAuctionTime(seconds, parameters.timeUnit), 499)
    expect(whole(priceAt(30 * DAY))).toBeCloseTo(0.1, 12)
    expect(whole(priceAt(30 * DAY + Number(parameters.timeUnit)))).toBeCloseTo(0.08, 12)
  })
})

test('the schedules go on as stated', () => {
  expect(planSqrtVRGDA({ ...terms, over: '4d' }).firstUnit).toBe(250n * WAD)
  const steady = logisticToLinearVRGDA(planLogisticToLinearVRGDA({ ...terms, supply: 2000, steady: 3 }))
  expect(steady.getTargetSaleTime(530n * WAD)).toBe(40n * WAD)
})

test('a discrete GDA opens at its price, and moves as stated', () => {
  const auction = discreteGDA(planDiscreteGDA({ price: 2, dearerBy: '10%', cheaperBy: '50%', per: '1h' }))
  expect(whole(auction.getGDACost(0, 0, 2))).toBeCloseTo(4.2, 12)
  expect(whole(auction.getGDACost(3600, 0, 1))).toBeCloseTo(1, 12)
})

test.each([18, 6])('a continuous GDA of a token with %i decimals emits and prices as stated', (tokenDecimals) => {
  const auction = continuousGDA(planContinuousGDA({ ...terms, tokenDecimals }))
  const one = 10n ** BigInt(tokenDecimals)
  expect(Number(auction.availableTokens(30 * DAY, 0)) / Number(one)).toBeCloseTo(500, 5)
  expect(whole(auction.getGDACost(DAY, 0, one / 10_000n)) * 10_000).toBeCloseTo(0.08, 6)
})

test.each([
  ['price', '69.42', 'targetPrice', 69_420000000000000000n],
  ['price', 1e-7, 'targetPrice', 100_000_000_000n],
  ['price', 0.1, 'targetPrice', 100_000_000_000_000_000n],
  ['price', ' .5 ', 'targetPrice', WAD / 2n],
  ['price', 7n, 'targetPrice', 7n],
  ['decimals', 6, 'targetPrice', 100_000n],
  ['cheaperBy', '0.5 %', 'priceDecayPercent', WAD / 200n],
  ['cheaperBy', 0.31, 'priceDecayPercent', 310_000_000_000_000_000n],
  ['per', 90, 'timeUnit', 90n],
  ['per', '90', 'timeUnit', 90n],
  ['per', '1.5 Hours', 'timeUnit', 5400n],
  ['per', '15m', 'timeUnit', 900n],
  ['per', 'year', 'timeUnit', 31_536_000n],
])('%s may be written %o', (field, value, name, expected) => {
  expect(planLinearVRGDA({ ...terms, [field]: value })[name]).toBe(expected)
})

test.each([
  ['price', '1,000'],
  ['price', '-1'],
  ['price', ''],
  ['price', '0.0000000000000000001'],
  ['price', 1e21],
  ['price', Number.NaN],
  ['price', undefined],
  ['decimals', 1.5],
  ['tokens', 0],
  ['tokens', 2001],
  ['cheaperBy', 20],
  ['cheaperBy', '100%'],
  ['cheaperBy', '0%'],
  ['over', '1 moon'],
  ['over', '3M'],
  ['over', '0.5s'],
  ['over', '1.2.3d'],
  ['over', ''],
  ['over', 0],
  ['per', undefined],
])('%s is refused by name when it is %o', (field, value) => {
  const attempt = () => planLogisticVRGDA({ ...terms, supply: 2000, [field]: value })
  expect(attempt).toThrow(InvalidInputError)
  expect(attempt).toThrow(new RegExp(`^${field} must be`))
})

test('terms that the constructor would refuse are refused with its error', () => {
  expect(() => planLinearVRGDA({ ...terms, price: 0 })).toThrow(/^AuctionInvalidPrice/)
})
