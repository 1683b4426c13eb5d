import type { Address, Hash } from 'viem'
import { TidegateError } from './base.js'

/** There is no contract at the address, on the chain that the client is connected to. */
export class NoContractError extends TidegateError {
  override name = 'NoContractError'
  readonly address: Address
  readonly chainId: number

  constructor(what: string, address: Address, chainId: number) {
    super(`There is no ${what} at ${address} on chain ${chainId}. Check the address and the client's RPC URL.`)
    this.address = address
    this.chainId = chainId
  }
}

/** The chain lacks the Cancun upgrade, which the contract needs. Nothing was sent. */
export class UnsupportedChainError extends TidegateError {
  override name = 'UnsupportedChainError'
  readonly chainId: number

  constructor(chainId: number, options?: ErrorOptions) {
    super(`Chain ${chainId} lacks the Cancun upgrade, which this contract needs. Use a chain that has it.`, options)
    this.chainId = chainId
  }
}

/** The transaction passed its dry run, then reverted when it was mined. */
export class TransactionRevertedError extends TidegateError {
  override name = 'TransactionRevertedError'
  readonly hash: Hash

  constructor(hash: Hash) {
    super(`Transaction ${hash} passed its dry run but reverted when mined, so the state changed meanwhile. Try again.`)
    this.hash = hash
  }
}

/** The transaction was sent, and the node shows no receipt for it. */
export class NoReceiptError extends TidegateError {
  override name = 'NoReceiptError'
  readonly hash: Hash

  constructor(hash: Hash, options?: ErrorOptions) {
    super(
      `Transaction ${hash} has no receipt, but may have been mined. Look at its effect before you send it again.`,
      options,
    )
    this.hash = hash
  }
}

/** A wallet cancelled the transaction, or used its nonce for another call. It will never be mined. */
export class TransactionReplacedError extends TidegateError {
  override name = 'TransactionReplacedError'
  readonly hash: Hash
  /** The transaction that was mined in its place. */
  readonly replacement: Hash

  constructor(hash: Hash, replacement: Hash) {
    super(
      `Transaction ${hash} was cancelled or replaced by ${replacement}, and did nothing. Send it again if you meant it.`,
    )
    this.hash = hash
    this.replacement = replacement
  }
}

/** A client is connected to another chain than the one it is passed for, or to one that cannot play that part. */
export class WrongChainError extends TidegateError {
  override name = 'WrongChainError'
  readonly chainId: number

  constructor(client: string, chainId: number, advice: string) {
    super(`The ${client} client is on chain ${chainId}. ${advice}`)
    this.chainId = chainId
  }
}

/** The signer cannot pay for what was asked. Nothing was sent. */
export class BalanceTooLowError extends TidegateError {
  override name = 'BalanceTooLowError'
  readonly balance: bigint
  readonly needed: bigint

  constructor(account: Address, chainId: number, balance: bigint, needed: bigint) {
    super(
      `${account} has ${balance} wei on chain ${chainId} and needs about ${needed}. Top it up, or lower the funding.`,
    )
    this.balance = balance
    this.needed = needed
  }
}
