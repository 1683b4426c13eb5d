import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { formatEther, parseEther } from 'viem'
import { expect, onTestFinished, test, vi } from 'vitest'
import {
  deployMirror,
  deployRelayedMirror,
  pauseMirror,
  readMirror,
  readRound,
  relayOnce,
  resumeMirror,
  withdrawMirror,
} from '../../src/entries/index.js'
import { fileDevnet } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'
import { operator } from '../support/operator.js'
import { CLI, scratchFolder } from '../support/processes.js'
import { rpcProxy } from '../support/rpcProxy.js'

const net = await fileDevnet({ blockTime: 0 })
const folder = scratchFolder()
const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 100 })

async function setUp() {
  const [user, feed] = [await operator(net, folder), await newFeed(net)]
  const mirror = await deployMirror(net, { feed: feed.address })
  const file = join(user.cwd, 'tidegate.json')
  const store = (mirrors) => writeFileSync(file, JSON.stringify({ version: 1, mirrors }))
  store({ eth: mirror })

  async function watch(more = '', variables = {}) {
    const args = `mirror status --watch --json --listen 0 --interval 1s ${more}`.trim().split(' ')
    const child = spawn(process.execPath, [CLI, ...args], { cwd: user.cwd, env: { ...user.env, ...variables } })
    onTestFinished(() => void child.kill('SIGKILL'))
    const ended = once(child, 'exit')
    let output = ''
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
    const events = () =>
      output
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line))
    const { url } = await vi.waitUntil(() => events()[0], { timeout: 60_000 })
    const get = (path) => fetch(url + path)
    const health = async () => {
      const answer = await get('/healthz')
      return [answer.status, ...(await answer.json()).problems.map(({ code, subject }) => `${code} ${subject}`)]
    }
    const shows = (...expected) => eventually(async () => expect(await health()).toEqual(expected))
    return { child, ended, events, health, shows, metrics: async () => (await get('/metrics')).text() }
  }
  return { ...user, feed, mirror, file, store, watch }
}

test('it tells when a problem begins and ends, follows the file, spends nothing unasked, and ends with 0', async () => {
  const { watch, mirror, store, file, nonces, cwd } = await setUp()
  const posts = []
  const webhook = await rpcProxy('', (body) => posts.push(body.text) && {})
  const { child, ended, events, shows, metrics } = await watch('', { TIDEGATE_WEBHOOK_URL: webhook })
  await shows(200)
  expect(await metrics()).toMatch(/tidegate_feed_lag_seconds{mirror="eth"} 0.*tidegate_account_debt_coins/s)

  await pauseMirror(net, mirror)
  await shows(503, 'paused eth')
  await eventually(() => expect(posts.join()).toMatch(/PROBLEM paused: eth.*tidegate mirror resume eth/))
  await resumeMirror(net, mirror)
  await eventually(() => expect(events().map(({ event }) => event)).toEqual(['started', 'problem', 'resolved']))

  writeFileSync(file, '{')
  await shows(503, 'badFile tidegate.json')
  store({ renamed: mirror })
  await withdrawMirror(net, mirror, { destination: 'all' })
  await shows(503, 'noFunds renamed destination')
  child.kill('SIGTERM')
  expect([await ended, await nonces(), existsSync(join(cwd, 'tidegate.top-ups.json'))]).toEqual([
    [0, null],
    [0, 0, 0],
    false,
  ])
})

test('a chain that hangs from the start is never healthy, holds up no other mirror, and is taken up later', async () => {
  const { watch, mirror, store, feed } = await setUp()
  const relayed = await deployRelayedMirror(net, { feed: feed.address })
  store({ eth: mirror, relayed })
  let hangs = true
  const url = await rpcProxy(net.rpcUrls.reactive, (_, next) => (hangs ? new Promise(() => {}) : next()))
  const { health, shows, metrics } = await watch('', { REACTIVE_RPC_URL: `${url}/a-secret-path` })
  await eventually(async () => expect(await health()).toContain('behind relayed'))
  await relayOnce([net.origin, net.destination], { mirrors: [relayed] })
  await eventually(async () => expect(await health()).not.toContain('behind relayed'))
  expect((await health())[0]).toBe(503)
  await shows(503, 'chainDown devnet-reactive')
  expect(await metrics()).toMatch(/tidegate_provider_up{provider="devnet-reactive",chain_id="31338"} 0/)
  hangs = false
  await shows(200)
})

test('it clears a debt and syncs, and its cap outlasts a kill as the transaction goes out', async () => {
  const { watch, mirror, feed, address, nonces } = await setUp()
  await withdrawMirror(net, mirror, { destination: 'all' })
  await feed.publish({ answer: 1 })
  await net.settle()
  const missed = await feed.publish({ answer: 2 })
  await net.settle()
  const { debt, perUpdate } = (await readMirror(net, mirror)).payers.destination
  const cap = debt + 20n * perUpdate
  const caps = `--top-up devnet-destination=${formatEther(cap)} --top-up 31337=1`

  let first = null
  const deadly = await rpcProxy(net.rpcUrls.destination, async (call, next) => {
    const answer = await next()
    if (call.method === 'eth_sendRawTransaction') (await first).child.kill('SIGKILL')
    return answer
  })
  first = watch(caps, { DESTINATION_RPC_URL: deadly })
  expect(await (await first).ended).toEqual([null, 'SIGKILL'])

  const { health } = await watch(caps)
  await eventually(async () => expect(await readRound(net.destination, { address: mirror.feedProxy })).toEqual(missed))
  await withdrawMirror(net, mirror, { destination: 'all' })
  await eventually(async () => expect(await health()).toContain('capReached devnet-destination'))
  expect(await nonces()).toEqual([1, 0, 1])
  expect(parseEther('1000') - (await net.destination.getBalance({ address }))).toBeLessThanOrEqual(cap)
})

test('bad options are refused in one line', async () => {
  const { tidegate } = await setUp()
  for (const [options, cause, variables] of [
    ['--listen 0', /'--listen' needs '--watch'/],
    ['--watch --account me', /'--account' needs '--top-up'/],
    ['--watch --interval 2h', /at most 1h/],
    ['--watch --top-up 5', /a chain and its daily cap/],
    ['--watch --top-up atlantis=5', /"atlantis"/],
    ['--watch --top-up 31339=1 --top-up devnet-destination=2', /once for a chain/],
    ['--watch --top-up 31339=1', /needs a key/, { PRIVATE_KEY: undefined }],
    ['--watch --top-up 31339=1 --top-up-file tidegate.json', /not a file of top-ups/],
    ['nobody --watch', /no nobody in/],
  ]) {
    const { status, stderr } = await tidegate(`mirror status ${options}`, variables)
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: .*\n$/)])
    expect(stderr).toMatch(cause)
  }
})
