import { readFileSync } from 'node:fs'
import { format } from 'node:util'
import * as viem from 'viem'
import { expect } from 'vitest'
import * as tidegate from '../../src/index.js'

/** The code blocks of one language on a page of docs/. */
export function blocks(page, language) {
  const fenced = new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, 'gms')
  return [...readFileSync(`docs/${page}.md`, 'utf8').matchAll(fenced)].map(([, code]) => code)
}

/** What a TypeScript example's comments say that it prints. */
export const expectedOutput = (program) =>
  [...program.matchAll(/^console\.log\(.*\) \/\/ (.*\n)/gm)].map(([, line]) => line).join('')

/** Runs a page's one TypeScript example with the variables that it takes as `given`, and checks what it prints. */
export async function runExample(page, given) {
  const [program, ...others] = blocks(page, 'ts')
  expect(others).toEqual([])
  const body = program.replace(/^import (\{[^}]*\}) from '(\w+)'$/gm, 'const $1 = modules.$2')
  const lines = []
  const scope = {
    ...given,
    modules: { tidegate, viem },
    console: { log: (...args) => lines.push(`${format(...args)}\n`) },
  }
  await new Function(...Object.keys(scope), `return (async () => {${body}})()`)(...Object.values(scope))
  expect(lines).not.toEqual([])
  expect(lines.join('')).toBe(expectedOutput(program))
}
