import { type Address, type Client, getAddress, type LocalAccount } from 'viem'
import { InvalidInputError } from '../../errors/base.js'
import { checksummed } from '../../values/address.js'
import { type ChainOverrides, findChain } from '../../values/chains.js'
import { uint } from '../../values/integers.js'
import { MirrorMismatchError } from '../errors.js'
import { type Hub, requireHubVersion } from '../hub/record.js'
import { type RelayedMirror, requireVersion } from '../record.js'
import type { Context } from './context.js'
import type { Path } from './delivery.js'
import { Destination } from './destination/destination.js'
import { Sender } from './destination/sender.js'
import { Wallet } from './destination/wallet.js'
import { now } from './fault.js'
import { Dispatcher } from './hub/dispatcher.js'
import { HubLink } from './hub/link.js'
import type { Track } from './hub/track.js'
import { Link } from './link.js'
import { Origin } from './origin/origin.js'
import { Parts } from './parts.js'
import { Network } from './providers/network.js'
import type { Provider } from './providers/provider.js'

export type Work = {
  mirrors?: readonly RelayedMirror[] | undefined
  hubs?: readonly Hub[] | undefined
  dispatchOnly?: readonly Address[] | undefined
  chains?: ChainOverrides | undefined
}

/** The chains of a mirror or a hub. */
type Span = Pick<Hub, 'originChainId' | 'destinationChainId'>

type Plan<record extends Span> = { record: record; key: LocalAccount; confirmations: bigint }

/** Milliseconds to wait for a client to name its chain, by how many mirrors and hubs can be served without it. */
const PATIENCE = { all: 100, some: 250, none: 3000 }

/** Gives each origin a poller, each destination a reader, each key there a sender, and each mirror or hub a link. */
export class Engine {
  readonly context: Context
  readonly network: Network
  readonly origins: Parts<Origin>
  readonly destinations: Parts<Destination>
  readonly senders: Parts<Sender>
  readonly links: Parts<Link>
  readonly hubs: Parts<HubLink>
  readonly dispatchers: Parts<Dispatcher>
  #clients: readonly Client[] = []

  constructor(context: Context) {
    this.context = context
    this.network = new Network(context)
    this.origins = new Parts(context)
    this.destinations = new Parts(context)
    this.senders = new Parts(context)
    this.links = new Parts(context)
    this.hubs = new Parts(context)
    this.dispatchers = new Parts(context)
  }

  /** Serves these mirrors and hubs from now on. If it throws, nothing has changed. */
  async serve(clients: readonly Client[], work: Work): Promise<void> {
    const { mirrors = [], hubs = [], chains } = work
    const unrelayed = (work.dispatchOnly ?? []).map((address, i) => checksummed(`dispatchOnly[${i}]`, address))
    for (const hub of hubs) requireHubVersion(hub)
    for (const mirror of mirrors) {
      requireVersion(mirror)
      if (mirror.transport !== 'relay')
        throw new MirrorMismatchError('A relay cannot feed a mirror that Reactive carries.')
    }
    const depth = (id: number): bigint =>
      this.context.settings.confirmations ?? uint('confirmations', findChain(id, chains).confirmations)
    const plan = <record extends Span>(record: record, keyOf: () => LocalAccount): Plan<record> => {
      this.#checkOrigin(clients, record.originChainId)
      return { record, key: keyOf(), confirmations: depth(record.originChainId) }
    }
    try {
      await this.#meet(clients, [...mirrors, ...hubs])
      const forMirrors = mirrors.map((mirror) => plan(mirror, () => this.#relayerOf(clients, mirror)))
      const dispatched = hubs.filter(({ hyperlane }) => hyperlane && this.context.settings.dispatch)
      // A dispatcher need not be a lane too.
      const isLane = (hub: Hub): boolean =>
        !unrelayed.includes(getAddress(hub.address)) && !!this.#keyOn(clients, hub.destinationChainId)
      const relayed = hubs.filter((hub) => !dispatched.includes(hub) || isLane(hub))
      const keyed = (hub: Hub, id: number, whose: string): Plan<Hub> =>
        plan(hub, () => this.#keyOn(clients, id) ?? refuseKeyless(id, whose))
      const forHubs = relayed.map((hub) => keyed(hub, hub.destinationChainId, "a lane's key"))
      const forDispatch = dispatched.map((hub) => keyed(hub, hub.originChainId, 'a key that pays Hyperlane'))
      this.#clients = clients
      this.#arrange(forMirrors, forHubs, forDispatch)
    } finally {
      this.network.use(this.#clients)
    }
  }

  /** Waits for the clients to name their chains, but not for long once something can be served. */
  async #meet(clients: readonly Client[], spans: readonly Span[]): Promise<void> {
    const { pacer } = this.context
    const providers = clients.flatMap((client) => this.network.providersOf(client))
    const has = (id: number): boolean => providers.some(({ chainId }) => chainId === id)
    const isAwaited = ({ chainId, errors }: Provider): boolean => chainId === undefined && errors === 0
    const canStart = (span: Span): boolean => has(span.originChainId) && has(span.destinationChainId)
    for (const began = now(); providers.some(isAwaited) && !pacer.stopped; await pacer.wait(5)) {
      if (now() - began > PATIENCE[spans.every(canStart) ? 'all' : spans.some(canStart) ? 'some' : 'none']) return
    }
  }

  /** A client that has not named its chain yet may be on any. */
  #on(id: number, client: Client): Provider[] {
    return this.network.providersOf(client).filter(({ chainId = id }) => chainId === id)
  }

  #checkOrigin(clients: readonly Client[], originChainId: number): void {
    const { size } = new Set(clients.flatMap((client) => this.#on(originChainId, client)))
    if (size === 0) throw new MirrorMismatchError(`The relay has no client on chain ${originChainId}.`)
    const { quorum } = this.context.settings
    if (quorum > size) {
      throw new InvalidInputError(
        'quorum',
        quorum,
        `at most ${size}, the number of providers on chain ${originChainId}`,
      )
    }
  }

  #relayerOf(clients: readonly Client[], { destinationChainId, relayer }: RelayedMirror): LocalAccount {
    for (const client of clients) {
      const { account } = client
      const isKey = account?.type === 'local' && account.address.toLowerCase() === relayer.toLowerCase()
      if (isKey && this.#on(destinationChainId, client).length > 0) return account
    }
    throw new MirrorMismatchError(`The relay needs the key of ${relayer}, and a client on chain ${destinationChainId}.`)
  }

  /** A client that is known to be on the chain goes before one that has not answered yet. */
  #keyOn(clients: readonly Client[], id: number): LocalAccount | undefined {
    const keyed = clients.filter((client) => client.account?.type === 'local' && this.#on(id, client).length > 0)
    const isKnown = (client: Client): boolean => this.#on(id, client).some(({ chainId }) => chainId === id)
    const client = keyed.findLast(isKnown) ?? keyed.findLast(({ chain }) => (chain?.id ?? id) === id)
    return client?.account?.type === 'local' ? client.account : undefined
  }

  #arrange(mirrors: Plan<RelayedMirror>[], hubs: Plan<Hub>[], dispatched: Plan<Hub>[]): void {
    const served = new Set<string>()
    const isNew = (place: string): boolean => served.size < served.add(place).size
    for (const plan of mirrors) {
      const { record: mirror } = plan
      const place = `${mirror.destinationChainId} ${mirror.feedProxy.toLowerCase()}`
      if (!isNew(place)) continue
      const [path, { originChainId, feed, relayer, decimals, filter }] = [this.#pathOf(plan), mirror]
      const link = this.links.keep(
        JSON.stringify([place, originChainId, feed, relayer, decimals, filter]),
        (own) => new Link({ ...own, ...path, mirror }),
      )
      link.route.mirror = mirror
    }
    for (const plan of hubs) {
      const { record: hub, key } = plan
      const place = `${hub.destinationChainId} ${hub.address.toLowerCase()}`
      if (!isNew(place)) continue
      const path = this.#pathOf(plan)
      const name = `${place} ${hub.originChainId} ${getAddress(key.address)}`
      this.hubs.keep(name, (own) => new HubLink({ ...own, ...path, hub })).serve(hub)
    }
    for (const plan of dispatched) {
      const [{ record: hub, key }, { hyperlane }, terms] = [plan, plan.record, this.context.settings.dispatch]
      const place = `${hub.destinationChainId} ${hyperlane?.receiver.toLowerCase()}`
      if (!hyperlane || !terms || !isNew(place)) continue
      const path = this.#pathOf(plan, hub.originChainId)
      const name = JSON.stringify([place, hub.address, hub.originChainId, hyperlane, key.address])
      this.dispatchers.keep(name, (own) => new Dispatcher({ ...own, ...path, hub, hyperlane, terms })).serve(hub)
    }
    const { links, dispatchers, senders, destinations, origins } = this
    for (const parts of [links, this.hubs, dispatchers, senders, destinations, origins]) parts.sweep()
    for (const sender of this.senders.all) {
      const own = this.feedsOf(sender)
      const paidFor = dispatchers.all.flatMap(({ route, feeds }) => (route.sender === sender ? feeds : []))
      sender.feeds = own.length + paidFor.length
      sender.onReorg = () => {
        for (const one of own) one.doubt()
      }
    }
  }

  /** The mirrors and the hubs' feeds that one key pays for. */
  feedsOf(sender: Sender): (Link | Track)[] {
    const all = [...this.links.all, ...this.hubs.all.flatMap(({ tracks }) => tracks)]
    return all.filter(({ route }) => route.sender === sender)
  }

  /** @param on The chain on which the key sends. */
  #pathOf({ record, key, confirmations }: Plan<Span>, on = record.destinationChainId): Omit<Path, keyof Context> {
    const [from, to] = [record.originChainId, record.destinationChainId]
    const origin = this.origins.keep(`${from}`, (own) => new Origin(this.network.chain(from), confirmations, own))
    origin.witnesses.confirmations = confirmations
    const destination = this.destinations.keep(`${to}`, (own) => new Destination(this.network.chain(to), own))
    const sender = this.senders.keep(
      `${on} ${getAddress(key.address)}`,
      (own) => new Sender(new Wallet(key, this.network.chain(on), own), own),
    )
    sender.wallet.account = key
    return { origin, destination, sender }
  }
}

function refuseKeyless(chainId: number, key: string): never {
  throw new MirrorMismatchError(`The relay needs a client on chain ${chainId} with ${key} as a local account.`)
}
