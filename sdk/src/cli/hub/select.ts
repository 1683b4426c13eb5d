import type { Hub } from '../../mirror/hub/record.js'
import { DeploymentsError } from '../../mirror/records/errors.js'
import type { Deployments } from '../../mirror/records/schema.js'
import { hubsIn, type ListedHub } from '../../mirror/records/store.js'
import { updateDeployments } from '../../node/deployments.js'
import { named, onlyNamed } from '../named.js'

export const UNFINISHED_HUB = 'Its deployment was cut off. Run the same "tidegate hub create" again.'

/** The named hubs, or all of them. There is at least one. */
export function selectHubs(deployments: Deployments, file: string, names: string[]): ListedHub[] {
  return named('hub', hubsIn(deployments), file, names)
}

/** The named hub, or the only one. */
export function selectHub(deployments: Deployments, file: string, name: string | undefined): ListedHub {
  return onlyNamed('hub', hubsIn(deployments), file, name)
}

export function finishedHub(listed: ListedHub): Hub {
  if (!listed.finished) throw new DeploymentsError(`${listed.name} is not ready. ${UNFINISHED_HUB}`)
  return listed.hub
}

/** Changes a finished hub's record as the file has it now, since another process may have changed it too. */
export async function changeHub(file: string, name: string, before: Hub, change: (hub: Hub) => Hub): Promise<Hub> {
  let changed = before
  await updateDeployments(file, (deployments) => {
    const stored = finishedHub(selectHub(deployments, file, name))
    if (stored.address !== before.address) throw new DeploymentsError(`${name} in ${file} is another hub by now.`)
    changed = change(stored)
    deployments.hubs = { ...deployments.hubs, [name]: changed }
  })
  return changed
}
