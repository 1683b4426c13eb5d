// One relay with its default settings and 100 feeds: the delay that it adds, and its memory.
import { setTimeout as sleep } from 'node:timers/promises'
import { localAggregatorAbi } from '../../sdk/src/generated/testing.js'
import { deployFeeds } from './deployments.js'
import { type Rig, until, within, withRig } from './relayRig.js'

/** Milliseconds from just before a round is mined on the origin until the relay has read it back on the destination. */
export type Delays = { rounds: number; median: number; p95: number; worst: number }

export type LoadRun = {
  feeds: number
  /** Rounds that took over 10 s, and those that had not arrived after 90 s. */
  stalled: number
  lost: number
  /** Rounds that went into the history, since a newer one was there first. */
  overtaken: number
  /** The feeds publish in turn. */
  steady: Delays & { perSecond: number }
  /** All publish in one block, before the steady run and after it. */
  firstBursts: Delays
  lastBursts: Delays
  /** In MiB, after each quarter of the steady run. */
  heap: number[]
  resident: number[]
  /** What the relay complained of, and how often. It logs harmless refusals too, so these fail no run. */
  errors: Record<string, number>
}

const [FEEDS, STEADY_ROUNDS, ROUND_GAP, BURSTS] = [100, 4000, 50, 5]

/** In milliseconds: several times the worst delay on a busy machine, and well below the relay's `--stuck-after`. */
const STALL = 10_000

export function loadRun(): Promise<LoadRun> {
  return withRig(run)
}

async function run({ net: { origin }, mirror, start }: Rig): Promise<LoadRun> {
  const feeds = await deployFeeds(origin, FEEDS, BigInt)
  const names = (await mirror(feeds)).map(({ name }) => name)
  const counts = feeds.map(() => 1n)
  /** When each round in flight was published, by mirror and id. */
  const waiting = new Map(names.map((name) => [`${name} ${(1n << 64n) + 1n}`, performance.now()]))
  const delays: number[] = []
  const errors: Record<string, number> = {}
  let [stalled, lost, overtaken] = [0, 0, 0]
  const relay = start({
    onLine({ event, name, round, error }) {
      const key = `${name} ${round?.roundId}`
      const since = waiting.get(key)
      if (error) errors[error.message] = (errors[error.message] ?? 0) + 1
      if (since === undefined) return
      waiting.delete(key)
      delays.push(performance.now() - since)
      if (event === 'history') overtaken++
    },
  })

  let nonce = await origin.getTransactionCount(origin.account)
  async function publish(index: number): Promise<void> {
    const [address, count] = [feeds[index]?.aggregator ?? '0x', (counts[index] ?? 0n) + 1n]
    counts[index] = count
    waiting.set(`${names[index]} ${(1n << 64n) + count}`, performance.now())
    const args = [[{ id: 0, answer: count, startedAt: 0, updatedAt: 0 }]] as const
    await origin.writeContract({
      address,
      abi: localAggregatorAbi,
      functionName: 'publish',
      args,
      gas: 200_000n,
      nonce: nonce++,
    })
  }
  async function drained(): Promise<void> {
    await within(90_000, () => waiting.size === 0)
    lost += waiting.size
    waiting.clear()
  }
  const summary = (): Delays => {
    const sorted = delays.splice(0).sort((a, b) => a - b)
    stalled += sorted.filter((delay) => delay > STALL).length
    const at = (share: number): number => Math.round(sorted[Math.floor((sorted.length - 1) * share)] ?? Number.NaN)
    return { rounds: sorted.length, median: at(0.5), p95: at(0.95), worst: at(1) }
  }
  async function bursts(): Promise<Delays> {
    await origin.setAutomine(false)
    for (let burst = 0; burst < BURSTS; burst++) {
      for (const index of feeds.keys()) await publish(index)
      for (const key of waiting.keys()) waiting.set(key, performance.now())
      await origin.mine({ blocks: 1 })
      await drained()
    }
    await origin.setAutomine(true)
    return summary()
  }
  await drained()
  summary()
  const firstBursts = await bursts()

  const [heap, resident]: [number[], number[]] = [[], []]
  const began = performance.now()
  for (let i = 1; i <= STEADY_ROUNDS; i++) {
    await sleep(Math.max(began + i * ROUND_GAP - performance.now(), 0))
    // anvil can strand a transaction that arrives while the one before it is being mined.
    await until('the origin', async () => (await origin.getTransactionCount(origin.account)) === nonce, 2)
    await publish(i % FEEDS)
    if (i % (STEADY_ROUNDS / 4) !== 0) continue
    const { heapUsed, rss } = await relay.memory()
    heap.push(Math.round((heapUsed / 2 ** 20) * 10) / 10)
    resident.push(Math.round(rss / 2 ** 20))
  }
  const perSecond = Math.round(STEADY_ROUNDS / ((performance.now() - began) / 1000))
  await drained()
  const steady = { ...summary(), perSecond }

  const lastBursts = await bursts()
  await relay.kill()
  return { feeds: FEEDS, stalled, lost, overtaken, steady, firstBursts, lastBursts, heap, resident, errors }
}
