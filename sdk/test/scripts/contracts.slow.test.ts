// Runs the shell examples of the ready-made contracts' pages against the devnet, and has the SDK predict each result.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pad, parseEther } from 'viem'
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { describe, expect, test } from 'vitest'
import { foundryBinary } from '../../../script/tools/paths.mjs'
import * as sdk from '../../src/entries/index.js'
import { awkwardToken, DAY, sampleToken, stillDevnet, stranger } from '../support/contracts.js'
import { artifact, contract, contractAt, fullId, wallet } from '../support/devnet.js'
import { blocks } from '../support/docs.js'
import { market } from '../support/market.js'
import { openFeed, ownMirror, uniswap } from '../support/oracles.js'
import { run, scratchFolder } from '../support/processes.js'

const { net, client, wait } = await stillDevnet()
const home = scratchFolder()
const key = generatePrivateKey()
const DEPLOYER = privateKeyToAddress(key)
const environment = {
  PATH: `${join(foundryBinary('forge'), '..')}:${process.env.PATH}`,
  HOME: home,
  FOUNDRY_BROADCAST: join(home, 'broadcast'),
  ETH_PASSWORD: join(home, 'password'),
  RPC_URL: net.rpcUrls.destination,
  SCRIPTS: 'script',
  DEPLOYER,
}
writeFileSync(environment.ETH_PASSWORD, 'secret')
await run(
  foundryBinary('cast'),
  ['wallet', 'import', 'deployer', '--private-key', key, '--unsafe-password', 'secret'],
  {
    env: environment,
  },
)
for (const chain of [client, net.reactive]) await chain.setBalance({ address: DEPLOYER, value: parseEther('10000') })

const shell = (command, variables) =>
  run('bash', ['-uc', blocks('contracts', 'sh')[0] + command], { env: { ...environment, ...variables } })

/** A shell that remembers what the scripts print. `next` runs the following command of the page's example. */
function session(page, given = {}, example = 0) {
  const commands = blocks(page, 'sh')[example].replaceAll('\\\n', '').trim().split('\n')
  const variables = { ALICE: stranger(), ...given }
  async function also(command) {
    const { status, stdout, stderr } = await shell(command, variables)
    expect(status, stdout + stderr).toBe(0)
    return Object.assign(
      variables,
      Object.fromEntries([...stdout.matchAll(/^ {2}(\w+)=(\w+)$/gm)].map((match) => match.slice(1))),
    )
  }
  const next = () => also(commands.shift())
  function last() {
    expect(commands).toHaveLength(1)
    return next()
  }
  return { also, next, last }
}

test('a vesting wallet releases what the SDK says', async () => {
  const { next, last, also } = session('vesting')
  const { WALLET, ALICE } = await next()
  const state = await sdk.readVestingWallet(client, { address: WALLET })
  expect(state).toMatchObject({ duration: 1460n * DAY, cliff: state.time + 365n * DAY, curvature: parseEther('2') })
  const time = await wait(500n * DAY)
  await last()
  expect(await client.getBalance({ address: ALICE })).toBe(sdk.VestingWallet.releasable(state, time))

  const usdt = await awkwardToken(client, 0)
  await usdt.write('setBalance', DEPLOYER, 1000n)
  await also(
    `BENEFICIARY=$ALICE START=${time - 25n} DURATION=100 CURVATURE=-3e18 TOKEN=${usdt.address} FUNDS=1000 send Vesting`,
  )
  await also(`send Vesting --sig 'releaseToken(address,address)' $WALLET ${usdt.address}`)
  // 1000 · (e^(-3/4) - 1) / (e^-3 - 1) = 555.28
  expect(await usdt.read('balanceOf', ALICE)).toBe(555n)
})

test('votes fade as the SDK says', async () => {
  const { next, last, also } = session('votes')
  await next()
  const { VOTES, ALICE } = await last()
  const state = await sdk.readVotes(client, { address: VOTES, holder: ALICE })
  const fade = { duration: 360n * DAY, step: 15n * DAY, curvature: parseEther('2') }
  expect(state).toMatchObject({ fade, votes: parseEther('100') })
  const time = await wait(200n * DAY)
  const votes = contractAt(client, sdk.decayingVotesAbi, VOTES)
  expect(await votes.read('getVotes', ALICE)).toBe(sdk.DecayingVotes.getVotes(state, time))

  const second = await also('TOKEN_NAME=M TOKEN_SYMBOL=M HALF_LIFE=60 send Votes')
  expect((await sdk.readVotes(client, { address: second.VOTES, holder: ALICE })).fade).toEqual({ halfLife: 60n })
})

test('a sale on a mirrored feed charges what the SDK says', async () => {
  const feed = await net.deployFeed({ description: 'ETH / USD', decimals: 8 })
  await feed.publish({ answer: 2000_00000000n })
  const { feedProxy } = await sdk.deployMirror(net, { feed: feed.address })
  const { next, last } = session('sale', { FEED_PROXY: feedProxy })
  const { SALE, ALICE } = await next()
  const state = await sdk.readSale(client, { address: SALE })
  expect(state.pricing).toMatchObject({ priceDecayPercent: parseEther('0.2'), floor: parseEther('10') })
  const time = await wait(1000n)
  await next()
  await last()
  expect(await client.getBalance({ address: ALICE })).toBe(sdk.Sale.quote(state, 3, time))
  expect(await contractAt(client, sdk.vrgdaSaleAbi, SALE).read('balanceOf', DEPLOYER)).toBe(3n)
})

test('a sale in a token like USDT, on each other schedule, charges what the SDK says', async () => {
  const usdt = await awkwardToken(client, 0)
  await usdt.write('setBalance', DEPLOYER, 10n ** 12n)
  const terms = { price: '25', decimals: 6, cheaperBy: '31%', per: '1h', tokens: 50, over: '1d' }
  const { also } = session('sale', { TOKEN_NAME: 'T', TOKEN_SYMBOL: 'T', MAX_SUPPLY: '100', CURRENCY: usdt.address })
  let sale = ''
  for (const more of [
    { schedule: 'sqrt' },
    { schedule: 'logistic', supply: 100 },
    { schedule: 'logistic-to-linear', supply: 100, steady: 1 },
  ]) {
    const { timeUnit, ...pricing } = sdk.planVRGDA({ ...terms, ...more })
    const named = Object.entries({ timeUnit, ...pricing }).map(
      ([name, value]) => `${name.replace(/[A-Z]/g, '_$&').toUpperCase()}=${value}`,
    )
    sale = (await also(`${named.join(' ')} send Sale`)).SALE
    expect(await sdk.readSale(client, { address: sale })).toMatchObject({ pricing, timeUnit })
  }
  const state = await sdk.readSale(client, { address: sale })
  // The second purchase finds an allowance left over.
  for (const _ of [1, 2]) await also(`send Sale --sig 'buy(address,uint256,uint256)' $SALE 1 100e6`)
  expect(await usdt.read('balanceOf', sale)).toBe(sdk.Sale.quote(state, 2, state.time))
})

test('a royalty is what the SDK says', async () => {
  const collection = await sampleToken(client, 0)
  const { next, last } = session('royalty', { COLLECTION: collection.address })
  const { ROYALTY, ALICE } = await next()
  await collection.write('mint', ALICE, 3n)
  await next()
  const state = await sdk.readRoyalty(client, { address: ROYALTY, buyer: ALICE })
  expect(state).toEqual({ receiver: ALICE, feeBps: 750n, maxDiscountBps: 8000n, discountScale: 5n, held: 3n })
  expect(BigInt((await last()).AMOUNT)).toBe(sdk.HolderRoyalty.royaltyFor(state, parseEther('1')))
})

test('a minter refills as the SDK says', async () => {
  const usd = await sampleToken(client, 6)
  const { next, last, also } = session('minting', { USD: usd.address })
  const { MINTER, ALICE } = await next()
  await next()
  await next()
  expect(await usd.read('balanceOf', ALICE)).toBe(5000_000000n)
  const state = await sdk.readMinter(client, { address: MINTER, accounts: [DEPLOYER] })
  const predicted = sdk.RateLimitedMinter.mintableBy(state, DEPLOYER, await wait(77n))
  const mintable = () => contractAt(client, sdk.rateLimitedMinterAbi, MINTER).read('mintableBy', DEPLOYER)
  await last()
  expect(await mintable()).toBe(0n)
  await also(`send Minter --sig 'resume(address)' $MINTER`)
  expect([await mintable(), predicted]).toEqual([77_000000n, 77_000000n])
  await also(`send Minter --sig 'remove(address,address)' $MINTER $DEPLOYER`)
  expect(await mintable()).toBe(0n)
})

test("a bridge's limits refill as the SDK says", async () => {
  const { next, last } = session('minting', {}, 1)
  for (const _ of [1, 2, 3]) await next()
  const { XERC20 } = await last()
  const { minting, burning } = await sdk.readBridgeLimits(client, { address: XERC20, bridge: DEPLOYER })
  const [time, token] = [await wait(1000n), contractAt(client, sdk.xerc20Abi, XERC20)]
  expect(await token.read('totalSupply')).toBe(600_000000n)
  expect(await token.read('mintingCurrentLimitOf', DEPLOYER)).toBe(
    sdk.BucketLib.available(minting.bucket, minting.limit, time),
  )
  expect(await token.read('burningCurrentLimitOf', DEPLOYER)).toBe(
    sdk.BucketLib.available(burning.bucket, burning.limit, time),
  )
})

test('a faucet makes one wait as long as the SDK says', async () => {
  const usd = await sampleToken(client, 6)
  await usd.write('mint', DEPLOYER, 50_000000n)
  const { next, last } = session('faucet', { USD: usd.address })
  await next()
  const { FAUCET, ALICE } = await last()
  expect(await usd.read('balanceOf', ALICE)).toBe(500_000n)
  const state = await sdk.readFaucet(client, { address: FAUCET, to: ALICE })
  const predicted = sdk.Faucet.waitFor(state, await wait(400n))
  expect([await contractAt(client, sdk.faucetAbi, FAUCET).read('waitFor', ALICE), predicted]).toEqual([
    86_000n,
    86_000n,
  ])
})

test('a volatility oracle catches up, and its hook is where the SDK mines it', async () => {
  const proxy = await ownMirror(client)
  const end = await wait(0n)
  await proxy.deliver(fullId(1, 1), 2000n, end - DAY)
  const manager = await uniswap(client, 'PoolManager', DEPLOYER)
  const { next, last, also } = session('volatility', { FEED_PROXY: proxy.address, POOL_MANAGER: manager.address })
  const { ORACLE } = await next()
  await proxy.deliver(fullId(1, 2), 2020n, end)
  await next()
  // ln 1.01 · √365
  expect(await contractAt(client, sdk.volatilityOracleAbi, ORACLE).events('VolatilityUpdated')).toContainEqual({
    roundId: fullId(1, 2),
    volatility: 1901n,
    timestamp: end,
  })
  const { HOOK } = await last()
  const terms = { poolManager: manager.address, oracle: ORACLE }
  expect(await client.getCode({ address: HOOK })).toBeDefined()
  expect(await sdk.deployVolatilityHook(client, { ...terms, thresholds: ['40%', '80%'] })).toBe(HOOK)
  const byDefault = await sdk.deployVolatilityHook(client, terms)
  expect((await also(`send Volatility --sig 'hook(address,address)' $POOL_MANAGER $ORACLE`)).HOOK).toBe(byDefault)
})

test('a spend account lets its agent spend the budget, and no more', async () => {
  const [usd, agent] = [await sampleToken(client, 6), wallet(client, 1)]
  await usd.write('mint', DEPLOYER, 50_000000n)
  const { next, last } = session('accounts', { USD: usd.address, AGENT: agent.account.address }, 1)
  await next()
  await next()
  const { SPEND_ACCOUNT: address, ALICE: to } = await last()
  await sdk.spend(agent, { address, token: usd.address, to, amount: '5' })
  await expect(sdk.spend(agent, { address, token: usd.address, to, amount: 1n })).rejects.toThrow(sdk.RevertError)
  expect(await usd.read('balanceOf', address)).toBe(45_000000n)
})

test('stacked adapters give the cross rate', async () => {
  const [stEth, eth] = [await openFeed(client, 18, parseEther('0.999')), await openFeed(client, 8, 2000_00000000n)]
  const { next, last } = session('adapters', { STETH_ETH: stEth.address, ETH_USD: eth.address })
  await next()
  const { CHECKED_FEED } = await last()
  expect(await contractAt(client, sdk.checkedFeedAbi, CHECKED_FEED).read('latestAnswer')).toBe(1998_00000000n)
})

test("a middleware validates with its source's update", async () => {
  const pyth = await contract(client, artifact('MockPyth.sol', 'MockPyth'), 60n, 7n)
  const FEED_ID = pad('0x504e4155', { dir: 'right' })
  const { next, last } = session('middleware', {
    PYTH: pyth.address,
    FEED_ID,
    ETH_USD: (await ownMirror(client)).address,
  })
  await next()
  const { MIDDLEWARE: address } = await last()
  const getUpdate = (time) => pyth.read('createPriceFeedUpdateData', FEED_ID, 2000n, 20n, 0, 0n, 0n, time, time - 1n)
  const action = { address, action: 'ValidateDeposit', initiatedAt: (await wait(0n)) - 100n, getUpdate }
  expect((await sdk.previewValidation(client, await sdk.prepareValidation(client, action))).price).toBe(
    parseEther('1992'),
  )
})

test('a continuous VRGDA and a pricer charge what the SDK says', async () => {
  const { next, last } = session('auctions')
  await next()
  const { VRGDA, PRICER } = await last()
  const terms = { price: '0.1', cheaperBy: '20%', per: 'day', over: 'day' }
  const purchase = ['2', '30', '1.5'].map((value) => parseEther(value))
  expect(await contractAt(client, sdk.continuousVrgdaAbi, VRGDA).read('xToY', ...purchase)).toBe(
    sdk.continuousVRGDA(sdk.planLinearVRGDA({ ...terms, tokens: 16 })).xToY(...purchase),
  )
  // The 50th token is due after one unit of time.
  const price = contractAt(client, sdk.sqrtPricerAbi, PRICER).reader('getVRGDAPrice')
  expect([await price(parseEther('1'), 49n), await price(parseEther('99'), 0n)]).toEqual([
    parseEther('0.1'),
    parseEther('0.01'),
  ])
})

test('a stop order sells, and gives its funds back, unless the signer cannot pay on Reactive', async () => {
  const { pair, coin, dollar, crash } = await market(net, client, DEPLOYER)
  const given = {
    PAIR: pair.address,
    COIN: coin.address,
    CALLBACK_PROXY: net.callbackProxy,
    REACTIVE_RPC_URL: net.rpcUrls.reactive,
  }
  const nonces = () =>
    Promise.all([client, net.reactive].map((chain) => chain.getTransactionCount({ address: DEPLOYER })))
  const before = await nonces()
  await net.reactive.setBalance({ address: DEPLOYER, value: parseEther('4') })
  expect((await shell(blocks('reactive', 'sh')[0], given)).stderr).toContain('SignerBalanceTooLow(31338')
  expect(await nonces()).toEqual(before)

  await net.reactive.setBalance({ address: DEPLOYER, value: parseEther('6') })
  // Forge remembers what it has read of a block.
  await wait(1n)
  const { last, also } = session('reactive', given)
  const { STOP_ORDER, STOP_WATCHER, ALICE } = await last()
  await net.settle()
  await crash()
  expect(await dollar.read('balanceOf', DEPLOYER)).toBe(17_592_418479n)
  const balances = (...holders) =>
    Promise.all([client, net.reactive].map((chain, i) => chain.getBalance({ address: holders[i] })))
  const left = await balances(STOP_ORDER, STOP_WATCHER)
  expect(left.map((wei) => wei > parseEther('0.04'))).toEqual([true, true])
  await also(`send StopOrder --sig 'withdraw(address,address)' $STOP_ORDER $ALICE`)
  expect(await balances(ALICE, ALICE)).toEqual(left)
})

describe('a script sends nothing, and names the cause, for', () => {
  const SALE = 'TOKEN_NAME=T TOKEN_SYMBOL=T TARGET_PRICE=1 PRICE_DECAY_PERCENT=1 PER_TIME_UNIT=1e18'
  test.each([
    ['a missing variable', 'BENEFICIARY=$DEPLOYER send Vesting', 'MissingVariable("DURATION")'],
    ['milliseconds', 'BENEFICIARY=$DEPLOYER DURATION=1 START=1800000000000 send Vesting', 'VariableTooLarge("START"'],
    ['two kinds of fade', 'HALF_LIFE=1 DURATION=1 send Votes', 'SetHalfLifeOrDuration'],
    ['an unknown schedule', `${SALE} MAX_SUPPLY=1 SCHEDULE=cubic send Sale`, 'UnknownSchedule("cubic")'],
    ['a bad term, found after the pricer', `${SALE} MAX_SUPPLY=0 send Sale`, 'SaleInvalidTerm("maxSupply")'],
    [
      'an address without code',
      `send Faucet --sig 'drip(address,address)' $DEPLOYER $DEPLOYER`,
      'NoContractAt("faucet"',
    ],
  ])('%s', async (_, command, cause) => {
    const before = await client.getTransactionCount({ address: DEPLOYER })
    const { status, stderr } = await shell(command)
    expect(stderr).toContain(cause)
    expect(status).not.toBe(0)
    expect(await client.getTransactionCount({ address: DEPLOYER })).toBe(before)
  })
})
