// Puts the stand-ins for Reactive Network's contracts on the devnet's chains.
import { type Address, encodeDeployData, type Hex } from 'viem'
import { pollForReceipt } from '../actions/receipt.js'
import {
  localCallbackProxyAbi,
  localCallbackProxyBytecode,
  localL1FeeOracleBytecode,
  localSystemContractBytecode,
} from '../generated/testing.js'
import type { MirrorClients } from '../mirror/clients.js'
import { devnetCallbackProxy, systemContract } from '../values/chains.js'
import type { DevnetClient } from './clients.js'
import { CLASSIC_SYSTEM } from './node/cron.js'
import { NODE } from './node/outbox.js'

type Settings = { extraGas: bigint; gasPerByte: bigint; l1FeeOracle?: Address }

const USUAL = { extraGas: 80_000n, gasPerByte: 16n }

/** What Reactive deployed each chain's callback proxy with. */
export const PROXY_SETTINGS: Record<'ethereum' | 'bsc' | 'avalanche' | 'arbitrum' | 'base', Settings> = {
  ethereum: { extraGas: 150_000n, gasPerByte: 40n },
  bsc: USUAL,
  avalanche: USUAL,
  arbitrum: USUAL,
  base: { ...USUAL, l1FeeOracle: '0x420000000000000000000000000000000000000F' },
}

/** Installs them at their addresses, and lets the node send. */
export async function installNetwork(clients: MirrorClients<DevnetClient>, settings: Settings): Promise<void> {
  const { origin, reactive, destination } = clients
  await Promise.all(Object.values(clients).map(admitNode))
  await Promise.all([
    installProxy(origin, settings),
    installProxy(destination, settings),
    install(reactive, systemContract, localSystemContractBytecode),
    // The older system contract still has code, which is why `vmOnly` reverts. The node serves none of its users.
    install(reactive, CLASSIC_SYSTEM, localSystemContractBytecode),
  ])
}

async function admitNode(client: DevnetClient): Promise<void> {
  await client.setLoggingEnabled(false)
  await client.setBalance({ address: NODE, value: 10n ** 36n })
  await client.impersonateAccount({ address: NODE })
}

async function installProxy(client: DevnetClient, { extraGas, gasPerByte, l1FeeOracle }: Settings): Promise<void> {
  const proxy = { address: devnetCallbackProxy, abi: localCallbackProxyAbi }
  const args = [NODE, extraGas, gasPerByte, 1100n] as const
  await install(client, proxy.address, encodeDeployData({ ...proxy, bytecode: localCallbackProxyBytecode, args }))
  if (!l1FeeOracle) return
  await install(client, l1FeeOracle, localL1FeeOracleBytecode)
  const setting = { ...proxy, account: NODE, functionName: 'setL1FeeOracle', args: [l1FeeOracle] } as const
  await pollForReceipt(client, await client.writeContract(setting), 60_000)
}

async function install(client: DevnetClient, address: Address, creationCode: Hex): Promise<void> {
  // Run as a call, creation code returns the contract's code with its immutables filled in.
  const { data: bytecode = '0x' } = await client.call({ data: creationCode })
  await client.setCode({ address, bytecode })
}
