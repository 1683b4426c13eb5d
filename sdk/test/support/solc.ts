import { existsSync, readFileSync } from 'node:fs'
import { expect } from 'vitest'
import { loadSolc } from '../../../script/tools/solc-js.mjs'

/** `{ prefix: folder }` for the lines of a remappings.txt. */
export const parseRemappings = (text) => Object.fromEntries(text.match(/\S+/g).map((line) => line.split('=')))

const REMAPPINGS = parseRemappings(readFileSync('remappings.txt', 'utf8'))

/** solc's whole output for users' files, `{ name: text }`. `overrides` replace remappings of the same prefix. */
export function tryCompile(files, outputs, overrides = {}) {
  const each = (value) => Object.fromEntries(Object.keys(files).map((name) => [name, value(name)]))
  const sources = each((name) => ({ content: files[name] }))
  const settings = { evmVersion: 'cancun', outputSelection: each(() => ({ '*': outputs })) }
  const longestFirst = Object.entries({ ...REMAPPINGS, ...overrides }).sort(([a], [b]) => b.length - a.length)
  function find(path) {
    const [prefix, folder] = longestFirst.find(([name]) => path.startsWith(name)) ?? []
    const file = prefix && folder + path.slice(prefix.length)
    return file && existsSync(file) ? { contents: readFileSync(file, 'utf8') } : { error: 'No such file' }
  }
  const input = JSON.stringify({ language: 'Solidity', sources, settings })
  return { errors: [], ...JSON.parse(loadSolc().compile(input, { import: find })) }
}

/** Compiles users' files, `{ name: text }`, and expects no error or warning. Gives the contracts of each file. */
export function compile(files, outputs) {
  const { contracts, errors } = tryCompile(files, outputs)
  expect(errors.map(({ formattedMessage }) => formattedMessage)).toEqual([])
  return contracts
}
