import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

export const SOON = { timeout: 60_000, interval: 25 }

/** A loopback server that keeps what is posted to it. `respond(response, index)` may refuse a post, or leave it unanswered. */
export async function postServer(respond = (response) => response.writeHead(204).end()) {
  const posts = []
  const server = createServer(async (request, response) => {
    posts.push({ body: await json(request), headers: request.headers })
    respond(response, posts.length - 1)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return { url: `http://127.0.0.1:${server.address().port}/services/HookSecret1`, posts }
}

/** A loopback URL at which nothing listens: that of a server which has just closed. */
export async function deadUrl() {
  const server = createServer()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return `http://127.0.0.1:${port}`
}

export async function healthz(url) {
  const response = await fetch(`${url}/healthz`)
  return { status: response.status, ...(await response.json()) }
}

export const metrics = async (url) => (await fetch(`${url}/metrics`)).text()
