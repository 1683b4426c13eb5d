// Steps that run only when their inputs have changed. They run before anything is installed, so this imports only Node.
import { spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { filesUnder, root } from './paths.mjs'

/**
 * Runs a shell command, and throws if it fails. By default its output goes to standard error, so that standard output
 * is that of the command which follows.
 * @type {(command: string, options?: { cwd?: string, output?: 1 | 2 }) => Promise<void>}
 */
export async function run(command, { cwd = root, output = 2 } = {}) {
  const [status] = await once(spawn(command, { cwd, shell: true, stdio: ['ignore', output, 2] }), 'exit')
  if (status !== 0) throw new Error(`"${command}" failed.`)
}

/**
 * Does `work` unless `stamp` shows that it has succeeded on the same inputs.
 * @param {{ stamp: string, inputs: string[], note?: string | false, work: () => unknown }} step
 * @returns {Promise<void>}
 */
async function ensure({ stamp, inputs, note, work }) {
  const hash = createHash('sha256')
  for (const file of inputs.filter(existsSync)) hash.update(readFileSync(file))
  const digest = hash.digest('hex')
  const path = join(root, stamp)
  if (existsSync(path) && readFileSync(path, 'utf8') === digest) return

  if (note) console.error(note)
  await work()
  writeFileSync(path, digest)
}

/**
 * Installs what the lockfile in `folder` names.
 * @param {string} folder
 * @param {boolean} [isDone] npm has just installed, so only take note of that.
 * @returns {Promise<void>}
 */
export function install(folder, isDone = false) {
  // No dependency needs its install script: the native binaries come as packages of their own.
  const command = 'npm ci --include=dev --include=optional --ignore-scripts --no-audit --no-fund'
  return ensure({
    stamp: join(folder, 'node_modules/.tidegate-stamp'),
    inputs: [join(root, folder, 'package-lock.json')],
    note: !isDone && 'Installing dependencies…',
    work: () => isDone || run(command, { cwd: join(root, folder) }),
  })
}

/**
 * Builds the package.
 * @type {() => Promise<void>}
 */
export async function build() {
  const settings = ['package-lock.json', 'package.json', 'sdk/tsup.config.ts', 'sdk/cli.config.ts']
  await ensure({
    stamp: 'sdk/dist/.stamp',
    inputs: [...settings.map((file) => join(root, file)), ...['sdk/src', 'sdk/app'].flatMap(filesUnder)],
    note: 'Building the SDK and the dashboard…',
    work: () => run('npm run --silent build'),
  })
  // A step of its own, so that an edit to a contract does not rebuild the SDK.
  await ensure({
    stamp: 'sdk/dist/.stamp-sources',
    inputs: ['contracts', 'sdk/releases', 'script/tools'].flatMap(filesUnder),
    note: "Packing the contracts' sources…",
    work: () => run('node script/tools/pack-releases.mjs'),
  })
}
