// The paywall on its ordinary paths: who can pay, what is refused, and what a payment buys.
import { decodePaymentResponseHeader } from '@x402/core/http'
import { Hono } from 'hono'
import { cors } from 'hono/cors'
import { Challenge, Credential, Receipt } from 'mppx'
import { evm } from 'mppx/client'
import { erc20Abi } from 'viem'
import { describe, expect, test } from 'vitest'
import { sleep } from '../../src/actions/poll.js'
import { spendAccountSigner } from '../../src/entries/index.js'
import { createPaywall } from '../../src/entries/payments.js'
import {
  DOMAIN,
  declined,
  listen,
  market,
  offerIn,
  payment,
  signFor,
  statuses,
  stockMpp,
  stranger,
} from '../support/payments.js'

const m = await market()
const buyer = await m.person(10n ** 9n)

/** MPP's header for a 402, made by mppx's own client. */
async function mppPayment(response) {
  const method = evm.charge({ account: buyer.account, authorization: DOMAIN })
  return { Authorization: await method.createCredential({ challenge: Challenge.fromResponse(response) }) }
}
const PROTOCOLS = [
  ['x402', (response) => signFor(buyer.account, offerIn(response))],
  ['mpp', mppPayment],
]

describe('stock clients', () => {
  test('@x402/fetch and mppx pay one route, and each gets its own receipt', async () => {
    const sold = []
    const shop = await m.shop({ onSale: (sale) => sold.push(sale) })
    shop.sell('/report', { price: '0.01', name: 'report', description: 'Tides, "høy" 潮' })
    const url = `${await listen(shop.app.fetch)}/report?day=1`

    const first = await m.stockX402(buyer.account)(url)
    const second = await stockMpp(buyer.account)(url)
    expect([await first.text(), await second.text()]).toEqual(['goods 1', 'goods 2'])
    expect(await shop.takings()).toBe(20_000n)
    const [one, two] = await m.owner.getContractEvents({
      address: m.coin.address,
      abi: erc20Abi,
      eventName: 'Transfer',
      args: { to: shop.payTo },
      fromBlock: 0n,
    })
    expect(decodePaymentResponseHeader(first.headers.get('payment-response'))).toEqual({
      success: true,
      transaction: one.transactionHash,
      network: m.network,
      payer: buyer.address,
    })
    expect(Receipt.fromResponse(second)).toMatchObject({ status: 'success', reference: two.transactionHash })
    expect(first.headers.get('cache-control')).toBe('private, no-store')

    const sale = { name: 'report', method: 'GET', url, payer: buyer.address, amount: 10_000n, time: expect.any(BigInt) }
    expect(sold).toEqual([
      { ...sale, id: 1, protocol: 'x402', hash: one.transactionHash },
      { ...sale, id: 2, protocol: 'mpp', hash: two.transactionHash },
    ])
    expect(shop.paywall.sales()).toEqual(sold.toReversed())
    expect(shop.paywall.sales({ limit: 1, before: 2 })).toEqual([sold[0]])
    expect(shop.paywall.sales({ name: 'other' })).toEqual([])
  })

  test('a contract pays with its 66-byte signature, in both protocols', async () => {
    const [shop, { agent, address }] = [await m.shop(), await m.account()]
    const [url, signer] = [shop.sell('/x', { price: '0.01' }), spendAccountSigner(agent, { address })]
    await m.stockX402(signer, shop.fetch)(url)
    await stockMpp(signer, shop.fetch)(url)
    expect(shop.paywall.sales().map(({ protocol, payer }) => [protocol, payer])).toEqual([
      ['mpp', address],
      ['x402', address],
    ])
  })

  test('a token without EIP-3009 is sold for through Permit2, and without MPP', async () => {
    const currency = await m.special('PermitOnlyCoin')
    await expect(m.shop({ currency })).rejects.toThrow(/no EIP-3009, and this chain lacks Permit2/)
    await m.installPermit2()
    const [shop, payer] = [await m.shop({ currency }), await m.person(50_000n, currency)]
    const url = shop.sell('/x', { price: '0.01' })
    await m.approvePermit2(payer, currency)
    expect((await shop.fetch(url)).headers.has('www-authenticate')).toBe(false)
    expect((await m.stockX402(payer.account, shop.fetch, currency)(url)).status).toBe(200)
    expect(await shop.takings()).toBe(10_000n)
  })
})

describe.each(PROTOCOLS)('over %s', (_, sign) => {
  test('one payment sent five times at once runs the handler once, and later gets the same response', async () => {
    const shop = await m.shop()
    const url = shop.sell('/x', { price: '0.01' }, (c) => sleep(500).then(() => c.text(`${Math.random()}`, 201)))
    const headers = await sign(await shop.fetch(url))
    const answers = await Promise.all(Array.from({ length: 5 }, () => shop.fetch(url, { headers })))
    expect(statuses(answers)).toEqual([201, 409, 409, 409, 409])

    const again = await shop.fetch(url, { headers })
    expect([again.status, await again.text()]).toEqual([201, await answers.find(({ ok }) => ok).text()])
    expect([shop.runs.length, await shop.takings()]).toEqual([1, 10_000n])
  })

  test('a payment is good for its own route, query and method only', async () => {
    const shop = await m.shop()
    const [cheap, dear, twin] = [
      ['/cheap', '0.001'],
      ['/dear', '0.05'],
      ['/twin', '0.001'],
    ].map(([path, price]) => shop.sell(path, { price }))
    const headers = await sign(await shop.fetch(cheap))
    for (const [url, method] of [[dear], [twin], [`${cheap}?all`], [cheap, 'DELETE']])
      expect(await declined(shop.fetch(url, { headers, method }))).toBe('The quote was not made for this request.')
    expect([shop.runs, await shop.takings()]).toEqual([[], 0n])
  })

  test('a quote holds while the price moves either way, and lapses on time', async () => {
    const shop = await m.shop()
    let price = 1000n
    const url = shop.sell('/x', { price: () => price })
    const signed = await Promise.all([1, 2, 3].map(async () => sign(await shop.fetch(url))))
    for (const moved of [1001n, 999n]) {
      price = moved
      expect((await shop.fetch(url, { headers: signed.pop() })).status).toBe(200)
    }
    await m.pass(61)
    const late = await shop.fetch(url, { headers: signed.pop() })
    expect([offerIn(late).amount, await declined(late)]).toEqual(['999', 'The quote has expired.'])
    expect([shop.runs.length, await shop.takings()]).toEqual([2, 2000n])
  })
})

test('fifty payments at once are all settled, by one key', async () => {
  const shop = await m.shop()
  const url = shop.sell('/x', { price: '0.001' })
  const signed = await Promise.all(Array.from({ length: 50 }, () => payment(shop, url, buyer)))
  const answers = await Promise.all(signed.map((headers) => shop.fetch(url, { headers })))
  expect(statuses(answers)).toEqual(Array(50).fill(200))
  expect([await shop.takings(), shop.errors]).toEqual([50_000n, []])
})

describe('a bad payment buys nothing', () => {
  const edited = (headers, edit) => {
    const sent = JSON.parse(atob(headers['Payment-Signature']))
    edit(sent)
    return { 'Payment-Signature': btoa(JSON.stringify(sent)) }
  }
  const signed = (offer, changes) => signFor(buyer.account, offer, changes)

  test.each([
    ['too little', (offer) => signed({ ...offer, amount: '9999' }), /must be 10000 to/],
    ['too much', (offer) => signed(offer, { amount: '10001' }), /must be 10000 to/],
    ['another payee', (offer) => signed({ ...offer, payTo: stranger() }), /must be 10000 to/],
    [
      'another token',
      async (offer) => signed({ ...offer, asset: (await m.newCoin()).address }),
      /not valid.*signature/,
    ],
    ['another chain', (offer) => signed({ ...offer, network: 'eip155:1' }), /not valid.*signature/],
    ['no funds', async (offer) => signFor((await m.person()).account, offer), /not valid.*insufficient/],
    ['about to expire', (offer) => signed(offer, { maxTimeoutSeconds: 2 }), /not valid.*valid_before/],
    ['never expiring', (offer) => signed(offer, { maxTimeoutSeconds: 1e9 }), /expire within an hour/],
    [
      'a quote whose amount was changed',
      (offer) =>
        signed({
          ...offer,
          amount: '1',
          extra: { ...offer.extra, quote: offer.extra.quote.replace('.10000.', '.1.') },
        }),
      /not made for this request/,
    ],
    ['no quote', (offer) => signed({ ...offer, extra: DOMAIN }), /does not hold a payment/],
    [
      'version 1',
      async (offer) => edited(await signed(offer), (sent) => Object.assign(sent, { x402Version: 1 })),
      /does not hold/,
    ],
    ['not base64', () => ({ 'Payment-Signature': '%%%' }), /PAYMENT-SIGNATURE header does not hold/],
    ['null', () => ({ 'Payment-Signature': btoa('null') }), /PAYMENT-SIGNATURE header does not hold/],
    ['a broken credential', () => ({ Authorization: 'Payment e30' }), /Authorization header does not hold/],
    ['a hash, where none is taken', () => ({ 'X-Payment-Hash': `0x${'ab'.repeat(32)}` }), /no proof here/],
  ])('%s', async (_, make, message) => {
    const shop = await m.shop()
    const url = shop.sell('/x', { price: '0.01' })
    expect(await declined(shop.fetch(url, { headers: await make(offerIn(await shop.fetch(url))) }))).toMatch(message)
    expect([shop.runs, await shop.takings()]).toEqual([[], 0n])
  })

  test('one signature under two quotes, even respelt, and two signatures under one quote', async () => {
    const shop = await m.shop()
    const url = shop.sell('/x', { price: '0.01' }, (c) => sleep(300).then(() => c.text('goods')))
    const [a, b, c] = await Promise.all([1, 2, 3].map(async () => offerIn(await shop.fetch(url))))
    const first = await signed(a)
    const second = edited(first, ({ accepted, payload: { authorization } }) => {
      accepted.extra = b.extra
      authorization.nonce = `0x${authorization.nonce.slice(2).toUpperCase()}`
      authorization.from = authorization.from.toLowerCase()
    })
    for (const pair of [
      [first, second],
      [await signed(c), await signed(c)],
    ])
      expect(statuses(await Promise.all(pair.map((headers) => shop.fetch(url, { headers }))))).toEqual([200, 402])
    expect([shop.runs.length, await shop.takings()]).toEqual([2, 20_000n])
  })

  test('a used quote with a new signature, or an MPP signature under another challenge', async () => {
    const shop = await m.shop()
    const url = shop.sell('/x', { price: '0.01' })
    const offer = offerIn(await shop.fetch(url))
    await shop.fetch(url, { headers: await signed(offer) })
    expect(await declined(shop.fetch(url, { headers: await signed(offer) }))).toBe('The quote was used before.')

    const credential = Credential.deserialize((await mppPayment(await shop.fetch(url))).Authorization)
    const Authorization = Credential.serialize({
      ...credential,
      challenge: Challenge.fromResponse(await shop.fetch(url)),
    })
    expect(await declined(shop.fetch(url, { headers: { Authorization } }))).toMatch(/does not hold a payment/)
  })

  test("a settled signature, which is public, does not fetch its buyer's response", async () => {
    const shop = await m.shop()
    const url = shop.sell('/x', { price: '0.01' })
    const headers = await payment(shop, url, buyer)
    await shop.fetch(url, { headers })
    const own = offerIn(await shop.fetch(url))
    const copied = edited(headers, (sent) => Object.assign(sent, { accepted: own }))
    expect(await declined(shop.fetch(url, { headers: copied }))).toMatch(/not valid/)
  })
})

describe('a handler that fails is not charged for, and its payment stays good', () => {
  const broken = () => new ReadableStream({ pull: (controller) => controller.error(new Error('cut')) })
  test.each([
    ['answers 500', (c) => c.text('no', 500), 500],
    ['answers 404', (c) => c.text('no', 404), 404],
    ['throws', () => Promise.reject(new Error('no')), 500],
    ['breaks off its stream', () => new Response(broken(), { headers: { 'X-Secret': '1' } }), 500],
    ['answers with more than 10 MiB', () => new Response(new Uint8Array(10 * 2 ** 20 + 1)), 500],
    ['never answers', () => new Promise(() => {}), 504],
  ])('one that %s', async (_, fail, status) => {
    const shop = await m.shop({ handlerTimeout: '1s' })
    const url = shop.sell('/x', { price: '0.01' }, (c) => (shop.runs.length === 1 ? fail(c) : c.body(null, 204)))
    const headers = await payment(shop, url, buyer)
    const failed = await shop.fetch(url, { headers })
    expect([failed.status, failed.headers.has('x-secret'), await shop.takings()]).toEqual([status, false, 0n])
    expect([(await shop.fetch(url, { headers })).status, await shop.takings()]).toEqual([204, 10_000n])
  })
})

describe('on Hono', () => {
  test("earlier middleware keeps its headers and may read the body, and the handler's cookies all arrive", async () => {
    const shop = await m.shop()
    shop.app.use(cors(), (c, next) => c.req.text().then(next))
    const url = shop.sell('/x', { price: async (request) => BigInt((await request.text()).length) }, async (c) => {
      for (const cookie of ['a=1', 'b=2']) c.header('Set-Cookie', cookie, { append: true })
      return c.text(await c.req.text())
    })
    const init = { method: 'POST', body: 'hello' }
    const asked = await shop.fetch(url, init)
    const paid = await shop.fetch(url, { ...init, headers: await signFor(buyer.account, offerIn(asked)) })
    expect([asked, paid].map(({ headers }) => headers.get('access-control-allow-origin'))).toEqual(['*', '*'])
    expect([await paid.text(), paid.headers.getSetCookie(), await shop.takings()]).toEqual([
      'hello',
      ['a=1', 'b=2'],
      5n,
    ])
  })

  test('and without it', async () => {
    const { paywall } = await m.shop()
    const gate = paywall.charge({ price: '0.01' })
    const url = await listen((request) =>
      gate(request, (_, { payer }) => new Response(Uint8Array.of(0, 255, payer.length))),
    )
    expect([...new Uint8Array(await (await m.stockX402(buyer.account)(url)).arrayBuffer())]).toEqual([0, 255, 42])
  })
})

describe('setting up', () => {
  const create = (changes) =>
    createPaywall(m.owner, {
      token: m.coin.address,
      payTo: stranger(),
      facilitator: m.facilitator,
      database: ':memory:',
      ...changes,
    })

  test.each([
    [{ facilitator: undefined }, /^facilitator must be/],
    [{ facilitator: '' }, /^facilitator must be/],
    [{ facilitator: [] }, /^facilitator must be/],
    [{ database: undefined }, /^database must be/],
    [{ database: '' }, /^database must be/],
    [{ payTo: `0x${'00'.repeat(20)}` }, /^payTo must be/],
    [{ token: stranger() }, /There is no token at/],
    [{ domain: { name: 'USD Coin', version: '1' } }, /another EIP-712 domain than the name "USD Coin"/],
    [{ transfers: true }, /^transfers must be/],
    [{ quoteLifetime: '3m' }, /^quoteLifetime must be at most two minutes/],
  ])('%j is refused', (changes, message) => expect(create(changes)).rejects.toThrow(message))

  test('a facilitator is reached by URL, once it has said that it serves the chain', async () => {
    let kinds = [{ x402Version: 2, scheme: 'exact', network: 'eip155:1' }]
    const heard = []
    const remote = new Hono()
      .get('/supported', async (c) => c.json({ ...(await m.facilitator.getSupported()), ...(kinds && { kinds }) }))
      .post('/:step', async (c) => {
        const { paymentPayload, paymentRequirements } = await c.req.json()
        heard.push(await c.req.text())
        const answer = await m.facilitator[c.req.param('step')](paymentPayload, paymentRequirements)
        return c.json(answer, answer.isValid === false ? 400 : 200)
      })
    const facilitator = await listen(remote.fetch)
    await expect(create({ facilitator })).rejects.toThrow(/does not serve .* on chain 84532/)
    await expect(create({ facilitator: `${facilitator}/none` })).rejects.toThrow(/facilitator does not answer/)

    kinds = undefined
    const shop = await m.shop({ facilitator })
    const url = shop.sell('/x', { price: '0.01' })
    expect(await declined(shop.fetch(url, { headers: await payment(shop, url, await m.person()) }))).toMatch(
      /insufficient/,
    )
    const offer = offerIn(await shop.fetch(url))
    expect((await shop.fetch(url, { headers: await signFor(buyer.account, offer) })).status).toBe(200)
    expect(heard).toHaveLength(3)
    expect(heard.join()).not.toContain(offer.extra.quote)
  })
})
