// `npm test`. The Solidity suites need nothing of the SDK's build, so the two halves run side by side.
import { exec } from 'node:child_process'
import { root } from './paths.mjs'
import { build, install, run } from './steps.mjs'

/** @type {() => Promise<void>} */
async function testSdk() {
  await Promise.all([build(), run('node script/tools/compile.mjs --named')])
  await run(`vitest run --config sdk/vitest.config.ts ${process.argv.slice(2).join(' ')}`, { output: 1 })
}

/**
 * Its report is held back, so that it is not mixed with vitest's.
 * @type {() => Promise<{ passed: boolean, report: string }>}
 */
function testContracts() {
  const options = { cwd: root, env: { ...process.env, FOUNDRY_PROFILE: 'quick' }, maxBuffer: 2 ** 28 }
  return new Promise((resolve) => {
    exec('node script/tools/foundry.mjs forge test', options, (error, stdout, stderr) =>
      resolve({ passed: !error, report: stdout + stderr }),
    )
  })
}

await install('.')
const contracts = testContracts()
const sdkFailure = await testSdk().catch((error) => error)
const { passed, report } = await contracts
console.log(report)
console.log(
  `forge: ${passed ? 'passed' : 'FAILED'}. vitest: ${sdkFailure ? `FAILED. ${sdkFailure.message}` : 'passed.'}`,
)
process.exitCode = passed && !sdkFailure ? 0 : 1
