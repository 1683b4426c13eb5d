import { TidegateError } from '../errors/base.js'

/** The deployments file cannot be read or written, or lacks what was asked for. It is left as it was. */
export class DeploymentsError extends TidegateError {
  override name = 'DeploymentsError'
}

/** No key was given, or it cannot be opened. The message holds neither key nor password. */
export class KeyError extends TidegateError {
  override name = 'KeyError'
}
