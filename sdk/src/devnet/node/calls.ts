import {
  type Address,
  concat,
  decodeAbiParameters,
  encodeAbiParameters,
  encodeFunctionData,
  getAbiItem,
  type Hex,
  pad,
  size,
} from 'viem'
import { localCallbackProxyAbi, localSystemContractAbi } from '../../generated/testing.js'
import { devnetCallbackProxy, devnetChainIds, systemContract } from '../../reactive/chains.js'
import type { Call } from './outbox.js'
import type { LogRecord } from './subscriptions.js'

const REACTIVE_GAS_LIMIT = 900_000n
const MIN_CALLBACK_GAS = 100_000n
const CONFIG = getAbiItem({ abi: localSystemContractAbi, name: 'requestCallbackV_1_0' }).inputs

/** The transaction that hands a log to a subscriber. */
export function trigger(subscriber: Address, log: LogRecord): Call {
  const data = encodeFunctionData({ abi: localSystemContractAbi, functionName: 'trigger', args: [subscriber, log] })
  return { to: systemContract, data, gas: REACTIVE_GAS_LIMIT }
}

/** The transaction that delivers a requested callback, or nothing where the network drops the request. */
export function delivery(requester: Address, encodedConfig: Hex): Call | undefined {
  const [config] = decodeAbiParameters(CONFIG, encodedConfig)
  if (config.gasLimit < MIN_CALLBACK_GAS) return undefined
  const signed = encodeAbiParameters(CONFIG, [{ ...config, payload: inject(requester, config.payload) }])
  return {
    to: config.chainId === BigInt(devnetChainIds.reactive) ? systemContract : devnetCallbackProxy,
    data: encodeFunctionData({ abi: localCallbackProxyAbi, functionName: 'deliverCallback', args: [0, signed] }),
    gas: config.gasLimit,
  }
}

/** Overwrites the first argument. A payload too short to have one goes as it is. */
function inject(requester: Address, payload: Hex): Hex {
  if (size(payload) < 36) return payload
  return concat([payload.slice(0, 10) as Hex, pad(requester), `0x${payload.slice(74)}`])
}
