// The VRGDA sale, deployed and used through the SDK.
import { parseEther, zeroAddress } from 'viem'
import { expect, test } from 'vitest'
import * as sdk from '../../src/entries/index.js'
import { awkwardToken, DAY, expectRefused, sampleToken, stillDevnet, stranger } from '../support/contracts.js'
import { artifact, contract, contractAt, wallet } from '../support/devnet.js'
import { Judge } from '../support/property.js'

const { net, client, me, wait } = await stillDevnet()
const NAMED = { name: 'Tides ✓', symbol: 'TIDE', maxSupply: 30 }
const TERMS = { ...NAMED, price: '0.5', tokens: 20, over: '10d', cheaperBy: '31%', per: 'day' }

/** Reads the sale, lets time pass, and has the twin predict the purchase. */
async function purchase(judge, address, count, pause, pricer) {
  const state = await sdk.readSale(client, { address })
  const time = await wait(pause)
  return judge.agree(
    () => sdk.Sale.quote(state, count, time, pricer),
    async () => (await sdk.buy(client, { address, count })).cost,
  )
}

test.each([
  { schedule: 'linear' },
  { schedule: 'sqrt' },
  { schedule: 'logistic', supply: 30 },
  { schedule: 'logistic-to-linear', supply: 25, steady: 1 },
])('a $schedule sale is predicted from before its start until it sells out', async (schedule) => {
  const start = (await wait(0n)) + DAY
  const address = await sdk.deploySale(client, { ...TERMS, ...schedule, start, floor: '0.1', cap: '2' })
  const judge = new Judge()
  let paid = 0n
  const costs = []
  for (const [count, pause] of [
    [1, DAY - 1n],
    [1, 1n],
    [0, 0n],
    [251, 0n],
    [20, 12_345n],
    [3, 9n * DAY],
    [7, 0n],
    [6, 900n * DAY],
    [1, 0n],
  ]) {
    const { value = 0n } = await purchase(judge, address, count, pause)
    costs.push(value)
    paid += value
  }
  judge.expectSeen('value', 'SaleNotStarted', 'SaleCountOutOfRange', 'SaleSoldOut')
  expect(costs[7]).toBe(parseEther('0.6'))
  const to = stranger()
  expect((await sdk.withdraw(client, { address, to, amount: '0.25' })).amount).toBe(parseEther('0.25'))
  await sdk.withdraw(client, { address, to })
  expect(await client.getBalance({ address: to })).toBe(paid)
})

test('a sale in dollars is predicted through all that a mirrored feed does', async () => {
  const feed = await net.deployFeed({ description: 'USDT / USD', decimals: 8 })
  const { feedProxy } = await sdk.deployMirror(net, { feed: feed.address })
  const usdt = await awkwardToken(client, 0)
  await usdt.write('setBalance', me, 10n ** 12n)
  const dollars = { feed: feedProxy, maxAge: '1h' }
  const address = await sdk.deploySale(client, { ...TERMS, price: '50', floor: '40', currency: usdt.address, dollars })
  const judge = new Judge()
  const round = async (answer, pause) => {
    await feed.publish({ answer })
    await net.settle()
    return purchase(judge, address, 2, pause)
  }

  expect((await purchase(judge, address, 2, 100n * DAY)).revert).toBe('RoundNotFound')
  // At the floor, two cost $80.
  expect((await round(80_000_000n, 3600n)).value).toBe(100_000000n)
  expect((await purchase(judge, address, 2, 1n)).revert).toBe('FeedStale')
  expect((await round(-1n, 0n)).revert).toBe('FeedAnswerUnusable')
  expect((await round(99_990_000n, 0n)).value).toBe(80_008_001n)
  const proceeds = await sdk.withdraw(client, { address, token: usdt.address })
  expect(proceeds.amount).toBe(180_008_001n)
})

test("a plain feed's missing and future rounds are predicted too", async () => {
  const feed = await net.deployFeed({ description: 'ETH / USD', decimals: 18 })
  const address = await sdk.deploySale(net.origin, { ...TERMS, dollars: { feed: feed.address, maxAge: 60 } })
  const judge = new Judge()
  for (const ahead of [undefined, 61n, 60n, 0n]) {
    if (ahead !== undefined) await feed.publish({ answer: parseEther('2000'), updatedAt: (await wait(0n)) + ahead })
    const state = await sdk.readSale(net.origin, { address })
    await judge.agree(
      () => sdk.Sale.quote(state, 1, state.time),
      () => contractAt(net.origin, sdk.vrgdaSaleAbi, address).read('quote', 1n),
    )
  }
  judge.expectSeen('FeedIncomplete', 'FeedFromFuture', 'value')
})

test('any deployed VRGDA can be the pricer', async () => {
  const parameters = { targetPrice: 1000n, priceDecayPercent: parseEther('0.5'), firstUnit: parseEther('2') }
  const own = await contract(client, artifact('Deployable.sol', 'SampleSqrtVRGDA'), ...Object.values(parameters))
  const address = await sdk.deploySale(client, { ...NAMED, pricer: own.address, per: '1h' })
  const state = await sdk.readSale(client, { address })
  expect(() => sdk.Sale.quote(state, 1, state.time)).toThrow(/^pricer must be/)
  // 1000 · (2^(1/4 - 1) + 2^(1 - 1)), each rounded up.
  expect((await purchase(new Judge(), address, 2, 3600n, sdk.sqrtVRGDA(parameters))).value).toBe(1595n)
})

test("the collection has its name, metadata, owner and holders' royalty", async () => {
  const [owner, to] = [stranger(), stranger()]
  const royalty = { fee: '5%', discount: { max: '80%', scale: 5 } }
  const address = await sdk.deploySale(client, { ...TERMS, owner, royalty, baseURI: 'ipfs://x/' })
  await sdk.buy(client, { address })
  expect(await sdk.buy(client, { address, to, count: 5 })).toMatchObject({ firstId: 2n, count: 5n })
  const sale = contractAt(client, sdk.vrgdaSaleAbi, address)
  expect([await sale.read('name'), await sale.read('tokenURI', 6n), await sale.read('ownerOf', 6n)]).toEqual([
    'Tides ✓',
    'ipfs://x/6',
    to,
  ])
  const predicted = sdk.HolderRoyalty.royaltyFor(await sdk.readRoyalty(client, { address, buyer: to }), 1_000_000)
  expect([predicted, await sale.read('royaltyFor', 6n, 1_000_000n, to)]).toEqual([24_716n, [owner, 24_716n]])
  const apart = await sdk.deployRoyalty(client, { ...royalty, token: address })
  expect((await sdk.readRoyalty(client, { address: apart, buyer: to })).held).toBe(5n)
  await expectRefused(client, () => sdk.withdraw(client, { address }), 'OwnableUnauthorizedAccount')
})

test("a buyer's limits hold when someone else buys first", async () => {
  const address = await sdk.deploySale(client, TERMS)
  const state = await sdk.readSale(client, { address })
  const maxCost = sdk.Sale.quote(state, 1, state.time)
  await sdk.buy(wallet(client, 1), { address, maxCost })
  await expectRefused(client, () => sdk.buy(client, { address, maxCost }), 'SaleCostTooHigh')
  await expectRefused(client, () => sdk.buy(client, { address, deadline: state.time - 1n }), 'SaleDeadlinePassed')
  await expectRefused(client, () => sdk.buy(client, { address, maxCost, slippage: '5%' }), 'slippage')
})

test('a token is approved for the slippage and no more, in one transaction', async () => {
  const usd = await sampleToken(client, 6)
  await usd.write('mint', me, 10n ** 12n)
  const address = await sdk.deploySale(client, { ...TERMS, price: '1', floor: '100', currency: usd.address })
  for (const _ of [1, 2]) {
    const nonce = await client.getTransactionCount({ address: me })
    await sdk.buy(client, { address, slippage: '5%' })
    expect(await usd.read('allowance', me, address)).toBe(5_000000n)
    expect(await client.getTransactionCount({ address: me })).toBe(nonce + 2)
  }
})

test('a token with a fee is refused by name', async () => {
  const taxed = await contract(client, artifact('TestToken.sol', 'TestToken'))
  await taxed.write('mint', me, parseEther('10'))
  await taxed.write('setFee', 1n)
  const address = await sdk.deploySale(client, { ...TERMS, currency: taxed.address })
  await expect(sdk.buy(client, { address })).rejects.toMatchObject({ errorName: 'AssetTransferShort' })
})

const token = (await sampleToken(client, 6)).address

test.each([
  ['maxSupply', { maxSupply: 0 }],
  ['maxSupply', { maxSupply: undefined }],
  ['maxSupply', { schedule: 'logistic', supply: 29 }],
  ['supply', { schedule: 'logistic' }],
  ['supply', { supply: 100 }],
  ['schedule', { schedule: 'cubic' }],
  ['floor', { floor: '2', cap: '1' }],
  ['price', { price: '0.0000001', currency: token }],
  ['owner', { owner: zeroAddress }],
  ['receiver', { royalty: { fee: '5%', receiver: zeroAddress } }],
  ['NoContractError', { currency: me }],
  ['dollars.feed', { dollars: { feed: token, maxAge: '1h' } }],
  ['dollars.maxAge', { dollars: { feed: token } }],
  ['SaleInvalidTerm', { pricer: token }],
])('bad terms cost nothing, not even a pricer: %s of %o', (name, bad) =>
  expectRefused(client, () => sdk.deploySale(client, { ...TERMS, ...bad }), name),
)

test('a feed given as the currency costs no pricer either', async () => {
  const currency = (await net.deployFeed({ description: 'ETH / USD', decimals: 8 })).address
  await expectRefused(net.origin, () => sdk.deploySale(net.origin, { ...TERMS, currency }), 'AssetNotAToken')
})
