import { type Address, type Client, createClient, custom, type EIP1193Parameters, type EIP1193RequestFn } from 'viem'
import { Scanner } from '../../../actions/logScanner.js'
import { ANSWER_UPDATED, phaseOf } from '../../../feeds/rounds.js'
import type { Context } from '../context.js'
import { RelayError } from '../errors.js'
import { Loop } from '../pacer.js'
import { wordsOf } from '../providers/answers.js'
import type { Chain } from '../providers/chain.js'
import { readLatest } from '../providers/reading.js'
import { aggregator, toAddress } from '../rounds.js'
import type { Feed } from './feed.js'

/** So few feeds are cheaper to read than their logs are. */
const FEW = 3
const RETRY_AFTER = 300_000

/** Spares the feeds that cannot be read in a batch a request each poll, by following their aggregators' logs. */
export class Shortcut {
  readonly #chain: Chain
  readonly #context: Context
  readonly #emitters = new Map<Feed, { phase: number; address: Address | undefined }>()
  #scanner: Scanner | undefined

  /** @param wake Is called once a feed has been marked as announced. */
  constructor(chain: Chain, feeds: () => Feed[], wake: () => void, context: Context) {
    this.#chain = chain
    this.#context = context
    const step = (): Promise<number> => this.#step(feeds(), wake).catch((error) => this.#giveUp(error))
    new Loop(context.pacer, step, context.log.error)
  }

  covers(feed: Feed): boolean {
    return this.#emitters.get(feed)?.address !== undefined
  }

  async #step(all: Feed[], wake: () => void): Promise<number> {
    const { pollInterval, maxLogRange } = this.#context.settings
    const feeds = all.filter(({ isAlone }) => isAlone)
    for (const feed of this.#emitters.keys())
      if (feeds.length <= FEW || !feeds.includes(feed)) this.#emitters.delete(feed)
    if (feeds.length <= FEW) {
      this.#scanner = undefined
      return pollInterval
    }
    this.#scanner ??= new Scanner(this.#client(), 0n, maxLogRange)
    await this.#scanner.advance()
    const fresh = await this.#follow(feeds)
    const addresses = new Set([...this.#emitters.values()].flatMap(({ address }) => address ?? []))
    const logs = await this.#scanner.page([{ address: [...addresses], topics: [ANSWER_UPDATED] }])
    const emitted = new Set<unknown>(logs.map(({ address }) => address.toLowerCase()))
    const announced = [...fresh, ...feeds.filter((feed) => emitted.has(this.#emitters.get(feed)?.address))]
    for (const feed of announced) feed.isAnnounced = true
    if (announced.length > 0) wake()
    return this.#scanner.behind ? 0 : pollInterval
  }

  /** Looks up the aggregator of each feed that is new, or in a new phase, and returns those feeds. */
  async #follow(feeds: Feed[]): Promise<Feed[]> {
    const phase = ({ confirmed }: Feed): number => phaseOf(confirmed?.round?.roundId ?? 0n)
    const fresh = feeds.filter((feed) => this.#emitters.get(feed)?.phase !== phase(feed))
    if (fresh.length === 0) return []
    const [phases, queries] = [fresh.map(phase), fresh.map(({ address }) => aggregator(address))]
    const { values } = await this.#chain.ask((provider) => readLatest(this.#chain, provider, queries))
    for (const [i, feed] of fresh.entries())
      this.#emitters.set(feed, { phase: phases[i] ?? 0, address: toAddress(values[i]) })
    return fresh
  }

  /** Its failures do not count against a provider, since nothing depends on logs. */
  #client(): Client {
    const request = (call: EIP1193Parameters): Promise<unknown> => {
      const [provider] = this.#chain.ranked()
      return provider ? (provider.client.request as EIP1193RequestFn)(call) : Promise.reject(new Error('no provider'))
    }
    return createClient({ transport: custom({ request }, { retryCount: 0 }) })
  }

  #giveUp(cause: unknown): number {
    this.#emitters.clear()
    this.#scanner = undefined
    const remedy = 'For 5 minutes, the feeds that take no batch are read one by one at each poll.'
    this.#context.log.error(
      new RelayError(`Chain ${this.#chain.id} gives no logs: ${wordsOf(cause)}. ${remedy}`, { cause }),
    )
    return RETRY_AFTER
  }
}
