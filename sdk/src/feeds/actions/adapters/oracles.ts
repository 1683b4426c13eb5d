// Deploys the adapters that put feeds behind another protocol's interface.
import { type Address, zeroAddress } from 'viem'
import type { Signer } from '../../../actions/types.js'
import { deploy } from '../../../actions/write.js'
import { InvalidInputError } from '../../../errors/base.js'
import {
  assetRegistryAbi,
  assetRegistryBytecode,
  pairOracleAbi,
  pairOracleBytecode,
  sequencerSentinelAbi,
  sequencerSentinelBytecode,
} from '../../../generated/contracts.js'
import { checksummed } from '../../../values/address.js'
import { checkOptions } from '../../../values/options.js'
import { parseDecimals, parseFlag } from '../../../values/parse.js'
import { SEQUENCER_OPTIONS, type SequencerTerms, sequencerArgument } from '../../sequencer.js'
import { type FeedTerms, feedArgument } from '../../terms.js'

/**
 * An oracle with ERC-7726's `getQuote` and Morpho's `price`, for which `base` is the collateral and `quote` the loan
 * token. The feed gives `quote` for one `base`, or the opposite if it is `inverted`.
 */
export async function deployPairOracle(
  client: Signer,
  parameters: FeedTerms & { base: Address; quote: Address; inverted?: boolean | undefined },
): Promise<Address> {
  checkOptions(parameters, 'feed maxAge base quote inverted')
  const [base, quote] = [checksummed('base', parameters.base), checksummed('quote', parameters.quote)]
  const args = [feedArgument(parameters), base, quote, parseFlag('inverted', parameters.inverted)] as const
  return deploy(client, { abi: pairOracleAbi, bytecode: pairOracleBytecode, args })
}

export type DeployAssetRegistryParameters = {
  /** Each feed gives the asset's price in the base currency. */
  assets: readonly (FeedTerms & { asset: Address })[]
  /** By default the zero address, which stands for US dollars. */
  baseCurrency?: Address | undefined
  /** Of every price. 8 by default, and at most 18. */
  decimals?: number | undefined
}

/** A fixed list of assets behind Aave's `getAssetPrice`. */
export async function deployAssetRegistry(client: Signer, parameters: DeployAssetRegistryParameters): Promise<Address> {
  checkOptions(parameters, 'assets.*.asset assets.*.feed assets.*.maxAge baseCurrency decimals')
  const { assets, baseCurrency = zeroAddress, decimals = 8 } = parameters
  if (!Array.isArray(assets) || assets.length === 0) throw new InvalidInputError('assets', assets, 'at least one asset')
  const listings = assets.map((listing, i) => ({
    ...feedArgument(listing, `assets[${i}]`),
    asset: checksummed(`assets[${i}].asset`, listing.asset),
  }))
  const args = [checksummed('baseCurrency', baseCurrency), 10n ** BigInt(parseDecimals(decimals)), listings] as const
  return deploy(client, { abi: assetRegistryAbi, bytecode: assetRegistryBytecode, args })
}

/** The sequencer guard behind Aave's `isBorrowAllowed` and `isLiquidationAllowed`. */
export async function deploySequencerSentinel(client: Signer, parameters: SequencerTerms): Promise<Address> {
  checkOptions(parameters, SEQUENCER_OPTIONS)
  const args = [sequencerArgument(parameters)] as const
  return deploy(client, { abi: sequencerSentinelAbi, bytecode: sequencerSentinelBytecode, args })
}
