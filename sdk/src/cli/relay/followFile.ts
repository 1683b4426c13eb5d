import { stat } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { DeploymentsError } from '../../mirror/records/errors.js'
import type { Deployments } from '../../mirror/records/schema.js'
import { findDeployments } from '../../node/deployments.js'

export type Follower = {
  /** Called with each new content. If it throws, that counts as a failure, and it is called again. */
  onChange(deployments: Deployments): Promise<void>
  /** Called at each look for as long as the file cannot be used. `onChange` follows once it can. */
  onFailure(error: unknown): void
  /** Whether `onChange` is due although the content is the same. */
  hasNews?(): boolean
  signal: AbortSignal
}

const LOOK_EVERY = 500

/** It polls, since a watch on the file is lost at a rename or a swapped link, and some mounts send no events at all. */
export async function followFile(path: string, first: Deployments, follower: Follower): Promise<void> {
  const { onChange, onFailure, signal } = follower
  let applied: string | undefined = JSON.stringify(first)
  let previous: string | undefined
  let settled = false
  while (await sleep(LOOK_EVERY, true, { signal }).catch(() => false)) {
    const version = await versionOf(path)
    const unchanged = version === previous
    previous = version
    if (follower.hasNews?.()) [applied, settled] = [undefined, false]
    // It is read once more after each change, since a second write in the same instant leaves the same times.
    if (unchanged && settled) continue
    settled = false
    try {
      const deployments = await findDeployments(path)
      if (!deployments) throw new DeploymentsError(`${path} does not exist.`)
      const content = JSON.stringify(deployments)
      if (content !== applied && !signal.aborted) await onChange(deployments)
      applied = content
      settled = unchanged
    } catch (error) {
      // A file that has only just changed may be half written.
      if (!unchanged) continue
      applied = undefined
      onFailure(error)
    }
  }
}

function versionOf(path: string): Promise<string> {
  return stat(path, { bigint: true }).then(
    ({ dev, ino, size, mtimeNs, ctimeNs }) => [dev, ino, size, mtimeNs, ctimeNs].join(),
    () => 'none',
  )
}
