import Decimal from 'decimal.js'
import { describe, expect, test } from 'vitest'
import { sleep } from '../../src/actions/poll.js'
import { declined, market, offerIn, payment, statuses } from '../support/payments.js'

const m = await market()
const buyer = await m.person(10n ** 12n)
const asked = async (shop, url, init) => BigInt(offerIn(await shop.fetch(url, init)).amount)
const buy = async (shop, url) => shop.fetch(url, { headers: await payment(shop, url, buyer) })

describe('a fixed price', () => {
  test.each([
    ['0.001', 6, 1000n],
    ['0.001', 18, 10n ** 15n],
    ['0.0000001', 18, 10n ** 11n],
    ['1000000', 18, 10n ** 24n],
  ])('of %s at %i decimals is %s units, and is recorded so', async (price, decimals, units) => {
    const currency = await m.newCoin(decimals)
    const [shop, payer] = [await m.shop({ currency }), await m.person(units, currency)]
    const url = shop.sell('/x', { price })
    await shop.fetch(url, { headers: await payment(shop, url, payer) })
    expect([await shop.takings(), shop.paywall.sales()[0].amount]).toEqual([units, units])
  })

  test.each([
    [{ price: '0.0000001' }, /at most 6 decimals/],
    [{ price: '0' }, /more than 0/],
    [{ price: 1 }, /text in whole tokens/],
    [{}, /^price must be/],
    [{ price: '1', description: 'a\r\nSet-Cookie: b' }, /^description must be one line/],
    [{ vrgda: {} }, /^name must be set/],
    [{ vrgda: {}, name: 'a', price: '1' }, /^price must be left out/],
    [{ vrgda: {}, name: 'a', burst: 0 }, /^burst must be/],
  ])('%j is refused when the route is made', async (terms, message) => {
    const { paywall } = await m.shop()
    expect(() => paywall.charge(terms)).toThrow(message)
  })
})

describe('a price for each request', () => {
  const price = async (request) => BigInt((await request.text()).length * (request.headers.has('x-tier') ? 10 : 1))

  test('is bound to the body and the headers that decided it', async () => {
    const shop = await m.shop()
    const url = shop.sell('/x', { price, vary: ['X-Tier'] }, async (c) => c.text(await c.req.text()))
    const post = (body, headers) => ({ method: 'POST', body, headers })
    expect(await asked(shop, url, post('abc', { 'X-Tier': 'gold' }))).toBe(30n)

    const headers = await payment(shop, url, buyer, post('abc'))
    for (const init of [post('abcdef', headers), post('abc', { ...headers, 'X-Tier': 'gold' })])
      expect(await declined(shop.fetch(url, init))).toMatch(/not made for this request/)
    expect(await (await shop.fetch(url, post('abc', { ...headers, 'X-Other': '1' }))).text()).toBe('abc')
  })

  test('sees no header that it is not bound to, and no body over 1 MiB', async () => {
    const shop = await m.shop()
    const url = shop.sell('/x', { price })
    expect(await asked(shop, url, { method: 'POST', body: 'a'.repeat(2 ** 20), headers: { 'X-Tier': '1' } })).toBe(
      2n ** 20n,
    )
    expect((await shop.fetch(url, { method: 'POST', body: 'a'.repeat(2 ** 20 + 1) })).status).toBe(413)
  })

  test('that comes out as 0 is an error, and never free', async () => {
    const shop = await m.shop()
    const response = await shop.fetch(shop.sell('/x', { price }))
    expect([response.status, await response.text(), shop.runs]).toEqual([500, expect.stringMatching(/more than 0/), []])
  })
})

describe('a VRGDA', () => {
  // One a day, and half the price for each day without a sale.
  const vrgda = { price: '1', tokens: 10, over: '10d', cheaperBy: '50%', per: 'day' }
  const now = () => Math.floor(Date.now() / 1000)

  test('doubles with each sale and halves with each day, as its formula says', async () => {
    const [shop, start] = [await m.shop(), now()]
    const url = shop.sell('/x', { vrgda, name: 'a', start })
    async function expectPrice(sold) {
      const response = await shop.fetch(url)
      const elapsed = Date.parse((await response.json()).expires) / 1000 - 60 - start
      const formula = (seconds) =>
        new Decimal(2)
          .pow(new Decimal(-seconds).div(86_400).plus(sold + 1))
          .times(1e6)
          .ceil()
      // The second may turn between the price and the expiry.
      expect([elapsed, elapsed - 1].map((seconds) => formula(seconds).toFixed())).toContain(offerIn(response).amount)
    }
    for (const sold of [0, 1, 2]) {
      await expectPrice(sold)
      await buy(shop, url)
    }
    await m.pass(5 * 86_400)
    await expectPrice(3)
  })

  test('asks at least one unit however long it waits, and keeps to its floor', async () => {
    const [shop, start] = [await m.shop(), now() - 400 * 86_400]
    const urls = [{}, { floor: '0.25' }].map((more, i) =>
      shop.sell(`/${i}`, { vrgda: { ...vrgda, ...more }, name: `${i}`, start }),
    )
    expect(await Promise.all(urls.map((url) => asked(shop, url)))).toEqual([1n, 250_000n])
  })

  test('lets only a burst of hoarded quotes through, at once or one by one', async () => {
    const shop = await m.shop()
    const url = shop.sell('/x', { vrgda, name: 'a', burst: 2 }, (c) => sleep(300).then(() => c.text('goods')))
    const [last, ...hoard] = await Promise.all([1, 2, 3, 4, 5].map(() => payment(shop, url, buyer)))
    expect(statuses(await Promise.all(hoard.map((headers) => shop.fetch(url, { headers }))))).toEqual([
      200, 200, 402, 402,
    ])
    expect(await declined(shop.fetch(url, { headers: last }))).toBe('Too many were sold since the quote.')
    expect((await buy(shop, url)).status).toBe(200)
  })

  test('sells no more than its supply', async () => {
    const shop = await m.shop()
    const url = shop.sell('/x', {
      vrgda: { ...vrgda, schedule: 'logistic', supply: 2, tokens: 1, over: '1d' },
      name: 'a',
    })
    const signed = await Promise.all([1, 2, 3].map(() => payment(shop, url, buyer)))
    const answers = await Promise.all(signed.map((headers) => shop.fetch(url, { headers })))
    expect([answers.filter(({ ok }) => ok).length, shop.runs.length]).toEqual([2, 2])
    expect((await shop.fetch(url)).status).toBe(410)
    expect((await shop.fetch(url, { headers: signed[answers.findIndex(({ ok }) => ok)] })).status).toBe(200)
  })

  test('does not move when the payer empties its key while the handler runs', async () => {
    const [sold, payer] = [[], await m.person(2_000_000n)]
    const shop = await m.shop({ onSale: (sale) => sold.push(sale) })
    const url = shop.sell('/x', { vrgda, name: 'a', burst: 1 }, async (c) => {
      if (shop.runs.length === 1) await m.send(payer, buyer.address, 2_000_000n)
      return c.text('secret', 200, { 'X-Secret': '1' })
    })
    const refused = await shop.fetch(url, { headers: await payment(shop, url, payer) })
    expect(refused.headers.has('x-secret')).toBe(false)
    expect(await declined(refused)).toMatch(/did not settle/)
    expect([sold, shop.paywall.sales()]).toEqual([[], []])
    expect(await asked(shop, url)).toSatisfy((price) => price > 1_990_000n && price <= 2_000_000n)
    expect((await buy(shop, url)).status).toBe(200)
  })
})
