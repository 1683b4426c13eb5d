import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseEther, toHex } from 'viem'
import { describe, expect, test, vi } from 'vitest'
import { readRound } from '../../src/entries/index.js'
import { fileDevnet, fullId } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'
import { operator } from '../support/operator.js'
import { CLI, launch, scratchFolder } from '../support/processes.js'
import { SOON } from '../support/relays.js'
import { rpcProxy } from '../support/rpcProxy.js'

const net = await fileDevnet({ blockTime: 0 })
const folder = scratchFolder()

test("a mirror's whole life, in JSON", async () => {
  const [{ json }, feed] = [await operator(net, folder), await newFeed(net)]
  const options = '--watchdog --heartbeat 1h --filter-deviation 0.5% --filter-heartbeat 2h --destination-funds 0.25'
  const { status, mirror, costs } = await json(`mirror create eth --feed ${feed.address} ${options}`)
  expect([status, costs.destination.funding]).toEqual([0, String(parseEther('0.25'))])
  expect(mirror).toMatchObject({ filter: { deviationBps: 50, heartbeat: 7200 }, watchdog: { maxSilence: 3660 } })
  expect(await json('mirror list')).toEqual({ status: 0, mirrors: [{ name: 'eth', finished: true, mirror }] })
  expect(await json('mirror status')).toMatchObject({ status: 0, healthy: true, mirrors: [{ next: null }] })

  expect(await json('mirror pause')).toMatchObject({ status: 0, hash: expect.stringMatching(/^0x/) })
  const missed = await feed.publishMany([{ answer: 1 }, { answer: 2 }])
  expect(await json('mirror status')).toMatchObject({
    status: 2,
    mirrors: [{ lag: { rounds: '2' }, origin: { round: { answer: '2' } }, next: 'tidegate mirror resume eth' }],
  })
  expect(await json('mirror resume')).toMatchObject({ status: 0, next: 'tidegate mirror sync eth' })
  expect(await json('mirror sync')).toMatchObject({ status: 0, round: { roundId: String(missed[1].roundId) } })
  expect(await json('mirror sync --round 1:2')).toMatchObject({ status: 0, round: { answer: '1' } })

  expect(Object.keys((await json('mirror withdraw --all')).hashes)).toEqual(['origin', 'reactive', 'destination'])
  await json('mirror fund --origin 1 --reactive 2.5')
  await feed.publish({ answer: 3 })
  await net.settle()
  const [indebted] = (await json('mirror status')).mirrors
  expect(indebted).toMatchObject({
    payers: { origin: { balance: String(parseEther('1')) } },
    next: 'tidegate mirror fund eth --destination <coins>',
  })
  expect(BigInt(indebted.payers.destination.debt)).toBeGreaterThan(0n)
  await json('mirror fund eth --destination 1')
  expect(await json('mirror status')).toMatchObject({ status: 0, healthy: true })
})

test("in text, it shows the cost and then the status, and a feed's description stays text", async () => {
  const [{ tidegate }, feed] = [
    await operator(net, folder),
    await newFeed(net, 2000_50000000n, 'X\x1b[2J\n\x9b\u202e / Y'),
  ]
  const outputs = []
  for (const line of [
    `mirror create --feed ${feed.address} --reactive-funds 7`,
    'mirror status',
    'mirror list',
    'mirror list --json',
  ]) {
    const { status, stdout } = await tidegate(line)
    expect(status).toBe(0)
    expect(stdout).not.toMatch(/[^\n -~…]/)
    outputs.push(stdout)
  }
  expect(outputs[0]).toMatch(/FUNDING.*devnet-reactive +[\d.]+ REACT +7 REACT.*Deploying.*Consumers read 0x/s)
  expect(outputs[1]).toMatch(
    /healthy.*origin +round 1:1 +2000.5 .*destination +round 1:1 +2000.5 .*0 rounds, 0 s.*DEBT +UPDATES LEFT.*Next/s,
  )
  expect(JSON.parse(outputs[3]).mirrors[0].mirror.description).toBe('X\x1b[2J\n\x9b\u202e / Y')
})

test('a create that is killed as each deployment goes out deploys nothing twice', async () => {
  const [{ json, cwd, env, nonces }, feed] = [await operator(net, folder), await newFeed(net)]
  const line = `mirror create --feed ${feed.address}`
  let child = null
  const deadly = (side) =>
    rpcProxy(net.rpcUrls[side], async (call, next) => {
      const answer = await next()
      if (call.method === 'eth_sendRawTransaction') child.kill('SIGKILL')
      return answer
    })
  const urls = {
    ORIGIN_RPC_URL: await deadly('origin'),
    REACTIVE_RPC_URL: await deadly('reactive'),
    DESTINATION_RPC_URL: await deadly('destination'),
  }
  for (const expected of [
    [1, 0, 0],
    [1, 1, 0],
    [1, 1, 1],
    [1, 2, 1],
  ]) {
    child = spawn(process.execPath, [CLI, ...line.split(' ')], { cwd, env: { ...env, ...urls }, stdio: 'ignore' })
    expect((await once(child, 'exit'))[1]).toBe('SIGKILL')
    expect(await nonces()).toEqual(expected)
  }
  expect(await json('mirror status')).toMatchObject({ status: 2, mirrors: [{ error: { name: 'Unfinished' } }] })
  const { mirror } = await json(line)
  expect(await nonces()).toEqual([2, 2, 1])
  expect(await readRound(net.destination, { address: mirror.feedProxy })).toEqual(feed.first)
})

test('create waits for providers whose state is 3 s behind their receipts', async () => {
  const [{ json }, feed, urls] = [await operator(net, folder), await newFeed(net), {}]
  for (const side of ['reactive', 'destination']) {
    let [stale, until] = [undefined, 0]
    urls[`${side.toUpperCase()}_RPC_URL`] = await rpcProxy(net.rpcUrls[side], async (call, next) => {
      if (call.method === 'eth_sendRawTransaction')
        [stale, until] = [await net[side].getBlockNumber(), Date.now() + 3000]
      const lags = Date.now() < until && /Code|Balance|Count|call|estimateGas/.test(call.method)
      return next(lags ? { ...call, params: [call.params[0], toHex(stale)] } : call)
    })
  }
  const { status, mirror } = await json(`mirror create --feed ${feed.address}`, urls)
  expect([status, await readRound(net.destination, { address: mirror.feedProxy })]).toEqual([0, feed.first])
})

test("the file's own chains and feeds are used, and a mainnet is not spent on without --yes", async () => {
  const [{ json, cwd, nonces }, feed] = [await operator(net, folder), await newFeed(net)]
  const chains = { 31337: { name: 'here', network: 'mainnet' }, 31339: { name: 'there', network: 'mainnet' } }
  const feeds = { 31337: { 'GOLD/USD': { address: feed.address, heartbeat: 600 } } }
  writeFileSync(join(cwd, 'tidegate.json'), JSON.stringify({ version: 1, chains, feeds }))
  expect((await json('mirror list --known')).feeds).toContainEqual({
    chainId: 31337,
    name: 'GOLD/USD',
    ...feeds[31337]['GOLD/USD'],
  })

  const line = 'mirror create --origin here --destination there --feed gold/usd --relay'
  const urls = { ORIGIN_RPC_URL: undefined, RPC_URL_31337: net.rpcUrls.origin }
  expect(await json(line, urls)).toMatchObject({ status: 1, error: { message: expect.stringContaining('--yes') } })
  expect(await nonces()).toEqual([0, 0, 0])
  expect(await json(`${line} --yes`, urls)).toMatchObject({
    name: 'eth-usd-on-there',
    mirror: { feed: feed.address, heartbeat: 600 },
  })
})

test('a relayed mirror is created, synced once, then fed by a running relay until a signal', async () => {
  const [{ json, cwd, env }, feed] = [await operator(net, folder), await newFeed(net)]
  const { mirror } = await json(`mirror create gold --feed ${feed.address} --relay`, { REACTIVE_RPC_URL: undefined })
  expect(await json('mirror status')).toMatchObject({ status: 2, mirrors: [{ next: 'tidegate relay gold' }] })
  expect(await json('mirror sync')).toMatchObject({ status: 0, round: { answer: '200000000000' } })

  const { child, line, ended } = await launch([CLI, 'relay', '--json', '--recheck', '1s'], { cwd, env })
  expect(JSON.parse(line)).toMatchObject({ event: 'started', mirrors: ['gold'] })
  const round = await feed.publish({ answer: 2, roundId: fullId(2, 1) })
  await vi.waitFor(
    async () => expect(await readRound(net.destination, { address: mirror.feedProxy })).toEqual(round),
    SOON,
  )
  child.kill('SIGTERM')
  expect(await ended).toEqual({ status: 0, stderr: '' })
})

describe('before anything is spent', async () => {
  const [{ tidegate, json, cwd, nonces }, { address }] = [await operator(net, folder), await newFeed(net)]
  const create = `mirror create --feed ${address}`

  test('a dry run shows the cost, and needs no key', async () => {
    const { status, finished, costs } = await json(`${create} --dry-run`, { PRIVATE_KEY: undefined })
    expect([status, finished, Object.keys(costs)]).toEqual([0, false, ['origin', 'reactive', 'destination']])
  })

  test('a mainnet among the others is refused', async () => {
    const base = await rpcProxy(net.rpcUrls.destination, (call, next) =>
      call.method === 'eth_chainId' ? { result: toHex(8453) } : next(),
    )
    expect((await json(create, { DESTINATION_RPC_URL: base })).error.message).toMatch(
      /base, a mainnet.*cannot be mixed/,
    )
  })

  test.each([
    [`${create} --origin sepolia`, {}, /ORIGIN_RPC_URL is on chain 31337, but the origin chain is 11155111/],
    [
      `${create} --destination atlantis`,
      { ORIGIN_RPC_URL: `${net.rpcUrls.origin}/ethereum` },
      /one of ethereum, .*"atlantis"/,
    ],
    [create, { REACTIVE_RPC_URL: net.rpcUrls.origin }, /the reactive chain is 31338/],
    [create, { REACTIVE_RPC_URL: undefined }, /Set RPC_URL_31338 or REACTIVE_RPC_URL/],
    [create, { PRIVATE_KEY: undefined }, /--account, or set PRIVATE_KEY/],
    [`mirror create --feed ${net.callbackProxy}`, {}, /not a Chainlink proxy/],
    [`${create} --callback-proxy ${toHex(1234, { size: 20 })}`, {}, /no callbackProxy at/],
    [`${create} --gas-limit 200000`, {}, /at least 400000/],
    [create, { DESTINATION_RPC_URL: net.rpcUrls.reactive }, /delivers no callback to itself. Use a relay/],
    [`${create} --reactive-funds 5000`, {}, /Top it up/],
    [`${create} --reactive-funds 1,5`, {}, /--reactive-funds must be a number/],
    [`${create} --filter-deviation 1%`, {}, /--filter-heartbeat/],
    [`${create} --relay --watchdog`, {}, /cannot be used with/],
    ['mirror status', {}, /no mirror in tidegate.json/],
    ['mirror fund', {}, /an amount of coin/],
  ])('%s is refused in one line (%#)', async (line, variables, cause) => {
    const { status, stderr } = await tidegate(line, variables)
    expect(stderr).toMatch(/^error: .*\n$/)
    expect(stderr).toMatch(cause)
    expect([status, await nonces(), existsSync(join(cwd, 'tidegate.json'))]).toEqual([1, [0, 0, 0], false])
  })
})
