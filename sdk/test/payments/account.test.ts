// A SpendAccount through the SDK, against the stock x402 server and client.
import { readFileSync } from 'node:fs'
import { authorizationTypes } from '@x402/evm'
import fc from 'fast-check'
import { parseEther, zeroAddress, zeroHash } from 'viem'
import { describe, expect, test, vi } from 'vitest'
import { rethrowNamed } from '../../src/actions/read.js'
import {
  approveSpend,
  BucketLib,
  cancelSpend,
  checkSpend,
  deploy,
  fund,
  pauseSpendAccount,
  readSpendAccount,
  readSpendHistory,
  removeSpendPolicy,
  resumeSpendAccount,
  setSpendPolicy,
  spend,
  spendAccountAbi,
  spendAccountSigner,
} from '../../src/entries/index.js'
import { payingFetch } from '../../src/entries/payments.js'
import { DOMAIN, market, offerIn, signFor, stranger } from '../support/payments.js'
import { between, Judge, runs } from '../support/property.js'

const m = await market()
await m.installPermit2()
const token = m.coin.address
const assets = [{ token, maxPrice: '1' }]
const nonceOf = (agent) => m.owner.getTransactionCount(agent)
const queueOf = async (address) => (await readSpendAccount(m.owner, { address })).requests

test.each([
  ['EIP-3009', async () => ({})],
  ['Permit2', async () => ({ token: await m.special('PermitOnlyCoin'), extra: { assetTransferMethod: 'permit2' } })],
])('by %s it pays @x402/hono until its bucket is empty, and again after the refill', async (_, setUp) => {
  const terms = await setUp()
  const [shop, { agent, address }] = [
    await m.stockShop(terms),
    await m.account({ budget: '0.03', per: '1h' }, terms.token),
  ]
  const buy = () => m.stockX402(spendAccountSigner(agent, { address }), fetch, terms.token)(shop.url)

  for (const _ of [1, 2, 3]) expect(await (await buy()).text()).toBe('stock goods')
  await expect(buy()).rejects.toThrow(/RateLimitHit: \d+ of 10000 available/)
  expect(await shop.takings()).toBe(30_000n)

  await m.pass(20 * 60)
  expect((await buy()).status).toBe(200)
  await expect(buy()).rejects.toThrow(/RateLimitHit/)
  expect(await shop.takings()).toBe(40_000n)
})

describe('an over-limit payment', () => {
  async function waiting(options = { waitForApproval: '1m' }) {
    const [shop, { agent, address }] = [await m.stockShop({ amount: '500000' }), await m.account()]
    const pay = payingFetch(agent, { account: address, assets, ...options })
    const outcome = pay(`${shop.url}?key=secret`).catch((error) => error)
    const [request] = await vi.waitUntil(async () => (await queueOf(address)).length && queueOf(address), 30_000)
    return { shop, agent, address, pay, outcome, request }
  }

  test('waits, is approved and goes through, once', async () => {
    const { shop, address, pay, outcome, request } = await waiting()
    expect(request).toMatchObject({ to: shop.payTo, amount: 500_000n, memo: shop.url, approved: false })
    expect(await shop.takings()).toBe(0n)
    await approveSpend(m.owner, { address, requestId: request.id })
    expect([await (await outcome).text(), await shop.takings(), await queueOf(address)]).toEqual([
      'stock goods',
      500_000n,
      [],
    ])
    await expect(pay(shop.url, {}, { waitForApproval: 0 })).rejects.toMatchObject({ errorName: 'SpendOverCap' })
  })

  test('ends when it is rejected', async () => {
    const { address, outcome, request } = await waiting()
    await cancelSpend(m.owner, { address, requestId: request.id })
    expect(await outcome).toMatchObject({ errorName: 'SpendRequestNotOpen' })
  })

  test.each([{ askOwner: true }, { waitForApproval: '1s' }])(
    'with %j is queued once, and made after approval',
    async (options) => {
      const { shop, address, pay, outcome, request } = await waiting(options)
      const pending = { name: 'ApprovalPendingError', requestId: request.id }
      expect(await outcome).toMatchObject(pending)
      await expect(pay(shop.url)).rejects.toMatchObject(pending)
      await approveSpend(m.owner, { address, requestId: request.id })
      expect((await pay(shop.url)).payment).toMatchObject({ payer: address, settled: true })
    },
  )
})

test('of three payments at once within a budget of two, two leave, from one process or from three', async () => {
  for (const copies of [1, 3]) {
    const [shop, { agent, address }] = [await m.stockShop(), await m.account({ budget: '0.02', per: '1y' })]
    const clients = [agent, ...(copies === 3 ? [{ ...agent }, { ...agent }] : [agent, agent])]
    const buy = (client) => payingFetch(client, { account: address, assets })(shop.url)
    await Promise.allSettled(clients.map(buy))
    // Copies can take each other's nonce, so each tries once more.
    if (copies === 3) for (const client of clients) await buy(client).catch(() => {})
    expect(await shop.takings()).toBe(20_000n)
    await expect(buy({ ...agent })).rejects.toMatchObject({ errorName: 'RateLimitHit' })
  }
})

test('pausing voids a payment that is signed but not yet settled', async () => {
  const [shop, { agent, address }] = [await m.stockShop(), await m.account()]
  const headers = await signFor(spendAccountSigner(agent, { address }), offerIn(await fetch(shop.url)))
  await pauseSpendAccount(m.owner, { address })
  await resumeSpendAccount(m.owner, { address })
  expect([(await fetch(shop.url, { headers })).status, await shop.takings()]).toEqual([402, 0n])
})

describe('no budget is spent on', () => {
  test.each([
    ['a wrong domain name', async () => ({ extra: { ...DOMAIN, name: 'USD Coin' } }), /another EIP-712 domain/],
    [
      'a token that knows only keys',
      async () => ({ token: await m.special('KeysOnlyCoin') }),
      /takes no EIP-3009 transfer from a contract/,
    ],
  ])('%s', async (_, setUp, message) => {
    const terms = await setUp()
    const [shop, { agent, address }] = [await m.stockShop(terms), await m.account({}, terms.token)]
    await expect(m.stockX402(spendAccountSigner(agent, { address }), fetch, terms.token)(shop.url)).rejects.toThrow(
      message,
    )
    expect(await nonceOf(agent)).toBe(0)
  })

  test('a message that is no transfer, or is for another chain', async () => {
    const { agent, address } = await m.account()
    const domain = { ...DOMAIN, chainId: m.chainId, verifyingContract: token }
    const permit = {
      domain,
      types: { Permit: [{ name: 'value', type: 'uint256' }] },
      primaryType: 'Permit',
      message: { value: 1n },
    }
    const { signTypedData } = spendAccountSigner(agent, { address })
    await expect(signTypedData(permit)).rejects.toThrow(/^message must be a transfer/)
    await expect(signTypedData({ ...permit, domain: { ...domain, chainId: 1 } })).rejects.toThrow(/^domain.chainId/)
  })
})

test('it pays ether directly, and its history tells what was settled', async () => {
  const [shop, { agent, address }, to] = [await m.stockShop(), await m.account(), stranger()]
  await fund(m.owner, { address, amount: '1' })
  await setSpendPolicy(m.owner, { address, agent: agent.address, budget: '0.5', per: 'day', payees: [to] })
  await spend(agent, { address, to, amount: '0.25' })
  expect(await m.owner.getBalance({ address: to })).toBe(parseEther('0.25'))
  await payingFetch(agent, { account: address, assets })(shop.url)
  await signFor(spendAccountSigner(agent, { address }), offerIn(await fetch(shop.url)))
  await removeSpendPolicy(m.owner, { address, agent: agent.address })

  const events = await readSpendHistory(m.owner, { address, limit: 6 })
  expect(events.map(({ eventName, settled }) => [eventName, settled])).toEqual([
    ['PolicyRemoved', undefined],
    ['Reserved', false],
    ['Reserved', true],
    ['Paid', undefined],
    ['PolicySet', undefined],
    ['Received', undefined],
  ])
  await m.pass(7200)
  expect(await readSpendHistory(m.owner, { address, last: '1h' })).toEqual([])
})

test('checkSpend refuses what the contract refuses, with its error', async () => {
  const [payee, judge] = [stranger(), new Judge()]
  const { agent, address } = await m.account({ budget: '2000', maxPayment: '1500', payees: [payee] })
  await spend(agent, { address, token, to: payee, amount: '700' })
  for (const paused of [false, true]) {
    if (paused) await pauseSpendAccount(m.owner, { address })
    const state = await readSpendAccount(m.owner, { address })
    const [{ bucket, limit }] = state.policies
    const edges = [300_000_000n, 1_500_000_000n, BucketLib.available(bucket, limit, state.time)].flatMap((edge) => [
      edge,
      edge + 1n,
    ])
    const spends = fc.record({
      agent: fc.constantFrom(agent.address, agent.address, agent.address, payee),
      to: fc.constantFrom(payee, payee, payee, agent.address, address, zeroAddress),
      amount: fc.oneof(between(0, 2_000_000_000), fc.constantFrom(...edges)),
    })
    const agrees = async (one) => {
      const call = { address, abi: spendAccountAbi, functionName: 'pay', args: [token, one.to, one.amount, 0n] }
      await judge.agree(
        () =>
          Promise.resolve(checkSpend(state, { ...one, token }, state.time)).then(
            ({ error }) => error && Promise.reject(error),
          ),
        () =>
          m.owner.simulateContract({ ...call, account: one.agent }).then(
            () => {},
            (error) => rethrowNamed(m.owner, address, error),
          ),
      )
    }
    await fc.assert(fc.asyncProperty(spends, agrees), runs(paused ? 10 : 150))
  }
  judge.expectSeen(
    'value',
    'EnforcedPause',
    'SpendNoPolicy',
    'AssetInvalidReceiver',
    'SpendPayeeNotAllowed',
    'SpendOverCap',
    'RateLimitHit',
    'SpendBalanceTooLow',
  )
})

test("of two reservations under one nonce in the first release's account, only the paid one is settled", async () => {
  const bytecode = readFileSync('sdk/test/payments/fixtures/spend-account-1.hex', 'utf8').trim()
  const address = await deploy(m.owner, { abi: spendAccountAbi, bytecode, args: [m.owner.account.address] })
  const agent = await m.person()
  await m.coin.write('mint', address, 10n)
  await setSpendPolicy(m.owner, { address, agent: agent.address, token, budget: '1', per: '1h', payees: 'any' })
  const { timestamp } = await m.owner.getBlock()
  const terms = { from: address, to: stranger(), validAfter: 0n, validBefore: timestamp + 300n, nonce: zeroHash }
  const domain = { ...DOMAIN, chainId: m.chainId, verifyingContract: token }
  const sign = (value) =>
    spendAccountSigner(agent, { address }).signTypedData({
      domain,
      types: authorizationTypes,
      primaryType: 'TransferWithAuthorization',
      message: { ...terms, value },
    })
  await sign(10n)
  await m.coin.write(
    'transferWithAuthorization',
    address,
    terms.to,
    0n,
    0n,
    terms.validBefore,
    zeroHash,
    await sign(0n),
  )
  const reserved = (await readSpendHistory(m.owner, { address })).filter(({ eventName }) => eventName === 'Reserved')
  expect(reserved.map(({ args, settled }) => [args.amount, settled])).toEqual([
    [0n, true],
    [10n, false],
  ])
})
