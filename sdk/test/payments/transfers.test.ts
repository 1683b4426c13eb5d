// Paying by a plain transfer, and showing its hash.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { spend } from '../../src/entries/index.js'
import { proveTransfer } from '../../src/entries/payments.js'
import { declined, market, payment, statuses, stranger } from '../support/payments.js'
import { scratchFolder } from '../support/processes.js'

const m = await market()
const buyer = await m.person(10n ** 9n)
const folder = scratchFolder()

async function open(options) {
  const shop = await m.shop({ transfers: 'signed', ...options })
  const url = shop.sell('/x', { price: '0.01' })
  const proof = async (hash, signer = buyer) =>
    proveTransfer(signer, { hash, quote: (await (await shop.fetch(url)).json()).quote })
  return { ...shop, url, proof, show: async (headers) => shop.fetch(url, { headers: await headers }) }
}

test('one transfer pays one quote: at once, later, respelt, and after a restart', async () => {
  const options = { database: join(folder, 'a.db'), payTo: stranger() }
  const shop = await open(options)
  const hash = await m.send(buyer, shop.payTo, 12_000n)
  const proofs = await Promise.all([1, 2, 3].map(() => shop.proof(hash)))
  const answers = await Promise.all(proofs.map(shop.show))
  expect(statuses(answers)).toEqual([200, 402, 402])
  expect(shop.paywall.sales()).toMatchObject([{ protocol: 'transfer', payer: buyer.address, amount: 12_000n, hash }])
  await shop.paywall.close()

  const next = await open(options)
  expect(await declined(next.show(next.proof(`0x${hash.slice(2).toUpperCase()}`)))).toBe(
    'The transfer was used before.',
  )
  expect(await (await next.show(proofs[answers.findIndex(({ ok }) => ok)])).text()).toBe('goods 1')
  expect(next.runs).toEqual([])
})

test("an onlooker cannot claim someone else's transfer", async () => {
  const shop = await open()
  const hash = await m.send(buyer, shop.payTo, 10_000n)
  const [own, stolen] = [await shop.proof(hash), await shop.proof(hash, await m.person())]
  expect(await declined(shop.show({ 'X-Payment-Hash': hash }))).toMatch(/^Send X-Payment-Quote and X-Payment-Signature/)
  expect(await declined(shop.show(stolen))).toMatch(/not the payer's/)
  expect(await declined(shop.show({ ...own, 'X-Payment-Quote': stolen['X-Payment-Quote'] }))).toMatch(/not the payer's/)
  expect((await shop.show(own)).status).toBe(200)
})

test("an agent claims its account's transfer", async () => {
  const [shop, { agent, address }] = [await open(), await m.account()]
  const { transactionHash } = await spend(agent, { address, token: m.coin.address, to: shop.payTo, amount: '0.01' })
  expect(await declined(shop.show(shop.proof(transactionHash)))).toMatch(/not the payer's/)
  await shop.show(shop.proof(transactionHash, agent))
  expect(shop.paywall.sales()).toMatchObject([{ payer: address }])
})

test("with 'anyone', the hash alone pays, once", async () => {
  const shop = await open({ transfers: 'anyone' })
  const headers = { 'X-Payment-Hash': await m.send(buyer, shop.payTo, 10_000n) }
  expect([(await shop.show(headers)).status, (await shop.show(headers)).status]).toEqual([200, 402])
})

test('a transfer counts only if it is enough, to the seller, in the token, and newer than the paywall', async () => {
  const [payTo, other] = [stranger(), await m.newCoin()]
  const old = await m.send(buyer, payTo, 10_000n)
  const shop = await open({ payTo })
  await other.write('mint', buyer.address, 10_000n)
  for (const args of [
    [payTo, 9999n],
    [stranger(), 10_000n],
    [payTo, 10_000n, other],
  ])
    expect(await declined(shop.show(shop.proof(await m.send(buyer, ...args))))).toMatch(
      /has no transfer of 10000 or more/,
    )
  expect(await declined(shop.show(shop.proof(old)))).toMatch(/older than this paywall/)
  expect(await declined(shop.show({ 'X-Payment-Hash': '0x12' }))).toMatch(/X-Payment-Hash header does not hold/)
  expect(shop.runs).toEqual([])
})

test('a signed payment cannot be shown again by its hash', async () => {
  const shop = await open()
  await shop.show(payment(shop, shop.url, buyer))
  expect(await declined(shop.show(shop.proof(shop.paywall.sales()[0].hash)))).toBe('The transfer was used before.')
})

test('one that is not mined yet is told to wait, and not to pay', async () => {
  const shop = await open()
  const response = await shop.show(shop.proof(`0x${'12'.repeat(32)}`))
  expect([response.status, response.headers.get('retry-after'), response.headers.has('payment-required')]).toEqual([
    503,
    '1',
    false,
  ])
})

test('a failed handler leaves the transfer unspent', async () => {
  const shop = await m.shop({ transfers: 'anyone' })
  const url = shop.sell('/x', { price: '0.01' }, (c) => c.text('', shop.runs.length === 1 ? 500 : 200))
  const headers = { 'X-Payment-Hash': await m.send(buyer, shop.payTo, 10_000n) }
  expect([(await shop.fetch(url, { headers })).status, (await shop.fetch(url, { headers })).status]).toEqual([500, 200])
})
