// Most of a devnet's work in Node is small requests, and `fetch` takes about three times the CPU time of `node:http`.
import { Agent, request } from 'node:http'

/** An idle connection is closed after `timeout`, before the server might close it under a request. */
const agent = /*#__PURE__*/ new Agent({ keepAlive: true, timeout: 4000 })

/** As much of `fetch` as viem's HTTP transport needs to reach anvil. */
export function loopbackFetch(
  url: string | URL | Request,
  { method, body, signal }: RequestInit = {},
): Promise<Response> {
  return new Promise((resolve, reject) => {
    const options = { agent, method, signal: signal ?? undefined, headers: { 'content-type': 'application/json' } }
    const sent = request(String(url), options, (response) => {
      const chunks: Buffer[] = []
      const init = { status: response.statusCode, headers: { 'content-type': response.headers['content-type'] ?? '' } }
      response.on('data', (chunk: Buffer) => chunks.push(chunk))
      response.on('end', () => resolve(new Response(Buffer.concat(chunks).toString(), init)))
      response.on('error', reject)
    })
    sent.on('error', reject).end(body)
  })
}
