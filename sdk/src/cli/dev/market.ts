// The devnet's feeds, and their made-up prices.
import { setTimeout as sleep } from 'node:timers/promises'
import { parseUnits } from 'viem'
import type { DevnetFeed } from '../../devnet/feed.js'
import type { Devnet } from '../../devnet/startDevnet.js'

/** `every` is the seconds between two rounds. */
type Pair = { description: string; level: number; every: number; mirrored: boolean }

const PAIRS: Pair[] = [
  { description: 'ETH / USD', level: 2300, every: 5, mirrored: true },
  { description: 'BTC / USD', level: 64_000, every: 7, mirrored: true },
  { description: 'LINK / USD', level: 14.5, every: 11, mirrored: true },
  { description: 'SOL / USD', level: 150, every: 5, mirrored: false },
  { description: 'AVAX / USD', level: 28, every: 9, mirrored: false },
]
const DECIMALS = 8
/** So that a chart has something to show from the start. */
const PAST_ROUNDS = 30

export type MovingFeed = Pair & {
  address: DevnetFeed['address']
  /** Publishes the rounds between the first and the present. */
  catchUp(): Promise<unknown>
  /** Publishes for ever, or until `signal` aborts. */
  run(signal: AbortSignal): Promise<never>
}

/** Each has its first round, dated a few minutes back. */
export function deployFeeds(net: Devnet): Promise<MovingFeed[]> {
  const now = Math.floor(Date.now() / 1000)
  return Promise.all(
    PAIRS.map(async (pair) => {
      const feed = await net.deployFeed({ description: pair.description, decimals: DECIMALS })
      const past = Array.from({ length: PAST_ROUNDS }, (_, round) => ({
        answer: madeUpPrice(pair, round),
        updatedAt: now - (PAST_ROUNDS - 1 - round) * pair.every,
      }))
      await feed.publishMany(past.slice(0, 1))
      return {
        ...pair,
        address: feed.address,
        catchUp: () => feed.publishMany(past.slice(1)),
        async run(signal) {
          for (let round = PAST_ROUNDS; ; round++) {
            await sleep(pair.every * 1000, undefined, { signal })
            await feed.publish({ answer: madeUpPrice(pair, round) })
          }
        },
      }
    }),
  )
}

/** Three swings whose periods share no multiple, within 2% of the level. */
function madeUpPrice({ level, every }: Pair, round: number): bigint {
  const swing = (period: number): number => Math.sin((round * Math.sqrt(every / 5)) / period + level * period)
  const price = level * (1 + 0.012 * swing(7.3) + 0.005 * swing(1.9) + 0.002 * swing(0.47))
  return parseUnits(price.toPrecision(6), DECIMALS)
}
