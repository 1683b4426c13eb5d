import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

/**
 * A loopback provider in front of `upstream`. `handle(call, next, request)` answers with `{ result }`, `{ error }`, or
 * `{ status, headers }` for an HTTP failure.
 */
export async function rpcProxy(upstream, handle) {
  const server = createServer(async (request, response) => {
    const call = await json(request)
    const init = { method: 'POST', headers: { 'content-type': 'application/json' } }
    const next = (sent = call) =>
      fetch(upstream, { ...init, body: JSON.stringify(sent) }).then((answer) => answer.json())
    const {
      status = 200,
      headers,
      ...answer
    } = await Promise.resolve(handle(call, next, request)).catch(() => ({
      status: 502,
    }))
    response
      .writeHead(status, { ...init.headers, ...headers })
      .end(JSON.stringify({ jsonrpc: '2.0', id: call.id, ...answer }))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}
