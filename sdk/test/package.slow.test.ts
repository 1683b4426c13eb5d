// The built package, through the names that users import.
import { readFileSync } from 'node:fs'
import { basename, relative } from 'node:path'
import { build } from 'esbuild'
import { size } from 'viem'
import { expect, test } from 'vitest'
import { filesUnder } from '../../script/tools/paths.mjs'
import { run } from './support/processes.js'

const PROGRAM = `(async () => {
  const net = await startDevnet({ strict: true })
  const feed = await net.deployFeed({ description: 'ETH / USD', decimals: 8 })
  await feed.publish({ answer: 42n })
  const { feedProxy } = await deployMirror(net, { feed: feed.address })
  const { answer } = await readRound(net.destination, { address: feedProxy })
  const error = await feed.publish({ answer: 0.5 }).catch((error) => error)
  console.log(String(answer), String(error instanceof TidegateError))
  await net.stop()
})()`
const NAMES = '{ deployMirror, readRound, TidegateError }'

test.each([
  ['module', `import ${NAMES} from 'tidegate'; import { startDevnet } from 'tidegate/devnet';`],
  ['commonjs', `const ${NAMES} = require('tidegate'); const { startDevnet } = require('tidegate/devnet');`],
])('a %s program mirrors a feed, and both entries share their error classes', async (type, imports) => {
  const result = await run(process.execPath, [`--input-type=${type}`, '-e', imports + PROGRAM])
  expect(result).toEqual({ status: 0, stdout: '42 true\n', stderr: '' })
})

test('the main entry needs viem and nothing else, not even Node', async () => {
  const { metafile } = await build({
    entryPoints: ['sdk/dist/index.js'],
    bundle: true,
    packages: 'external',
    format: 'esm',
    logLevel: 'error',
    metafile: true,
    write: false,
  })
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports.map(({ path }) => path))
  expect(new Set(imports)).toEqual(new Set(['viem', 'viem/actions']))
})

test.each([
  ['module', "import * as hooks from 'tidegate/react'"],
  ['commonjs', "const hooks = require('tidegate/react')"],
])('a %s program has the hooks', async (type, imports) => {
  const program = `${imports}; console.log(typeof hooks.useLivePrice, typeof hooks.useReadFeedProxy)`
  expect(await run(process.execPath, [`--input-type=${type}`, '-e', program])).toMatchObject({
    stdout: 'function function\n',
  })
})

test.each([
  ['module', "import { createPaywall } from 'tidegate/payments'; import { TidegateError } from 'tidegate'"],
  ['commonjs', "const { createPaywall } = require('tidegate/payments'), { TidegateError } = require('tidegate')"],
])('a %s program has the payments', async (type, imports) => {
  const program = `${imports}; createPaywall({}, { keepResponses: 'ever' }).catch((error) => console.log(String(error instanceof TidegateError)))`
  expect(await run(process.execPath, [`--input-type=${type}`, '-e', program])).toMatchObject({ stdout: 'true\n' })
})

test("the contracts import the package's own dependencies, and forge-std for the test base", () => {
  const imports = filesUnder('contracts').flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/(?:from|import) "((?:@[\w-]+\/)?\w[\w-]*)\//g)].map(([, name]) =>
      name === 'forge-std' && file.includes('/testing/') ? [] : name,
    ),
  )
  expect(new Set(imports.flat())).toEqual(new Set(['@openzeppelin/contracts', '@prb/math']))
})

test('every contract fits the limits on deployed code (EIP-170) and on creation code (EIP-3860)', () => {
  const deployable = shippedArtifacts().filter(({ bytecode }) => bytecode.object !== '0x')
  expect(deployable.map(({ name }) => name)).toEqual(expect.arrayContaining(['SpendAccount', 'VRGDASale']))
  for (const { name, bytecode, deployedBytecode } of deployable) {
    expect(size(deployedBytecode.object), name).toBeLessThanOrEqual(24_576)
    expect(size(bytecode.object), name).toBeLessThanOrEqual(49_152)
  }
})

function shippedArtifacts() {
  return filesUnder('contracts').flatMap((source) =>
    filesUnder(`out/${basename(source)}`)
      .map((file) => ({ name: basename(file, '.json'), ...JSON.parse(readFileSync(file, 'utf8')) }))
      .filter(({ metadata }) => relative('.', source) in (metadata?.settings.compilationTarget ?? {})),
  )
}
