/** Runs tasks in the order given, a few at a time. A task's failure is its caller's alone. */
export type Queue = <result>(task: () => Promise<result>) => Promise<result>

export function createQueue(width = 1): Queue {
  const waiting: (() => void)[] = []
  let running = 0
  return async (task) => {
    if (running < width) running++
    else await new Promise<void>((start) => waiting.push(start))
    try {
      return await task()
    } finally {
      const next = waiting.shift()
      if (next) next()
      else running--
    }
  }
}
