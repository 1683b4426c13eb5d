import { encodeFunctionData, numberToHex, zeroAddress } from 'viem'
import { expect, onTestFinished, test, vi } from 'vitest'
import { waitForReceipt } from '../../src/actions/receipt.js'
import { NODE } from '../../src/devnet/node/outbox.js'
import {
  deployMirror,
  feedProxyAbi,
  fundMirror,
  pauseMirror,
  syncMirror,
  systemContract,
  watchActivity,
  withdrawMirror,
} from '../../src/entries/index.js'
import { localSystemContractAbi } from '../../src/generated/testing.js'
import { contractAt, fileDevnet, fullId, intercepted } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'

const net = await fileDevnet()
const SIDES = ['origin', 'reactive', 'destination']

/** Watches from now on. `take` gives what has happened since it was last called, chain by chain. */
async function watching(options, clients = SIDES.map((side) => net[side])) {
  const [seen, errors, looks] = [clients.map(() => []), [], clients.map(() => 0)]
  for (const [i, client] of clients.entries()) {
    const onEvents = (events) => {
      seen[i].push(...events)
      looks[i]++
    }
    onTestFinished(watchActivity(client, { lookBack: 0, onEvents, onError: (error) => errors.push(error), ...options }))
  }
  async function take() {
    await net.settle()
    const before = [...looks]
    await vi.waitUntil(() => looks.every((count, i) => count >= before[i] + 2), { timeout: 30_000, interval: 10 })
    return seen.flatMap((events) => events.splice(0))
  }
  return { take, errors, first: await take() }
}

const brief = (events) => events.map(({ kind, name, address }) => [kind, name, address])

test('a round is published, reacted to and delivered, under its full id, also after a silent change of aggregator', async () => {
  const feed = await newFeed(net)
  const mirror = await deployMirror(net, { feed: feed.address })
  const { take } = await watching({ mirrors: [mirror] })
  await feed.publish({ answer: -5n })
  const events = await take()
  const shared = { round: { roundId: fullId(1, 2), answer: -5n }, mirrors: [mirror] }
  expect(events).toMatchObject([
    { ...shared, kind: 'published', chainId: 31337, address: feed.address },
    { ...shared, kind: 'reacted', chainId: 31338, address: mirror.feedMirror },
    { ...shared, kind: 'delivered', chainId: 31339, address: mirror.feedProxy },
  ])
  const { blockNumber } = await net.destination.getTransactionReceipt({ hash: events[2].transactionHash })
  expect(events[2]).toMatchObject({ blockNumber, time: (await net.destination.getBlock({ blockNumber })).timestamp })

  await feed.publish({ answer: 9n, roundId: fullId(2, 1) })
  expect(await take()).toMatchObject([{ kind: 'published', round: { roundId: fullId(2, 1), answer: 9n } }])
  await syncMirror(net, mirror)
  await net.settle()
  await pauseMirror(net, mirror)
  expect((await take()).map(({ name }) => name)).toEqual([
    'FeedReported',
    'AggregatorChanged',
    'CallbackRequest',
    'Paused',
    'AnswerUpdated',
  ])
})

test('a refused callback, a failed reaction, a debt and its end are told, and no other mirror is', async () => {
  const feed = await newFeed(net)
  const mirror = await deployMirror(net, { feed: feed.address })
  const other = await deployMirror(net, { feed: (await newFeed(net)).address, reporter: mirror.reporter })
  const { take } = await watching({ mirrors: [mirror] })
  await syncMirror(net, other)
  expect(await take()).toEqual([])

  const payload = encodeFunctionData({
    abi: feedProxyAbi,
    functionName: 'updateFromBridge',
    args: [zeroAddress, 7n, 1n, 1n, 1n, 7n],
  })
  const system = contractAt(net.reactive, localSystemContractAbi, systemContract)
  await system.write('requestCallbackV_1_0', {
    chainId: 31339n,
    recipient: mirror.feedProxy,
    gasLimit: 600_000n,
    payload,
  })
  expect(await take()).toMatchObject([
    { kind: 'failed', address: mirror.feedProxy, round: { roundId: 7n, answer: 1n } },
  ])

  const log = [1n, zeroAddress, 0n, 0n, 0n, 0n, '0x', 0n, 0n, 0n, 0n, 0n]
  const data = encodeFunctionData({
    abi: localSystemContractAbi,
    functionName: 'trigger',
    args: [mirror.feedMirror, log],
  })
  const call = { from: NODE, to: systemContract, data, gas: numberToHex(900_000) }
  await waitForReceipt(net.reactive, {
    hash: await net.reactive.request({ method: 'eth_sendTransaction', params: [call] }),
  })
  expect(brief(await take())).toEqual([['failed', 'ReactiveContractReverted', mirror.feedMirror]])

  await withdrawMirror(net, mirror, { destination: 'all' })
  await feed.publish({ answer: 1n })
  expect(brief(await take())).toContainEqual(['debt', 'BlacklistContract', mirror.feedProxy])
  await fundMirror(net, mirror, { destination: 10n ** 18n })
  expect(brief(await take())).toEqual([['other', 'WhitelistContract', mirror.feedProxy]])
})

test('addresses are followed without a record, whether a feed, a payer or a plain account', async () => {
  const feed = await newFeed(net)
  const { feedMirror, feedProxy } = await deployMirror(net, { feed: feed.address })
  const addresses = [feed.address.toLowerCase(), feedMirror, feedProxy, net.origin.account.address]
  const { take, errors } = await watching({ addresses })
  await feed.publish({ answer: 3n })
  expect(brief(await take())).toEqual([
    ['published', 'AnswerUpdated', feed.address],
    ['reacted', 'CallbackRequest', feedMirror],
    ['delivered', 'AnswerUpdated', feedProxy],
  ])
  expect(errors).toEqual([])
  expect(() => watchActivity(net.origin, { addresses: ['0x12'] })).toThrow(/addresses must be an address/)
})

test.each(['eth_blockNumber', 'eth_call', 'eth_getLogs', 'eth_getBlockByNumber'])(
  'no round is lost or told twice while %s fails, on a provider with short pages and no times in its logs',
  async (broken) => {
    const feed = await newFeed(net, 1n)
    let down = false
    const client = intercepted(net.origin, async ({ method, params }, next) => {
      if (down && method === broken) throw new Error('too many requests')
      if (method !== 'eth_getLogs') return next()
      if (params[0].toBlock - params[0].fromBlock >= 2) throw new Error('range too long')
      return (await next()).map(({ blockTimestamp: _, ...log }) => log)
    })
    const { take, errors, first } = await watching({ addresses: [feed.address], lookBack: 1 }, [client])
    expect(first).toMatchObject([{ round: { answer: 1n }, time: feed.first.updatedAt }])

    down = true
    for (const answer of [2n, 3n, 4n, 5n]) await feed.publish({ answer })
    await vi.waitUntil(() => errors.length > 0, { timeout: 30_000 })
    down = false
    const answers = []
    await vi.waitUntil(async () => answers.push(...(await take()).map(({ round }) => round.answer)) >= 4, {
      timeout: 30_000,
    })
    expect([...answers, ...(await take())]).toEqual([2n, 3n, 4n, 5n])
  },
)
