import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { fileOf, PAGES } from '../support/docs.js'

const prose = (file) => readFileSync(file, 'utf8').replace(/^```.*?^```$/gms, '')
const linksIn = (file) =>
  [...prose(file).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].map(([, path, anchor]) => ({
    target: path ? join(dirname(file), path) : file,
    anchor,
  }))

/** As GitHub makes them. */
const anchorsIn = (file) =>
  [...prose(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test('every link leads to a file, and to a heading in it', () => {
  const leads = ({ target, anchor }) => existsSync(target) && (!anchor || anchorsIn(target).includes(anchor))
  expect(
    PAGES.map(fileOf)
      .flatMap(linksIn)
      .filter((link) => !leads(link)),
  ).toEqual([])
})

test('the README maps every page', () => {
  const mapped = ['README.md', ...linksIn('README.md').map(({ target }) => target)]
  expect(PAGES.map(fileOf).filter((file) => !mapped.includes(file))).toEqual([])
})

test("the README's gas figures are the benchmark's", () => {
  const rows = prose('README.md').match(/^\| .* \| \*\*[\d,]+\*\* \|/gm)
  expect(rows).toHaveLength(5)
  for (const row of rows) expect(prose('docs/benchmarks.md')).toContain(row)
})
