// `tidegate verify` as users run it, and the explorer links of the other commands.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { getAddress, parseEther, sha256 } from 'viem'
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { describe, expect, test, vi } from 'vitest'
import { importClosure } from '../../../script/tools/releases.mjs'
import { waitForReceipt } from '../../src/actions/receipt.js'
import { explorerLink } from '../../src/cli/explorer.js'
import { secretAmong } from '../../src/cli/secrets.js'
import { writeFolder } from '../../src/cli/verify/output.js'
import * as contracts from '../../src/generated/contracts.js'
import fingerprints from '../../src/generated/fingerprints.json'
import * as testing from '../../src/generated/testing.js'
import released from '../mirror/fixtures/bytecode-1.json'
import { CLI, run, scratchFolder } from '../support/processes.js'
import { localSepolia } from '../support/sepolia.js'

const chain = await localSepolia()
const RPC_URL = chain.transport.url
const scratch = scratchFolder()
const newFolder = () => mkdtempSync(join(scratch, 'work-'))
const tidegate = (line, env = { RPC_URL }, cwd = newFolder()) =>
  run(process.execPath, [CLI, ...line.split(' ')], { cwd, env })

const SIX = '6'.padStart(64, '0')
const hash = await chain.sendTransaction({ data: testing.sampleTokenBytecode + SIX })
const address = getAddress((await waitForReceipt(chain, { hash })).contractAddress)

describe.concurrent('the command', () => {
  test('writes the files, and prints what a form asks for', async () => {
    const cwd = newFolder()
    const { status, stdout, stderr } = await tidegate(`verify ${address.toLowerCase()}`, { RPC_URL }, cwd)
    expect([status, stderr]).toEqual([0, ''])
    const folder = `verify/11155111-${address}`
    expect(readFileSync(join(cwd, folder, 'constructor-args.txt'), 'utf8')).toBe(SIX)
    for (const fact of [
      'contracts/testing/Samples.sol:SampleToken',
      'v0.8.30+commit.73712a01',
      `${folder}/standard-input.json`,
      `https://sepolia.etherscan.io/address/${address}`,
      `https://sepolia.etherscan.io/tx/${hash}`,
      `forge verify-contract ${address} `,
    ])
      expect(stdout).toContain(fact)
  })

  test("takes --tx, and a mirror's variable with --chain", async () => {
    const env = { RPC_URL: 'nonsense', DESTINATION_RPC_URL: RPC_URL }
    const { stdout } = await tidegate(`verify ${address} --chain sepolia --tx ${hash} --out here --json`, env)
    expect(JSON.parse(stdout)).toMatchObject({
      chainId: 11155111,
      constructorArgs: SIX,
      folder: 'here',
      creation: { hash },
    })
  })

  test.each([
    ['0x1234', { RPC_URL }, 'InvalidInputError', /address must be/],
    [`${address} --chain 8453`, { RPC_URL }, 'RpcError', /RPC_URL is on chain 11155111\. Set RPC_URL_8453/],
    [`${address} --tx 0x12`, { RPC_URL }, 'TidegateError', /--tx must be/],
    [`${address} --tx 0x${'7'.repeat(64)}`, { RPC_URL }, 'WrongTransactionError', /^(?!.*7777)/],
  ])('refuses %s, and writes nothing', async (line, env, name, message) => {
    const cwd = newFolder()
    const { status, stdout } = await tidegate(`verify ${line} --json`, env, cwd)
    expect([status, JSON.parse(stdout).error]).toEqual([1, { name, message: expect.stringMatching(message) }])
    expect(readdirSync(cwd)).toEqual([])
  })
})

test('what looks like a key passes only as the hash of --tx, and never if it is the key', ({ onTestFinished }) => {
  const key = generatePrivateKey()
  const isRefused = (line) => secretAmong(line.split(' ')) !== undefined
  expect([`verify a --tx ${key}`, `verify --tx=${key} a`, `verify a --json --tx ${key}`].filter(isRefused)).toEqual([])
  const others = [`verify ${key}`, `verify --out --tx ${key}`, `verify a --tx ${hash} ${key}`, `relay --tx ${key}`]
  expect(others.filter(isRefused)).toEqual(others)
  vi.stubEnv('PRIVATE_KEY', key.slice(2).toUpperCase())
  onTestFinished(() => void vi.unstubAllEnvs())
  expect(isRefused(`verify a --tx ${key}`)).toBe(true)
})

describe('the folder', () => {
  const files = { 'first.txt': '1', 'contracts/A.sol': 'A' }

  test('can be written again, after forge has used it', async () => {
    const folder = join(newFolder(), 'new/deep')
    await writeFolder(folder, files)
    mkdirSync(join(folder, 'cache'))
    await writeFolder(folder, files)
    expect(readFileSync(join(folder, 'contracts/A.sol'), 'utf8')).toBe('A')
  })

  test.each(['contracts/A.sol', 'contracts', 'notes.md'])("is left alone if it has someone's %s", async (path) => {
    const folder = newFolder()
    mkdirSync(join(folder, path, '..'), { recursive: true })
    writeFileSync(join(folder, path), 'mine')
    await expect(writeFolder(folder, files)).rejects.toMatchObject({ name: 'OutputError' })
    expect([readFileSync(join(folder, path), 'utf8'), existsSync(join(folder, 'first.txt'))]).toEqual(['mine', false])
  })
})

describe('the releases', () => {
  const digests = (codes) => codes.map((code) => sha256(code).slice(2)).sort()
  const creations = ({ contracts }) => contracts.map(({ creation }) => creation.sha256).sort()

  test("this one's fingerprints are those of the SDK's bytecode", () => {
    const codes = Object.entries({ ...contracts, ...testing }).filter(([name]) => /(?<!Probe)Bytecode$/.test(name))
    expect(creations(fingerprints)).toEqual(digests(codes.map(([, code]) => code)))
  })

  test("the first one's archive has the bytecode that the other fixtures kept", () => {
    const archive = JSON.parse(gunzipSync(readFileSync('sdk/releases/0.1.0-945a6d7.json.gz')).toString())
    expect(creations(archive)).toEqual(expect.arrayContaining(digests(Object.values(released))))
  })

  test('imports are followed in each form, and not in a comment or a string', () => {
    const texts = {
      'a/A.sol': `// import "./No.sol";\n/* it's import "./No.sol"; */ import {\n B\n} from "../b/B.sol"; string s = "import './No.sol';";`,
      'b/B.sol': `import * as C from '@x/y/C.sol'; import "../a/A.sol" as A;`,
      'long/C.sol': 'import "./D.sol";',
      'long/D.sol': '',
    }
    const remappings = ['@x/=short/', '@x/y/=long/']
    expect(importClosure('a/A.sol', { remappings }, (path) => texts[path] ?? '')).toEqual(texts)
  })
})

describe.concurrent('explorer links', () => {
  test('are given only where the chain is certain, and the value is hex', () => {
    expect(explorerLink(8453, 'tx', hash)).toBe(`https://basescan.org/tx/${hash}`)
    // The devnet's, one that viem lacks, and one that HyperEVM shares with two testnets.
    for (const id of [31337, 31338, 31339, 123456789012, 999]) expect(explorerLink(id, 'tx', hash)).toBeUndefined()
    expect(explorerLink(1, 'tx', '0x1\u001b[2J')).toBeUndefined()
  })

  test('of an account stay out of what a shell evaluates', async () => {
    const PRIVATE_KEY = generatePrivateKey()
    await chain.setBalance({ address: privateKeyToAddress(PRIVATE_KEY), value: parseEther('1') })
    const { stdout, stderr } = await tidegate('account create', { RPC_URL, PRIVATE_KEY })
    const [, SPEND_ACCOUNT] = /^export SPEND_ACCOUNT=(\w+)\n$/.exec(stdout)
    expect(stderr).toBe(`https://sepolia.etherscan.io/address/${SPEND_ACCOUNT}\n`)
    const paused = JSON.parse((await tidegate('account pause --json', { RPC_URL, PRIVATE_KEY, SPEND_ACCOUNT })).stdout)
    expect(paused.explorer).toBe(`https://sepolia.etherscan.io/tx/${paused.hash}`)
  })

  test("of a mirror lead to each contract's own chain", async () => {
    const env = { TIDEGATE_FILE: resolve('sdk/test/node/fixtures/deployments-1.json') }
    const [{ mirror, explorer }] = JSON.parse((await tidegate('mirror list --json', env)).stdout).mirrors
    expect(explorer).toMatchObject({
      reporter: `https://sepolia.etherscan.io/address/${mirror.reporter}`,
      feedMirror: `https://lasna.reactscan.net/address/${mirror.feedMirror}`,
      feedProxy: `https://sepolia.basescan.org/address/${mirror.feedProxy}`,
    })
    expect((await tidegate('mirror status', env)).stdout).toContain(explorer.feedProxy)
  })
})
