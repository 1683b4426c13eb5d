import { parseEther } from 'viem'
import { expect, test } from 'vitest'
import * as sdk from '../../src/entries/index.js'
import { expectRefused, sampleToken, stillChain, stranger } from '../support/contracts.js'
import { artifact, contract, contractAt } from '../support/devnet.js'
import { openFeed } from '../support/oracles.js'

const { client, wait } = await stillChain()
const actions = { ...sdk }
const hourly = async (decimals, answer) => ({ feed: (await openFeed(client, decimals, answer)).address, maxAge: '1h' })
const [eth, btc] = [await hourly(8, 2000_00000000n), await hourly(6, 50_000_000000n)]
const [weth, usdc] = [(await sampleToken(client, 18)).address, (await sampleToken(client, 6)).address]
const wrapper = await contract(client, artifact('Oracles.sol', 'Wrapper'), parseEther('1.2'))
const rate = { address: wrapper.address, signature: 'stEthPerToken()' }
const description = 'A / B'
const price = (address) => sdk.readPrice(client, { address, maxAge: '1h' })

test.each([
  ['deployCheckedFeed', { ...eth, min: '100', decimals: 8 }, '2000'],
  ['deployCrossFeed', { ...btc, over: eth }, '25'],
  ['deployCrossFeed', { ...btc, times: eth }, '100000000'],
  ['deployInverseFeed', eth, '0.0005'],
  ['deployExchangeRateFeed', { ...eth, rate }, '2400'],
  [
    'deployExchangeRateFeed',
    { rate: { ...rate, signature: 'convertToAssets(uint256)', argument: 10n ** 6n, decimals: 6 } },
    '1.2',
  ],
  ['deployFallbackFeed', { ...eth, backup: btc }, '2000'],
])('%s makes a feed (%#)', async (action, options, expected) => {
  const address = await actions[action](client, { description, ...options })
  expect(await price(address)).toBe(parseEther(expected))
  const feed = contractAt(client, sdk.checkedFeedAbi, address)
  expect([await feed.read('description'), await feed.read('decimals')]).toEqual([description, options.decimals ?? 18])
})

test("the rate of OpenZeppelin's ERC-4626 vault is found from its address", async () => {
  const asset = await sampleToken(client, 6)
  const vault = await contract(client, artifact('Oracles.sol', 'Vault'), asset.address)
  await asset.write('mint', client.account.address, 10n ** 12n)
  await asset.write('approve', vault.address, 10n ** 12n)
  await vault.write('deposit', 10n ** 12n, client.account.address)
  await asset.write('mint', vault.address, 10n ** 11n + 1n)
  const address = await sdk.deployExchangeRateFeed(client, { description, rate: { vault: vault.address } })
  // With its one virtual asset and share: (1.1e12 + 2) / (1e12 + 1).
  expect(await price(address)).toBe(parseEther('1.100000000000899999'))
})

test("a rate feed without a time is refused, unless its maximum age is 'any'", async () => {
  const feed = await openFeed(client, 18, 0n)
  await feed.write('set', 18, { id: 0n, answer: parseEther('1.15'), startedAt: 0n, updatedAt: 0n, answeredInRound: 0n })
  const times = (maxAge) => sdk.deployCrossFeed(client, { description, ...eth, times: { feed: feed.address, maxAge } })
  await expect(times('1y')).rejects.toThrow(/FeedIncomplete.*maxAge of 'any'/)
  expect(await price(await times('any'))).toBe(parseEther('2300'))
})

test("a sale takes a feed like Chronicle's, and pays for no pricer with one that can never answer", async () => {
  const terms = {
    name: 'A',
    symbol: 'A',
    maxSupply: 1,
    price: '50',
    tokens: 1,
    over: '1d',
    cheaperBy: '1%',
    per: 'day',
  }
  const saleOn = async (name) => {
    const dollars = { feed: (await contract(client, artifact('OddFeeds.sol', name))).address, maxAge: '1h' }
    return () => sdk.deploySale(client, { ...terms, floor: '50', cap: '50', dollars })
  }
  await expectRefused(client, await saleOn('Facade'), 'dollars.feed')
  const address = await (await saleOn('TolledFeed'))()
  expect(await contractAt(client, sdk.vrgdaSaleAbi, address).read('quote', 1n)).toBe(parseEther('0.025'))
})

test("a source's fault arrives through the adapters as its own error", async () => {
  const disputed = await sdk.deployFallbackFeed(client, { description, ...eth, backup: btc, maxDeviation: '1%' })
  const inverse = await sdk.deployInverseFeed(client, { description, feed: disputed, maxAge: '1h' })
  await expect(price(inverse)).rejects.toMatchObject({
    errorName: 'FeedsDisagree',
    args: [parseEther('2000'), parseEther('50000'), 100n],
  })
})

test("a pair oracle, a registry and a sentinel answer in their protocols' terms", async () => {
  const reverse = await sdk.deployPairOracle(client, { ...eth, base: usdc, quote: weth, inverted: true })
  const pair = contractAt(client, sdk.pairOracleAbi, reverse)
  expect(await pair.read('price')).toBe(5n * 10n ** 44n)
  expect(await pair.read('getQuote', parseEther('1'), weth, usdc)).toBe(2000_000000n)

  const listed = await sdk.deployAssetRegistry(client, { assets: [{ asset: weth, ...btc }] })
  expect(await contractAt(client, sdk.assetRegistryAbi, listed).read('getAssetPrice', weth)).toBe(50_000_00000000n)

  const uptimeFeed = (await openFeed(client, 0, 0n)).address
  const guard = await sdk.deploySequencerSentinel(client, { uptimeFeed, gracePeriod: '1m' })
  const sentinel = contractAt(client, sdk.sequencerSentinelAbi, guard)
  await wait(60n)
  expect(await sentinel.read('isBorrowAllowed')).toBe(false)
  await wait(1n)
  expect(await sentinel.read('isBorrowAllowed')).toBe(true)
})

test.each([
  ['deployCheckedFeed', 'description', { ...eth, description: undefined }],
  ['deployCheckedFeed', 'AdapterDecimalsTooMany', { ...eth, decimals: 19 }],
  ['deployCheckedFeed', 'FeedUnavailable', { ...eth, feed: usdc }],
  ['deployCheckedFeed', 'FeedBoundsEmpty', { ...eth, min: '5', max: '5' }],
  ['deployCheckedFeed', 'SequencerInvalidTerms', { ...eth, sequencer: { uptimeFeed: stranger() } }],
  ['deployCrossFeed', 'times', eth],
  ['deployCrossFeed', 'times', { ...eth, times: btc, over: btc }],
  ['deployCrossFeed', 'over.maxAge', { ...eth, over: { feed: btc.feed } }],
  ['deployInverseFeed', 'maxAge', { ...eth, maxAge: 0 }],
  ['deployExchangeRateFeed', 'rate', eth],
  ['deployExchangeRateFeed', 'feed', { rate, maxAge: '1h' }],
  ['deployExchangeRateFeed', 'rate.signature', { rate: { ...rate, signature: 'stEthPerToken' } }],
  ['deployExchangeRateFeed', 'rate.argument', { rate: { ...rate, signature: 'convertToAssets(uint256)' } }],
  ['deployExchangeRateFeed', 'rate.vault', { rate: { vault: usdc } }],
  ['deployExchangeRateFeed', 'RateUnusable', { rate: { ...rate, signature: 'getRate()' } }],
  ['deployFallbackFeed', 'backup.feed', eth],
  ['deployFallbackFeed', 'maxDeviation', { ...eth, backup: btc, maxDeviation: '0%' }],
  ['deployPairOracle', 'inverted', { ...eth, base: weth, quote: usdc, inverted: 'false' }],
  ['deployPairOracle', 'AssetNotAToken', { ...eth, base: btc.feed, quote: usdc }],
  ['deployAssetRegistry', 'assets', { assets: [] }],
  ['deployAssetRegistry', 'assets[0].asset', { assets: [eth] }],
  ['deployAssetRegistry', 'RegistryUnitOutOfRange', { assets: [{ asset: weth, ...eth }], decimals: 19 }],
  ['deploySequencerSentinel', 'sequencer.uptimeFeed', {}],
])('%s refuses a bad %s', (action, name, options) =>
  expectRefused(client, () => actions[action](client, { description, ...options }), name),
)
