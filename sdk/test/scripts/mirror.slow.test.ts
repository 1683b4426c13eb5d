// Runs the forge scripts as docs/mirror-sdk.md does, against the devnet, and reads the result with cast.
import { join } from 'node:path'
import { parseEther } from 'viem'
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { describe, expect, test } from 'vitest'
import { foundryBinary } from '../../../script/tools/paths.mjs'
import { fileDevnet } from '../support/devnet.js'
import { newFeed, switchTo } from '../support/feeds.js'
import { run, scratchFolder } from '../support/processes.js'

const net = await fileDevnet({ blockTime: 0 })
const { rpcUrls } = net
const CHAINS = [net.origin, net.reactive, net.destination]
const home = scratchFolder()
const key = generatePrivateKey()
const owner = privateKeyToAddress(key)
const SIGNER = ['--account', 'operator', '--password', 'secret']

const feed = await net.deployFeed({ description: 'ETH / USD', decimals: 8 })
await feed.publish({ answer: 2000_00000000n })
const environment = {
  PATH: process.env.PATH,
  HOME: home,
  FOUNDRY_BROADCAST: join(home, 'broadcast'),
  ORIGIN_RPC_URL: rpcUrls.origin,
  REACTIVE_RPC_URL: rpcUrls.reactive,
  DESTINATION_RPC_URL: rpcUrls.destination,
  CALLBACK_PROXY: net.callbackProxy,
  FEED: feed.address,
}

const script = (name, variables = {}) =>
  run(foundryBinary('forge'), ['script', name, '--broadcast', ...SIGNER], { env: { ...environment, ...variables } })

function succeeded({ status, stdout, stderr }) {
  expect(status, stdout + stderr).toBe(0)
  return stdout.trim()
}

const cast = (...args) => run(foundryBinary('cast'), args, { env: environment }).then(succeeded)
const call = (side, address, signature) => cast('call', address, signature, '--rpc-url', rpcUrls[side])
const addresses = (output) =>
  Object.fromEntries([...output.matchAll(/(\w+)=(0x\w{40})/g)].map((match) => match.slice(1)))
const nonces = () => Promise.all(CHAINS.map((client) => client.getTransactionCount({ address: owner })))

await cast('wallet', 'import', 'operator', '--private-key', key, '--unsafe-password', 'secret')
for (const [i, client] of CHAINS.entries()) {
  await client.setBalance({ address: owner, value: parseEther('10') })
  // A real account has another nonce on each chain, and the addresses depend on it.
  await client.setNonce({ address: owner, nonce: [7, 0, 3][i] })
}

test('a keystore account deploys and funds a mirror, and cast reads the price from it', async () => {
  const deployed = addresses(succeeded(await script('DeployMirror')))
  const { REPORTER, FEED_MIRROR, FEED_PROXY } = deployed
  expect(await call('reactive', FEED_MIRROR, 'owner()(address)')).toBe(owner)
  expect(await call('destination', FEED_PROXY, 'owner()(address)')).toBe(owner)
  expect(await call('destination', FEED_PROXY, 'description()(string)')).toBe('"ETH / USD"')

  succeeded(
    await script('FundMirror', { ...deployed, REACTIVE_FUNDS: '2 ether', DESTINATION_FUNDS: '100000000000000000' }),
  )
  expect(await cast('balance', FEED_MIRROR, '--rpc-url', rpcUrls.reactive)).toBe(String(parseEther('2')))
  expect(await cast('balance', FEED_PROXY, '--rpc-url', rpcUrls.destination)).toBe(String(parseEther('0.1')))

  await cast('send', REPORTER, 'report(address)', feed.address, '--rpc-url', rpcUrls.origin, ...SIGNER)
  await net.settle()
  expect(await call('destination', FEED_PROXY, 'latestAnswer()(int256)')).toMatch(/^200000000000\b/)

  const { roundId } = await feed.publish({ answer: 2010_00000000n })
  await net.settle()
  const round = await call('destination', FEED_PROXY, 'latestRoundData()(uint80,int256,uint256,uint256,uint80)')
  expect(round).toMatch(new RegExp(`^${roundId}\\b.*\\n201000000000\\b`))

  const second = addresses(succeeded(await script('DeployMirror', { REPORTER, CALLBACK_GAS_LIMIT: '400000' })))
  expect(await call('reactive', second.FEED_MIRROR, 'reporter()(address)')).toBe(REPORTER)
  expect(await call('reactive', second.FEED_MIRROR, 'callbackGasLimit()(uint64)')).toMatch(/^400000\b/)
})

test('a scripted mirror can have a filter and a watchdog, whose payer is funded too', async () => {
  const watchdog = {
    WATCHDOG_INTERVAL: '21600',
    WATCHDOG_MAX_SILENCE: '3660',
    ORIGIN_CALLBACK_PROXY: net.callbackProxy,
  }
  const deployed = addresses(
    succeeded(await script('DeployMirror', { ...watchdog, FILTER_BPS: '50', FILTER_HEARTBEAT: '600' })),
  )
  const funds = { ORIGIN_FUNDS: '1 ether', REACTIVE_FUNDS: '1 ether', DESTINATION_FUNDS: '1 ether' }
  succeeded(await script('FundMirror', { ...deployed, ...funds }))
  expect(await call('reactive', deployed.FEED_MIRROR, 'filterDeviationBps()(uint16)')).toBe('50')
  expect(await call('reactive', deployed.FEED_MIRROR, 'callbackGasLimit()(uint64)')).toMatch(/^800000\b/)

  await net.reactive.mine({ blocks: 100 })
  await net.settle()
  expect(await call('destination', deployed.FEED_PROXY, 'latestRound()(uint256)')).toBe(
    await call('origin', feed.address, 'latestRound()(uint256)'),
  )
})

const shared = await newFeed(net)
await switchTo(net, shared, 'SharedAggregator')
const secondary = await newFeed(net)
await switchTo(net, secondary, 'DualAggregator', 'Aggregators.sol', secondary.address)
const toReactive = {
  DESTINATION_RPC_URL: rpcUrls.reactive,
  CALLBACK_PROXY: '0x8888888888888888888888888888888888888888',
}

describe('a script sends nothing, and names the cause, for', () => {
  test.each([
    ['a missing variable', 'DeployMirror', { FEED: '' }, 'MissingVariable("FEED")'],
    ['an address without code', 'DeployMirror', { CALLBACK_PROXY: owner }, 'NoContractAt("CALLBACK_PROXY"'],
    ['a contract that is no feed', 'DeployMirror', { FEED: net.callbackProxy }, 'FeedNotAProxy'],
    ['a contract that is no reporter', 'DeployMirror', { REPORTER: feed.address }, 'ReactiveInvalidTerm("REPORTER")'],
    ['a shared aggregator', 'DeployMirror', { FEED: shared.address }, 'SharedAggregator('],
    ["an SVR feed's secondary proxy", 'DeployMirror', { FEED: secondary.address }, 'SecondaryProxy('],
    ['Reactive as the destination', 'DeployMirror', toReactive, 'CallbackToReactive(31338'],
    ['too little gas', 'DeployMirror', { CALLBACK_GAS_LIMIT: '353000' }, 'CallbackGasLimitTooLow'],
    ['a number that it cannot read', 'DeployMirror', { CALLBACK_GAS_LIMIT: 'lots' }, 'CALLBACK_GAS_LIMIT'],
    ['a chain that is not Reactive', 'DeployMirror', { REACTIVE_RPC_URL: rpcUrls.origin }, 'ReactiveWrongChain'],
    ['no amount', 'FundMirror', {}, 'NothingToFund'],
  ])('%s', async (_, name, variables, cause) => {
    const before = await nonces()
    const { status, stderr } = await script(name, variables)
    expect(stderr).toContain(cause)
    expect(status).not.toBe(0)
    expect(await nonces()).toEqual(before)
  })
})
