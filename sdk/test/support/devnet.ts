import { readFileSync } from 'node:fs'
import { createTestClient, createWalletClient, custom, http, publicActions, walletActions, webSocket } from 'viem'
import { afterAll } from 'vitest'
import { startAnvil } from '../../src/devnet/anvil.js'
import { devnetClient } from '../../src/devnet/clients.js'
import { loopbackFetch } from '../../src/devnet/loopbackFetch.js'
import { startReaper } from '../../src/devnet/reaper.js'
import { devnetAccount, startDevnet } from '../../src/entries/devnet.js'
import { deploy, read, write } from '../../src/entries/index.js'

/** A devnet for one test file. */
export async function fileDevnet(options = {}) {
  const net = await startDevnet({ strict: true, ...options })
  afterAll(() => net.stop())
  return net
}

/** One of the devnet's chains alone, for a test file that needs no Reactive node. */
export async function fileChain(history = 256) {
  const reaper = startReaper()
  afterAll(() => reaper.stop())
  const url = await startAnvil(reaper, { chainId: 31337, port: 0, history })
  const client = devnetClient('origin', url, devnetAccount(0))
  await client.setLoggingEnabled(false)
  return client
}

/** `fileChain` for thousands of small calls: they go over a socket, and anvil signs. */
export async function busyChain() {
  const { chain, account, transport } = await fileChain(16)
  const socket = webSocket(transport.url.replace('http', 'ws'), { retryCount: 0, keepAlive: false, reconnect: false })
  const settings = { mode: 'anvil', chain, account: account.address, pollingInterval: 2, cacheTime: 0 }
  const client = createTestClient({ ...settings, transport: socket })
  afterAll(async () => (await client.transport.getRpcClient()).close())
  return client.extend(publicActions).extend(walletActions)
}

/** A plain viem wallet on the same chain as `client`, with another of anvil's accounts. */
export function wallet(client, index) {
  const transport = http(client.transport.url, { retryCount: 0, fetchFn: loopbackFetch })
  return createWalletClient({ account: devnetAccount(index), transport, pollingInterval: 20 })
}

/** A wallet like `client`, each of whose requests goes through `handle(request, next)`. */
export function intercepted(client, handle) {
  const request = async (call) => handle(call, () => client.request(call))
  const transport = custom({ request }, { retryCount: 0 })
  return createWalletClient({ account: client.account, transport, pollingInterval: 20, cacheTime: 0 })
}

/** What forge compiled from `file`, such as `Harnesses.sol`. */
export function artifact(file, name) {
  const { abi, bytecode } = JSON.parse(readFileSync(`out/${file}/${name}.json`, 'utf8'))
  return { abi, bytecode: bytecode.object }
}

/** Deploys a contract, and binds reads and writes to it. */
export async function contract(client, { abi, bytecode }, ...args) {
  return contractAt(client, abi, await deploy(client, { abi, bytecode, args }))
}

export function contractAt(client, abi, address) {
  return {
    address,
    read: (functionName, ...args) => read(client, { address, abi, functionName, args }),
    reader:
      (functionName) =>
      (...args) =>
        read(client, { address, abi, functionName, args }),
    write: (functionName, ...args) => write(client, { address, abi, functionName, args }),
    events: async (eventName) =>
      (await client.getContractEvents({ address, abi, eventName, fromBlock: 0n })).map(({ args }) => args),
  }
}

/** Chainlink's full round id. */
export const fullId = (phase, round) => (BigInt(phase) << 64n) | BigInt(round)
