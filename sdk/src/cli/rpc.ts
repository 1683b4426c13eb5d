// Clients for the URLs in the environment. There is no public fallback: nothing is asked of a node that was not named.
import { type Account, createClient, type Transport } from 'viem'
import type { Signer } from '../actions/types.js'
import type { MirrorClients } from '../mirror/clients.js'
import { type Chains, chainIdOf, SIDES, type Side } from '../mirror/record.js'
import { connect } from './transport.js'
import { chosenVariable, RpcError, rpcUrlsIn, variableFor, wrongChain } from './urls.js'

const FAILURE_KEPT = 1000

export function clientOf(transport: Transport, account: Account | undefined): Signer {
  // Off-chain lookups would let a feed's contract name a host for us to call.
  return createClient({ account, transport, ccipRead: false, cacheTime: 0, pollingInterval: 250 }) as Signer
}

export class Connections {
  readonly #account: Account | undefined
  readonly #byVariable = new Map<string, Promise<{ client: Signer; chainId: number }>>()

  /** Without an account the clients only read, and the actions refuse them for anything else. */
  constructor(account?: Account) {
    this.#account = account
  }

  /** The client for one side, known to be on `wanted` if that is given. */
  async open(side: Side, wanted?: number): Promise<{ client: Signer; chainId: number }> {
    const name = chosenVariable(side, wanted)
    const { client, chainId } = await this.#named(name)
    if (wanted && chainId !== wanted) throw wrongChain(name, chainId, side, wanted)
    return { client, chainId }
  }

  /** The clients for those of `sides` that a mirror or a hub has. An action that needs another says so itself. */
  async of(record: Chains, sides: readonly Side[]): Promise<MirrorClients> {
    const clients: Partial<MirrorClients> = {}
    for (const side of sides) {
      const chainId = chainIdOf(record, side)
      if (chainId) clients[side] = (await this.open(side, chainId)).client
    }
    return clients as MirrorClients
  }

  /** A client for every variable that is set, those that name their chain first. */
  async all(): Promise<Signer[]> {
    const numbered = Object.keys(process.env).filter((name) => /^RPC_URL_\d+$/.test(name))
    const names = [...numbered, ...SIDES.map(variableFor)].filter((name) => process.env[name])
    if (names.length === 0) throw new RpcError(`Set ${SIDES.map(variableFor).join(', ')}, or RPC_URL_<chain id>.`)
    return Promise.all(
      names.map(async (name) => {
        const { client, chainId } = await this.#named(name)
        if (numbered.includes(name) && name !== `RPC_URL_${chainId}`)
          throw new RpcError(`${name} is on chain ${chainId}.`)
        return client
      }),
    )
  }

  /** For a command that works on one chain. */
  async only(chain = "the account's chain"): Promise<{ client: Signer; chainId: number }> {
    if (!process.env.RPC_URL) throw new RpcError(`Set RPC_URL to an RPC URL of ${chain}.`)
    return this.#named('RPC_URL')
  }

  /** For a command that works on any chain: the first variable that is on `wanted`, or else RPC_URL. */
  async on(wanted: number | undefined): Promise<{ client: Signer; chainId: number }> {
    if (wanted === undefined) return this.only("the contract's chain, or add --chain")
    const own = `RPC_URL_${wanted}`
    const names = process.env[own] ? [own] : ['RPC_URL', ...SIDES.map(variableFor)].filter((name) => process.env[name])
    const faults: string[] = []
    for (const name of names) {
      const found = await this.#named(name).catch((error: Error) => error)
      if (!(found instanceof Error) && found.chainId === wanted) return found
      faults.push(found instanceof Error ? found.message : `${name} is on chain ${found.chainId}.`)
    }
    throw new RpcError([...faults, `Set ${own} to an RPC URL of chain ${wanted}.`].join(' '))
  }

  #named(name: string): Promise<{ client: Signer; chainId: number }> {
    const known = this.#byVariable.get(name)
    if (known) return known
    const connecting = this.#connect(name)
    this.#byVariable.set(name, connecting)
    // A failure is kept for a moment, so that many mirrors do not each wait for one dead node. A watcher then tries again.
    connecting.catch(() => setTimeout(() => this.#byVariable.delete(name), FAILURE_KEPT).unref())
    return connecting
  }

  async #connect(name: string): Promise<{ client: Signer; chainId: number }> {
    const { transport, chainId } = await connect(rpcUrlsIn(name))
    return { client: clientOf(transport, this.#account), chainId }
  }
}
