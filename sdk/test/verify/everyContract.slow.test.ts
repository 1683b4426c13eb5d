// Every contract of every release is deployed and verified, and the written input must compile to what is on the chain.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { concat, encodeDeployData, keccak256 } from 'viem'
import { describe, expect, test } from 'vitest'
import { loadSolc } from '../../../script/tools/solc-js.mjs'
import { waitForReceipt } from '../../src/actions/receipt.js'
import { projectFiles } from '../../src/cli/verify/project.js'
import * as sdk from '../../src/entries/index.js'
import * as testing from '../../src/generated/testing.js'
import { deployable } from '../support/deployable.js'
import { artifact, contractAt, fileDevnet } from '../support/devnet.js'
import { CLI, run, scratchFolder } from '../support/processes.js'

const client = (await fileDevnet({ blockTime: 0 })).reactive
const me = client.account.address
const cwd = scratchFolder()
const { ARGUMENTS: product, hook } = await deployable(client)
const WAD = 10n ** 18n
const FACTORY = '0x4e59b44847b379578588920cA78FbF26c0B4956C'
const tiers = { lowFee: 1, mediumFee: 2, highFee: 3, mediumAbove: 1, highAbove: 2, interval: 1, maxAge: 9 }
const ARGUMENTS = {
  ...product,
  volatilityFeeHook: [hook.poolManager, hook.oracle, tiers],
  localAggregator: [me, 8, 'ETH / USD'],
  localCallbackProxy: [me, 1n, 1n, 1000n],
  localFeed: [8, 'ETH / USD'],
  sampleConsumer: [product.volatilityOracle[0]],
  sampleLinearVrgda: [WAD, WAD / 2n, WAD],
  sampleRateLimited: [2n, 1n, 1n, false],
  sampleStablecoin: [6],
  sampleToken: [6],
}

const outputs = new Map()
/** With no import callback, so that the input must be whole. Only the one contract's code is generated. */
function compile(text, identifier) {
  const [path, name] = identifier.split(':')
  if (!outputs.has(identifier + text)) {
    const input = JSON.parse(text)
    input.settings.outputSelection = { [path]: { [name]: input.settings.outputSelection['*']['*'] } }
    const { contracts, errors = [] } = JSON.parse(loadSolc().compile(JSON.stringify(input)))
    expect(errors.filter(({ severity }) => severity === 'error')).toEqual([])
    outputs.set(identifier + text, contracts[path][name])
  }
  return outputs.get(identifier + text)
}

async function create(name, { abi, bytecode }) {
  const initCode = encodeDeployData({ abi, bytecode, args: ARGUMENTS[name] })
  const mined = name === 'volatilityFeeHook' && sdk.mineHookAddress({ initCode, flags: 0x1080 })
  const hash = await client.sendTransaction(
    mined ? { to: FACTORY, data: concat([mined.salt, initCode]) } : { data: initCode },
  )
  const { contractAddress } = await waitForReceipt(client, { hash })
  return { address: mined ? mined.address : contractAddress, hash, initCode }
}

async function expectVerified(name, code) {
  await expectVerifiedAt(name, await create(name, code))
}

async function expectVerifiedAt(name, { address, hash, initCode }) {
  const env = { RPC_URL: client.transport.url }
  const { status, stdout, stderr } = await run(process.execPath, [CLI, 'verify', address, '--json'], { cwd, env })
  expect(status, stderr).toBe(0)
  const { contract, compiler, creation, inputFile, argumentsFile } = JSON.parse(stdout)
  const [input, args] = [inputFile, argumentsFile].map((file) => readFileSync(join(cwd, file), 'utf8'))
  expect(contract.split(':')[1].toLowerCase()).toBe(name.toLowerCase())
  expect(`v${loadSolc().version()}`).toBe(`${compiler}.Emscripten.clang`)
  expect(creation).toEqual({ hash, evidence: { volatilityFeeHook: 'create2', hubFeed: 'node' }[name] ?? 'signature' })

  const { evm, metadata } = compile(input, contract)
  expect(`0x${evm.bytecode.object}${args}`).toBe(initCode)
  const onChain = Buffer.from((await client.getCode({ address })).slice(2), 'hex')
  for (const { start, length } of Object.values(evm.deployedBytecode.immutableReferences).flat())
    onChain.fill(0, start, start + length)
  expect(evm.deployedBytecode.object).toBe(onChain.toString('hex'))
  // The compiler's metadata lists what the contract imports, and the input has no more.
  expect(Object.keys(JSON.parse(input).sources)).toEqual(Object.keys(JSON.parse(metadata).sources))
}

describe('this release', () => {
  const exported = { ...sdk, ...testing }
  const names = Object.keys(exported).flatMap((name) => /^(\w+)Bytecode$/.exec(name)?.[1] ?? [])
  test.each(names)('%s', (name) =>
    expectVerified(name, { abi: exported[`${name}Abi`], bytecode: exported[`${name}Bytecode`] }),
  )

  test('hubFeed, which its hub creates', async () => {
    const { address } = await create('feedHub', { abi: sdk.feedHubAbi, bytecode: sdk.feedHubBytecode })
    const hub = contractAt(client, sdk.feedHubAbi, address)
    const { transactionHash: hash } = await hub.write('addFeed', me, 8, 'ETH / USD', 4n, 16)
    const initCode = artifact('HubFeed.sol', 'HubFeed').bytecode
    await expectVerifiedAt('hubFeed', { address: await hub.read('feedOf', me, 8), hash, initCode })
  })
})

describe.each(readdirSync('sdk/releases'))('%s', (file) => {
  const release = JSON.parse(gunzipSync(readFileSync(join('sdk/releases', file))).toString())
  const shipped = JSON.parse(
    readFileSync(`sdk/test/verify/fixtures/shipped-${release.commit.slice(0, 7)}.json`, 'utf8'),
  )

  test.each(Object.keys(shipped))('%s', async (name) => {
    const contract = release.contracts.find((contract) => contract.name.toLowerCase() === name.toLowerCase())
    const input = projectFiles({ release, contract, args: '0x' })['standard-input.json']
    const { abi, evm } = compile(input, `${contract.path}:${contract.name}`)
    const bytecode = `0x${evm.bytecode.object}`
    expect(keccak256(bytecode)).toBe(shipped[name])
    await expectVerified(name, { abi, bytecode })
  })
})
