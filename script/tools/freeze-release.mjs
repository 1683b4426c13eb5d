// Archives a release for `tidegate verify`: node script/tools/freeze-release.mjs <git ref>
// Each contract is compiled from its own imports alone, as an explorer will, and must give the bytecode that the SDK shipped.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { keccak256 } from 'viem'
import { foundryBinary, root } from './paths.mjs'
import { ARCHIVES, fingerprint, importClosure, withSources } from './releases.mjs'

/** @type {{ compile: (input: string) => string, version: () => string }} */
const solc = createRequire(import.meta.url)('solc')

/** @type {(message: string) => never} */
function stop(message) {
  console.error(message)
  process.exit(1)
}

/** @type {(...args: string[]) => string} */
const git = (...args) => execFileSync('git', args, { cwd: root, encoding: 'utf8', maxBuffer: 2 ** 26 })

const [ref = stop('Name the git ref of the release.')] = process.argv.slice(2)
const commit = git('rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`).trim()
const tracked = git('ls-tree', '-r', '--name-only', commit).trim().split('\n')
/** @type {(path: string) => string} */
const atRelease = (path) => git('show', `${commit}:${path}`)

const { version } = JSON.parse(atRelease('package.json'))
const archive = join(root, ARCHIVES, `${version}-${commit.slice(0, 7)}.json.gz`)
if (existsSync(archive)) stop(`${archive} exists, and an archive is never rewritten.`)

const locked = JSON.parse(atRelease('package-lock.json')).packages
/** @type {(folder: string) => void} */
function requireAsLocked(folder) {
  const installed = JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8')).version
  const wanted = locked[folder]?.version
  if (installed !== wanted) stop(`${folder} is ${installed}, but the release had ${wanted}. Install that first.`)
}

/** @type {Map<string, string>} */
const texts = new Map()
/** @type {(path: string) => string} */
function read(path) {
  const [dependency] = /^node_modules\/(@[^/]+\/)?[^/]+/.exec(path) ?? []
  if (dependency) requireAsLocked(dependency)
  const text = texts.get(path) ?? (dependency ? readFileSync(join(root, path), 'utf8') : atRelease(path))
  texts.set(path, text)
  return text
}

/** As forge reads them from the release's own files. */
function readSettings() {
  const folder = mkdtempSync(join(tmpdir(), 'tidegate-'))
  try {
    for (const file of ['foundry.toml', 'remappings.txt'])
      if (tracked.includes(file)) writeFileSync(join(folder, file), atRelease(file))
    const config = JSON.parse(
      execFileSync(foundryBinary('forge'), ['config', '--json'], { cwd: folder, encoding: 'utf8' }),
    )
    return {
      remappings: config.remappings,
      optimizer: { enabled: config.optimizer, runs: config.optimizer_runs },
      evmVersion: config.evm_version,
      metadata: { bytecodeHash: config.bytecode_hash },
    }
  } finally {
    rmSync(folder, { recursive: true })
  }
}

requireAsLocked('node_modules/solc')
const settings = readSettings()
const declared = tracked
  .filter((path) => /^contracts\/.*\.sol$/.test(path))
  .flatMap((path) => [...read(path).matchAll(/^contract (\w+)/gm)].map(([, name = '']) => ({ name, path })))
const shipped = tracked
  .filter((path) => path.startsWith('sdk/src/generated/'))
  .flatMap((path) => [...atRelease(path).matchAll(/const (\w+)Bytecode\b[^=]*=\s*'0x(\w+)'/g)])
  // A probe runs inside a call, and is never deployed.
  .filter(([, constant]) => !constant?.endsWith('Probe'))
if (shipped.length === 0) stop(`${ref} has no bytecode in sdk/src/generated.`)

const contracts = shipped.map(([, constant = '', bytecode]) => {
  const { name, path } =
    declared.find(({ name }) => name.toLowerCase() === constant.toLowerCase()) ?? stop(`No contract is ${constant}.`)
  const sources = Object.entries(importClosure(path, settings, read)).map(([file, content]) => [file, { content }])
  const outputSelection = { [path]: { [name]: ['abi', 'evm.bytecode.object', 'evm.deployedBytecode'] } }
  const input = {
    language: 'Solidity',
    sources: Object.fromEntries(sources),
    settings: { ...settings, outputSelection },
  }
  const output = JSON.parse(solc.compile(JSON.stringify(input)))
  const { abi, evm } = output.contracts?.[path]?.[name] ?? stop(JSON.stringify(output.errors, null, 2))
  if (evm.bytecode.object !== bytecode) stop(`${name} does not compile to the bytecode that the release shipped.`)
  console.error(name)
  return fingerprint(name, path, { abi, ...evm })
})

const compiler = solc.version().replace(/\.Emscripten.*/, '')
const release = withSources({ version, commit, compiler, settings, contracts }, read)
writeFileSync(archive, gzipSync(JSON.stringify(release), { level: 9 }), { flag: 'wx' })
// The tests' own record of what was shipped, so that they need no git history.
const fixture = join(root, `sdk/test/verify/fixtures/shipped-${commit.slice(0, 7)}.json`)
const hashes = Object.fromEntries(shipped.map(([, constant, bytecode]) => [constant, keccak256(`0x${bytecode}`)]))
writeFileSync(fixture, `${JSON.stringify(hashes, null, 2)}\n`)
console.log(`Archived ${contracts.length} contracts. Commit ${archive} and ${fixture}.`)
