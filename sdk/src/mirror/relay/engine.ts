import { type Client, getAddress, type LocalAccount } from 'viem'
import { InvalidInputError } from '../../errors/base.js'
import { type ChainOverrides, findChain } from '../../values/chains.js'
import { uint } from '../../values/integers.js'
import { MirrorMismatchError } from '../errors.js'
import { type RelayedMirror, requireVersion } from '../record.js'
import type { Context } from './context.js'
import { Destination } from './destination/destination.js'
import { Sender } from './destination/sender.js'
import { Wallet } from './destination/wallet.js'
import { now } from './fault.js'
import { Link } from './link.js'
import { Origin } from './origin/origin.js'
import { Pacer } from './pacer.js'
import { Network } from './providers/network.js'
import type { Provider } from './providers/provider.js'

export type Work = { mirrors: readonly RelayedMirror[]; chains?: ChainOverrides | undefined }

/** Milliseconds to wait for a client to name its chain, by how many mirrors can be served without it. */
const PATIENCE = { all: 100, some: 250, none: 3000 }

/** A relay's parts, by key. Each has a pacer of its own, so that it can be ended when no mirror needs it any more. */
class Parts<part> {
  readonly #context: Context
  readonly #parts = new Map<string, { part: part; pacer: Pacer }>()
  #kept = new Set<string>()

  constructor(context: Context) {
    this.#context = context
  }

  get all(): part[] {
    return [...this.#parts.values()].map(({ part }) => part)
  }

  keep(key: string, create: (context: Context) => part): part {
    this.#kept.add(key)
    const known = this.#parts.get(key)
    if (known) return known.part
    const pacer = new Pacer(this.#context.pacer)
    const part = create({ ...this.#context, pacer })
    this.#parts.set(key, { part, pacer })
    return part
  }

  /** Ends those that have not been kept since the last sweep. */
  sweep(): void {
    for (const [key, { pacer }] of this.#parts) {
      if (this.#kept.has(key)) continue
      pacer.end()
      this.#parts.delete(key)
    }
    this.#kept = new Set()
  }
}

/** Gives each origin a poller, each destination a reader, each key there a sender, and each mirror a link. */
export class Engine {
  readonly context: Context
  readonly network: Network
  readonly origins: Parts<Origin>
  readonly destinations: Parts<Destination>
  readonly senders: Parts<Sender>
  readonly links: Parts<Link>
  #clients: readonly Client[] = []

  constructor(context: Context) {
    this.context = context
    this.network = new Network(context)
    this.origins = new Parts(context)
    this.destinations = new Parts(context)
    this.senders = new Parts(context)
    this.links = new Parts(context)
  }

  /** Serves these mirrors from now on. If it throws, nothing has changed. */
  async serve(clients: readonly Client[], { mirrors, chains }: Work): Promise<void> {
    for (const mirror of mirrors) {
      requireVersion(mirror)
      if (mirror.transport !== 'relay')
        throw new MirrorMismatchError('A relay cannot feed a mirror that Reactive carries.')
    }
    const depth = (id: number): bigint =>
      this.context.settings.confirmations ?? uint('confirmations', findChain(id, chains).confirmations)
    try {
      await this.#meet(clients, mirrors)
      const planned = mirrors.map((mirror) => {
        const key = this.#check(clients, mirror)
        return { mirror, key, confirmations: depth(mirror.originChainId) }
      })
      this.#clients = clients
      this.#arrange(planned)
    } finally {
      this.network.use(this.#clients)
    }
  }

  /** Waits for the clients to name their chains, but not for long once some mirror can be served. */
  async #meet(clients: readonly Client[], mirrors: readonly RelayedMirror[]): Promise<void> {
    const { pacer } = this.context
    const providers = clients.flatMap((client) => this.network.providersOf(client))
    const has = (id: number): boolean => providers.some(({ chainId }) => chainId === id)
    const isAwaited = ({ chainId, errors }: Provider): boolean => chainId === undefined && errors === 0
    const canStart = (mirror: RelayedMirror): boolean => has(mirror.originChainId) && has(mirror.destinationChainId)
    for (const began = now(); providers.some(isAwaited) && !pacer.stopped; await pacer.wait(5)) {
      if (now() - began > PATIENCE[mirrors.every(canStart) ? 'all' : mirrors.some(canStart) ? 'some' : 'none']) return
    }
  }

  /** Returns the mirror's key. A client that has not named its chain yet may be on any. */
  #check(clients: readonly Client[], { originChainId, destinationChainId, relayer }: RelayedMirror): LocalAccount {
    const on = (id: number, client: Client): Provider[] =>
      this.network.providersOf(client).filter(({ chainId = id }) => chainId === id)
    const { size } = new Set(clients.flatMap((client) => on(originChainId, client)))
    if (size === 0) throw new MirrorMismatchError(`The relay has no client on chain ${originChainId}.`)
    const { quorum } = this.context.settings
    if (quorum > size) {
      throw new InvalidInputError(
        'quorum',
        quorum,
        `at most ${size}, the number of providers on chain ${originChainId}`,
      )
    }
    for (const client of clients) {
      const { account } = client
      const isKey = account?.type === 'local' && account.address.toLowerCase() === relayer.toLowerCase()
      if (isKey && on(destinationChainId, client).length > 0) return account
    }
    throw new MirrorMismatchError(`The relay needs the key of ${relayer}, and a client on chain ${destinationChainId}.`)
  }

  #arrange(planned: { mirror: RelayedMirror; key: LocalAccount; confirmations: bigint }[]): void {
    const served = new Set<string>()
    for (const { mirror, key, confirmations } of planned) {
      const [from, to] = [mirror.originChainId, mirror.destinationChainId]
      const place = `${to} ${mirror.feedProxy.toLowerCase()}`
      if (served.has(place)) continue
      served.add(place)

      const origin = this.origins.keep(`${from}`, (own) => new Origin(this.network.chain(from), confirmations, own))
      origin.witnesses.confirmations = confirmations
      const destination = this.destinations.keep(`${to}`, (own) => new Destination(this.network.chain(to), own))
      const sender = this.senders.keep(
        `${to} ${getAddress(key.address)}`,
        (own) => new Sender(new Wallet(key, destination.chain, own), own),
      )
      sender.wallet.account = key
      const { feed, relayer, decimals, filter } = mirror
      const link = this.links.keep(
        JSON.stringify([place, from, feed, relayer, decimals, filter]),
        (own) => new Link({ ...own, mirror, origin, destination, sender }),
      )
      link.route.mirror = mirror
    }
    for (const parts of [this.links, this.senders, this.destinations, this.origins]) parts.sweep()
    for (const sender of this.senders.all) {
      const own = this.links.all.filter(({ route }) => route.sender === sender)
      sender.feeds = own.length
      sender.onReorg = () => {
        for (const link of own) link.doubt()
      }
    }
  }
}
