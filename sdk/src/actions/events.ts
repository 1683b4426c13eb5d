import {
  type Abi,
  type Address,
  type ContractEventName,
  isAddressEqual,
  type ParseEventLogsReturnType,
  parseEventLogs,
  type TransactionReceipt,
} from 'viem'
import { TidegateError } from '../errors/base.js'

/** The arguments of the first such event that the contract emitted in a transaction. */
export function eventIn<const abi extends Abi, eventName extends ContractEventName<abi>>(
  receipt: TransactionReceipt,
  { address, abi, eventName }: { address: Address; abi: abi; eventName: eventName },
): ParseEventLogsReturnType<abi, eventName, true>[number]['args'] {
  const logs = receipt.logs.filter((log) => isAddressEqual(log.address, address))
  const [event] = parseEventLogs({ abi, eventName, logs, strict: true })
  if (event) return event.args
  throw new TidegateError(`${address} emitted no ${eventName} in ${receipt.transactionHash}. Check the address.`)
}
