import { existsSync } from 'node:fs'
import { x402Client } from '@x402/core/client'
import { ExactEvmScheme } from '@x402/evm/exact/client'
import { wrapFetchWithPayment } from '@x402/fetch'
import { createPublicClient, createWalletClient, http } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { expect, test, vi } from 'vitest'
import { devnetAccount } from '../../src/entries/devnet.js'
import { checkMirror, readMirror, readRound, requestDrip } from '../../src/entries/index.js'
import { payingFetch } from '../../src/entries/payments.js'
import { stockMpp } from '../support/payments.js'
import { CLI, childrenOf, launch, stillRunning, tidegate } from '../support/processes.js'
import { rpcProxy } from '../support/rpcProxy.js'
import { call } from '../support/server.js'

test('tidegate dev --json starts with one object that is enough to read its mirror, and to buy the price', async () => {
  const { rpcUrls, mirror, paywall, faucet } = JSON.parse((await launch([CLI, 'dev', '--json'])).line)
  const clients = Object.entries(rpcUrls).map(([side, url]) => [side, createPublicClient({ transport: http(url) })])
  const { destination } = await readMirror(Object.fromEntries(clients), mirror)
  expect(destination.round.answer).toBeGreaterThan(0n)

  const buyer = privateKeyToAccount(paywall.buyerKey)
  const x402 = new x402Client().register(paywall.network, new ExactEvmScheme(buyer))
  x402.setSpendControls({ allowedAssets: [{ network: paywall.network, asset: paywall.token }] })
  const user = createWalletClient({ account: devnetAccount(1), transport: http(rpcUrls.destination) })
  expect((await requestDrip(user, faucet)).received).toBe(10_000_000n)
  for (const response of [
    await wrapFetchWithPayment(fetch, x402)(paywall.url),
    await stockMpp(buyer)(paywall.url),
    await payingFetch(user, { assets: [{ token: paywall.token, maxPrice: '0.02' }] })(new URL('auction', paywall.url)),
  ]) {
    const { roundId, answer } = await response.json()
    const round = await readRound(user, { address: mirror.feedProxy, roundId: BigInt(roundId) })
    expect(BigInt(answer)).toBe(round.answer)
  }
})

test('its url serves the dashboard and the API, and its file ends with it', async () => {
  const { line, child, ended } = await launch([CLI, 'dev', '--json'])
  const { url, apiToken, feeds, file } = JSON.parse(line)
  expect((await call(url)).body).toContain('<title>Tidegate</title>')
  const body = JSON.stringify({ originChainId: 31337, originFeed: 'sol/usd' })
  await call(`${url}/api/bridges`, { method: 'POST', headers: { authorization: `Bearer ${apiToken}` }, body })
  const listed = (await call(`${url}/api/bridges`)).body.map(({ originFeed }) => originFeed)
  expect(listed).toEqual(['ETH', 'BTC', 'LINK', 'SOL'].map((coin) => feeds[`${coin} / USD`]))

  expect(existsSync(file)).toBe(true)
  child.kill('SIGINT')
  await ended
  expect(existsSync(file)).toBe(false)
})

test('with --faults 100%, nothing gets through after the first price', async () => {
  const { rpcUrls, mirror } = JSON.parse((await launch([CLI, 'dev', '--json', '--faults', '100%'])).line)
  const clients = Object.fromEntries(
    Object.entries(rpcUrls).map(([side, url]) => [side, createPublicClient({ transport: http(url) })]),
  )
  // Two rounds behind, so the first of them has had its time.
  await vi.waitUntil(async () => (await checkMirror(clients, mirror)).lag.rounds === 2n, {
    timeout: 60_000,
    interval: 500,
  })
})

test.each([
  ['dev', 'SIGINT', 130],
  ['dev', 'SIGTERM', 143],
  ['demo', 'SIGINT', 130],
])('tidegate %s ends quietly on %s, and its chains end first', async (command, signal, status) => {
  const { child, ended } = await launch([CLI, command])
  const started = childrenOf(child.pid)
  expect(started).not.toEqual([])
  child.kill(signal)
  expect(await ended).toEqual({ status, stderr: '' })
  expect(stillRunning(started)).toEqual([])
})

test("Ctrl-C, which a terminal sends to all of the command's processes, does the same", async () => {
  const { child, ended } = await launch([CLI, 'demo'], { detached: true })
  const started = childrenOf(child.pid)
  expect(started).not.toEqual([])
  process.kill(-child.pid, 'SIGINT')
  expect(await ended).toEqual({ status: 130, stderr: '' })
  expect(stillRunning(started)).toEqual([])
})

test("--port is the dashboard's, and one that is taken is refused", async () => {
  const taken = new URL(await rpcProxy()).port
  const { status, stderr } = await tidegate('dev', '--port', taken)
  expect([status, stderr]).toEqual([
    1,
    `error: Cannot listen on port ${taken} of 127.0.0.1 (EADDRINUSE). Choose another.\n`,
  ])
})

test.each([
  [['dev', '--port', 'abc'], /whole number/],
  [['dev', '--rpc-port', '65534'], /--rpc-port must be from 0 to 65533/],
  [['demo', '--rounds'], /argument missing/],
])('%j is refused without a stack trace', async (args, cause) => {
  const { status, stderr } = await tidegate(...args)
  expect(stderr).toMatch(cause)
  expect(stderr).not.toMatch(/^\s+at /m)
  expect(status).toBe(1)
})
