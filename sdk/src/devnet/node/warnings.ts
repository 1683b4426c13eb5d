// What a contract can do here that the real network does not serve. `ReactiveTest` words them the same.
import { type Address, encodeErrorResult, getAddress, type Hex, parseAbi, toEventSelector } from 'viem'

const CLASSIC = "as for Reactive's older generation. That has no effect here: port it to Omni."
const FAULTS = {
  selfCallback: 'requests a callback to Reactive itself, which the real network does not deliver.',
  wholeChain:
    'subscribes to every event of a chain, which the real network does not deliver. Name a contract or a topic.',
  classicSystem: `subscribes through the classic system contract, ${CLASSIC}`,
  classicCallback: `emits Callback, ${CLASSIC}`,
  vmOnly: `guards react with vmOnly, ${CLASSIC}`,
}

/** Topic 0 of the event by which the older generation requested a callback. */
export const CLASSIC_CALLBACK: Hex = toEventSelector('Callback(uint256,address,uint64,bytes)')

/** How its library's `vmOnly` reverts. */
export const VM_ONLY: Hex = encodeErrorResult({ abi: parseAbi(['error Error(string)']), args: ['VM only'] })

export type Warn = (contract: Address, fault: keyof typeof FAULTS) => void

/** Writes each fault of each contract to standard error, once. */
export function createWarn(): Warn {
  const given = new Set<string>()
  return (contract, fault) => {
    const warning = `Tidegate devnet warning: ${getAddress(contract)} ${FAULTS[fault]}`
    if (!given.has(warning)) console.warn(warning)
    given.add(warning)
  }
}
