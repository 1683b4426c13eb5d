import { access, constants, readFile, stat } from 'node:fs/promises'
import { dirname } from 'node:path'
import { lock } from 'proper-lockfile'
import writeFileAtomic from 'write-file-atomic'
import { briefly } from '../errors/briefly.js'
import type { AnyMirror, MirrorDraft } from '../mirror/mirror.js'
import { DeploymentsError } from './errors.js'
import { type Deployments, deploymentsSchema } from './schema.js'

export type ListedMirror = { name: string } & (
  | { finished: true; mirror: AnyMirror }
  | { finished: false; mirror: MirrorDraft }
)

const MAX_BYTES = 16 * 2 ** 20
/** A lock is held for milliseconds, so one that is 5 s old belongs to a process that was killed. */
const LOCKING = { realpath: false, stale: 5000, retries: { retries: 200, minTimeout: 10, maxTimeout: 100 } }

/** The file's content. One that does not exist reads as empty. */
export async function readDeployments(path: string): Promise<Deployments> {
  const fail = (problem: string): never => {
    throw new DeploymentsError(`${path} ${problem}`)
  }
  const stats = await stat(path).catch((error) =>
    error.code === 'ENOENT' ? undefined : fail(`cannot be read: ${error.code}.`),
  )
  if (!stats) return { version: 1, mirrors: {}, unfinished: {} }
  if (!stats.isFile() || stats.size > MAX_BYTES) fail('is not a file of at most 16 MiB.')
  const bytes = await readFile(path).catch((error) => fail(`cannot be read: ${error.code}.`))

  let json: { version?: unknown } | null = null
  try {
    // Windows tools add a byte-order mark, or save as UTF-16.
    json = JSON.parse(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8', { fatal: true }).decode(bytes))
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

/** Lets `change` edit the content, and replaces the file in one step. Other processes wait their turn. */
export async function updateDeployments(path: string, change: (deployments: Deployments) => void): Promise<void> {
  const cannotWrite = (cause: unknown): never => {
    throw new DeploymentsError(`${path} cannot be written: ${briefly(cause)}`, { cause })
  }
  // Asked first, since the lock would go on trying for a folder that does not exist.
  await access(dirname(path), constants.W_OK).catch(cannotWrite)
  const release = await lock(path, LOCKING).catch(cannotWrite)
  try {
    const deployments = await readDeployments(path)
    change(deployments)
    await writeFileAtomic(path, `${JSON.stringify(deployments, null, 2)}\n`).catch(cannotWrite)
  } finally {
    await release()
  }
}

/** Every mirror in the file, the finished ones first. */
export async function listMirrors(path: string): Promise<ListedMirror[]> {
  return toList(await readDeployments(path))
}

export function toList({ mirrors, unfinished }: Deployments): ListedMirror[] {
  return [
    ...Object.entries(mirrors).map(([name, mirror]) => ({ name, finished: true, mirror }) as const),
    ...Object.entries(unfinished).map(([name, mirror]) => ({ name, finished: false, mirror }) as const),
  ]
}
