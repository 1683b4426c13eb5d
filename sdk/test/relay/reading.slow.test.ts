// How few requests the relay reads with, and what it does on nodes that lack a way to read.
import { createWalletClient, http } from 'viem'
import { expect, test, vi } from 'vitest'
import { deployRelayedMirror, waitForRound } from '../../src/entries/index.js'
import { artifact, contract, fileDevnet } from '../support/devnet.js'
import { radius } from '../support/radius.js'
import { isBatch, polls, provider, refusal, relayed, SOON } from '../support/relays.js'

const net = await fileDevnet()
const { destination } = net

test('idle feeds cost one request a poll, and no logs', async () => {
  const noLogs = (call, next) => (call.method === 'eth_getLogs' ? refusal('method is disabled', -32601) : next())
  const origin = await provider(net, 'origin', { handle: noLogs })
  const links = []
  for (let i = 0; i < 6; i++) links.push(await relayed(net, { origin }))
  await links[0].start({ mirrors: links.map(({ mirror }) => mirror) })
  for (const { feed, reaches } of links) await reaches(feed.first)
  for (const { feed, reaches } of links) await reaches(await feed.publish({ answer: 2 }))
  const isPoll = (call) => isBatch(call) && call.params[1] === 'latest'
  await polls(origin, 40)
  await vi.waitFor(() => expect(origin.calls.slice(-40).filter(isPoll)).toHaveLength(40), SOON)
  expect(origin.calls.filter(({ method }) => method === 'eth_getLogs')).toEqual([])
  expect(links[0].errors).toEqual([])
  // One whole batch, as its six addresses show.
  for (const { feed } of links)
    expect(origin.calls.findLast(isPoll).params[0].data).toMatch(new RegExp(feed.address.slice(2), 'i'))
})

test.each([
  ['runs no creation code', () => ({ result: '0x' })],
  ['has a low limit on gas', (call, next) => (call.params[0].data.length > 2300 ? refusal('out of gas') : next())],
])('a node that %s still gives every round', async (_, onBatch) => {
  const handle = (call, next) => (isBatch(call) ? onBatch(call, next) : next())
  const clients = {
    origin: await provider(net, 'origin', { handle }),
    destination: await provider(net, 'destination', { handle }),
  }
  const { feed, once, holds } = await relayed(net, clients)
  await once()
  const rounds = await feed.publishMany(Array.from({ length: 25 }, (_, answer) => ({ answer })))
  await once()
  await holds(rounds)
})

test.each([
  ['whose logs are paged to its limit', refusal('query exceeds max block range 10', -32005), 10],
  ['that has no logs', refusal('method is disabled', -32601), 0],
])('feeds that refuse a batch are followed on a node %s', async (_, answer, limit) => {
  const origin = await provider(net, 'origin')
  origin.handle = ({ method, params }, next) =>
    method === 'eth_getLogs' && params[0].toBlock - params[0].fromBlock >= limit ? answer : next()
  const [links, mirrors] = [[], []]
  for (let i = 0; i < 4; i++) {
    links.push(await relayed(net, { origin }))
    const { address } = await contract(net.origin, artifact('Aggregators.sol', 'ClosedProxy'), links[i].feed.address)
    mirrors.push(await deployRelayedMirror(net, { feed: address }))
  }
  const [{ feed, start, errors }] = links
  const arrives = ({ roundId }) => waitForRound(destination, { address: mirrors[0].feedProxy, roundId })
  await start({ mirrors })
  await arrives(feed.first)
  await polls(origin, 40)
  await net.origin.mine({ blocks: 50 })
  const round = await feed.publish({ answer: 2 })
  expect(await arrives(round)).toEqual(round)
  await polls(origin, 60)
  const alone = origin.calls.slice(-20).filter((call) => call.method === 'eth_call' && !isBatch(call))
  expect([alone.length > 0, errors]).toEqual(limit ? [false, []] : [true, [expect.stringMatching(/gives no logs/)]])
})

test('a node that fails to read is not taken to say that a round is missing', async () => {
  const origin = await provider(net, 'origin')
  const { feed, once, holds } = await relayed(net, { origin })
  await once()
  let failures = 3
  // The selector of getRoundData.
  origin.handle = (call, next) =>
    call.params?.[0]?.data?.includes('9a6fc8f5') && failures-- > 0 ? refusal('internal error', -32603) : next()
  const rounds = await feed.publishMany([1, 2, 3].map((answer) => ({ answer })))
  await once()
  await holds(rounds)
  expect(failures).toBeLessThan(0)
})

test.each(['origin', 'destination'])('it keeps to the rules of Radius as the %s, across an idle hour', async (side) => {
  const chain = await radius(net.rpcUrls[side])
  const client = createWalletClient({ account: net[side].account, transport: http(chain.url, { retryCount: 0 }) })
  const { feed, start, reaches, shown, errors } = await relayed(net, { [side]: client })
  await start()
  await reaches(feed.first)
  for (const one of [net.origin, destination]) await one.increaseTime({ seconds: 3600 })
  const rounds = []
  for (const answer of [2, 3, 4]) rounds.push(await feed.publish({ answer }))
  await reaches(rounds[2])
  await vi.waitFor(
    async () => expect(await Promise.all(rounds.map(({ roundId }) => shown(roundId)))).toEqual(rounds),
    SOON,
  )
  expect([errors, chain.refused]).toEqual([[], []])
})
