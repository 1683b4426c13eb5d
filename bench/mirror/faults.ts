// 1,000 rounds through a network that mistreats deliveries. After the deployment, nobody syncs the mirror.
import { type Devnet, type FaultCounts, startDevnet } from '../../sdk/src/entries/devnet.js'
import {
  deployMirror,
  fundMirror,
  type Round,
  readMirror,
  readRound,
  withdrawMirror,
} from '../../sdk/src/entries/index.js'
import { draws } from '../inputs.js'
import { judge, same, type Verdict } from './judge.js'

export type FaultRun = Verdict & {
  rounds: number
  faults: FaultCounts
  /** The phase that the mirror follows at the end. It starts in 1. */
  phase: number
  /** Rounds that were published while the destination was in debt. */
  roundsInDebt: number
  /** Rounds with a false price that replaced aggregators emitted once the mirror knew of their successors. */
  decoys: number
  /** Seconds on the chains' clocks that the watchdog took to bring the last round, whose log is dropped. */
  healedAfter: number
}

const ROUNDS = 1000
/** The round at which each new aggregator takes over, and the id that it has reached by then. */
const SWITCHES = new Map([
  [300, (2n << 64n) + 7n],
  [700, (3n << 64n) + 2n],
])
const UNFUNDED_FROM = 450
/** Counted from the first unpaid callback, which comes late if the mirror is slow to learn of the first switch. */
const ROUNDS_IN_DEBT = 100
const STEP = 60

export async function faultRun(seed: number): Promise<FaultRun> {
  const net = await startDevnet({ strict: true, blockTime: 0, history: 64 })
  try {
    return await run(net, seed)
  } finally {
    await net.stop()
  }
}

async function run(net: Devnet, seed: number): Promise<FaultRun> {
  const draw = draws(`faults ${seed}`)
  const faults = { seed, drop: 0.1, repeat: 0.1, delay: 0.1, reorder: 0.1, maxDelay: 100 }
  const feed = await net.deployFeed({ description: 'ETH / USD', decimals: 8 })
  let answer = 2000_00000000n
  const published: Round[] = [await feed.publish({ answer })]
  const mirror = await deployMirror(net, {
    feed: feed.address,
    heartbeat: '2m',
    watchdog: { interval: '10m', tick: 10 },
  })
  const at = { address: mirror.feedProxy }
  const samples: Round[] = []
  let [roundsInDebt, decoys, unfunded] = [0, 0, false]

  net.setFaults(faults)
  while (published.length < ROUNDS - 1) {
    const count = Math.min(Number(draw(1n, 12n)), ROUNDS - 1 - published.length)
    const batch = Array.from({ length: count }, (_, i) => {
      answer += draw(-20_00000000n, 20_00000000n)
      return { answer, roundId: SWITCHES.get(published.length + i + 1) }
    })
    await net.increaseTime(STEP)
    published.push(...(await feed.publishMany(batch)))
    if (draw(0n, 2n) === 0n) await net.settle()

    const { reactive, destination, payers } = await readMirror(net, mirror)
    if (destination.round) samples.push(destination.round)
    if (payers.destination?.debt) roundsInDebt += count
    if (reactive && reactive.phaseId > 1) {
      await feed.publish({ answer: 1, roundId: (BigInt(reactive.phaseId - 1) << 64n) + 5000n + BigInt(decoys++) })
    }
    if (unfunded !== (published.length >= UNFUNDED_FROM && roundsInDebt < ROUNDS_IN_DEBT)) {
      unfunded = !unfunded
      await net.settle()
      await (unfunded
        ? withdrawMirror(net, mirror, { destination: 'all' })
        : fundMirror(net, mirror, { destination: 10n ** 19n }))
    }
  }

  await net.settle()
  net.setFaults({ drop: 1 })
  published.push(await feed.publish({ answer: answer + 1n }))
  net.setFaults(faults)
  let healedAfter = 0
  for (; healedAfter < 7200 && !same(await readRound(net.destination, at), published.at(-1)); healedAfter += STEP) {
    await net.increaseTime(STEP)
    await net.reactive.mine({ blocks: 10 })
    await net.settle()
  }

  const verdict = await judge(net.destination, mirror.feedProxy, published, samples)
  const phase = (await readMirror(net, mirror)).reactive?.phaseId ?? 0
  return { ...verdict, rounds: published.length, faults: net.faultCounts(), phase, roundsInDebt, decoys, healedAfter }
}
