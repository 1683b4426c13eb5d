// What a buyer shows in each protocol, checked for its form only.
import { decodePaymentSignatureHeader } from '@x402/core/http'
import { Credential } from 'mppx'
import { challengeHash } from 'mppx/evm'
import { type Address, type Hash, type Hex, numberToHex } from 'viem'
import { z } from 'zod'
import { address, digits, hex, word } from '../fields.js'
import { Declined } from './errors.js'

export type SignedProof = {
  protocol: 'x402' | 'mpp'
  quote: string
  payer: Address
  to: Address
  amount: bigint
  validBefore: bigint
  nonce: Hex
  /** For the facilitator. It is rebuilt from known fields, so that it cannot be read there in another way than here. */
  payload: Record<string, unknown>
}

export type TransferProof = { protocol: 'transfer'; hash: Hash; quote: string | undefined; signature: Hex | undefined }

const signature = hex(/^0x([\da-fA-F]{2}){1,4096}$/)
const authorization = z.object({
  from: address,
  to: address,
  value: digits,
  validAfter: digits,
  validBefore: digits,
  nonce: word,
})
const permit2Authorization = z.object({
  from: address,
  permitted: z.object({ token: address, amount: digits }),
  spender: address,
  nonce: digits,
  deadline: digits,
  witness: z.object({ to: address, validAfter: digits }),
})
const byEip3009 = z.object({ signature, authorization })
const byPermit2 = z.object({ signature, permit2Authorization })
const quoted = z.object({ x402Version: z.literal(2), accepted: z.object({ extra: z.object({ quote: z.string() }) }) })

/** The proof in a request, if it has one. */
export function proofIn(headers: Headers, permit2: boolean): SignedProof | TransferProof | undefined {
  const [x402, hash] = [headers.get('payment-signature'), headers.get('x-payment-hash')]
  const mpp = Credential.extractPaymentScheme(headers.get('authorization') ?? '')
  if (x402 !== null) return wellFormed('PAYMENT-SIGNATURE', () => fromX402(x402, permit2))
  if (mpp !== null && !permit2) return wellFormed('Authorization', () => fromMpp(mpp))
  if (hash === null) return undefined
  return {
    protocol: 'transfer',
    hash: wellFormed('X-Payment-Hash', () => word.parse(hash)),
    quote: headers.get('x-payment-quote') ?? undefined,
    signature: wellFormed(
      'X-Payment-Signature',
      () => signature.nullable().parse(headers.get('x-payment-signature')) ?? undefined,
    ),
  }
}

function wellFormed<value>(header: string, read: () => value): value {
  try {
    return read()
  } catch {
    throw new Declined(`The ${header} header does not hold a payment of the kind that is offered here.`)
  }
}

function fromX402(header: string, permit2: boolean): SignedProof {
  const sent = decodePaymentSignatureHeader(header)
  const common = { protocol: 'x402', quote: quoted.parse(sent).accepted.extra.quote } as const
  if (!permit2) return { ...common, ...eip3009(sent.payload) }
  const payload = byPermit2.parse(sent.payload)
  const { from, permitted, witness, deadline, nonce } = payload.permit2Authorization
  const transfer = { payer: from, to: witness.to, amount: BigInt(permitted.amount), validBefore: BigInt(deadline) }
  return { ...common, ...transfer, nonce: numberToHex(BigInt(nonce), { size: 32 }), payload }
}

function fromMpp(header: string): SignedProof {
  const { challenge, payload } = Credential.deserialize<{ signature: unknown }>(header)
  const proof = eip3009({ signature: payload.signature, authorization: payload })
  if (proof.nonce !== challengeHash(challenge)) throw new Error('The transfer was signed for another challenge.')
  return { protocol: 'mpp', quote: challenge.id, ...proof }
}

function eip3009(sent: unknown): Omit<SignedProof, 'protocol' | 'quote'> {
  const payload = byEip3009.parse(sent)
  const { from, to, value, validBefore, nonce } = payload.authorization
  return { payer: from, to, amount: BigInt(value), validBefore: BigInt(validBefore), nonce, payload }
}
