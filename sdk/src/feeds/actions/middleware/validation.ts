// What a user passes to a protocol for its middleware, and the price that it will get.
import { type Address, type Client, type Hex, isHex, maxUint128, size, toHex, zeroHash } from 'viem'
import { simulateContract } from 'viem/actions'
import { latestBlock, read, rethrowNamed, unlessRefused } from '../../../actions/read.js'
import { middlewareAdvice } from '../../../errors/advice/middleware.js'
import { InvalidInputError } from '../../../errors/base.js'
import { isRevert, revert } from '../../../errors/revert.js'
import { oracleMiddlewareAbi } from '../../../generated/contracts.js'
import { checksummed } from '../../../values/address.js'
import { checkOptions } from '../../../values/options.js'
import { parseTime, type Time } from '../../../values/time.js'
import { findOriginRound } from '../rounds.js'
import { findRoundHint } from './findRoundHint.js'

/** Solidity's `ProtocolAction`: each action's number is its index. */
export const protocolActions = [
  'None',
  'Initialize',
  'InitiateDeposit',
  'ValidateDeposit',
  'InitiateWithdrawal',
  'ValidateWithdrawal',
  'InitiateOpenPosition',
  'ValidateOpenPosition',
  'InitiateClosePosition',
  'ValidateClosePosition',
  'Liquidation',
] as const

export type ProtocolAction = (typeof protocolActions)[number]

export type PrepareValidationParameters = {
  /** The middleware. */
  address: Address
  action: ProtocolAction
  /** When the action was initiated. Required to validate, and pins the price of `None`. */
  initiatedAt?: Time | undefined
  /**
   * Fetches a signed update from the provider: the one for `time`, or the latest if that is undefined. It is not called
   * when a round hint is due. Without it, an action is initiated at the on-chain price.
   */
  getUpdate?: ((time: bigint | undefined) => Hex | Promise<Hex>) | undefined
}

/** The arguments of `parseAndValidatePrice`, and the wei to send with them. */
export type Validation = { address: Address; action: ProtocolAction; initiatedAt: bigint; data: Hex; cost: bigint }

/** Picks the data that an action needs at the latest block: a signed update, a round hint, or nothing. */
export async function prepareValidation(client: Client, parameters: PrepareValidationParameters): Promise<Validation> {
  checkOptions(parameters, 'address action initiatedAt getUpdate')
  const { action, getUpdate } = parameters
  const [address, number] = [checksummed('address', parameters.address), numberOf(action)]
  const validates = action.startsWith('Validate')
  const initiatedAt = parseTime('initiatedAt', parameters.initiatedAt ?? 0)
  if (validates && initiatedAt === 0n) {
    throw new InvalidInputError('initiatedAt', parameters.initiatedAt, 'the time of the action to validate')
  }

  const { blockNumber, time } = await latestBlock(client)
  const at = { address, abi: oracleMiddlewareAbi, blockNumber }
  const [{ feed, maxAge }, validationDelay, lowLatencyDelay] = await Promise.all([
    read(client, { ...at, functionName: 'terms' }),
    read(client, { ...at, functionName: 'getValidationDelay' }),
    read(client, { ...at, functionName: 'getLowLatencyDelay' }),
  ])
  const limit = initiatedAt + BigInt(lowLatencyDelay)

  // The first release's middleware lacks this getter.
  const isHintLost = (): Promise<boolean | undefined> =>
    unlessRefused(read(client, { ...at, functionName: 'isHintLost', args: [initiatedAt] }))

  let data: Hex = '0x'
  if (validates && time > limit && (await keepsRounds(client, feed)) && !(await isHintLost())) {
    data = toHex((await findRoundHint(client, { feed, after: limit, maxAge })).roundId, { size: 32 })
  } else if (getUpdate) {
    const pinned = validates || (action === 'None' && initiatedAt !== 0n)
    data = await getUpdate(pinned ? initiatedAt + validationDelay : undefined)
    if (!isHex(data) || data.length % 2 !== 0) throw new InvalidInputError('update', data, 'bytes, in hex after 0x')
  } else if (!action.startsWith('Initia')) {
    throw revert(middlewareAdvice, 'OracleMiddlewareUpdateRequired', [])
  }
  const cost = await read(client, { address, abi: at.abi, functionName: 'validationCost', args: [data, number] })
  return { address, action, initiatedAt, data, cost }
}

/** Stands in for the protocol, and is given the fee for the dry run alone. */
const CALLER = '0x000000000000000000000000000000000000cA11'

/**
 * The prices, as wads, that a prepared validation would get. Nothing is sent. A signed update is often newer than the
 * latest block, so pass a `time` for it. The node must take overrides in `eth_call`.
 */
export async function previewValidation(
  client: Client,
  parameters: Validation & { time?: Time | undefined },
): Promise<{ price: bigint; neutralPrice: bigint; timestamp: bigint }> {
  checkOptions(parameters, 'address action initiatedAt data cost time')
  const { address, action, initiatedAt, data, cost, time } = parameters
  const { result } = await simulateContract(client, {
    address,
    abi: oracleMiddlewareAbi,
    functionName: 'parseAndValidatePrice',
    args: [zeroHash, initiatedAt, numberOf(action), data],
    value: cost,
    account: CALLER,
    stateOverride: [{ address: CALLER, balance: maxUint128 }],
    ...(time !== undefined && { blockOverrides: { time: parseTime('time', time) } }),
  })
    .catch((error) => rethrowNamed(client, address, error))
    .catch(async (error) => {
      // The first release's middleware blames the fee of an update that comes too late.
      const isLate = isRevert(error, 'OracleMiddlewareIncorrectFee') && action.startsWith('Validate') && size(data) > 32
      if (!isLate || !(await isPastDeadline(client, address, initiatedAt, time))) throw error
      throw revert(middlewareAdvice, 'OracleMiddlewareInvalidRoundId', [], { cause: error })
    })
  return result
}

async function isPastDeadline(client: Client, address: Address, initiatedAt: bigint, time?: Time): Promise<boolean> {
  const delay = await read(client, { address, abi: oracleMiddlewareAbi, functionName: 'getLowLatencyDelay' })
  const now = time === undefined ? (await latestBlock(client)).time : parseTime('time', time)
  return now > initiatedAt + BigInt(delay)
}

/** The opposite of `RoundHint.isImpossible`. */
async function keepsRounds(client: Client, address: Address): Promise<boolean> {
  const latest = await findOriginRound(client, { address })
  if (!latest) return true
  const { roundId } = latest
  return roundId > 1n && (await findOriginRound(client, { address, roundId })) !== undefined
}

function numberOf(action: ProtocolAction): number {
  const number = protocolActions.indexOf(action)
  if (number < 0) throw new InvalidInputError('action', action, `one of ${protocolActions.join(', ')}`)
  return number
}
