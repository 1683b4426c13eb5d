// Measures how many calls a second the twins make, on one core.
import { CurveLib, continuousVRGDA, expcurve, linearVRGDA, logisticVRGDA, toCurve } from '../sdk/src/entries/index.js'
import { GOBBLERS, LINEAR, WAD, wad } from './inputs.js'

export type Speed = { twin: string; perSecond: number; aim?: number }

const AIM = 100_000
const CALLS = 20_000
const ROUNDS = 7

export function measureSpeed(): Speed[] {
  const [targetPrice, priceDecayPercent, perTimeUnit] = LINEAR
  const shared = { targetPrice, priceDecayPercent }
  const linear = linearVRGDA({ ...shared, perTimeUnit })
  const logistic = logisticVRGDA({ ...shared, maxSellable: GOBBLERS[2], timeScale: GOBBLERS[3] })
  const continuous = continuousVRGDA({ ...shared, perTimeUnit })
  const curve = toCurve(0, wad('2500'), 0, CALLS, wad('5'))
  const day = (i: number): bigint => (BigInt(i) * WAD) / 1000n

  return [
    { twin: '`expcurve`', aim: AIM, perSecond: rate((i) => expcurve(i, 0, CALLS, 500, true)) },
    { twin: '`CurveLib.valueAt`', aim: AIM, perSecond: rate((i) => CurveLib.valueAt(curve, i)) },
    { twin: 'Linear `getVRGDAPrice`', aim: AIM, perSecond: rate((i) => linear.getVRGDAPrice(day(i), i % 40)) },
    { twin: 'Logistic `getVRGDAPrice`', aim: AIM, perSecond: rate((i) => logistic.getVRGDAPrice(day(i), i % 400)) },
    { twin: 'Linear `getVRGDACost`', perSecond: rate((i) => linear.getVRGDACost(day(i), i % 40, 100)) },
    { twin: 'Continuous `yToX`', perSecond: rate((i) => continuous.yToX(day(i), 0, 100n * WAD)) },
  ]
}

/** The median of several rounds, each over inputs that all differ. */
function rate(call: (i: number) => bigint): number {
  const rounds = Array.from({ length: ROUNDS }, () => {
    const start = performance.now()
    for (let i = 0; i < CALLS; i++) call(i)
    return (CALLS * 1000) / (performance.now() - start)
  })
  return rounds.sort((a, b) => a - b)[ROUNDS >> 1] ?? Number.NaN
}
