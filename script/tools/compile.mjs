// `forge build`, from scratch if a bare `forge lint` has left artifacts without bytecode in the cache.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { filesUnder, foundryBinary, root } from './paths.mjs'

const incomplete = filesUnder('out').some(
  (file) => /\.sol.\w+\.json$/.test(file) && !readFileSync(file, 'utf8').includes('"bytecode":'),
)
const args = incomplete ? ['build', '--force'] : ['build']
process.exit(spawnSync(foundryBinary('forge'), args, { cwd: root, stdio: 'inherit' }).status ?? 1)
