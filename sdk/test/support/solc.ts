import { readFileSync } from 'node:fs'
import solc from 'solc'
import { expect } from 'vitest'

const FOLDERS = {
  'tidegate/': '',
  'forge-std/': 'node_modules/@uniswap/v4-core/lib/forge-std/src/',
  '@': 'node_modules/@',
}

/** Compiles users' files, `{ name: text }`, and expects no error or warning. Gives the contracts of each file. */
export function compile(files, outputs) {
  const each = (value) => Object.fromEntries(Object.keys(files).map((name) => [name, value(name)]))
  const sources = each((name) => ({ content: files[name] }))
  const settings = { evmVersion: 'cancun', outputSelection: each(() => ({ '*': outputs })) }
  const find = (path) => ({
    contents: readFileSync(
      path.replace(/^(tidegate\/|forge-std\/|@)/, (prefix) => FOLDERS[prefix]),
      'utf8',
    ),
  })
  const input = JSON.stringify({ language: 'Solidity', sources, settings })
  const { contracts, errors = [] } = JSON.parse(solc.compile(input, { import: find }))
  expect(errors.map(({ formattedMessage }) => formattedMessage)).toEqual([])
  return contracts
}
