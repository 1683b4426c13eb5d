import { createPublicClient, http } from 'viem'
import { describe, expect, test } from 'vitest'
import { deployMirror, feedProxyAbi, isRevert, read } from '../../src/entries/index.js'
import { startServer } from '../../src/entries/node.js'
import { fileDevnet } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'
import { scratchFolder } from '../support/processes.js'
import { API_KEY, testServer } from '../support/server.js'

const [net, folder] = [await fileDevnet(), scratchFolder()]
const mirror = await deployMirror(net, { feed: (await newFeed(net)).address })
const known = { content: { mirrors: { eth: mirror } } }
const SPENDING = {
  '/api/bridges': { originChainId: 31337, originFeed: mirror.feed },
  '/api/fund/reactive': { rcAddress: mirror.feedMirror, amountEth: '0.01' },
  '/api/fund/destination': { feedAddress: mirror.feedProxy, amountEth: '0.01' },
}
const rpc = (method, ...params) => ({ jsonrpc: '2.0', id: 1, method, params })

test.each(Object.entries(SPENDING))('%s wants the token, its own origin and a small body', async (path, body) => {
  const { post, apiToken, url } = await testServer(net, folder, known)
  for (const wrong of ['', 'Bearer', 'Bearer x', `Bearer ${apiToken}0`, `Basic ${apiToken}`, apiToken]) {
    expect((await post(path, body, wrong ? { authorization: wrong } : {})).status, wrong).toBe(401)
  }
  const authorization = `Bearer ${apiToken}`
  for (const origin of ['null', 'http://site.example', 'http://127.0.0.1:1', `${url}.site.example`]) {
    expect((await post(path, body, { authorization, origin })).status, origin).toBe(403)
  }
  const padded = (size) => JSON.stringify(body).padEnd(size)
  expect((await post(path, padded(16_385))).status).toBe(413)
  expect((await post(path, padded(16_385), { authorization, 'transfer-encoding': 'chunked' })).status).toBe(413)
  expect((await post(path, padded(16_384), { authorization, origin: url })).status).toBe(200)
})

test('a client that is still sending a huge body gets its 413, not a broken pipe', async () => {
  const { url, apiToken } = await testServer(net, folder)
  for (const size of [...Array(6).fill(2e6), 20e6, 20e6]) {
    const init = { method: 'POST', headers: { authorization: `Bearer ${apiToken}` }, body: ' '.repeat(size) }
    expect((await (await fetch(`${url}/api/bridges`, init)).json()).error.name).toBe('TooLarge')
  }
})

test('it listens on loopback, and answers only to its own names', async () => {
  const { get, url } = await testServer(net, folder, { allowHosts: ['Ops.example'] })
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/)
  for (const path of ['/', '/api/bridges', '/api/dashboard/config']) {
    const statuses = (hosts) => Promise.all(hosts.map(async (host) => (await get(path, { host })).status))
    expect(await statuses(['localhost:9', '[::1]:9', 'ops.example'])).toEqual([200, 200, 200])
    expect(await statuses(['site.example', 'localhost.site.example', 'a.ops.example'])).toEqual([403, 403, 403])
  }
})

test("it serves the built app under a policy that allows no other origin, and none of the package's other files", async () => {
  const { get, apiToken } = await testServer(net, folder)
  const page = await get(`/mirrors/31339/${mirror.feedProxy}`)
  expect(page.headers['content-security-policy']).toMatch(/default-src 'self'.*frame-ancestors 'none'/)
  const [, script] = /<script [^>]*src="(\/assets\/[^"]+)"/.exec(page.body)
  expect((await get(script)).headers['content-type']).toMatch(/javascript/)
  expect((await get('/playground')).body).toBe(page.body)
  for (const path of ['/cli.js', '/assets/..%2f..%2fcli.js', '/assets/none.js', '/api/none']) {
    expect((await get(path)).status, path).toBe(404)
  }
  const told = JSON.stringify([page.body, (await get('/api/dashboard/config')).body])
  expect([told.includes(apiToken), told.includes(API_KEY)]).toEqual([false, false])
})

describe("the page's way to the chains", () => {
  test('passes on reads, in batches, and a revert with its data', async () => {
    const { url } = await testServer(net, folder)
    const client = createPublicClient({ transport: http(`${url}/rpc/31339`, { batch: true }) })
    const at = { address: mirror.feedProxy, abi: feedProxyAbi }
    const [answer, error] = await Promise.all([
      read(client, { ...at, functionName: 'latestAnswer' }),
      read(client, { ...at, functionName: 'getRoundData', args: [5n] }).catch((error) => error),
    ])
    expect([answer, isRevert(error, 'RoundNotFound')]).toEqual([2000_00000000n, true])
  })

  test('signs nothing and changes nothing, and sends a signed transaction only on a devnet', async () => {
    const server = await testServer(net, folder, { chainIds: { origin: 11155111 } })
    const reached = []
    server.faults.origin = ({ method }) => reached.push(method) && { result: null }
    const methods = ['eth_sendTransaction', 'eth_sendRawTransaction', 'eth_sign', 'eth_accounts', 'anvil_setBalance']
    const { body } = await server.post(
      '/rpc/11155111',
      [...methods, 'eth_blockNumber'].map((method) => rpc(method)),
      {},
    )
    expect(body.map(({ error }) => error?.code)).toEqual([...methods.map(() => -32601), undefined])
    expect(reached).toEqual(['eth_blockNumber'])
    expect((await server.post('/rpc/1', rpc('eth_blockNumber'), {})).status).toBe(404)
    expect((await server.post('/rpc/31339', Array(101).fill(rpc('eth_blockNumber')), {})).status).toBe(400)
  })

  test('gives a node that hangs one call at a time, until it answers again', async () => {
    const server = await testServer(net, folder, { timeout: 1500 })
    let calls = 0
    const three = async () =>
      (await server.post('/rpc/31337', Array(3).fill(rpc('eth_gasPrice')), {})).body.map(({ error }) => error?.code)
    server.faults.origin = () => new Promise(() => calls++)
    expect([await three(), await three(), calls]).toEqual([Array(3).fill(-32002), Array(3).fill(-32002), 4])
    delete server.faults.origin
    await three()
    expect(await three()).toEqual(Array(3).fill(undefined))
  })

  test("keeps the provider's key out of its errors", async () => {
    const server = await testServer(net, folder)
    const quoting = { code: -32000, message: `${API_KEY} is over its quota`, data: { key: API_KEY } }
    for (const [fault, words] of [
      [{ error: quoting }, '$RPC_URL_31337 is over'],
      [{ status: 401 }, 'devnet-origin does not answer'],
    ]) {
      server.faults.origin = () => fault
      const { body } = await server.post('/rpc/31337', rpc('eth_blockNumber'), {})
      expect(body.error.message).toContain(words)
      expect(JSON.stringify(body)).not.toContain(API_KEY)
    }
  })
})

test.each([
  [{ apiToken: 'short' }, /16 or more/],
  [{ host: '' }, /host must be/],
  [{ allowHosts: ['ops.example:80'] }, /no port/],
  [{ maxFund: '-1' }, /maxFund must be/],
  [{ port: Number(new URL(net.rpcUrls.origin).port) }, /EADDRINUSE/],
])('it does not start with %j', async (options, message) => {
  await expect(startServer([net.origin], { file: `${folder}/none.json`, ...options })).rejects.toThrow(message)
})
