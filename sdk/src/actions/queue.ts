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

/** Gives each key a queue of its own, for as long as the key lives. */
export function createQueues(): (key: object) => Queue {
  const queues = new WeakMap<object, Queue>()
  return (key) => {
    const queue = queues.get(key) ?? createQueue()
    queues.set(key, queue)
    return queue
  }
}
