import { TidegateError } from '../../errors/base.js'

/** The monitor cannot listen, or cannot reach its webhook. */
export class MonitorError extends TidegateError {
  override name = 'MonitorError'
}
