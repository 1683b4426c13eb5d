// Every action that takes an address, on addresses that hold something else.
import { getAddress, toHex, zeroHash } from 'viem'
import { describe, expect, test } from 'vitest'
import { devnetAccount, sampleTokenAbi, sampleTokenBytecode } from '../../src/entries/devnet.js'
import * as sdk from '../../src/entries/index.js'
import { faucetApi } from '../../src/entries/node.js'
import { fileDevnet, intercepted } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'

const net = await fileDevnet()
const client = net.origin
const someone = devnetAccount(1).address
const token = await sdk.deploy(client, { abi: sampleTokenAbi, bytecode: sampleTokenBytecode, args: [18] })

async function withCode(number, bytecode) {
  const address = getAddress(toHex(0xabc000 + number, { size: 20 }))
  await client.setCode({ address, bytecode })
  return address
}

const TARGETS = {
  'an empty address': await withCode(0, '0x'),
  'a contract without the function': await withCode(1, '0x5f5ffd'),
  'one that takes any call, as WETH does': await withCode(2, '0x00'),
  'one that answers with a single byte': await withCode(3, '0x60015ff3'),
  'one from before Solidity could revert': await withCode(4, '0xfe'),
}

const limit = { drips: 1, per: '1d' }
const ACTIONS = {
  readSale: {},
  buy: {},
  readRoyalty: { buyer: someone },
  setRoyalty: { receiver: someone, fee: '1%' },
  readVestingWallet: {},
  releaseVested: {},
  readVotes: { holder: someone },
  contribute: { holder: someone, amount: 1n },
  readRateLimited: {},
  readMultiRateLimited: { accounts: [someone] },
  readFaucet: { to: someone },
  configureFaucet: { amount: 1n, perAddress: limit, global: limit },
  drip: {},
  readMinter: { accounts: [someone] },
  setMinter: { account: someone, cap: 86_400n, per: '1d' },
  mint: { amount: 1n },
  removeMinter: { account: someone },
  pauseMinter: {},
  resumeMinter: {},
  readBridgeLimits: { bridge: someone },
  setBridgeLimits: { bridge: someone, minting: 1n, burning: 1n },
  mintXERC20: { amount: 1n },
  burnXERC20: { amount: 1n },
  readRound: {},
  waitForRound: { roundId: 1n },
  readPrice: { maxAge: '1h' },
  readVolatility: {},
  updateVolatility: {},
  prepareValidation: { action: 'Initialize' },
  previewValidation: { action: 'Initialize', initiatedAt: 0n, data: zeroHash, cost: 0n },
  readSpendAccount: {},
  readSpendHistory: {},
  setSpendPolicy: { agent: someone, budget: 1n, per: '1d', payees: 'any' },
  removeSpendPolicy: { agent: someone },
  approveSpend: { requestId: 1 },
  cancelSpend: { requestId: 1 },
  pauseSpendAccount: {},
  resumeSpendAccount: {},
  spend: { to: someone, amount: 1n },
  waitForApproval: { requestId: 1, timeout: 1 },
  withdraw: {},
}
const CALLS = [
  ...Object.entries(ACTIONS).map(([name, rest]) => [
    name,
    (address) => Reflect.get(sdk, name)(client, { address, ...rest }),
  ]),
  ['faucetApi', (address) => faucetApi(client, { address })],
  ['findRoundHint', (feed) => sdk.findRoundHint(client, { feed, after: 0, maxAge: '1h' })],
  ['deployVolatilityOracle', (feed) => sdk.deployVolatilityOracle(client, { feed, halfLife: '1d', since: 0 })],
]
const outcome = (promise) => promise.then(() => 'it succeeded', String)
const NAMED = /^(NoContractError|RevertError: FeedUnavailable|TidegateError: .* emitted no)/

describe.each(Object.entries(TARGETS))('%s', (_, address) => {
  test('gets a named error from every action', async () => {
    const unnamed = []
    for (const [name, call] of CALLS) {
      const said = await outcome(call(address))
      if (!NAMED.test(said)) unnamed.push(`${name}: ${said.split('\n')[0]}`)
    }
    expect(unnamed).toEqual([])
  })
})

test("no action gives viem's error on any of Tidegate's own contracts", async () => {
  const feed = { feed: (await newFeed(net)).address, maxAge: '1d' }
  const sale = { name: 'A', symbol: 'A', maxSupply: 9, price: '1', tokens: 1, over: '1d', cheaperBy: '1%', per: '1d' }
  const contracts = {
    token,
    feed: feed.feed,
    sale: await sdk.deploySale(client, { ...sale, dollars: feed }),
    wallet: await sdk.deployVestingWallet(client, { beneficiary: someone, duration: '1y' }),
    minter: await sdk.deployMinter(client, { token, cap: '86400', per: '1d' }),
    account: await sdk.deploySpendAccount(client),
    oracle: await sdk.deployVolatilityOracle(client, { feed: feed.feed, halfLife: '1d' }),
  }
  const raw = []
  for (const [kind, address] of Object.entries(contracts)) {
    for (const [name, call] of CALLS) {
      await call(address).catch(
        (error) => error instanceof sdk.TidegateError || raw.push(`${name} on the ${kind}: ${error}`),
      )
    }
  }
  expect(raw).toEqual([])
})

test('readSale on a token names the address and what it lacks', async () => {
  await expect(sdk.readSale(client, { address: token })).rejects.toMatchObject({
    name: 'NoContractError',
    address: token,
    message: expect.stringMatching(/answers (terms|sold)\(\)/),
  })
})

test('a function of the same name on another kind of contract is not called', async () => {
  const minter = await sdk.deployMinter(client, { token, cap: '86400', per: '1d' })
  const account = await sdk.deploySpendAccount(client)
  await expect(sdk.pauseMinter(client, { address: account })).rejects.toThrow(sdk.NoContractError)
  await expect(sdk.pauseSpendAccount(client, { address: minter })).rejects.toThrow(sdk.NoContractError)
  expect((await sdk.readSpendAccount(client, { address: account })).paused).toBe(false)
  expect((await sdk.readMinter(client, { address: minter, accounts: [] })).paused).toBe(false)
})

test.each([undefined, 'vitalik.eth'])('the address %s is refused by name', async (address) => {
  await expect(sdk.readSale(client, { address })).rejects.toMatchObject({ name: 'InvalidInputError', field: 'address' })
})

test("a function that exists and reverts without a reason keeps viem's error", async () => {
  // Compares 0 with the selector of decimals(), then reverts.
  const address = await withCode(5, '0x5f63313ce567145f5ffd')
  const reading = sdk.read(client, { address, abi: sampleTokenAbi, functionName: 'decimals' })
  await expect(reading).rejects.toMatchObject({ name: 'ContractFunctionExecutionError' })
})

test.each([
  [{ code: -32000, message: 'execution reverted' }, 'NoContractError'],
  [{ code: -32603, message: 'upstream is busy' }, 'ContractFunctionExecutionError'],
])('a node that answers %o gives a %s', async (error, name) => {
  const node = intercepted(client, (call, next) => (call.method === 'eth_call' ? Promise.reject(error) : next()))
  await expect(sdk.readSale(node, { address: token })).rejects.toMatchObject({ name })
})
