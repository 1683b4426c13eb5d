// What the readers of a feed take, as people write it and as the contracts do.
import { type Address, type Client, erc4626Abi, type Hex, toFunctionSelector } from 'viem'
import { requireContract } from '../actions/checks.js'
import { read, unlessRefused } from '../actions/read.js'
import { InvalidInputError } from '../errors/base.js'
import { revert } from '../errors/revert.js'
import { type Integer, uint } from '../math/integers.js'
import { decimalsOf } from '../payments/asset.js'
import { checksummed } from '../values/address.js'
import { type Amount, type Duration, parseAmount, parseDecimals, parseDuration } from '../values/parse.js'
import { readerAdvice } from './errors.js'
import { ANY_AGE } from './feedReader.js'

/**
 * An AggregatorV3 feed, and the age after which its latest round is stale. `'any'` accepts every age, and also a rate
 * feed that gives its answer no time.
 */
export type FeedTerms = { feed: Address; maxAge: Duration }

/** Prices such as `'0.1'`, or wads as bigints. A price at or beyond either is refused. */
export type Bounds = { min?: Amount | undefined; max?: Amount | undefined }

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

/** Solidity's `FeedTerms`. `within` names the option that holds them. */
export function feedArgument(terms: FeedTerms, within?: string): { feed: Address; maxAge: bigint } {
  const prefix = within ? `${within}.` : ''
  return {
    feed: checksummed(`${prefix}feed`, terms?.feed),
    maxAge: parseMaxAge(`${prefix}maxAge`, terms.maxAge),
  }
}

/** Seconds, or `ANY_AGE` for `'any'`. */
export function parseMaxAge(field: string, maxAge: Duration, least?: 0n): bigint {
  return maxAge === 'any' ? ANY_AGE : parseDuration(field, maxAge, least)
}

/** Both bounds as wads, with 0 for none. */
export function boundsArgument(bounds: Bounds): { min: bigint; max: bigint } {
  const [min, max] = [parseAmount('min', bounds.min ?? 0n, 18), parseAmount('max', bounds.max ?? 0n, 18)]
  if (max !== 0n && max - 1n <= min) throw revert(readerAdvice, 'FeedBoundsEmpty', [min, max])
  return { min, max }
}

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
