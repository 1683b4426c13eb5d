import { randomBytes } from 'node:crypto'
import type { Address, Client } from 'viem'
import { getBlockNumber, getChainId, getCode } from 'viem/actions'
import { decimalsOf } from '../../actions/asset.js'
import { withoutLookups } from '../../actions/offchainLookups.js'
import { InvalidInputError } from '../../errors/base.js'
import { briefly } from '../../errors/briefly.js'
import { checksummed } from '../../values/address.js'
import { type Integer, uint } from '../../values/integers.js'
import { checkOptions } from '../../values/options.js'
import { type Duration, parseDuration, parseText } from '../../values/parse.js'
import { unixNow } from '../../values/time.js'
import { TokenUnusableError } from '../errors.js'
import { findDomain, hasEip3009, PERMIT2, requireDomain, type TokenDomain, X402_PERMIT2_PROXY } from '../token.js'
import { checkout, type Shop } from './checkout.js'
import { openDatabase } from './database.js'
import { PaywallError } from './errors.js'
import { connectFacilitator, type Facilitator } from './facilitator.js'
import { type Gate, type PaywallMiddleware, toMiddleware } from './hono.js'
import { Ledger, type PaywallSale } from './ledger.js'
import { type ChargeTerms, toPrice } from './prices.js'
import type { Seller } from './responses.js'
import { Settler } from './settlement.js'

export type CreatePaywallParameters = {
  token: Address
  payTo: Address
  /** What `localFacilitator` resolves to, x402's `HTTPFacilitatorClient`, or a URL. */
  facilitator: Facilitator | string
  /** The SQLite file for sales and spent proofs, or `':memory:'`. It need not exist. */
  database: string
  /** The token's EIP-712 name and version, if it does not tell them. */
  domain?: TokenDomain | undefined
  /** Takes a plain transfer's hash as proof: `'signed'` by the payer, or from `'anyone'`. By default, not at all. */
  transfers?: 'signed' | 'anyone' | undefined
  /** Up to two minutes. One by default. */
  quoteLifetime?: Duration | undefined
  /** Up to two minutes. One by default. */
  handlerTimeout?: Duration | undefined
  /** How long a buyer who lost a response can have it again. A day by default. */
  keepResponses?: Duration | undefined
  /** Called once for each payment that has settled. */
  onSale?: ((sale: PaywallSale) => unknown) | undefined
  /** Hears of trouble with the node or the facilitator. By default it goes to standard error. */
  onError?: ((error: unknown) => void) | undefined
}

export type Paywall = {
  /** For any server on web-standard requests. */
  charge(terms: ChargeTerms): Gate
  /** The same for Hono. */
  middleware(terms: ChargeTerms): PaywallMiddleware
  /** Newest first: 100 by default, and at most 10,000. For the next page, pass the last `id` as `before`. */
  sales(query?: { name?: string; limit?: Integer; before?: Integer }): PaywallSale[]
  /** Looks up on chain the payments whose outcome is open, and drops old responses. It runs every 30 s by itself. */
  reconcile(): Promise<void>
  /** Lets the requests under way end, then closes the database. */
  close(): Promise<void>
}

const SWEEP_EVERY = 30_000

/**
 * Sells responses for one token, over x402 version 2 and MPP. `client` only reads.
 *
 * @example
 * const paywall = await createPaywall(client, { token, payTo, facilitator, database: 'sales.db' })
 * app.get('/report', paywall.middleware({ price: '0.01' }), (c) => c.json(report))
 */
export async function createPaywall(given: Client, parameters: CreatePaywallParameters): Promise<Paywall> {
  checkOptions(
    parameters,
    'token payTo facilitator database domain.name domain.version transfers',
    'quoteLifetime handlerTimeout keepResponses onSale onError',
  )
  const keep = parseDuration('keepResponses', parameters.keepResponses ?? 'day')
  const shop = await openShop(withoutLookups(given), parameters)
  const { ledger, settler, seller } = shop

  const underWay = new Set<Promise<unknown>>()
  let closing: Promise<void> | undefined
  const requireOpen = (): void => {
    if (closing) throw new PaywallError('The paywall is closed.')
  }
  async function tracked<result>(task: () => Promise<result>): Promise<result> {
    requireOpen()
    const running = task()
    underWay.add(running)
    return running.finally(() => underWay.delete(running))
  }
  const reconcile = (): Promise<void> =>
    tracked(() => settler.sweep().then(() => ledger.dropResponsesBefore(unixNow() - keep)))
  const timer = setInterval(() => reconcile().catch(shop.onError), SWEEP_EVERY).unref()

  function charge(terms: ChargeTerms): Gate {
    requireOpen()
    const price = toPrice(terms, seller.decimals, ledger)
    return (request, handler) => tracked(() => checkout(shop, price, request, handler))
  }
  return {
    charge,
    reconcile,
    middleware: (terms) => toMiddleware(charge(terms)),
    sales(query = {}) {
      checkOptions(query, 'name limit before')
      const { name, limit = 100, before = Number.MAX_SAFE_INTEGER } = query
      requireOpen()
      if (uint('limit', limit) > 10_000n) throw new InvalidInputError('limit', limit, 'at most 10000')
      return ledger.sales(
        name === undefined ? null : parseText('name', name),
        Number(uint('before', before)),
        Number(limit),
      )
    },
    close() {
      clearInterval(timer)
      closing ??= Promise.allSettled(underWay).then(() => ledger.close())
      return closing
    },
  }
}

async function openShop(client: Client, parameters: CreatePaywallParameters): Promise<Shop> {
  const { database, transfers, onSale = () => {}, onError = report } = parameters
  if (!parseText('database', database)) throw new InvalidInputError('database', database, "a path, or ':memory:'")
  if (![undefined, 'signed', 'anyone'].includes(transfers))
    throw new InvalidInputError('transfers', transfers, "'signed', 'anyone', or left out")
  const [quoteLifetime, handlerTimeout] = (['quoteLifetime', 'handlerTimeout'] as const).map((field) => {
    const seconds = parseDuration(field, parameters[field] ?? 60)
    if (seconds > 120n) throw new InvalidInputError(field, parameters[field], 'at most two minutes')
    return seconds
  }) as [bigint, bigint]
  const seller = await toSeller(client, parameters)
  const facilitator = await connectFacilitator(parameters.facilitator, seller.chainId)
  const block = await getBlockNumber(client)

  const ledger = new Ledger(await openDatabase(database))
  const currency = `${seller.token} on chain ${seller.chainId}`
  const recorded = ledger.setting('currency', currency)
  if (recorded !== currency) {
    ledger.close()
    throw new PaywallError(`The database ${database} holds sales in ${recorded}. Use another for ${currency}.`)
  }
  const since = (): bigint => BigInt(ledger.setting(`transfers to ${seller.payTo} since`, String(block)))
  return {
    ...{ client, seller, ledger, quoteLifetime, onError },
    handlerTimeout: 1000 * Number(handlerTimeout),
    secret: ledger.setting('secret', randomBytes(32).toString('hex')),
    transfers: transfers && { signed: transfers === 'signed', since: since() },
    settler: new Settler({ client, seller, ledger, facilitator, onSale, onError }),
  }
}

async function toSeller(client: Client, parameters: CreatePaywallParameters): Promise<Seller> {
  const [token, payTo] = [checksummed('token', parameters.token), checksummed('payTo', parameters.payTo)]
  if (BigInt(payTo) === 0n || payTo === token) throw new InvalidInputError('payTo', payTo, 'an address that can spend')
  const [chainId, decimals] = await Promise.all([getChainId(client), decimalsOf(client, token)])
  if (await hasEip3009(client, token)) {
    const { name, version } = parameters.domain ?? (await findDomain(client, token))
    await requireDomain(client, token, { name, version })
    return { chainId, token, decimals, payTo, domain: { name, version } }
  }
  const codes = await Promise.all([PERMIT2, X402_PERMIT2_PROXY].map((address) => getCode(client, { address })))
  if (codes.every(Boolean)) return { chainId, token, decimals, payTo, domain: undefined }
  throw new TokenUnusableError(token, "has no EIP-3009, and this chain lacks Permit2 or x402's proxy for it.")
}

function report(error: unknown): void {
  console.error(`tidegate paywall: ${briefly(error)}`)
}
