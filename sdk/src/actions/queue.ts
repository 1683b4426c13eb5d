/** Runs tasks one after another. A task's failure is its caller's alone. */
export type Queue = <result>(task: () => Promise<result>) => Promise<result>

export function createQueue(): Queue {
  let tail: Promise<unknown> = Promise.resolve()
  return (task) => {
    const result = tail.then(task)
    tail = result.catch(() => {})
    return result
  }
}
