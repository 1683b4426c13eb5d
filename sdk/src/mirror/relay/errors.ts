import { TidegateError } from '../../errors/base.js'

/** A relay's transaction did not do its work. A running relay tries again. */
export class RelayError extends TidegateError {
  override name = 'RelayError'
}
