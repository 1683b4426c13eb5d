import { once } from 'node:events'
import { createServer, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import { InvalidInputError } from '../../errors/base.js'
import { describe } from '../failure.js'
import { toJson } from '../style.js'
import { MonitorError } from './errors.js'
import { METRICS_TYPE, metricsOf } from './metrics.js'
import type { Snapshot } from './snapshot.js'

type Source = { snapshot(): Snapshot; webhookFailures(): number }
type Answer = { status: number; type: string; body: string }

const EVERYWHERE = ['0.0.0.0', '[::]']

/** Serves /healthz and /metrics. `listen` is `PORT` or `HOST:PORT`. */
export async function serveEndpoints(listen: string, source: Source): Promise<{ url: string; stop(): Promise<void> }> {
  const [, host = '127.0.0.1', port] = /^(?:([\w.-]+|\[[\da-f:.]+\]):)?(\d{1,5})$/i.exec(listen) ?? []
  if (port === undefined || Number(port) > 65_535) {
    throw new InvalidInputError('--listen', listen, 'a port up to 65535, or HOST:PORT such as 0.0.0.0:9464')
  }
  const server = createServer(async (request, response) => {
    const { status, type, body } = await answer(request, source).catch((error) => json(500, { error: describe(error) }))
    const headers = { 'Content-Type': type, 'Cache-Control': 'no-store', 'X-Content-Type-Options': 'nosniff' }
    response.writeHead(status, { ...headers, Allow: 'GET, HEAD' }).end(body)
  })
  await once(server.listen(Number(port), host.replace(/^\[|\]$/g, '')), 'listening').catch(({ code }) => {
    throw new MonitorError(`Cannot listen on port ${port} of ${host} (${code}). Choose another with --listen.`)
  })
  return {
    url: `http://${EVERYWHERE.includes(host) ? '127.0.0.1' : host}:${(server.address() as AddressInfo).port}`,
    stop: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  }
}

async function answer({ method, url = '' }: IncomingMessage, source: Source): Promise<Answer> {
  const [path] = url.split('?')
  if (path !== '/healthz' && path !== '/metrics') return refusal(404, 'NotFound', 'Ask for /healthz or /metrics.')
  if (method !== 'GET' && method !== 'HEAD') return refusal(405, 'MethodNotAllowed', 'Use GET.')
  const snapshot = source.snapshot()
  if (path === '/healthz') return json(snapshot.healthy ? 200 : 503, snapshot)
  return { status: 200, type: METRICS_TYPE, body: await metricsOf(snapshot, source.webhookFailures()) }
}

function refusal(status: number, name: string, message: string): Answer {
  return json(status, { error: { name, message } })
}

function json(status: number, value: object): Answer {
  return { status, type: 'application/json; charset=utf-8', body: `${toJson(value)}\n` }
}
