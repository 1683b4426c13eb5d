// The paying fetch never pays twice for a response that was lost.
import { expect, test, vi } from 'vitest'
import { payingFetch } from '../../src/entries/payments.js'
import { market } from '../support/payments.js'

const m = await market()
const assets = [{ token: m.coin.address, maxPrice: '0.01' }]
const cut = () => Promise.reject(new TypeError('fetch failed'))

/** A buyer with an account, whose paid requests go through `line.fault` while that is set. */
async function unreliable(fault) {
  const [{ agent, address }, line] = [await m.account(), { fault, headers: new Set() }]
  const send = (request) => {
    if (!request.headers.has('payment-signature')) return fetch(request)
    line.headers.add(request.headers.get('payment-signature'))
    return line.fault ? line.fault(() => fetch(request)) : fetch(request)
  }
  return { line, agent, pay: payingFetch(agent, { account: address, assets, fetch: send }) }
}

test.each([
  ['the connection drops', (send) => send().then(cut)],
  ['a gateway times out', (send) => send().then(() => new Response('', { status: 504 }))],
  ['the request never arrives', cut],
])('when %s once, the same payment is sent again', async (_, fault) => {
  const [shop, { line, agent, pay }] = [
    await m.ourShop(),
    await unreliable(vi.fn((send) => send()).mockImplementationOnce(fault)),
  ]
  expect(await (await pay(shop.url)).text()).toBe('goods 1')
  expect([line.headers.size, await m.owner.getTransactionCount(agent), await shop.takings()]).toEqual([1, 1, 10_000n])
})

const broken = () => new Response(new ReadableStream({ pull: (controller) => controller.error(new Error('cut')) }))
test.each([
  ['every try is lost', (send) => send().then(cut), /got no answer/],
  ['the body breaks off', (send) => send().then(broken), /cut/],
])('when %s, the repeated request gets the stored response', async (_, fault, message) => {
  const [shop, { line, agent, pay }] = [await m.ourShop(), await unreliable(fault)]
  await expect(pay(shop.url).then((response) => response.text())).rejects.toThrow(message)
  line.fault = async () => new Response('', { status: 429 })
  expect((await pay(shop.url)).status).toBe(429)
  line.fault = undefined
  await m.pass(1000)
  expect(await (await pay(shop.url)).text()).toBe('goods 1')
  expect([line.headers.size, await m.owner.getTransactionCount(agent), await shop.takings()]).toEqual([1, 1, 10_000n])
  expect(await (await pay(shop.url)).text()).toBe('goods 2')
})

test("the caller's own timeout loses nothing, and another request is another purchase", async () => {
  const giveUp = new AbortController()
  const [shop, { line, pay }] = [
    await m.ourShop(),
    await unreliable((send) =>
      send()
        .then(() => giveUp.abort())
        .then(cut),
    ),
  ]
  await expect(pay(shop.url, { method: 'POST', body: 'a', signal: giveUp.signal })).rejects.toMatchObject({
    name: 'AbortError',
  })
  line.fault = undefined
  const post = async (body, headers) => (await pay(shop.url, { method: 'POST', body, headers })).text()
  expect([await post('b'), await post('a', { 'Idempotency-Key': '2' }), await post('a')]).toEqual([
    'goods 2',
    'goods 3',
    'goods 1',
  ])
})

test('a stock server, which keeps no response, is paid again only on payAgain', async () => {
  const [shop, { pay }] = [
    await m.stockShop(),
    await unreliable(vi.fn((send) => send()).mockImplementationOnce((send) => send().then(cut))),
  ]
  for (const _ of [1, 2]) await expect(pay(shop.url)).rejects.toMatchObject({ name: 'PaymentLostError' })
  expect(await shop.takings()).toBe(10_000n)
  expect([(await pay(shop.url, {}, { payAgain: true })).status, await shop.takings()]).toEqual([200, 20_000n])
})

test('a 402 with a pending transaction is no refusal, until the signature has expired', async () => {
  const pending = {
    success: false,
    errorReason: 'settlement_pending',
    transaction: `0x${'ab'.repeat(32)}`,
    network: m.network,
  }
  const settle = vi.fn(async () => pending)
  const [shop, { line, pay }] = [await m.stockShop({ through: { ...m.facilitator, settle } }), await unreliable()]
  for (const _ of [1, 2]) await expect(pay(shop.url)).rejects.toMatchObject({ name: 'PaymentPendingError' })
  expect(line.headers.size).toBe(1)
  await m.pass(400)
  settle.mockImplementation(m.facilitator.settle)
  expect([(await pay(shop.url)).status, line.headers.size]).toEqual([200, 2])
})

test('a 402 after a lost try is no refusal, since that try may still settle', async () => {
  const fault = vi.fn(async () => new Response('', { status: 402 })).mockImplementationOnce(cut)
  const [shop, { line, pay }] = [await m.ourShop(), await unreliable(fault)]
  for (const _ of [1, 2]) await expect(pay(shop.url)).rejects.toMatchObject({ name: 'PaymentPendingError' })
  expect(line.headers.size).toBe(1)
})

test('a 500 is paid anew only if its payment was not taken', async () => {
  const shop = await m.ourShop((c) => c.text(`run ${shop.runs.length}`, shop.runs.length === 1 ? 500 : 200))
  const { line, pay } = await unreliable()
  expect((await pay(shop.url)).status).toBe(500)
  line.fault = (send) => send().then(() => new Response('', { status: 500 }))
  expect((await pay(shop.url)).status).toBe(500)
  line.fault = undefined
  expect([await (await pay(shop.url)).text(), await shop.takings()]).toEqual(['run 2', 10_000n])
})

test('a server that refuses, and takes the money later, is not paid again', async () => {
  const held = []
  const settle = async (...sent) =>
    held.push(sent) && { success: false, errorReason: 'no\u001b[2J', transaction: '', network: m.network }
  const [shop, { pay }] = [await m.stockShop({ through: { ...m.facilitator, settle } }), await unreliable()]
  await expect(pay(shop.url)).rejects.toThrow('The server refused the payment: no\\u001b[2J')
  await m.facilitator.settle(...held[0])
  await expect(pay(shop.url)).rejects.toMatchObject({ name: 'PaymentLostError' })
})
