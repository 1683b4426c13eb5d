import { readUpTo } from '../../actions/body.js'
import { PaywallError, problem } from './errors.js'
import { type Entry, type Goods, type Order, toOrder } from './ledger.js'

/** Runs before the money moves. What must happen only after a sale belongs in `onSale`. */
export type Handler = (request: Request, order: Order) => Response | Promise<Response>

const MAX_RESPONSE = 10 * 1024 * 1024

/** The whole response if it can be sold, or else the answer that the buyer gets for free. */
export async function runHandler(
  handler: Handler,
  request: Request,
  entry: Entry,
  timeout: number,
): Promise<Goods | Response> {
  const produce = async (): Promise<Goods | Response> => {
    const response = await handler(request, toOrder(entry))
    if (response.status >= 400) return response
    // A stream can still fail, and nothing of it may leave before the payment settles.
    const { bytes, whole } = await readUpTo(response.body, MAX_RESPONSE)
    if (!whole) throw new PaywallError(`A paid response must be at most ${MAX_RESPONSE} bytes.`)
    return { status: response.status, headers: [...response.headers], body: bytes }
  }
  let timer: NodeJS.Timeout | undefined
  const late = new Promise<Response>((resolve) => {
    timer = setTimeout(
      () => resolve(problem('HandlerTimeout', 'The request took too long. It was not charged.')),
      timeout,
    )
  })
  return Promise.race([produce(), late]).finally(() => clearTimeout(timer))
}
