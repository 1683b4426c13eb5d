// Where an exchange rate comes from, as contracts/feeds/RateReader.sol takes it.
import { type Address, type Client, erc4626Abi, type Hex, toFunctionSelector } from 'viem'
import { decimalsOf } from '../../actions/asset.js'
import { requireContract } from '../../actions/checks.js'
import { read, unlessRefused } from '../../actions/read.js'
import { InvalidInputError } from '../../errors/base.js'
import { type Integer, uint } from '../../values/integers.js'
import { parseDecimals } from '../../values/parse.js'

/** An ERC-4626 vault, or any view function that tells what one wrapped token is worth in what it wraps. */
export type RateTerms =
  | { vault: Address }
  | {
      address: Address
      /** Such as `'stEthPerToken()'`. It takes nothing, or one uint256. */
      signature: string
      /** For a function that takes an amount: one whole wrapped token. */
      argument?: Integer
      /** Of the result. 18 by default. */
      decimals?: number
    }

export const RATE_OPTIONS = 'vault address signature argument decimals'

export type RateArgument = { source: Address; selector: Hex; argument: bigint; decimals: number }

/** Solidity's `RateTerms`. */
export async function rateArgument(client: Client, terms: RateTerms): Promise<RateArgument> {
  if (typeof terms !== 'object' || terms === null) {
    throw new InvalidInputError('rate', terms, 'a vault, or an address with a signature')
  }
  if ('vault' in terms) return vaultRate(client, terms.vault)

  const { signature, argument } = terms
  const takes = /^\w+\((uint256)?\)$/.exec(signature)
  if (!takes) throw new InvalidInputError('rate.signature', signature, "like 'getRate()' or 'valueOf(uint256)'")
  if (!takes[1] !== (argument === undefined)) {
    throw new InvalidInputError('rate.argument', argument, takes[1] ? 'one whole wrapped token' : 'left out')
  }
  return {
    source: await requireContract(client, 'rate.address', terms.address),
    selector: toFunctionSelector(signature),
    argument: uint('rate.argument', argument ?? 0),
    decimals: parseDecimals(terms.decimals ?? 18),
  }
}

async function vaultRate(client: Client, vault: Address): Promise<RateArgument> {
  const source = await requireContract(client, 'rate.vault', vault)
  const asset = await unlessRefused(read(client, { address: source, abi: erc4626Abi, functionName: 'asset' }))
  if (!asset) throw new InvalidInputError('rate.vault', vault, 'an ERC-4626 vault')
  const [shares, decimals] = await Promise.all([decimalsOf(client, source), decimalsOf(client, asset)])
  return { source, selector: toFunctionSelector('convertToAssets(uint256)'), argument: 10n ** BigInt(shares), decimals }
}
