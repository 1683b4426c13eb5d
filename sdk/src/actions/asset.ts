// Ether or an ERC-20, as contracts/utils/Asset.sol has it. In the SDK, no address means ether.
import { type Address, type Client, erc20Abi, zeroAddress } from 'viem'
import { getBalance } from 'viem/actions'
import { assetAdvice } from '../errors/advice/assets.js'
import { revert } from '../errors/revert.js'
import { checksummed } from '../values/address.js'
import { type Amount, MAX_DECIMALS, parseAmount } from '../values/parse.js'
import { requireContract } from './checks.js'
import { read, unlessRefused } from './read.js'

/** A contract's word for an asset, in the SDK's form. */
export function tokenOf(asset: Address | undefined, field = 'token'): Address | undefined {
  return asset === undefined || asset === zeroAddress ? undefined : checksummed(field, asset)
}

export async function decimalsOf(client: Client, token: Address | undefined): Promise<number> {
  if (!token) return 18
  const address = await requireContract(client, 'token', token)
  const decimals = await unlessRefused(read(client, { address, abi: erc20Abi, functionName: 'decimals' }))
  if (decimals !== undefined && decimals <= MAX_DECIMALS) return decimals
  throw revert(assetAdvice, 'AssetDecimalsUnusable', [address, BigInt(MAX_DECIMALS)])
}

/** Gives an amount in an asset's smallest unit. */
export type AmountReader = (field: string, amount: Amount) => Promise<bigint>

/** For several amounts of one asset. Only text needs the token's decimals, which are fetched once. */
export function amountsOf(client: Client, token: Address | undefined): AmountReader {
  let decimals: number | undefined
  return async (field, amount) => {
    if (typeof amount === 'string') decimals ??= await decimalsOf(client, token)
    return parseAmount(field, amount, decimals ?? 0)
  }
}

/** `amount` in the asset's smallest unit. */
export function amountOf(client: Client, token: Address | undefined, field: string, amount: Amount): Promise<bigint> {
  return amountsOf(client, token)(field, amount)
}

export function balanceOf(
  client: Client,
  token: Address | undefined,
  holder: Address,
  blockNumber?: bigint,
): Promise<bigint> {
  if (!token)
    return getBalance(client, blockNumber === undefined ? { address: holder } : { address: holder, blockNumber })
  return read(client, { address: token, abi: erc20Abi, functionName: 'balanceOf', args: [holder], blockNumber })
}
