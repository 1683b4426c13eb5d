// Describes a release for `tidegate verify`: the fingerprints of its contracts, and the sources that give them.
import { createHash } from 'node:crypto'
import { posix } from 'node:path'

/** @import { Digest, Fingerprint, Release, Settings } from '../../sdk/src/cli/verify/release.js' */
/** @typedef {{ object: string, immutableReferences?: Record<string, { start: number }[]> }} Code */
/** @typedef {{ abi: readonly { type: string, inputs?: readonly unknown[] }[], bytecode: Code, deployedBytecode: Code }} Compiled */

export const FORMAT = 1
/** The archives of earlier releases. */
export const ARCHIVES = 'sdk/releases'
export const FINGERPRINTS = 'sdk/src/generated/fingerprints.json'

// Comments and strings are matched too, so that an import inside one is passed over.
const IMPORT = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\bimport\b[^"';]*["']([^"']+)["']/g

/** @type {(code: Code) => Digest} */
function digest({ object }) {
  const bytes = Buffer.from(object.replace(/^0x/, ''), 'hex')
  if (bytes.length === 0 || object.includes('_')) throw new Error('A contract is abstract, or links a library.')
  return { size: bytes.length, sha256: createHash('sha256').update(bytes).digest('hex') }
}

/** @type {(name: string, path: string, compiled: Compiled) => Fingerprint} */
export function fingerprint(name, path, { abi, bytecode, deployedBytecode }) {
  // solc lists them by ids that change with whatever else it compiled.
  const immutables = Object.values(deployedBytecode.immutableReferences ?? {})
    .map((places) => places.map(({ start }) => start).sort((a, b) => a - b))
    .sort(([a = 0], [b = 0]) => a - b)
  const takesArguments = abi.some(({ type, inputs }) => type === 'constructor' && inputs?.length)
  return { name, path, takesArguments, creation: digest(bytecode), runtime: digest(deployedBytecode), immutables }
}

/**
 * Those of `remappings` that lead to one of `files`. The others serve the tests.
 * @type {(remappings: string[], files: string[]) => string[]}
 */
export function remappingsTo(remappings, files) {
  return remappings.filter((remapping) => {
    const [, target = ''] = remapping.split('=')
    return target !== '' && files.some((file) => file.startsWith(target))
  })
}

/**
 * The text of `path` and of all that it imports, by the names that solc gives them.
 * @type {(path: string, settings: Settings, read: (path: string) => string) => Record<string, string>}
 */
export function importClosure(path, { remappings }, read) {
  const longestFirst = remappings
    .map((remapping) => remapping.split('='))
    .sort(([a = ''], [b = '']) => b.length - a.length)
  /** @type {Map<string, string>} */
  const found = new Map([[path, read(path)]])
  for (const [file, text] of found) {
    for (const [, named] of text.matchAll(IMPORT)) {
      if (named === undefined) continue
      const direct = named.startsWith('.') ? posix.join(posix.dirname(file), named) : named
      const [prefix = '', target = ''] = longestFirst.find(([prefix = '']) => direct.startsWith(prefix)) ?? []
      const imported = target + direct.slice(prefix.length)
      if (!found.has(imported)) found.set(imported, read(imported))
    }
  }
  return Object.fromEntries([...found].sort(([a], [b]) => (a < b ? -1 : 1)))
}

/**
 * Adds the sources to a release's fingerprints.
 * @param {Omit<Release, 'format' | 'contracts' | 'sources'> & { contracts: Fingerprint[] }} release
 * @param {(path: string) => string} read
 * @returns {Release}
 */
export function withSources(release, read) {
  /** @type {Record<string, string>} */
  const sources = {}
  const contracts = release.contracts.map((contract) => {
    const closure = importClosure(contract.path, release.settings, read)
    Object.assign(sources, closure)
    return { ...contract, files: Object.keys(closure) }
  })
  const settings = { ...release.settings, remappings: remappingsTo(release.settings.remappings, Object.keys(sources)) }
  return { format: FORMAT, ...release, settings, contracts, sources }
}
