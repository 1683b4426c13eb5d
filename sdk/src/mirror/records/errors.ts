import { TidegateError } from '../../errors/base.js'

/** The deployments file cannot be read or written, or lacks what was asked for. It is left as it was. */
export class DeploymentsError extends TidegateError {
  override name = 'DeploymentsError'
}
