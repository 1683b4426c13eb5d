import { BaseError } from 'viem'
import { TidegateError } from '../errors/base.js'
import { NoReceiptError } from '../errors/chain.js'
import { MirrorIncompleteError } from '../mirror/errors.js'
import { DeploymentsError } from '../mirror/records/errors.js'

/** The server cannot start. */
export class ServerError extends TidegateError {
  override name = 'ServerError'
}

const STATUSES = {
  BadRequest: 400,
  Unauthorized: 401,
  Forbidden: 403,
  NotFound: 404,
  TooLarge: 413,
  DailyLimit: 429,
  NoKey: 503,
} as const

/** A request that is turned down before anything is sent. */
export class Refusal extends TidegateError {
  override name: keyof typeof STATUSES
  readonly field: string | undefined
  readonly headers: Record<string, string>

  constructor(
    name: keyof typeof STATUSES,
    message: string,
    { field, headers = {} }: { field?: string | undefined; headers?: Record<string, string> } = {},
  ) {
    super(message)
    this.name = name
    this.field = field
    this.headers = headers
  }
}

export function badField(field: string, problem: string): Refusal {
  return new Refusal('BadRequest', `${field}: ${problem}`, { field })
}

export function statusOf(error: unknown): (typeof STATUSES)[keyof typeof STATUSES] | 409 | 500 | 502 {
  if (error instanceof Refusal) return STATUSES[error.name]
  if (error instanceof BaseError || error instanceof MirrorIncompleteError || error instanceof NoReceiptError)
    return 502
  return error instanceof TidegateError && !(error instanceof DeploymentsError) ? 409 : 500
}
