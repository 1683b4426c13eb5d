import type { MiddlewareHandler } from 'hono'
import { cloneRawRequest } from 'hono/request'
import type { Handler } from './handler.js'
import type { Order } from './ledger.js'

/** Answers a request: with a quote, or with the handler's response once that is paid for. */
export type Gate = (request: Request, handler: Handler) => Promise<Response>

/** Handlers after it find the order in `c.var.order`. */
export type PaywallMiddleware = MiddlewareHandler<{ Variables: { order: Order } }>

export function toMiddleware(gate: Gate): PaywallMiddleware {
  return async (c, next) => {
    const earlier = new Headers(c.res.headers)
    const answer = (response: Response): void => {
      // Hono would merge in the headers of the response before, which may be the unpaid goods'.
      c.res = undefined
      c.res = new Response(response.body, response)
      const missing = [...earlier].filter(([name]) => !response.headers.has(name))
      for (const [name, value] of missing) c.res.headers.append(name, value)
    }
    const request = c.req.raw.bodyUsed ? await cloneRawRequest(c.req) : c.req.raw
    const answered = gate(request, async (_, order) => {
      c.set('order', order)
      await next()
      return c.res
    })
    await answered.then(answer, (error) => {
      answer(new Response(null, { status: 500 }))
      throw error
    })
  }
}
