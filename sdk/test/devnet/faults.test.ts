import { expect, test, vi } from 'vitest'
import { aggregatorProxyAbi } from '../../src/entries/index.js'
import { contractAt, fileDevnet } from '../support/devnet.js'
import { ANY, reactiveProbe, recipientProbe } from '../support/probes.js'

const net = await fileDevnet()
const SENT = Array.from({ length: 60 }, (_, i) => i + 1)
const ANSWER_UPDATED = 0x0559884fd3a460db3073b7fc896cc77986f16e378210ded43186175bf646fc5fn
const sorted = (numbers) => numbers.toSorted((a, b) => a - b)

/** Emits 60 numbered logs under `faults`, to a probe of their own. */
async function emit(faults) {
  const feed = await net.deployFeed({ description: '', decimals: 0 })
  const probe = await reactiveProbe(net)
  const aggregator = await contractAt(net.origin, aggregatorProxyAbi, feed.address).read('aggregator')
  await probe.write('subscribe', 31337n, aggregator, [ANSWER_UPDATED, ANY, ANY, ANY])
  net.setFaults({ maxDelay: 3_600_000, ...faults })
  await feed.publishMany(SENT.map((answer) => ({ answer })))
  return probe
}

const received = async (faults) => (await (await emit(faults)).logs()).map(({ topic1 }) => Number(topic1))

test('drop loses some and keeps the order, and the count says how many', async () => {
  const before = net.faultCounts().drop
  const got = await received({ drop: 0.5 })
  expect(got).toEqual(SENT.filter((n) => got.includes(n)))
  expect(got.length).toSatisfy((count) => count > 15 && count < 45)
  expect(net.faultCounts().drop - before).toBe(60 - got.length)
})

test('repeat delivers twice', async () => {
  expect(sorted(await received({ repeat: 1 }))).toEqual(sorted([...SENT, ...SENT]))
})

test('reorder loses nothing', async () => {
  const got = await received({ reorder: 0.3 })
  expect(got).not.toEqual(SENT)
  expect(sorted(got)).toEqual(SENT)
})

test('delay holds deliveries back in order, until settle ends the wait', async () => {
  const probe = await emit({ delay: 1 })
  // Another lane's delivery shows that the node has been at work meanwhile.
  net.setFaults()
  const recipient = await recipientProbe(net.destination, net.callbackProxy)
  await probe.write('request', recipient.callback())
  await vi.waitUntil(async () => (await recipient.events('Received')).length === 1, { timeout: 30_000 })
  expect(await probe.events('Reacted')).toEqual([])
  expect((await probe.logs()).map(({ topic1 }) => Number(topic1))).toEqual(SENT)
})

test('what is delayed or held arrives by itself', async () => {
  const probe = await emit({ delay: 1, reorder: 1, maxDelay: 50 })
  await vi.waitUntil(async () => (await probe.events('Reacted')).length === 60, { timeout: 30_000 })
})

test('a seed repeats its run, and another seed does not', async () => {
  const faults = { drop: 0.2, repeat: 0.2, delay: 0.2, reorder: 0.2 }
  const first = await received({ ...faults, seed: 7 })
  expect(await received({ ...faults, seed: 7 })).toEqual(first)
  expect(await received({ ...faults, seed: 8 })).not.toEqual(first)
})

test('callbacks meet the faults too', async () => {
  const [probe, recipient] = [await reactiveProbe(net), await recipientProbe(net.destination, net.callbackProxy)]
  for (const faults of [{ drop: 1 }, { repeat: 1 }]) {
    net.setFaults(faults)
    await probe.write('request', recipient.callback())
    await net.settle()
  }
  expect(await recipient.events('Received')).toHaveLength(2)
})

test.each([{ drop: 1.1 }, { repeat: -1 }, { delay: '0.5' }, { reorder: Number.NaN }, { seed: 0.5 }, { duplicate: 1 }])(
  '%j is refused',
  (faults) => expect(() => net.setFaults(faults)).toThrow(Object.keys(faults)[0]),
)
