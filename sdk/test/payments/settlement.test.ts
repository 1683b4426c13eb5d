// When the facilitator fails, lies or falls silent, and when the process ends.
import { copyFileSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'libsql'
import { encodeErrorResult, encodeFunctionData, parseAbi } from 'viem'
import { describe, expect, test, vi } from 'vitest'
import { localFacilitator } from '../../src/entries/payments.js'
import { artifact, intercepted } from '../support/devnet.js'
import { declined, listen, market, offerIn, payment, statuses, stranger } from '../support/payments.js'
import { scratchFolder } from '../support/processes.js'

const m = await market()
const buyer = await m.person(10n ** 9n)
const folder = scratchFolder()
const newFile = () => join(folder, `${stranger()}.db`)
const failure = (more) => ({ success: false, errorReason: 'no', transaction: '', network: m.network, ...more })
const lost = () => Promise.reject(new Error('socket hang up'))

/** A shop whose facilitator's `settle` is replaced. It gets the real one, and the payment. */
async function shopWith(settle, options) {
  const facilitator = { ...m.facilitator, settle: (...sent) => settle(() => m.facilitator.settle(...sent), sent[0]) }
  const shop = await m.shop({ facilitator, ...options })
  const url = shop.sell('/x', { price: '0.01' }, (c) => c.text(`secret ${shop.runs.length}`, 200, { 'X-Secret': '1' }))
  const headers = await payment(shop, url, options?.payer ?? buyer)
  return { ...shop, url, headers, send: () => shop.fetch(url, { headers }) }
}

function toCall({ authorization, signature }) {
  const { abi } = artifact('Payments.sol', 'BatchingCoin')
  return encodeFunctionData({
    abi,
    functionName: 'transferWithAuthorization',
    args: [...Object.values(authorization), signature],
  })
}

async function expectWithheld(response, status) {
  expect([response.status, response.headers.has('x-secret')]).toEqual([status, false])
  expect(await response.clone().text()).not.toContain('secret')
  expect(response.headers.has('payment-required')).toBe(status === 402)
}

describe('nothing is released when settling', () => {
  test.each([
    ['is refused', async () => failure(), 402],
    ['throws', lost, 503],
    ['claims success without a transaction', async () => failure({ success: true }), 503],
  ])('%s', async (_, settle, status) => {
    const shop = await shopWith(settle)
    for (const _ of [1, 2]) await expectWithheld(await shop.send(), status)
    expect([shop.runs.length, shop.paywall.sales(), await shop.takings()]).toEqual([1, [], 0n])
  })

  test('would cost more gas than is allowed', async () => {
    const shop = await m.shop({ facilitator: await localFacilitator(m.clerk, { maxGas: 30_000 }) })
    const url = shop.sell('/x', { price: '0.01' })
    expect(await declined(shop.fetch(url, { headers: await payment(shop, url, buyer) }))).toMatch(/did not settle/)
  })
})

test('a facilitator that is down at the check costs nothing, and the same payment works later', async () => {
  const verify = vi.fn(m.facilitator.verify).mockImplementationOnce(lost)
  const shop = await m.shop({ facilitator: { ...m.facilitator, verify } })
  const url = shop.sell('/x', { price: '0.01' })
  const headers = await payment(shop, url, buyer)
  await expectWithheld(await shop.fetch(url, { headers }), 503)
  expect([(await shop.fetch(url, { headers })).status, shop.runs.length]).toEqual([200, 1])
})

describe('a transfer that is mined after the wait', () => {
  test.each([
    ['is reported as pending', (answer) => answer],
    ['is reported as a failure', (answer) => ({ ...answer, errorReason: 'timeout' })],
  ])('and %s gets no new quote, and is delivered once', async (_, report) => {
    const impatient = await localFacilitator(m.clerk, { timeout: '1s' })
    const shop = await shopWith((_, sent) => impatient.settle(sent, sent.accepted).then(report))
    await m.owner.setAutomine(false)
    const pending = await shop.send()
    await expectWithheld(pending, 503)
    await expectWithheld(await shop.send(), 503)
    await m.owner.mine({ blocks: 1 })

    expect((await m.owner.getBlock()).transactions).toEqual([(await pending.json()).error.hash])
    await m.pass(90)
    expect(await (await shop.send()).text()).toBe('secret 1')
    expect([shop.paywall.sales().length, await shop.takings()]).toEqual([1, 10_000n])
  })
})

describe.each(['EIP-3009', 'Permit2'])('by %s, the chain decides', async (method) => {
  const options = {}
  if (method === 'Permit2') {
    await m.installPermit2()
    options.currency = await m.special('PermitOnlyCoin')
    options.payer = await m.person(10n ** 9n, options.currency)
    await m.approvePermit2(options.payer, options.currency)
  }

  test.each([
    ['whose answer is lost', (real) => real().then(lost)],
    ['that is called a failure', (real) => real().then(() => failure())],
  ])('a settlement %s is a sale', async (_, settle) => {
    const shop = await shopWith(settle, options)
    expect([(await shop.send()).status, await shop.takings()]).toEqual([200, 10_000n])
  })

  test("another payment's transfer does not count for it", async () => {
    const held = []
    const shop = await shopWith((real) => held.push(real) && lost(), options)
    const other = await payment(shop, shop.url, options.payer ?? buyer)
    await shop.send()
    await shop.fetch(shop.url, { headers: other })
    await held[1]()
    // The payer uses up the first nonce on a transfer to someone else.
    const elsewhere = await m.resign(options.payer ?? buyer, shop.headers)
    expect(await m.facilitator.settle(elsewhere, elsewhere.accepted)).toMatchObject({ success: true })
    await shop.paywall.reconcile()
    expect(shop.paywall.sales().map(({ id }) => id)).toEqual([2])
    await expectWithheld(await shop.send(), 503)
  })
})

test('a refused payment that is sent after all is delivered, and counted once', async () => {
  const [held, sold] = [[], []]
  const shop = await shopWith(async (real) => held.push(real) && failure(), { onSale: (sale) => sold.push(sale) })
  await expectWithheld(await shop.send(), 402)
  await held[0]()
  await Promise.all([shop.paywall.reconcile(), shop.paywall.reconcile()])
  expect([await (await shop.send()).text(), sold.length]).toEqual(['secret 1', 1])
})

test('a payment that never reached the facilitator is settled when the buyer returns, and not before', async () => {
  const shop = await shopWith(vi.fn((real) => real()).mockImplementationOnce(lost))
  await expectWithheld(await shop.send(), 503)
  await shop.paywall.reconcile()
  expect(await shop.takings()).toBe(0n)
  expect([await (await shop.send()).text(), await shop.takings()]).toEqual(['secret 1', 10_000n])
})

test('one whose signature has expired is given up', async () => {
  const shop = await shopWith(lost)
  await expectWithheld(await shop.send(), 503)
  await m.pass(400)
  expect(await declined(shop.send())).toMatch(/not charged/)
})

test('four payments in one transaction are four sales, and its hash proves no fifth', async () => {
  const [currency, waiting] = [await m.special('BatchingCoin'), []]
  const payer = await m.person(10n ** 6n, currency)
  const shop = await shopWith((_, { payload }) => waiting.push(payload) && lost(), {
    currency,
    payer,
    transfers: 'anyone',
  })
  const signed = await Promise.all([1, 2, 3, 4].map(() => payment(shop, shop.url, payer)))
  const sendAll = () => Promise.all(signed.map((headers) => shop.fetch(shop.url, { headers })))
  await sendAll()
  const { transactionHash } = await currency.write('multicall', waiting.map(toCall))
  const byHash = () => shop.fetch(shop.url, { headers: { 'X-Payment-Hash': transactionHash } })

  expect((await byHash()).status).toBe(409)
  expect(statuses(await sendAll())).toEqual([200, 200, 200, 200])
  expect(shop.paywall.sales().map(({ hash }) => hash)).toEqual(Array(4).fill(transactionHash))
  expect(await declined(byHash())).toBe('The transfer was used before.')
})

test('two nonces and one transfer in one transaction are one sale', async () => {
  const [currency, waiting] = [await m.special('BatchingCoin'), []]
  const payer = await m.person(10n ** 6n, currency)
  const shop = await shopWith((_, { payload }) => waiting.push(payload) && lost(), { currency, payer })
  for (const headers of [shop.headers, await payment(shop, shop.url, payer)]) await shop.fetch(shop.url, { headers })
  const elsewhere = await m.resign(payer, shop.headers)
  await currency.write('multicall', [elsewhere.payload, waiting[1]].map(toCall))
  await shop.paywall.reconcile()
  expect([shop.paywall.sales().length, await shop.takings()]).toEqual([1, 10_000n])
})

test('a refusal of the second try does not end a payment whose first may be on its way', async () => {
  const shop = await shopWith(vi.fn(async () => failure()).mockImplementationOnce(lost))
  for (const _ of [1, 2, 3]) await expectWithheld(await shop.send(), 503)
})

test("the local facilitator follows no token's off-chain lookup, and repeats no node's words", async () => {
  const seen = []
  const urls = [await listen((request) => seen.push(request.url) && Response.json({ data: '0x' }))]
  const abi = parseAbi(['error OffchainLookup(address, string[], bytes, bytes4, bytes)'])
  const data = encodeErrorResult({ abi, args: [m.coin.address, urls, '0x', '0x12345678', '0x'] })
  const error = Object.assign(new Error('execution reverted, says key-123'), { code: 3, data })
  const client = intercepted(m.clerk, ({ method }, next) =>
    ['eth_call', 'eth_estimateGas'].includes(method) ? Promise.reject(error) : next(),
  )
  const [facilitator, shop] = [await localFacilitator(client), await shopWith(lost)]
  const sent = JSON.parse(atob(shop.headers['Payment-Signature']))
  const answers = [await facilitator.verify(sent, sent.accepted), await facilitator.settle(sent, sent.accepted)]
  expect([answers, seen]).toMatchObject([[{ isValid: false }, { success: false }], []])
  expect(JSON.stringify(answers)).not.toContain('key-123')
})

test('a failing onSale is reported, and the buyer still gets the goods', async () => {
  const shop = await shopWith((real) => real(), { onSale: lost })
  expect((await shop.send()).status).toBe(200)
  expect(shop.errors.map(String)).toEqual(['Error: socket hang up'])
})

describe('the database', () => {
  const vrgda = { price: '1', tokens: 10, over: '10d', cheaperBy: '50%', per: 'day' }

  test('keeps sales, responses, quotes, open payments and the auction across a restart', async () => {
    const options = { database: newFile(), payTo: stranger() }
    const settle = vi.fn(m.facilitator.settle)
    const open = async () => {
      const shop = await m.shop({ ...options, facilitator: { ...m.facilitator, settle } })
      return [shop, shop.sell('/x', { vrgda, name: 'a' })]
    }
    const [before, url] = await open()
    const [paid, pending, unused] = await Promise.all([1, 2, 3].map(() => payment(before, url, buyer)))
    await before.fetch(url, { headers: paid })
    settle.mockImplementationOnce(lost)
    await before.fetch(url, { headers: pending })
    await before.paywall.close()
    expect((await before.fetch(url)).status).toBe(500)

    const [after] = await open()
    const texts = []
    for (const headers of [paid, pending, unused]) texts.push(await (await after.fetch(url, { headers })).text())
    expect([texts, after.runs.length, after.paywall.sales().length]).toEqual([['goods 1', 'goods 2', 'goods 1'], 1, 3])
    await m.pass(86_400)
    await after.paywall.close()
    const [later] = await open()
    expect(Number(offerIn(await later.fetch(url)).amount) / 8e6).toBeCloseTo(1, 2)
    expect(statSync(options.database).mode & 0o777).toBe(0o600)

    await m.pass(5)
    await later.paywall.reconcile()
    expect([(await later.fetch(url, { headers: paid })).status, later.runs, later.paywall.sales().length]).toEqual([
      410,
      [],
      3,
    ])
  })

  test('is shared by two servers, and frees a payment that one of them has abandoned', async () => {
    const options = { database: newFile(), payTo: stranger() }
    const [stalled, other] = [await m.shop(options), await m.shop(options)]
    const wakers = []
    const url = stalled.sell('/x', { price: '0.01' }, () => new Promise((resolve) => wakers.push(resolve)))
    other.sell('/x', { price: '0.01' })
    const headers = await payment(other, url, buyer)
    const first = stalled.fetch(url, { headers })
    await vi.waitUntil(() => wakers[0], 10_000)
    expect((await other.fetch(url, { headers })).status).toBe(409)

    await m.pass(151)
    expect(await declined(other.fetch(url, { headers }))).toMatch(/not charged/)
    wakers[0](new Response('secret'))
    await expectWithheld(await first, 504)
    expect(await other.takings()).toBe(0n)
  })

  test('of format version 1 opens whole', async () => {
    const database = newFile()
    const made = new Sqlite(database)
    made.exec(readFileSync('sdk/test/payments/fixtures/ledger-1.sql', 'utf8').replace('$TOKEN', m.coin.address))
    made.close()
    const [payer, payTo] = ['0x70997970C51812dc3A010C7d01b50e0d17dc79C8', '0x3C44CdDdB6a900fa2b585dd299e03d12FA4293BC']
    const shop = await m.shop({ database, payTo, transfers: 'anyone' })
    const [url, hash] = [shop.sell('/x', { vrgda: { ...vrgda, floor: '0.5' }, name: 'a' }), `0x${'ab'.repeat(32)}`]
    expect(shop.paywall.sales()).toEqual([
      {
        id: 7,
        name: 'a',
        method: 'GET',
        url,
        protocol: 'transfer',
        payer,
        amount: 10n ** 20n,
        hash,
        time: 1_700_000_000n,
      },
    ])
    const quote = '0123456789abcdef0123456789abcdef.2000000.1700000060.0.1YOs_06woM7NMqFo4dKkLAMwufHqphRQgaMrF6b0CGw'
    const again = await shop.fetch(url, { headers: { 'X-Payment-Hash': hash, 'X-Payment-Quote': quote } })
    expect([again.status, again.headers.get('content-type'), await again.text()]).toEqual([201, 'text/plain', 'kept'])
    expect(offerIn(await shop.fetch(url))).toMatchObject({
      amount: '500000',
      extra: { quote: expect.stringMatching(/\.1\.[\w-]+$/) },
    })
  })

  test.each([
    ['no database', (file) => writeFileSync(file, 'a shopping list, and nothing else'), /not a database/],
    ["another program's", (file) => new Sqlite(file).exec('CREATE TABLE notes (text)'), /another program's/],
    [
      'of a later format',
      (file) =>
        new Sqlite(file).exec('CREATE TABLE t (x); PRAGMA application_id = 1416193125; PRAGMA user_version = 2'),
      /format version 2, which needs a newer Tidegate/,
    ],
  ])('is refused, and left as it is, if it is %s', async (_, make, message) => {
    const database = newFile()
    make(database)
    copyFileSync(database, `${database}.before`)
    await expect(m.shop({ database })).rejects.toMatchObject({
      name: 'PaywallError',
      message: expect.stringMatching(message),
    })
    expect(readFileSync(database)).toEqual(readFileSync(`${database}.before`))
  })

  test('is for one token, and needs its folder', async () => {
    const database = newFile()
    await m.shop({ database })
    await expect(m.shop({ database, currency: await m.newCoin() })).rejects.toThrow(`holds sales in ${m.coin.address}`)
    await expect(m.shop({ database: join(folder, 'none/a.db') })).rejects.toThrow(/cannot be used: ENOENT/)
  })
})
