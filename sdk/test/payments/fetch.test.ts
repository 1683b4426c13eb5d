import { x402Facilitator } from '@x402/core/facilitator'
import { encodePaymentRequiredHeader } from '@x402/core/http'
import { toFacilitatorEvmSigner } from '@x402/evm'
import { ExactEvmSchemeV1 } from '@x402/evm/exact/v1/facilitator'
import { Challenge, Credential } from 'mppx'
import { evm, Mppx } from 'mppx/server'
import { publicActions } from 'viem'
import { describe, expect, test, vi } from 'vitest'
import { payingFetch } from '../../src/entries/payments.js'
import { runExample } from '../support/docs.js'
import { DOMAIN, listen, market, stranger } from '../support/payments.js'

const m = await market()
await m.installPermit2()
const token = m.coin.address
const buyer = await m.person(10n ** 9n)
const assets = [{ token, maxPrice: '0.01' }]
const URL_ = 'http://127.0.0.1/x'
const isPaid = ({ headers }) =>
  headers.has('payment-signature') || headers.has('x-payment') || headers.has('authorization')
const sentBy = (agent) => m.owner.getTransactionCount(agent)

/** The unmodified mppx server, whose verifier takes only keys. */
async function mppxShop() {
  const recipient = stranger()
  const terms = { currency: token, chainId: m.chainId, decimals: 6, authorization: DOMAIN, recipient }
  const server = Mppx.create({
    secretKey: 'k'.repeat(32),
    realm: 'shop',
    methods: [evm.charge({ ...terms, x402: { facilitator: m.facilitator } })],
  })
  const url = await listen(async (request) => {
    const result = await server.charge({ amount: '0.01' })(request)
    return result.status === 402 ? result.challenge : result.withReceipt(new Response('mppx goods'))
  })
  return { url, payTo: recipient, takings: () => m.coin.read('balanceOf', recipient) }
}

/** A server of version 1 on x402's own facilitator for it. The v2 middleware no longer speaks it. */
async function v1Shop() {
  const [payTo, clerk] = [stranger(), (await m.person()).extend(publicActions)]
  const facilitator = new x402Facilitator().registerV1(
    'base-sepolia',
    new ExactEvmSchemeV1(toFacilitatorEvmSigner(clerk)),
  )
  const offer = {
    scheme: 'exact',
    network: 'base-sepolia',
    maxAmountRequired: '10000',
    resource: URL_,
    description: '',
    payTo,
    asset: token,
    maxTimeoutSeconds: 60,
    extra: DOMAIN,
  }
  const url = await listen(async ({ headers }) => {
    if (!headers.has('x-payment')) return Response.json({ x402Version: 1, accepts: [offer] }, { status: 402 })
    const settled = await facilitator.settle(JSON.parse(atob(headers.get('x-payment'))), offer)
    return new Response('v1 goods', {
      status: settled.success ? 200 : 402,
      headers: { 'X-Payment-Response': btoa(JSON.stringify(settled)) },
    })
  })
  return { url, payTo, takings: () => m.coin.read('balanceOf', payTo) }
}

/** A server that makes these offers, each a change to a plain one, and takes any payment. `paid` has what it got. */
function offering(...changes) {
  const [payTo, paid] = [stranger(), []]
  const plain = {
    scheme: 'exact',
    network: m.network,
    asset: token,
    amount: '10000',
    payTo,
    maxTimeoutSeconds: 300,
    extra: DOMAIN,
  }
  const server = {
    changes,
    paid,
    async fetch(request) {
      if (isPaid(request))
        return paid.push(JSON.parse(atob(request.headers.get('payment-signature')))) && new Response('ok')
      const accepts = server.changes.map((change) => change && { ...plain, ...change })
      const required = encodePaymentRequiredHeader({ x402Version: 2, resource: { url: URL_ }, accepts })
      return new Response(null, { status: 402, headers: { 'Payment-Required': required } })
    },
  }
  return server
}

describe('it pays', () => {
  test.each([
    ['@x402/hono', 'x402', 'a key', m.stockShop],
    ['@x402/hono', 'x402', 'an account', m.stockShop],
    ['a version 1 server', 'x402-v1', 'a key', v1Shop],
    ['a version 1 server', 'x402-v1', 'an account', v1Shop],
    ['mppx', 'mpp', 'a key', mppxShop],
    ['mppx', 'x402', 'a key', mppxShop],
    ['our paywall', 'mpp', 'an account', m.ourShop],
    ['our paywall', 'x402', 'an account', m.ourShop],
  ])('%s over %s from %s', async (_, protocol, source, open) => {
    const [shop, { agent, address }] = [await open(), source === 'a key' ? { agent: buyer } : await m.account()]
    const response = await payingFetch(agent, { account: address, assets, protocols: [protocol] })(shop.url)
    expect([await response.text(), response.url, await shop.takings()]).toEqual([
      expect.stringContaining('goods'),
      expect.stringContaining(shop.url),
      10_000n,
    ])
    const [hash] = (await m.owner.getBlock()).transactions
    const payer = address ?? buyer.address
    expect(response.payment).toMatchObject({
      protocol,
      token,
      payTo: shop.payTo,
      amount: 10_000n,
      payer,
      settled: true,
      hash,
    })
  })

  test('with the body and headers of the request, and nothing where nothing is asked', async () => {
    const shop = await m.ourShop(async (c) => c.text(`${c.req.header('authorization')} ${await c.req.text()}`))
    const pay = payingFetch(buyer, { assets, protocols: ['mpp', 'x402'] })
    const init = {
      method: 'POST',
      body: new Blob(['høy']).stream(),
      duplex: 'half',
      headers: { Authorization: 'Bearer a' },
    }
    expect(await (await pay(new Request(shop.url, init))).text()).toBe('Bearer a høy')
    expect(await pay(`${shop.url}/none`)).toSatisfy(({ status, payment }) => status === 404 && !payment)
  })

  test('through Permit2 from a key that has the tokens and has approved it', async () => {
    const coin = await m.special('PermitOnlyCoin')
    const [shop, payer] = [
      await m.stockShop({ token: coin, extra: { assetTransferMethod: 'permit2' } }),
      await m.person(),
    ]
    const buy = () => payingFetch(payer, { assets: [{ token: coin.address, maxPrice: '1' }] })(shop.url)
    await expect(buy()).rejects.toMatchObject({ name: 'CannotPayError', message: expect.stringContaining('holds 0') })
    await coin.write('mint', payer.address, 10_000n)
    await expect(buy()).rejects.toThrow(/must first approve Permit2/)
    await m.approvePermit2(payer, coin)
    expect((await buy()).status).toBe(200)
  })
})

describe('topUp', () => {
  test("pays mppx, which refuses contracts, by way of the agent's key and within its budget", async () => {
    const [shop, { agent, address }] = [await mppxShop(), await m.account({ budget: '0.02', per: '1y' })]
    const pay = payingFetch(agent, { account: address, assets })
    expect((await pay(shop.url)).payment).toMatchObject({ payer: address, settled: false })
    expect((await pay(shop.url, {}, { topUp: true })).payment).toMatchObject({ payer: agent.address, settled: true })
    await expect(pay(shop.url, {}, { topUp: true })).rejects.toMatchObject({ errorName: 'RateLimitHit' })
    expect([await shop.takings(), await m.coin.read('balanceOf', agent.address)]).toEqual([10_000n, 0n])
  })

  test('pays in a token that knows only keys, and is not used where the account can pay', async () => {
    for (const coin of [await m.special('KeysOnlyCoin'), m.coin]) {
      const [shop, { agent, address }] = [await m.stockShop({ token: coin }), await m.account({}, coin)]
      const pay = payingFetch(agent, {
        account: address,
        assets: [{ token: coin.address, maxPrice: '1' }],
        topUp: true,
      })
      expect((await pay(shop.url)).payment.payer).toBe(coin === m.coin ? address : agent.address)
    }
  })

  test('still keeps to the list of payees', async () => {
    const [shop, { agent, address }] = [await mppxShop(), await m.account({ payees: [] })]
    const buying = payingFetch(agent, { account: address, assets, topUp: true })(shop.url)
    await expect(buying).rejects.toMatchObject({ errorName: 'SpendPayeeNotAllowed', args: [shop.payTo] })
  })
})

describe('choosing an offer', () => {
  test.each([
    [
      'is cheap only on another chain',
      [{ network: 'eip155:1', amount: '1000' }, { amount: '1000000' }],
      'PriceTooHighError',
      /price is 1 of .* maximum is 0.01/,
    ],
    ['is one unit too dear', [{ amount: '10001' }], 'PriceTooHighError', /0.010001/],
    ['is in another token', [{ asset: stranger() }], 'NoOfferError', /server takes 0x/],
    ['is in another scheme', [{ scheme: 'upto' }], 'NoOfferError', /no exact offer/],
    [
      'is malformed',
      [null, { amount: '-1' }, { amount: '1e3' }, { payTo: 'me' }, { extra: {} }],
      'NoOfferError',
      /no exact offer/,
    ],
    ['names a wrong domain', [{ extra: { ...DOMAIN, name: 'USD Coin' } }], 'TokenUnusableError', /"USD Coin"/],
  ])('nothing is signed if it %s', async (_, changes, name, message) => {
    const server = offering(...changes)
    const buying = payingFetch(buyer, { assets, fetch: server.fetch })(URL_)
    await expect(buying).rejects.toMatchObject({ name, message: expect.stringMatching(message) })
    expect(server.paid).toEqual([])
  })

  test("the preferred asset wins if it is within its maximum, counted in that token's decimals", async () => {
    const wide = await m.newCoin(18)
    await wide.write('mint', buyer.address, 10n ** 18n)
    const server = offering({ scheme: 'upto' }, {}, { asset: wide.address, amount: String(10n ** 15n) })
    for (const maxPrice of ['0.001', '0.0009'])
      await payingFetch(buyer, { assets: [{ token: wide.address, maxPrice }, ...assets], fetch: server.fetch })(URL_)
    expect(server.paid.map(({ accepted }) => accepted.asset)).toEqual([wide.address, token])
  })

  test('a signature lives five minutes at most, whatever is asked', async () => {
    const server = offering({ maxTimeoutSeconds: 10 ** 9 })
    await payingFetch(buyer, { assets, fetch: server.fetch })(URL_)
    const [{ accepted, payload }] = server.paid
    expect([accepted.maxTimeoutSeconds, payload.authorization.validBefore <= Date.now() / 1000 + 300]).toEqual([
      10 ** 9,
      true,
    ])
  })

  test('and so does one for MPP', async () => {
    const methodDetails = { chainId: m.chainId, credentialTypes: ['authorization'] }
    const request = { amount: '1', currency: token, recipient: stranger(), methodDetails }
    const challenge = { id: 'a', realm: 'b', method: 'evm', intent: 'charge', request, expires: '2099-01-01T00:00:00Z' }
    const asking = { status: 402, headers: { 'WWW-Authenticate': Challenge.serialize(challenge) } }
    const echo = async ({ headers }) =>
      new Response(headers.get('authorization'), headers.has('authorization') ? {} : asking)
    const sent = Credential.deserialize(await (await payingFetch(buyer, { assets, fetch: echo })(URL_)).text())
    expect([sent.challenge, sent.payload.validBefore <= Date.now() / 1000 + 300]).toEqual([challenge, true])
  })

  test('a dry run shows the payment, and costs nothing', async () => {
    const [server, { agent, address }] = [offering({}), await m.account()]
    const pay = payingFetch(agent, {
      account: address,
      assets: [{ token, maxPrice: '1' }],
      fetch: server.fetch,
      dryRun: true,
      askOwner: true,
    })
    expect(await pay(URL_, {}, { dryRun: undefined })).toMatchObject({
      status: 402,
      payment: { amount: 10_000n, payer: address, settled: false },
    })
    server.changes = [{ amount: '40000' }]
    await expect(pay(URL_)).rejects.toMatchObject({ errorName: 'SpendOverCap' })
    expect([server.paid, await sentBy(agent)]).toEqual([[], 0])
  })

  test.each([
    [{ assets: undefined }, /^assets must be/],
    [{ assets: [{ token }] }, /^maxPrice must be/],
    [{ assets: [{ token, maxPrice: 1 }] }, /^maxPrice must be/],
    [{ assets, protocols: ['x403'] }, /^protocols must be/],
    [{ assets, dryRun: 'false' }, /^dryRun must be/],
  ])('%j is refused', (options, message) => expect(() => payingFetch(buyer, options)).toThrow(message))
})

describe('confirm', () => {
  test.each([false, undefined, 'yes'])('that answers %s pays nothing', async (answer) => {
    const [server, confirm] = [offering({}), vi.fn(() => answer)]
    await expect(payingFetch(buyer, { assets, fetch: server.fetch, confirm })(URL_)).rejects.toMatchObject({
      name: 'NotConfirmedError',
    })
    expect([confirm.mock.calls, server.paid]).toMatchObject([[[{ url: URL_, amount: 10_000n, token }]], []])
  })

  test.each([
    [{ amount: '20000' }, false],
    [{ payTo: stranger() }, false],
    [{ amount: '9000' }, true],
  ])('covers only what was shown, if the offer has become %j meanwhile', async (change, pays) => {
    const [server, { agent, address }] = [offering({}), await m.account()]
    const confirm = vi.fn(async () => {
      server.changes = [change]
      await m.pass(70)
      return true
    })
    const outcome = await payingFetch(agent, {
      account: address,
      assets: [{ token, maxPrice: '1' }],
      fetch: server.fetch,
      confirm,
    })(URL_).catch((error) => error)
    expect(outcome).toMatchObject(pays ? { payment: { amount: 9000n } } : { name: 'NotConfirmedError' })
    expect([confirm.mock.calls.length, await sentBy(agent)]).toEqual([1, Number(pays)])
  })
})

test('a redirect neither gets the payment nor is paid', async () => {
  const seen = []
  const elsewhere = await listen((request) => seen.push(request) && new Response('elsewhere'))
  const shop = await m.ourShop((c) => c.redirect(elsewhere))
  const pay = payingFetch(buyer, { assets })
  expect([(await pay(shop.url)).headers.get('location'), seen]).toEqual([elsewhere, []])
  await expect(pay(await listen(() => Response.redirect(shop.url)))).rejects.toThrow(
    `To pay there, request ${shop.url}`,
  )
})

test('the example of paying.md pays a stock server from an account', async () => {
  const [{ agent, address }, { url, takings }] = [await m.account(), await m.stockShop()]
  await runExample('paying', { agent, account: address, usdc: token, url }, { 'tidegate/payments': { payingFetch } })
  expect(await takings()).toBe(10_000n)
})
