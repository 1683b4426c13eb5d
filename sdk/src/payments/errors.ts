import type { Address } from 'viem'
import { TidegateError } from '../errors/base.js'

/** The payment is beyond the agent's limits, and waits in the account's queue. Make it again once it is approved. */
export class ApprovalPendingError extends TidegateError {
  override name = 'ApprovalPendingError'
  readonly requestId: bigint

  constructor(requestId: bigint, cause: Error) {
    super(`The payment waits for the owner's approval as request ${requestId}. (${cause.message})`, { cause })
    this.requestId = requestId
  }
}

/** The token cannot be moved by signature in the way that was asked. Nothing was spent. */
export class TokenUnusableError extends TidegateError {
  override name = 'TokenUnusableError'
  readonly token: Address

  constructor(token: Address, problem: string) {
    super(`The token ${token} ${problem}`)
    this.token = token
  }
}
