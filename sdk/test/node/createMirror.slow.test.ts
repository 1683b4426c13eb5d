import { join } from 'node:path'
import { parseEther } from 'viem'
import { afterEach, expect, test, vi } from 'vitest'
import { checkMirror, feedMirrorAbi, readRound, relayOnce, withdrawMirror } from '../../src/entries/index.js'
import { createMirror, listMirrors } from '../../src/entries/node.js'
import { createStoredMirror, mirrorsIn, parseDeployments } from '../../src/entries/records.js'
import { contractAt, fileDevnet, intercepted } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'
import { scratchFolder } from '../support/processes.js'

const net = await fileDevnet({ blockTime: 0 })
const SIDES = ['origin', 'reactive', 'destination']
const folder = scratchFolder()
const funding = { origin: parseEther('1'), reactive: parseEther('2'), destination: parseEther('3') }
const nonces = () =>
  Promise.all(SIDES.map((side) => net[side].getTransactionCount({ ...net[side].account, blockTag: 'pending' })))
const since = async (before) => (await nonces()).map((nonce, i) => nonce - before[i])
let files = 0
const options = async (more = {}) => ({
  file: join(folder, `${files++}.json`),
  feed: (await newFeed(net)).address,
  ...more,
})

/** Clients that lose their connection at the nth transaction: before it goes out, or just after. */
function cutOff(nth, sent) {
  let count = 0
  const handle = async ({ method }, next) => {
    if (method !== 'eth_sendRawTransaction' || ++count < nth) return next()
    if (sent) await next()
    throw new Error('cut off')
  }
  return Object.fromEntries(SIDES.map((side) => [side, intercepted(net[side], handle)]))
}

afterEach(() => net.reactive.setAutomine(true))

test.each(
  [1, 2, 3, 4, 5].flatMap((nth) => [
    [nth, false],
    [nth, true],
  ]),
)('cut off at transaction %i (sent: %s), it resumes and neither deploys nor funds twice', async (nth, sent) => {
  const parameters = await options({ watchdog: { tick: 10_000 }, funding })
  const before = await nonces()
  await expect(createMirror(cutOff(nth, sent), parameters)).rejects.toMatchObject({ name: 'MirrorIncompleteError' })
  expect(await listMirrors(parameters.file)).toMatchObject([{ finished: false }])

  const { mirror } = await createMirror(net, parameters)
  // Reporter, trigger and report; mirror and connect; feed proxy.
  expect(await since(before)).toEqual([3, 2, 1])
  expect(await listMirrors(parameters.file)).toEqual([
    { name: 'eth-usd-on-devnet-destination', finished: true, mirror },
  ])
  const { healthy, payers } = await checkMirror(net, mirror)
  expect(healthy).toBe(true)
  for (const side of SIDES)
    expect(funding[side] - payers[side].balance).toSatisfy((spent) => spent >= 0n && spent < parseEther('0.01'))
})

test('a deployment that is still pending is waited for, not repeated', async () => {
  const parameters = await options()
  const before = await nonces()
  await net.reactive.setAutomine(false)
  await expect(createMirror(cutOff(2, true), parameters)).rejects.toThrow('cut off')
  await expect(createMirror(net, { ...parameters, timeout: 100 })).rejects.toThrow(/still pending/)
  await net.reactive.mine({ blocks: 1 })
  await net.reactive.setAutomine(true)
  await createMirror(net, parameters)
  expect(await since(before)).toEqual([2, 2, 1])
})

test('a contract that another mirror put at the expected address is not taken over, even for the same feed', async () => {
  const parameters = await options()
  await expect(createMirror(cutOff(2, false), parameters)).rejects.toThrow('cut off')
  const { mirror: other } = await createMirror(net, { ...parameters, name: 'other' })
  const { mirror } = await createMirror(net, parameters)
  expect(mirror.feedMirror).not.toBe(other.feedMirror)
  expect(mirror.reporter).toBe(other.reporter)
  expect(await contractAt(net.reactive, feedMirrorAbi, mirror.feedMirror).read('feedProxy')).toBe(mirror.feedProxy)
})

test('a relayed mirror resumes too', async () => {
  const parameters = await options({ transport: 'relay' })
  const before = await nonces()
  await expect(createMirror(cutOff(1, true), parameters)).rejects.toThrow('cut off')
  const { mirror } = await createMirror(net, parameters)
  expect(await since(before)).toEqual([0, 0, 1])
  await expect(readRound(net.destination, { address: mirror.feedProxy })).rejects.toMatchObject({
    errorName: 'RoundNotFound',
  })
})

test.each([
  ['in the same file', false],
  ['in another file, once it has a price', true],
])('nor does it take over the feed proxy of a look-alike feed %s', async (_, elsewhere) => {
  const [parameters, lookAlike] = [
    await options({ transport: 'relay' }),
    await options({ transport: 'relay', name: 'other' }),
  ]
  await expect(createMirror(cutOff(1, false), parameters)).rejects.toThrow('cut off')
  const { mirror: other } = await createMirror(net, elsewhere ? lookAlike : { ...lookAlike, file: parameters.file })
  if (elsewhere) await relayOnce([net.origin, net.destination], { mirrors: [other] })
  expect((await createMirror(net, parameters)).mirror.feedProxy).not.toBe(other.feedProxy)
})

test('the funds of an unfinished mirror can be taken back, and other options cannot resume it', async () => {
  const parameters = await options({ funding: { destination: 5 } })
  await expect(createMirror(cutOff(4, false), parameters)).rejects.toThrow('cut off')
  await expect(createMirror(net, { ...parameters, watchdog: true })).rejects.toThrow(/begun with watchdog null/)
  const [{ mirror }] = await listMirrors(parameters.file)
  await withdrawMirror(net, mirror, { destination: 5 })
  expect(await net.destination.getBalance({ address: mirror.feedProxy })).toBe(0n)
})

test('a finished mirror, a refused plan and a file that cannot be written send nothing', async () => {
  const parameters = await options()
  const { mirror } = await createMirror(net, parameters)
  const before = await nonces()
  expect(await createMirror(net, parameters)).toMatchObject({ mirror, existed: true })
  const confirm = vi.fn(() => false)
  expect(await createMirror(net, { ...parameters, name: 'constructor', confirm })).toMatchObject({ mirror: undefined })
  expect(confirm.mock.calls[0][0].costs.destination.fees).toBeGreaterThan(0n)
  await expect(createMirror(net, { ...parameters, file: join(folder, 'no', 'such.json') })).rejects.toThrow(
    /cannot be written/,
  )
  await expect(createMirror(net, { ...parameters, name: '__proto__' })).rejects.toMatchObject({ field: 'name' })
  expect(await since(before)).toEqual([0, 0, 0])
  expect(await listMirrors(parameters.file)).toHaveLength(1)
})

test('of two runs under one name, one stops before it spends', async () => {
  const parameters = await options({ transport: 'relay' })
  const before = await nonces()
  const confirm = () => createMirror(net, parameters).then(() => true)
  await expect(createMirror(net, { ...parameters, confirm })).rejects.toThrow(/Another process/)
  expect(await since(before)).toEqual([0, 0, 1])
})

test("in a user's own store it resumes too, and makes another only when asked", async () => {
  let text = null
  const store = {
    label: 'a string',
    read: async () => parseDeployments(text),
    async update(change) {
      const deployments = parseDeployments(text)
      change(deployments)
      text = JSON.stringify(deployments)
    },
  }
  const parameters = { store, feed: (await newFeed(net)).address, name: 'mine' }
  await expect(createStoredMirror(cutOff(2, true), parameters)).rejects.toMatchObject({ name: 'MirrorIncompleteError' })
  const { mirror } = await createStoredMirror(net, parameters)
  expect(await createStoredMirror(net, parameters)).toEqual({ name: 'mine', mirror, existed: true })
  const second = await createStoredMirror(net, { ...parameters, another: true })
  expect(second.mirror.feedProxy).not.toBe(mirror.feedProxy)
  expect(mirrorsIn(parseDeployments(text)).map(({ name, finished }) => [name, finished])).toEqual([
    ['mine', true],
    ['mine-2', true],
  ])
  await expect(createStoredMirror(net, { ...parameters, store: 'a.json' })).rejects.toMatchObject({ field: 'store' })
})
