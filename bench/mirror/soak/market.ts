// The origin's feeds, and what they publish in each block.
import { type Address, encodeFunctionData } from 'viem'
import type { DevnetClient } from '../../../sdk/src/devnet/clients.js'
import { localFeedAbi } from '../../../sdk/src/generated/testing.js'
import type { Draw } from '../../inputs.js'
import { aggregatorOf, type BareFeed, type Call, deployFeeds, publication, sendAll } from '../deployments.js'

/** Blocks between two changes of aggregator. */
const SWITCH_EVERY = 20

export class Market {
  feeds: BareFeed[] = []
  /** Every price so far. Each has a serial number in its last digits, so that it names its round. */
  readonly prices = new Set<bigint>()
  /** Every aggregator so far, by its address in lower case. */
  readonly aggregators = new Map<string, { feed: number; phase: number }>()
  /** While it is set, the first feed publishes only what `dictate` gives it. */
  holdsFirst = false
  readonly #origin: DevnetClient
  readonly #draw: Draw
  readonly #dictated: bigint[] = []
  #blocks = 0

  constructor(origin: DevnetClient, draw: Draw) {
    this.#origin = origin
    this.#draw = draw
  }

  async deploy(count: number): Promise<void> {
    this.feeds = await deployFeeds(this.#origin, count, () => this.#price(2000n))
    for (const [feed, { aggregator }] of this.feeds.entries()) this.#follow(feed, aggregator, 1)
  }

  /** Has the first feed publish about `dollars` in the next block. Returns the exact price. */
  dictate(dollars: bigint): bigint {
    const price = this.#price(dollars)
    this.#dictated.push(price)
    return price
  }

  /** Fills the next block. A feed may be drawn twice, and then no look at the latest round shows the first. */
  async publish(rounds: number): Promise<void> {
    const draw = (): number => Number(this.#draw(this.holdsFirst ? 1n : 0n, BigInt(this.feeds.length - 1)))
    const round = (feed: number, price = this.#price(this.#draw(1900n, 2100n))): Call =>
      publication(this.feeds[feed]?.aggregator ?? '0x', price)
    const calls = this.#dictated.splice(0).map((price) => round(0, price))
    for (let i = 0; i < rounds; i++) calls.push(round(draw()))
    if (rounds > 0 && ++this.#blocks % SWITCH_EVERY === SWITCH_EVERY / 2) {
      // The old aggregator's last round is never the feed's latest at the end of a block.
      const feed = draw()
      calls.push(round(feed), this.#switch(feed), round(feed))
    }
    await sendAll(this.#origin, calls)
  }

  #switch(feed: number): Call {
    const { address, aggregator } = this.feeds[feed] as BareFeed
    const phase = (this.aggregators.get(aggregator.toLowerCase())?.phase ?? 0) + 1
    this.#follow(feed, aggregatorOf(address, phase), phase)
    const data = encodeFunctionData({ abi: localFeedAbi, functionName: 'startPhase', args: [phase] })
    return { to: address, data, gas: 3_000_000n }
  }

  #follow(feed: number, aggregator: Address, phase: number): void {
    this.feeds[feed] = { ...(this.feeds[feed] as BareFeed), aggregator }
    this.aggregators.set(aggregator.toLowerCase(), { feed, phase })
  }

  #price(dollars: bigint): bigint {
    const price = dollars * 10n ** 8n + BigInt(this.prices.size + 1)
    this.prices.add(price)
    return price
  }
}
