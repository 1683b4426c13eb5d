import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import { Hono } from 'hono'
import { secureHeaders } from 'hono/secure-headers'
import type { Client } from 'viem'
import { InvalidInputError } from '../errors/base.js'
import { briefly } from '../errors/briefly.js'
import { fileStore } from '../node/deployments.js'
import { type Integer, uint } from '../values/integers.js'
import { checkOptions } from '../values/options.js'
import { type Amount, parseAmount } from '../values/parse.js'
import { redactorOf, urlsOf } from '../values/redact.js'
import { Allowance } from './allowance.js'
import { apiRoutes } from './api.js'
import { Bridges } from './bridges.js'
import { connect } from './chains.js'
import type { DevnetExtras } from './config.js'
import { dashboardRoutes } from './dashboard.js'
import { Refusal, ServerError, statusOf } from './errors.js'
import { sameSite } from './guards.js'
import { rpcRoutes } from './rpc.js'

export type StartServerParameters = {
  /** The deployments file. It need not exist. */
  file: string
  /** Where mirrors go when a request names no destination. */
  destinationChainId?: number | undefined
  /** 16 or more visible ASCII characters. By default, a random one. */
  apiToken?: string | undefined
  /** By default, any free one. */
  port?: number | undefined
  /** The address to listen on. `127.0.0.1` by default. */
  host?: string | undefined
  /** Names for the Host header, beside `host` and loopback's. */
  allowHosts?: readonly string[] | undefined
  /** The most that one request may fund on any chain but Reactive Network. `'0.1'` by default. */
  maxFund?: Amount | undefined
  /** The same on Reactive Network. `'10'` by default. */
  maxFundReactive?: Amount | undefined
  /** How many times its cap the API may spend on each chain in a day, new mirrors included. 10 by default. */
  daily?: Integer | undefined
}

export type Server = { url: string; apiToken: string; stop(): Promise<void> }

const EVERYWHERE = ['0.0.0.0', '::']
const POLICY = {
  defaultSrc: ["'self'"],
  // Wallets give their icons as data.
  imgSrc: ["'self'", 'data:'],
  baseUri: ["'none'"],
  formAction: ["'none'"],
  frameAncestors: ["'none'"],
}

/**
 * Serves the dashboard and the HTTP API. `clients` are one for each chain, and no other node is ever called. Without
 * accounts on them, the API only lists.
 *
 * @example
 * const { url, apiToken } = await startServer([origin, reactive, destination], { file: 'tidegate.json' })
 */
export async function startServer(clients: readonly Client[], parameters: StartServerParameters): Promise<Server> {
  checkOptions(parameters, 'file destinationChainId apiToken port host allowHosts maxFund maxFundReactive daily')
  return serve(clients, parameters)
}

/** `startServer`, with what a devnet adds to the dashboard, and its own `routes`. */
export async function serve(
  clients: readonly Client[],
  parameters: StartServerParameters,
  extras?: DevnetExtras,
  routes?: Hono,
): Promise<Server> {
  const { destinationChainId, allowHosts = [], apiToken = randomBytes(24).toString('hex') } = parameters
  const { host = '127.0.0.1', port = 0 } = parameters
  if (!/^[!-~]{16,}$/.test(apiToken))
    throw new ServerError('The API token must be 16 or more visible ASCII characters.')
  if (!Number.isInteger(port) || port < 0 || port > 65_535) throw new InvalidInputError('port', port, 'from 0 to 65535')
  // Node takes an empty host for every interface.
  if (!host) throw new InvalidInputError('host', host, 'an address such as 127.0.0.1')
  const misnamed = allowHosts.find((name) => !/^([\w.-]+|\[[\da-f:]+\])$/i.test(name))
  if (misnamed !== undefined) throw new InvalidInputError('allowHosts', misnamed, 'a name alone, with no port or path')
  if (clients.length === 0) throw new InvalidInputError('clients', 'empty', 'one viem client or more')
  const cap = (field: 'maxFund' | 'maxFundReactive', otherwise: string): bigint =>
    uint(field, parseAmount(field, parameters[field] ?? otherwise, 18), 92)
  const daily = uint('daily', parameters.daily ?? 10, 20)
  const allowance = new Allowance({ other: cap('maxFund', '0.1'), reactive: cap('maxFundReactive', '10'), daily })

  const store = fileStore(parameters.file)
  const chains = await connect(clients, (await store.read()).chains)
  const urls = [...chains.values()].flatMap(({ id, given }) =>
    urlsOf(given).map((url): [string, string] => [`RPC_URL_${id}`, url]),
  )
  const redact = redactorOf(urls)

  const app = new Hono()
  app.use(
    secureHeaders({ contentSecurityPolicy: POLICY, strictTransportSecurity: false }),
    sameSite([...allowHosts, ...(EVERYWHERE.includes(host) ? [] : [bracketed(host)])]),
  )
  app.use(async (c, next) => {
    await next()
    // An asset's name holds its hash.
    const lasting = c.res.ok && c.req.path.startsWith('/assets/')
    c.header('Cache-Control', lasting ? 'max-age=31536000, immutable' : 'no-store')
  })
  if (routes) app.route('/', routes)
  app.route('/api', apiRoutes(new Bridges({ chains, store, allowance, destinationChainId }), apiToken))
  app.route('/rpc', rpcRoutes(chains, redact))
  app.route('/', await dashboardRoutes({ chains, store, destinationChainId, extras }))
  app.all('*', () => Promise.reject(new Refusal('NotFound', 'There is no such route.')))
  app.onError((error, c) => {
    const { field, headers } = error instanceof Refusal ? error : {}
    const message = error instanceof Refusal ? error.message : redact(briefly(error))
    return c.json({ error: { name: error.name, message, field } }, statusOf(error), headers)
  })
  return { ...(await listen(app, host, port)), apiToken }
}

async function listen(app: Hono, host: string, port: number): Promise<Omit<Server, 'apiToken'>> {
  // The adapter would otherwise replace the program's global Request and Response.
  const server = createServer(getRequestListener(app.fetch, { overrideGlobalObjects: false }))
  await once(server.listen(port, host), 'listening').catch(({ code }) => {
    throw new ServerError(`Cannot listen on port ${port} of ${host} (${code}). Choose another.`)
  })
  return {
    url: `http://${EVERYWHERE.includes(host) ? '127.0.0.1' : bracketed(host)}:${(server.address() as AddressInfo).port}`,
    stop: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  }
}

/** As a URL has it. */
function bracketed(host: string): string {
  return host.includes(':') ? `[${host}]` : host
}
