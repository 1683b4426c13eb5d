// Providers whose state trails their receipts. Lag is counted in requests, so that no test depends on the clock.
import { erc20Abi, parseEther, toHex } from 'viem'
import { expect, test } from 'vitest'
import { transfer } from '../../src/actions/write.js'
import { checkMirror, deployMirror, read, write } from '../../src/entries/index.js'
import { lookUpFeed } from '../../src/feeds/actions/lookUpFeed.js'
import { fileDevnet, intercepted, wallet } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'

const net = await fileDevnet({ blockTime: 0 })
const NOBODY = toHex(0xdead, { size: 20 })
const STATE = ['eth_getCode', 'eth_getBalance', 'eth_getTransactionCount', 'eth_call', 'eth_estimateGas']

/** For `length` requests after each transaction, those that `isStale` picks see the block before it. */
function lagging(client, isStale, length = 12) {
  let [stale, left, count] = [undefined, 0, 0]
  return intercepted(client, async ({ method, params }, next) => {
    if (method === 'eth_sendRawTransaction') [stale, left] = [await client.getBlockNumber(), length]
    if (![...STATE, 'eth_blockNumber'].includes(method) || left-- <= 0 || !isStale(method, count++)) return next()
    if (method === 'eth_blockNumber') return toHex(stale)
    if (params[1]?.startsWith('0x') && BigInt(params[1]) > stale) throw { code: -32000, message: 'header not found' }
    return client.request({ method, params: [params[0], toHex(stale)] })
  })
}

const PROVIDERS = [
  ['all of its state', () => true],
  ['its state, but not its block number', (method) => method !== 'eth_blockNumber'],
  ['one node of two', (_, count) => count % 2 === 1],
  ['one node of five, which the first looks miss', (_, count) => count % 5 === 4],
]

test.each(PROVIDERS)('a mirror is deployed through a provider that lags in %s', async (_, isStale) => {
  const feed = await newFeed(net)
  const clients = Object.fromEntries(
    ['origin', 'reactive', 'destination'].map((side) => [side, lagging(net[side], isStale)]),
  )
  const mirror = await deployMirror(clients, { feed: feed.address, watchdog: true })
  expect(await checkMirror(net, mirror)).toMatchObject({ healthy: true, destination: { round: feed.first } })
})

test.each(PROVIDERS.slice(0, 3))('a balance is the new one after a transfer, with lag in %s', async (_, isStale) => {
  const [client, before] = [lagging(net.origin, isStale), await net.origin.getBalance({ address: NOBODY })]
  await transfer(client, NOBODY, 5n)
  for (const _ of [1, 2]) {
    expect(BigInt(await client.request({ method: 'eth_getBalance', params: [NOBODY, 'latest'] }))).toBe(before + 5n)
  }
})

test('a nonce that was just mined is not used again, though the pool still offers it', async () => {
  const client = lagging(net.origin, () => false)
  const first = await net.origin.getTransactionCount(client.account)
  const stuck = intercepted(client, ({ method, params }, next) =>
    method === 'eth_getTransactionCount' && params[1] === 'pending' ? toHex(first) : next(),
  )
  for (const value of [1n, 2n, 3n]) await transfer(stuck, NOBODY, value)
  expect(await net.origin.getTransactionCount(client.account)).toBe(first + 3)
})

test('but it is once a reorg has undone its transaction', async () => {
  const [client, id] = [wallet(net.origin, 3), await net.origin.snapshot()]
  await transfer(client, NOBODY, parseEther('1'))
  await net.origin.revert({ id })
  await transfer(client, NOBODY, 1n)
  expect(await net.origin.getTransactionCount(client.account)).toBe(1)
})

test('a block that one node names and another lacks is asked for again, but not for ever', async () => {
  const { address } = await newFeed(net)
  const refusing = (times) =>
    intercepted(net.origin, ({ method }, next) =>
      method === 'eth_call' && times-- > 0 ? Promise.reject({ code: -32000, message: 'header not found' }) : next(),
    )
  expect(await lookUpFeed(refusing(7), address)).toMatchObject({ decimals: 8 })
  await expect(lookUpFeed(refusing(Infinity), address)).rejects.toThrow('header not found')
})

test('a true "no contract" after a transaction takes a few requests, and no wait', async () => {
  let requests = 0
  const client = intercepted(net.origin, (_, next) => next().finally(() => requests++))
  await transfer(client, NOBODY, 1n)
  requests = 0
  const at = { address: NOBODY, abi: erc20Abi }
  await expect(read(client, { ...at, functionName: 'decimals' })).rejects.toMatchObject({ name: 'NoContractError' })
  await expect(write(client, { ...at, functionName: 'approve', args: [NOBODY, 1n] })).rejects.toMatchObject({
    name: 'NoContractError',
  })
  expect(requests).toBeLessThanOrEqual(20)
})

test('a provider that fails right after the receipt does not fail a transaction that is mined', async () => {
  let isDown = false
  const client = intercepted(net.origin, async ({ method }, next) => {
    if (isDown) throw new Error('down')
    const answer = await next()
    isDown = method === 'eth_getTransactionReceipt' && answer !== null
    return answer
  })
  expect(await transfer(client, NOBODY, 1n)).toMatchObject({ status: 'success' })
})
