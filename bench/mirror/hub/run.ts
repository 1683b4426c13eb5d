// Ten feeds through a hub of 2 lanes out of 3, while one lane after another fails.
import type { Address } from 'viem'
import { drain } from '../../../sdk/src/cli/demo/stranger.js'
import type { Devnet } from '../../../sdk/src/entries/devnet.js'
import * as sdk from '../../../sdk/src/entries/index.js'
import { findRound } from '../../../sdk/src/feeds/actions/rounds.js'
import type { ReactiveLane } from '../../../sdk/src/mirror/hub/record.js'
import { draws } from '../../inputs.js'
import { judge, type Verdict } from '../judge.js'
import { FUNDS, type Rig, until, withRig } from '../relayRig.js'
import { FLOAT, type Hyperlane, newKey, startRelay } from './lanes.js'
import { Market, type Price, randomWalk } from './market.js'
import { forge } from './thief.js'

export type HubRunOptions = {
  /** Recorded rounds, oldest first, or how many to generate. */
  prices?: Price[] | number | undefined
  /** Makes Hyperlane the third lane, in place of a second relay. */
  hyperlane?: ((net: Devnet) => Promise<Hyperlane>) | undefined
}

type Spell = 'calm' | 'drained' | 'killed' | 'stolen' | 'suspended' | 'replaced'

export type HubRun = Record<'rounds' | 'shown' | 'wrong' | 'backward' | 'stored' | 'forged' | 'decoys', number> & {
  endsEqual: boolean
  /** For each state of the lanes: its steps, and the most rounds by which any feed was behind after one. */
  spells: Partial<Record<Spell, { steps: number; mostBehind: number }>>
  /** The most rounds by which the failing lane itself was behind, which shows that it did fail. */
  laneBehind: { drained: number; killed: number }
  /** Whether the stolen key is no lane at the end, and its successor has brought every feed's last round. */
  isRotated: boolean
}

/** Seconds on the chains' clocks from one step to the next. */
const STEP = 60
const DELAY = 3600

export function isSound({ wrong, backward, endsEqual, isRotated, spells }: HubRun): boolean {
  return wrong + backward === 0 && endsEqual && isRotated && Object.values(spells).every((one) => one.mostBehind <= 2)
}

export function hubRun(seed: number, options: HubRunOptions = {}): Promise<HubRun> {
  return withRig((rig) => run(rig, seed, options))
}

async function run(rig: Rig, seed: number, { prices = 1000, hyperlane }: HubRunOptions): Promise<HubRun> {
  const [{ net }, draw, errors] = [rig, draws(`hub ${seed}`), [] as string[]]
  const market = await Market.open(net, typeof prices === 'number' ? randomWalk(draw, prices) : prices, draw)
  const [first, second, successor] = [await newKey(net), await newKey(net), await newKey(net)]
  const carrier = await hyperlane?.(net)
  const hub = await sdk.deployHub(net, {
    feeds: market.feeds.map(({ feed }) => feed.address),
    relays: carrier ? [first.address] : [first.address, second.address],
    ...{ reactive: true, hyperlane: carrier?.terms, quorum: 2, history: 32, delay: DELAY },
    watchdog: { interval: '10m', tick: 10 },
    funding: { origin: FUNDS, reactive: FUNDS, destination: FLOAT },
  })
  const { reactiveReceiver } = hub as ReactiveLane
  const third = hub.hyperlane?.receiver ?? second.address
  await rig.record(hub)
  let relay = startRelay(rig, first, errors)
  startRelay(rig, second, errors, ...(carrier ? ['--dispatch'] : []))

  const spells: HubRun['spells'] = {}
  const samples: sdk.Round[][] = hub.feeds.map(() => [])
  let forged = 0

  /** Publishes rounds until `end` of them are out. After each step it waits for the Reactive node and for `lanes`. */
  async function play(spell: Spell, end: number, lanes: Address[]): Promise<void> {
    const tally = spells[spell] ?? { steps: 0, mostBehind: 0 }
    spells[spell] = tally
    // One lane fails at a time, so Reactive loses deliveries only while both others work.
    const drop = lanes.length > 1 ? 0.1 : 0
    net.setFaults({ seed: seed + tally.steps, drop, repeat: 0.1, delay: 0.1, reorder: 0.1, maxDelay: 50 })
    do {
      if (spell !== 'drained') await topUp(net, hub, reactiveReceiver)
      await net.increaseTime(STEP)
      await net.reactive.mine({ blocks: 10 })
      await market.step()
      if (spell === 'stolen' || spell === 'suspended') forged += await forge(first.client, hub, market)
      await net.settle()
      for (const lane of lanes) {
        await until(`lane ${lane} while ${spell}`, async () => {
          await carrier?.carry()
          return (await behind(lane)) === 0
        }).catch((cause) => Promise.reject(new Error(`The relays said: ${errors.slice(-5).join(' ')}`, { cause })))
      }
      tally.steps++
      for (const [i, { feedProxy: address }] of hub.feeds.entries()) {
        const round = await findRound(net.destination, { address })
        if (round) samples[i]?.push(round)
        tally.mostBehind = Math.max(tally.mostBehind, roundsAfter(market, i, round?.roundId))
      }
    } while (market.progress < end)
  }

  /** The most rounds of any feed that a lane has yet to bring. That does not depend on whether they show. */
  async function behind(lane: Address): Promise<number> {
    const args = [lane, hub.feeds.map(({ feedProxy }) => feedProxy)] as const
    const call = { address: hub.address, abi: sdk.feedHubAbi, functionName: 'newestFrom', args } as const
    return Math.max(...(await sdk.read(net.destination, call)).map(({ roundId }, i) => roundsAfter(market, i, roundId)))
  }

  await play('calm', 0.05, [first.address, third])
  await drain(net, reactiveReceiver)
  await play('drained', 0.2, [first.address, third])
  const drained = await behind(reactiveReceiver)
  await play('calm', 0.25, [first.address, third])

  await relay.kill()
  await play('killed', 0.4, [third])
  const killed = await behind(first.address)
  relay = startRelay(rig, first, errors)
  await play('calm', 0.45, [first.address, third])

  await play('stolen', 0.58, [third])
  await sdk.suspendLane(net, hub, { lane: first.address })
  await sdk.scheduleLanes(net, hub, { add: [successor.address], remove: [first.address] })
  await relay.kill()
  startRelay(rig, successor, errors)
  await play('suspended', 0.68, [third])
  await net.increaseTime(DELAY)
  await sdk.applyLanes(net, hub)
  await play('calm', 0.72, [successor.address, third])

  await market.replaceAggregators()
  await play('replaced', 1, [successor.address, third])

  const verdicts: Verdict[] = []
  for (const [i, { feedProxy }] of hub.feeds.entries()) {
    verdicts.push(await judge(net.destination, feedProxy, market.feeds[i]?.published ?? [], samples[i]))
  }
  const { lanes } = await sdk.read(net.destination, {
    address: hub.address,
    abi: sdk.feedHubAbi,
    functionName: 'lanes',
  })
  const [shown = 0, wrong = 0, backward = 0, stored = 0] = (['shown', 'wrong', 'backward', 'stored'] as const).map(
    (figure) => verdicts.reduce((sum, verdict) => sum + verdict[figure], 0),
  )
  return {
    rounds: market.feeds.reduce((sum, { published }) => sum + published.length, 0),
    ...{ shown, wrong, backward, stored, forged, decoys: market.decoys, spells, laneBehind: { drained, killed } },
    endsEqual: verdicts.every(({ endsEqual }) => endsEqual),
    isRotated: !lanes.includes(first.address) && (await behind(successor.address)) === 0,
  }
}

function roundsAfter({ feeds }: Market, feed: number, roundId: bigint | undefined): number {
  const published = feeds[feed]?.published ?? []
  return published.length - 1 - published.findLastIndex((round) => round.roundId === roundId)
}

/** As `status --watch` would. */
async function topUp(net: Devnet, hub: sdk.Hub, receiver: Address): Promise<void> {
  const balance = await net.destination.getBalance({ address: receiver })
  if (balance < FLOAT / 2n) await sdk.fundHub(net, hub, { destination: FLOAT - balance })
}
