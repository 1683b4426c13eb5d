// Who signs: the browser's wallet if one is connected, or else, on a devnet, its first account.

import { errorSummary, type Signer, TidegateError } from 'tidegate'
import { type Account, type Address, createClient, custom } from 'viem'
import { mnemonicToAccount } from 'viem/accounts'
import { type Config, useConnection } from 'wagmi'
import { getConnection, getConnectorClient, switchChain } from 'wagmi/actions'
import { type Setting, useSetting } from './setting.js'

export type Signers = {
  /** Undefined while nobody can sign. */
  account: Address | undefined
  builtIn: boolean
  /** Without an account the client only reads, which is enough to plan. */
  on(chainId: number): Signer
}

/** Shared by all components, since the SDK keeps transactions in order for each client. */
const made = new Map<Address | undefined, Signers>()

/** Public knowledge. Its first account is funded on every devnet. */
const ANVIL_MNEMONIC = `${'test '.repeat(11)}junk`

export function useSigners(): Signers {
  const [setting, { address }] = [useSetting(), useConnection()]
  const signers = made.get(address) ?? toSigners(setting, address)
  made.set(address, signers)
  return signers
}

function toSigners({ wagmi, reader, devnet }: Setting, wallet: Address | undefined): Signers {
  const builtIn = !wallet && devnet ? mnemonicToAccount(ANVIL_MNEMONIC) : undefined
  const clients = new Map<number, Signer>()
  const create = (chainId: number, account: Account | Address | undefined): Signer => {
    const client = reader(chainId)
    // A wallet is on one chain at a time, so it is asked only to send.
    const request = (call: { method: string }): Promise<unknown> =>
      wallet && call.method === 'eth_sendTransaction'
        ? sendByWallet(wagmi, chainId, wallet, call)
        : client.request(call as never)
    const transport = custom({ request }, { retryCount: 0 })
    return createClient({ account, chain: client.chain, transport, cacheTime: 0, ccipRead: false }) as Signer
  }
  return {
    account: wallet ?? builtIn?.address,
    builtIn: Boolean(builtIn),
    on(chainId) {
      const client = clients.get(chainId) ?? create(chainId, wallet ?? builtIn)
      clients.set(chainId, client)
      return client
    },
  }
}

async function sendByWallet(wagmi: Config, chainId: number, account: Address, call: object): Promise<unknown> {
  if (getConnection(wagmi).chainId !== chainId) {
    await switchChain(wagmi, { chainId }).catch((error) => {
      throw new TidegateError(
        `The wallet did not switch to chain ${chainId}, which it must know. ${errorSummary(error)}`,
      )
    })
  }
  return (await getConnectorClient(wagmi, { account, chainId })).request(call as never, { retryCount: 0 })
}
