// Measures the worst error of contracts on anvil, against decimal.js at 110 digits.
import { isDeepStrictEqual } from 'node:util'
import type { Decimal } from 'decimal.js'
import type { Chain, Probe } from './chain.js'
import { D, real, toWad } from './exact.js'
import { cases, type Draw, expcurveCases, MIRROR, round, spread, WAD, wad } from './inputs.js'

/** The most that any result was off by: `units`, plus the share `relative` of the true value. */
export type Worst = { units: number; relative: number }

export type Errors = Awaited<ReturnType<typeof measureErrors>>

type Sample = { actual: bigint; truth: Decimal }

export async function measureErrors(chain: Chain) {
  return { ...(await maths(chain)), ...(await prices(chain)), ...(await refills(chain)), feed: await feed(chain) }
}

/** Errors up to `most` count as units, and the rest as relative. */
function worst(samples: Sample[], most = Number.POSITIVE_INFINITY): Worst {
  const errors = samples.map(({ actual, truth }) => ({ truth, off: D(actual).sub(truth).abs() }))
  return {
    units: Math.min(Math.max(...errors.map(({ off }) => off.toNumber())), most),
    relative: Math.max(...errors.map(({ off, truth }) => (off.gt(most) ? off.sub(most).div(truth).toNumber() : 0))),
  }
}

async function inTurn<T>(inputs: readonly T[], take: (input: T) => Promise<Sample>): Promise<Sample[]> {
  const samples: Sample[] = []
  for (const input of inputs) samples.push(await take(input))
  return samples
}

async function maths({ probe }: Chain) {
  // PRBMath's exp ends at 133.08.
  const exponents = cases('exp', 400, (draw) => draw(wad('-41'), wad('133')))
  const numbers = cases('ln', 400, (draw) => spread(draw, 1n, 76n))
  async function kernel(contract: string): Promise<[Worst, Worst]> {
    const library = await probe('MathProbes', contract)
    const take = (name: string, formula: (x: Decimal) => Decimal) => async (x: bigint) => ({
      actual: (await library.call(name, x)).result,
      truth: formula(real(x)).mul(1e18),
    })
    const exp = await inTurn(
      exponents,
      take('expOf', (x) => x.exp()),
    )
    return [
      worst(exp, 1),
      worst(
        await inTurn(
          numbers,
          take('lnOf', (x) => x.ln()),
        ),
      ),
    ]
  }
  const [exp, ln] = await kernel('KernelProbe')
  const [expSolady, lnSolady] = await kernel('SoladyProbe')
  const [expPRBMath, lnPRBMath] = await kernel('PRBMathProbe')

  const curve = await probe('MathProbes', 'EXPCurvesProbe')
  const points = await inTurn(expcurveCases, async (args) => {
    const [time, start, end, curvature, ascending] = args
    const [x, k] = [D(ascending ? time - start : end - time).div(D(end - start)), D(curvature).div(100)]
    const truth = k.mul(x).exp().sub(1).div(k.exp().sub(1)).mul(1e20)
    return { actual: (await curve.call('measure', ...args)).result, truth }
  })
  return { exp, expSolady, expPRBMath, ln, lnSolady, lnPRBMath, expcurve: worst(points) }
}

async function prices({ probe }: Chain) {
  /** Targets of 1e6 to 1e30 and decays of 0.1% to 99%, at a time when the price is within e^±30 of its target. */
  function sale(draw: Draw) {
    const [target, decay, swing] = [spread(draw, 7n, 30n), draw(wad('0.001'), wad('0.99')), draw(wad('-30'), wad('30'))]
    const lambda = D(1).sub(real(decay)).ln().neg()
    return {
      shared: [target, decay],
      lambda,
      timeFor: (due: Decimal): bigint => toWad(due.sub(real(swing).div(lambda))),
      priceAt: (time: bigint, due: Decimal): Decimal =>
        lambda
          .mul(due.sub(real(time)))
          .exp()
          .mul(D(target)),
    }
  }
  const steady = cases('linear', 200, (draw) => ({
    ...sale(draw),
    rate: spread(draw, 17n, 27n),
    sold: spread(draw, 1n, 9n),
  }))
  const tapering = cases('logistic', 200, (draw) => {
    const supply = spread(draw, 2n, 7n)
    return { ...sale(draw), supply, scale: spread(draw, 14n, 18n), sold: draw(0n, supply - 1n) }
  })
  const rising = cases('lib', 200, (draw) => ({
    target: spread(draw, 7n, 30n),
    rate: spread(draw, 16n, 20n),
    decay: spread(draw, 12n, 15n),
    time: draw(0n, 30_000n),
    sold: draw(0n, 300n),
  }))

  const batches: Sample[] = []
  const linear = await inTurn(steady, async ({ shared, lambda, timeFor, priceAt, rate, sold }) => {
    const auction = await probe('AuctionProbes', 'LinearProbe', ...shared, rate)
    const dueOf = (token: bigint): Decimal => D(token).div(real(rate))
    const late = timeFor(dueOf(sold + 100n))
    const sum = priceAt(late, dueOf(sold + 100n)).sub(priceAt(late, dueOf(sold)))
    const truth = sum.div(D(1).sub(lambda.div(real(-rate)).exp()))
    batches.push({ actual: (await auction.call('cost', late, sold, 100n)).result, truth })
    const time = timeFor(dueOf(sold + 1n))
    return { actual: (await auction.call('price', time, sold)).result, truth: priceAt(time, dueOf(sold + 1n)) }
  })
  const logistic = await inTurn(tapering, async ({ shared, timeFor, priceAt, supply, scale, sold }) => {
    const auction = await probe('AuctionProbes', 'LogisticProbe', ...shared, supply * WAD, scale)
    const due = D(supply + sold + 2n)
      .div(D(supply - sold))
      .ln()
      .div(real(scale))
    return { actual: (await auction.call('price', timeFor(due), sold)).result, truth: priceAt(timeFor(due), due) }
  })
  const library = await probe('AuctionProbes', 'ClaimProbe')
  const fees = await inTurn(rising, async ({ target, rate, decay, time, sold }) => ({
    actual: (await library.call('price', target, time, sold, rate, decay)).result,
    truth: real(decay)
      .mul(D(time).sub(D(sold + 1n).div(real(rate))))
      .exp()
      .mul(D(target)),
  }))
  return {
    linearPrice: worst(linear, 1),
    logisticPrice: worst(logistic, 1),
    linearCost: worst(batches, 101),
    libPrice: worst(fees, 1),
  }
}

/** Drains each limit, then spends 1 unit every 15 seconds, 40 times, and sees what is left after each. */
async function refills({ probe, wait }: Chain) {
  async function drip(secondsPerUnit: number, contract: string, ...args: unknown[]): Promise<Worst> {
    const limit: Probe = await probe('LimitProbes', contract, ...args)
    await limit.send('spend', 1000n)
    const spends = Array.from({ length: 40 }, (_, i) => i + 1)
    const samples = await inTurn(spends, async (n) => {
      await wait(15n)
      await limit.send('spend', 1n)
      const truth = D(15 * n)
        .div(secondsPerUnit)
        .floor()
        .sub(n)
      return { actual: (await limit.read('available')) as bigint, truth }
    })
    return worst(samples)
  }
  return {
    deplete: await drip(1, 'RateLimitedProbe', false),
    depletePartial: await drip(1, 'RateLimitedProbe', true),
    bucketImmutable: await drip(10, 'ImmutableBucketProbe'),
    bucketStored: await drip(10, 'StoredBucketProbe'),
    keyed: await drip(10, 'KeyedProbe'),
    keyedOpenZeppelin: await drip(10, 'OpenZeppelinProbe'),
  }
}

/** Writes 40 rounds, with answers of every size and both signs, and reads each back. */
async function feed({ probe, sender, wait }: Chain): Promise<Worst> {
  const proxy = await probe('FeedProxy', 'FeedProxy', sender, MIRROR, sender, 8, 'ETH / USD', 4n)
  const answers = cases('feed', 40, (draw) => spread(draw, 1n, 57n) * (draw(0n, 1n) === 0n ? 1n : -1n))
  const samples = await inTurn([...answers.entries()], async ([n, answer]) => {
    const [, ...sent] = round(MIRROR, BigInt(n), answer, await wait(60n))
    await proxy.send('updateFromBridge', MIRROR, ...sent)
    const served = (await proxy.read('latestRoundData')) as [bigint, bigint, ...bigint[]]
    if (!isDeepStrictEqual(served.with(1, answer), sent)) throw new Error(`Round ${n} came back as ${served}.`)
    return { actual: served[1], truth: D(answer) }
  })
  return worst(samples)
}
