import { TidegateError } from '../errors/base.js'

/** `work`, unless it takes longer than `timeout` milliseconds. */
export function within<result>(timeout: number, work: Promise<result>): Promise<result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new TidegateError(`There was no answer in ${timeout / 1000} s.`)), timeout)
    work.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}
