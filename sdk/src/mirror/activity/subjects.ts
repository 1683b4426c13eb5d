import { type Address, type Client, getAddress, pad, toEventSelector } from 'viem'
import type { LogFilter } from '../../actions/logScanner.js'
import { isRefusal, read } from '../../actions/read.js'
import { NoContractError } from '../../errors/chain.js'
import { lookUpFeed } from '../../feeds/actions/lookUpFeed.js'
import { aggregatorProxyAbi } from '../../generated/contracts.js'
import { type AnyMirror, chainIdOf, partsOf, payersOf, SIDES } from '../record.js'
import { type Aggregators, billerEvents } from './events.js'

/** Whose logs count on one chain. */
export class Subjects {
  readonly aggregators: Aggregators = new Map()
  readonly billers: Address[]
  readonly #client: Client
  /** The mirrors that each contract is part of. A watched address may have none. */
  readonly #mirrors = new Map<Address, AnyMirror[]>()
  readonly #feeds = new Set<Address>()
  readonly #phases = new Map<Address, number>()
  /** Watched addresses, until they prove not to be feeds. */
  readonly #maybeFeeds: Set<Address>

  constructor(
    client: Client,
    chain: { id: number; callbackProxy: Address | undefined },
    mirrors: readonly AnyMirror[],
    addresses: Address[],
  ) {
    this.#client = client
    this.#maybeFeeds = new Set(addresses)
    const billers = [chain.callbackProxy]
    for (const address of addresses) this.#mirrors.set(address, [])
    for (const mirror of mirrors) {
      for (const { part, address } of partsOf(mirror).filter(({ chainId }) => chainId === chain.id)) {
        this.#mirrors.set(address, [...(this.#mirrors.get(address) ?? []), mirror])
        if (part === 'feed') this.#feeds.add(address)
      }
      for (const side of SIDES) if (chainIdOf(mirror, side) === chain.id) billers.push(payersOf(mirror)[side]?.biller)
    }
    this.billers = [...new Set(billers.flatMap((biller) => (biller ? getAddress(biller) : [])))]
  }

  /** Undefined for an address that is not watched. */
  mirrorsOf(address: Address): AnyMirror[] | undefined {
    return this.#mirrors.get(address)
  }

  /** Asks each feed for its phase, since it changes its aggregator in silence. */
  async filters(): Promise<LogFilter[]> {
    await Promise.all([...new Set([...this.#feeds, ...this.#maybeFeeds])].map((feed) => this.#follow(feed)))
    const subjects = [...this.#mirrors.keys()]
    const named = subjects.map((address) => pad(address.toLowerCase() as Address))
    const [request, ...bills] = billerEvents.map(toEventSelector)
    const billers = subjects.length > 0 ? this.billers : []
    return [
      { address: [...new Set([...subjects, ...this.aggregators.keys()])] },
      { address: billers, topics: [bills, named] },
      { address: billers, topics: [request ?? null, null, named] },
    ]
  }

  async #follow(feed: Address): Promise<void> {
    try {
      const last = this.#phases.get(feed)
      const phase = { address: feed, abi: aggregatorProxyAbi, functionName: 'phaseId' } as const
      if (last !== undefined && last === (await read(this.#client, phase))) return
      const { aggregator, phaseId } = await lookUpFeed(this.#client, feed)
      const others = this.aggregators.get(aggregator)?.filter((known) => known.feed !== feed) ?? []
      this.aggregators.set(aggregator, [...others, { feed, phaseId }])
      this.#phases.set(feed, phaseId)
    } catch (error) {
      if (!isRefusal(error) && !(error instanceof NoContractError)) throw error
      this.#maybeFeeds.delete(feed)
    }
  }
}
