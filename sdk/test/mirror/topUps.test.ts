// A watcher's cap, judged by what leaves the key's account.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createWalletClient, custom, parseEther, toHex } from 'viem'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import { expect, onTestFinished, test, vi } from 'vitest'
import { readLedger } from '../../src/cli/mirror/watch/ledger.js'
import { TopUps } from '../../src/cli/mirror/watch/topUps.js'
import { checkMirror, deployMirror, deployRelayedMirror, pauseMirror, withdrawMirror } from '../../src/entries/index.js'
import { fileDevnet } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'
import { scratchFolder } from '../support/processes.js'

const net = await fileDevnet({ blockTime: 0 })
const folder = scratchFolder()
const [ORIGIN, DESTINATION, HOUR] = [31337, 31339, 3_600_000]
const PRICE = 10n ** 9n

/** At a fixed gas price, so that what a payer needs does not drift. */
const steady = (client, account, handle = (_, next) => next()) => {
  const request = async (call) =>
    call.method === 'eth_gasPrice' ? toHex(PRICE) : handle(call, () => client.request(call))
  return createWalletClient({ account, transport: custom({ request }, { retryCount: 0 }), pollingInterval: 20 })
}

async function setUp(count = 1) {
  const account = privateKeyToAccount(generatePrivateKey())
  for (const client of [net.origin, net.destination])
    await client.setBalance({ address: account.address, value: parseEther('10') })
  const [feed, ledger, mirrors] = [await newFeed(net), join(folder, `${account.address}.json`), []]
  while (mirrors.length < count) mirrors.push(await deployMirror(net, { feed: feed.address }))
  const clients = { ...net, destination: steady(net.destination) }
  const drain = () => Promise.all(mirrors.map((mirror) => withdrawMirror(net, mirror, { destination: 'all' })))
  await drain()
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now(), shouldAdvanceTime: true })
  onTestFinished(() => void vi.useRealTimers())

  return {
    ...{ account, feed, ledger, mirrors, drain },
    perUpdate: (await checkMirror(clients, mirrors[0])).payers.destination.perUpdate,
    spent: async () => parseEther('10') - (await net.destination.getBalance(account)),
    sent: (side = 'destination') => net[side].getTransactionCount(account),
    funds: () => Promise.all(mirrors.map(({ feedProxy: address }) => net.destination.getBalance({ address }))),
    /** A process of its own but for the ledger. Each pass comes `after` milliseconds, and gives its problems' codes. */
    watcher(cap, handle) {
      const connections = { open: async (side) => ({ client: steady(net[side], account, handle) }) }
      const caps = new Map([
        [DESTINATION, cap],
        [ORIGIN, parseEther('1')],
      ])
      const topUps = new TopUps({ caps, ledger, connections, log: () => {} })
      return async (after = 6000) => {
        vi.setSystemTime(Date.now() + after)
        const checkedAt = Date.now()
        const check = async (mirror, i) => ({
          name: `m${i}`,
          mirror,
          checkedAt,
          status: await checkMirror(clients, mirror, { maxHeadAge: '7d' }),
        })
        await topUps.serve(await Promise.all(mirrors.map(check)), mirrors)
        return topUps.problems().map(({ code }) => code)
      }
    },
  }
}

const isSend = ({ method }) => method === 'eth_sendRawTransaction'

test('a payer that is drained again and again costs at most the cap in any 24 hours, across restarts', async () => {
  const { watcher, drain, spent, funds, perUpdate } = await setUp()
  const cap = 45n * perUpdate
  expect(await watcher(cap)()).toEqual([])
  expect(await funds()).toEqual([30n * perUpdate])
  await drain()
  expect(await watcher(cap)(12 * HOUR)).toEqual([])
  await drain()
  expect(await watcher(cap)(11 * HOUR)).toEqual(['capReached'])
  const first = await spent()
  expect(first).toSatisfy((wei) => wei > 43n * perUpdate && wei <= cap)

  // Only the first top-up has left the window.
  expect(await watcher(cap)(2 * HOUR)).toEqual([])
  await drain()
  expect(await watcher(cap)()).toEqual(['capReached'])
  expect((await spent()) - first).toSatisfy((wei) => wei > 29n * perUpdate && wei < 32n * perUpdate)
})

test('watchers that act at once top up once', async () => {
  const { watcher, sent, funds, perUpdate } = await setUp()
  await Promise.all([1, 2, 3].map(() => watcher(parseEther('1'))(0)))
  expect([await sent(), await funds()]).toEqual([1, [30n * perUpdate]])
})

test('a cap that is too small for all is shared', async () => {
  const { watcher, spent, funds, perUpdate } = await setUp(3)
  await watcher(18n * perUpdate)()
  for (const wei of await funds()) expect(wei).toBeGreaterThan(5n * perUpdate)
  expect(await spent()).toBeLessThanOrEqual(18n * perUpdate)
})

test('a transaction whose answer is lost counts, and was in the ledger before it went', async () => {
  const { watcher, drain, spent, ledger, perUpdate } = await setUp()
  const noted = []
  const pass = watcher(31n * perUpdate, async (call, next) => {
    if (!isSend(call)) return next()
    noted.push(JSON.parse(readFileSync(ledger, 'utf8')).spendings.length)
    await next()
    throw new Error('socket hang up')
  })
  expect(await pass()).toEqual(['topUpFailing'])
  await drain()
  await pass(HOUR)
  expect([await pass(), noted]).toEqual([['capReached'], [1]])
  expect(await spent()).toBeLessThanOrEqual(31n * perUpdate)
})

test('one that is held back is offered again with its nonce, and counts from when it is mined', async () => {
  const { watcher, drain, sent, perUpdate } = await setUp()
  const [cap, held] = [31n * perUpdate, []]
  const pass = watcher(cap, (call, next) =>
    isSend(call) && held.push(call) ? Promise.reject(new Error('timeout')) : next(),
  )
  expect([await pass(), await pass(), held.length]).toEqual([['topUpFailing'], ['topUpFailing'], 1])
  expect([await pass(61_000), held.length]).toEqual([['topUpFailing'], 2])

  vi.setSystemTime(Date.now() + 25 * HOUR)
  for (const call of held) await net.destination.request(call).catch(() => {})
  await drain()
  await watcher(cap)()
  expect([await watcher(cap)(), await sent()]).toEqual([['capReached'], 1])
})

test('a debt is cleared, and then the mirror is synced once, even by a later watcher', async () => {
  const { watcher, feed, mirrors, sent } = await setUp()
  await feed.publish({ answer: 1 })
  await net.settle()
  const missed = await feed.publish({ answer: 2 })
  await net.settle()
  expect((await checkMirror(net, mirrors[0])).problems[0].code).toBe('debt')
  for (const _ of [1, 2, 3]) {
    expect(await watcher(parseEther('1'))()).toEqual([])
    await net.settle()
  }
  expect(await checkMirror(net, mirrors[0])).toMatchObject({ healthy: true, destination: { round: missed } })
  expect([await sent(), await sent('origin')]).toEqual([1, 1])
})

test('a dry key is a problem until it is funded, and a paused mirror gets nothing', async () => {
  const { watcher, account, mirrors, funds, perUpdate } = await setUp(2)
  await pauseMirror(net, mirrors[1])
  const pass = watcher(parseEther('1'))
  await net.destination.setBalance({ address: account.address, value: 1n })
  expect(await pass()).toEqual(['keyDry'])
  await net.destination.setBalance({ address: account.address, value: parseEther('1') })
  expect([await pass(), await funds()]).toEqual([[], [30n * perUpdate, 0n]])
})

test("a relay's account is filled once for all its mirrors, and never from itself", async () => {
  const { watcher, account, feed, mirrors, sent } = await setUp()
  const relayer = privateKeyToAccount(generatePrivateKey()).address
  const relayed = (relayer) => deployRelayedMirror(net, { feed: feed.address, relayer })
  mirrors.splice(0, 1, await relayed(relayer), await relayed(relayer))
  await watcher(parseEther('1'))()
  expect([await sent(), await net.destination.getBalance({ address: relayer })]).toEqual([1, 60n * 65_000n * PRICE])

  mirrors.splice(0, 2, await relayed(account.address))
  await net.destination.setBalance({ address: account.address, value: 3n * 65_000n * PRICE })
  expect([await watcher(parseEther('1'))(), await sent()]).toEqual([['topUpFailing'], 1])
})

test.each(['', '{"version":1}', '{"version":2,"spendings":[]}'])(
  'nothing is sent while the ledger is %j',
  async (text) => {
    const { watcher, ledger, sent } = await setUp()
    writeFileSync(ledger, text)
    expect(await watcher(parseEther('1'))()).toContain('topUpFailing')
    expect([await sent(), readFileSync(ledger, 'utf8')]).toEqual([0, text])
  },
)

test('a ledger of format 1 opens whole', async () => {
  const path = 'sdk/test/node/fixtures/top-ups-1.json'
  vi.useFakeTimers({ toFake: ['Date'], now: 1_798_000_100_000 })
  onTestFinished(() => void vi.useRealTimers())
  expect(await readLedger(path)).toEqual(JSON.parse(readFileSync(path, 'utf8')).spendings)
})
