// The actions of contracts/limits/Faucet.sol.
import { type Address, type Client, type TransactionReceipt, zeroAddress } from 'viem'
import { amountOf, balanceOf, tokenOf } from '../../actions/asset.js'
import { signerOr } from '../../actions/checks.js'
import { eventIn } from '../../actions/events.js'
import { latestBlock, read } from '../../actions/read.js'
import type { Signer } from '../../actions/types.js'
import { deploy, write } from '../../actions/write.js'
import { faucetAbi as abi, faucetBytecode as bytecode } from '../../generated/contracts.js'
import { checksummed } from '../../values/address.js'
import { type Integer, uint } from '../../values/integers.js'
import { checkOptions } from '../../values/options.js'
import { type Amount, type Duration, parseDuration } from '../../values/parse.js'
import type { FaucetState } from '../faucet.js'
import { type Limit, toLimit } from '../limit.js'

/** Up to `drips` at once, regained evenly over `per`. */
export type DripLimit = { drips: Integer; per: Duration }

export type FaucetTerms = {
  /** One drip. */
  amount: Amount
  perAddress: DripLimit
  /** All addresses together. */
  global: DripLimit
}

const FAUCET_OPTIONS = 'amount perAddress.drips perAddress.per global.drips global.per'

export type DeployFaucetParameters = FaucetTerms & {
  /** By default, it gives ether. */
  token?: Address | undefined
  /** By default, the signer. */
  owner?: Address
  /** The only one who may ask for drips. By default, anyone may. */
  operator?: Address
}

/**
 * Deploys an empty faucet. `fund` it afterwards.
 *
 * @example
 * await deployFaucet(client, { amount: '0.5', perAddress: { drips: 1, per: 'day' }, global: { drips: 100, per: 'day' } })
 */
export async function deployFaucet(client: Signer, parameters: DeployFaucetParameters): Promise<Address> {
  checkOptions(parameters, FAUCET_OPTIONS, 'token owner operator')
  const [token, owner] = [tokenOf(parameters.token), signerOr(client, 'owner', parameters.owner)]
  const operator = checksummed('operator', parameters.operator ?? zeroAddress)
  const args = [token ?? zeroAddress, owner, operator, ...(await settings(client, token, parameters))] as const
  return deploy(client, { abi, bytecode, args })
}

/** Owner: sets the drip and both limits. What each address has taken stays taken. */
export async function configureFaucet(
  client: Signer,
  parameters: FaucetTerms & { address: Address },
): Promise<TransactionReceipt> {
  checkOptions(parameters, FAUCET_OPTIONS, 'address')
  const { address, ...terms } = parameters
  const token = tokenOf(await read(client, { address, abi, functionName: 'asset' }))
  return write(client, { address, abi, functionName: 'configure', args: await settings(client, token, terms) })
}

/** A faucet's state for the address `to` at the latest block, whose `time` it gives. */
export async function readFaucet(
  client: Client,
  parameters: { address: Address; to: Address },
): Promise<FaucetState & { token: Address | undefined; amount: bigint; balance: bigint; time: bigint }> {
  checkOptions(parameters, 'address to')
  const { address, to } = parameters
  const args = [checksummed('to', to)] as const
  const { blockNumber, time } = await latestBlock(client)
  const at = { address, abi, blockNumber }
  const [asset, amount, globalLimit, [spent, carry, updatedAt], [limit, readingWhenFull]] = await Promise.all([
    read(client, { ...at, functionName: 'asset' }),
    read(client, { ...at, functionName: 'dripAmount' }),
    read(client, { ...at, functionName: 'globalLimit' }),
    read(client, { ...at, functionName: 'globalBucket' }),
    read(client, { ...at, functionName: 'bucketOf', args }),
  ])
  const token = tokenOf(asset)
  const global = { limit: globalLimit, bucket: { spent, carry: BigInt(carry), updatedAt } }
  const balance = await balanceOf(client, token, address, blockNumber)
  return { global, own: { limit, readingWhenFull }, token, amount, balance, time }
}

/** Asks for one drip, to the signer by default. A refusal is a `RateLimitHit`, with the wait. */
export async function drip(
  client: Signer,
  parameters: { address: Address; to?: Address },
): Promise<{ amount: bigint; receipt: TransactionReceipt }> {
  checkOptions(parameters, 'address to')
  const { address, to } = parameters
  const receipt = await write(client, { address, abi, functionName: 'drip', args: [signerOr(client, 'to', to)] })
  return { amount: eventIn(receipt, { address, abi, eventName: 'Dripped' }).amount, receipt }
}

async function settings(
  client: Client,
  token: Address | undefined,
  terms: FaucetTerms,
): Promise<[bigint, Limit, Limit]> {
  const limit = (field: 'perAddress' | 'global'): Limit => {
    const drips = uint(`${field}.drips`, terms[field]?.drips)
    return toLimit(drips, drips, parseDuration(`${field}.per`, terms[field].per))
  }
  return [await amountOf(client, token, 'amount', terms.amount), limit('perAddress'), limit('global')]
}
