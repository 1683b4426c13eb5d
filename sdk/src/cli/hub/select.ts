import type { Hub } from '../../mirror/hub/record.js'
import { DeploymentsError } from '../../mirror/records/errors.js'
import type { Deployments } from '../../mirror/records/schema.js'
import { hubsIn, type ListedHub } from '../../mirror/records/store.js'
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
