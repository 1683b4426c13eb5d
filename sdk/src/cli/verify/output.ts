// Writes a folder without replacing anything, or mixing it with someone's own files.
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { OutputError } from './errors.js'

/** What forge and file browsers add to a folder of ours. */
const LEFT_BY_TOOLS = ['cache', 'out', '.DS_Store']

/** Files that are there with the same content stay, so the command can be run again. It checks all before it writes. */
export async function writeFolder(folder: string, files: Record<string, string>): Promise<void> {
  const refuse = (problem: string): never => {
    throw new OutputError(`${problem}. Name a new folder with --out.`)
  }
  const unlessAbsent = ({ code }: NodeJS.ErrnoException): undefined =>
    code === 'ENOENT' ? undefined : refuse(`${folder} cannot be used (${code})`)

  const ours = [...Object.keys(files).map((path) => path.split('/')[0]), ...LEFT_BY_TOOLS]
  const foreign = (await readdir(folder).catch(unlessAbsent))?.find((entry) => !ours.includes(entry))
  if (foreign) refuse(`${folder} holds other files, such as ${foreign}`)

  const missing: [string, string][] = []
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name)
    const present = await readFile(path, 'utf8').catch(unlessAbsent)
    if (present === undefined) missing.push([path, content])
    else if (present !== content) refuse(`${path} exists, with other content`)
  }
  for (const [path, content] of missing) {
    await mkdir(dirname(path), { recursive: true })
      .then(() => writeFile(path, content, { flag: 'wx' }))
      .catch(({ code }) => refuse(`${path} cannot be written (${code})`))
  }
}
