// The layers of docs/architecture.md. Imports of types count too.
import { readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import manifest from '../../../package.json'
import { filesUnder, root } from '../../../script/tools/paths.mjs'

/** From the ground up. A folder imports only from rows before its own, so not from the others in its row. */
const LAYERS = [
  'generated',
  'errors',
  'values',
  'math actions',
  'curves limits reactive',
  'feeds',
  'auctions',
  'mirror payments charts',
  'node react devnet',
  'server',
  'entries',
  'cli',
].map((row) => row.split(' '))
const FAMILIES = ['math', 'curves', 'limits', 'reactive', 'feeds', 'auctions', 'charts']
const WITH_NODE = ['payments', 'node', 'devnet', 'server', 'cli']
const ENTRIES = Object.keys(manifest.exports).map((path) => path.replace('.', 'tidegate'))

const folderOf = (file) => file.split('/')[1]
const layerOf = (file) => LAYERS.findIndex((row) => row.includes(folderOf(file)))
const takesClient = (file) => file.includes('/actions/')

/** What is wrong with one import, if anything. Paths are below sdk/, and anything else is a package. */
function faultIn(file, target) {
  if (file.startsWith('app/')) {
    const isInside = target.startsWith('src/') || (/^tidegate(\/|$)/.test(target) && !ENTRIES.includes(target))
    return isInside && 'is no entry'
  }
  if (target.startsWith('app/')) return 'runs upward'
  if (target.startsWith('node:') && !WITH_NODE.includes(folderOf(file))) return 'needs Node'
  if (FAMILIES.includes(folderOf(file)) && !takesClient(file) && (takesClient(target) || target === 'viem/actions')) {
    return 'gives a twin a client'
  }
  if (/^tidegate(\/|$)/.test(target)) return 'runs upward'
  if (!target.startsWith('src/') || folderOf(target) === folderOf(file)) return undefined
  return layerOf(target) >= layerOf(file) && 'runs upward'
}

function faultsIn(sources) {
  const byStem = new Map(Object.keys(sources).map((file) => [file.replace(/\.tsx?$/, '.js'), file]))
  const graph = new Map(
    Object.entries(sources).map(([file, text]) => [
      file,
      ts.preProcessFile(text).importedFiles.map(({ fileName }) => {
        const path = fileName.startsWith('.') ? join(dirname(file), fileName) : fileName
        return byStem.get(path) ?? path
      }),
    ]),
  )
  const faults = []
  const finished = new Set()
  function visit(file, trail) {
    if (trail.includes(file)) faults.push(`${[...trail.slice(trail.indexOf(file)), file].join(' > ')} is a cycle`)
    else if (!finished.has(file)) for (const target of graph.get(file) ?? []) visit(target, [...trail, file])
    finished.add(file)
  }
  for (const [file, targets] of graph) {
    if (file.startsWith('src/') && layerOf(file) < 0) faults.push(`${file} is in no layer`)
    for (const target of targets) if (faultIn(file, target)) faults.push(`${file} > ${target} ${faultIn(file, target)}`)
    visit(file, [])
  }
  return faults
}

test('every import of the SDK and the dashboard keeps to the layers', () => {
  const files = ['sdk/src', 'sdk/app'].flatMap(filesUnder).filter((file) => /\.tsx?$/.test(file))
  expect(files.length).toBeGreaterThan(300)
  const sources = files.map((file) => [relative(join(root, 'sdk'), file), readFileSync(file, 'utf8')])
  expect(faultsIn(Object.fromEntries(sources))).toEqual([])
})

test.each([
  ['src/errors/a.ts', "import { b } from '../curves/b.js'", 'runs upward'],
  ['src/errors/a.ts', "import type { B } from '../curves/b.js'", 'runs upward'],
  ['src/node/a.ts', "export * from '../server/b.js'", 'runs upward'],
  ['src/node/a.ts', "await import('../server/b.js')", 'runs upward'],
  ['src/node/a.ts', "import { b } from 'tidegate'", 'runs upward'],
  ['src/limits/a.ts', "import { b } from '../curves/b.js'", 'runs upward'],
  ['src/cli/a.ts', "import { b } from '../../app/b.js'", 'runs upward'],
  ['src/curves/a.ts', "import { b } from './actions/b.js'", 'gives a twin a client'],
  ['src/feeds/a.ts', "import { call } from 'viem/actions'", 'gives a twin a client'],
  ['src/mirror/a.ts', "import { readFile } from 'node:fs'", 'needs Node'],
  ['src/mirror/a.ts', "import { b } from './b.js'", 'is a cycle'],
  ['src/utils/a.ts', '', 'is in no layer'],
  ['app/a.tsx', "import { b } from '../src/values/b.js'", 'is no entry'],
  ['app/a.tsx', "import { b } from 'tidegate/values'", 'is no entry'],
])('%s with %j %s', (file, text, fault) => {
  const other = { 'src/mirror/b.ts': "import { a } from './a.js'" }
  expect(faultsIn({ ...other, [file]: text })).toEqual([expect.stringContaining(fault)])
})
