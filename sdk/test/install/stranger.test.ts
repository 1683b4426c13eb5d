// Installs the package as a user would, in a folder outside the checkout, and uses it there. Needs npm's registry. The
// git install takes the last commit, and the tarball the working tree.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { beforeAll, describe, expect, test } from 'vitest'
import { filesUnder, foundryBinary, root } from '../../../script/tools/paths.mjs'
import { blocks } from '../support/docs.js'
import { launch, run, scratchFolder } from '../support/processes.js'

const scratch = scratchFolder()
const tool = (name) => resolve('node_modules/.bin', name)
// `npm run` tells its children where this project is, and puts its tools on PATH.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|config_local)|^NODE_ENV$/.test(name)),
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
  NO_COLOR: '1',
}

async function output(cwd, program, ...args) {
  const { status, stdout, stderr } = await run(program, args, { cwd, env })
  expect(status, stdout + stderr).toBe(0)
  return stdout
}

async function pack() {
  const [{ filename }] = JSON.parse(await output(root, 'npm', 'pack', '--json', '--pack-destination', scratch))
  return join(scratch, filename)
}

describe.each([
  ['tarball', pack],
  ['git', () => `git+${pathToFileURL(resolve(root))}`],
])('installed from %s', (kind, source) => {
  const project = join(scratch, kind)
  const installed = join(project, 'node_modules/tidegate')
  const inProject = (...command) => output(project, ...command)
  const tidegate = join(project, 'node_modules/.bin/tidegate')

  function write(path, content) {
    mkdirSync(join(project, path, '..'), { recursive: true })
    writeFileSync(join(project, path), content)
  }

  beforeAll(async () => {
    write('package.json', '{ "private": true }')
    await inProject('npm', 'install', '--no-audit', '--no-fund', await source())
  })

  test('it brings no React, payment package or compiler', () => {
    const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'))
    expect(packages).toHaveProperty(['node_modules/viem'])
    const heavy =
      /\/(react|wagmi|@tanstack|@x402|mppx|@?libsql|@modelcontextprotocol|solc|typescript|@foundry-rs\/forge)/
    expect(Object.keys(packages).filter((path) => heavy.test(path))).toEqual([])
  })

  test('tidegate demo runs', async () => {
    expect(await inProject(tidegate, 'demo')).toMatch(/All \d+ figures match exactly/)
  })

  test('tidegate dev serves the dashboard but no paid route, and mcp says what to install', async () => {
    const { url, account, faucet, paywall } = JSON.parse(
      (await launch([tidegate, 'dev', '--json'], { cwd: project, env })).line,
    )
    expect(await (await fetch(url)).text()).toContain('<title>Tidegate</title>')
    expect(faucet).toBeTruthy()
    expect(paywall).toBeUndefined()
    expect((await run(tidegate, ['mcp', '--address', account], { cwd: project, env })).stderr).toBe(
      'error: This needs more packages. Run: npm install @x402/core @x402/evm mppx @modelcontextprotocol/sdk\n',
    )
  })

  test('publint and attw find nothing', async () => {
    const [{ filename }] = JSON.parse(await inProject('npm', 'pack', installed, '--json', '--ignore-scripts'))
    expect(await inProject(tool('publint'), '--strict', filename)).toContain('All good')
    expect(await inProject(tool('attw'), filename)).toContain('No problems found')
  })

  test('an ES module and a CommonJS program pass the type checker, declarations included, and run', async () => {
    for (const file of ['program.mts', 'program.cts'])
      cpSync('sdk/test/install/project/program.ts', join(project, file))
    const options = ['--strict', '--module', 'nodenext', '--target', 'es2022']
    const node = ['--types', 'node', '--typeRoots', resolve('node_modules/@types')]
    await inProject(tool('tsc'), ...options, ...node, 'program.mts', 'program.cts')
    for (const file of ['program.mjs', 'program.cjs'])
      expect(await inProject(process.execPath, file)).toBe('100000000000000000000 1000 42 true 1\n')
  })

  test("a Foundry project with the README's remappings compiles every file, and runs a test on the base", async () => {
    // What `forge init` would download.
    cpSync('node_modules/@uniswap/v4-core/lib/forge-std/src', join(project, 'lib/forge-std/src'), { recursive: true })
    write('foundry.toml', `[profile.default]\nsolc = "${resolve('script/tools/solc.mjs')}"\n`)
    write('remappings.txt', blocks('README', 'text')[1])
    write('src/TenADay.sol', blocks('README', 'solidity')[0])
    write('test/Ear.t.sol', blocks('reactive', 'solidity')[0])
    const shipped = [...filesUnder('contracts'), ...filesUnder('script')].filter((file) => file.endsWith('.sol'))
    write('src/All.sol', shipped.map((file, i) => `import "tidegate/${relative(root, file)}" as F${i};\n`).join(''))
    expect(await inProject(foundryBinary('forge'), 'test')).toContain('[PASS] test_countsARing')
  })

  test('a Vite build of one curve function has no bytecode, and is under 5 kB gzipped', async () => {
    cpSync('sdk/test/install/project/page.js', join(project, 'page.js'))
    write('index.html', '<script type="module" src="./page.js"></script>')
    write('vite.config.mjs', 'export default { build: { modulePreload: false } }')
    await inProject(tool('vite'), 'build')
    const [file, ...others] = readdirSync(join(project, 'dist/assets'))
    const bundle = readFileSync(join(project, 'dist/assets', file), 'utf8')
    expect(others).toEqual([])
    expect(bundle).not.toMatch(/[0-9a-f]{100}/)
    expect(gzipSync(bundle).length).toBeLessThan(5000)
    expect(await inProject(process.execPath, '--input-type=module', '-e', bundle)).toBe('100000000000000000000\n')
    console.log(`The bundle is ${gzipSync(bundle).length} bytes gzipped.`)
  })
})
