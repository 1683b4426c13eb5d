// Valid constructor arguments for every contract that the SDK deploys.
import { pad, zeroAddress } from 'viem'
import * as sdk from '../../src/entries/index.js'
import { sampleToken } from './contracts.js'
import { artifact, contract } from './devnet.js'
import { openFeed, uniswap } from './oracles.js'

/** Deploys the feeds and tokens that the arguments name. `client` is on the devnet's Reactive chain. */
export async function deployable(client) {
  const me = client.account.address
  const compiled = async (file, name, ...args) => (await contract(client, artifact(file, name), ...args)).address
  const id = pad('0x0003', { dir: 'right' })
  const WAD = 10n ** 18n

  const [token, otherToken] = [await sampleToken(client, 6), await sampleToken(client, 18)]
  const proxy = await contract(client, artifact('LocalFeed.sol', 'LocalFeed'), 8, 'ETH / USD')
  const aggregator = { address: await proxy.read('aggregator'), ...artifact('LocalAggregator.sol', 'LocalAggregator') }
  await sdk.write(client, {
    ...aggregator,
    functionName: 'publish',
    args: [[{ id: 0, answer: 2000n, startedAt: 0, updatedAt: 0 }]],
  })
  const feed = { feed: (await openFeed(client, 8, 1n)).address, maxAge: 3600n }
  const label = { decimals: 8, description: '' }
  const sequencer = { source: zeroAddress, gracePeriod: 0, isFlags: false }
  const rate = {
    source: await compiled('Oracles.sol', 'Wrapper', WAD),
    selector: '0x1f2dc5ef',
    argument: 0n,
    decimals: 18,
  }
  const pyth = await compiled('MockPyth.sol', 'MockPyth', 60n, 1n)
  const source = await sdk.deployPythSource(client, { pyth, feedId: id })
  const middleware = { ...feed, min: 0n, max: 0n, source, backup: zeroAddress, sequencer }
  const price = { targetPrice: WAD, priceDecayPercent: WAD / 2n, floor: 0n, cap: 0n }
  const pricer = await compiled('Pricers.sol', 'LinearPricer', price, WAD)
  const sale = { pricer, start: 0, timeUnit: 1, maxSupply: 1n, currency: zeroAddress, feed: zeroAddress, maxAge: 0 }
  const royalty = { receiver: me, feeBps: 0, maxDiscountBps: 0, scale: 0n }
  const reporter = await compiled('FeedReporter.sol', 'FeedReporter')
  const route = { chainId: 1n, gasReserve: 200_000, gasLimit: 0n }
  const origin = { route, feed: me, aggregator: me, phaseId: 1, decimals: 8, reporter }
  const { default: pairBuild } = await import('@uniswap/v2-core/build/UniswapV2Pair.json')
  const pair = await contract(client, { abi: pairBuild.abi, bytecode: `0x${pairBuild.bytecode}` })
  const stop = { pair: pair.address, sellsToken0: true, amountIn: 1n, stopValue: 1n }
  const limit = sdk.toLimit(1, 1, 1)
  const hook = {
    poolManager: (await uniswap(client, 'PoolManager', me)).address,
    oracle: await compiled('Oracles.sol', 'FixedVolatility'),
  }
  const mailbox = await compiled('Mailboxes.sol', 'KeepingMailbox', 2)
  const hub = await sdk.deploy(client, { abi: sdk.feedHubAbi, bytecode: sdk.feedHubBytecode, args: [1n, 3600n, me] })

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
    feedHub: [1n, 3600n, me],
    feedMirror: [origin, route, { deviationBps: 0, heartbeat: 0 }, { tick: 0, maxSilence: 0, interval: 0 }, me],
    feedProxy: [me, me, me, 8, '', 1n],
    feedReporter: [],
    halfLifeVotes: ['', '', me, me, 1n],
    hubMirror: [route, reporter, route, 1, 1, me],
    hubTrigger: [me, me, me, reporter],
    hyperlaneReceiver: [mailbox, 1, me, hub, zeroAddress],
    hyperlaneSender: [mailbox],
    inverseFeed: [label, feed],
    inverseMiddleware: [middleware, me, rate],
    linearPricer: [price, WAD],
    logisticPricer: [price, 9n * WAD, WAD],
    logisticToLinearPricer: [price, 9n * WAD, WAD, WAD, WAD / 5n, WAD],
    oracleMiddleware: [middleware, me],
    pairOracle: [feed, token.address, otherToken.address, false],
    pythSource: [pyth, id, 1n],
    rateLimitedMinter: [token.address, me, me, 1n, 1n, 1n],
    reactiveReceiver: [me, me, me, hub],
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
  const deploy = (to, name) =>
    name === 'volatilityFeeHook'
      ? sdk.deployVolatilityHook(to, hook)
      : sdk.deploy(to, { abi: exported[`${name}Abi`], bytecode: exported[`${name}Bytecode`], args: ARGUMENTS[name] })

  return { ARGUMENTS, deploy, hook, pricer, token }
}
