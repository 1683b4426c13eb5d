import type { AnyMirror } from '../../mirror/record.js'
import { DeploymentsError } from '../../mirror/records/errors.js'
import type { Deployments } from '../../mirror/records/schema.js'
import { type ListedMirror, mirrorsIn } from '../../mirror/records/store.js'

export const UNFINISHED = 'Its deployment was cut off. Run the same "tidegate mirror create" again.'

/** The named mirrors, or all of them. There is at least one. */
export function select(deployments: Deployments, file: string, names: string[]): ListedMirror[] {
  const all = mirrorsIn(deployments)
  if (all.length === 0) throw new DeploymentsError(`There is no mirror in ${file}. Create one, or name another --file.`)
  if (names.length === 0) return all
  return [...new Set(names)].map((name) => {
    const found = all.find((listed) => listed.name === name)
    if (!found) throw new DeploymentsError(`There is no ${name} in ${file}. It has ${namesOf(all)}.`)
    return found
  })
}

/** The named mirror, or the only one. */
export function selectOne(deployments: Deployments, file: string, name: string | undefined): ListedMirror {
  const found = select(deployments, file, name === undefined ? [] : [name])
  if (found.length > 1 || !found[0])
    throw new DeploymentsError(`Name one of the mirrors in ${file}: ${namesOf(found)}.`)
  return found[0]
}

export function finished(listed: ListedMirror): AnyMirror {
  if (!listed.finished) throw new DeploymentsError(`${listed.name} is not ready. ${UNFINISHED}`)
  return listed.mirror
}

function namesOf(mirrors: ListedMirror[]): string {
  return mirrors.map(({ name }) => name).join(', ')
}
