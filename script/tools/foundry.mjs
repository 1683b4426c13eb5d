// Runs forge, cast or anvil and returns its exit status, which the npm packages' own wrappers drop.
import { spawn } from 'node:child_process'
import { foundryBinary } from './paths.mjs'

const [tool = '', ...args] = process.argv.slice(2)
const child = spawn(foundryBinary(tool), args, { stdio: 'inherit' })

for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM'])) process.on(signal, () => child.kill(signal))
child.on('exit', (status) => process.exit(status ?? 1))
