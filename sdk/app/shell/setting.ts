// What the server has told the page, and the clients that follow from it.
import { createContext, useContext } from 'react'
import type { ChainOverrides, MirrorClients, MirrorDraft } from 'tidegate'
import { type Chain, type Client, createClient, defineChain, http } from 'viem'
import { type Config, createConfig, injected } from 'wagmi'
import { sidesOf } from '../mirrors/sides.js'
import type { DashboardConfig } from './config.js'

export type Setting = DashboardConfig & {
  wagmi: Config
  /** The server's chains, as the SDK takes them. */
  overrides: ChainOverrides
  /** Milliseconds between two full checks of a mirror, each of which is some thirty calls. */
  checkEvery: number
  reader(chainId: number): Client
}

/** Milliseconds. Longer than the server waits for a node, so that its answer says which one is down. */
const TIMEOUT = 15_000

export const NO_SERVER = 'The Tidegate server does not answer.'

export const SettingContext = createContext<Setting | undefined>(undefined)

export function useSetting(): Setting {
  return useContext(SettingContext) as Setting
}

export async function fetchJson<body>(path: string): Promise<body> {
  const response = await fetch(path).catch(() => Promise.reject(new Error(NO_SERVER)))
  const body = await response.json().catch(() => undefined)
  if (!response.ok || !body) throw new Error(body?.error?.message ?? `The server answered with ${response.status}.`)
  return body
}

export async function loadSetting(): Promise<Setting> {
  const config = await fetchJson<DashboardConfig>('/api/dashboard/config')
  const chains = config.chains.map(({ id, name, symbol }) =>
    defineChain({
      id,
      name,
      nativeCurrency: { name: symbol, symbol, decimals: 18 },
      // Only for a wallet that is asked to add the chain.
      rpcUrls: { default: { http: [config.devnet?.rpcUrls?.[id] ?? []].flat() } },
    }),
  )
  const wagmi: Config = createConfig({
    chains: chains as Chain[] as [Chain],
    connectors: [injected()],
    client: ({ chain }) =>
      createClient({
        chain,
        transport: http(`${location.origin}/rpc/${chain.id}`, {
          batch: { batchSize: config.maxBatch },
          retryCount: 0,
          timeout: TIMEOUT,
        }),
        pollingInterval: config.devnet ? 1000 : 4000,
        cacheTime: 0,
        // Off-chain lookups would let a feed's contract name a host for the page to call.
        ccipRead: false,
      }),
  })
  return {
    ...config,
    wagmi,
    overrides: Object.fromEntries(config.chains.map((chain) => [chain.id, chain])),
    checkEvery: config.devnet ? 2000 : 15_000,
    reader: (chainId) => wagmi.getClient({ chainId }),
  }
}

/** A client for each chain that the mirror has. */
export function clientsOf<client extends Client>(
  mirror: MirrorDraft,
  clientOn: (chainId: number) => client,
): MirrorClients<client> {
  return Object.fromEntries(
    sidesOf(mirror).map(({ side, chainId }) => [side, clientOn(chainId)]),
  ) as MirrorClients<client>
}
