// Where mirrors are recorded: a file for the command line and the API, and the browser's storage for the dashboard.
import { briefly } from '../../errors/briefly.js'
import type { AnyMirror, MirrorDraft } from '../record.js'
import { DeploymentsError } from './errors.js'
import { type Deployments, deploymentsSchema } from './schema.js'

export type Store = {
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

export function noDeployments(): Deployments {
  return { version: 1, mirrors: {}, unfinished: {} }
}

/** @param text A function, so that text which cannot be decoded is reported as text that cannot be parsed is. */
export function parseDeployments(label: string, text: () => string): Deployments {
  const fail = (problem: string): never => {
    throw new DeploymentsError(`${label} ${problem}`)
  }
  let json: { version?: unknown } | null = null
  try {
    json = JSON.parse(text())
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
  return data ?? fail(`is not a deployments file. At ${issue?.path.join('.') || 'the top'}: ${issue?.message}.`)
}

export function toList({ mirrors, unfinished }: Deployments): ListedMirror[] {
  return [
    ...Object.entries(mirrors).map(([name, mirror]) => ({ name, finished: true, mirror }) as const),
    ...Object.entries(unfinished).map(([name, mirror]) => ({ name, finished: false, mirror }) as const),
  ]
}
