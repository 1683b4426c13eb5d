// Which of the file's mirrors the relay feeds, and through which clients.
import type { Address, Client } from 'viem'
import { MirrorMismatchError } from '../../mirror/errors.js'
import type { RelayedMirror } from '../../mirror/record.js'
import type { Deployments } from '../../mirror/records/schema.js'
import { mirrorsIn } from '../../mirror/records/store.js'
import { finished, select } from '../mirror/select.js'
import type { Providers } from './providers.js'

/** `names` is empty for all that the relayer can write. */
export type Wanted = { file: string; names: string[]; relayer: Address }

export type Roster = {
  mirrors: Map<string, RelayedMirror>
  clients: Client[]
  /** Why each of the others that were wanted cannot be fed. */
  refused: Map<string, unknown>
}

/** How long a URL has to say that it is on the wrong chain: at most, and once some mirror could be served without it. */
const [GRACE, SHORT_GRACE] = [1000, 100]

/** @param isStart Whether prices wait for the result. */
export async function rosterOf(
  deployments: Deployments,
  wanted: Wanted,
  providers: Providers,
  isStart = false,
): Promise<Roster> {
  const { file, relayer } = wanted
  const all = mirrorsIn(deployments).filter(
    (one) => one.finished && one.mirror.transport === 'relay' && one.mirror.relayer === relayer,
  )
  const names = wanted.names.length > 0 ? [...new Set(wanted.names)] : all.map(({ name }) => name)
  let hurry = (): void => {}
  const grace = new Promise<void>((end) => {
    setTimeout(end, GRACE).unref()
    if (isStart) hurry = () => void setTimeout(end, SHORT_GRACE).unref()
  })

  async function admit(name: string): Promise<{ mirror: RelayedMirror; clients: Client[] }> {
    const [mirror] = select(deployments, file, [name]).map(finished)
    if (mirror?.transport !== 'relay' || mirror.relayer !== relayer) {
      throw new MirrorMismatchError(`${name} is not fed by a relay from ${relayer}.`)
    }
    const clients = providers.of(mirror)
    void providers.reached(mirror).then(hurry)
    await Promise.race([providers.check(mirror), grace])
    return { mirror, clients }
  }

  const roster: Roster = { mirrors: new Map(), clients: [], refused: new Map() }
  const results = await Promise.all(
    names.map((name) =>
      admit(name).then(
        (found) => ({ name, ...found }),
        (error: unknown) => ({ name, error }),
      ),
    ),
  )
  for (const result of results) {
    if ('error' in result) roster.refused.set(result.name, result.error)
    else {
      roster.mirrors.set(result.name, result.mirror)
      roster.clients.push(...result.clients)
    }
  }
  return { ...roster, clients: [...new Set(roster.clients)] }
}

/** At the start, a mirror that cannot be fed is an error, and so is having none. */
export function requireAll({ mirrors, refused }: Roster, wanted: Wanted): void {
  for (const error of refused.values()) throw error
  if (mirrors.size === 0) throw new MirrorMismatchError(noMirrors(wanted))
}

export function noMirrors({ file, relayer }: Wanted): string {
  return `No mirror in ${file} is fed from ${relayer}. Create one with --relay.`
}
