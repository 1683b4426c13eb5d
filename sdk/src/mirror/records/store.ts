// Where mirrors are recorded: a file for the command line and the API, and the browser's storage for the dashboard.
import { briefly } from '../../errors/briefly.js'
import type { HubDraft } from '../hub/draft.js'
import type { Hub } from '../hub/record.js'
import type { AnyMirror, MirrorDraft } from '../record.js'
import { DeploymentsError } from './errors.js'
import { type Deployments, deploymentsSchema } from './schema.js'

/** Somewhere to keep the content of a deployments file. */
export type DeploymentsStore = {
  /** What messages call it. */
  label: string
  read(): Promise<Deployments>
  /** Lets `change` edit the content, and stores it in one step. */
  update(change: (deployments: Deployments) => void): Promise<void>
}

export type ListedMirror = { name: string } & (
  | { finished: true; mirror: AnyMirror }
  | { finished: false; mirror: MirrorDraft }
)

export type ListedHub = { name: string } & ({ finished: true; hub: Hub } | { finished: false; hub: HubDraft })

/**
 * The content of a deployments file, checked. Throws `DeploymentsError`.
 * @param content JSON, as text or as a file's bytes. Null stands for a store that has nothing yet.
 * @param label What the error calls it.
 */
export function parseDeployments(content: string | Uint8Array | null, label = 'The text'): Deployments {
  if (content === null) return { version: 1, mirrors: {}, unfinished: {} }
  const fail = (problem: string): never => {
    throw new DeploymentsError(`${label} ${problem}`)
  }
  let json: { version?: unknown } | null = null
  try {
    json = JSON.parse(typeof content === 'string' ? content : decode(content))
  } catch (error) {
    // The parser's own message quotes the file, which may be a key named by mistake.
    const position = /position \d+/.exec(briefly(error))?.[0]
    fail(`is not valid JSON in UTF-8${position ? `, at ${position}` : ''}. Mend it, or name another file.`)
  }
  if (typeof json?.version === 'number' && json.version > 1) {
    fail(`has format ${json.version}, but this release of Tidegate reads up to 1. Upgrade, or name another file.`)
  }
  const { data, error } = deploymentsSchema.safeParse(json)
  const [issue] = error?.issues ?? []
  if (!data) return fail(`is not a deployments file. At ${issue?.path.join('.') || 'the top'}: ${issue?.message}.`)
  const mirrors = new Set(mirrorsIn(data).map(({ name }) => name))
  const shared = hubsIn(data).find(({ name }) => mirrors.has(name))
  return shared ? fail(`has both a hub and a mirror named ${shared.name}. Rename one of them.`) : data
}

/** Every mirror with its name, the finished ones first. */
export function mirrorsIn(deployments: Deployments): ListedMirror[] {
  const { mirrors, unfinished } = deployments
  return [
    ...Object.entries(mirrors).map(([name, mirror]) => ({ name, finished: true, mirror }) as const),
    ...Object.entries(unfinished).map(([name, mirror]) => ({ name, finished: false, mirror }) as const),
  ]
}

/** Every hub with its name, the finished ones first. One whose new lane is under way counts as finished. */
export function hubsIn(deployments: Deployments): ListedHub[] {
  const { hubs = {}, unfinishedHubs = {} } = deployments
  return [
    ...Object.entries(hubs).map(([name, hub]) => ({ name, finished: true, hub }) as const),
    ...Object.entries(unfinishedHubs)
      .filter(([name]) => !Object.hasOwn(hubs, name))
      .map(([name, hub]) => ({ name, finished: false, hub }) as const),
  ]
}

/** Windows tools add a byte-order mark, or save as UTF-16. */
function decode(bytes: Uint8Array): string {
  return new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8', { fatal: true }).decode(bytes)
}
