import type { Address } from 'viem'
import { PROTOCOL_PEERS, withPeers } from '../../payments/peers.js'
import { checksummed } from '../../values/address.js'
import { loadKey } from '../key.js'
import { asOption, type KeyOptions } from '../options.js'
import { Connections } from '../rpc.js'

type Options = KeyOptions & { address: Address; allowHosts?: string[]; topUp?: boolean }

/** Serves until standard input ends. */
export async function mcp({ address, allowHosts, topUp, ...key }: Options): Promise<void> {
  const account = checksummed('--address', address)
  const { serveMcp } = await withPeers(
    import('../../entries/payments.js'),
    ...PROTOCOL_PEERS,
    '@modelcontextprotocol/sdk',
  )
  const { client } = await new Connections(await loadKey(key)).only()
  await serveMcp(client, { account, allowHosts, topUp }).catch((error) => {
    throw error.field === 'allowHosts' ? asOption(error) : error
  })
}
