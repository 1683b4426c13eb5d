// The actions of contracts/curves/HolderRoyalty.sol and TokenHolderRoyalty.sol.
import { type Address, type Client, type TransactionReceipt, zeroAddress } from 'viem'
import { signerOr } from '../../actions/checks.js'
import { latestBlock, read } from '../../actions/read.js'
import type { Signer } from '../../actions/types.js'
import { deploy, write } from '../../actions/write.js'
import { InvalidInputError } from '../../errors/base.js'
import { holderRoyaltyAbi, tokenHolderRoyaltyAbi, tokenHolderRoyaltyBytecode } from '../../generated/contracts.js'
import { checksummed } from '../../values/address.js'
import { type Integer, uint } from '../../values/integers.js'
import { checkOptions } from '../../values/options.js'
import { type Percent, parseBasisPoints } from '../../values/parse.js'
import { type RoyaltyState, WHOLE } from '../royalty.js'

export type RoyaltyTerms = {
  /** The full royalty, as a share of the sale price. */
  fee: Percent
  /** By default, the owner. */
  receiver?: Address
  /** Holding takes off up to `max` of the full royalty, and `scale` tokens earn 63% of that. */
  discount?: { max: Percent; scale: Integer }
}

export const ROYALTY_OPTIONS = 'fee receiver discount.max discount.scale'

/** Solidity's `RoyaltyTerms`. */
export function royaltyArgument(
  { fee, receiver, discount }: RoyaltyTerms,
  owner: Address,
): { receiver: Address; feeBps: number; maxDiscountBps: number; scale: bigint } {
  if (receiver === zeroAddress) throw new InvalidInputError('receiver', receiver, 'an account that can be paid')
  const scale = discount ? uint('discount.scale', discount.scale, 64) : 0n
  if (discount && scale === 0n) throw new InvalidInputError('discount.scale', discount.scale, 'at least 1')
  return {
    receiver: checksummed('receiver', receiver ?? owner),
    feeBps: parseBasisPoints('fee', fee),
    maxDiscountBps: discount ? parseBasisPoints('discount.max', discount.max) : 0,
    scale,
  }
}

/**
 * Deploys a royalty that is lower for the holders of `token`, an ERC-721 or an ERC-20. The signer owns it by default.
 *
 * @example
 * await deployRoyalty(client, { token, fee: '5%', discount: { max: '80%', scale: 5 } })
 */
export async function deployRoyalty(
  client: Signer,
  parameters: RoyaltyTerms & { token: Address; owner?: Address },
): Promise<Address> {
  checkOptions(parameters, ROYALTY_OPTIONS, 'token owner')
  const owner = signerOr(client, 'owner', parameters.owner)
  const args = [checksummed('token', parameters.token), owner, royaltyArgument(parameters, owner)] as const
  return deploy(client, { abi: tokenHolderRoyaltyAbi, bytecode: tokenHolderRoyaltyBytecode, args })
}

/** The state of any `HolderRoyalty`, a sale's included, for one buyer. `tokenId` matters if tokens differ. */
export async function readRoyalty(
  client: Client,
  parameters: { address: Address; buyer: Address; tokenId?: Integer },
): Promise<RoyaltyState & { receiver: Address }> {
  checkOptions(parameters, 'address buyer tokenId')
  const { address, buyer, tokenId = 1 } = parameters
  const [id, holder] = [uint('tokenId', tokenId), checksummed('buyer', buyer)]
  const at = { address, abi: holderRoyaltyAbi, blockNumber: (await latestBlock(client)).blockNumber }
  const [[receiver, feeBps], maxDiscountBps, discountScale, held] = await Promise.all([
    read(client, { ...at, functionName: 'royaltyInfo', args: [id, WHOLE] }),
    read(client, { ...at, functionName: 'maxDiscountBps' }),
    read(client, { ...at, functionName: 'discountScale' }),
    read(client, { ...at, functionName: 'heldBy', args: [holder] }),
  ])
  return { receiver, feeBps, maxDiscountBps, discountScale, held }
}

/** Owner: sets the full royalty of a sale or of a royalty that stands alone. A fee of 0 removes it. */
export async function setRoyalty(
  client: Signer,
  parameters: { address: Address; receiver: Address; fee: Percent },
): Promise<TransactionReceipt> {
  checkOptions(parameters, 'address receiver fee')
  const { address, receiver, fee } = parameters
  const args = [checksummed('receiver', receiver), BigInt(parseBasisPoints('fee', fee))] as const
  // Another kind of contract may take any call, and do nothing.
  await read(client, { address, abi: holderRoyaltyAbi, functionName: 'royaltyInfo', args: [1n, 0n] })
  return write(client, { address, abi: tokenHolderRoyaltyAbi, functionName: 'setRoyalty', args })
}
