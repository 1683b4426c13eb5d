// The docs' TypeScript, against the built package.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { examples, expectedOutput, withoutTypes } from '../support/docs.js'
import { outputsOf, run } from '../support/processes.js'

/** These take variables from the reader. Their family's tests supply them, through `runExample`. */
const GIVEN = {
  middleware: 'client: Client, pyth: Hex, feedId: Hex, feed: Hex, initiatedAt: bigint, getUpdate: () => Promise<Hex>',
  volatility: 'client: Client, feed: Hex, since: bigint, poolManager: Hex',
  reactive: 'origin: Client, reactive: Client, pair: Hex, coin: Hex',
  paying: 'agent: Client, account: Hex, usdc: Hex, url: string',
}
const TYPES = "type Client = import('tidegate/devnet').DevnetClient; type Hex = import('viem').Hex"

const programs = examples('ts').filter(({ page }) => !GIVEN[page])
let outputs = null

test.each(programs)('$name prints what its comments say', async (program) => {
  outputs ??= outputsOf(programs.map(({ code }) => withoutTypes(code)))
  expect(expectedOutput(program.code)).not.toBe('')
  expect((await outputs)[programs.indexOf(program)]).toBe(expectedOutput(program.code))
})

test('every example passes a strict type check', async () => {
  // Inside the package, where its own name resolves.
  const folder = 'cache/examples'
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  const files = ['ts', 'tsx'].flatMap((language) =>
    examples(language).map(({ page, name, code }) => {
      const file = `${folder}/${name}.${language}`
      writeFileSync(file, GIVEN[page] ? `${code}${TYPES}\ndeclare const ${GIVEN[page]}\n` : code)
      return file
    }),
  )
  const options = '--noEmit --strict --skipLibCheck --module nodenext --target es2022 --jsx react-jsx --types node'
  const checked = await run(process.execPath, ['node_modules/typescript/bin/tsc', ...options.split(' '), ...files])
  expect(checked).toEqual({ status: 0, stdout: '', stderr: '' })
})
