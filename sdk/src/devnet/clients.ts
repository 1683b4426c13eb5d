import { pbkdf2Sync } from 'node:crypto'
import {
  type Account,
  type Chain,
  createTestClient,
  createWalletClient,
  defineChain,
  type HttpTransport,
  http,
  type PublicActions,
  publicActions,
  type TestClient,
  type WalletActions,
  type WalletClient,
  walletActions,
} from 'viem'
import { HDKey, hdKeyToAccount } from 'viem/accounts'
import type { Side } from '../mirror/record.js'
import { devnetChainIds } from '../values/chains.js'
import { loopbackFetch } from './loopbackFetch.js'

/** A viem client with public, wallet and test actions, and a funded account. */
export type DevnetClient = TestClient<'anvil', HttpTransport, Chain, Account> &
  PublicActions<HttpTransport, Chain, Account> &
  WalletActions<Chain, Account>

const TRANSPORT = { retryCount: 0, timeout: 60_000, fetchFn: loopbackFetch }
const MNEMONIC = 'test test test test test test test test test test test junk'

/** One of anvil's ten funded accounts. Their keys are public knowledge. */
export function devnetAccount(index: number): Account {
  // BIP-39's seed, which `mnemonicToAccount` would stretch in JavaScript, many times slower.
  const seed = pbkdf2Sync(MNEMONIC, 'mnemonic', 2048, 64, 'sha512')
  return hdKeyToAccount(HDKey.fromMasterSeed(seed), { addressIndex: index })
}

export function devnetClient(side: Side, url: string, account: Account): DevnetClient {
  const symbol = side === 'reactive' ? 'REACT' : 'ETH'
  const chain: Chain = defineChain({
    id: devnetChainIds[side],
    name: `Tidegate ${side}`,
    nativeCurrency: { name: symbol, symbol, decimals: 18 },
    rpcUrls: { default: { http: [url] } },
    testnet: true,
  })
  const transport = http(url, TRANSPORT)
  return createTestClient({ mode: 'anvil', chain, account, transport, pollingInterval: 20, cacheTime: 0 })
    .extend(publicActions)
    .extend(walletActions)
}

/** A client for the same chain that sends simultaneous requests as one, for bulk work. */
export function batchingClient(client: DevnetClient): WalletClient {
  return createWalletClient({ transport: http(client.transport.url, { ...TRANSPORT, batch: true }) })
}
