import { InvalidInputError } from '../../errors/base.js'
import { type Deployments, NAME } from './schema.js'
import { hubsIn, mirrorsIn } from './store.js'

/** Like `eth-usd-on-base`. Only the description's letters and digits are used. */
export function defaultName(description: string, destination: string): string {
  const words = description.toLowerCase().match(/[a-z0-9]+/g) ?? ['feed']
  return `${words.join('-').slice(0, 32)}-on-${destination}`.slice(0, 64)
}

/** `name`, with a number after it if a mirror or a hub has it already. */
export function freeName(name: string, deployments: Deployments): string {
  const taken = new Set([...mirrorsIn(deployments), ...hubsIn(deployments)].map((listed) => listed.name))
  let free = name
  for (let count = 2; taken.has(free); count++) free = `${name.slice(0, 56)}-${count}`
  return free
}

/** Throws unless `name` can be stored, and none of `others`, which are of the other `kind`, has it. */
export function requireName(name: string, others: { name: string }[], kind: 'mirror' | 'hub'): void {
  if (!NAME.test(name)) {
    throw new InvalidInputError(
      'name',
      name,
      'up to 64 letters, digits, ".", "-" and "_", the first a letter or a digit',
    )
  }
  if (others.some((other) => other.name === name)) throw new InvalidInputError('name', name, `one that no ${kind} has`)
}
