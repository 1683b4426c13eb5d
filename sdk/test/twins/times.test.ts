// Times as JavaScript gives them, in every twin that takes one.
import { zeroAddress } from 'viem'
import { describe, expect, test } from 'vitest'
import * as sdk from '../../src/entries/index.js'
import { WAD } from '../support/property.js'

const NOW = 1_772_323_200
const [now, DAY] = [BigInt(NOW), 86_400n]
const address = '0x0000000000000000000000000000000000000001'

const limit = sdk.toLimit(1000, 1, 1)
const bucket = sdk.BucketLib.consume(sdk.BucketLib.FULL, limit, 1000, now - 7n)
const keyed = sdk.KeyedBucketsLib.consume(
  sdk.KeyedBucketsLib.setLimit(sdk.KeyedBucketsLib.UNSET, limit, 0),
  'a',
  1000,
  now - 7n,
)
const settings = { maxRateLimitPerSecond: 1, rateLimitPerSecond: 1, bufferCap: 1000, doPartialAction: false }
const multi = sdk.MultiRateLimited.addAddress(sdk.MultiRateLimited.create(settings, 1), address, 1, 10, 1)
const grant = { start: now - DAY, duration: 4n * DAY, curvature: 0n, cliff: 0n, balance: WAD, released: 0n }
const votes = { fade: { halfLife: DAY }, votes: WAD, since: now - DAY }
const curve = sdk.toCurve(0, WAD, now - DAY, now + DAY, 0)
const feed = { address, decimals: 0, round: { answer: 1n, updatedAt: now } }
const pricing = sdk.planVRGDA({ price: '1', tokens: 1, over: '1d', cheaperBy: '50%', per: '1d' })
const sale = { start: now - DAY, timeUnit: DAY, maxSupply: 9n, sold: 0n, pricing }
const faucet = { global: { limit, bucket }, own: { limit, readingWhenFull: 0n } }
const account = { address, owner: address, paused: true, policies: [], requests: [] }
const gda = sdk.discreteGDA({ initialPrice: WAD, scaleFactor: WAD, decayConstant: WAD / DAY })
const ramp = sdk.toClaimRamp(100, 1000, 2n * DAY, 10)

const MOMENTS = {
  'VestingWallet.releasable': (time) => sdk.VestingWallet.releasable(grant, time),
  'DecayingVotes.getVotes': (time) => sdk.DecayingVotes.getVotes(votes, time),
  'DecayingVotes.contribute': (time) => sdk.DecayingVotes.contribute(votes, 1, time),
  "toCurve's start": (time) => sdk.toCurve(0, 1, time, now + DAY, 0),
  "toCurve's end": (time) => sdk.toCurve(0, 1, now - DAY, time, 0),
  'CurveLib.valueAt': (time) => sdk.CurveLib.valueAt(curve, time),
  'CurveLib.areaUntil': (time) => sdk.CurveLib.areaUntil(curve, time),
  expcurve: (time) => sdk.expcurve(time, now - DAY, now + DAY, 100, true),
  'Sale.quote': (time) => sdk.Sale.quote(sale, 1, time),
  'BucketLib.available': (time) => sdk.BucketLib.available(bucket, limit, time),
  'BucketLib.reset': (time) => sdk.BucketLib.reset(time),
  'KeyedBucketsLib.waitFor': (time) => sdk.KeyedBucketsLib.waitFor(keyed, 'a', 100, time),
  'MidpointLib.take': (time) => sdk.MidpointLib.take(sdk.MidpointLib.AT_REST, limit, 1, time),
  'RateLimited.create': (time) => sdk.RateLimited.create(settings, time),
  'RateLimitedMinter.mintableBy': (time) => sdk.RateLimitedMinter.mintableBy(multi, address, time),
  'Faucet.dripsLeft': (time) => sdk.Faucet.dripsLeft(faucet, time),
  'FeedReader.tryRead': (time) => sdk.FeedReader.tryRead(feed, { maxAge: 0 }, time),
  'SequencerGuard.status': (time) => sdk.SequencerGuard.status({ gracePeriod: 0n, upSince: now }, time),
  toVolatility: (time) => sdk.toVolatility(1, time),
  'VolatilityLib.add': (time) => sdk.VolatilityLib.add(sdk.toVolatility(1, now - DAY), 2, time, DAY),
  checkSpend: (time) => sdk.checkSpend(account, { agent: address, to: zeroAddress, amount: 1n }, time).verdict,
}

const ELAPSED = {
  'Decay.halfLifeDown': (length) => sdk.Decay.halfLifeDown(WAD, length, DAY),
  'Decay.premium': (length) => sdk.Decay.premium(WAD, length, DAY, 2n * DAY),
  'Interest.simpleDown': (length) => sdk.Interest.simpleDown(WAD, WAD, DAY, length),
  getGDACost: (length) => gda.getGDACost(length, 0, 1),
  'ClaimRampLib.feePerClaim': (length) => sdk.ClaimRampLib.feePerClaim(ramp, length, 0, 1),
  'LinearVRGDALib.getVRGDAPrice': (length) => sdk.LinearVRGDALib.getVRGDAPrice(WAD, length, 0, WAD, WAD / DAY),
  toAuctionTime: (length) => sdk.toAuctionTime(length, DAY),
}

const LENGTHS = {
  ...ELAPSED,
  toLimit: (length) => sdk.toLimit(10, 10, length),
  'a half-life': (length) => sdk.Decay.halfLifeUp(WAD, 1000, length),
  "a rate's period": (length) => sdk.Interest.compoundUp(WAD, WAD, length, 1000),
  toClaimRamp: (length) => sdk.toClaimRamp(100, 1000, length, 10),
  'LinearVRGDALib.getPerTimeUnit': (length) => sdk.LinearVRGDALib.getPerTimeUnit(1, length),
  "a feed's maxAge": (maxAge) => sdk.FeedReader.read(feed, { maxAge }, now + DAY),
}

test.each(
  Object.entries({
    ...MOMENTS,
    ...ELAPSED,
    getVRGDAPrice: (time) => sdk.toVRGDA(pricing).getVRGDAPrice(time, 0),
    getVRGDACost: (time) => sdk.toVRGDA(pricing).getVRGDACost(time, 0, 1),
    xToY: (time) => sdk.continuousVRGDA(pricing).xToY(time, 0, WAD),
  }),
)('%s refuses Date.now()', (_, at) => {
  expect(() => at(NOW * 1000)).toThrow(sdk.InvalidInputError)
  expect(() => at(NOW * 1000)).toThrow(/, not milliseconds, but is 1772323200000/)
})

test('only a number from 1e12 to 1e13 counts as milliseconds', () => {
  const at = MOMENTS['VestingWallet.releasable']
  for (const time of [1e12, 1e13]) expect(() => at(time)).toThrow(/not milliseconds/)
  expect([1e12 - 1, 1e13 + 1, 10n ** 12n].map(at)).toEqual([WAD, WAD, WAD])
})

test.each(Object.entries(MOMENTS))('%s rounds Date.now() / 1000 down', (_, at) => {
  expect(at(NOW + 0.999)).toEqual(at(now))
})

test.each(Object.entries(LENGTHS))("%s takes '1d'", (_, of) => expect(of('1d')).toEqual(of(DAY)))

describe('advice', () => {
  test.each([
    ['a Date', () => sdk.CurveLib.valueAt(curve, new Date()), /^time must be Unix seconds, such as/],
    ['half a day', () => sdk.CurveLib.valueAt(curve, 0.5), /^time must be Unix seconds, such as/],
    ['half a second', () => sdk.toLimit(1, 1, 0.5), /^period must be a whole number of seconds/],
    ['half a token', () => sdk.Sale.quote(sale, 0.5, now), /^count must be a whole number, and a bigint from/],
  ])('for %s speaks of no wad', (_, attempt, advice) => expect(attempt).toThrow(advice))

  test.each([
    () => sdk.toShape(2.5),
    () => sdk.lnWad(0.5),
    () => sdk.Interest.compoundDown(100, 0.05, DAY, DAY),
    () => sdk.linearVRGDA({ ...pricing, priceDecayPercent: 0.31 }),
  ])('for a wad names parseEther: %#', (attempt) => expect(attempt).toThrow(/must be a wad.*parseEther/))
})
