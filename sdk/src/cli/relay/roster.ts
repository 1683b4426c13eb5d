// Which of the file's mirrors and hubs the relay feeds, and through which clients.
import type { Address, Client } from 'viem'
import { MirrorMismatchError } from '../../mirror/errors.js'
import type { Hub } from '../../mirror/hub/record.js'
import type { RelayedMirror } from '../../mirror/record.js'
import type { Deployments } from '../../mirror/records/schema.js'
import { hubsIn, type ListedHub, type ListedMirror, mirrorsIn } from '../../mirror/records/store.js'
import { finishedHub } from '../hub/select.js'
import { finished } from '../mirror/select.js'
import { named } from '../named.js'
import type { Providers } from './providers.js'
import type { Seats } from './seats.js'

/** `names` is empty for all that the relayer can write. */
export type Wanted = { file: string; names: string[]; relayer: Address; seats: Seats; dispatch?: boolean | undefined }

export type Roster = {
  mirrors: Map<string, RelayedMirror>
  hubs: Map<string, Hub>
  /** The addresses of those hubs that it pays Hyperlane for, without being a lane. */
  dispatchOnly: Address[]
  clients: Client[]
  /** Why each of the others that were wanted cannot be fed. */
  refused: Map<string, unknown>
  /** The same for hubs that may be other keys' business, since they could not be asked for their lanes. */
  unasked: Map<string, unknown>
}

/** How long a URL has to say that it is on the wrong chain: at most, and once something could be served without it. */
const [GRACE, SHORT_GRACE] = [1000, 100]

/** The named mirrors and hubs, or all of them. There is at least one. */
export function selectAny(deployments: Deployments, file: string, names: string[]): (ListedMirror | ListedHub)[] {
  return named('mirror or hub', [...mirrorsIn(deployments), ...hubsIn(deployments)], file, names)
}

/** @param isStart Whether prices wait for the result. */
export async function rosterOf(
  deployments: Deployments,
  wanted: Wanted,
  providers: Providers,
  isStart = false,
): Promise<Roster> {
  const { file, relayer, seats } = wanted
  const isOwn = ({ mirror }: ListedMirror): boolean => mirror.transport === 'relay' && mirror.relayer === relayer
  const all = [...mirrorsIn(deployments).filter(isOwn), ...hubsIn(deployments)].filter((one) => one.finished)
  const names = wanted.names.length > 0 ? [...new Set(wanted.names)] : all.map(({ name }) => name)
  let hurry = (): void => {}
  const grace = new Promise<void>((end) => {
    setTimeout(end, GRACE).unref()
    if (isStart) hurry = () => void setTimeout(end, SHORT_GRACE).unref()
  })
  const roster: Roster = {
    mirrors: new Map(),
    hubs: new Map(),
    dispatchOnly: [],
    clients: [],
    refused: new Map(),
    unasked: new Map(),
  }

  async function reach(record: RelayedMirror | Hub): Promise<Client[]> {
    const clients = providers.of(record)
    void providers.reached(record).then(hurry)
    await Promise.race([providers.check(record), grace])
    return clients
  }

  /** Resolves to what enters it in the roster, which keeps the file's order. */
  async function admit(name: string): Promise<() => void> {
    let failures = roster.refused
    try {
      const [listed] = selectAny(deployments, file, [name])
      if (listed && 'hub' in listed) {
        const hub = finishedHub(listed)
        const isDispatched = wanted.dispatch && !!hub.hyperlane
        if (wanted.names.length === 0 || isDispatched) {
          if (!isDispatched) failures = roster.unasked
          const isLane = await seats.isLane(hub, providers.of(hub, ['destination']))
          if (isLane === false && !isDispatched) return () => {}
          if (isLane === false) roster.dispatchOnly.push(hub.address)
          if (isLane) failures = roster.refused
        }
        const clients = await reach(hub)
        return () => roster.hubs.set(name, hub) && roster.clients.push(...clients)
      }
      const mirror = listed && finished(listed)
      if (mirror?.transport !== 'relay' || mirror.relayer !== relayer) {
        throw new MirrorMismatchError(`${name} is not fed by a relay from ${relayer}.`)
      }
      const clients = await reach(mirror)
      return () => roster.mirrors.set(name, mirror) && roster.clients.push(...clients)
    } catch (error) {
      return () => failures.set(name, error)
    }
  }

  seats.reset()
  for (const enter of await Promise.all(names.map(admit))) enter()
  return { ...roster, clients: [...new Set(roster.clients)] }
}

/** What the SDK is to serve. */
export function workOf({ mirrors, hubs, dispatchOnly }: Roster): {
  mirrors: RelayedMirror[]
  hubs: Hub[]
  dispatchOnly: Address[]
} {
  return { mirrors: [...mirrors.values()], hubs: [...hubs.values()], dispatchOnly }
}

/** At the start, one that cannot be fed is an error, and so is having none. */
export function requireAll({ mirrors, hubs, refused, unasked }: Roster, wanted: Wanted): void {
  for (const error of refused.values()) throw error
  if (mirrors.size + hubs.size > 0) return
  for (const error of unasked.values()) throw error
  throw new MirrorMismatchError(noMirrors(wanted))
}

export function noMirrors({ file, relayer }: Wanted): string {
  const remedy = 'Create one with --relay, or add the key with "tidegate hub lanes".'
  return `No mirror in ${file} is fed from ${relayer}, and no hub there has it as a lane. ${remedy}`
}
