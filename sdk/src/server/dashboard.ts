import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { serveStatic } from '@hono/node-server/serve-static'
import { Hono } from 'hono'
import { getBlock } from 'viem/actions'
import { type DeploymentsStore, mirrorsIn } from '../mirror/records/store.js'
import type { Chains } from './chains.js'
import { type DashboardConfig, type DevnetExtras, MAX_BATCH } from './config.js'

type Setting = {
  chains: Chains
  store: DeploymentsStore
  destinationChainId: number | undefined
  extras: DevnetExtras | undefined
}

const PAGES = ['/', '/new', '/mirrors/*', '/activity', '/playground/*']

/** The built app, and what it needs to know. */
export async function dashboardRoutes({ chains, store, destinationChainId, extras }: Setting): Promise<Hono> {
  const root = join(dirname(createRequire(import.meta.url).resolve('tidegate/package.json')), 'sdk/dist/app')
  const all = [...chains.values()]
  const local = all.every(({ network }) => network === 'devnet') ? all[0] : undefined
  const devnet = local && { genesis: (await getBlock(local.client, { blockNumber: 0n })).hash, ...extras }

  const routes = new Hono()
  routes.get('/api/dashboard/config', async (c) => {
    const { feeds = {} } = await store.read()
    const config: DashboardConfig = {
      // Named one by one, since a client holds its URL.
      chains: all.map(({ id, name, network, symbol, callbackProxy, confirmations }) => ({
        id,
        name,
        network,
        symbol,
        callbackProxy,
        confirmations,
      })),
      feeds,
      destinationChainId,
      maxBatch: MAX_BATCH,
      devnet,
    }
    return c.json(config)
  })
  routes.get('/api/dashboard/mirrors', async (c) => c.json(mirrorsIn(await store.read())))
  routes.on('GET', ['/assets/*', '/licenses.txt'], serveStatic({ root }))
  routes.on('GET', PAGES, serveStatic({ root, path: 'index.html' }))
  return routes
}
