import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { createWalletClient, http, numberToHex } from 'viem'
import { onTestFinished } from 'vitest'
import { serve } from '../../src/server/startServer.js'
import { rpcProxy } from './rpcProxy.js'

export const API_KEY = 'k3y0fThePr0vider'

/** Node's own client, since `fetch` will not send a Host header of the caller's choice. */
export async function call(url, { method = 'GET', headers, body } = {}) {
  const [response] = await once(request(url, { method, headers, agent: false }).end(body), 'response')
  const content = await text(response)
  const isJson = response.headers['content-type']?.includes('json')
  return { status: response.statusCode, headers: response.headers, body: isJson ? JSON.parse(content) : content }
}

/**
 * A server for one test, with a file of its own. It reaches the devnet through providers whose URLs hold `API_KEY`.
 * `faults[side]` may answer a call in the node's place. With `chainIds`, the providers claim to be those chains.
 */
export async function testServer(net, folder, { content, keyless, extras, timeout, chainIds = {}, ...options } = {}) {
  const file = join(folder, `${randomUUID()}.json`)
  if (content) writeFileSync(file, JSON.stringify({ version: 1, ...content }))
  const faults = {}
  const clients = await Promise.all(
    Object.entries(net.rpcUrls).map(async ([side, upstream]) => {
      const url = await rpcProxy(upstream, (asked, next) => {
        if (chainIds[side] && asked.method === 'eth_chainId') return { result: numberToHex(chainIds[side]) }
        return faults[side]?.(asked, next) ?? next()
      })
      const transport = http(`${url}/${API_KEY}`, { retryCount: 0, timeout })
      return createWalletClient({ account: keyless ? undefined : net.origin.account, transport, pollingInterval: 20 })
    }),
  )
  const server = await serve(clients, { file, destinationChainId: chainIds.destination ?? 31339, ...options }, extras)
  onTestFinished(server.stop)
  const post = (path, body, headers = { authorization: `Bearer ${server.apiToken}` }) =>
    call(server.url + path, { method: 'POST', headers, body: typeof body === 'string' ? body : JSON.stringify(body) })
  return { ...server, file, faults, post, get: (path, headers) => call(server.url + path, { headers }) }
}
