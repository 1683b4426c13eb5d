// The stand-ins against a build of Reactive's published contracts, and of the OP stack's fee oracle, on anvil.
import { concat, encodeFunctionData, size, toHex } from 'viem'
import { describe, expect, test } from 'vitest'
import {
  deploy,
  deployMirror,
  feedProxyAbi,
  feedProxyBytecode,
  planMirror,
  readRound,
} from '../../src/entries/index.js'
import { contractAt, fileDevnet, fullId } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'
import { reactiveProbe, recipientProbe } from '../support/probes.js'

/** `lost` is beyond the reserve, at 140,000 more than that. `used` and `billed` are one update's, and `least` a wide one's. */
const REAL = {
  ethereum: { reserve: 200_000n, lost: 58_271n, used: 112_570n, billed: 218_030n, least: 354_000n },
  bsc: { reserve: 130_000n, lost: 57_177n, used: 112_570n, billed: 135_646n, least: 283_000n },
  base: { reserve: 130_000n, lost: 87_984n, used: 143_376n, billed: 166_453n, least: 314_500n },
}
const WIDE = -(2n ** 190n) + 1n

function expectNoKinder(gas, real) {
  expect(gas).toBeGreaterThanOrEqual(real)
  expect(gas).toBeLessThanOrEqual((real * 105n) / 100n)
}

describe.each(Object.entries(REAL))("with %s's settings", async (proxySettings, real) => {
  const net = await fileDevnet({ blockTime: 0, proxySettings })
  const requester = await reactiveProbe(net)

  /** The first transaction on a chain after `work`, and the gas that `address` is billed, at the given mark-up. */
  async function metered(client, address, perThousand, work) {
    await net.settle()
    const [start, balance] = [await client.getBlockNumber(), await client.getBalance({ address })]
    await work()
    await net.settle()
    const [hash] = (await client.getBlock({ blockNumber: start + 1n })).transactions
    const { gasUsed, effectiveGasPrice } = await client.getTransactionReceipt({ hash })
    const paid = balance - (await client.getBalance({ address }))
    return { used: gasUsed, billed: paid / ((effectiveGasPrice * perThousand) / 1000n), paid }
  }

  test('a delivery loses what the real one does, and a 64th of any more gas', async () => {
    const recipient = await recipientProbe(net.destination, net.callbackProxy)
    for (const more of [0n, 3_200_000n]) {
      const callback = recipient.callback({ gasLimit: real.reserve + 140_000n + more })
      // As long as an update's.
      const payload = concat([callback.payload, toHex(0, { size: 196 - size(callback.payload) })])
      await requester.write('request', { ...callback, payload })
      await net.settle()
      const { gas } = (await recipient.events('Received')).at(-1)
      expectNoKinder(140_000n + more - gas, real.lost + more / 64n)
    }
  })

  test('an update uses and is billed what the real one is, on both chains, and no more than the plan says', async () => {
    const feed = await newFeed(net)
    const mirror = await deployMirror(net, { feed: feed.address })
    const publish = () => feed.publish({ answer: 2010_00000000n })
    await publish()
    await net.settle()
    const { costs } = await planMirror(net, { feed: feed.address })

    const delivery = await metered(net.destination, mirror.feedProxy, 1100n, publish)
    expectNoKinder(delivery.used, real.used)
    expectNoKinder(delivery.billed, real.billed)
    expect(delivery.paid).toBeLessThanOrEqual(costs.destination.perUpdate)
    const reaction = await metered(net.reactive, mirror.feedMirror, 1000n, publish)
    expectNoKinder(reaction.billed, 133_034n)
  })

  test('the costliest round fails where it would on the real proxy, and arrives with 5% more', async () => {
    const { address: sender } = requester
    const args = [net.callbackProxy, sender, sender, 8, '', 6n]
    const address = await deploy(net.destination, {
      abi: feedProxyAbi,
      bytecode: feedProxyBytecode,
      args,
      value: 10n ** 18n,
    })
    const [roundId, { timestamp: time }] = [fullId(1, 1), await net.destination.getBlock()]
    const round = { roundId, answer: WIDE, startedAt: time, updatedAt: time, answeredInRound: roundId }
    const report = { ...round, reportedAt: Number(time), isLatest: true }
    const payload = encodeFunctionData({ abi: feedProxyAbi, functionName: 'reportFromBridge', args: [sender, report] })
    const latestAfter = async (gasLimit) => {
      await requester.write('request', { chainId: 31339n, recipient: address, gasLimit, payload })
      await net.settle()
      return contractAt(net.destination, feedProxyAbi, address).read('latestRound')
    }
    expect(await latestAfter(real.least)).toBe(0n)
    expect(await latestAfter((real.least * 105n) / 100n)).toBe(roundId)
  })

  test('the least limit allowed is above the real least, delivers the costliest round, and is half the default', async () => {
    const { address: feed } = await newFeed(net, WIDE)
    const refusal = await planMirror(net, { feed, callbackGasLimit: real.least }).catch((error) => error)
    expect(refusal.errorName).toBe('CallbackGasLimitTooLow')
    const [, least] = refusal.args

    const mirror = await deployMirror(net, { feed, callbackGasLimit: least })
    expect((await readRound(net.destination, { address: mirror.feedProxy })).answer).toBe(WIDE)
    await expect(planMirror(net, { feed, callbackGasLimit: least - 1n })).rejects.toMatchObject({
      args: [least - 1n, least],
    })
    expect((await planMirror(net, { feed })).routes.destination.gasLimit).toBe(2n * least)
  })
})
