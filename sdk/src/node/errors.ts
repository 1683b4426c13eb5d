import { TidegateError } from '../errors/base.js'

/** No key was given, or it cannot be opened. The message holds neither key nor password. */
export class KeyError extends TidegateError {
  override name = 'KeyError'
}
