import { encodeFunctionData, parseEther, toEventSelector, zeroAddress } from 'viem'
import { localSystemContractAbi } from '../../src/generated/testing.js'
import { artifact, contract, contractAt } from './devnet.js'

// These are written out from Reactive's documentation, not taken from the SDK.
export const SYSTEM = '0x8888888888888888888888888888888888888888'
export const ANY = 0xa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313adn
export const PING = BigInt(toEventSelector('Ping(uint256,uint256,uint256)'))

export const emitter = (client) => contract(client, artifact('Probes.sol', 'Emitter'))

/** The system contract or a callback proxy, whose ABI is a part of the system contract's. */
export const biller = (client, address) => contractAt(client, localSystemContractAbi, address)

export async function reactiveProbe(net, balance = parseEther('1')) {
  const probe = await contract(net.reactive, artifact('Probes.sol', 'ReactiveProbe'))
  await net.reactive.setBalance({ address: probe.address, value: balance })
  return {
    ...probe,
    /** Every log that `react` has been given, once the network is idle. */
    async logs() {
      await net.settle()
      return (await probe.events('Reacted')).map(({ log }) => log)
    },
  }
}

export async function recipientProbe(client, callbackProxy, balance = parseEther('1')) {
  const compiled = artifact('Probes.sol', 'RecipientProbe')
  const probe = await contract(client, compiled, callbackProxy)
  await client.setBalance({ address: probe.address, value: balance })
  return {
    ...probe,
    callback: ({ gasLimit = 1_000_000n, cost = 0n, sender = zeroAddress } = {}) => ({
      chainId: BigInt(client.chain.id),
      recipient: probe.address,
      gasLimit,
      payload: encodeFunctionData({ abi: compiled.abi, functionName: 'take', args: [sender, cost] }),
    }),
  }
}
