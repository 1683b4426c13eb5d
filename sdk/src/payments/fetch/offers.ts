// Reads a server's side of each protocol, and has the protocols' own clients write ours.
import { decodePaymentRequiredHeader, decodePaymentResponseHeader, encodePaymentSignatureHeader } from '@x402/core/http'
import type { PaymentPayload, PaymentRequired, PaymentRequirements } from '@x402/core/types'
import { ExactEvmScheme } from '@x402/evm/exact/client'
import { EVM_NETWORK_CHAIN_ID_MAP, ExactEvmSchemeV1 } from '@x402/evm/v1'
import { Challenge, Credential, Receipt } from 'mppx'
import { ChargeRequestSchema } from 'mppx/evm'
import { charge } from 'mppx/evm/client'
import type { Account, Address, Hash } from 'viem'
import { z } from 'zod'
import { readUpTo } from '../../actions/body.js'
import type { PaymentSigner } from '../account/signer.js'
import { address, digits, word } from '../fields.js'
import type { TokenDomain } from '../token.js'

export const PROTOCOLS = ['x402', 'x402-v1', 'mpp'] as const
export type PaymentProtocol = (typeof PROTOCOLS)[number]

/** `amount` is in the token's smallest unit. `description` is the server's own text. */
export type Offer = {
  protocol: PaymentProtocol
  chainId: number
  token: Address
  payTo: Address
  amount: bigint
  permit2: boolean
  description: string | undefined
}

export type Payable = {
  offer: Offer
  /** As the server names it. MPP names none. */
  domain: TokenDomain | undefined
  /** Resolves to the header that pays. */
  sign(signer: PaymentSigner, domain: TokenDomain | undefined): Promise<[name: string, value: string]>
}

/** In seconds. A server could otherwise hold a signature, and take the money months later. */
const LONGEST = 300
const MAX_BODY = 256 * 1024

const text = z.string().optional().catch(undefined)
const exact = z.object({
  scheme: z.literal('exact'),
  network: z.string(),
  asset: address,
  payTo: address,
  amount: digits.optional(),
  maxAmountRequired: digits.optional(),
  maxTimeoutSeconds: z.number().min(1),
  description: text,
  extra: z.union([
    z.object({ assetTransferMethod: z.literal('permit2') }),
    z.object({
      assetTransferMethod: z.literal('eip3009').optional(),
      name: z.string().min(1),
      version: z.string().min(1),
    }),
  ]),
})
const required = z.object({ x402Version: z.literal([1, 2]), accepts: z.array(z.unknown()), error: text })

/** The offers in a 402 that can be understood, and the reason that it gives. The body is left unread. */
export async function readOffers(response: Response): Promise<{ payables: Payable[]; reason: string | undefined }> {
  const { bytes } = await readUpTo(response.clone().body, MAX_BODY)
  const body = attempt(() => JSON.parse(new TextDecoder().decode(bytes)))
  const header = attempt(() => decodePaymentRequiredHeader(response.headers.get('payment-required') ?? ''))
  const x402 = [header, body].filter((sent): sent is PaymentRequired => required.safeParse(sent).success)
  const challenges = attempt(() => Challenge.fromResponseList(response)) ?? []
  return {
    payables: [
      ...x402.flatMap((sent) => sent.accepts.flatMap((accepted) => fromX402(sent, accepted) ?? [])),
      ...challenges.flatMap((challenge) => fromMpp(challenge) ?? []),
    ],
    reason: text.parse(x402[0]?.error ?? body?.detail),
  }
}

function fromX402(sent: PaymentRequired, accepted: PaymentRequirements): Payable | undefined {
  const [terms, v1] = [exact.safeParse(accepted).data, sent.x402Version === 1]
  if (!terms) return undefined
  const { network, extra } = terms
  const chainId = v1
    ? (EVM_NETWORK_CHAIN_ID_MAP as Record<string, number>)[network]
    : /^eip155:(\d+)$/.exec(network)?.[1]
  const [amount, permit2] = [v1 ? terms.maxAmountRequired : terms.amount, extra.assetTransferMethod === 'permit2']
  if (!chainId || !amount || (v1 && permit2)) return undefined
  const description = terms.description ?? text.parse(sent.resource?.description)
  const common = { chainId: Number(chainId), token: terms.asset, payTo: terms.payTo, amount: BigInt(amount) }
  return {
    offer: { protocol: v1 ? 'x402-v1' : 'x402', ...common, permit2, description },
    domain: 'name' in extra ? { name: extra.name, version: extra.version } : undefined,
    async sign(signer) {
      const capped = { ...accepted, maxTimeoutSeconds: Math.floor(Math.min(terms.maxTimeoutSeconds, LONGEST)) }
      const signed = await new (v1 ? ExactEvmSchemeV1 : ExactEvmScheme)(signer).createPaymentPayload(v1 ? 1 : 2, capped)
      // A server matches the offer as it made it.
      const payment = v1 ? signed : { ...signed, accepted, resource: sent.resource, extensions: sent.extensions }
      return [v1 ? 'X-Payment' : 'Payment-Signature', encodePaymentSignatureHeader(payment as PaymentPayload)]
    },
  }
}

function fromMpp(challenge: Challenge.Challenge): Payable | undefined {
  const request = ChargeRequestSchema.safeParse(challenge.request).data
  const expiry = challenge.expires ? Date.parse(challenge.expires) : Number.POSITIVE_INFINITY
  if (!request || challenge.method !== 'evm' || challenge.intent !== 'charge' || expiry <= Date.now()) return undefined
  const { chainId, credentialTypes, splits } = request.methodDetails
  if (!credentialTypes?.includes('authorization') || splits?.length) return undefined
  const [token, payTo] = [address.parse(request.currency), address.parse(request.recipient)]
  const description = challenge.description ?? request.description
  return {
    offer: { protocol: 'mpp', chainId, token, payTo, amount: BigInt(request.amount), permit2: false, description },
    domain: undefined,
    async sign(signer, authorization) {
      const method = charge({ account: signer as unknown as Account, authorization })
      const expires = new Date(Math.min(expiry, Date.now() + 1000 * LONGEST)).toISOString()
      const capped = { challenge: { ...challenge, expires }, context: {} } as Parameters<
        typeof method.createCredential
      >[0]
      const credential = Credential.deserialize(await method.createCredential(capped))
      return [Challenge.credentialHeader(challenge), Credential.serialize({ ...credential, challenge })]
    },
  }
}

/** What a response says of the settlement. `hash` may be there for one that is pending. */
export function readReceipt(response: Response): {
  settled: boolean
  hash: Hash | undefined
  reason: string | undefined
} {
  const header = response.headers.get('payment-response') ?? response.headers.get('x-payment-response')
  const x402 = attempt(() => decodePaymentResponseHeader(header ?? ''))
  const mpp = attempt(() => Receipt.fromResponse(response))
  const hash = word.safeParse(x402?.transaction ?? mpp?.reference).data
  return { settled: x402?.success === true || mpp !== undefined, hash, reason: text.parse(x402?.errorReason) }
}

function attempt<value>(parse: () => value): value | undefined {
  try {
    return parse()
  } catch {
    return undefined
  }
}
