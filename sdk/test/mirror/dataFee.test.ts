// Costs on a rollup, against what Optimism's own oracle asks for the transactions that are then sent.
import { encodeAbiParameters, encodePacked, parseAbi, parseAbiParameters, parseGwei, serializeTransaction } from 'viem'
import { expect, test } from 'vitest'
import {
  deployMirror,
  deployRelayedMirror,
  planMirror,
  planRelayedMirror,
  readMirror,
  relayOnce,
} from '../../src/entries/index.js'
import { relayedUpdateFee } from '../../src/mirror/costs.js'
import { fileDevnet, intercepted } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'
import opStack from './fixtures/op-stack.json'

const ORACLE = '0x420000000000000000000000000000000000000F'
const L1_BLOCK = '0x4200000000000000000000000000000000000015'
const DEPOSITOR = '0xDeaDDEaDDeAdDeAdDEAdDEaddeAddEAdDEAd0001'
const abi = parseAbi(['function getL1Fee(bytes) view returns (uint256)'])
const net = await fileDevnet({ blockTime: 0 })

/** A new client on which gas is free, so that a fee is the fee for data. */
const free = (client) => intercepted(client, ({ method }, next) => (method === 'eth_gasPrice' ? '0x0' : next()))

async function becomeOpStack(client, { fjord }) {
  await client.setCode({ address: ORACLE, bytecode: opStack.GasPriceOracle })
  await client.setCode({ address: L1_BLOCK, bytecode: opStack.L1Block })
  // Its two flags, isFjord and isEcotone.
  await client.setStorageAt({ address: ORACLE, index: 0, value: `0x${(fjord ? '0101' : '0001').padStart(64, '0')}` })
  // setL1BlockValuesEcotone(): the two scalars, three counters, the two base fees, and two hashes.
  const data = encodePacked(
    ['bytes4', 'uint32', 'uint32', 'uint192', 'uint256', 'uint256', 'uint256', 'uint256'],
    ['0x440a5e20', 2269, 1_055_762, 0n, parseGwei('30'), parseGwei('2'), 0n, 0n],
  )
  await client.setBalance({ address: DEPOSITOR, value: 10n ** 18n })
  await client.impersonateAccount({ address: DEPOSITOR })
  await client.waitForTransactionReceipt({
    hash: await client.sendTransaction({ account: DEPOSITOR, to: L1_BLOCK, data }),
  })
}

/** What the oracle charges for the account's transactions during `work`. */
async function charged(client, work) {
  let [blockNumber, total] = [await client.getBlockNumber(), 0n]
  const result = await work()
  while (blockNumber++ < (await client.getBlockNumber())) {
    for (const sent of (await client.getBlock({ blockNumber, includeTransactions: true })).transactions) {
      if (sent.from !== client.account.address.toLowerCase()) continue
      const { chainId, nonce, to, value, gas, maxFeePerGas, maxPriorityFeePerGas, input: data } = sent
      const unsigned = serializeTransaction({
        chainId,
        nonce,
        to,
        value,
        gas,
        maxFeePerGas,
        maxPriorityFeePerGas,
        data,
      })
      total += await client.readContract({ address: ORACLE, abi, functionName: 'getL1Fee', args: [unsigned] })
    }
  }
  expect(total).toBeGreaterThan(0n)
  return [total, result]
}

function expectCovers(estimate, fee) {
  expect(estimate).toBeGreaterThanOrEqual(fee)
  expect(estimate).toBeLessThan((5n * fee) / 2n)
}

test.each([false, true])("a relayed mirror's plan and status cover the fee for data (Fjord: %s)", async (fjord) => {
  await becomeOpStack(net.destination, { fjord })
  const [{ address: feed }, clients] = [await newFeed(net), { origin: net.origin, destination: free(net.destination) }]
  const { fees, perUpdate } = (await planRelayedMirror(clients, { feed })).costs.destination
  const [deploying, mirror] = await charged(net.destination, () => deployRelayedMirror(net, { feed }))
  const [updating] = await charged(net.destination, () =>
    relayOnce([net.origin, net.destination], { mirrors: [mirror] }),
  )
  expectCovers(fees, deploying)
  expectCovers(perUpdate, updating)
  const { balance, updatesLeft } = (await readMirror(clients, mirror)).payers.destination
  expect(updatesLeft).toBe(balance / perUpdate)
})

test("so does a Reactive mirror's plan, on its origin too", async () => {
  await becomeOpStack(net.origin, { fjord: true })
  const parameters = { feed: (await newFeed(net)).address, watchdog: true }
  const { costs } = await planMirror({ ...net, origin: free(net.origin) }, parameters)
  const [fee] = await charged(net.origin, () => deployMirror(net, parameters))
  expectCovers(costs.origin.fees, fee)
})

test("Arbitrum's price for a transaction and for each byte is added", async () => {
  const prices = encodeAbiParameters(parseAbiParameters('uint256[6]'), [[140_000n, 1000n, 1n, 1n, 1n, 1n]])
  const arbitrum = intercepted(net.reactive, ({ method, params }, next) => {
    if (!/^0x0{38}6c$/i.test(params[0].to ?? params[0])) return next()
    return method === 'eth_getCode' ? '0xfe' : prices
  })
  // An update is a selector and six words.
  expect(await relayedUpdateFee(arbitrum, 0n)).toBe(140_000n + 1000n * (4n + 6n * 32n))
})

test('a chain without an oracle is asked once, but not taken for one because its node failed', async () => {
  let [requests, isDown] = [0, true]
  const client = intercepted(net.reactive, (_, next) => {
    requests++
    return isDown ? Promise.reject(new Error('down')) : next()
  })
  await expect(relayedUpdateFee(client, 2n)).rejects.toThrow('down')
  isDown = false
  expect(await relayedUpdateFee(client, 2n)).toBe(130_000n)
  await relayedUpdateFee(client, 2n)
  expect(requests).toBe(3)
})
