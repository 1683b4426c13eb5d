// The actions of contracts/limits/XERC20.sol, whose twin is `BucketLib`.
import type { Address, Client, TransactionReceipt } from 'viem'
import { amountOf, amountsOf } from '../../actions/asset.js'
import { signerOr } from '../../actions/checks.js'
import { latestBlock, read } from '../../actions/read.js'
import type { Signer } from '../../actions/types.js'
import { deploy, write } from '../../actions/write.js'
import { xerc20Abi as abi, xerc20Bytecode as bytecode } from '../../generated/contracts.js'
import { checksummed } from '../../values/address.js'
import { checkOptions } from '../../values/options.js'
import { type Amount, parseDecimals, parseText } from '../../values/parse.js'
import type { Bucket } from '../bucket.js'
import type { Limit } from '../limit.js'

/** One direction of one bridge, ready for `BucketLib.available` and `BucketLib.waitFor`. */
export type Flow = { limit: Limit; bucket: Bucket }

/** Deploys an ERC-7281 token with no bridges yet. By default it has 18 decimals, and the signer owns it. */
export async function deployXERC20(
  client: Signer,
  parameters: { name: string; symbol: string; decimals?: number; owner?: Address },
): Promise<Address> {
  checkOptions(parameters, 'name symbol decimals owner')
  const { name, symbol, decimals = 18, owner } = parameters
  const labels = [parseText('name', name), parseText('symbol', symbol)] as const
  return deploy(client, { abi, bytecode, args: [...labels, parseDecimals(decimals), signerOr(client, 'owner', owner)] })
}

/** A bridge's two buckets at the latest block, whose `time` it gives. */
export async function readBridgeLimits(
  client: Client,
  parameters: { address: Address; bridge: Address },
): Promise<{ minting: Flow; burning: Flow; time: bigint }> {
  checkOptions(parameters, 'address bridge')
  const { address, bridge } = parameters
  const args = [checksummed('bridge', bridge)] as const
  const { blockNumber, time } = await latestBlock(client)
  const flow = async (functionName: 'minting' | 'burning'): Promise<Flow> => {
    const [limit, bucket] = await read(client, { address, abi, blockNumber, functionName, args })
    return { limit, bucket: { ...bucket, carry: BigInt(bucket.carry) } }
  }
  const [minting, burning] = await Promise.all([flow('minting'), flow('burning')])
  return { minting, burning, time }
}

/** Owner: sets what a bridge can mint, and burn, at once. Each is regained over a day, and 0 takes the right away. */
export async function setBridgeLimits(
  client: Signer,
  parameters: { address: Address; bridge: Address; minting: Amount; burning: Amount },
): Promise<TransactionReceipt> {
  checkOptions(parameters, 'address bridge minting burning')
  const { address, bridge, minting, burning } = parameters
  await requireToken(client, address)
  const units = amountsOf(client, address)
  const args = [
    checksummed('bridge', bridge),
    await units('minting', minting),
    await units('burning', burning),
  ] as const
  return write(client, { address, abi, functionName: 'setLimits', args })
}

/** Mints with the signer as the bridge, to the signer by default. */
export async function mintXERC20(
  client: Signer,
  parameters: { address: Address; to?: Address; amount: Amount },
): Promise<TransactionReceipt> {
  checkOptions(parameters, 'address to amount')
  const { address, to, amount } = parameters
  await requireToken(client, address)
  const args = [signerOr(client, 'to', to), await amountOf(client, address, 'amount', amount)] as const
  return write(client, { address, abi, functionName: 'mint', args })
}

/** Burns with the signer as the bridge: its own tokens, or by allowance those of `from`. */
export async function burnXERC20(
  client: Signer,
  parameters: { address: Address; from?: Address; amount: Amount },
): Promise<TransactionReceipt> {
  checkOptions(parameters, 'address from amount')
  const { address, from, amount } = parameters
  await requireToken(client, address)
  const args = [signerOr(client, 'from', from), await amountOf(client, address, 'amount', amount)] as const
  return write(client, { address, abi, functionName: 'burn', args })
}

/** Another kind of contract may take any call, and do nothing. */
async function requireToken(client: Client, address: Address): Promise<void> {
  await read(client, { address, abi, functionName: 'totalSupply' })
}
