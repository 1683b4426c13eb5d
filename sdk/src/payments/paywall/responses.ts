// What the paywall says in each protocol: an offer, and a receipt.
import { encodePaymentRequiredHeader, encodePaymentResponseHeader } from '@x402/core/http'
import type { PaymentRequirements } from '@x402/core/types'
import { Challenge, Receipt } from 'mppx'
import type { Address } from 'viem'
import { formatTime, unixNow } from '../../values/time.js'
import type { TokenDomain } from '../token.js'
import type { Entry, Goods } from './ledger.js'
import type { Quote } from './quotes.js'

/** How long buyers are asked to sign for, in seconds. It covers a quote's life, the handler and the settlement. */
export const SIGNING_WINDOW = 300

export type Seller = {
  chainId: number
  token: Address
  decimals: number
  payTo: Address
  /** Undefined for a token that moves through Permit2, which MPP does not know. */
  domain: TokenDomain | undefined
}

export function requirementsOf({ chainId, token, payTo, domain }: Seller, quote: Quote): PaymentRequirements {
  return {
    scheme: 'exact',
    network: `eip155:${chainId}`,
    asset: token,
    amount: String(quote.amount),
    payTo,
    maxTimeoutSeconds: SIGNING_WINDOW,
    extra: { ...(domain ?? { assetTransferMethod: 'permit2' }), quote: quote.text },
  }
}

/** The body repeats the offer for people, and for buyers who pay by a plain transfer. */
export function paymentRequired(
  seller: Seller,
  quote: Quote,
  { url, description, message }: { url: string; description: string | undefined; message: string },
): Response {
  const { chainId, token, decimals, payTo } = seller
  const [amount, described] = [String(quote.amount), description ? { description } : {}]
  const headers: Record<string, string> = {
    'Content-Type': 'application/json',
    'Cache-Control': 'no-store',
    'Payment-Required': encodePaymentRequiredHeader({
      x402Version: 2,
      error: message,
      resource: { url, ...described },
      accepts: [requirementsOf(seller, quote)],
    }),
  }
  if (seller.domain) {
    const methodDetails = { chainId, credentialTypes: ['authorization'], decimals }
    headers['WWW-Authenticate'] = Challenge.serialize({
      id: quote.text,
      realm: new URL(url).hostname,
      method: 'evm',
      intent: 'charge',
      request: { amount, currency: token, recipient: payTo, methodDetails },
      // Clients sign for exactly this long.
      expires: formatTime(unixNow() + BigInt(SIGNING_WINDOW)),
      ...described,
    })
  }
  const offer = { chainId, token, decimals, payTo, amount, quote: quote.text, expires: formatTime(quote.expiry) }
  const body = { error: { name: 'PaymentRequired', message }, ...described, ...offer }
  return new Response(JSON.stringify(body), { status: 402, headers })
}

export function withReceipt({ chainId }: Seller, sale: Entry, { status, headers, body }: Goods): Response {
  const response = new Response(body.length ? body : null, { status, headers })
  const [hash, payer] = [sale.hash as string, sale.payer]
  // A shared cache would hand the goods to everyone.
  response.headers.set('Cache-Control', 'private, no-store')
  if (sale.protocol === 'mpp') {
    const receipt = { method: 'evm', status: 'success', reference: hash, timestamp: formatTime(sale.time) } as const
    response.headers.set('Payment-Receipt', Receipt.serialize(receipt))
  } else {
    const receipt = { success: true, transaction: hash, network: `eip155:${chainId}`, payer } as const
    response.headers.set('Payment-Response', encodePaymentResponseHeader(receipt))
  }
  return response
}
