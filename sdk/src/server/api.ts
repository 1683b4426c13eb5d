import { type Context, Hono } from 'hono'
import { formatEther } from 'viem'
import * as z from 'zod'
import { address, chainId } from '../mirror/records/fields.js'
import { meantBy } from '../values/nearMiss.js'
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

async function bodyOf<body>(c: Context, schema: z.ZodType<body> & { shape: object }): Promise<body> {
  const json = await c.req.json().catch(() => Promise.reject(badField('body', 'Expected JSON.')))
  const { data, error } = schema.safeParse(json)
  if (!error) return data as body
  const [issue] = error.issues
  const [key] = error.issues.flatMap((each) => (each.code === 'unrecognized_keys' ? each.keys : []))
  const isUnknown = issue?.code === 'unrecognized_keys'
  const field = String((isUnknown ? key : issue?.path[0]) ?? 'body')
  const meant = key && meantBy(key, json[key], Object.keys(schema.shape))
  if (meant && (isUnknown || meant === field)) throw badField(field, `There is no field ${key}. Did you mean ${meant}?`)
  if (!isUnknown) throw badField(field, `${issue?.message}.`)
  throw badField(field, "This route has no such field. RPC URLs come only from the server's settings.")
}
