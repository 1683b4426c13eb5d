import type { AnyMirror } from '../../mirror/record.js'
import { DeploymentsError } from '../../mirror/records/errors.js'
import type { Deployments } from '../../mirror/records/schema.js'
import { type ListedMirror, mirrorsIn } from '../../mirror/records/store.js'
import { named, onlyNamed } from '../named.js'

export const UNFINISHED = 'Its deployment was cut off. Run the same "tidegate mirror create" again.'

/** The named mirrors, or all of them. There is at least one. */
export function select(deployments: Deployments, file: string, names: string[]): ListedMirror[] {
  return named('mirror', mirrorsIn(deployments), file, names)
}

/** The named mirror, or the only one. */
export function selectOne(deployments: Deployments, file: string, name: string | undefined): ListedMirror {
  return onlyNamed('mirror', mirrorsIn(deployments), file, name)
}

export function finished(listed: ListedMirror): AnyMirror {
  if (!listed.finished) throw new DeploymentsError(`${listed.name} is not ready. ${UNFINISHED}`)
  return listed.mirror
}
