import type { Address } from 'viem'
import { InvalidInputError } from '../errors/base.js'

/** Reactive Network's system contract. */
export const systemContract: Address = '0x8888888888888888888888888888888888888888'

/** The devnet's chain ids. */
export const devnetChainIds = { origin: 31337, reactive: 31338, destination: 31339 } as const

/** Where the devnet puts its callback proxies. */
export const devnetCallbackProxy: Address = '0x9999999999999999999999999999999999999999'

/** A mirror's chains must all belong to one of these. */
export type Network = 'mainnet' | 'testnet' | 'devnet'

export type KnownChain = {
  name: string
  network: Network
  /** The coin's symbol. */
  symbol: string
  /** Reactive Network's callback proxy. Without one, only a relay reaches the chain or reads from it. */
  callbackProxy?: Address | undefined
  /** How many blocks a relay wants on top of a round's own. */
  confirmations: number
}

/** By chain id: fields that replace a known chain's, or at least `name` and `network` for a new one. */
export type ChainOverrides = Readonly<Record<number, Partial<KnownChain>>>

export const CHAINS_OPTIONS =
  'chains.*.name chains.*.network chains.*.symbol chains.*.callbackProxy chains.*.confirmations'

/** Reactive Network's own chain id. */
export const reactiveChainIds: Readonly<Record<Network, number>> = { mainnet: 1597, testnet: 5318007, devnet: 31338 }

const ROWS: [id: number, name: string, network: Network, symbol: string, confirmations: number, proxy?: Address][] = [
  [1, 'ethereum', 'mainnet', 'ETH', 3, '0xFCE1F192F489c988392aBC16E91e359d540d94Fe'],
  [56, 'bsc', 'mainnet', 'BNB', 15, '0xfc41eE9d3A836b41399BEcce83b06B3e5650f3BB'],
  [130, 'unichain', 'mainnet', 'ETH', 10, '0x754120EC7a6eF81E4c5c835AA603C63Da64693E6'],
  [999, 'hyperevm', 'mainnet', 'HYPE', 1, '0x754120EC7a6eF81E4c5c835AA603C63Da64693E6'],
  [1597, 'reactive', 'mainnet', 'REACT', 0, systemContract],
  [4663, 'robinhood', 'mainnet', 'ETH', 40, '0x476F44b11F5C942c58f4c8E3d0300E5710743585'],
  [8453, 'base', 'mainnet', 'ETH', 10, '0xCc780DdE33f56f55dE778D42c930959374a4a068'],
  [42161, 'arbitrum', 'mainnet', 'ETH', 40, '0xaee8d2deBaB5bE353bfec167C58a549923892e11'],
  [43114, 'avalanche', 'mainnet', 'AVAX', 1, '0x8bdfC7e564B90b31c49Cf1079d4c44400F4e14B4'],
  [30, 'rootstock', 'mainnet', 'RBTC', 6],
  [2741, 'abstract', 'mainnet', 'ETH', 10],
  [723487, 'radius', 'mainnet', 'RUSD', 0],

  [1301, 'unichain-sepolia', 'testnet', 'ETH', 10, '0x775c9B990ADe401060B78D0e98684eEf8d2466C1'],
  [84532, 'base-sepolia', 'testnet', 'ETH', 10, '0x476F44b11F5C942c58f4c8E3d0300E5710743585'],
  [5318007, 'lasna', 'testnet', 'lREACT', 0, systemContract],
  [11155111, 'sepolia', 'testnet', 'ETH', 3, '0xAa14d9Cd0f788Ca23d11805986C1d8bd035D23b4'],
  [97, 'bsc-testnet', 'testnet', 'tBNB', 15],
  [43113, 'fuji', 'testnet', 'AVAX', 1],
  [80002, 'amoy', 'testnet', 'POL', 12],
  [31, 'rootstock-testnet', 'testnet', 'tRBTC', 6],
  [11124, 'abstract-testnet', 'testnet', 'ETH', 10],
  [72344, 'radius-testnet', 'testnet', 'RUSD', 0],

  [31337, 'devnet-origin', 'devnet', 'ETH', 0, devnetCallbackProxy],
  [31338, 'devnet-reactive', 'devnet', 'REACT', 0, systemContract],
  [31339, 'devnet-destination', 'devnet', 'ETH', 0, devnetCallbackProxy],
]

/**
 * The supported chains, by id. The callback proxies are from Reactive's documentation of November 2026 and were not
 * checked against the live chains, so confirm an entry before you rely on it.
 */
export const knownChains: Readonly<Record<number, KnownChain>> = /*#__PURE__*/ Object.fromEntries(
  /*#__PURE__*/ ROWS.map(([id, name, network, symbol, confirmations, callbackProxy]) => [
    id,
    { name, network, symbol, confirmations, ...(callbackProxy && { callbackProxy }) },
  ]),
)

/** A chain by its id or name, with `overrides` laid over `knownChains`. */
export function findChain(chain: number | string, overrides: ChainOverrides = {}): KnownChain & { id: number } {
  const all = [...new Set([...Object.keys(overrides), ...Object.keys(knownChains)])]
    .map(Number)
    .map((id) => ({ id, symbol: 'ETH', confirmations: 12, ...knownChains[id], ...overrides[id] }))
  const wanted = String(chain).toLowerCase()
  const found = all.find(({ id, name }) => String(id) === wanted || name?.toLowerCase() === wanted)
  if (found?.name && found.network) return { ...found, name: found.name, network: found.network }
  const names = all.flatMap(({ name }) => name ?? []).join(', ')
  throw new InvalidInputError('chain', chain, `one of ${names}, or one given a name and a network under "chains"`)
}
