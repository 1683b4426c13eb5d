import { TidegateError } from '../../errors/base.js'

/** The address has no code of its own. */
export class NoContractError extends TidegateError {
  override name = 'NoContractError'
}

/** The contract is not one that a release compiled. */
export class UnknownContractError extends TidegateError {
  override name = 'UnknownContractError'
}

/** The node cannot show the creation, which alone has the constructor's arguments. */
export class CreationNotFoundError extends TidegateError {
  override name = 'CreationNotFoundError'
}

/** The transaction that was named did not create the contract. */
export class WrongTransactionError extends TidegateError {
  override name = 'WrongTransactionError'
}

/** What the node says cannot be true. */
export class NodeMismatchError extends TidegateError {
  override name = 'NodeMismatchError'
}

/** The files cannot be written, or would replace others. */
export class OutputError extends TidegateError {
  override name = 'OutputError'
}
