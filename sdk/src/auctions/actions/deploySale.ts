import { type Address, type Client, encodeDeployData, zeroAddress } from 'viem'
import { call } from 'viem/actions'
import { balanceOf, decimalsOf, tokenOf } from '../../actions/asset.js'
import { requireContract, signerOr } from '../../actions/checks.js'
import { unlessRefused } from '../../actions/read.js'
import type { Signer } from '../../actions/types.js'
import { deploy } from '../../actions/write.js'
import { ROYALTY_OPTIONS, type RoyaltyTerms, royaltyArgument } from '../../curves/actions/royalty.js'
import { assetAdvice } from '../../errors/advice/assets.js'
import { InvalidInputError } from '../../errors/base.js'
import { toRevertError } from '../../errors/decode.js'
import { RevertError, revert } from '../../errors/revert.js'
import { inverseFeedAbi, inverseFeedBytecode, vrgdaSaleAbi, vrgdaSaleBytecode } from '../../generated/contracts.js'
import { type Integer, uint, WAD } from '../../values/integers.js'
import { checkOptions, within } from '../../values/options.js'
import { type Duration, parseSeconds, parseText } from '../../values/parse.js'
import { parseTime, type Time } from '../../values/time.js'
import { PRICING_OPTIONS, type PricingTerms, planVRGDA } from '../pricing.js'
import { deployPricing } from './pricer.js'

export type DeploySaleParameters = {
  name: string
  symbol: string
  /** A token's URI is this, followed by its id. */
  baseURI?: string
  /** Takes the proceeds. By default, the signer. */
  owner?: Address
  /** The most tokens that are ever sold. */
  maxSupply: Integer
  /** By default, the moment of deployment. */
  start?: Time
  /** The ERC-20 that buyers pay in. By default, ether. */
  currency?: Address | undefined
  /** Makes the prices dollars. `feed` gives the dollars for one unit of the currency, and is stale after `maxAge`. */
  dollars?: { feed: Address; maxAge: Duration }
  royalty?: RoyaltyTerms
} & (
  | (PricingTerms & { pricer?: undefined; decimals?: undefined })
  /** Any deployed VRGDA, and its unit of time. */
  | { pricer: Address; per: Duration }
)

/**
 * Deploys an ERC-721 that sells itself, and before it a pricer, unless you name one. The terms are checked first.
 *
 * @example
 * await deploySale(client, { name: 'Tides', symbol: 'TIDE', maxSupply: 1000,
 *   price: '0.1', floor: '0.01', tokens: 500, over: '30d', cheaperBy: '20%', per: 'day' })
 */
export async function deploySale(client: Signer, parameters: DeploySaleParameters): Promise<Address> {
  checkOptions(
    parameters,
    PRICING_OPTIONS,
    'name symbol baseURI owner maxSupply start currency pricer dollars.feed dollars.maxAge',
    within('royalty', ROYALTY_OPTIONS),
  )
  const owner = signerOr(client, 'owner', parameters.owner)
  if (owner === zeroAddress) throw new InvalidInputError('owner', owner, 'an account that can take the proceeds')
  const royalty = royaltyArgument(parameters.royalty ?? { fee: 0 }, owner)
  const { name, symbol, baseURI = '', dollars } = parameters
  const labels = [parseText('name', name), parseText('symbol', symbol), parseText('baseURI', baseURI)] as const
  const maxSupply = uint('maxSupply', parameters.maxSupply, 64)
  if (maxSupply === 0n) throw new InvalidInputError('maxSupply', parameters.maxSupply, 'at least 1')
  const currency = tokenOf(parameters.currency, 'currency')
  const decimals = await decimalsOf(client, currency)
  // A feed has decimals too.
  if (currency && (await unlessRefused(balanceOf(client, currency, owner))) === undefined) {
    throw revert(assetAdvice, 'AssetNotAToken', [currency])
  }
  const terms = {
    start: Number(parseTime('start', parameters.start ?? 0)),
    timeUnit: parseSeconds('per', parameters.per, 40),
    maxSupply,
    currency: currency ?? zeroAddress,
    maxAge: dollars ? parseSeconds('dollars.maxAge', dollars.maxAge, 32) : 0,
    feed: dollars ? await requireFeed(client, dollars.feed) : zeroAddress,
  }

  let pricer: Address
  if (parameters.pricer === undefined) {
    const plan = planVRGDA({ ...parameters, decimals: dollars ? 18 : decimals })
    if (plan.schedule === 'logistic' && maxSupply * WAD > plan.maxSellable) {
      throw new InvalidInputError('maxSupply', parameters.maxSupply, `at most the supply, ${parameters.supply}`)
    }
    pricer = await deployPricing(client, plan)
  } else {
    pricer = await requireContract(client, 'pricer', parameters.pricer)
  }
  const args = [...labels, owner, { ...terms, pricer }, royalty] as const
  return deploy(client, { abi: vrgdaSaleAbi, bytecode: vrgdaSaleBytecode, args })
}

/** Before the pricer is paid for. The smallest adapter's constructor, in a dry run, judges a feed as the sale's will. */
async function requireFeed(client: Client, feed: Address): Promise<Address> {
  const address = await requireContract(client, 'feed', feed)
  const args = [
    { decimals: 18, description: '' },
    { feed: address, maxAge: 1n },
  ] as const
  const data = encodeDeployData({ abi: inverseFeedAbi, bytecode: inverseFeedBytecode, args })
  if ((await call(client, { data }).catch(toRevertError)) instanceof RevertError) {
    throw new InvalidInputError('dollars.feed', feed, 'an AggregatorV3 feed that dates its answers')
  }
  return address
}
