import { MAX_BATCH, type Query } from '../../../actions/batch.js'
import type { Pacer } from '../pacer.js'
import type { Value } from './reading.js'

export type Read = (queries: Query[]) => Promise<Value[]>

/** Milliseconds between two reads for the history, which leaves the provider's allowance to the fresh prices. */
export const HISTORY_PAUSE = 50

type Request = { queries: Query[]; resolve(values: Value[]): void; reject(error: unknown): void }

/**
 * Joins the reads of many feeds into full batches, and makes one at a time.
 *
 * @param pause Milliseconds before each, in which more can join.
 */
export function gather(read: Read, pacer: Pacer, pause: number): Read {
  const waiting: Request[] = []
  let running = false

  async function drain(): Promise<void> {
    running = true
    while (waiting.length > 0) {
      await pacer.wait(pause)
      let size = 0
      const tooMany = waiting.findIndex(({ queries }, i) => {
        size += queries.length
        return i > 0 && size > MAX_BATCH
      })
      const requests = waiting.splice(0, tooMany === -1 ? waiting.length : tooMany)
      try {
        const values = [...(await read(requests.flatMap(({ queries }) => queries)))]
        for (const { queries, resolve } of requests) resolve(values.splice(0, queries.length))
      } catch (error) {
        for (const { reject } of requests) reject(error)
      }
    }
    running = false
  }

  return (queries) =>
    new Promise((resolve, reject) => {
      waiting.push({ queries, resolve, reject })
      if (!running) pacer.track(drain())
    })
}
