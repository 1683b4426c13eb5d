import { type Context, Hono } from 'hono'
import { formatEther } from 'viem'
import * as z from 'zod'
import { address, chainId } from '../records/schema.js'
import { positiveWei } from '../values/parse.js'
import type { Bridges } from './bridges.js'
import { badField } from './errors.js'
import { atMost, bearer } from './guards.js'

const AMOUNT = 'Expected whole coins such as "0.5", above 0, with at most 18 decimals'

const amountEth = z.union([z.string(), z.number()], AMOUNT).transform(positiveWei).pipe(z.bigint(AMOUNT))

const creation = z.strictObject({
  originChainId: chainId,
  originFeed: z.string().max(100),
  destinationChainId: chainId.optional(),
})
const funding = { amountEth, chainId: chainId.optional() }
const reactiveFunding = z.strictObject({ rcAddress: address, ...funding })
const destinationFunding = z.strictObject({ feedAddress: address, ...funding })

/** The routes under /api that create, list and fund mirrors. */
export function apiRoutes(bridges: Bridges, token: string): Hono {
  const api = new Hono()
  // By method, so that a route added later cannot go without them.
  api.post('*', bearer(token), atMost(16))
  api.get('/bridges', async (c) => c.json(await bridges.list()))
  api.post('/bridges', async (c) => c.json(await bridges.create(await bodyOf(c, creation))))
  api.post('/fund/reactive', async (c) => {
    const { rcAddress, amountEth: amount, chainId } = await bodyOf(c, reactiveFunding)
    const txHash = await bridges.fund('reactive', { field: 'rcAddress', address: rcAddress, amount, chainId })
    return c.json({ rcAddress, amountEth: formatEther(amount), txHash })
  })
  api.post('/fund/destination', async (c) => {
    const { feedAddress, amountEth: amount, chainId } = await bodyOf(c, destinationFunding)
    const txHash = await bridges.fund('destination', { field: 'feedAddress', address: feedAddress, amount, chainId })
    return c.json({ feedAddress, amountEth: formatEther(amount), txHash })
  })
  return api
}

async function bodyOf<body>(c: Context, schema: z.ZodType<body>): Promise<body> {
  const json = await c.req.json().catch(() => Promise.reject(badField('body', 'Expected JSON.')))
  const { data, error } = schema.safeParse(json)
  const [issue] = error?.issues ?? []
  if (!issue) return data as body
  if (issue.code !== 'unrecognized_keys') throw badField(String(issue.path[0] ?? 'body'), `${issue.message}.`)
  throw badField(
    issue.keys[0] ?? 'body',
    "This route has no such field. RPC URLs come only from the server's settings.",
  )
}
