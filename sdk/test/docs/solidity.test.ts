import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { blocks, examples } from '../support/docs.js'
import { compile } from '../support/solc.js'

const HEADER = '// SPDX-License-Identifier: MIT\npragma solidity ^0.8.24;\n'

test('every example compiles without a warning', () => {
  const files = Object.fromEntries(examples('solidity').map(({ name, code }) => [name, HEADER + code]))
  expect(Object.keys(compile(files, ['abi']))).toEqual(Object.keys(files).sort())
})

test.each([
  ['votes', 'test/curves/DecayingVotes.t.sol'],
  ['reading', 'test/feeds/Sequencer.t.sol'],
])('%s.md shows the contract that %s tests', (page, file) => {
  const [example] = blocks(page, 'solidity')
  expect(readFileSync(file, 'utf8')).toContain(example.slice(example.search(/^contract /m)))
})
