// Paying by a plain transfer, and showing its hash.
import { type Address, type Client, getAddress, type Hash, recoverMessageAddress } from 'viem'
import { signMessage, verifyMessage } from 'viem/actions'
import { requireSigner } from '../../actions/checks.js'
import type { Signer } from '../../actions/types.js'
import { InvalidInputError } from '../../errors/base.js'
import { checkOptions } from '../../values/options.js'
import { parseText } from '../../values/parse.js'
import { word } from '../fields.js'
import { Declined } from './errors.js'
import { type Transfer, transfersIn } from './onChain.js'
import type { TransferProof } from './proof.js'
import type { Seller } from './responses.js'

/** Only transfers after the block `since` count. If `signed`, the payer must vouch for whoever shows the hash. */
export type TransferRules = { signed: boolean; since: bigint }

/**
 * The headers that claim a transfer for a quote. The signer is who sent the tokens, or the agent that had a
 * SpendAccount send them.
 *
 * @example
 * await fetch(url, { headers: await proveTransfer(buyer, { hash, quote }) })
 */
export async function proveTransfer(
  client: Signer,
  parameters: { hash: Hash; quote: string },
): Promise<Record<string, string>> {
  checkOptions(parameters, 'hash quote')
  const { hash, quote } = parameters
  requireSigner('client', client)
  if (!word.safeParse(hash).success) throw new InvalidInputError('hash', hash, '0x and 64 hex digits')
  const signature = await signMessage(client, { message: claimOf(hash, parseText('quote', quote)) })
  return { 'X-Payment-Hash': hash, 'X-Payment-Quote': quote, 'X-Payment-Signature': signature }
}

/** The transfers in a proof that could pay `amount`, the smallest first. Undefined if it is not mined yet. */
export async function provenTransfers(
  client: Client,
  seller: Seller,
  { signed, since }: TransferRules,
  proof: TransferProof,
  amount: bigint,
): Promise<Transfer[] | undefined> {
  if (signed && !(proof.quote && proof.signature))
    throw new Declined('Send X-Payment-Quote and X-Payment-Signature with the hash.')
  const all = await transfersIn(client, seller, proof.hash)
  if (!all) return undefined
  const enough = all.filter((transfer) => transfer.amount >= amount).sort((a, b) => Number(a.amount - b.amount))
  if (!enough[0]) throw new Declined(`The transaction has no transfer of ${amount} or more to ${seller.payTo}.`)
  if (enough[0].blockNumber <= since) throw new Declined('The transfer is older than this paywall.')
  if (!signed) return enough
  for (const payer of new Set(enough.map((transfer) => transfer.payer)))
    if (await vouches(client, payer, proof)) return enough.filter((transfer) => transfer.payer === payer)
  throw new Declined("X-Payment-Signature is not the payer's.")
}

async function vouches(
  client: Client,
  payer: Address,
  { hash, quote = '', signature = '0x' }: TransferProof,
): Promise<boolean> {
  const message = claimOf(hash, quote)
  const signer = await recoverMessageAddress({ message, signature }).catch(() => undefined)
  if (signer === payer) return true
  const sent = await client.request({ method: 'eth_getTransactionByHash', params: [hash] })
  if (sent?.to && getAddress(sent.to) === payer && getAddress(sent.from) === signer) return true
  return verifyMessage(client, { address: payer, message, signature }).catch(() => false)
}

function claimOf(hash: Hash, quote: string): string {
  return `Transaction ${hash.toLowerCase()} pays quote ${quote}`
}
