// Waits on a chain that mines nothing more, behind a node whose receipts come late.
import { createWalletClient, http, parseTransaction } from 'viem'
import { describe, expect, onTestFinished, test } from 'vitest'
import { waitForReceipt } from '../../src/actions/receipt.js'
import { sampleRateLimitedAbi as abi, sampleRateLimitedBytecode as bytecode } from '../../src/entries/devnet.js'
import { NoReceiptError, TransactionReplacedError, write } from '../../src/entries/index.js'
import { contract, fileChain, intercepted } from '../support/devnet.js'
import { rpcProxy } from '../support/rpcProxy.js'

const origin = await fileChain()
const { account, chain } = origin
const NOT_YET = { result: null }

async function behind(handle) {
  const transport = http(await rpcProxy(origin.transport.url, handle), { retryCount: 0 })
  return createWalletClient({ account, chain, transport, pollingInterval: 20 })
}

/** Gives `answer` to the first `times` requests for each receipt that the node has. */
function late(times, answer = NOT_YET) {
  const asked = new Map()
  return async ({ method, params }, next) => {
    const real = await next()
    if (method !== 'eth_getTransactionReceipt' || !real.result) return real
    asked.set(params[0], (asked.get(params[0]) ?? 0) + 1)
    return asked.get(params[0]) <= times ? answer : real
  }
}

async function spending() {
  const buffer = await contract(origin, { abi, bytecode }, 10n, 0n, 100n, false)
  return { buffer, call: { address: buffer.address, abi, functionName: 'spend', args: [1n] } }
}

test.each([
  ['says "not yet" once', late(1)],
  ['says it five times', late(5)],
  ['fails three times', late(3, { status: 502 })],
])('a write ends without a new block, though the node %s', async (_, handle) => {
  const { buffer, call } = await spending()
  const receipt = await write(await behind(handle), call)
  expect([receipt.blockNumber, await buffer.read('buffer')]).toEqual([await origin.getBlockNumber(), 99n])
})

test("so does the devnet node's wait, which looks for no replacement", async () => {
  const hash = await origin.sendTransaction({ to: account.address })
  const receipt = await waitForReceipt(await behind(late(5)), { hash, checkReplacement: false })
  expect([receipt.transactionHash, receipt.blockNumber]).toEqual([hash, await origin.getBlockNumber()])
})

test.each([
  ['has no receipt', () => behind(late(Infinity))],
  [
    'never answers',
    () => intercepted(origin, ({ method }, next) => (/Receipt/.test(method) ? new Promise(() => {}) : next())),
  ],
])('a wait times out by name if the node %s', async (_, connect) => {
  const hash = await origin.sendTransaction({ to: account.address })
  const error = await waitForReceipt(await connect(), { hash, timeout: 200 }).catch((error) => error)
  expect(error).toBeInstanceOf(NoReceiptError)
  expect(error.hash).toBe(hash)
})

describe('a transaction that the wallet replaces', () => {
  /** Writes, and has `change` made to the pending transaction. That is mined under two more blocks, and no others. */
  async function replaced(change) {
    const { buffer, call } = await spending()
    await origin.setAutomine(false)
    onTestFinished(() => origin.setAutomine(true))
    const [slow, seen] = [late(3), {}]
    const client = await behind(async (asked, next) => {
      if (asked.method === 'eth_sendRawTransaction') seen.sent = parseTransaction(asked.params[0])
      const answer = await slow(asked, next)
      if (asked.method === 'eth_getTransactionByHash' && !seen.hash) {
        const { to, data, nonce, gas, maxFeePerGas } = seen.sent
        const fees = { maxFeePerGas: 3n * maxFeePerGas, maxPriorityFeePerGas: 3n * maxFeePerGas }
        seen.hash = await origin.sendTransaction({ to, data, nonce, gas, ...fees, ...change })
        await origin.mine({ blocks: 3 })
      }
      return answer
    })
    const outcome = await write(client, call).catch((error) => error)
    return { outcome, hash: seen.hash, left: await buffer.read('buffer') }
  }

  test('by a dearer one ends with the receipt of that', async () => {
    const { outcome, hash, left } = await replaced({})
    expect([outcome.transactionHash, left]).toEqual([hash, 99n])
  })

  test('by a cancellation is not taken for a success', async () => {
    const { outcome, hash, left } = await replaced({ to: account.address, data: undefined })
    expect(outcome).toBeInstanceOf(TransactionReplacedError)
    expect([outcome.replacement, left]).toEqual([hash, 100n])
  })
})
