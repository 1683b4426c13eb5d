// What a running relay says about itself, and changing its mirrors while it runs.
import { parseEther } from 'viem'
import { expect, test, vi } from 'vitest'
import { feedProxyAbi, startRelay } from '../../src/entries/index.js'
import { contractAt, fileDevnet, fullId } from '../support/devnet.js'
import { hanging, hasProblems, newKey, provider, relayed, SOON } from '../support/relays.js'

const net = await fileDevnet()
const { destination } = net
const ownKey = async (value) => ({
  destination: await provider(net, 'destination', { account: await newKey(net, value) }),
})

test("its figures are the chain's", async () => {
  const { feed, mirror, start, reaches } = await relayed(net, { ...(await ownKey(parseEther('1'))), heartbeat: '1h' })
  const relay = await start()
  await reaches(feed.first)
  const round = await feed.publish({ answer: 2 })
  await reaches(round)

  const logs = await destination.getLogs({ address: mirror.feedProxy, fromBlock: 0n })
  const hashes = new Set(logs.map(({ transactionHash }) => transactionHash))
  const receipts = await Promise.all([...hashes].map((hash) => destination.getTransactionReceipt({ hash })))
  const own = receipts.filter(({ from }) => from === mirror.relayer.toLowerCase())
  const account = {
    transactions: { sent: 2, replaced: 0, refused: 0, mined: 2 },
    gasUsed: own[0].gasUsed + own[1].gasUsed,
    feesPaid: parseEther('1') - (await destination.getBalance({ address: mirror.relayer })),
  }
  await vi.waitFor(() => expect(relay.health()).toMatchObject({ accounts: [account], feeds: [{ lag: 0 }] }), SOON)
  const health = relay.health()
  expect(health).toMatchObject({
    ...{ healthy: true, problems: [] },
    feeds: [{ mirror, origin: round, destination: round, lag: 0, missing: 0 }],
    providers: [31337, 31339].map((chainId, i) => ({ name: `provider ${i + 1}`, chainId, up: true, errors: 0 })),
  })
  expect(health.accounts[0].runway).toBe(3600 * Number(health.accounts[0].updatesLeft))
})

test.each([
  [3n, 'noFunds'],
  [11n, '(lowFunds)'],
])('runway counts for the account: four feeds with coin for %i updates have %s', async (updates, code) => {
  const clients = await ownKey()
  const mirrors = []
  for (let i = 0; i < 4; i++) mirrors.push(await relayed(net, clients))
  const [{ mirror, once, start }] = mirrors
  const parameters = { mirrors: mirrors.map((one) => one.mirror) }
  await once(parameters)
  const value = updates * 65_000n * (await destination.getGasPrice())
  await destination.setBalance({ address: mirror.relayer, value })
  const relay = await start(parameters)
  await hasProblems(relay, code)
  expect(relay.health()).toMatchObject({ healthy: code !== 'noFunds', accounts: [{ feeds: 4, updatesLeft: updates }] })
})

test('a round that is not mined is a problem, with its lag', async () => {
  const { feed, start, reaches } = await relayed(net, await ownKey())
  const relay = await start({ maxLag: 300 })
  await reaches(feed.first)
  await destination.setAutomine(false)
  await feed.publish({ answer: 2 })
  await hasProblems(relay, 'behind')
  expect(relay.health()).toMatchObject({
    feeds: [{ lag: expect.toSatisfy((lag) => lag > 0.3) }],
    accounts: [{ pending: 1 }],
  })
  await destination.mine({ blocks: 1 })
  await destination.setAutomine(true)
  await hasProblems(relay)
})

test('so are a feed past its heartbeat, an address without code, and a round that the origin lacks', async () => {
  const clients = await ownKey()
  const [silent, missing, forged] = await Promise.all(
    ['1h', undefined, undefined].map((heartbeat) => relayed(net, { ...clients, heartbeat })),
  )
  await silent.feed.publish({ answer: 2, updatedAt: Math.floor(Date.now() / 1000) - 4000 })
  const nowhere = { ...missing.mirror, feedProxy: '0x00000000000000000000000000000000000000ee' }
  const { feedProxy, relayer } = forged.mirror
  const id = fullId(1, 5000)
  await contractAt(clients.destination, feedProxyAbi, feedProxy).write('updateFromBridge', relayer, id, 7n, 1n, 1n, id)

  const relay = await silent.start({ mirrors: [silent.mirror, nowhere, forged.mirror] })
  await hasProblems(relay, 'originStale', 'feedFailing', 'ahead')
  expect(relay.health().problems.map(({ mirror }) => mirror)).toEqual([silent.mirror, nowhere, forged.mirror])
  expect(await destination.getTransactionCount({ address: relayer })).toBe(2)
})

test('update adds and drops mirrors, and changes nothing if it is refused', async () => {
  const [first, second] = [await relayed(net), await relayed(net, await ownKey())]
  const relay = await first.start()
  await first.reaches(first.feed.first)
  await expect(relay.update(first.clients, { mirrors: [second.mirror] })).rejects.toThrow(/needs the key of/)
  const last = await first.feed.publish({ answer: 2 })
  await first.reaches(last)

  await relay.update(second.clients, { mirrors: [second.mirror] })
  await first.feed.publish({ answer: 3 })
  await second.reaches(await second.feed.publish({ answer: 4 }))
  expect(await first.shown()).toEqual(last)
  expect(relay.health()).toMatchObject({
    feeds: [{ mirror: second.mirror }],
    accounts: [{ address: second.mirror.relayer }],
  })
  await relay.update([], { mirrors: [] })
  expect(relay.health()).toEqual({ healthy: true, problems: [], feeds: [], providers: [], accounts: [] })
})

test('a listener that throws stops nothing', async () => {
  const { feed, start, reaches } = await relayed(net)
  const fail = vi.fn(() => {
    throw new Error('a bug of the caller')
  })
  await start({ onRound: fail, onError: fail })
  await reaches(feed.first)
  await reaches(await feed.publish({ answer: 2 }))
  expect(fail).toHaveBeenCalledWith(new Error('a bug of the caller'), expect.anything())
})

test('stop ends a relay whose providers hang, and it asks nothing afterwards', async () => {
  const clients = { origin: await provider(net, 'origin'), ...(await ownKey()) }
  const { feed, mirror, reaches } = await relayed(net, clients)
  const both = Object.values(clients)
  const relay = await startRelay(both, { mirrors: [mirror], pollInterval: 25 })
  await reaches(feed.first)
  for (const one of both) Object.assign(one, { handle: hanging, calls: [] })
  await vi.waitUntil(() => clients.origin.calls.length > 1, SOON)
  await relay.stop()
  const asked = relay.health().providers.map(({ requests }) => requests)
  await new Promise((resolve) => setTimeout(resolve, 1500))
  expect(relay.health().providers.map(({ requests }) => requests)).toEqual(asked)
})
