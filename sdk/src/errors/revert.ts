import type { AbiParametersToPrimitiveTypes, ExtractAbiError, ExtractAbiErrorNames } from 'abitype'
import type { errorsAbi } from '../generated/errors.js'
import { TidegateError } from './base.js'

/** The name of any error that a Tidegate contract can revert with. */
export type RevertName = ExtractAbiErrorNames<typeof errorsAbi>

/** That error's arguments. */
export type RevertArgs<name extends RevertName> = AbiParametersToPrimitiveTypes<
  ExtractAbiError<typeof errorsAbi, name>['inputs']
>

/** What to tell the user about each error. Each family has its own table, so that a bundle carries only those it uses. */
export type Advice<names extends RevertName> = { [name in names]: (args: RevertArgs<name>) => string }

/** A contract reverted, or a twin found that it would. Both throw this, with the same name and arguments. */
export class RevertError<name extends RevertName = RevertName> extends TidegateError {
  override name = 'RevertError'
  /** The Solidity error's name. */
  readonly errorName: name
  readonly args: RevertArgs<name>

  constructor(errorName: name, args: RevertArgs<name>, advice: string, options?: ErrorOptions) {
    super(`${errorName}: ${advice}`, options)
    this.errorName = errorName
    this.args = args
  }
}

/**
 * Whether `error` is the named revert. Narrows its `args`.
 *
 * @example
 * if (isRevert(error, 'RateLimitHit')) retryIn(error.args[2])
 */
export function isRevert<name extends RevertName>(error: unknown, errorName: name): error is RevertError<name> {
  return error instanceof RevertError && error.errorName === errorName
}

/** The error to throw, worded from a family's table. */
export function revert<name extends RevertName>(
  advice: NoInfer<Advice<name>>,
  errorName: name,
  args: NoInfer<RevertArgs<name>>,
  options?: ErrorOptions,
): RevertError<name> {
  return new RevertError(errorName, args, advice[errorName](args), options)
}
