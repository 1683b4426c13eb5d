// What anyone can do to a contract that Reactive Network serves.
import type { Address, Hex } from 'viem'
import { read } from '../../actions/read.js'
import { write } from '../../actions/write.js'
import { devnetAccount, devnetClient } from '../../devnet/clients.js'
import type { Devnet } from '../../devnet/startDevnet.js'
import { billerAbi } from '../../generated/contracts.js'
import { localSystemContractAbi } from '../../generated/testing.js'
import { systemContract } from '../../values/chains.js'

export const stranger = /*#__PURE__*/ devnetAccount(1)

/** Has a callback delivered to the destination in the stranger's name. */
export async function callBack(net: Devnet, recipient: Address, payload: Hex): Promise<void> {
  await write(devnetClient('reactive', net.rpcUrls.reactive, stranger), {
    address: systemContract,
    abi: localSystemContractAbi,
    functionName: 'requestCallbackV_1_0',
    args: [{ chainId: BigInt(net.destination.chain.id), recipient, gasLimit: 1_000_000n, payload }],
  })
  await net.settle()
}

/** A refused callback is billed to its recipient. Resolves to how many it took to put that in debt. */
export async function drain(net: Devnet, recipient: Address): Promise<number> {
  const debt = { address: net.callbackProxy, abi: billerAbi, functionName: 'debt', args: [recipient] } as const
  let count = 0
  for (; (await read(net.destination, debt)) === 0n; count++) await callBack(net, recipient, `0x${'00'.repeat(36)}`)
  return count
}
