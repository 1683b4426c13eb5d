import { readdirSync, readFileSync } from 'node:fs'
import { format } from 'node:util'
import { transformSync } from 'esbuild'
import * as viem from 'viem'
import { expect } from 'vitest'
import * as tidegate from '../../src/entries/index.js'

/** The pages at the root, whose names are in capitals, and those of docs/. */
export const PAGES = ['.', 'docs'].flatMap((folder) =>
  readdirSync(folder).flatMap((file) => (file.endsWith('.md') ? file.slice(0, -3) : [])),
)
export const fileOf = (page) => (page === page.toUpperCase() ? `${page}.md` : `docs/${page}.md`)

/** The code blocks of one language on a page, or in the part of it that `part` matches. */
export function blocks(page, language, part = /.*/s) {
  const fenced = new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, 'gms')
  return [...part.exec(readFileSync(fileOf(page), 'utf8'))[0].matchAll(fenced)].map(([, code]) => code)
}

/** Those of every page. */
export const examples = (language) =>
  PAGES.flatMap((page) => blocks(page, language).map((code, i) => ({ page, name: `${page}-${i + 1}`, code })))

export const withoutTypes = (program) =>
  transformSync(program, { loader: 'ts', tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } } }).code

/** What a TypeScript example's comments say that it prints. */
export const expectedOutput = (program) =>
  [...program.matchAll(/^[^/\n]*console\.log\(.*\) \/\/ (.*\n)/gm)].map(([, line]) => line).join('')

/** Runs a page's one TypeScript example with the variables that it takes as `given`, and checks what it prints. */
export async function runExample(page, given, modules = {}) {
  const [program, ...others] = blocks(page, 'ts')
  expect(others).toEqual([])
  const body = withoutTypes(program).replace(/^import (\{[^}]*\}) from (".*");$/gm, 'const $1 = modules[$2];')
  const lines = []
  const scope = {
    ...given,
    modules: { tidegate, viem, ...modules },
    console: { log: (...args) => lines.push(`${format(...args)}\n`) },
  }
  await new Function(...Object.keys(scope), `return (async () => {${body}})()`)(...Object.values(scope))
  expect(lines).not.toEqual([])
  expect(lines.join('')).toBe(expectedOutput(program))
}
