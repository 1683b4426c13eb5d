// Each figure that the SDK or a contract assumes, against what whole transactions use on the devnet.
import { toHex } from 'viem'
import { expect, test } from 'vitest'
import { deployMirror, feedMirrorAbi, planMirror, readMirror, reportTriggerAbi } from '../../src/entries/index.js'
import { contractAt, fileDevnet, intercepted } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'

const net = await fileDevnet({ blockTime: 0 })
const SIDES = ['origin', 'reactive', 'destination']

test("the watchdog's least gas limit is enough for a report, and the SDK derives it as the contract does", async () => {
  const { address: feed } = await newFeed(net)
  const mirror = await deployMirror(net, { feed, watchdog: true })
  const { read } = contractAt(net.reactive, feedMirrorAbi, mirror.feedMirror)
  const work = BigInt(await read('REPORT_GAS'))
  expect(await read('reportGasLimit')).toBe(2n * (200_000n + 100_000n + work))
  const request = { account: net.callbackProxy, address: mirror.reportTrigger, abi: reportTriggerAbi }
  const gas = await net.origin.estimateContractGas({
    ...request,
    functionName: 'requestReport',
    args: [mirror.feedMirror],
  })
  expect(gas).toBeLessThan(work)
})

test('a plan and a status never understate a cost, nor double it', async () => {
  const price = 10n ** 9n
  // With a fixed gas price, a fee is gas.
  const clients = Object.fromEntries(
    SIDES.map((side) => [
      side,
      intercepted(net[side], ({ method }, next) => (method === 'eth_gasPrice' ? toHex(price) : next())),
    ]),
  )
  const feed = await newFeed(net)
  const parameters = { feed: feed.address, watchdog: { interval: '1h', tick: 10 } }
  const { costs } = await planMirror(clients, parameters)
  const expectAbove = (estimate, gas) => {
    expect(estimate / price).toBeGreaterThanOrEqual(gas)
    expect(estimate / price).toBeLessThan(2n * gas)
  }

  const starts = await Promise.all(SIDES.map((side) => net[side].getBlockNumber()))
  const mirror = await deployMirror(net, parameters)
  for (const [i, side] of SIDES.entries()) {
    const own = (await receiptsAfter(net[side], starts[i])).filter(
      ({ from }) => from === net[side].account.address.toLowerCase(),
    )
    expectAbove(
      costs[side].fees,
      own.reduce((sum, { gasUsed }) => sum + gasUsed, 0n),
    )
  }

  const billed = async (side, work) => {
    await net.settle()
    const [start, before] = [await net[side].getBlockNumber(), (await readMirror(clients, mirror)).payers[side]]
    await work()
    await net.settle()
    const { effectiveGasPrice } = (await receiptsAfter(net[side], start)).at(-1)
    const paid = before.balance - (await net[side].getBalance(before))
    expectAbove(before.perUpdate, paid / effectiveGasPrice)
    expect(before.updatesLeft).toBe(before.balance / costs[side].perUpdate)
  }
  await billed('reactive', () => feed.publish({ answer: 1 }))
  await billed('destination', () => feed.publish({ answer: 2 }))
  await billed('origin', () => net.increaseTime(3600).then(() => net.reactive.mine({ blocks: 10 })))
})

async function receiptsAfter(client, start) {
  const receipts = []
  for (let blockNumber = start + 1n; blockNumber <= (await client.getBlockNumber()); blockNumber++) {
    for (const hash of (await client.getBlock({ blockNumber })).transactions)
      receipts.push(await client.getTransactionReceipt({ hash }))
  }
  return receipts
}
