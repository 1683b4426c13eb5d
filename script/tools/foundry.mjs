// Runs forge, cast or anvil and returns its exit status, which the npm packages' own wrappers drop.
import { spawn } from 'node:child_process'
import { foundryBinary } from './paths.mjs'

const [tool = '', ...args] = process.argv.slice(2)

// `forge lint` caches artifacts without bytecode, and `forge test` then skips those suites without a word.
const ownCache = tool === 'forge' &&
  args[0] === 'lint' && { FOUNDRY_OUT: 'cache/lint/out', FOUNDRY_CACHE_PATH: 'cache/lint' }
const child = spawn(foundryBinary(tool), args, { stdio: 'inherit', env: { ...process.env, ...ownCache } })

for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM'])) process.on(signal, () => child.kill(signal))
child.on('exit', (status) => process.exit(status ?? 1))
