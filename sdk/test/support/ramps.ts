// The four closed-form auctions behind one face, each with its formula as the papers give it.
import fc from 'fast-check'
import { continuousGDA, continuousVRGDA, discreteGDA, linearVRGDA } from '../../src/entries/index.js'
import { D, real, toWad } from './exact.js'
import { between, mostly, uint, WAD } from './property.js'

const price = mostly(uint(100, 1), uint(159, 1))
const percent = fc.oneof(between(1, WAD - 1n), uint(59, 1))
const lambda = mostly(uint(62, 30), uint(69, 1))
const rate = mostly(uint(100, 50), uint(200, 1))

/** A logarithm at 110 digits is most of a draw's time, and each draw asks for its own several times. */
const logs = new Map()
function ln(wad) {
  if (!logs.has(wad)) logs.set(wad, real(wad).ln())
  return logs.get(wad)
}

const lambdaOf = ({ priceDecayPercent }) => ln(WAD - priceDecayPercent).neg()
const toSeconds = (time) => BigInt(time.clamp(0, '18446744073709551615').toFixed(0))

/**
 * Each record lists its fields in the constructor's order. In `model`, the price at position x and time t is
 * base · e^(step · x - decay · t), and a price is for `lot` units.
 */
export const ramps = {
  LinearVRGDA: {
    create: linearVRGDA,
    parameters: { targetPrice: price, priceDecayPercent: percent, perTimeUnit: rate },
    methods: ['getVRGDACost', 'getVRGDACount'],
    bits: 99,
    lot: 1n,
    time: { encode: toWad, decode: real },
    model: (p) => ({ base: D(p.targetPrice), step: lambdaOf(p).div(real(p.perTimeUnit)), decay: lambdaOf(p) }),
  },
  ContinuousVRGDA: {
    create: continuousVRGDA,
    parameters: { targetPrice: price, priceDecayPercent: percent, perTimeUnit: rate },
    methods: ['xToY', 'yToX'],
    bits: 127,
    lot: WAD,
    time: { encode: toWad, decode: real },
    model: (p) => ({ base: D(p.targetPrice), step: lambdaOf(p).div(D(p.perTimeUnit)), decay: lambdaOf(p) }),
  },
  DiscreteGDA: {
    create: discreteGDA,
    parameters: { initialPrice: price, scaleFactor: uint(69).map((more) => WAD + more), decayConstant: lambda },
    methods: ['getGDACost', 'getGDACount'],
    bits: 47,
    lot: 1n,
    time: { encode: toSeconds, decode: D },
    model: (p) => ({
      base: D(p.initialPrice).div(real(p.scaleFactor)),
      step: ln(p.scaleFactor),
      decay: real(p.decayConstant),
    }),
  },
  ContinuousGDA: {
    create: continuousGDA,
    parameters: { initialPrice: price, decayConstant: lambda, emissionRate: mostly(uint(130, 50), uint(200, 1)) },
    methods: ['getGDACost', 'getGDACount'],
    bits: 99,
    lot: WAD,
    time: { encode: toSeconds, decode: D },
    model: (p) => ({
      base: D(p.initialPrice).div(real(p.emissionRate)).mul(1e18),
      step: real(p.decayConstant).div(real(p.emissionRate)),
      decay: real(p.decayConstant),
    }),
  },
}

/**
 * A purchase at a time when its last unit is priced near the base price, however far along the schedule that is. With
 * `bounded`, a floor or a cap, or both, often cut through it.
 */
export function purchase({ parameters, bits, model, time }, { bounded = false } = {}) {
  const bound = bounded ? fc.option(between(0, 2 ** 20), { freq: 3 }) : fc.constant(null)
  const amount = mostly(uint(bits), uint(8))
  const draws = { given: fc.record(parameters), sold: amount, quantity: amount, swing: between(-40n * WAD, 40n * WAD) }
  return fc.record({ ...draws, low: bound, high: bound }).map(({ given, sold, quantity, swing, low, high }) => {
    const { base, step, decay } = model(given)
    const at = time.encode(
      step
        .mul(D(sold + quantity))
        .sub(real(swing))
        .div(decay),
    )
    const exponentAt = (position) => step.mul(position).sub(decay.mul(time.decode(at)))
    const priceAt = (x) => {
      const exponent = exponentAt(
        D(sold).add(
          D(quantity)
            .mul(D(x))
            .div(2 ** 20),
        ),
      )
      return BigInt(base.mul(exponent.clamp(-200, 40).exp()).clamp(1, '1e70').toFixed(0))
    }
    const [first, second] = low !== null && high !== null && low > high ? [high, low] : [low, high]
    const [floor, cap] = [first, second].map((x) => (x === null ? 0n : priceAt(x)))
    return { parameters: { ...given, floor, cap }, time: at, sold, quantity }
  })
}

/** The exact cost: a sum over whole tokens, or an integral, of the price held within its bounds. */
export function exactCost({ model, lot, time: { decode } }, { parameters, time, sold, quantity }) {
  const { base, step, decay } = model(parameters)
  const [from, to] = [D(sold), D(sold + quantity)]
  const priceAt = (x) =>
    base.mul(
      step
        .mul(x)
        .sub(decay.mul(decode(time)))
        .clamp(-1e4, 1e4)
        .exp(),
    )
  const crossing = (bound) => {
    if (step.isZero()) return priceAt(0).lte(D(bound)) ? to : from
    const x = D(bound)
      .div(base)
      .ln()
      .add(decay.mul(decode(time)))
      .div(step)
    return (lot === 1n ? x.floor() : x).clamp(from, to)
  }
  const first = parameters.floor ? crossing(parameters.floor) : from
  const last = parameters.cap ? crossing(parameters.cap) : to

  let free = priceAt(last).mul(last.sub(first))
  if (!step.isZero())
    free = priceAt(last)
      .sub(priceAt(first))
      .div(lot === 1n ? D(1).sub(step.neg().exp()) : step)
  return free
    .add(D(parameters.floor).mul(first.sub(from)))
    .add(D(parameters.cap).mul(to.sub(last)))
    .div(D(lot))
}
