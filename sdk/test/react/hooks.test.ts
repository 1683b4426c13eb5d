import { Window } from 'happy-dom'
import { afterEach, expect, test, vi } from 'vitest'
import { sampleTokenAbi, sampleTokenBytecode } from '../../src/entries/devnet.js'
import * as sdk from '../../src/entries/index.js'
import { fileDevnet, intercepted } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'

// Only these, before React loads: a whole browser environment would replace the `fetch` that the devnet uses.
const window = new Window()
vi.stubGlobal('window', window).stubGlobal('document', window.document).stubGlobal('navigator', window.navigator)
const { QueryClient, QueryClientProvider } = await import('@tanstack/react-query')
const { cleanup, renderHook } = await import('@testing-library/react')
const { createElement } = await import('react')
const { createConfig, WagmiProvider } = await import('wagmi')
const hooks = await import('../../src/entries/react.js')

const net = await fileDevnet()
const client = net.origin
const node = { down: false, asked: [] }
afterEach(() => {
  cleanup()
  node.down = false
})

/** Renders a hook. The result waits until the hook's value passes a check, and gives that value. */
function render(useHook) {
  const reader = intercepted(client, ({ method }, next) => {
    node.asked.push(method)
    return node.down ? Promise.reject(new Error('The node is down.')) : next()
  })
  const config = createConfig({
    chains: [client.chain],
    client: () => Object.assign(reader, { chain: client.chain }),
    multiInjectedProviderDiscovery: false,
    storage: null,
  })
  const cache = new QueryClient()
  const wrapper = ({ children }) =>
    createElement(WagmiProvider, { config }, createElement(QueryClientProvider, { client: cache }, children))
  const { result } = renderHook(useHook, { wrapper })
  return (passes) => vi.waitUntil(() => passes(result.current) && result.current, { timeout: 30_000, interval: 10 })
}

/** What a view function would answer in a block at `time`. */
const at = (time, call) => client.readContract({ ...call, blockOverrides: { time } })

test("a price falls with no block and no read, as the contract's would, and jumps after a sale", async () => {
  const terms = { price: '1', tokens: 1, over: '1m', cheaperBy: '50%', per: '1m' }
  const address = await sdk.deploySale(client, { name: 'A', symbol: 'A', maxSupply: 3, ...terms })
  const until = render(() => hooks.useLivePrice({ address, count: 2, tick: 50 }))
  const first = (await until(({ data }) => data)).data
  node.asked.length = 0
  const later = (await until(({ data }) => data.time > first.time)).data
  expect(later.price).toBeLessThan(first.price)
  expect(later.price).toBe(await at(later.time, { address, abi: sdk.vrgdaSaleAbi, functionName: 'quote', args: [2n] }))
  expect(new Set(node.asked)).toEqual(new Set(['eth_getBlockByNumber']))

  await sdk.buy(client, { address })
  expect((await until(({ data }) => data.state.sold === 1n)).data.price).toBeGreaterThan(later.price)
  await sdk.buy(client, { address })
  const { data, error } = await until(({ error }) => error)
  expect([data, sdk.isRevert(error, 'SaleSoldOut')]).toEqual([undefined, true])
})

test("a buffer refills as the contract's would, and goes on while the node is down", async () => {
  const token = await sdk.deploy(client, { abi: sampleTokenAbi, bytecode: sampleTokenBytecode, args: [0] })
  const terms = { cap: '1000', per: '1000s' }
  const address = await sdk.deployMinter(client, { token, ...terms })
  await sdk.setMinter(client, { address, account: client.account.address, ...terms })
  await sdk.mint(client, { address, amount: '900' })
  const until = render(() => hooks.useLiveBuffer({ address, tick: 50 }))
  const first = (await until(({ data }) => data)).data

  node.down = true
  const { data } = await until(({ data, error }) => error && data.buffer > first.buffer)
  expect(data.buffer).toBe(await at(data.time, { address, abi: sdk.rateLimitedAbi, functionName: 'buffer' }))
  node.down = false
  await until(({ error }) => error === null)
})

test('a feed turns stale with no block, is fresh after a round, and follows a chain whose clock is ahead', async () => {
  const feed = await newFeed(net, 5_00000000n)
  const until = render(() => hooks.useLiveFeed({ address: feed.address, maxAge: '3s', tick: 50 }))
  const { data } = await until(({ data }) => data?.status === 'Stale')
  expect([data.wad, data.age, data.state.round]).toEqual([0n, data.time - feed.first.updatedAt, feed.first])

  await net.increaseTime(86_400)
  const patient = render(() => hooks.useLiveFeed({ address: feed.address, maxAge: '1h' }))
  expect((await patient(({ data }) => data)).data.age).toBeGreaterThanOrEqual(86_400n)
  await feed.publish({ answer: 6_00000000n })
  expect((await patient(({ data }) => data.status === 'Ok')).data.wad).toBe(6n * 10n ** 18n)
})

test.each([
  ['no contract', { address: client.account.address }, 'NoContractError'],
  ['a misspelt option', { address: client.account.address, max_age: '1h' }, 'InvalidInputError'],
  ['a chain that wagmi lacks', { address: client.account.address, chainId: 1 }, 'InvalidInputError'],
])('%s is a named error, not a crash', async (_, parameters, name) => {
  const { data, error } = await render(() => hooks.useLiveFeed(parameters))(({ error }) => error)
  expect([data, error.name]).toEqual([undefined, name])
})

test('a generated hook reads its contract, and every exported ABI has one', async () => {
  const { address } = await newFeed(net, 1n, 'A / B')
  const until = render(() => hooks.useReadAggregatorProxy({ address, functionName: 'description' }).data)
  expect(await until(Boolean)).toBe('A / B')

  const named = (module, pattern) => Object.keys(module).flatMap((name) => pattern.exec(name)?.[1].toLowerCase() ?? [])
  expect(new Set(named(hooks, /^use(?:Read|Write)(\w+)$/))).toEqual(new Set(named(sdk, /^(\w+)Abi$/)))
})
