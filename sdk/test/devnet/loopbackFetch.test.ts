import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { loopbackFetch } from '../../src/devnet/loopbackFetch.js'

async function serving(handle) {
  const server = createServer(handle).listen(0, '127.0.0.1')
  onTestFinished(() => server.close().closeAllConnections())
  await once(server, 'listening')
  return `http://127.0.0.1:${server.address().port}`
}

test('carries the status and a body of many chunks', async () => {
  const url = await serving((request, response) => request.pipe(response.writeHead(413)))
  const body = '€'.repeat(100_000)
  const response = await loopbackFetch(url, { method: 'POST', body })
  expect([response.status, await response.text()]).toEqual([413, body])
})

test('rejects if the chain dies in the middle of an answer', async () => {
  const url = await serving((_, response) => response.write('{', () => response.destroy()))
  await expect(loopbackFetch(url)).rejects.toMatchObject({ code: 'ECONNRESET' })
})

test("rejects on viem's signal if no answer comes", async () => {
  const url = await serving(() => {})
  await expect(loopbackFetch(url, { signal: AbortSignal.timeout(10) })).rejects.toMatchObject({ name: 'AbortError' })
})
