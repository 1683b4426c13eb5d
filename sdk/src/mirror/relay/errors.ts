import { TidegateError } from '../../errors/base.js'

/** A relay could not do some of its work. A running relay tries again. */
export class RelayError extends TidegateError {
  override name = 'RelayError'
}

/** A chain's providers gave no answer. Each failure was reported when it happened. */
export class NoAnswerError extends RelayError {}

/** A transaction was mined, and paid for, without doing its work. */
export class NotStoredError extends RelayError {}
