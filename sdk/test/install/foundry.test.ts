// Tidegate in a Foundry project's lib/, as `forge install` leaves it, beside each OpenZeppelin. Needs npm's registry for
// those. The minimum versions are read from docs/contracts.md.
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, test } from 'vitest'
import { foundryBinary, root } from '../../../script/tools/paths.mjs'
import { blocks } from '../support/docs.js'
import { run, scratchFolder } from '../support/processes.js'
import { parseRemappings, tryCompile } from '../support/solc.js'
import { importsOf, soliditySources, withoutComments } from '../support/solidity.js'

const VERSIONS = ['4.9.6', '5.0.2', '5.1.0', '5.2.0', '5.3.0', '5.4.0', '5.5.0', '5.6.1', '5.7.0']
const [OLDEST] = VERSIONS
const OPENZEPPELIN = '@openzeppelin/contracts/'
const [README_REMAPPINGS] = blocks('README', 'text')

const sources = soliditySources('contracts', 'script')
const files = Object.keys(sources)

/** A file, and all that it imports at any depth. Another package's files are not followed. */
function reach(file, found = new Set()) {
  if (found.has(file)) return found
  found.add(file)
  for (const next of importsOf(file, sources[file] ?? '')) reach(next, found)
  return found
}

const needs = (prefix) => (file) => [...reach(file)].some((path) => path.startsWith(prefix))
const [needsPRBMath, needsForgeStd] = [needs('@prb/math/'), needs('forge-std/')]
const namesIn = (file, pattern) => [...withoutComments(sources[file]).matchAll(pattern)].map(([, name]) => name)
const deployableIn = (file) => namesIn(file, /^contract (\w+)/gm)

/** `{ name, file, version }` for each entry of the table of versions. */
const stated = [...readFileSync('docs/contracts.md', 'utf8').matchAll(/^\| (\d\.\d+\.\d+) \|(.*)/gm)].flatMap(
  ([, version, row]) =>
    [...row.matchAll(/`(\w+)`/g)].map(([, name]) => {
      const file = files.find((path) => namesIn(path, /\b(?:contract|library) (\w+)/g).includes(name))
      return { name, file, version }
    }),
)

/** The latest that is stated for anything it imports. So a new file is held to the oldest until the table names it. */
function minimumOf(file) {
  const reached = reach(file)
  return VERSIONS.findLast((it) => stated.some((entry) => entry.version === it && reached.has(entry.file))) ?? OLDEST
}

const allowedOn = (version) => files.filter((file) => VERSIONS.indexOf(minimumOf(file)) <= VERSIONS.indexOf(version))
const importing = (paths) =>
  `// SPDX-License-Identifier: MIT\npragma solidity ^0.8.24;\n${paths.map((path, i) => `import "tidegate/${path}" as F${i};\n`).join('')}`

const scratch = scratchFolder()
const repository = join(scratch, 'tidegate')
const packageOf = (version) => join(scratch, version, 'package/')
// Git's hooks and the user's Foundry settings must not reach the scratch projects.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(GIT|FOUNDRY|DAPP)_/.test(name)))

async function output(cwd, program, ...args) {
  const { status, stdout, stderr } = await run(program, args, { cwd, env: { ...env, NO_COLOR: '1' } })
  expect(status, stdout + stderr).toBe(0)
  return stdout
}

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content)
}

/** The working tree as a repository of its own, so that what is not yet committed is tested too. */
async function publish() {
  const listed = await output(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  for (const file of listed.split('\0').filter(existsSync)) cpSync(file, join(repository, file))
  await output(repository, 'git', 'init')
  await output(repository, 'git', 'add', '.')
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false']
  await output(repository, 'git', ...author, 'commit', '-m', 'Publish')
}

async function download() {
  await output(scratch, 'npm', 'pack', '--silent', ...VERSIONS.map((version) => `@openzeppelin/contracts@${version}`))
  for (const version of VERSIONS) {
    mkdirSync(join(scratch, version))
    await output(scratch, 'tar', '-xzf', `openzeppelin-contracts-${version}.tgz`, '-C', version, '--exclude=*.json')
  }
}

beforeAll(() => Promise.all([publish(), download()]))

/** A new project with forge-std, OpenZeppelin and Tidegate in these folders of lib/. */
async function newProject(
  version,
  { tidegate = 'tidegate', openZeppelin = 'openzeppelin-contracts', remappings = '' },
) {
  const folder = join(scratch, `project-${version}-${tidegate}-${openZeppelin.replaceAll('/', '-')}`)
  const at = (...path) => join(folder, ...path)
  write(at('foundry.toml'), `[profile.default]\nsolc = "${resolve('script/tools/solc.mjs')}"\n`)
  if (remappings) write(at('remappings.txt'), remappings)
  await output(folder, 'git', 'init')
  const url = pathToFileURL(repository).href
  await output(folder, 'git', '-c', 'protocol.file.allow=always', 'submodule', 'add', url, `lib/${tidegate}`)
  cpSync('node_modules/@uniswap/v4-core/lib/forge-std/src', at('lib/forge-std/src'), { recursive: true })

  // The layout of OpenZeppelin's repository, which maps its own name only from version 5.
  cpSync(packageOf(version), at('lib', openZeppelin, 'contracts'), { recursive: true })
  write(at('lib', openZeppelin, 'foundry.toml'), '[profile.default]\nsrc = "contracts"\n')
  write(
    at('lib', openZeppelin, 'remappings.txt'),
    `${version === OLDEST ? 'openzeppelin/' : OPENZEPPELIN}=contracts/\n`,
  )
  return { at, forge: (...args) => output(folder, foundryBinary('forge'), ...args) }
}

const errorsOn = (version, paths, outputs = []) =>
  tryCompile(Object.fromEntries(paths.map((path) => [path, sources[path]])), outputs, {
    [OPENZEPPELIN]: packageOf(version),
    'contracts/': 'contracts/',
    'script/': 'script/',
  }).errors.flatMap(({ severity, formattedMessage }) => (severity === 'error' ? formattedMessage : []))

describe('the table of versions', () => {
  test('names every ready-made contract, at the latest version of all that it imports', () => {
    const readyMade = files.filter((file) => /^contracts\/(?!testing\/)/.test(file)).flatMap(deployableIn)
    expect(stated.map(({ name }) => name)).toEqual(expect.arrayContaining(readyMade))
    expect(stated.filter(({ file, version }) => !file || minimumOf(file) !== version)).toEqual([])
  })

  test('holds every primitive but Sale and DecayingVotes to the oldest version', () => {
    const family = /^contracts\/((math|utils|curves|limits|auctions)\/|feeds\/(FeedReader|Sequencer)\.sol)/
    const primitives = files.filter((file) => family.test(file) && deployableIn(file).length === 0)
    // Their released forms name what 4.9.6 lacks: the base `ReentrancyGuardTransient`, and `Checkpoints.Trace208`.
    expect(primitives.filter((file) => minimumOf(file) !== OLDEST)).toEqual([
      'contracts/auctions/Sale.sol',
      'contracts/curves/DecayingVotes.sol',
    ])
    expect(files.filter(needsPRBMath)).toEqual([
      'contracts/auctions/ClaimRamp.sol',
      'contracts/auctions/LinearVRGDALib.sol',
    ])
  })

  test('asks for no later version than is needed', () => {
    const later = stated.filter(({ version }) => version !== OLDEST)
    // What imports another entry of its row fails with that one.
    const roots = later.filter(
      ({ file, version }) =>
        !later.some((it) => it.file !== file && it.version === version && reach(file).has(it.file)),
    )
    const before = (version) => VERSIONS[VERSIONS.indexOf(version) - 1]
    expect(roots.filter(({ file, version }) => errorsOn(before(version), [file]).length === 0)).toEqual([])
  })
})

describe('as a submodule', () => {
  const withPRBMath = `${README_REMAPPINGS}@prb/math/=lib/prb-math/\n`
  const addPRBMath = (at) => cpSync('node_modules/@prb/math/src', at('lib/prb-math/src'), { recursive: true })

  test.each([
    ['4.9.6', "the README's remappings and no PRBMath", README_REMAPPINGS],
    ['5.0.2', 'PRBMath', withPRBMath],
    ['5.4.0', 'PRBMath', withPRBMath],
    ['5.7.0', 'no remappings and no PRBMath', ''],
  ])('beside OpenZeppelin %s, with %s', async (version, _, remappings) => {
    const { at, forge } = await newProject(version, { remappings })
    if (remappings === withPRBMath) addPRBMath(at)
    // Generating code is slow, so a ready-made contract is built only on its minimum.
    const built = allowedOn(version)
      .filter((file) => !needsForgeStd(file) && !file.startsWith('contracts/testing/'))
      .filter((file) => remappings === withPRBMath || !needsPRBMath(file))
      .filter((file) => deployableIn(file).length === 0 || minimumOf(file) === version)
    write(at('src/All.sol'), importing(built))
    write(at('src/TenADay.sol'), blocks('README', 'solidity')[0])
    const suite = readFileSync('sdk/test/install/project/Primitives.t.sol', 'utf8')
    const owned =
      version === OLDEST ? suite : suite.replace('(address token) {', '(address token) Ownable(msg.sender) {')
    write(at('test/Primitives.t.sol'), owned)
    const sells = allowedOn(version).includes('contracts/auctions/Sale.sol')
    if (sells) cpSync('sdk/test/install/project/Sale.t.sol', at('test/Sale.t.sol'))

    await forge('build')
    expect(await forge('test')).toContain(
      `${suite.match(/function test_/g).length + Number(sells)} tests passed, 0 failed`,
    )
    for (const name of built.flatMap(deployableIn)) {
      const file = built.find((path) => deployableIn(path).includes(name))
      const { bytecode } = JSON.parse(readFileSync(at('out', file.split('/').at(-1), `${name}.json`), 'utf8'))
      expect(bytecode.object, name).toMatch(/^0x\w{100}/)
    }
  })

  const nested = 'openzeppelin-contracts-upgradeable/lib/openzeppelin-contracts'

  test.each([
    { tidegate: 'a-tidegate', openZeppelin: 'z-openzeppelin' },
    { tidegate: 'z-tidegate', openZeppelin: 'a-openzeppelin' },
    { tidegate: 'tidegate', openZeppelin: nested, remappings: `${OPENZEPPELIN}=lib/${nested}/contracts/` },
  ])("our remappings displace none of the user's, in $tidegate beside $openZeppelin", async (layout) => {
    const { forge } = await newProject('5.7.0', layout)
    expect(parseRemappings(await forge('remappings'))).toMatchObject({
      [OPENZEPPELIN]: `lib/${layout.openZeppelin}/contracts/`,
      'forge-std/': 'lib/forge-std/src/',
      'tidegate/': `lib/${layout.tidegate}/`,
    })
  })
})

describe('without forge', () => {
  test.each(['5.1.0', '5.2.0', '5.3.0', '5.4.0', '5.5.0', '5.6.1'])('the contracts pass analysis on %s', (version) => {
    const contracts = allowedOn(version).filter((file) => !needsForgeStd(file))
    expect(errorsOn(version, contracts)).toEqual([])
  })

  test.each(['4.9.6', '5.0.2', '5.1.0'])('on %s, so does the rest of what has that minimum', (version) => {
    const isRest = (file) => needsForgeStd(file) || needsPRBMath(file) || file.startsWith('contracts/testing/')
    const rest = files.filter((file) => minimumOf(file) === version && isRest(file))
    expect(errorsOn(version, rest)).toEqual([])
  })

  test('what has 5.1.0 as its minimum is built on it', () => {
    const built = files.filter((file) => minimumOf(file) === '5.1.0' && !needsForgeStd(file))
    expect(errorsOn('5.1.0', built, ['evm.bytecode.object'])).toEqual([])
  })
})
