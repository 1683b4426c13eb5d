import { createPublicClient, createWalletClient, custom, http, toHex } from 'viem'
import { watchBlockNumber } from 'viem/actions'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { sampleRateLimitedAbi as abi, sampleRateLimitedBytecode as bytecode } from '../../src/entries/devnet.js'
import {
  deploy,
  InvalidInputError,
  isRevert,
  NoContractError,
  RevertError,
  read,
  TransactionRevertedError,
  toRevertError,
  watchBuffer,
  write,
} from '../../src/entries/index.js'
import { artifact, contract, contractAt, fileChain, wallet } from '../support/devnet.js'
import { rpcProxy } from '../support/rpcProxy.js'

const origin = await fileChain()
const failure = (promise) => promise.then(expect.unreachable, (error) => error)
/** Holds 100 and never refills, so that nothing here depends on the clock. */
const newBuffer = () => contract(origin, { abi, bytecode }, 10n, 0n, 100n, false)

describe('a revert', () => {
  test('arrives typed, says what to change, and costs no gas', async () => {
    const buffer = await newBuffer()
    const balance = await origin.getBalance(origin.account)
    const error = await failure(buffer.write('setRateLimitPerSecond', 11n))

    expect(error).toBeInstanceOf(RevertError)
    expect(error).toMatchObject({ errorName: 'RateLimitPerSecondTooHigh', args: [11n, 10n] })
    expect(error.message).toContain('Use at most 10')
    expect([isRevert(error, 'RateLimitPerSecondTooHigh'), isRevert(error, 'RateLimitHit')]).toEqual([true, false])
    expect(await origin.getBalance(origin.account)).toBe(balance)
  })

  test('is typed when it comes from a constructor', async () => {
    const error = await failure(deploy(origin, { abi, bytecode, args: [1n, 1n, 2n ** 112n, false] }))
    expect(error).toMatchObject({ errorName: 'LimitCapacityTooLarge', args: [2n ** 112n, 2n ** 112n - 1n] })
  })

  test('can be typed after a plain viem call', async () => {
    const { address } = await newBuffer()
    const error = await failure(origin.simulateContract({ address, abi, functionName: 'spend', args: [101n] }))
    expect(toRevertError(error)).toMatchObject({ errorName: 'RateLimitNeverMet', args: [101n, 100n] })
  })

  test("of someone else's contract stays viem's error, decoded from its ABI", async () => {
    const feed = await contract(origin, artifact('LocalFeed.sol', 'LocalFeed'), 8, 'A / B')
    const error = await failure(feed.write('startPhase', 1))
    expect(error).not.toBeInstanceOf(RevertError)
    expect(error.message).toContain('PhaseNotLater')
  })

  test('that happens only when mined is not taken for success', async () => {
    const buffer = await newBuffer()
    // Another spender gets in between the dry run and the send.
    const transport = custom({
      async request(call) {
        if (call.method === 'eth_sendRawTransaction') await buffer.write('spend', 100n)
        return origin.request(call)
      },
    })
    const late = createWalletClient({ account: wallet(origin, 1).account, transport, pollingInterval: 20 })
    await expect(contractAt(late, abi, buffer.address).write('spend', 1n)).rejects.toThrow(TransactionRevertedError)
  })
})

describe('write', () => {
  test('keeps the order of calls started together, and one failure stops no other', async () => {
    const buffer = await newBuffer()
    const results = await Promise.allSettled([10n, 200n, 20n, 30n].map((amount) => buffer.write('spend', amount)))
    expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled', 'fulfilled'])
    expect((await buffer.events('BufferUsed')).map(({ bufferRemaining }) => bufferRemaining)).toEqual([90n, 70n, 40n])
  })

  test('finds its receipt though another watcher on the client saw the block first', async () => {
    const { address } = await newBuffer()
    let seen = 0n
    let first = true
    const url = await rpcProxy(origin.transport.url, async (call, next) => {
      if (call.method !== 'eth_getTransactionReceipt' || !first) return next()
      first = false
      // A "not yet" that is slow to arrive, on a chain that then mines no more.
      await vi.waitFor(async () =>
        expect((await origin.getTransactionReceipt({ hash: call.params[0] })).blockNumber).toBe(seen),
      )
      return { result: null }
    })
    const { account, chain } = origin
    const client = createWalletClient({ account, chain, transport: http(url), pollingInterval: 20 })
    // As viem's own wait for a receipt watches.
    const onBlockNumber = (number) => {
      seen = number
    }
    onTestFinished(watchBlockNumber(client, { emitOnBegin: true, emitMissed: true, onBlockNumber }))

    const receipt = await write(client, { address, abi, functionName: 'spend', args: [1n] })
    expect(receipt.blockNumber).toBe(seen)
  })

  test('works with an account that the node or a browser wallet signs for', async () => {
    const buffer = await newBuffer()
    const remote = createWalletClient({
      account: wallet(origin, 2).account.address,
      transport: http(origin.transport.url),
    })
    await contractAt(remote, abi, buffer.address).write('spend', 1n)
    expect(await buffer.read('buffer')).toBe(99n)
  })

  test.each([
    ['an address without code', () => [origin, toHex(0xdead, { size: 20 })], NoContractError],
    ['a malformed address', () => [origin, '0x1234'], InvalidInputError],
    ['no address', () => [origin, undefined], InvalidInputError],
    [
      'a client that cannot sign',
      (at) => [createPublicClient({ transport: http(origin.transport.url) }), at],
      InvalidInputError,
    ],
  ])('refuses %s', async (_, pick, type) => {
    const [client, address] = pick((await newBuffer()).address)
    await expect(write(client, { address, abi, functionName: 'spend', args: [1n] })).rejects.toThrow(type)
  })
})

test('read names an address without code', async () => {
  const address = toHex(0xdead, { size: 20 })
  await expect(read(origin, { address, abi, functionName: 'buffer' })).rejects.toThrow(NoContractError)
})

test('watchBuffer reports each use', async () => {
  const buffer = await newBuffer()
  const uses = []
  const fromBlock = await origin.getBlockNumber()
  const stop = watchBuffer(origin, { address: buffer.address, fromBlock, onUse: (use) => uses.push(use) })
  await buffer.write('spend', 30n)
  await buffer.write('spend', 5n)
  await vi.waitUntil(() => uses.length >= 2, { timeout: 30_000 })
  stop()
  expect(uses).toEqual([
    { amountUsed: 30n, bufferRemaining: 70n },
    { amountUsed: 5n, bufferRemaining: 65n },
  ])
})
