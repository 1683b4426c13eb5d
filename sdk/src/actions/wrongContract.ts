// Tells a contract that lacks a function from one that refuses a call.
import {
  type AbiFunction,
  type Address,
  type Client,
  ContractFunctionExecutionError,
  ContractFunctionRevertedError,
  ContractFunctionZeroDataError,
  getAbiItem,
  type Hex,
  toFunctionSelector,
} from 'viem'
import { getChainId, getCode } from 'viem/actions'
import { NoContractError } from '../errors/chain.js'

/** viem's errors for bytes that are not of the function's result type. */
const UNDECODABLE = /^(AbiDecoding|InvalidBytesBoolean|\w+OutOf(Bounds|Range)|NegativeOffset|RecursiveReadLimit)/

/** To users, a `NoContractError`. Unlike an empty address, it counts as a refusal, so that a probe may fail. */
export class WrongContractError extends NoContractError {
  constructor(functionName: string, address: Address, chainId: number, cause: unknown) {
    super(`contract that answers ${functionName}()`, address, chainId)
    this.cause = cause
  }
}

/** A `NoContractError` if a call failed because its address is empty, or holds another kind of contract. Else `error`. */
export async function toContractError(client: Client, error: unknown): Promise<unknown> {
  if (!(error instanceof ContractFunctionExecutionError) || !error.contractAddress) return error
  const { abi, args, contractAddress: address, functionName } = error
  const isUnreadable = error.walk(
    (cause) => cause instanceof ContractFunctionZeroDataError || UNDECODABLE.test((cause as Error).name),
  )
  if (!isUnreadable && !hasNoReason(error)) return error

  const code = await getCode(client, { address })
  if (!code) return new NoContractError('contract', address, await getChainId(client))
  const selector = toFunctionSelector(getAbiItem({ abi, name: functionName, args }) as AbiFunction)
  if (!isUnreadable && dispatches(code, selector)) return error
  return new WrongContractError(functionName, address, await getChainId(client), error)
}

/**
 * Whether the code compares a call with this selector, so that a revert is the function's own. It may also hold the
 * selector only to call another contract. Compilers drop leading zeros, and may copy an operand before EQ, XOR or SUB.
 */
function dispatches(code: Hex, selector: Hex): boolean {
  return new RegExp(`${selector.replace(/^0x(00)*/, '')}(8[0-9a-f])?(14|18|03)`).test(code)
}

/** Solidity answers an unknown function with an empty revert, and before 0.4.10 with an invalid instruction. */
function hasNoReason(error: ContractFunctionExecutionError): boolean {
  const revert = error.walk((cause) => cause instanceof ContractFunctionRevertedError)
  if (revert instanceof ContractFunctionRevertedError && revert.raw && revert.raw !== '0x') return false
  return /revert(ed)?\W*$|invalid ?(fe)? ?(opcode|jump)/i.test(error.details ?? '')
}
