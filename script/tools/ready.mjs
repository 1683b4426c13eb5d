// Installs the dependencies and builds the package, each only when its inputs have changed. Runs before anything is
// installed, so it imports only Node. With --installed, npm itself is the caller and has just installed.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { filesUnder, root } from './paths.mjs'

/**
 * Runs `command` unless `stamp` shows that it has succeeded on the same inputs.
 * @param {{ stamp: string, inputs: string[], command?: string, note: string }} step
 * @returns {void}
 */
function ensure({ stamp, inputs, command, note }) {
  const hash = createHash('sha256')
  for (const file of inputs.filter(existsSync)) hash.update(readFileSync(file))
  const digest = hash.digest('hex')
  const path = join(root, stamp)
  if (existsSync(path) && readFileSync(path, 'utf8') === digest) return

  if (command) {
    // On standard error, so that standard output is the command's that follows.
    console.error(note)
    const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 2, 2] })
    if (status !== 0) process.exit(status ?? 1)
  }
  writeFileSync(path, digest)
}

const lockfile = join(root, 'package-lock.json')
ensure({
  stamp: 'node_modules/.tidegate-stamp',
  inputs: [lockfile],
  // No dependency needs its install script: the native binaries come as packages of their own.
  ...(!process.argv.includes('--installed') && { command: 'npm ci --include=dev --include=optional --ignore-scripts' }),
  note: 'Installing dependencies…',
})
ensure({
  stamp: 'sdk/dist/.stamp',
  inputs: [
    lockfile,
    join(root, 'package.json'),
    join(root, 'sdk/tsup.config.ts'),
    ...['sdk/src', 'sdk/app'].flatMap(filesUnder),
  ],
  command: 'npm run --silent build',
  note: 'Building the SDK and the dashboard…',
})
// A step of its own, so that an edit to a contract does not rebuild the SDK.
ensure({
  stamp: 'sdk/dist/.stamp-sources',
  inputs: ['contracts', 'sdk/releases', 'script/tools'].flatMap(filesUnder),
  command: 'node script/tools/pack-releases.mjs',
  note: "Packing the contracts' sources…",
})
