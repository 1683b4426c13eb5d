import { getBalance, getBlockNumber } from 'viem/actions'
import { afterEach, expect, test, vi } from 'vitest'
import { describe } from '../../src/cli/failure.js'
import { Connections } from '../../src/cli/rpc.js'
import { startServer } from '../../src/entries/node.js'
import { fileChain } from '../support/devnet.js'
import { deadUrl, postServer, SOON } from '../support/monitor.js'
import { rpcProxy } from '../support/rpcProxy.js'

const chain = await fileChain()
const { url } = chain.transport
const hang = () => new Promise(() => {})
afterEach(() => void vi.unstubAllEnvs().useRealTimers())

async function clientFor(...urls) {
  vi.stubEnv('RPC_URL', ` ${urls.join(' \n ')} `)
  return (await new Connections().only()).client
}

/** A provider whose `fault` can be changed, and which lists what it was asked. */
async function provider(fault) {
  const self = { fault, asked: [] }
  self.url = await rpcProxy(url, (call, next, request) => {
    self.asked.push(call.method)
    return self.fault?.(call, request) ?? next()
  })
  return self
}

test('a URL that is dead or hangs at the start is left out', async () => {
  const [hanging, good] = [await provider(hang), await provider()]
  const client = await clientFor(await deadUrl(), hanging.url, good.url)
  expect(await getBlockNumber(client)).toBe(0n)
  expect([hanging.asked, good.asked]).toEqual([['eth_chainId'], ['eth_chainId', 'eth_blockNumber']])
})

test('one that fails later is asked once, and serves again when the other fails', async () => {
  const [first, second] = [await provider(), await provider()]
  const client = await clientFor(first.url, second.url)
  first.fault = () => ({ status: 503 })
  for (let i = 0; i < 3; i++) expect(await getBlockNumber(client)).toBe(0n)
  expect(first.asked).toEqual(['eth_chainId', 'eth_blockNumber'])
  ;[first.fault, second.fault] = [undefined, first.fault]
  expect(await getBlockNumber(client)).toBe(0n)
})

test('one that was left out is taken back after a minute', async () => {
  const first = await provider(() => ({ status: 401 }))
  const client = await clientFor(first.url, url)
  first.fault = undefined
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 61_000 })
  await getBlockNumber(client)
  expect(first.asked).toEqual(['eth_chainId', 'eth_chainId', 'eth_blockNumber'])
})

test('a URL on another chain is an error at the start, and is never used if it answers only later', async () => {
  const other = await provider(() => ({ result: '0x1' }))
  await expect(clientFor(url, other.url)).rejects.toThrow('RPC_URL[1] is on chain 31337, but RPC_URL[2] is on chain 1.')

  const [good, late] = [await provider(), await provider(() => ({ status: 401 }))]
  const client = await clientFor(good.url, late.url)
  ;[good.fault, late.fault] = [() => ({ status: 503 }), other.fault]
  await expect(getBlockNumber(client)).rejects.toThrow('RPC_URL[2] is on chain 1, not 31337.')
  expect(new Set(late.asked)).toEqual(new Set(['eth_chainId']))
})

test('each URL that is bad or silent is named', async () => {
  await expect(clientFor(url, 'ws://127.0.0.1')).rejects.toThrow('RPC_URL[2] is not an http or https URL.')
  await expect(clientFor()).rejects.toThrow('RPC_URL is not an http or https URL.')
  const { url: odd } = await provider(() => ({ result: 'main' }))
  await expect(clientFor(await deadUrl(), odd)).rejects.toThrow(
    /^RPC_URL\[1\] does not answer: .* RPC_URL\[2\] .*no chain id/,
  )
})

test("a node's refusal is reported rather than the next one's silence, and no URL's secret with it", async () => {
  const [first, second] = [await provider(), await provider()]
  const client = await clientFor(`${first.url}/FirstSecret`, `${second.url}/?key=SecondSecret`)
  first.fault = () => ({ error: { code: -32000, message: 'FirstSecret and SecondSecret are over quota' } })
  second.fault = () => ({ status: 503 })
  const error = await getBalance(client, chain.account).catch((thrown) => thrown)
  expect(describe(error).message).toMatch(/\$RPC_URL\[1\] and \$RPC_URL\[2\] are over quota.* From RPC_URL\[1\]\.$/)

  first.fault = ({ method }) =>
    method !== 'eth_blockNumber' ? undefined : { error: { code: 3, message: 'FirstSecret' } }
  const server = await startServer([client], { file: 'no-such-file.json' })
  const body = JSON.stringify({ id: 1, method: 'eth_blockNumber' })
  const answer = await (await fetch(`${server.url}/rpc/31337`, { method: 'POST', body })).json()
  await server.stop()
  expect(answer.error.message).toBe('$RPC_URL_31337')
})

test.each(['3600', new Date(Date.now() + 3_600_000).toUTCString()])(
  'Retry-After: %s is not waited for',
  async (wait) => {
    const { url: limited } = await postServer((response, index) =>
      index === 0
        ? response.end('{"result":"0x1"}')
        : response.writeHead(429, { 'retry-after': wait }).end('slow down'),
    )
    const client = await clientFor(limited)
    expect(describe(await getBlockNumber(client).catch((error) => error)).message).toMatch(
      /slow down.* From RPC_URL\.$/,
    )
  },
)

test('a connection that failed is tried again', async () => {
  const only = await provider(() => ({ status: 401 }))
  vi.stubEnv('RPC_URL', only.url)
  const connections = new Connections()
  await expect(connections.only()).rejects.toThrow('RPC_URL does not answer')
  only.fault = undefined
  expect(await vi.waitFor(() => connections.only(), SOON)).toMatchObject({ chainId: 31337 })
})
