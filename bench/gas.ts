// Measures every gas figure. The names are the keys of gas.json.
import { toClaimRamp, toCurve } from '../sdk/src/entries/index.js'
import { type Chain, INTRINSIC, type Probe } from './chain.js'
import { hub } from './hub.js'
import { CLAIMS, expcurveCases, GOBBLERS, LINEAR, MIRROR, round, wad } from './inputs.js'
import { oracles } from './oracles.js'
import { readyMade } from './readyMade.js'

export type Gas = Awaited<ReturnType<typeof measureGas>>

const gasOf = async (probe: Probe, name: string, ...args: unknown[]): Promise<number> =>
  (await probe.call(name, ...args)).gas

export async function measureGas(chain: Chain) {
  return {
    ...(await maths(chain)),
    ...(await auctions(chain)),
    ...(await limits(chain)),
    ...(await feed(chain)),
    ...(await readyMade(chain)),
    ...(await oracles(chain)),
    ...(await hub(chain)),
  }
}

async function maths({ probe }: Chain) {
  const ours = await probe('MathProbes', 'KernelProbe')
  const solady = await probe('MathProbes', 'SoladyProbe')
  const prb = await probe('MathProbes', 'PRBMathProbe')
  const percent = await probe('MathProbes', 'EXPCurvesProbe')
  const curve = await probe('MathProbes', 'CurveProbe')
  const growth = await probe('MathProbes', 'GrowthProbe')

  const spent: number[] = []
  for (const args of expcurveCases) spent.push(await gasOf(percent, 'measure', ...args))
  const grant = toCurve(0, wad('2500'), 0, 1000, wad('5'))
  return {
    exp: await gasOf(ours, 'expOf', wad('1.5')),
    expSolady: await gasOf(solady, 'expOf', wad('1.5')),
    expPRBMath: await gasOf(prb, 'expOf', wad('1.5')),
    ln: await gasOf(ours, 'lnOf', wad('1.5')),
    lnSolady: await gasOf(solady, 'lnOf', wad('1.5')),
    lnPRBMath: await gasOf(prb, 'lnOf', wad('1.5')),
    expcurve: spent.sort((a, b) => a - b)[spent.length / 2] ?? Number.NaN,
    curveOnce: await gasOf(curve, 'once', 0n, wad('2500'), 1000n, wad('5'), 400n),
    curveValue: await gasOf(curve, 'valueAt', grant, 400n),
    shapeProgress: await gasOf(curve, 'progress', wad('2500'), 400n, 1000n),
    curveTime: await gasOf(curve, 'timeOf', grant, wad('1000')),
    curveArea: await gasOf(curve, 'areaUntil', grant, 400n),
    halfLife: await gasOf(growth, 'halfLife', wad('1000'), 100_000n, 86_400n),
    premium: await gasOf(growth, 'premium', wad('1000'), 100_000n, 86_400n, 21n * 86_400n),
    compound: await gasOf(growth, 'compound', wad('1000'), wad('0.05'), 31_536_000n, 100_000n),
  }
}

async function auctions({ probe }: Chain) {
  const linear = await probe('AuctionProbes', 'LinearProbe', ...LINEAR)
  const flat = await probe('AuctionProbes', 'LinearProbe', LINEAR[0], LINEAR[1], 10n ** 36n)
  const floored = await probe('AuctionProbes', 'FlooredProbe')
  const continuous = await probe('AuctionProbes', 'ContinuousProbe')
  const claims = await probe('AuctionProbes', 'ClaimProbe')

  // The dearest of every branch: steep and flat, few and many, near the schedule and 500 tokens ahead of it.
  const batches: number[] = [await gasOf(linear, 'cost', wad('10'), 20n, 500n)]
  for (const count of [1n, 100n, 10n ** 6n, 10n ** 12n, 10n ** 24n]) {
    batches.push(await gasOf(linear, 'cost', (count * wad('1')) / 2n, 20n, count))
    batches.push(await gasOf(flat, 'cost', count, 20n, count))
  }
  return {
    linearPrice: await gasOf(linear, 'price', wad('10'), 20n),
    logisticPrice: await gasOf(await probe('AuctionProbes', 'LogisticProbe', ...GOBBLERS), 'price', wad('120'), 876n),
    linearCost: await gasOf(linear, 'cost', wad('10'), 20n, 100n),
    linearCostWorst: Math.max(...batches),
    linearCount: await gasOf(linear, 'count', wad('10'), 20n, wad('1000000')),
    flooredPrice: await gasOf(floored, 'price', wad('10'), 20n),
    flooredCost: await gasOf(floored, 'cost', wad('40'), 20n, 100n),
    sqrtPrice: await gasOf(await probe('AuctionProbes', 'SqrtProbe'), 'price', wad('10'), 30n),
    continuousCost: await gasOf(continuous, 'cost', wad('10'), wad('9000'), wad('1000')),
    continuousCount: await gasOf(continuous, 'count', wad('10'), wad('9000'), wad('100')),
    gdaCost: await gasOf(await probe('AuctionProbes', 'GDAProbe'), 'cost', 10n, 1n, 9n),
    libPrice: await gasOf(claims, 'price', 10n ** 15n, 10_800n, 400n, ...CLAIMS),
    claimFee: await gasOf(claims, 'fee', toClaimRamp(10n ** 15n, 10n ** 17n, 21_600, 1000), 10_800n, 400n, 10n),
  }
}

async function limits({ probe, wait }: Chain) {
  /** A second spend, while the first is partly refilled. */
  async function spend(contract: string, ...args: unknown[]): Promise<number> {
    const limit = await probe('LimitProbes', contract, ...args)
    await limit.send('spend', 500n)
    await wait(15n)
    return gasOf(limit, 'spend', 100n)
  }
  return {
    deplete: await spend('RateLimitedProbe', false),
    depletePartial: await spend('RateLimitedProbe', true),
    bucketImmutable: await spend('ImmutableBucketProbe'),
    bucketStored: await spend('StoredBucketProbe'),
    keyed: await spend('KeyedProbe'),
    keyedOpenZeppelin: await spend('OpenZeppelinProbe'),
    multi: await spend('MultiProbe'),
    midpoint: await spend('MidpointProbe'),
  }
}

async function feed({ probe, sender, wait }: Chain) {
  const proxy = await probe('FeedProxy', 'FeedProxy', sender, MIRROR, sender, 8, 'ETH / USD', 4n)
  const update = async (n: bigint): Promise<number> =>
    proxy.send('updateFromBridge', ...round(MIRROR, n, 2345_67891234n + n, (await wait(3600n)) - 24n))
  return {
    feedFirstUpdate: await update(1n),
    feedUpdate: await update(2n),
    latestRoundData: (await proxy.send('latestRoundData')) - INTRINSIC,
  }
}
