// Every deployable contract on a chain without Cancun. That chain is a fork of one with it, so that both have the same
// feeds and tokens, and each deployment is known to be valid.
import { spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import { createWalletClient, http, pad, publicActions, zeroAddress } from 'viem'
import { afterAll, expect, test } from 'vitest'
import { foundryBinary } from '../../../script/tools/paths.mjs'
import { devnetAccount } from '../../src/entries/devnet.js'
import * as sdk from '../../src/entries/index.js'
import { expectRefused, sampleToken } from '../support/contracts.js'
import { artifact, contract, fileDevnet } from '../support/devnet.js'
import { openFeed, uniswap } from '../support/oracles.js'
import { SYSTEM } from '../support/probes.js'
import { run, scratchFolder } from '../support/processes.js'

const net = await fileDevnet({ blockTime: 0 })
const cancun = net.reactive
const me = cancun.account.address
const compiled = async (file, name, ...args) => (await contract(cancun, artifact(file, name), ...args)).address
const id = pad('0x0003', { dir: 'right' })
const WAD = 10n ** 18n

const [token, otherToken] = [await sampleToken(cancun, 6), await sampleToken(cancun, 18)]
const proxy = await contract(cancun, artifact('LocalFeed.sol', 'LocalFeed'), 8, 'ETH / USD')
const aggregator = { address: await proxy.read('aggregator'), ...artifact('LocalAggregator.sol', 'LocalAggregator') }
await sdk.write(cancun, {
  ...aggregator,
  functionName: 'publish',
  args: [[{ id: 0, answer: 2000n, startedAt: 0, updatedAt: 0 }]],
})
const feed = { feed: (await openFeed(cancun, 8, 1n)).address, maxAge: 3600n }
const label = { decimals: 8, description: '' }
const sequencer = { source: zeroAddress, gracePeriod: 0, isFlags: false }
const rate = {
  source: await compiled('Oracles.sol', 'Wrapper', WAD),
  selector: '0x1f2dc5ef',
  argument: 0n,
  decimals: 18,
}
const pyth = await compiled('MockPyth.sol', 'MockPyth', 60n, 1n)
const source = await sdk.deployPythSource(cancun, { pyth, feedId: id })
const middleware = { ...feed, min: 0n, max: 0n, source, backup: zeroAddress, sequencer }
const price = { targetPrice: WAD, priceDecayPercent: WAD / 2n, floor: 0n, cap: 0n }
const pricer = await compiled('Pricers.sol', 'LinearPricer', price, WAD)
const sale = { pricer, start: 0, timeUnit: 1, maxSupply: 1n, currency: zeroAddress, feed: zeroAddress, maxAge: 0 }
const royalty = { receiver: me, feeBps: 0, maxDiscountBps: 0, scale: 0n }
const reporter = await compiled('FeedReporter.sol', 'FeedReporter')
const route = { chainId: 1n, gasReserve: 200_000, gasLimit: 0n }
const origin = { route, feed: me, aggregator: me, phaseId: 1, decimals: 8, reporter }
const { default: pairBuild } = await import('@uniswap/v2-core/build/UniswapV2Pair.json')
const pair = await contract(cancun, { abi: pairBuild.abi, bytecode: `0x${pairBuild.bytecode}` })
const stop = { pair: pair.address, sellsToken0: true, amountIn: 1n, stopValue: 1n }
const limit = sdk.toLimit(1, 1, 1)
const hook = {
  poolManager: (await uniswap(cancun, 'PoolManager', me)).address,
  oracle: await compiled('Oracles.sol', 'FixedVolatility'),
}

const ARGUMENTS = {
  assetRegistry: [zeroAddress, 1n, [{ asset: token.address, ...feed }]],
  checkedFeed: [label, feed, 0n, 0n, sequencer],
  continuousVrgda: [WAD, WAD / 2n, WAD],
  crossFeed: [label, feed, feed, true],
  curveVestingWallet: [me, 0n, 1n, 0n],
  curveVestingWalletCliff: [me, 0n, 1n, 0n, 1n],
  curveVotes: ['', '', me, me, 1, 1, 0n],
  exchangeRateFeed: [label, feed, rate],
  fallbackFeed: [label, feed, feed, 0],
  faucet: [token.address, me, me, 1n, limit, limit],
  feedMirror: [origin, route, { deviationBps: 0, heartbeat: 0 }, { tick: 0, maxSilence: 0, interval: 0 }, me],
  feedProxy: [me, me, me, 8, '', 1n],
  feedReporter: [],
  halfLifeVotes: ['', '', me, me, 1n],
  inverseFeed: [label, feed],
  inverseMiddleware: [middleware, me, rate],
  linearPricer: [price, WAD],
  logisticPricer: [price, 9n * WAD, WAD],
  logisticToLinearPricer: [price, 9n * WAD, WAD, WAD, WAD / 5n, WAD],
  oracleMiddleware: [middleware, me],
  pairOracle: [feed, token.address, otherToken.address, false],
  pythSource: [pyth, id, 1n],
  rateLimitedMinter: [token.address, me, me, 1n, 1n, 1n],
  reportTrigger: [me, me, me, reporter, proxy.address],
  sequencerSentinel: [{ ...sequencer, source: feed.feed }],
  spendAccount: [me],
  sqrtPricer: [price, WAD],
  stopOrder: [me, me, stop, 1n],
  stopWatcher: [route, stop],
  streamsSource: [await compiled('Oracles.sol', 'Verifier'), id, 8, 1n],
  tokenHolderRoyalty: [token.address, me, royalty],
  volatilityFeeHook: undefined,
  volatilityOracle: [proxy.address, 1, 1, 0n],
  vrgdaSale: ['', '', '', me, sale, royalty],
  wrappedMiddleware: [middleware, me, rate, false],
  xerc20: ['', '', 18, me],
}
const exported = { ...sdk }
const deploy = (client, name) =>
  name === 'volatilityFeeHook'
    ? sdk.deployVolatilityHook(client, hook)
    : sdk.deploy(client, { abi: exported[`${name}Abi`], bytecode: exported[`${name}Bytecode`], args: ARGUMENTS[name] })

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
  if (name === 'reportTrigger') await expectRefused(shanghai, () => deploy(shanghai, name), 'ReactiveInvalidTerm')
  else if (needed.length === 0) expect(await shanghai.getCode({ address: await deploy(shanghai, name) })).toBeDefined()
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

test('a mirror to there is refused before anything is paid for on Reactive', async () => {
  const { address: feed, publish } = await net.deployFeed({ description: 'ETH / USD', decimals: 8 })
  await publish({ answer: 1n })
  const clients = { origin: net.origin, reactive: net.reactive, destination: shanghai }
  // The fork has the system contract, which keeps accounts as a callback proxy does.
  const options = { feed, callbackProxy: SYSTEM }
  await expectRefused(net.reactive, () => sdk.deployMirror(clients, options), 'UnsupportedChainError')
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
