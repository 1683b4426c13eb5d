// The Solidity sources as text, for tests of how they hang together.
import { readFileSync } from 'node:fs'
import { posix, relative } from 'node:path'
import { filesUnder, root } from '../../../script/tools/paths.mjs'

/** `{ path: text }` for every Solidity file below these folders. Paths are from the project's root. */
export const soliditySources = (...folders) =>
  Object.fromEntries(
    folders
      .flatMap(filesUnder)
      .filter((file) => file.endsWith('.sol'))
      .map((file) => [relative(root, file), readFileSync(file, 'utf8')]),
  )

/** Comments are dropped. Strings are matched first, because one may hold `//`. */
export const withoutComments = (text) =>
  text.replace(/("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|\/\/.*|\/\*[\s\S]*?\*\//g, '$1')

/** What a file imports: our own files by their path from the root, and others as written. */
export const importsOf = (file, text) =>
  [...withoutComments(text).matchAll(/\bimport\b[^;"']*["']([^"']+)["']/g)].map(([, path]) =>
    path.startsWith('.') ? posix.join(posix.dirname(file), path) : path.replace(/^tidegate\//, ''),
  )

/** Whether a file holds nothing but imports, as a released path does once its code has moved. */
export const isForwarding = (text) =>
  withoutComments(text)
    .replace(/\b(pragma|import)\b[^;]*;/g, '')
    .trim() === ''
