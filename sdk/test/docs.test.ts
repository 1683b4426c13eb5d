// Runs the TypeScript and the console examples of the docs against the built package. The shell ones are run by
// scripts/contracts.test.ts.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { blocks, expectedOutput } from './support/docs.js'
import { run, tidegate } from './support/processes.js'

const PAGES = {
  vesting: 1,
  votes: 1,
  sale: 1,
  royalty: 1,
  minting: 2,
  faucet: 2,
  reading: 1,
  adapters: 1,
  api: 1,
  accounts: 1,
  paywall: 1,
}

test.each(Object.entries(PAGES))('the programs of %s.md print what their comments say', async (page, count) => {
  const programs = blocks(page, 'ts')
  expect(programs).toHaveLength(count)
  for (const program of programs) {
    const stdout = expectedOutput(program)
    expect(stdout).not.toBe('')
    const result = await run(process.execPath, ['--input-type=module', '-e', program], {
      env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined },
    })
    expect(result).toEqual({ status: 0, stdout, stderr: '' })
  }
})

test.each([
  ['votes', 'test/curves/DecayingVotes.t.sol'],
  ['reading', 'test/feeds/Sequencer.t.sol'],
])('%s.md shows the contract that %s tests', (page, file) => {
  const [example] = blocks(page, 'solidity')
  expect(readFileSync(file, 'utf8')).toContain(example.slice(example.search(/^contract /m)))
})

test('the commands of quote.md print what it shows', async () => {
  const sessions = blocks('quote', 'console')[0].split('$ tidegate ').slice(1)
  expect(sessions).toHaveLength(3)
  for (const session of sessions) {
    const [command, ...output] = session.trim().split('\n')
    expect(await tidegate(...command.split(' '))).toEqual({ status: 0, stdout: `${output.join('\n')}\n`, stderr: '' })
  }
})
