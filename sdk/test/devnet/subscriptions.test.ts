import { pad, toHex, zeroAddress } from 'viem'
import { describe, expect, test } from 'vitest'
import { fileDevnet } from '../support/devnet.js'
import { ANY, biller, emitter, PING, reactiveProbe, SYSTEM } from '../support/probes.js'

const net = await fileDevnet({ blockTime: 0 })
const ORIGIN = BigInt(net.origin.chain.id)
const ANY_PING = [PING, ANY, ANY, ANY]
const values = async (probe) => (await probe.logs()).map(({ data }) => Number(data))

async function subscribed(balance) {
  const [probe, source] = [await reactiveProbe(net, balance), await emitter(net.origin)]
  await probe.write('subscribe', ORIGIN, source.address, ANY_PING)
  await net.settle()
  return { probe, source }
}

test('react gets the whole log from the node, with about 750,000 gas', async () => {
  const { probe, source } = await subscribed()
  const receipt = await source.write('ping', 7n, 8n, 9n)
  await net.settle()

  const [{ log, origin, gas }, ...more] = await probe.events('Reacted')
  expect(more).toEqual([])
  expect(log).toEqual({
    chainId: ORIGIN,
    contractAddress: source.address,
    topic0: PING,
    topic1: 7n,
    topic2: 8n,
    topic3: 0n,
    data: pad(toHex(9)),
    blockNumber: receipt.blockNumber,
    opCode: 3n,
    blockHash: BigInt(receipt.blockHash),
    txHash: BigInt(receipt.transactionHash),
    logIndex: 0n,
  })
  expect(origin).toBe('0x038E06667e42782E571EaB20432b9237F9bD6B82')
  expect(gas).toBeGreaterThan(750_000n)
  // What Reactive's published system contract leaves.
  expect(gas).toBeLessThanOrEqual(752_994n)
})

test('each criterion matches by equality, or is a wildcard', async () => {
  const [a, b] = [await emitter(net.origin), await emitter(net.origin)]
  const [onDestination, onReactive] = [await emitter(net.destination), await emitter(net.reactive)]
  const cases = [
    [
      [ORIGIN, a.address, [ANY, ANY, ANY, ANY]],
      [1, 2],
    ],
    [
      [ORIGIN, zeroAddress, [PING, 51n, ANY, ANY]],
      [1, 3],
    ],
    [
      [0n, zeroAddress, [PING, 51n, ANY, ANY]],
      [1, 3, 4, 5],
    ],
    [
      [0n, zeroAddress, [ANY, ANY, 62n, ANY]],
      [2, 3],
    ],
    [[ORIGIN, a.address, [PING, 51n, 61n, 0n]], [1]],
    [[ORIGIN, a.address, [PING, 0n, ANY, ANY]], []],
    [[ORIGIN + 100n, a.address, ANY_PING], []],
    [[0n, zeroAddress, [ANY, ANY, ANY, ANY]], []],
  ]
  const probes = []
  for (const [criteria] of cases) {
    probes.push(await reactiveProbe(net))
    await probes.at(-1).write('subscribe', ...criteria)
  }
  await a.write('ping', 51n, 61n, 1n)
  await a.write('ping', 52n, 62n, 2n)
  await b.write('ping', 51n, 62n, 3n)
  await onDestination.write('ping', 51n, 61n, 4n)
  await onReactive.write('ping', 51n, 61n, 5n)

  for (const [i, [, expected]] of cases.entries())
    expect((await values(probes[i])).sort(), `case ${i}`).toEqual(expected)
})

test('duplicates act as one, and only an exact unsubscribe ends them', async () => {
  const { probe, source } = await subscribed()
  await probe.write('subscribe', ORIGIN, source.address, ANY_PING)
  await probe.write('unsubscribe', ORIGIN, source.address, [PING, 1n, ANY, ANY])
  await source.write('ping', 1n, 1n, 1n)
  await net.settle()
  await probe.write('unsubscribe', ORIGIN, source.address, ANY_PING)
  await source.write('ping', 1n, 1n, 2n)
  expect(await values(probe)).toEqual([1])
})

test('a log from before the subscription is not replayed', async () => {
  const [probe, source] = [await reactiveProbe(net), await emitter(net.origin)]
  await source.write('ping', 1n, 1n, 1n)
  await net.settle()
  await probe.write('subscribe', ORIGIN, source.address, ANY_PING)
  await source.write('ping', 1n, 1n, 2n)
  expect(await values(probe)).toEqual([2])
})

test('a revert in react is logged and billed, and the next log goes through', async () => {
  const { probe, source } = await subscribed(10n ** 18n)
  await source.write('ping', 666n, 1n, 1n)
  await net.settle()
  const reverts = await biller(net.reactive, SYSTEM).events('ReactiveContractReverted')
  expect(reverts.filter(({ reactive }) => reactive === probe.address)).toHaveLength(1)
  expect(await net.reactive.getBalance(probe)).toBeLessThan(10n ** 18n)

  await source.write('ping', 1n, 1n, 2n)
  expect(await values(probe)).toEqual([2])
})

test('a subscriber without funds is served once, and misses logs until its debt is paid', async () => {
  const { probe, source } = await subscribed(0n)
  await source.write('ping', 1n, 1n, 1n)
  await source.write('ping', 1n, 1n, 2n)
  expect(await values(probe)).toEqual([1])

  await net.reactive.setBalance({ address: probe.address, value: 10n ** 18n })
  await source.write('ping', 1n, 1n, 3n)
  expect(await values(probe)).toEqual([1])

  await probe.write('coverDebt')
  await source.write('ping', 1n, 1n, 4n)
  expect(await values(probe)).toEqual([1, 4])
})

test('after a revert to a snapshot, the subscriptions are those of the snapshot', async () => {
  const { probe, source } = await subscribed()
  const chains = [net.origin, net.reactive, net.destination]
  const snapshots = await Promise.all(chains.map((client) => client.snapshot()))
  await source.write('ping', 1n, 1n, 1n)
  await net.settle()
  await probe.write('unsubscribe', ORIGIN, source.address, ANY_PING)
  await net.settle()

  for (const [i, client] of chains.entries()) await client.revert({ id: snapshots[i] })
  await source.write('ping', 1n, 1n, 2n)
  expect(await values(probe)).toEqual([2])
})

describe('cron', () => {
  const CRON = [BigInt(net.reactive.chain.id), '0x0000000000000000000000000000000000fffFfF']
  const CRON1 = 0xf02d6ea5c22a71cffe930a4523fcb4f129be6c804db50e4202fb4e0b07ccb514n
  const CRON10 = 0x04463f7c1651e6b9774d7f85c85bb94654e3c46ca79b0c16fb16d4183307b687n
  const CRON100 = 0xb49937fb8970e19fd46d48f7e3fb00d659deac0347f79cd7cb542f0fc1503c70n

  test('a block ticks every interval that divides it, with its number in topic 1 and no data', async () => {
    const probe = await reactiveProbe(net)
    await net.settle()
    await net.reactive.mine({ blocks: 100 - Number((await net.reactive.getBlockNumber()) % 100n) })
    const start = await net.reactive.getBlockNumber()
    for (const topic of [CRON10, CRON100]) await probe.write('subscribe', ...CRON, [topic, ANY, ANY, ANY])
    await net.reactive.mine({ blocks: 98 })

    const ticks = (await probe.logs()).filter(({ topic1 }) => topic1 <= start + 100n)
    const tens = Array.from({ length: 10 }, (_, i) => [CRON10, start + 10n * BigInt(i + 1), '0x'])
    expect(ticks.map(({ topic0, topic1, data }) => [topic0, topic1, data])).toEqual([
      ...tens,
      [CRON100, start + 100n, '0x'],
    ])
    for (const topic of [CRON10, CRON100]) await probe.write('unsubscribe', ...CRON, [topic, ANY, ANY, ANY])
  })

  test('Cron1 skips no block and still lets the network settle', async () => {
    const probe = await reactiveProbe(net)
    const { blockNumber } = await probe.write('subscribe', ...CRON, [CRON1, ANY, ANY, ANY])
    for (let i = 0; i < 3; i++) {
      await net.settle()
      await net.reactive.mine({ blocks: 1 })
    }
    const numbers = (await probe.logs()).map(({ topic1 }) => topic1)
    expect(numbers.length).toBeGreaterThanOrEqual(4)
    expect(numbers).toEqual(numbers.map((_, i) => blockNumber + BigInt(i)))
    await probe.write('unsubscribe', ...CRON, [CRON1, ANY, ANY, ANY])
  })
})

test('settle gives up on a contract that keeps triggering itself', async () => {
  const probe = await reactiveProbe(net)
  const self = [BigInt(net.reactive.chain.id), probe.address, [ANY, ANY, ANY, ANY]]
  const source = await emitter(net.origin)
  await probe.write('subscribe', ...self)
  await probe.write('subscribe', ORIGIN, source.address, ANY_PING)
  await source.write('ping', 1n, 1n, 1n)
  await expect(net.settle({ timeout: 0 })).rejects.toThrow(/keep triggering each other/)

  await probe.write('unsubscribe', ...self)
  await net.settle()
})
