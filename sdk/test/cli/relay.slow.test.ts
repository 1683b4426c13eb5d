import { renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { devnetAccount } from '../../src/entries/devnet.js'
import { deployRelayedMirror } from '../../src/entries/index.js'
import { findRound } from '../../src/feeds/actions/rounds.js'
import { fileDevnet } from '../support/devnet.js'
import { blocks } from '../support/docs.js'
import { newFeed } from '../support/feeds.js'
import { deadUrl, healthz, metrics, postServer, SOON } from '../support/monitor.js'
import { operator } from '../support/operator.js'
import { scratchFolder } from '../support/processes.js'
import { hasPromtool, promtool } from '../support/promtool.js'
import { relayService } from '../support/relayService.js'
import { rpcProxy } from '../support/rpcProxy.js'

const net = await fileDevnet()
const folder = scratchFolder()
const { origin, destination, reactive } = net.rpcUrls
const hang = () => new Promise(() => {})
const soon = (check) => vi.waitFor(check, SOON)
const fileWith = (mirrors) => JSON.stringify({ version: 1, mirrors, unfinished: {} })

async function mirrored(relayer) {
  const feed = await newFeed(net)
  const mirror = await deployRelayedMirror(net, { feed: feed.address, relayer })
  const arrives = (round) =>
    soon(async () => expect(await findRound(net.destination, { address: mirror.feedProxy })).toEqual(round))
  return { feed, mirror, arrives, flows: async (answer) => arrives(await feed.publish({ answer })) }
}

/** An operator whose file has one mirror, `eth`. */
async function setUp(relayer) {
  const user = await operator(net, folder)
  const eth = await mirrored(relayer ?? user.address)
  const file = join(user.cwd, 'tidegate.json')
  writeFileSync(file, fileWith({ eth: eth.mirror }))

  const start = (flags, variables) => relayService(user, flags, variables)
  return { ...user, eth, file, start }
}

const having = (fields) => expect.arrayContaining([expect.objectContaining(fields)])

test('it starts past URLs that are dead or hang, serves its figures, and ends on SIGTERM', async () => {
  const { start, eth, address, tidegate } = await setUp()
  const relay = await start('--listen 0', {
    ORIGIN_RPC_URL: `${await rpcProxy(origin, hang)} ${origin}`,
    DESTINATION_RPC_URL: `${await deadUrl()} ${destination}`,
  })
  expect(relay.lines[0]).toMatchObject({ relayer: address, mirrors: ['eth'] })
  for (const answer of [1, 2, 3]) await eth.flows(answer)
  await relay.logs({ event: 'latest', name: 'eth', round: expect.objectContaining({ answer: '3' }) })
  await relay.shows({ status: 200, feeds: [{ mirror: 'eth', lag: 0 }], accounts: [{ address }] })

  const served = await metrics(relay.url)
  expect(served).toMatch(/^tidegate_provider_up\{provider="DESTINATION_RPC_URL\[1\]"\} 0$/m)
  expect(served).toMatch(/^tidegate_provider_up\{provider="ORIGIN_RPC_URL\[2\]",chain_id="31337"\} 1$/m)
  expect(served).toMatch(/^tidegate_account_balance_coins\{.*\} 999\.9/m)
  for (const name of blocks('runbook', 'yaml')[0].match(/\b(tidegate|process)_\w+/g)) {
    expect(served).toContain(`# TYPE ${name} `)
  }
  if (hasPromtool) expect(promtool(['check', 'metrics'], served)).toEqual({ status: 0, output: '' })

  const second = await tidegate(`relay --json --listen ${new URL(relay.url).port}`)
  expect([second.status, JSON.parse(second.stdout).error.name]).toEqual([1, 'MonitorError'])

  relay.child.kill('SIGTERM')
  expect(await relay.ended).toEqual({ status: 0, stderr: '' })
  expect(relay.lines.at(-1)).toMatchObject({ event: 'stopped' })
})

test('a chain that is down at the start is reported everywhere without its secret, and taken up later', async () => {
  const { start, eth, key, tidegate } = await setUp()
  let down = true
  const provider = await rpcProxy(destination, (_, next, { url }) =>
    down ? { status: 401, error: `no ${url}` } : next(),
  )
  const webhook = await postServer()
  const variables = { DESTINATION_RPC_URL: `${provider}/PathSecret`, TIDEGATE_WEBHOOK_URL: webhook.url }
  const told = (words) => webhook.posts.filter(({ body }) => body.text.includes(words))
  const failed = await tidegate('relay --once', variables)
  expect(failed).toMatchObject({ status: 1, stderr: expect.stringContaining('DESTINATION_RPC_URL does not answer') })

  const relay = await start('--listen 0', variables)
  const round = await eth.feed.publish({ answer: 5 })
  await relay.shows({ status: 503, problems: having({ code: 'chainDown' }) })
  await soon(() => expect(told('PROBLEM chainDown')).toHaveLength(1))
  const seen = [await healthz(relay.url), await metrics(relay.url), relay.lines, webhook.posts]

  down = false
  await eth.arrives(round)
  await relay.shows({ status: 200 })
  await relay.logs({ event: 'resolved', code: 'chainDown' })
  await soon(() => expect(told('RESOLVED chainDown')).toHaveLength(1))
  expect(told('PROBLEM chainDown')).toHaveLength(1)
  expect(JSON.stringify(seen)).toContain('$DESTINATION_RPC_URL')
  expect(JSON.stringify(seen)).not.toMatch(new RegExp(`Secret|${key.slice(2)}`))
})

test('it follows its file through a rename, an edit and a swapped link, and outlasts a bad one', async () => {
  const { start, eth, file, address } = await setUp()
  const btc = await mirrored(address)
  const relay = await start('--listen 0')
  const feeding = (...names) => relay.shows({ status: 200, feeds: names.map((mirror) => ({ mirror })) })
  const failing = (code, words) =>
    relay.shows({ status: 503, problems: having({ code, message: expect.stringContaining(words) }) })
  const both = fileWith({ eth: eth.mirror, btc: btc.mirror })

  writeFileSync(`${file}.new`, both)
  renameSync(`${file}.new`, file)
  await feeding('eth', 'btc')
  await btc.flows(1)

  writeFileSync(file, both.slice(0, 100))
  await failing('badFile', 'not valid JSON')
  rmSync(file)
  await failing('badFile', 'does not exist')
  await btc.flows(2)
  expect(relay.lines.filter(({ error }) => error?.name === 'DeploymentsError')).toHaveLength(2)

  for (const [name, mirrors] of [
    ['a', { gold: btc.mirror }],
    ['b', {}],
  ]) {
    writeFileSync(`${file}.${name}`, fileWith(mirrors))
    symlinkSync(`${file}.${name}`, `${file}.new`)
    renameSync(`${file}.new`, file)
    await feeding(...Object.keys(mirrors))
    expect(await metrics(relay.url)).not.toMatch(/mirror="(eth|btc)"/)
  }
  await relay.shows({ problems: [{ code: 'noMirrors', warning: true }] })

  // One mirror that has no URL holds up no other.
  writeFileSync(file, fileWith({ far: { ...btc.mirror, destinationChainId: 30 }, eth: eth.mirror }))
  await failing('notServed', 'Set RPC_URL_30')
  await eth.flows(3)
  await relay.logs({ event: 'reloaded', mirrors: ['eth'] })
})

test('a remote signer that is down at the start signs once it is back, and so it does for a sync', async () => {
  const { address } = devnetAccount(7)
  const { start, eth, json } = await setUp(address)
  let down = true
  const signer = await rpcProxy(destination, (_, next) => (down ? { status: 503, error: 'SignerSecret' } : next()))
  const variables = { PRIVATE_KEY: undefined, TIDEGATE_SIGNER_URL: `${signer}/SignerSecret` }

  const relay = await start(`--from ${address}`, variables)
  const round = await eth.feed.publish({ answer: 7 })
  const message = expect.stringContaining('signer does not answer')
  await relay.logs({ event: 'error', error: expect.objectContaining({ message }) })
  await relay.logs({ event: 'problem', code: 'cannotSend', message })
  down = false
  await eth.arrives(round)
  relay.child.kill('SIGINT')
  expect(await relay.ended).toEqual({ status: 130, stderr: '' })
  expect(JSON.stringify(relay.lines)).not.toContain('Secret')

  await eth.feed.publish({ answer: 8 })
  expect(await json(`mirror sync --from ${address}`, variables)).toMatchObject({
    status: 0,
    round: { answer: '8' },
  })
})

test('it starts, and ends cleanly, while the only URL of a chain hangs', async () => {
  const { start } = await setUp()
  const relay = await start('--listen 0', { DESTINATION_RPC_URL: await rpcProxy(destination, hang) })
  // No request has timed out yet, or there would be a line for it.
  expect(relay.lines).toHaveLength(1)
  relay.child.kill('SIGTERM')
  expect(await relay.ended).toEqual({ status: 0, stderr: '' })
  expect(relay.lines.at(-1)).toMatchObject({ event: 'stopped' })
})

test('a URL that is named twice has one vote', async () => {
  const { start } = await setUp()
  const relay = await start('--listen 0', { ORIGIN_RPC_URL: `${origin} ${origin}/` })
  await relay.shows({ providers: [{ name: 'ORIGIN_RPC_URL[1]' }, { name: 'DESTINATION_RPC_URL' }] })
})

test('what cannot work is refused at the start', async () => {
  const { tidegate } = await setUp()
  const slow = await rpcProxy(reactive, (_, next) =>
    new Promise((resolve) => setTimeout(resolve, 1500)).then(() => next()),
  )
  for (const [flags, variables, message] of [
    [
      '',
      { ORIGIN_RPC_URL: `${origin} ${reactive}` },
      /ORIGIN_RPC_URL\[2\] is on chain 31338, but the origin chain is 31337/,
    ],
    ['', { ORIGIN_RPC_URL: `${origin} ${slow}` }, /ORIGIN_RPC_URL\[2\] is on chain 31338/],
    ['', { ORIGIN_RPC_URL: `${origin} nonsense` }, /ORIGIN_RPC_URL\[2\] is not an http/],
    ['', { DESTINATION_RPC_URL: undefined }, /Set RPC_URL_31339 or DESTINATION_RPC_URL/],
    ['', { TIDEGATE_SIGNER_URL: destination }, /holds \d+ accounts.*--from/],
    [`--from ${devnetAccount(7).address}`, {}, /but the key is that of/],
    ['--quorum 0', {}, /--quorum must be at least 1/],
    ['--quorum 2', {}, /--quorum must be at most 1/],
    ['--max-lag soon', {}, /--max-lag must be/],
    ['--once --listen 0', {}, /cannot be used with/],
    ['btc', {}, /There is no btc/],
  ]) {
    expect(await tidegate(`relay ${flags}`.trim(), variables)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    })
  }
})
