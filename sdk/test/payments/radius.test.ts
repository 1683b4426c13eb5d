// The SDK behind a proxy that imitates Radius, in a token like its SBC.
import { createWalletClient, http } from 'viem'
import { expect, test, vi } from 'vitest'
import { waitForReceipt } from '../../src/actions/receipt.js'
import {
  deployFaucet,
  deploySpendAccount,
  fund,
  readSpendAccount,
  readSpendHistory,
  requestDrip,
  setSpendPolicy,
  spend,
} from '../../src/entries/index.js'
import { faucetApi } from '../../src/entries/node.js'
import { localFacilitator, payingFetch, proveTransfer } from '../../src/entries/payments.js'
import { listen, market, statuses, stranger } from '../support/payments.js'
import { radius } from '../support/radius.js'

const m = await market(72344)
await m.installPermit2()
const sbc = await m.special('PermitOnlyCoin')
const token = sbc.address

async function onRadius() {
  const proxy = await radius(m.url)
  const person = (units = 0n) => m.person(units, sbc, proxy.url)
  return Object.assign(proxy, {
    person,
    async account() {
      const [owner, agent] = [await person(10n ** 7n), await person()]
      const address = await deploySpendAccount(owner)
      await fund(owner, { address, token, amount: '10' })
      await setSpendPolicy(owner, { address, agent: agent.address, token, budget: '1', per: 'day', payees: 'any' })
      return { owner, agent, address }
    },
  })
}

test("the proxy has Radius's quirks", async () => {
  const client = await (await onRadius()).person()
  const ask = (method, ...params) => client.request({ method, params }).catch(({ code }) => code)
  const now = await ask('eth_blockNumber')
  expect(Math.abs(Number(now) - Date.now())).toBeLessThan(60_000)
  expect(await ask('eth_getBalance', token, now)).toBe(-32000)
  expect(await ask('eth_getLogs', { fromBlock: now })).toBe(-33014)
  expect(await ask('eth_getLogs', { address: token, fromBlock: '0x0' })).toBe(-33002)
  await expect(client.sendTransaction({ to: stranger(), nonce: 1 })).rejects.toThrow(/nonce/)
  const hash = await client.sendTransaction({ to: stranger() })
  await expect(waitForReceipt(client, { hash, timeout: 100 })).rejects.toMatchObject({ name: 'NoReceiptError', hash })
})

test('an account pays the paywall ten times at once, and no rule is broken', async () => {
  const chain = await onRadius()
  const [{ agent, address }, clerk] = [await chain.account(), await chain.person()]
  const shop = await m.shop({ client: clerk, currency: sbc, facilitator: await localFacilitator(clerk) })
  const url = shop.sell('/x', { price: '0.001' })
  const pay = payingFetch(agent, { account: address, assets: [{ token, maxPrice: '0.001' }], fetch: shop.fetch })
  expect(statuses(await Promise.all(Array.from({ length: 10 }, () => pay(url))))).toEqual(Array(10).fill(200))
  expect([await shop.takings(), chain.refused, shop.errors]).toEqual([10_000n, [], []])
})

test('without receipts, logs prove a transfer and a settlement whose answer was lost', async () => {
  const chain = await onRadius()
  const [{ agent, address }, clerk] = [await chain.account(), await chain.person()]
  const real = await localFacilitator(clerk)
  const settle = (...sent) => real.settle(...sent).then(() => Promise.reject(new Error('lost')))
  const shop = await m.shop({ client: clerk, currency: sbc, facilitator: { ...real, settle }, transfers: 'signed' })
  const url = shop.sell('/x', { price: '0.001' })
  await payingFetch(agent, { account: address, assets: [{ token, maxPrice: '1' }], fetch: shop.fetch })(url)

  const { transactionHash: hash } = await spend(agent, { address, token, to: shop.payTo, amount: '0.001' })
  await shop.fetch(url, {
    headers: await proveTransfer(agent, { hash, quote: (await (await shop.fetch(url)).json()).quote }),
  })
  expect([shop.paywall.sales().map(({ protocol }) => protocol), chain.refused]).toEqual([['transfer', 'x402'], []])
})

test('a nonce that another sender has taken is replaced, and nothing is sent twice', async () => {
  const chain = await onRadius()
  const [{ agent, address }, to] = [await chain.account(), stranger()]
  const rival = createWalletClient({ account: agent.account, transport: http(m.url) })
  const takeNonce = vi
    .fn()
    .mockImplementationOnce(async () => waitForReceipt(m.owner, { hash: await rival.sendTransaction({ to }) }))
  chain.before = ({ method }) => method === 'eth_sendRawTransactionSync' && takeNonce()
  await spend(agent, { address, token, to, amount: '0.25' })
  expect([await sbc.read('balanceOf', to), chain.refused]).toEqual([250_000n, ['invalid nonce']])
})

test('the faucet drips in six decimals', async () => {
  const chain = await onRadius()
  const [operator, user, limit] = [await chain.person(10n ** 6n), await chain.person(), { drips: 60, per: '60s' }]
  const address = await deployFaucet(operator, { token, amount: '0.5', perAddress: limit, global: limit })
  await fund(operator, { address, token, amount: '1' })
  const url = `${await listen(await faucetApi(operator, { address }))}/api/v1/faucet`
  expect([(await requestDrip(user, { url, token })).received, chain.refused]).toEqual([500_000n, []])
})

test('a day of history takes 87 queries, and the queue takes none', async () => {
  const chain = await onRadius()
  const [{ owner, agent, address }, to] = [await chain.account(), stranger()]
  const pay = (amount) => spend(agent, { address, token, to, amount, askOwner: true })
  for (const amount of ['0.1', '0.2', '0.3']) {
    await pay(amount)
    await m.pass(10 * 3600)
  }
  await expect(pay('5')).rejects.toMatchObject({ name: 'ApprovalPendingError' })
  const queries = () => chain.calls.filter(({ method }) => method === 'eth_getLogs').length

  expect([(await readSpendAccount(owner, { address })).requests.length, queries()]).toEqual([1, 0])
  const events = await readSpendHistory(owner, { address })
  expect(events.map(({ args }) => args.amount)).toEqual([5_000_000n, 300_000n, 200_000n])
  expect(events.map(({ time }) => Math.round((Date.now() / 1000 - Number(time)) / 3600 + 0.01))).toEqual([0, 10, 20])
  expect([queries(), chain.refused]).toEqual([87, []])
})
