// All that users can name, against the lists in this folder. A line that is gone would break someone's program. To
// record new ones, run `npm run test:sdk -- surface --update`, which refuses to drop any.
import { existsSync, readFileSync } from 'node:fs'
import { relative } from 'node:path'
import { formatAbi } from 'abitype'
import ts from 'typescript'
import { expect, test } from 'vitest'
import manifest from '../../../package.json'
import { filesUnder, root } from '../../../script/tools/paths.mjs'
import { loadSolc } from '../../../script/tools/solc-js.mjs'
import { commandsOf, createProgram } from '../../src/cli/program.js'
import * as devnet from '../../src/entries/devnet.js'
import * as sdk from '../../src/entries/index.js'

const values = { ...sdk, ...devnet }

/** Each entry's values and types, and the members of each twin's namespace. */
function exportsByEntry() {
  const entries = Object.entries(manifest.exports).filter(([, target]) => target.import)
  const files = entries.map(([, target]) => target.import.types)
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [], noLib: true })
  const checker = program.getTypeChecker()
  return entries.map(([path], i) => {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(files[i])))
    const names = symbols.flatMap((symbol) => {
      const { flags } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
      if (!(flags & ts.SymbolFlags.Value)) return `type ${symbol.name}`
      const members = path === '.' && /^[A-Z]/.test(symbol.name) ? Object.keys(values[symbol.name]) : []
      return [symbol.name, ...members.map((member) => `${symbol.name}.${member}`)]
    })
    return [path.replace('.', 'tidegate'), names]
  })
}

const abisByName = () =>
  Object.entries(values)
    .filter(([name]) => name.endsWith('Abi'))
    .map(([name, abi]) => [name, formatAbi(abi)])

const optionsByCommand = () =>
  commandsOf(createProgram()).map(([path, command]) => [
    path,
    [
      ...command.registeredArguments.map((given) => (given.required ? `<${given.name()}>` : `[${given.name()}]`)),
      ...command.options.map(({ flags, mandatory, envVar }) =>
        [flags, mandatory && 'required', envVar].filter(Boolean).join(' '),
      ),
    ],
  ])

/**
 * An ABI lacks what only Solidity can use: paths, libraries, free and internal functions, and structs. A file that
 * declares nothing is a path that moved, and lists what it imports under the same name.
 */
function declarationsByFile() {
  const files = [...filesUnder('contracts'), ...filesUnder('script')].filter((file) => file.endsWith('.sol'))
  const sources = Object.fromEntries(
    files.map((file) => [relative(root, file), { content: readFileSync(file, 'utf8') }]),
  )
  const settings = { stopAfter: 'parsing', outputSelection: { '*': { '': ['ast'] } } }
  const parsed = JSON.parse(loadSolc().compile(JSON.stringify({ language: 'Solidity', sources, settings }))).sources

  /** `[name, lines]` for each name that the file declares or forwards. */
  function namesIn(file) {
    const { nodes } = parsed[file].ast
    if (nodes.every(({ nodeType }) => /Directive$/.test(nodeType))) return nodes.flatMap(forwardedBy)
    const bytes = Buffer.from(sources[file].content)
    const text = ({ src }) => {
      const [start, length] = src.split(':').map(Number)
      return String(bytes.subarray(start, start + length)).replace(/\s+/g, ' ')
    }
    return nodes.map((node) => [node.name, declarationsIn(node, '', text)])
  }

  function forwardedBy({ absolutePath, unitAlias, symbolAliases }) {
    if (!(absolutePath in parsed) || unitAlias) return []
    const kept = symbolAliases.map(({ foreign, local = foreign.name }) => local === foreign.name && local)
    return namesIn(absolutePath).filter(([name]) => symbolAliases.length === 0 || kept.includes(name))
  }

  return Object.keys(parsed).map((file) => [file, namesIn(file).flatMap(([, lines]) => lines)])
}

function declarationsIn(node, scope, text) {
  if (node.visibility === 'private' || /Directive$/.test(node.nodeType)) return []
  const name = scope + (node.name || node.kind)
  if (node.nodes) {
    const head = `${node.abstract ? 'abstract ' : ''}${node.contractKind} ${name}`
    return [head, ...node.nodes.flatMap((member) => declarationsIn(member, `${name}.`, text))]
  }
  const list = (items) => `(${items.map(text).join(', ')})`
  const fields = node.parameters?.parameters ?? node.members
  const returned = node.returnParameters?.parameters.map(({ typeName }) => typeName) ?? []
  const traits = [node.visibility, node.stateMutability, node.virtual && 'virtual']
  const parts = [
    node.typeName && text(node.typeName),
    name + (fields ? list(fields) : ''),
    ...traits.filter((trait) => trait !== 'nonpayable'),
    returned.length > 0 && `returns ${list(returned)}`,
  ]
  return parts.filter(Boolean).join(' ')
}

/** `group: item` for each item of a list in which items are indented under their group. */
const entriesOf = (list) =>
  list.split(/\n(?! )/).flatMap((group) => {
    const [name, ...items] = group.split('\n  ')
    return [name, ...items.map((item) => `${name}: ${item}`)]
  })

test.each([
  ['exports', exportsByEntry],
  ['abis', abisByName],
  ['commands', optionsByCommand],
  ['solidity', declarationsByFile],
])('%s.txt still holds, and is complete', async (name, groups) => {
  const list = `${groups()
    .map(([group, items]) => [group, ...items.toSorted()].join('\n  '))
    .sort()
    .join('\n')}\n`
  const file = `sdk/test/surface/${name}.txt`
  const present = new Set(entriesOf(list))
  const promised = existsSync(file) ? entriesOf(readFileSync(file, 'utf8')) : []
  expect(
    promised.filter((entry) => !present.has(entry)),
    'released, and now gone or changed',
  ).toEqual([])
  await expect(list).toMatchFileSnapshot(`${name}.txt`)
})
