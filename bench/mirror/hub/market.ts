// The origin of a hub's run: one series of rounds, dealt over its feeds.
import type { Devnet, DevnetFeed } from '../../../sdk/src/entries/devnet.js'
import type { Round } from '../../../sdk/src/entries/index.js'
import type { Draw } from '../../inputs.js'

/** Without a time, it gets its block's. */
export type Price = { answer: bigint; updatedAt?: bigint }

/** `published` is all that the feed's proxy has shown, in order. */
export type Listed = { feed: DevnetFeed; published: Round[]; waiting: Price[] }

const FEEDS = 10
const PHASE = 1n << 64n

export function randomWalk(draw: Draw, count: number): Price[] {
  let answer = 2000_00000000n
  return Array.from({ length: count }, () => {
    answer += draw(-20_00000000n, 20_00000000n)
    return { answer }
  })
}

export class Market {
  readonly feeds: Listed[]
  /** False rounds that replaced aggregators have emitted. */
  decoys = 0
  readonly #count: number
  readonly #draw: Draw

  private constructor(feeds: Listed[], count: number, draw: Draw) {
    this.feeds = feeds
    this.#count = count
    this.#draw = draw
  }

  /** Each feed starts with one round. */
  static async open(net: Devnet, prices: Price[], draw: Draw): Promise<Market> {
    const feeds: Listed[] = []
    for (let i = 0; i < FEEDS; i++) {
      const feed = await net.deployFeed({ description: `Feed ${i}`, decimals: 8 })
      const waiting = prices.filter((_, place) => place % FEEDS === i)
      feeds.push({ feed, published: await feed.publishMany(waiting.splice(0, 1)), waiting })
    }
    return new Market(feeds, prices.length, draw)
  }

  /** The share of the rounds that has been published. */
  get progress(): number {
    return this.feeds.reduce((sum, { published }) => sum + published.length, 0) / this.#count
  }

  /** Publishes up to 4 rounds of each feed. A replaced aggregator goes on, with false ones. */
  async step(): Promise<void> {
    for (const { feed, published, waiting } of this.feeds) {
      published.push(...(await feed.publishMany(waiting.splice(0, Number(this.#draw(0n, 4n))))))
      if (newest(published).roundId < 2n * PHASE) continue
      await feed.publish({ answer: 1, roundId: PHASE + 50_000n + BigInt(this.decoys++) })
    }
  }

  /** Silently gives every third feed a new aggregator, whose current round is older than the last one shown. */
  async replaceAggregators(): Promise<void> {
    for (const { feed, published, waiting } of this.feeds.filter((_, i) => i % 3 === 0)) {
      const [next] = waiting.splice(0, 1)
      const first = { roundId: 2n * PHASE + 7n, updatedAt: newest(published).updatedAt - 1000n }
      if (next) published.push(await feed.publish({ ...next, ...first }))
    }
  }
}

export function newest(published: Round[]): Round {
  return published.at(-1) as Round
}
