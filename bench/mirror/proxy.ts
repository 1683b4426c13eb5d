// A JSON-RPC server on loopback, to stand between the relay and a chain.
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { loopbackFetch } from '../../sdk/src/devnet/loopbackFetch.js'

export type RpcCall = { method: string; params?: unknown[] | undefined }
export type RpcAnswer = { result?: unknown; error?: { code: number; message: string; data?: unknown } }

/** An answer to the whole HTTP request. Without a status, it never gets one. */
export class HttpFailure {
  constructor(
    readonly status?: number,
    readonly headers: Record<string, string> = {},
    readonly body = '',
  ) {}
}

export type RpcProxy = { url: string; stop(): Promise<void> }

/** `answer` gets each call of a batch by itself. */
export async function startProxy(answer: (call: RpcCall) => Promise<RpcAnswer | HttpFailure>): Promise<RpcProxy> {
  const server = createServer(async (request, response) => {
    try {
      const body: (RpcCall & { id: unknown }) | (RpcCall & { id: unknown })[] = JSON.parse(await text(request))
      const calls = [body].flat()
      const answers = await Promise.all(calls.map(answer))
      const failure = answers.find((one) => one instanceof HttpFailure)
      if (failure?.status) response.writeHead(failure.status, failure.headers).end(failure.body)
      if (failure) return
      const replies = answers.map((one, i) => ({ ...one, jsonrpc: '2.0', id: calls[i]?.id }))
      response.writeHead(200, { 'content-type': 'application/json' })
      response.end(JSON.stringify(Array.isArray(body) ? replies : replies[0]))
    } catch {
      // The relay was killed in mid-request, or the chain has stopped.
      response.destroy()
    }
  })
  server.keepAliveTimeout = 600_000
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    stop: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  }
}

export async function forward(url: string, { method, params = [] }: RpcCall): Promise<RpcAnswer> {
  const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method, params })
  const { result, error } = (await (await loopbackFetch(url, { method: 'POST', body })).json()) as RpcAnswer
  return error ? { error } : { result }
}
