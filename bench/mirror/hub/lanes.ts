// The three lanes of a hub's run.
import { type Address, type Hex, parseEther } from 'viem'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import { type DevnetClient, devnetClient } from '../../../sdk/src/devnet/clients.js'
import type { Devnet } from '../../../sdk/src/entries/devnet.js'
import type { HyperlaneParameters } from '../../../sdk/src/mirror/hub/settings.js'
import type { RunningRelay } from '../relayProcess.js'
import { FUNDS, type Rig } from '../relayRig.js'

/** Hyperlane between the devnet's chains. `carry` delivers the messages that wait. */
export type Hyperlane = { terms: HyperlaneParameters; carry(): Promise<unknown> }

export type Key = { secret: Hex; address: Address; client: DevnetClient }

/** What the Reactive lane's receiver is topped up to. The less it is, the sooner a stranger is done. */
export const FLOAT = parseEther('0.05')

export async function newKey(net: Devnet): Promise<Key> {
  const secret = generatePrivateKey()
  const account = privateKeyToAccount(secret)
  for (const chain of [net.origin, net.destination]) await chain.setBalance({ address: account.address, value: FUNDS })
  return { secret, address: account.address, client: devnetClient('destination', net.rpcUrls.destination, account) }
}

/** `tidegate relay` on one key. `errors` gets what it complains of. */
export function startRelay(rig: Rig, key: Key, errors: string[], ...args: string[]): RunningRelay {
  return rig.start({
    env: { PRIVATE_KEY: key.secret },
    args: ['--poll', '50', ...args],
    onLine: ({ error }) => void (error && errors.push(error.message)),
  })
}
