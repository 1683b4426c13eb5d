// Kills a busy relay ten times. The destination mines on a timer, so that transactions are pending at a kill.
import type { Address } from 'viem'
import type { DevnetFeed } from '../../sdk/src/entries/devnet.js'
import type { Round } from '../../sdk/src/entries/index.js'
import { findRound } from '../../sdk/src/feeds/actions/rounds.js'
import { draws } from '../inputs.js'
import type { Feed } from './deployments.js'
import { judge, type Verdict } from './judge.js'
import { mineEvery, type Rig, until, within, withRig } from './relayRig.js'

export type KillRun = Verdict & {
  rounds: number
  kills: number
  /** Kills that left transactions of the relay unmined. */
  killsInFlight: number
  transactions: number
}

const [FEEDS, KILLS, BLOCK_TIME] = [5, 10, 300]

export function killRun(seed: number): Promise<KillRun> {
  return withRig((rig) => run(rig, seed))
}

async function run(rig: Rig, seed: number): Promise<KillRun> {
  const { net, relayer, start } = rig
  const feeds: { feed: DevnetFeed; feedProxy: Address; published: Round[] }[] = []
  const origins: (DevnetFeed & Feed)[] = []
  for (let i = 0; i < FEEDS; i++) {
    const description = `Feed ${i}`
    origins.push({ ...(await net.deployFeed({ description, decimals: 8 })), description })
  }
  const mirrors = await rig.mirror(origins)
  for (const [i, feed] of origins.entries()) {
    feeds.push({ feed, feedProxy: mirrors[i]?.feedProxy ?? '0x', published: [await feed.publish({ answer: i })] })
  }
  await mineEvery(rig, net.destination, BLOCK_TIME)

  const draw = draws(`kills ${seed}`)
  const nonce = (blockTag: 'latest' | 'pending'): Promise<number> =>
    net.destination.getTransactionCount({ address: relayer, blockTag })
  const publish = async (most: bigint): Promise<void> => {
    for (const { feed, published } of feeds) {
      const rounds = Array.from({ length: Number(draw(1n, most)) }, () => ({ answer: draw(1n, 10n ** 12n) }))
      published.push(...(await feed.publishMany(rounds)))
    }
  }
  const level = async (): Promise<boolean> => {
    const latest = await Promise.all(feeds.map(({ feedProxy }) => findRound(net.destination, { address: feedProxy })))
    return feeds.every(({ published }, i) => latest[i]?.roundId === published.at(-1)?.roundId)
  }

  let killsInFlight = 0
  for (let kills = 0; kills < KILLS; kills++) {
    const before = await nonce('pending')
    const relay = start()
    // A mirror's history begins at its first round.
    if (kills === 0) await until('the first prices', level)
    await publish(3n)
    // The latest prices take only a few transactions, so every other kill comes among the first.
    const target = before + Number(kills % 2 === 1 ? draw(1n, 4n) : draw(1n, 60n))
    await until('work', async () => (await nonce('pending')) >= target || level())
    await relay.kill()
    if ((await nonce('pending')) > (await nonce('latest'))) killsInFlight++

    await publish(8n)
    const switched = kills % 3 === 1 ? feeds[kills % FEEDS] : undefined
    switched?.published.push(await switched.feed.publish({ answer: 1, roundId: (BigInt(kills + 1) << 64n) + 4n }))
  }
  const relay = start()
  await until('the last prices', level)
  const judgeAll = (): Promise<Verdict[]> =>
    Promise.all(feeds.map(({ feedProxy, published }) => judge(net.destination, feedProxy, published)))
  // The history is filled after the newest price.
  await within(
    90_000,
    async () => (await judgeAll()).every(({ stored }, i) => stored === feeds[i]?.published.length),
    500,
  )
  await relay.kill()

  const verdicts = await judgeAll()
  const total = (key: 'shown' | 'wrong' | 'backward' | 'stored'): number =>
    verdicts.reduce((sum, one) => sum + one[key], 0)
  return {
    ...{ shown: total('shown'), wrong: total('wrong'), backward: total('backward'), stored: total('stored') },
    endsEqual: verdicts.every(({ endsEqual }) => endsEqual),
    rounds: feeds.flatMap(({ published }) => published).length,
    kills: KILLS,
    killsInFlight,
    transactions: await nonce('latest'),
  }
}
