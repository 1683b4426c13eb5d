// The actions of contracts/limits/RateLimitedMinter.sol.
import { type Address, type Client, type TransactionReceipt, zeroAddress } from 'viem'
import { type AmountReader, amountOf, amountsOf } from '../../actions/asset.js'
import { signerOr } from '../../actions/checks.js'
import { latestBlock, read } from '../../actions/read.js'
import type { Signer } from '../../actions/types.js'
import { deploy, write } from '../../actions/write.js'
import { InvalidInputError } from '../../errors/base.js'
import { rateLimitedMinterAbi as abi, rateLimitedMinterBytecode as bytecode } from '../../generated/contracts.js'
import { checksummed } from '../../values/address.js'
import { MAX_UINT112, uint } from '../../values/integers.js'
import { checkOptions } from '../../values/options.js'
import { type Amount, type Duration, parseDuration } from '../../values/parse.js'
import type { MinterState } from '../minter.js'
import { readBuffers } from './buffers.js'

/** A buffer that holds `cap`, and regains `refill` in each `per`. By default it regains the whole cap. */
export type BufferTerms = { cap: Amount; refill?: Amount; per: Duration }

type At = { address: Address }

export type DeployMinterParameters = BufferTerms & {
  /** It must have `mint(address,uint256)`, and be told to let this contract call it. */
  token: Address
  /** By default, the signer. */
  admin?: Address
  /** May pause, and remove minters. */
  guardian?: Address
  /** The most that any buffer can ever be set to regain in one `per`. By default there is no such ceiling. */
  maxRefill?: Amount
}

/**
 * Deploys a minter with this global buffer, and no minters yet.
 *
 * @example
 * await deployMinter(client, { token, guardian, cap: '1000000', per: 'day' })
 */
export async function deployMinter(client: Signer, parameters: DeployMinterParameters): Promise<Address> {
  checkOptions(parameters, 'token admin guardian cap refill per maxRefill')
  const [token, admin] = [checksummed('token', parameters.token), signerOr(client, 'admin', parameters.admin)]
  const guardian = checksummed('guardian', parameters.guardian ?? zeroAddress)
  const units = amountsOf(client, token)
  const [rate, cap] = await buffer(units, parameters)
  const { maxRefill, per } = parameters
  const ceiling = maxRefill === undefined ? MAX_UINT112 : await perSecond(units, 'maxRefill', maxRefill, per)
  return deploy(client, { abi, bytecode, args: [token, admin, guardian, ceiling, rate, cap] })
}

/** The global buffer and those of `accounts` at the latest block, whose `time` it gives. */
export async function readMinter(
  client: Client,
  parameters: At & { accounts: readonly Address[] },
): Promise<MinterState & { token: Address; time: bigint }> {
  checkOptions(parameters, 'address accounts')
  const { address, accounts } = parameters
  const { blockNumber, time } = await latestBlock(client)
  const [buffers, paused, token] = await Promise.all([
    readBuffers(client, address, accounts, blockNumber),
    read(client, { address, abi, blockNumber, functionName: 'paused' }),
    mintedBy(client, address),
  ])
  return { ...buffers, paused, token, time }
}

/** Admin: lets `account` mint from a full buffer, or changes the buffer that it has. */
export async function setMinter(
  client: Signer,
  parameters: At & BufferTerms & { account: Address },
): Promise<TransactionReceipt> {
  checkOptions(parameters, 'address account cap refill per')
  const { address, account, ...terms } = parameters
  const minter = checksummed('account', account)
  const args = [minter, ...(await buffer(amountsOf(client, await mintedBy(client, address)), terms))] as const
  const known = await read(client, { address, abi, functionName: 'getLastBufferUsedTime', args: [minter] })
  return write(client, { address, abi, functionName: known === 0n ? 'addAddress' : 'updateAddress', args })
}

/** Mints from the signer's buffer, to the signer by default. */
export async function mint(
  client: Signer,
  parameters: At & { to?: Address; amount: Amount },
): Promise<TransactionReceipt> {
  checkOptions(parameters, 'address to amount')
  const { address, to, amount } = parameters
  const receiver = signerOr(client, 'to', to)
  const units = await amountOf(client, await mintedBy(client, address), 'amount', amount)
  return write(client, { address, abi, functionName: 'mint', args: [receiver, units] })
}

/** Guardian or admin: takes away an account's buffer. */
export async function removeMinter(client: Signer, parameters: At & { account: Address }): Promise<TransactionReceipt> {
  checkOptions(parameters, 'address account')
  const { address, account } = parameters
  await requireBuffer(client, address)
  return write(client, { address, abi, functionName: 'removeAddress', args: [checksummed('account', account)] })
}

/** Guardian or admin: stops all minting. */
export async function pauseMinter(client: Signer, parameters: At): Promise<TransactionReceipt> {
  checkOptions(parameters, 'address')
  const { address } = parameters
  await requireBuffer(client, address)
  return write(client, { address, abi, functionName: 'pause' })
}

/** Admin: ends a pause. */
export async function resumeMinter(client: Signer, parameters: At): Promise<TransactionReceipt> {
  checkOptions(parameters, 'address')
  const { address } = parameters
  await requireBuffer(client, address)
  return write(client, { address, abi, functionName: 'resume' })
}

/** Other kinds of contract have a `pause` too, and some take any call. */
async function requireBuffer(client: Client, address: Address): Promise<void> {
  await read(client, { address, abi, functionName: 'bufferCap' })
}

function mintedBy(client: Client, address: Address): Promise<Address> {
  return read(client, { address, abi, functionName: 'token' })
}

async function buffer(units: AmountReader, terms: BufferTerms): Promise<[rate: bigint, cap: bigint]> {
  const cap = uint('cap', await units('cap', terms.cap), 112)
  const field = terms.refill === undefined ? 'cap' : 'refill'
  return [await perSecond(units, field, terms.refill ?? terms.cap, terms.per), cap]
}

/** The contract's rates are whole units a second, so this rounds down, but never by more than 1%. */
async function perSecond(units: AmountReader, field: string, amount: Amount, per: Duration): Promise<bigint> {
  const [total, seconds] = [await units(field, amount), parseDuration('per', per)]
  if ((total % seconds) * 100n <= total) return uint(field, total / seconds, 112)
  throw new InvalidInputError(field, amount, `within 1% of a whole number of the token's smallest units a second`)
}
