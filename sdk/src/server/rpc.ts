// The dashboard's way to the chains. The page never learns an RPC URL, which may hold an API key.
import { Hono } from 'hono'
import { BaseError, numberToHex, ResourceUnavailableRpcError, RpcRequestError, TimeoutError } from 'viem'
import * as z from 'zod'
import { briefly } from '../errors/briefly.js'
import type { Chains, Connected } from './chains.js'
import { MAX_BATCH } from './config.js'
import { badField, Refusal } from './errors.js'
import { atMost } from './guards.js'

/** None of these signs or sends, or reaches a node's own accounts or test methods. */
const READS = new Set(
  [
    ...['blockNumber', 'getBlockByNumber', 'getBlockByHash', 'getLogs', 'call', 'getBalance', 'getCode'],
    ...['gasPrice', 'maxPriorityFeePerGas', 'feeHistory', 'estimateGas'],
    ...['getTransactionCount', 'getTransactionByHash', 'getTransactionReceipt'],
  ].map((name) => `eth_${name}`),
)
const METHOD_NOT_FOUND = -32601

const call = z.object({
  id: z.union([z.number(), z.string()]),
  method: z.string(),
  params: z.array(z.unknown()).optional(),
})
const calls = z.union([call, z.array(call).min(1).max(MAX_BATCH)])

type Call = z.infer<typeof call>
type Answer = { result: unknown } | { error: { code: number; message: string; data?: unknown } }

export function rpcRoutes(chains: Chains, redact: (text: string) => string): Hono {
  const forwarders = new Map([...chains].map(([id, chain]) => [id, forwarder(chain, redact)]))
  // Room for a contract's creation code, in hex, to be estimated.
  return new Hono().post('/:chainId', atMost(256), async (c) => {
    const forward = forwarders.get(Number(c.req.param('chainId')))
    if (!forward) throw new Refusal('NotFound', 'This server has no RPC URL for that chain.')
    const { data } = calls.safeParse(await c.req.json().catch(() => undefined))
    if (!data) throw badField('body', `Expected a JSON-RPC call, or up to ${MAX_BATCH}.`)
    const answer = async (one: Call): Promise<object> => ({
      jsonrpc: '2.0',
      id: one.id,
      ...(await forward(one)),
    })
    return c.json(await (Array.isArray(data) ? Promise.all(data.map(answer)) : answer(data)))
  })
}

function forwarder(chain: Connected, redact: (text: string) => string): (call: Call) => Promise<Answer> {
  let timeout: TimeoutError | undefined
  let waiting = 0
  const down = (error: unknown): Answer => ({
    error: {
      code: ResourceUnavailableRpcError.code,
      message: `${chain.name} does not answer: ${redact(briefly(error))}`,
    },
  })

  return async ({ method, params }) => {
    if (method === 'eth_chainId') return { result: numberToHex(chain.id) }
    // The devnet's account signs in the page. A browser wallet sends through its own node.
    if (!READS.has(method) && !(method === 'eth_sendRawTransaction' && chain.network === 'devnet')) {
      return { error: { code: METHOD_NOT_FOUND, message: 'This server does not pass on that method.' } }
    }
    // A node that hangs gets one call at a time, or it would hold all of the browser's few connections.
    if (timeout && waiting > 0) return down(timeout)
    waiting++
    try {
      const result = await chain.given.request({ method, params } as never, { retryCount: 0 })
      timeout = undefined
      return { result }
    } catch (error) {
      timeout = error instanceof TimeoutError ? error : undefined
      const answered = error instanceof BaseError && error.walk((cause) => cause instanceof RpcRequestError)
      if (!(answered instanceof RpcRequestError)) return down(error)
      // Only a revert's bytes: a provider's other data may name the account that the URL belongs to.
      const data = typeof answered.data === 'string' && /^0x[0-9a-f]*$/i.test(answered.data) ? answered.data : undefined
      return { error: { code: answered.code, message: redact(answered.details ?? ''), data } }
    } finally {
      waiting--
    }
  }
}
