import { access, constants } from 'node:fs/promises'
import { dirname } from 'node:path'
import { lock } from 'proper-lockfile'

const RETRIES = { retries: 200, minTimeout: 10, maxTimeout: 100 }

/** A lock is held for milliseconds, so one that is `stale` milliseconds old belongs to a process that was killed. */
export type Locking = { stale: number; cannotWrite(cause: unknown): never }

/** Runs `task` while other processes wait their turn for the file. */
export async function withLock<result>(
  path: string,
  { stale, cannotWrite }: Locking,
  task: () => Promise<result>,
): Promise<result> {
  // Asked first, since the lock would go on trying for a folder that does not exist.
  await access(dirname(path), constants.W_OK).catch(cannotWrite)
  const release = await lock(path, { realpath: false, stale, retries: RETRIES }).catch(cannotWrite)
  try {
    return await task()
  } finally {
    await release()
  }
}
