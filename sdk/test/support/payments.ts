// A chain, buyers and sellers for the payment tests. Peers are the stock packages, and servers listen on loopback.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { x402Client } from '@x402/core/client'
import { decodePaymentRequiredHeader, encodePaymentSignatureHeader } from '@x402/core/http'
import { x402ResourceServer } from '@x402/core/server'
import { ExactEvmScheme } from '@x402/evm/exact/client'
import { ExactEvmScheme as ServerScheme } from '@x402/evm/exact/server'
import { wrapFetchWithPayment } from '@x402/fetch'
import { paymentMiddleware } from '@x402/hono'
import { Hono } from 'hono'
import { evm, Mppx } from 'mppx/client'
import { createTestClient, createWalletClient, erc20Abi, http, publicActions, walletActions } from 'viem'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import { afterAll, afterEach, onTestFinished, vi } from 'vitest'
import { startAnvil } from '../../src/devnet/anvil.js'
import { loopbackFetch } from '../../src/devnet/loopbackFetch.js'
import { startReaper } from '../../src/devnet/reaper.js'
import { devnetAccount, sampleStablecoinAbi, sampleStablecoinBytecode } from '../../src/entries/devnet.js'
import { deploySpendAccount, setSpendPolicy, write } from '../../src/entries/index.js'
import { createPaywall, localFacilitator } from '../../src/entries/payments.js'
import { artifact, contract } from './devnet.js'

export const DOMAIN = { name: 'Sample Dollar', version: '1' }
const PERMIT2 = '0x000000000022D473030F116dDEE9F6B43aC78BA3'
const PROXY = '0x402085c248EeA27D92E8b30b2C58ed07f9E20001'

export const stranger = () => privateKeyToAccount(generatePrivateKey()).address

/** One anvil for a test file, with a stablecoin of 6 decimals. x402 v1 knows the default id as base-sepolia. */
export async function market(chainId = 84532) {
  const reaper = startReaper()
  afterAll(() => reaper.stop())
  const url = await startAnvil(reaper, { chainId, port: 0, history: 64 })
  const settings = (rpc = url) => ({
    transport: http(rpc, { retryCount: 0, fetchFn: loopbackFetch }),
    pollingInterval: 20,
    cacheTime: 0,
  })
  const owner = createTestClient({ mode: 'anvil', account: devnetAccount(0), ...settings() })
    .extend(publicActions)
    .extend(walletActions)
  const newCoin = (decimals = 6) =>
    contract(owner, { abi: sampleStablecoinAbi, bytecode: sampleStablecoinBytecode }, decimals)
  const coin = await newCoin()

  /** A new key with gas money, and `units` of a token. */
  async function person(units = 0n, token = coin, rpc = url) {
    const key = generatePrivateKey()
    const account = privateKeyToAccount(key)
    await owner.setBalance({ address: account.address, value: 10n ** 18n })
    if (units) await token.write('mint', account.address, units)
    return Object.assign(createWalletClient({ account, ...settings(rpc) }), { key, address: account.address })
  }
  const clerk = await person()
  const facilitator = await localFacilitator(clerk)
  const network = `eip155:${chainId}`

  let ahead = 0
  afterEach(async () => {
    await owner.setAutomine(true)
    // The chain's clock cannot go back, so the test's stays ahead with it.
    if (ahead) vi.setSystemTime(vi.getRealSystemTime() + ahead * 1000)
  })
  afterAll(() => void vi.useRealTimers())

  const tools = {
    ...{ url, chainId, network, owner, coin, newCoin, person, clerk, facilitator },
    special: (name) => contract(owner, artifact('Payments.sol', name)),

    /** A plain transfer. Resolves to its hash. */
    async send(from, to, amount, token = coin) {
      const call = { address: token.address, abi: erc20Abi, functionName: 'transfer', args: [to, amount] }
      return (await write(from, call)).transactionHash
    },

    /** A transfer to someone else, under a payment's nonce. */
    async resign(payer, headers) {
      const { accepted, payload } = JSON.parse(atob(headers['Payment-Signature']))
      const { nonce } = payload.authorization ?? payload.permit2Authorization
      const signTypedData = (typed) =>
        payer.account.signTypedData({
          ...typed,
          message: { ...typed.message, nonce: payload.authorization ? nonce : BigInt(nonce) },
        })
      const elsewhere = { ...accepted, payTo: stranger() }
      const sent = await new ExactEvmScheme({ address: payer.address, signTypedData }).createPaymentPayload(
        2,
        elsewhere,
      )
      Object.assign(sent.payload.authorization ?? sent.payload.permit2Authorization, { nonce })
      return { ...sent, accepted: elsewhere }
    },

    /** Moves this process's clock and the chain's together. */
    async pass(seconds) {
      if (!ahead) vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true })
      ahead += seconds
      vi.setSystemTime(vi.getRealSystemTime() + ahead * 1000)
      await owner.increaseTime({ seconds })
      await owner.mine({ blocks: 1 })
    },

    /** Uniswap's own Permit2, whose constructor runs at its address, and a stand-in for x402's proxy. */
    async installPermit2() {
      const source = readFileSync(
        'node_modules/@uniswap/universal-router/typechain/factories/Permit2__factory.ts',
        'utf8',
      )
      await owner.setCode({ address: PERMIT2, bytecode: /_bytecode =\s*"(\w+)"/.exec(source)[1] })
      await owner.setCode({ address: PERMIT2, bytecode: (await owner.call({ to: PERMIT2 })).data })
      const proxy = await contract(owner, artifact('Payments.sol', 'ExactProxy'))
      await owner.setCode({ address: PROXY, bytecode: await owner.getCode(proxy) })
    },

    approvePermit2: (payer, { address }) =>
      write(payer, { address, abi: erc20Abi, functionName: 'approve', args: [PERMIT2, 10n ** 30n] }),

    /** A funded SpendAccount and its agent. */
    async account(policy = {}, token = coin) {
      const [agent, address] = [await person(), await deploySpendAccount(owner)]
      await token.write('mint', address, 10n ** 9n)
      const terms = { budget: '0.03', per: '1h', payees: 'any', ...policy }
      await setSpendPolicy(owner, { address, agent: agent.address, token: token.address, ...terms })
      return { agent, address }
    },

    /** Our paywall on Hono. `sell` adds a route, and `runs` has an order for each time that a handler ran. */
    async shop({ client = owner, currency = coin, ...options } = {}) {
      const [app, runs, errors, payTo] = [new Hono(), [], [], options.payTo ?? stranger()]
      const defaults = {
        token: currency.address,
        facilitator,
        database: ':memory:',
        onError: (error) => errors.push(error),
      }
      const paywall = await createPaywall(client, { ...defaults, ...options, payTo })
      onTestFinished(() => paywall.close())
      app.onError((error, c) => c.text(error.message, 500))
      const shop = {
        ...{ app, paywall, payTo, runs, errors },
        fetch: async (input, init) => app.fetch(new Request(input, init)),
        takings: () => currency.read('balanceOf', payTo),
        sell(path, terms, handler = (c) => c.text(`goods ${runs.length}`)) {
          app.all(path, paywall.middleware(terms), (c) => {
            runs.push(c.var.order)
            return handler(c)
          })
          return `http://127.0.0.1${path}`
        },
      }
      return shop
    },

    /** `shop` on a port, with one route for 0.01. */
    async ourShop(handler) {
      const shop = await tools.shop()
      shop.sell('/x', { price: '0.01' }, handler)
      return { ...shop, url: `${await listen(shop.app.fetch)}/x` }
    },

    /** The unmodified @x402/hono middleware. */
    async stockShop({ amount = '10000', token = coin, extra = DOMAIN, through = facilitator } = {}) {
      const [app, payTo] = [new Hono(), stranger()]
      const accepts = { scheme: 'exact', network, payTo, price: { amount, asset: token.address, extra } }
      app.use(
        paymentMiddleware(
          { 'GET /x': { accepts } },
          new x402ResourceServer(through).register(network, new ServerScheme()),
        ),
      )
      app.get('/x', (c) => c.text('stock goods'))
      return { url: `${await listen(app.fetch)}/x`, payTo, takings: () => token.read('balanceOf', payTo) }
    },

    /** The unmodified @x402/fetch client. */
    stockX402(signer, send = fetch, token = coin) {
      const client = new x402Client().register(network, new ExactEvmScheme(signer))
      client.setSpendControls({ allowedAssets: [{ network, asset: token.address }] })
      return wrapFetchWithPayment(send, client)
    },
  }
  return tools
}

/** The unmodified mppx client. */
export function stockMpp(account, send = fetch) {
  return Mppx.create({ methods: [evm.charge({ account, authorization: DOMAIN })], polyfill: false, fetch: send }).fetch
}

export const offerIn = (response) => decodePaymentRequiredHeader(response.headers.get('payment-required')).accepts[0]

/** Headers that pay an offer, made by x402's own client. `changes` alter what is signed, but not what is claimed. */
export async function signFor(signer, accepted, changes = {}) {
  const signed = await new ExactEvmScheme(signer).createPaymentPayload(2, { ...accepted, ...changes })
  return { 'Payment-Signature': encodePaymentSignatureHeader({ ...signed, accepted }) }
}

/** Asks a shop for a quote, and signs it. */
export const payment = async (shop, url, buyer, init) =>
  signFor(buyer.account ?? buyer, offerIn(await shop.fetch(url, init)))

export async function listen(handler) {
  const server = createServer(getRequestListener(handler, { overrideGlobalObjects: false }))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}

export const statuses = (responses) => responses.map(({ status }) => status).sort()

/** The message of a paywall's 402. */
export async function declined(answer) {
  const response = await answer
  if (response.status !== 402) throw new Error(`Expected a 402, not ${response.status}: ${await response.text()}`)
  return (await response.json()).error.message
}
