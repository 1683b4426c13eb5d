// What the API's routes do, given bodies of the right shape.
import { type Address, type Hash, isAddressEqual } from 'viem'
import { createQueue } from '../actions/queue.js'
import { InvalidInputError } from '../errors/base.js'
import { briefly } from '../errors/briefly.js'
import { NoContractError } from '../errors/chain.js'
import { isRevert } from '../errors/revert.js'
import { type FeedInfo, lookUpFeed } from '../feeds/actions/lookUpFeed.js'
import { requireEvents } from '../feeds/actions/requireEvents.js'
import { UnmirrorableFeedError } from '../feeds/errors.js'
import { findFeed } from '../feeds/knownFeeds.js'
import { clientFor, type MirrorClients } from '../mirror/clients.js'
import { requireFunds } from '../mirror/costs.js'
import { fundMirror } from '../mirror/operate.js'
import { type AnyMirror, chainIdOf, SIDES } from '../mirror/record.js'
import { createStoredMirror } from '../mirror/records/createStoredMirror.js'
import type { Deployments } from '../mirror/records/schema.js'
import { type DeploymentsStore, mirrorsIn } from '../mirror/records/store.js'
import { reactiveChainIds } from '../values/chains.js'
import type { Allowance } from './allowance.js'
import type { Chains, Connected } from './chains.js'
import { badField, Refusal } from './errors.js'

/** A mirror, as the HTTP API gives it. */
export type Bridge = {
  /** Its name in the deployments file. */
  name: string
  originChainId: number
  originFeed: Address
  destinationChainId: number
  /** The `FeedProxy`, which consumers read. */
  destinationFeed: Address
  /** The `FeedMirror`, or null for a relayed mirror. */
  reactiveAddress: Address | null
  feedDecimals: number
  feedDescription: string
}

type Wanted = { originChainId: number; originFeed: string; destinationChainId?: number | undefined }
type Funding = { field: string; address: Address; amount: bigint; chainId: number | undefined }
type Setting = { chains: Chains; store: DeploymentsStore; allowance: Allowance; destinationChainId: number | undefined }

export class Bridges {
  readonly #setting: Setting
  /** One creation at a time, so that two requests for one feed make one mirror. */
  readonly #inTurn = createQueue()

  constructor(setting: Setting) {
    this.#setting = setting
  }

  async list(): Promise<Bridge[]> {
    return Object.entries((await this.#setting.store.read()).mirrors).map(([name, mirror]) => toBridge(name, mirror))
  }

  /** Asked again for the same feed and destination, it finishes that mirror, or answers with it. */
  create(wanted: Wanted): Promise<Bridge> {
    const { store, allowance, destinationChainId } = this.#setting
    const origin = this.#served('originChainId', wanted.originChainId)
    const destination = this.#served('destinationChainId', wanted.destinationChainId ?? destinationChainId)
    if (origin.network !== destination.network) {
      throw badField('originChainId', `A ${origin.network} cannot be mirrored to a ${destination.network}.`)
    }
    if (destination.id === reactiveChainIds[destination.network]) {
      throw badField('destinationChainId', 'Reactive Network delivers no callback to itself. Use a relay.')
    }
    const sides = { origin, destination, reactive: this.#served('originChainId', reactiveChainIds[origin.network]) }

    return this.#inTurn(async () => {
      const deployments = await store.read()
      const feed = await checkedFeed(origin, wanted.originFeed, deployments)
      const earlier = mirrorsIn(deployments).find(
        ({ mirror }) =>
          mirror.transport === 'reactive' &&
          mirror.feed === feed.address &&
          mirror.originChainId === origin.id &&
          mirror.destinationChainId === destination.id,
      )
      if (earlier?.finished) return toBridge(earlier.name, earlier.mirror)

      const clients = { origin: origin.client, reactive: sides.reactive.client, destination: destination.client }
      const { name, mirror } = await createStoredMirror(clients, {
        store,
        name: earlier?.name,
        another: !earlier,
        feed: feed.address,
        confirm(plan) {
          const { costs } = plan as Extract<typeof plan, { routes: unknown }>
          requireFunds(costs)
          allowance.spend(SIDES.map((side) => [sides[side], costs[side].fees + costs[side].funding]))
          return true
        },
      })
      return toBridge(name, mirror as AnyMirror)
    })
  }

  async fund(side: 'reactive' | 'destination', { field, address, amount, chainId }: Funding): Promise<Hash> {
    const { store, chains, allowance } = this.#setting
    const found = Object.values((await store.read()).mirrors).flatMap((mirror) => {
      const own = side === 'destination' ? mirror.feedProxy : mirror.transport === 'reactive' && mirror.feedMirror
      const chain = chains.get(chainIdOf(mirror, side) ?? 0)
      return own && isAddressEqual(own, address) && chain && (chainId ?? chain.id) === chain.id ? { mirror, chain } : []
    })
    const [first] = found
    if (!first) throw badField(field, "No mirror in this server's file, on its chains, has this address.")
    const { mirror, chain } = first
    // One account's deployments have equal addresses on chains where its nonces were equal.
    if (found.some((other) => other.chain !== chain)) {
      throw badField(
        'chainId',
        `Mirrors on chains ${found.map((other) => other.chain.id).join(', ')} have this address. Name one.`,
      )
    }
    requireKey(chain)
    allowance.requireUnderCap(chain, amount)
    const clients: Partial<MirrorClients> = { [side]: chain.client }
    // A node that is down should not use up the allowance.
    await clientFor(clients, mirror, side)
    allowance.spend([[chain, amount]])
    return (await fundMirror(clients, mirror, { [side]: amount }))[side] as Hash
  }

  #served(field: string, id: number | undefined): Connected {
    const { chains } = this.#setting
    const chain = chains.get(id ?? 0)
    const known = `This server has RPC URLs for chains ${[...chains.keys()].join(', ')}`
    if (!chain) throw badField(field, id === undefined ? `${known}. Name one.` : `${known}, and none for ${id}.`)
    if (!chain.callbackProxy) throw badField(field, `Reactive Network does not serve ${chain.name}. Use a relay.`)
    requireKey(chain)
    return chain
  }
}

function requireKey({ client }: Connected): void {
  if (!client.account) throw new Refusal('NoKey', 'This server has no key. Start it with --account or PRIVATE_KEY.')
}

/** Whatever is wrong with the feed is the request's fault. A node's failure is not. */
async function checkedFeed({ id, client }: Connected, given: string, { feeds }: Deployments): Promise<FeedInfo> {
  try {
    const feed = await lookUpFeed(client, findFeed(id, given, feeds).address)
    await requireEvents(client, feed)
    return feed
  } catch (error) {
    const kinds = [InvalidInputError, NoContractError, UnmirrorableFeedError]
    const isBad = isRevert(error, 'FeedNotAProxy') || kinds.some((kind) => error instanceof kind)
    throw isBad ? badField('originFeed', briefly(error)) : error
  }
}

function toBridge(name: string, mirror: AnyMirror): Bridge {
  return {
    name,
    originChainId: mirror.originChainId,
    originFeed: mirror.feed,
    destinationChainId: mirror.destinationChainId,
    destinationFeed: mirror.feedProxy,
    reactiveAddress: mirror.transport === 'reactive' ? mirror.feedMirror : null,
    feedDecimals: mirror.decimals,
    feedDescription: mirror.description,
  }
}
