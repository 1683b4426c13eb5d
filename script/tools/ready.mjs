// Installs the dependencies and builds the package, each only when its inputs have changed.
//   --installed     npm itself is the caller, and has just installed
//   --counterparts  also install the large packages of counterparts/
import { build, install } from './steps.mjs'

try {
  await install('.', process.argv.includes('--installed'))
  await build()
  if (process.argv.includes('--counterparts')) await install('counterparts')
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}
