import {
  type Address,
  concat,
  decodeAbiParameters,
  encodeAbiParameters,
  encodeFunctionData,
  getAbiItem,
  type Hex,
  pad,
  prepareEncodeFunctionData,
  size,
  stringToHex,
} from 'viem'
import { localCallbackProxyAbi, localSystemContractAbi } from '../../generated/testing.js'
import { devnetCallbackProxy, devnetChainIds, systemContract } from '../../values/chains.js'
import type { Call, CallbackSource, SentCallback } from './outbox.js'
import type { LogRecord } from './subscriptions.js'

const REACTIVE_GAS_LIMIT = 900_000n
const MIN_CALLBACK_GAS = 100_000n
/** Covers the storage of one callback's record. */
const RECORD_GAS = 200_000n
const RECORDS_AT_ONCE = 128
const CONFIG = getAbiItem({ abi: localSystemContractAbi, name: 'requestCallbackV_1_0' }).inputs
// Prepared, or each call would hash its selector again.
const TRIGGER = prepareEncodeFunctionData({ abi: localSystemContractAbi, functionName: 'trigger' })
const DELIVER = prepareEncodeFunctionData({ abi: localCallbackProxyAbi, functionName: 'deliverCallback' })

/** The transaction that hands a log to a subscriber. */
export function trigger(subscriber: Address, log: LogRecord): Call {
  const data = encodeFunctionData({ ...TRIGGER, args: [subscriber, log] })
  return { to: systemContract, data, gas: REACTIVE_GAS_LIMIT }
}

/** The transaction that delivers a requested callback, or nothing where the network drops the request. */
export function delivery(source: CallbackSource, encodedConfig: Hex): Call | undefined {
  const [config] = decodeAbiParameters(CONFIG, encodedConfig)
  if (config.gasLimit < MIN_CALLBACK_GAS) return undefined
  const signed = encodeAbiParameters(CONFIG, [{ ...config, payload: inject(source.requester, config.payload) }])
  return {
    to: config.chainId === BigInt(devnetChainIds.reactive) ? systemContract : devnetCallbackProxy,
    data: encodeFunctionData({ ...DELIVER, args: [0, signed] }),
    gas: config.gasLimit,
    source,
  }
}

/** The transactions that let the system contract's `getCallbacks` tell of callbacks that went to one chain. */
export function records(chainId: bigint, callbacks: SentCallback[]): Call[] {
  if (callbacks.length === 0) return []
  const batch = callbacks.slice(0, RECORDS_AT_ONCE)
  const requests = batch.map(({ source }) => BigInt(source.transactionHash))
  const sent = batch.map(({ source: { blockNumber, requester, index }, hash, reverted }) => {
    const err = stringToHex(reverted ? 'execution reverted' : '')
    return { blockNumber, requester, index: BigInt(index), chainId, txHash: BigInt(hash), err }
  })
  const data = encodeFunctionData({
    abi: localSystemContractAbi,
    functionName: 'recordCallbacks',
    args: [requests, sent],
  })
  const call = { to: systemContract, data, gas: RECORD_GAS * BigInt(batch.length + 1) }
  return [call, ...records(chainId, callbacks.slice(RECORDS_AT_ONCE))]
}

/** Overwrites the first argument. A payload too short to have one goes as it is. */
function inject(requester: Address, payload: Hex): Hex {
  if (size(payload) < 36) return payload
  return concat([payload.slice(0, 10) as Hex, pad(requester), `0x${payload.slice(74)}`])
}
