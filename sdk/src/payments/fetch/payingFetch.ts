import { createHash } from 'node:crypto'
import type { Address } from 'viem'
import { requireSigner } from '../../actions/checks.js'
import type { Signer } from '../../actions/types.js'
import { InvalidInputError } from '../../errors/base.js'
import { checksummed } from '../../values/address.js'
import { checkOptions } from '../../values/options.js'
import { type Duration, parseDuration, parseFlag } from '../../values/parse.js'
import { MAX_MEMO, waitForApproval } from '../account/agent.js'
import { ApprovalPendingError } from '../errors.js'
import { type AcceptedAsset, checkAssets, choose } from './choose.js'
import { Courier, type PaidResponse, type Send } from './delivery.js'
import { NoOfferError, NotConfirmedError } from './errors.js'
import { type Offer, type PaymentProtocol, PROTOCOLS, readOffers } from './offers.js'
import { type Purchase, payerOf } from './payer.js'

export type PayingFetchOptions = {
  /** The only tokens to pay in, the preferred one first. */
  assets: readonly AcceptedAsset[]
  /** A SpendAccount whose agent the client is. By default, the client's key pays from its own balance. */
  account?: Address | undefined
  /** Those to use, the preferred one first. By default `['x402', 'x402-v1', 'mpp']`. */
  protocols?: readonly PaymentProtocol[] | undefined
  /** Asked about the chosen offer before anything is signed. Only `true` pays. */
  confirm?: ((offer: Offer & { url: string }) => boolean | Promise<boolean>) | undefined
  /** Makes every check, signs nothing, and resolves to the 402 with the `payment` that would be made. */
  dryRun?: boolean | undefined
  /** Queues a payment beyond the account's limits for the owner, and throws `ApprovalPendingError`. */
  askOwner?: boolean | undefined
  /** The same, but it waits this long for the owner before it throws. */
  waitForApproval?: Duration | undefined
  /** Where the server or the token takes only keys, moves each price to the agent's key and pays from there. */
  topUp?: boolean | undefined
  /** By default, the global one. */
  fetch?: ((request: Request) => Response | Promise<Response>) | undefined
}

/** `fetch`, with options for this call as a third argument. `payAgain` gives up on an earlier payment for it. */
export type PayingFetch = (
  input: string | URL | Request,
  init?: RequestInit,
  options?: Partial<PayingFetchOptions> & { payAgain?: boolean | undefined },
) => Promise<PaidResponse>

const FETCH_OPTIONS =
  'assets.*.token assets.*.maxPrice account protocols confirm dryRun askOwner waitForApproval topUp fetch'

/** In milliseconds. An offer older than this is asked for again, since its quote may have lapsed. */
const FRESH_FOR = 10_000

/**
 * A `fetch` that answers a 402 by paying, once. If the paid response is lost, the same request sends the same payment.
 *
 * @example
 * const pay = payingFetch(agent, { account, assets: [{ token: usdc, maxPrice: '0.05' }] })
 * const { payment } = await pay('https://api.example.com/report')
 */
export function payingFetch(client: Signer, defaults: PayingFetchOptions): PayingFetch {
  checkOptions(defaults, FETCH_OPTIONS)
  requireSigner('client', client)
  toSettings(defaults)
  const courier = new Courier(client)

  return async (input, init, options = {}) => {
    checkOptions(options, FETCH_OPTIONS, 'payAgain')
    // An option that is passed on unset must not lift a default such as `dryRun` or `confirm`.
    const given = Object.entries(options).filter(([, value]) => value !== undefined)
    const settings = toSettings({ ...defaults, ...Object.fromEntries(given) })
    const request = new Request(input, init)
    const body = request.body && (await request.arrayBuffer())
    const identity = createHash('sha256')
      .update(JSON.stringify([request.method, request.url, request.headers.get('idempotency-key')]))
      .update(new Uint8Array(body ?? []))
      .digest('hex')
    const ask = (): Promise<Response> => settings.fetch(new Request(request, { body }))
    const send: Send = (header) => {
      // A redirect would carry the payment to whoever it names.
      const paid = new Request(request, { body, redirect: 'manual' })
      paid.headers.set(...header)
      return settings.fetch(paid)
    }

    if (!settings.dryRun) {
      if (parseFlag('payAgain', options.payAgain)) courier.forget(identity)
      const resumed = await courier.resume(identity, send, request.signal)
      if (resumed) return resumed
    }
    const bought = await buy(client, request, ask, settings)
    return 'header' in bought ? courier.deliver(identity, bought, send, request.signal) : bought
  }
}

type Settings = Pick<PayingFetchOptions, 'assets' | 'account' | 'confirm'> &
  Record<'dryRun' | 'askOwner' | 'topUp', boolean> & {
    protocols: readonly PaymentProtocol[]
    patience: bigint
    fetch(request: Request): Promise<Response>
  }

function toSettings(options: PayingFetchOptions): Settings {
  const { protocols = PROTOCOLS, confirm } = options
  const fetch = async (request: Request): Promise<Response> => (options.fetch ?? globalThis.fetch)(request)
  if (!Array.isArray(protocols) || !protocols.length || protocols.some((name) => !PROTOCOLS.includes(name)))
    throw new InvalidInputError('protocols', protocols, `a list of ${PROTOCOLS.join(', ')}`)
  const patience = parseDuration('waitForApproval', options.waitForApproval ?? 0, 0n)
  return {
    ...{ protocols, confirm, fetch, patience },
    assets: checkAssets(options.assets),
    account: options.account === undefined ? undefined : checksummed('account', options.account),
    dryRun: parseFlag('dryRun', options.dryRun),
    askOwner: parseFlag('askOwner', options.askOwner) || patience > 0n,
    topUp: parseFlag('topUp', options.topUp),
  }
}

/** A signed payment, or the response if there is nothing to pay. */
async function buy(
  client: Signer,
  request: Request,
  ask: () => Promise<Response>,
  settings: Settings,
): Promise<Purchase | PaidResponse> {
  const { account: address, askOwner, topUp, confirm, patience } = settings
  const { origin, pathname } = new URL(request.url)
  // The query is left out, since the memo is public.
  const account = address && { address, askOwner, memo: (origin + pathname).slice(0, MAX_MEMO) }
  // MPP's header would replace the caller's own.
  const protocols = settings.protocols.filter((name) => name !== 'mpp' || !request.headers.has('authorization'))

  let agreed: Offer | undefined
  for (let waited = false; ; ) {
    const [response, askedAt] = [await ask(), Date.now()]
    if (response.status !== 402) return response
    if (response.redirected) throw new NoOfferError(`The 402 came by a redirect. To pay there, request ${response.url}`)
    const { payables } = await readOffers(response)
    if (!settings.dryRun) response.body?.cancel().catch(() => {})
    const payable = await choose(client, payables, { ...settings, protocols })
    const { offer } = payable
    if (agreed && (offer.token !== agreed.token || offer.payTo !== agreed.payTo || offer.amount > agreed.amount))
      throw new NotConfirmedError(offer, `The server now asks ${terms(offer)}, and ${terms(agreed)} was agreed.`)

    const speaksMpp = payables.some((other) => other.offer.protocol === 'mpp')
    const payer = await payerOf(client, payable, { account, topUp, speaksMpp })
    if (settings.dryRun) {
      await payer.tryOut()
      return Object.assign(response, { payment: { ...offer, payer: payer.address, settled: false, hash: undefined } })
    }
    const unconfirmed = !agreed && confirm
    agreed ??= offer
    if (unconfirmed && (await confirm({ ...offer, url: request.url })) !== true)
      throw new NotConfirmedError(offer, `Paying ${terms(offer)} was not confirmed.`)
    if (unconfirmed && Date.now() - askedAt > FRESH_FOR) continue

    request.signal.throwIfAborted()
    try {
      return await payer.pay()
    } catch (error) {
      if (!(error instanceof ApprovalPendingError) || !address || patience === 0n || waited) throw error
      const { requestId } = error
      if (!(await waitForApproval(client, { address, requestId, timeout: patience, signal: request.signal })))
        throw error
      waited = true
    }
  }
}

function terms({ amount, token, payTo }: Offer): string {
  return `${amount} of ${token} for ${payTo}`
}
