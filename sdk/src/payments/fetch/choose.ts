import { type Address, type Client, formatUnits } from 'viem'
import { getChainId } from 'viem/actions'
import { decimalsOf } from '../../actions/asset.js'
import { InvalidInputError } from '../../errors/base.js'
import { checksummed } from '../../values/address.js'
import { type Amount, parseAmount } from '../../values/parse.js'
import { NoOfferError, PriceTooHighError } from './errors.js'
import type { Payable, PaymentProtocol } from './offers.js'

/** A token to pay in, and the most that one request may cost in it. */
export type AcceptedAsset = { token: Address; maxPrice: Amount }

export function checkAssets(assets: readonly AcceptedAsset[]): readonly AcceptedAsset[] {
  if (!Array.isArray(assets)) throw new InvalidInputError('assets', assets, 'a list of { token, maxPrice }')
  for (const { maxPrice } of assets) parseAmount('maxPrice', maxPrice, 36)
  return assets.map(({ token, maxPrice }) => ({ token: checksummed('token', token), maxPrice }))
}

/** The first offer within its asset's maximum: by the order of the assets, then of the protocols. */
export async function choose(
  client: Client,
  payables: Payable[],
  { assets, protocols }: { assets: readonly AcceptedAsset[]; protocols: readonly PaymentProtocol[] },
): Promise<Payable> {
  const chainId = await getChainId(client)
  const usable = protocols.flatMap((protocol) =>
    payables
      .filter(({ offer }) => offer.protocol === protocol && offer.chainId === chainId)
      .sort((a, b) => Number(a.offer.permit2) - Number(b.offer.permit2)),
  )
  let tooHigh: PriceTooHighError | undefined
  for (const { token, maxPrice } of assets) {
    const inToken = usable.filter(({ offer }) => offer.token === token)
    if (!inToken[0]) continue
    const decimals = await decimalsOf(client, token)
    const most = parseAmount('maxPrice', maxPrice, decimals)
    const chosen = inToken.find(({ offer }) => offer.amount <= most)
    if (chosen) return chosen
    const [{ offer }] = inToken
    const [price, allowed] = [formatUnits(offer.amount, decimals), formatUnits(most, decimals)]
    tooHigh ??= new PriceTooHighError(offer, `The price is ${price} of ${token}, and the maximum is ${allowed}.`)
  }
  if (tooHigh) throw tooHigh
  const seen = payables.slice(0, 4).map(({ offer }) => `${offer.token} on chain ${offer.chainId} by ${offer.protocol}`)
  const offered = seen.length ? `The server takes ${seen.join(', ')}` : 'The 402 holds no exact offer of x402 or MPP'
  throw new NoOfferError(`${offered}. This fetch pays on chain ${chainId}, in its assets, by ${protocols.join(', ')}.`)
}
