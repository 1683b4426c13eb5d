// Picks mirrors or hubs from the deployments file by the names on a command line.
import { DeploymentsError } from '../mirror/records/errors.js'

type Named = { name: string }

/** The named ones, or all of them. There is at least one. `kind` is what messages call one. */
export function named<listed extends Named>(kind: string, all: listed[], file: string, names: string[]): listed[] {
  if (all.length === 0) {
    throw new DeploymentsError(`There is no ${kind} in ${file}. Create one, or name another --file.`)
  }
  if (names.length === 0) return all
  return [...new Set(names)].map((name) => {
    const found = all.find((listed) => listed.name === name)
    if (!found) throw new DeploymentsError(`There is no ${name} in ${file}. It has ${namesOf(all)}.`)
    return found
  })
}

/** The named one, or the only one. */
export function onlyNamed<listed extends Named>(kind: string, all: listed[], file: string, name?: string): listed {
  const found = named(kind, all, file, name === undefined ? [] : [name])
  if (found.length > 1 || !found[0]) {
    throw new DeploymentsError(`Name one of the ${kind}s in ${file}: ${namesOf(found)}.`)
  }
  return found[0]
}

function namesOf(all: Named[]): string {
  return all.map(({ name }) => name).join(', ')
}
