import type { AnyMirror } from '../../mirror/record.js'
import { DeploymentsError } from '../../mirror/records/errors.js'
import type { Deployments } from '../../mirror/records/schema.js'
import { hubsIn, type ListedHub, type ListedMirror, mirrorsIn } from '../../mirror/records/store.js'
import { named, onlyNamed } from '../named.js'

export const UNFINISHED = 'Its deployment was cut off. Run the same "tidegate mirror create" again.'

/** The named mirrors, or all of them. There is at least one. */
export function select(deployments: Deployments, file: string, names: string[]): ListedMirror[] {
  refuseHubs(deployments, file, names)
  return named('mirror', mirrorsIn(deployments), file, names)
}

/** The named mirror, or the only one. */
export function selectOne(deployments: Deployments, file: string, name: string | undefined): ListedMirror {
  refuseHubs(deployments, file, name === undefined ? [] : [name])
  return onlyNamed('mirror', mirrorsIn(deployments), file, name)
}

export function finished(listed: ListedMirror): AnyMirror {
  if (!listed.finished) throw new DeploymentsError(`${listed.name} is not ready. ${UNFINISHED}`)
  return listed.mirror
}

/** Which of the file's entries a watcher covers. */
export type Watched = 'hubs' | 'all'

/** The named mirrors and hubs, or all of them. There is at least one. */
export function selectWatched(
  deployments: Deployments,
  file: string,
  names: string[],
  watched: Watched,
): (ListedMirror | ListedHub)[] {
  if (watched === 'hubs') return named('hub', hubsIn(deployments), file, names)
  return named('mirror', [...mirrorsIn(deployments), ...hubsIn(deployments)], file, names)
}

/** Whether a command line means a hub: it names one, or the file has nothing else. */
export function meansHub(deployments: Deployments, name: string | undefined): boolean {
  return hubsIn(deployments).some((hub) =>
    name === undefined ? mirrorsIn(deployments).length === 0 : hub.name === name,
  )
}

function refuseHubs(deployments: Deployments, file: string, names: string[]): void {
  const hub = names.find((name) => meansHub(deployments, name))
  if (hub) throw new DeploymentsError(`${hub} is a hub. Use "tidegate hub" in place of "tidegate mirror".`)
  if (names.length === 0 && meansHub(deployments, undefined)) {
    throw new DeploymentsError(`There is no mirror in ${file}, only hubs. Use "tidegate hub" for those.`)
  }
}
