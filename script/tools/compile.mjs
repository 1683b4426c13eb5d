// `forge build`, from scratch if a bare `forge lint` has left artifacts without bytecode in the cache.
//   --named  only the files whose names stand in the SDK's quick tests, as in `artifact('Probes.sol', …)`
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { filesUnder, foundryBinary, root } from './paths.mjs'

/** @type {() => string[]} */
function namedInTests() {
  const tests = filesUnder('sdk/test').filter((file) => /(?<!\.slow\.test)\.ts$/.test(file))
  const text = tests.map((file) => readFileSync(file, 'utf8')).join('\n')
  return ['contracts/testing', 'test/support', 'node_modules/@pythnetwork/pyth-sdk-solidity']
    .flatMap(filesUnder)
    .filter((file) => file.endsWith('.sol') && text.includes(`'${basename(file)}'`))
}

const incomplete = filesUnder('out').some(
  (file) => /\.sol.\w+\.json$/.test(file) && !readFileSync(file, 'utf8').includes('"bytecode":'),
)
const args = ['build', ...(incomplete ? ['--force'] : []), ...(process.argv.includes('--named') ? namedInTests() : [])]
process.exit(spawnSync(foundryBinary('forge'), args, { cwd: root, stdio: 'inherit' }).status ?? 1)
