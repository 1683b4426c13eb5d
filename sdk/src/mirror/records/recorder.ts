import { canonical } from '../progress.js'
import { DeploymentsError } from './errors.js'
import type { Deployments } from './schema.js'
import type { DeploymentsStore } from './store.js'

/**
 * Stores each change of one name's entry, unless another process has changed that entry since `first` was read: both
 * would go on to deploy.
 */
export function recorder(
  records: DeploymentsStore,
  name: string,
  first: Deployments,
): (change: (deployments: Deployments) => void) => Promise<void> {
  const entryIn = ({ mirrors, unfinished, hubs, unfinishedHubs }: Deployments): string =>
    canonical([mirrors, unfinished, hubs, unfinishedHubs].map((list) => list?.[name]))
  let expected = entryIn(first)
  return (change) =>
    records.update((deployments) => {
      if (entryIn(deployments) !== expected) {
        throw new DeploymentsError(
          `Another process has changed ${name} in ${records.label}. Let it finish, then try again.`,
        )
      }
      change(deployments)
      expected = entryIn(deployments)
    })
}
