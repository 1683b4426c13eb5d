import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { decodeFunctionData, parseEther } from 'viem'
import { expect, test } from 'vitest'
import { feedHubAbi, readRound } from '../../src/entries/index.js'
import { fileDevnet } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'
import { hubAt, keyed, mailboxes, SIDES } from '../support/hubs.js'
import { operator } from '../support/operator.js'
import { CLI, scratchFolder } from '../support/processes.js'
import { rpcProxy } from '../support/rpcProxy.js'

const net = await fileDevnet({ blockTime: 0 })
const folder = scratchFolder()
const [A, B] = [1, 2].map(keyed)
const [one, two] = [await newFeed(net, 1n), await newFeed(net, 2n, 'X\x1b[2J\n\u202e / Y')]
const fileOf = ({ cwd }) => join(cwd, 'tidegate.json')
const stored = (user) => JSON.parse(readFileSync(fileOf(user), 'utf8'))

/** Runs a command that is killed as its nth transaction reaches a node, or else just before. */
async function killed({ cwd, env }, line, nth, { sent = true } = {}) {
  let count = 0
  const urls = {}
  for (const side of SIDES) {
    urls[`${side.toUpperCase()}_RPC_URL`] = await rpcProxy(net.rpcUrls[side], async (call, next) => {
      if (call.method !== 'eth_sendRawTransaction' || ++count < nth) return next()
      if (sent) await next()
      child.kill('SIGKILL')
      return { status: 502 }
    })
  }
  const child = spawn(process.execPath, [CLI, ...line.split(' ')], { cwd, env: { ...env, ...urls }, stdio: 'ignore' })
  expect((await once(child, 'exit'))[1]).toBe('SIGKILL')
  await net.settle()
}

test('a create and an add that are killed as transactions go out send nothing twice', async () => {
  const user = await operator(net, folder)
  const create = `hub create prices --feed ${one.address},history=4 --reactive --watchdog-tick 10000 --destination-funds 2`
  // The hub; the funded receiver; the feed; the funded connection.
  for (const [nth, nonces] of [
    [1, [0, 0, 1]],
    [3, [1, 1, 2]],
    [3, [2, 1, 4]],
    [1, [2, 2, 4]],
  ]) {
    await killed(user, create, nth)
    expect(await user.nonces()).toEqual(nonces)
  }
  expect(await user.json('hub sync')).toMatchObject({ status: 1, error: { message: expect.stringMatching(/cut off/) } })
  const { hub } = await user.json(create)
  expect(await user.nonces()).toEqual([3, 3, 4])
  expect(stored(user)).toMatchObject({ hubs: { prices: hub } })
  expect(hub.feeds).toMatchObject([{ history: 4 }])
  expect(await net.destination.getBalance({ address: hub.reactiveReceiver })).toBeLessThanOrEqual(parseEther('2'))

  await killed(user, `hub add --feed ${two.address}`, 1)
  const { feeds } = await user.json(`hub add --feed ${two.address}`)
  expect(await readRound(net.destination, { address: feeds[0].feedProxy })).toMatchObject({ answer: 2n })
  expect(await user.nonces()).toEqual([4, 4, 5])

  const replace = `hub add --reactive --replace ${hub.reactiveReceiver}`
  await killed(user, replace, 2)
  // The old lane is the record's until the new one stands.
  expect((await user.json('hub list')).hubs).toEqual([
    { name: 'prices', finished: true, hub: { ...hub, feeds: [...hub.feeds, ...feeds] } },
  ])
  const { lane, next } = await user.json(replace)
  expect(await user.json(replace)).toMatchObject({ existed: true, lane })
  expect(await user.nonces()).toEqual([5, 7, 6])
  expect(stored(user).unfinishedHubs).toEqual({})
  expect((await user.json(next.replace('tidegate ', ''))).pending.lanes).toEqual([
    { address: lane, kind: 'reactive', suspended: false },
  ])
})

test('two hubs that are cut off at one nonce do not both take the contract there', async () => {
  const user = await operator(net, folder)
  const create = (name) => `hub create ${name} --feed ${one.address} --relay ${A}`
  await killed(user, create('first'), 1, { sent: false })
  await killed(user, create('second'), 2, { sent: false })
  const { hub } = await user.json(create('first'))
  expect(hub.address).not.toBe(stored(user).unfinishedHubs.second.address)
})

test("a hub's lanes, from its creation to a rotated key", async () => {
  const user = await operator(net, folder)
  const { json, tidegate, address: me } = user
  const { originMailbox, destinationMailbox } = await mailboxes(net)
  const lanes = `--relay ${me} --standby ${A} --origin-mailbox ${originMailbox} --destination-mailbox ${destinationMailbox}`
  const create = `hub create --feed ${two.address} ${lanes} --delay 1h`
  const created = await tidegate(create, { REACTIVE_RPC_URL: undefined })
  expect(created.stdout).toMatch(
    /Hyperlane.*the standby.*FEES, ABOUT.*Sending.*Created devnet-origin-to-devnet-destination/s,
  )
  expect(created.stdout).not.toMatch(/[^\n -~…]/)
  expect(created.stdout + readFileSync(fileOf(user), 'utf8')).not.toContain(user.key.slice(2))
  const { hub, existed } = await json(create)
  expect(existed).toBe(true)
  expect((await json(`${create} --feed ${one.address}`)).error.message).toMatch(/without the feed.*hub add/)
  expect(await json('hub sync')).toMatchObject({ lane: 'relay', feeds: [{ round: { answer: '2' } }] })

  expect(await json(`hub lanes --suspend ${A}`)).toMatchObject({
    lanes: [{}, {}, { kind: 'standby', suspended: true }],
  })
  const change = `hub lanes --add-standby ${B} --quorum 3`
  const { call } = await json(`${change} --dry-run`, { PRIVATE_KEY: undefined })
  const terms = { lanes: [hub.hyperlane.receiver, me, B], quorum: 3, guardian: me }
  expect(decodeFunctionData({ abi: feedHubAbi, data: call.data }).args).toEqual([terms])
  await json(change)
  expect((await tidegate('hub lanes', { PRIVATE_KEY: undefined })).stdout).toMatch(
    new RegExp(`${A} +standby +suspended.*pending.*${B} +standby +joins.*${A} +standby +leaves.*Quorum 3`, 's'),
  )
  for (const side of SIDES) await net[side].increaseTime({ seconds: 3600 })
  await net.destination.mine({ blocks: 1 })
  expect(await json('hub lanes --apply')).toMatchObject({ status: 0, quorum: 3 })
  expect(await hubAt(net, hub).read('lanes')).toEqual(terms)
  expect((await json('hub lanes --suspend hyperlane')).error.message).toMatch(/stops every price.*--yes/)
  expect(await hubAt(net, hub).read('isLive', hub.hyperlane.receiver)).toBe(true)
})

test('a dry run needs no key and writes nothing, and a mainnet needs --yes', async () => {
  const user = await operator(net, folder)
  const create = `hub create --feed ${one.address} --relay ${A}`
  const dry = await user.json(`${create} --reactive --dry-run`, { PRIVATE_KEY: undefined })
  expect([dry.status, dry.finished, Object.keys(dry.costs)]).toEqual([0, false, SIDES])
  expect(existsSync(fileOf(user))).toBe(false)

  const chains = { 31337: { network: 'mainnet' }, 31339: { network: 'mainnet' } }
  writeFileSync(
    fileOf(user),
    JSON.stringify({ version: 1, chains, feeds: { 31337: { GOLD: { address: one.address } } } }),
  )
  expect((await user.json(create)).error.message).toMatch(/real coin.*--yes/)
  expect(await user.nonces()).toEqual([0, 0, 0])
  expect(await user.json(`hub create --feed gold --relay ${A} --yes`)).toMatchObject({
    hub: { feeds: [{ feed: one.address }] },
  })
})

test('a hub and a mirror never share a name, and the list links to the explorer', async () => {
  const user = await operator(net, folder)
  const content = JSON.parse(readFileSync('sdk/test/node/fixtures/deployments-1-hubs.json', 'utf8'))
  writeFileSync(fileOf(user), JSON.stringify(content))
  const messageOf = async (line) => (await user.json(`${line} --feed ${one.address}`)).error.message
  expect(await messageOf(`hub create gold --relay ${A}`)).toMatch(/one that no mirror has/)
  expect(await messageOf('mirror create prices')).toMatch(/one that no hub has/)
  expect(stored(user)).toEqual(content)
  const { feedProxy } = content.hubs.prices.feeds[0]
  expect((await user.tidegate('hub list')).stdout).toContain(`https://sepolia.basescan.org/address/${feedProxy}`)
})

test.each([
  ['hub create --feed F --gas-limit 1', "'--gas-limit' needs '--reactive'"],
  ['hub create --feed F --origin-mailbox M', "'--origin-mailbox' needs '--destination-mailbox'"],
  ['hub add', 'use one of'],
  ['hub lanes --apply --dry-run', 'cannot be used with'],
])('%j is refused', async (line, message) => {
  const { status, stderr } = await (await operator(net, folder)).tidegate(line)
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)])
})
