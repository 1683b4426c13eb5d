// One relay feeds two destinations while its providers fail, its key runs dry and it is killed. It is judged by the
// chains' own events. The seed fixes the faults and the prices, but not how the processes interleave.
import { monitorEventLoopDelay } from 'node:perf_hooks'
import { draws } from '../../inputs.js'
import { mineEvery, type Rig, until, within, withRig } from '../relayRig.js'
import { Chain } from './chain.js'
import { Director, type Stage } from './director.js'
import { CONFIRMATIONS, readArrivals, readPublished } from './events.js'
import { Market } from './market.js'
import { Operator } from './operator.js'
import { fullPlan, type Place, type Plan, PROVIDERS } from './plan.js'
import { judgePrices } from './prices.js'
import { Provider } from './provider.js'
import { cutsOf, describe, type Failures, failuresOf, type Judged, time, traceOf } from './report.js'

export type SoakRun = {
  rounds: number
  mirrors: number
  quorum: number
  aggregatorChanges: number
  kills: number
  /** How many rounds became the latest, and how many went into the history. */
  latest: number
  history: number
  /** Outdated prices that were already in a pool when the relay was killed or cut off. */
  beyondRecall: number
  /** How many rounds took each number of blocks of a healthy path to be fresh. With 0, none was healthy before. */
  freshAfter: Record<number, number>
  /** The longest that this process was kept from running, in milliseconds. Hundreds say that the machine was busy. */
  longestPause: number
  /** In order of time, which counts from this process's start. */
  faults: string[]
  failures: Failures
  /** The relay's own lines, and its requests among the chains' blocks. */
  log: string[]
  trace: string[]
}

const BLOCK_TIME = 1000
const DESTINATIONS = ['first', 'second'] as const

export function soakRun(seed: number, plan = fullPlan(draws(`soak ${seed}`), seed)): Promise<SoakRun> {
  return withRig((rig) => run(rig, seed, plan))
}

async function run(rig: Rig, seed: number, plan: Plan): Promise<SoakRun> {
  const stage = await setStage(rig, seed, plan)
  const { chains, market, operator } = stage
  const named = {
    first: await rig.mirror(market.feeds, chains.first.client),
    second: await rig.mirror(market.feeds, chains.second.client),
  }
  let roundsPerBlock = 0
  for (const chain of Object.values(chains)) {
    await mineEvery(rig, chain.client, BLOCK_TIME, async () => {
      if (chain === chains.origin) await market.publish(roundsPerBlock)
      await chain.mine()
    })
  }

  const director = new Director(stage)
  const judge = async (): Promise<Judged[]> => {
    const published = await readPublished(chains.origin, market)
    const judged: Judged[] = []
    for (const place of DESTINATIONS) {
      const [cuts, blind] = [cutsOf(director, 'relay', 'origin', place), cutsOf(director, 'origin')]
      const all = await readArrivals(
        chains[place],
        named[place].map(({ feedProxy }) => feedProxy),
      )
      for (const [i, { name }] of named[place].entries()) {
        const evidence = {
          published: published[i] ?? [],
          arrivals: all[i] ?? [],
          blocks: chains[place].blocks,
          cuts,
          blind,
        }
        judged.push({ ...judgePrices(evidence), name, place, arrivals: evidence.arrivals })
      }
    }
    return judged
  }

  const pauses = monitorEventLoopDelay()
  pauses.enable()
  await director.startRelay()
  await until('the first prices', async () => (await judge()).every(({ arrivals }) => arrivals.length > 0), BLOCK_TIME)
  roundsPerBlock = plan.roundsPerBlock
  for (const act of plan.acts) await director.play(act)
  await within(Number.POSITIVE_INFINITY, () => market.prices.size >= plan.rounds)
  roundsPerBlock = 0
  pauses.disable()

  // The last round needs its confirmations and its blocks. Then the history has as long as it goes on growing.
  await director.blocks(CONFIRMATIONS + 5)
  const countMissing = async (): Promise<number> => (await judge()).flatMap(({ missing }) => missing).length
  for (let missing = await countMissing(); missing > 0; missing = await countMissing()) {
    if (!(await within(45_000, async () => (await countMissing()) < missing, 3 * BLOCK_TIME))) break
  }
  await operator.kill()

  const mirrors = await judge()
  const arrivals = mirrors.flatMap((mirror) => mirror.arrivals)
  const freshAfter: SoakRun['freshAfter'] = {}
  for (const { blocks } of mirrors.flatMap(({ waits }) => waits)) freshAfter[blocks] = (freshAfter[blocks] ?? 0) + 1
  const deaths = cutsOf(director, 'relay').slice(1)
  return {
    rounds: (await readPublished(chains.origin, market)).flat().length,
    mirrors: mirrors.length,
    quorum: plan.quorum,
    aggregatorChanges: market.aggregators.size - plan.feeds,
    kills: director.kills,
    latest: arrivals.filter(({ isLatest }) => isLatest).length,
    history: arrivals.filter(({ isLatest }) => !isLatest).length,
    beyondRecall: mirrors.flatMap(({ beyondRecall }) => beyondRecall).length,
    freshAfter,
    longestPause: Math.round(pauses.max / 1e6),
    faults: [
      ...director.outcomes.map(describe),
      ...deaths.map(({ from, to }) => `${time(from)} to ${time(to)}, the relay: kill -9`),
    ].sort((a, b) => Number.parseFloat(a) - Number.parseFloat(b)),
    failures: failuresOf(mirrors, director, stage),
    log: operator.log,
    trace: traceOf(stage),
  }
}

async function setStage(rig: Rig, seed: number, { feeds, quorum }: Plan): Promise<Stage> {
  const { net, relayer, key } = rig
  const market = new Market(net.origin, draws(`soak prices ${seed}`))
  await market.deploy(feeds)
  const chains = {
    origin: new Chain(net.origin, market.prices),
    first: new Chain(net.destination, market.prices),
    second: new Chain(net.reactive, market.prices),
  }

  const providers: Stage['providers'] = { origin: [], first: [], second: [] }
  const env: Record<string, string> = {}
  for (const [place, chain] of Object.entries(chains) as [Place, Chain][]) {
    providers[place] = Array.from({ length: PROVIDERS[place] }, (_, i) => new Provider(chain, i))
    for (const provider of providers[place]) rig.defer((await provider.start()).stop)
    env[`RPC_URL_${chain.id}`] = providers[place].map(({ url }) => url).join(' ')
  }

  const args = ['--listen', '0', '--quorum', String(quorum), '--confirmations', String(CONFIRMATIONS)]
  const secrets = [key.slice(2), ...Object.values(providers).flatMap((all) => all.map(({ secret }) => secret))]
  const draw = draws(`soak times ${seed}`)
  const between = (least: number, most: number): number => Number(draw(BigInt(least), BigInt(most)))
  return { chains, providers, market, operator: new Operator(rig, { env, args }, secrets), relayer, between }
}
