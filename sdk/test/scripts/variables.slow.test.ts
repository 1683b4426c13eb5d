// The scripts' variables, against the SDK's options. All of a test's scripts run in one forge process.
import { pad, parseEther, toHex, zeroAddress } from 'viem'
import { expect, test } from 'vitest'
import * as sdk from '../../src/entries/index.js'
import { expectRefused, sampleToken, stranger } from '../support/contracts.js'
import { artifact, contract, contractAt, fileDevnet, intercepted, wallet } from '../support/devnet.js'
import { losing, market } from '../support/market.js'
import { openFeed, ownMirror } from '../support/oracles.js'
import { scratchFolder } from '../support/processes.js'
import { rpcProxy } from '../support/rpcProxy.js'
import { runScripts } from '../support/scripts.js'

const net = await fileDevnet({ blockTime: 0 })
const { origin: client, reactive } = net
const me = client.account.address
const home = scratchFolder()
const compiled = async (file, name, ...args) => (await contract(client, artifact(file, name), ...args)).address

const [alice, bob] = [stranger(), stranger()]
const feed = (await ownMirror(client)).address
const other = (await openFeed(client, 18, 1n)).address
const uptimeFeed = (await openFeed(client, 0, 0n)).address
const flags = await compiled('Oracles.sol', 'Flags')
const wrapper = await compiled('Oracles.sol', 'Wrapper', parseEther('1.2'))
const usd = await sampleToken(client, 6)
const token = usd.address
await usd.write('mint', me, 100_000000n)
const vault = await compiled('Oracles.sol', 'Vault', token)
const pyth = await compiled('MockPyth.sol', 'MockPyth', 60n, 1n)
const verifier = await compiled('Oracles.sol', 'Verifier')
const id = pad('0x0003', { dir: 'right' })
const source = await sdk.deployPythSource(client, { pyth, feedId: id })
const backup = await sdk.deployStreamsSource(client, { verifier, streamId: id, decimals: 8 })
const middleware = await sdk.deployMiddleware(client, { feed, maxAge: 60, source })

const account = await sdk.deploySpendAccount(client)
const agent = wallet(client, 1)
await sdk.setSpendPolicy(client, { address: account, agent: agent.account.address, budget: 0n, per: 1, payees: [] })
await contractAt(agent, sdk.spendAccountAbi, account).write('request', zeroAddress, alice, 1n, '')

const FEED = { PRICE_FEED: feed, MAX_AGE: 3600 }
const DERIVED = { ...FEED, DESCRIPTION: 'A / B' }
const MIDDLEWARE = { ...FEED, PRICE_SOURCE: source }
const RATE = { RATE_SOURCE: wrapper, RATE_SIGNATURE: 'stEthPerToken()' }
const PRICE = { TARGET_PRICE: '0.1e18', PRICE_DECAY_PERCENT: '0.2e18', PER_TIME_UNIT: '16e18' }
const POLICY = { BUDGET: '5e6', PERIOD: 86_400, PAYEES: 'any' }
const REGISTRY = { ASSETS: `${token},${vault}`, PRICE_FEEDS: `${feed},${other}`, MAX_AGES: '60,any' }

/** The transactions that `work` sends. They are then undone, so that the next work deploys at the same addresses. */
async function sentBy(work) {
  const [snapshot, before] = [await client.snapshot(), await client.getBlockNumber()]
  await work()
  const sent = []
  for (let blockNumber = await client.getBlockNumber(); blockNumber > before; blockNumber--) {
    const { transactions } = await client.getBlock({ blockNumber, includeTransactions: true })
    sent.unshift(...transactions.map(({ to, value, input }) => ({ to, value, input })))
  }
  await client.revert({ id: snapshot })
  return sent
}

test('each script sends the very transaction that its action does, with defaults and without', async () => {
  const read = { feed, maxAge: '1h' }
  const [derived, terms] = [
    { ...read, description: 'A / B' },
    { ...read, source },
  ]
  const second = { feed: other, maxAge: 60 }
  const rate = { address: wrapper, signature: 'stEthPerToken()' }
  const price = { price: '0.1', tokens: 16, over: 'day', cheaperBy: '20%', per: 'day' }
  const at = { address: account }
  const policy = { ...at, agent: alice, budget: 5_000000n, per: 'day', payees: 'any' }
  const assets = [
    { asset: token, feed, maxAge: 60 },
    { asset: vault, feed: other, maxAge: 'any' },
  ]
  const setting = (functionName, value) => [
    [`Middleware.${functionName}`, {}, middleware, value],
    [sdk.write, { address: middleware, abi: sdk.oracleMiddlewareAbi, functionName, args: [value] }],
  ]
  const pairs = [
    [
      ['Adapter.checkedFeed', DERIVED],
      [sdk.deployCheckedFeed, derived],
    ],
    [
      [
        'Adapter.checkedFeed',
        { ...DERIVED, DECIMALS: 8, MIN_PRICE: '1e18', MAX_PRICE: '9e18', UPTIME_FEED: uptimeFeed },
      ],
      [sdk.deployCheckedFeed, { ...derived, decimals: 8, min: '1', max: '9', sequencer: { uptimeFeed } }],
    ],
    [
      ['Adapter.crossFeed', { ...DERIVED, OVER_FEED: other, OVER_MAX_AGE: 60 }],
      [sdk.deployCrossFeed, { ...derived, over: second }],
    ],
    [
      ['Adapter.inverseFeed', { ...DERIVED, MAX_AGE: 'any' }],
      [sdk.deployInverseFeed, { ...derived, maxAge: 'any' }],
    ],
    [
      ['Adapter.exchangeRateFeed', { ...DERIVED, RATE_VAULT: vault }],
      [sdk.deployExchangeRateFeed, { ...derived, rate: { vault } }],
    ],
    [
      [
        'Adapter.exchangeRateFeed',
        {
          DESCRIPTION: 'W',
          ...RATE,
          RATE_SIGNATURE: 'convertToAssets(uint256)',
          RATE_ARGUMENT: '1e9',
          RATE_DECIMALS: 9,
        },
      ],
      [
        sdk.deployExchangeRateFeed,
        { description: 'W', rate: { ...rate, signature: 'convertToAssets(uint256)', argument: 1e9, decimals: 9 } },
      ],
    ],
    [
      ['Adapter.fallbackFeed', { ...DERIVED, BACKUP_FEED: other, BACKUP_MAX_AGE: 60, MAX_DEVIATION_BPS: 250 }],
      [sdk.deployFallbackFeed, { ...derived, backup: second, maxDeviation: '2.5%' }],
    ],
    [
      ['Adapter.pairOracle', { ...FEED, BASE: vault, QUOTE: token }],
      [sdk.deployPairOracle, { ...read, base: vault, quote: token }],
    ],
    [
      ['Adapter.pairOracle', { ...FEED, BASE: token, QUOTE: vault, INVERTED: true }],
      [sdk.deployPairOracle, { ...read, base: token, quote: vault, inverted: true }],
    ],
    [
      ['Adapter.assetRegistry', REGISTRY],
      [sdk.deployAssetRegistry, { assets }],
    ],
    [
      ['Adapter.assetRegistry', { ...REGISTRY, BASE_CURRENCY: bob, DECIMALS: 18 }],
      [sdk.deployAssetRegistry, { assets, baseCurrency: bob, decimals: 18 }],
    ],
    [
      ['Adapter.sequencerSentinel', { SEQUENCER_FLAGS: flags }],
      [sdk.deploySequencerSentinel, { flags }],
    ],
    [
      ['Adapter.sequencerSentinel', { UPTIME_FEED: uptimeFeed, GRACE_PERIOD: 0 }],
      [sdk.deploySequencerSentinel, { uptimeFeed, gracePeriod: 0 }],
    ],

    [
      ['Middleware.pythSource', { PYTH: pyth, FEED_ID: id }],
      [sdk.deployPythSource, { pyth, feedId: id }],
    ],
    [
      ['Middleware.streamsSource', { VERIFIER: verifier, STREAM_ID: id, STREAM_DECIMALS: 18, MAX_FEE: 7 }],
      [sdk.deployStreamsSource, { verifier, streamId: id, decimals: 18, maxFee: 7n }],
    ],
    [
      [
        'Middleware',
        { ...MIDDLEWARE, BACKUP_SOURCE: backup, OWNER: bob, MIN_PRICE: 1, MAX_PRICE: 9, SEQUENCER_FLAGS: flags },
      ],
      [sdk.deployMiddleware, { ...terms, backup, owner: bob, min: 1n, max: 9n, sequencer: { flags } }],
    ],
    [
      ['Middleware.wrapped', { ...MIDDLEWARE, ...RATE, SOURCE_IS_WRAPPED: true }],
      [sdk.deployMiddleware, { ...terms, wrapped: { rate, sourceIsWrapped: true } }],
    ],
    [
      ['Middleware.inverse', MIDDLEWARE],
      [sdk.deployMiddleware, { ...terms, inverse: true }],
    ],
    [
      ['Middleware.inverse', { ...MIDDLEWARE, ...RATE }],
      [sdk.deployMiddleware, { ...terms, inverse: { rate } }],
    ],
    setting('setValidationDelay', 30n),
    setting('setLowLatencyDelay', 1000),
    setting('setRecentPriceDelay', 50n),
    setting('setChainlinkTimeElapsedLimit', 90n),
    setting('setConfRatio', 10),

    [
      ['ContinuousVRGDA', PRICE],
      [sdk.deployContinuousVRGDA, price],
    ],
    [
      ['Sale.pricer', { ...PRICE, FLOOR: 1, CAP: '1e18' }],
      [sdk.deployPricer, { ...price, floor: 1n, cap: '1' }],
    ],

    [
      ['SpendAccount', { OWNER: bob }],
      [sdk.deploySpendAccount, { owner: bob }],
    ],
    [
      ['SpendAccount.fund', {}, account, 9n],
      [sdk.fund, { ...at, amount: 9n }],
    ],
    [
      ['SpendAccount.fund', { TOKEN: token }, account, 9n],
      [sdk.fund, { ...at, token, amount: 9n }],
    ],
    [
      ['SpendAccount.setPolicy', { ...POLICY, PAYEES: 'none' }, account, alice],
      [sdk.setSpendPolicy, { ...policy, payees: [] }],
    ],
    [
      ['SpendAccount.setPolicy', { ...POLICY, TOKEN: token, MAX_PAYMENT: 3, PAYEES: `${bob},${me}` }, account, alice],
      [sdk.setSpendPolicy, { ...policy, token, maxPayment: 3n, payees: [bob, me] }],
    ],
    [
      ['SpendAccount.removePolicy', { TOKEN: token }, account, alice],
      [sdk.removeSpendPolicy, { ...at, token, agent: alice }],
    ],
    [
      ['SpendAccount.approve', {}, account, 1n],
      [sdk.approveSpend, { ...at, requestId: 1 }],
    ],
    [
      ['SpendAccount.cancel', {}, account, 1n],
      [sdk.cancelSpend, { ...at, requestId: 1 }],
    ],
    [
      ['SpendAccount.pause', {}, account],
      [sdk.pauseSpendAccount, at],
    ],
    [
      ['SpendAccount.resume', {}, account],
      [sdk.resumeSpendAccount, at],
    ],
    [
      ['SpendAccount.withdraw', {}, account, bob, 4n],
      [sdk.withdraw, { ...at, to: bob, amount: 4n }],
    ],
    [
      ['SpendAccount.withdraw', { TOKEN: token }, account, bob],
      [sdk.withdraw, { ...at, token, to: bob }],
    ],
  ]

  const jobs = pairs.map(([job]) => job)
  const scripted = await sentBy(async () =>
    expect(await runScripts(client, home, jobs, '--broadcast', '--slow')).toEqual(jobs.map(() => 'ok')),
  )
  const acted = await sentBy(async () => {
    for (const [, [action, options]] of pairs) await action(client, options)
  })
  expect([scripted.length, acted.length]).toEqual([jobs.length, jobs.length])
  for (const [i, [name]] of jobs.entries()) expect(scripted[i], name).toEqual(acted[i])
})

const { pair, coin, crash } = await market(net)
const CHAINS = { REACTIVE_RPC_URL: net.rpcUrls.reactive, REACTIVE_FUNDS: '2ether' }
const STOP = {
  ...CHAINS,
  CALLBACK_PROXY: net.callbackProxy,
  ORIGIN_FUNDS: '1ether',
  PAIR: pair.address,
  TOKEN: coin.address,
  AMOUNT_IN: '10e18',
  STOP_VALUE: '18000e6',
  MIN_OUT: '17000e6',
}
const stop = { pair: pair.address, token: coin.address, amountIn: '10', stopValue: '18000', minOut: '17000' }
const funding = { origin: '1', reactive: '2' }
/** An order that is deployed, and neither approved nor connected. */
const halfPlaced = () =>
  sdk
    .deployStopOrder({ origin: intercepted(client, losing(2)), reactive }, { ...stop, funding })
    .catch((error) => error)

test('a script names the cause of each refusal', async () => {
  const { order } = await halfPlaced()
  const cases = [
    ['MissingVariable DESCRIPTION', 'Adapter.inverseFeed', FEED],
    ['NoContractAt PRICE_FEED', 'Adapter.inverseFeed', { ...DERIVED, PRICE_FEED: alice }],
    ['FeedUnavailable', 'Adapter.inverseFeed', { ...DERIVED, PRICE_FEED: token }],
    ['InvalidVariable MAX_AGE', 'Adapter.inverseFeed', { ...DERIVED, MAX_AGE: '1h' }],
    ['InvalidVariable MAX_AGE', 'Adapter.inverseFeed', { ...DERIVED, MAX_AGE: 0 }],
    ['VariableTooLarge DECIMALS', 'Adapter.inverseFeed', { ...DERIVED, DECIMALS: 264 }],
    ['InvalidVariable GRACE_PERIOD', 'Adapter.checkedFeed', { ...DERIVED, GRACE_PERIOD: 60 }],
    [
      'InvalidVariable SEQUENCER_FLAGS',
      'Adapter.checkedFeed',
      { ...DERIVED, UPTIME_FEED: uptimeFeed, SEQUENCER_FLAGS: flags },
    ],
    ['NoContractAt UPTIME_FEED', 'Adapter.checkedFeed', { ...DERIVED, UPTIME_FEED: zeroAddress }],
    ['MissingVariable UPTIME_FEED', 'Adapter.sequencerSentinel', {}],
    ['SetTimesOrOver', 'Adapter.crossFeed', { ...DERIVED, TIMES_FEED: other, OVER_FEED: other }],
    ['InvalidVariable MAX_DEVIATION_BPS', 'Adapter.fallbackFeed', { ...DERIVED, MAX_DEVIATION_BPS: 0 }],
    ['MissingVariable PRICE_FEED', 'Adapter.exchangeRateFeed', { ...DERIVED, ...RATE, PRICE_FEED: undefined }],
    ['InvalidVariable RATE_VAULT', 'Adapter.exchangeRateFeed', { ...DERIVED, RATE_VAULT: token }],
    ['InvalidVariable RATE_SOURCE', 'Adapter.exchangeRateFeed', { ...DERIVED, ...RATE, RATE_VAULT: vault }],
    ['InvalidVariable RATE_SIGNATURE', 'Adapter.exchangeRateFeed', { ...DERIVED, ...RATE, RATE_SIGNATURE: 'divisor' }],
    ['InvalidVariable RATE_ARGUMENT', 'Adapter.exchangeRateFeed', { ...DERIVED, ...RATE, RATE_ARGUMENT: 1 }],
    ['InvalidVariable PRICE_FEEDS', 'Adapter.assetRegistry', { ...REGISTRY, PRICE_FEEDS: feed }],
    ['InvalidVariable MAX_AGES', 'Adapter.assetRegistry', { ...REGISTRY, MAX_AGES: '1,2,3' }],
    ['InvalidVariable FEED_ID', 'Middleware.pythSource', { PYTH: pyth, FEED_ID: id.slice(0, -2) }],
    ['MissingVariable STREAM_DECIMALS', 'Middleware.streamsSource', { VERIFIER: verifier, STREAM_ID: id }],
    ['RateNeedsWrappedOrInverse', 'Middleware', { ...MIDDLEWARE, ...RATE }],
    ['InvalidVariable SOURCE_IS_WRAPPED', 'Middleware.inverse', { ...MIDDLEWARE, SOURCE_IS_WRAPPED: true }],
    ['MissingVariable RATE_SOURCE', 'Middleware.inverse', { ...MIDDLEWARE, RATE_SIGNATURE: 'divisor()' }],
    ['InvalidVariable middleware', 'Middleware.setConfRatio', {}, account, 1],
    ['InvalidVariable FLOOR', 'ContinuousVRGDA', { ...PRICE, FLOOR: 1 }],
    ['InvalidVariable CAP', 'ContinuousVRGDA', { ...PRICE, CAP: 1 }],
    ['NoContractAt account', 'SpendAccount.fund', {}, alice, 1n],
    ['InvalidVariable account', 'SpendAccount.fund', {}, order, 1n],
    ['NoContractAt TOKEN', 'SpendAccount.fund', { TOKEN: alice }, account, 1n],
    ['MissingVariable PAYEES', 'SpendAccount.setPolicy', { ...POLICY, PAYEES: undefined }, account, alice],
    ['MissingVariable PERIOD', 'SpendAccount.setPolicy', { ...POLICY, PERIOD: undefined }, account, alice],
    ['InvalidVariable PAIR', 'StopOrder', { ...STOP, PAIR: token }],
    ['InvalidVariable TOKEN', 'StopOrder', { ...STOP, TOKEN: token }],
    ['InvalidVariable STOP_VALUE', 'StopOrder', { ...STOP, STOP_VALUE: '20000e6' }],
    ['InvalidVariable MIN_OUT', 'StopOrder', { ...STOP, MIN_OUT: '17946e6' }],
    ['InvalidVariable AMOUNT_IN', 'StopOrder', { ...STOP, AMOUNT_IN: '101e18' }],
    ['InvalidVariable REACTIVE_FUNDS', 'StopOrder', { ...STOP, REACTIVE_FUNDS: 0 }],
    ['SignerBalanceTooLow', 'StopOrder', { ...STOP, ORIGIN_FUNDS: '1e30' }],
    ['CallbackGasLimitTooLow', 'StopOrder', { ...STOP, CALLBACK_GAS_LIMIT: 549_999 }],
    ['ReactiveWrongChain', 'StopOrder', { ...STOP, REACTIVE_RPC_URL: net.rpcUrls.destination }],
    ['InvalidVariable order', 'StopOrder.cancel', {}, account],
    ['StopOrderStillOpen', 'StopOrder.withdraw', CHAINS, order, me],
  ]
  const outcomes = await runScripts(
    client,
    home,
    cases.map(([, ...job]) => job),
    '--skip-simulation',
  )
  expect(outcomes).toEqual(cases.map(([cause]) => cause))
})

test("a stop order on a testnet is not watched from Reactive's mainnet", async () => {
  const posing = (url, chainId) =>
    rpcProxy(url, ({ method }, next) => (method === 'eth_chainId' ? { result: toHex(chainId) } : next()))
  const sepolia = wallet({ transport: { url: await posing(net.rpcUrls.origin, 11_155_111) } }, 0)
  const job = ['StopOrder', { ...STOP, REACTIVE_RPC_URL: await posing(net.rpcUrls.reactive, 1597) }]
  expect(await runScripts(sepolia, home, [job], '--skip-simulation')).toEqual(['NetworksMixed'])
})

test('the action for a continuous VRGDA refuses what that contract lacks, as the script does', async () => {
  const price = { price: '0.1', tokens: 16, over: 'day', cheaperBy: '20%', per: 'day' }
  for (const [field, value] of Object.entries({ floor: '0.01', cap: '1', schedule: 'sqrt' })) {
    await expectRefused(client, () => sdk.deployContinuousVRGDA(client, { ...price, [field]: value }), field)
  }
})

test('the script finishes one order that failed half way, and takes back the funds of another', async () => {
  const [kept, dropped] = [await halfPlaced(), await halfPlaced()]
  const jobs = [
    ['StopOrder.finish', CHAINS, kept.order],
    ['StopOrder.cancel', {}, dropped.order],
    ['StopOrder.withdraw', CHAINS, dropped.order, alice],
  ]
  expect(await runScripts(client, home, jobs, '--broadcast', '--slow')).toEqual(['ok', 'ok', 'ok'])
  expect(await client.getBalance({ address: alice })).toBe(parseEther('1'))
  expect(await reactive.getBalance({ address: kept.watcher })).toBe(parseEther('2'))
  await net.settle()
  await crash()
  expect(await coin.read('balanceOf', me)).toBe(parseEther('90'))
})
