// Requests that a healthy node may refuse: for old state, for traces, and for methods that few nodes have.
import {
  BaseError,
  BlockNotFoundError,
  type Client,
  HttpRequestError,
  LimitExceededRpcError,
  RpcRequestError,
  TransactionNotFoundError,
} from 'viem'

/** Nothing if the node refuses. One that is down or limits its rate has not refused, so that is thrown. */
export async function unlessRefused<result>(request: Promise<result>): Promise<result | undefined> {
  try {
    return await request
  } catch (error) {
    if (error instanceof BaseError && error.walk(isRefusal)) return undefined
    throw error
  }
}

/** The answer to a method that viem has no type for, and so is yet to be checked. */
export function ask(client: Client, method: string, ...params: unknown[]): Promise<unknown> {
  const request = client.request as (call: { method: string; params: unknown[] }) => Promise<unknown>
  return unlessRefused(request({ method, params }))
}

function isRefusal(error: unknown): boolean {
  if (error instanceof BlockNotFoundError || error instanceof TransactionNotFoundError) return true
  if (error instanceof RpcRequestError) return error.code !== 429 && error.code !== LimitExceededRpcError.code
  // Providers answer a method outside the plan with an HTTP status.
  const status = error instanceof HttpRequestError ? (error.status ?? 0) : 0
  return status === 501 || (status >= 400 && status < 500 && status !== 408 && status !== 429)
}
