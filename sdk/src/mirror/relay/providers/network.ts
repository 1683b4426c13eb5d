import { type Client, type EIP1193RequestFn, type FallbackTransport, getAddress } from 'viem'
import { getChainId } from 'viem/actions'
import type { Context } from '../context.js'
import { now } from '../fault.js'
import { Loop, Pacer } from '../pacer.js'
import { Chain } from './chain.js'
import { Provider } from './provider.js'

/** Milliseconds between two looks at the head of a provider that nothing else asks. */
const [PROBE_SOUND, PROBE_BEHIND, PROBE_SICK] = [5000, 1500, 500]

const VIEM_NAMES = /^((HTTP|WebSocket|IPC) JSON-RPC|Custom Provider)$/

type Endpoint = { id: unknown; name: string | undefined; request: EIP1193RequestFn }

/** A client's URLs. Those of a `fallback` transport are taken one by one. */
function endpointsOf(client: Client): Endpoint[] {
  const { transport } = client
  if (transport.type !== 'fallback')
    return [{ id: transport.url ?? client, name: transport.name, request: client.request }]
  const { transports } = transport as unknown as NonNullable<ReturnType<FallbackTransport>['value']>
  return transports.map((one) => ({ id: one.value?.url ?? one, name: one.config.name, request: one.request }))
}

/** Turns clients into providers, finds each one's chain when it first answers, and keeps an eye on its head. */
export class Network {
  readonly #context: Context
  /** By URL, so that two clients of one URL have one vote in a quorum. */
  readonly #known = new Map<unknown, { provider: Provider; pacer: Pacer }>()
  readonly #chains = new Map<number, Chain>()
  #created = 0
  #inUse: Provider[] = []

  constructor(context: Context) {
    this.#context = context
  }

  get providers(): Provider[] {
    return this.#inUse
  }

  chain(id: number): Chain {
    const chain = this.#chains.get(id) ?? new Chain(id, () => this.#inUse, this.#context)
    this.#chains.set(id, chain)
    return chain
  }

  /** The providers of one client. They begin to look for their chain, but serve none before `use`. */
  providersOf(client: Client): Provider[] {
    return endpointsOf(client).map((endpoint) => this.#known.get(endpoint.id)?.provider ?? this.#add(endpoint))
  }

  /** Has these clients serve, and drops every other. */
  use(clients: readonly Client[]): void {
    const served = clients.map((client) => ({ account: client.account, providers: this.providersOf(client) }))
    this.#inUse = [...new Set(served.flatMap(({ providers }) => providers))]
    for (const provider of this.#inUse) {
      const own = served.filter(({ providers }) => providers.includes(provider))
      provider.accounts = new Set(own.flatMap(({ account }) => (account ? getAddress(account.address) : [])))
    }
    for (const [id, { provider, pacer }] of this.#known) {
      if (this.#inUse.includes(provider)) continue
      pacer.end()
      this.#known.delete(id)
    }
  }

  #add({ id, name, request }: Endpoint): Provider {
    const pacer = new Pacer(this.#context.pacer)
    const number = ++this.#created
    const isOwn = name && !VIEM_NAMES.test(name) && ![...this.#known.values()].some((one) => one.provider.name === name)
    const provider = new Provider(isOwn ? name : `provider ${number}`, request, this.#context)
    this.#known.set(id, { provider, pacer })
    new Loop(pacer, () => this.#probe(provider, pacer), this.#context.log.error)
    return provider
  }

  async #probe(provider: Provider, pacer: Pacer): Promise<number> {
    const { chainId, heads } = provider
    const chain = chainId === undefined ? undefined : this.#chains.get(chainId)
    const every = provider.isSick ? 0 : provider.isBehind ? PROBE_BEHIND : PROBE_SOUND
    if (provider.isResting || (chainId !== undefined && !chain)) return PROBE_SICK
    if (chain && now() - heads.seenAt < every) {
      await chain.learnPace(provider)
      return PROBE_SICK
    }

    // After an outage a URL may lead to another chain.
    const identify = !chain || provider.fault.lasted()
    const probing = provider.run(async () => {
      if (identify) provider.chainId = await getChainId(provider.client)
      else await chain.header(provider)
    })
    // It does not wait for one that hangs, since a new request may get through.
    await pacer.wait(provider.patience, (end) => void probing.then(end, end))
    return PROBE_SICK
  }
}
