// Every deployable contract on a chain without Cancun. That chain is a fork of one with it, so that both have the same
// feeds and tokens, and each deployment is known to be valid.
import { spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import { createWalletClient, http, publicActions } from 'viem'
import { afterAll, expect, test } from 'vitest'
import { foundryBinary } from '../../../script/tools/paths.mjs'
import { devnetAccount } from '../../src/entries/devnet.js'
import * as sdk from '../../src/entries/index.js'
import { expectRefused } from '../support/contracts.js'
import { deployable } from '../support/deployable.js'
import { fileDevnet } from '../support/devnet.js'
import { SYSTEM } from '../support/probes.js'
import { run, scratchFolder } from '../support/processes.js'
import { runScripts } from '../support/scripts.js'

const net = await fileDevnet({ blockTime: 0 })
const cancun = net.reactive
const me = cancun.account.address
const { ARGUMENTS, deploy, pricer, token } = await deployable(cancun)

// It stands in for one that the first release deployed on such a chain.
const strandedWallet = await deploy(cancun, 'curveVestingWallet')
await token.write('mint', me, 1000n)

const home = scratchFolder()
const settings = [
  '--port',
  '0',
  '--hardfork',
  'shanghai',
  '--chain-id',
  '31339',
  '--fork-url',
  cancun.transport.url,
  '--no-storage-caching',
]
const anvil = spawn(foundryBinary('anvil'), settings, { env: { HOME: home }, stdio: ['ignore', 'pipe', 'inherit'] })
afterAll(() => void anvil.kill('SIGKILL'))
const url = await new Promise((resolve) =>
  createInterface({ input: anvil.stdout }).on('line', (line) => {
    if (line.startsWith('Listening on ')) resolve(`http://${line.split(' ')[2]}`)
  }),
)
const shanghai = createWalletClient({ account: cancun.account, transport: http(url), pollingInterval: 20 }).extend(
  publicActions,
)

/** By Foundry's disassembler. solc ends the instructions with `INVALID`. */
async function cancunOpcodesIn(code) {
  const { stdout } = await run(foundryBinary('cast'), ['disassemble', code])
  expect(stdout).toContain('JUMPDEST')
  return [...new Set(stdout.split('INVALID')[0].match(/\b(MCOPY|TLOAD|TSTORE|BLOB\w+)\b/g))]
}

test('every deployable contract is tried', () => {
  const names = Object.keys(sdk).flatMap((name) => /^(\w+)Bytecode$/.exec(name)?.[1] ?? [])
  expect(Object.keys(ARGUMENTS).sort()).toEqual(names.sort())
})

test.each(Object.keys(ARGUMENTS))('%s is refused there if, and only if, it has an opcode of Cancun', async (name) => {
  const needed = await cancunOpcodesIn(await cancun.getCode({ address: await deploy(cancun, name) }))
  // A trigger has no such opcode, but tries its reporter, which has.
  if (/^(report|hub)Trigger$/.test(name))
    await expectRefused(shanghai, () => deploy(shanghai, name), 'ReactiveInvalidTerm')
  // A hub's Hyperlane receiver has none either, but its constructor refuses such a chain.
  else if (needed.length === 0 && name !== 'hyperlaneReceiver')
    expect(await shanghai.getCode({ address: await deploy(shanghai, name) })).toBeDefined()
  else await expectRefused(shanghai, () => deploy(shanghai, name), 'UnsupportedChainError')
})

test('the SDK says that the chain lacks Cancun, and sends no token to a wallet that could never release it', async () => {
  const lacking = /lacks the Cancun upgrade/
  await expect(sdk.deployVestingWallet(shanghai, { beneficiary: me, duration: '1y' })).rejects.toThrow(lacking)
  const at = { address: strandedWallet, token: token.address }
  await expectRefused(shanghai, () => sdk.fund(shanghai, { ...at, amount: 1000n }), 'UnsupportedChainError')
  const release = { ...at, abi: sdk.curveVestingWalletAbi, functionName: 'release', args: [token.address] }
  await expect(sdk.write(shanghai, release)).rejects.toThrow(lacking)
  await expect(
    sdk.read(shanghai, { address: pricer, abi: sdk.linearPricerAbi, functionName: 'schedule' }),
  ).rejects.toThrow(lacking)
})

test('a mirror or a hub to there is refused before anything is paid for on Reactive', async () => {
  const { address: feed, publish } = await net.deployFeed({ description: 'ETH / USD', decimals: 8 })
  await publish({ answer: 1n })
  const clients = { origin: net.origin, reactive: net.reactive, destination: shanghai }
  // The fork has the system contract, which keeps accounts as a callback proxy does.
  const options = { feed, callbackProxy: SYSTEM }
  await expectRefused(net.reactive, () => sdk.deployMirror(clients, options), 'UnsupportedChainError')
  const hub = { feeds: [feed], reactive: true, callbackProxy: SYSTEM }
  await expectRefused(net.reactive, () => sdk.deployHub(clients, hub), 'UnsupportedChainError')
})

test.each(['Vesting', 'Sale', 'Votes', 'XERC20'])(
  'the %s script stops there before it sends anything',
  async (name) => {
    const sender = devnetAccount(0).address
    const before = await shanghai.getTransactionCount({ address: sender })
    const grant = { BENEFICIARY: me, DURATION: '100', TOKEN: token.address, FUNDS: '1000' }
    const { status, stdout, stderr } = await run(
      foundryBinary('forge'),
      ['script', `script/${name}.s.sol`, '--rpc-url', url, '--unlocked', '--sender', sender, '--broadcast'],
      { env: { PATH: process.env.PATH, HOME: home, FOUNDRY_BROADCAST: home, ...grant } },
    )
    expect([status, stdout + stderr]).toEqual([1, expect.stringContaining('ChainLacksCancun')])
    expect(await shanghai.getTransactionCount({ address: sender })).toBe(before)
  },
)

test('so does every other script whose contract needs Cancun', async () => {
  const targets = [
    ...['checked', 'cross', 'inverse', 'exchangeRate', 'fallback'].map((kind) => `Adapter.${kind}Feed`),
    ...['Middleware.pythSource', 'Middleware.streamsSource', 'Sale.pricer', 'SpendAccount'],
  ]
  const outcomes = await runScripts(
    shanghai,
    home,
    targets.map((target) => [target, {}]),
    '--skip-simulation',
  )
  expect(outcomes).toEqual(targets.map(() => 'ChainLacksCancun'))
})
