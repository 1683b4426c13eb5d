import { readFile, stat } from 'node:fs/promises'
import writeFileAtomic from 'write-file-atomic'
import { briefly } from '../errors/briefly.js'
import { DeploymentsError } from '../mirror/records/errors.js'
import type { Deployments } from '../mirror/records/schema.js'
import { type DeploymentsStore, type ListedMirror, mirrorsIn, parseDeployments } from '../mirror/records/store.js'
import { withLock } from './withLock.js'

const MAX_BYTES = 16 * 2 ** 20

/** The file's content. One that does not exist reads as empty. */
export async function readDeployments(path: string): Promise<Deployments> {
  return (await findDeployments(path)) ?? parseDeployments(null)
}

/** The file's content, if it exists. */
export async function findDeployments(path: string): Promise<Deployments | undefined> {
  const fail = (problem: string): never => {
    throw new DeploymentsError(`${path} ${problem}`)
  }
  const stats = await stat(path).catch((error) =>
    error.code === 'ENOENT' ? undefined : fail(`cannot be read: ${error.code}.`),
  )
  if (!stats) return undefined
  if (!stats.isFile() || stats.size > MAX_BYTES) fail('is not a file of at most 16 MiB.')
  return parseDeployments(await readFile(path).catch((error) => fail(`cannot be read: ${error.code}.`)), path)
}

/** Lets `change` edit the content, and replaces the file in one step. Other processes wait their turn. */
export async function updateDeployments(path: string, change: (deployments: Deployments) => void): Promise<void> {
  const cannotWrite = (cause: unknown): never => {
    throw new DeploymentsError(`${path} cannot be written: ${briefly(cause)}`, { cause })
  }
  await withLock(path, { stale: 5000, cannotWrite }, async () => {
    const deployments = await readDeployments(path)
    change(deployments)
    await writeFileAtomic(path, `${JSON.stringify(deployments, null, 2)}\n`).catch(cannotWrite)
  })
}

/** Every mirror in the file, the finished ones first. */
export async function listMirrors(path: string): Promise<ListedMirror[]> {
  return mirrorsIn(await readDeployments(path))
}

export function fileStore(path: string): DeploymentsStore {
  return { label: path, read: () => readDeployments(path), update: (change) => updateDeployments(path, change) }
}
