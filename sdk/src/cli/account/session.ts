import type { Address } from 'viem'
import { tokenOf } from '../../actions/asset.js'
import type { Signer } from '../../actions/types.js'
import { InvalidInputError } from '../../errors/base.js'
import { explorerLink } from '../explorer.js'
import { loadKey } from '../key.js'
import { asOption, type KeyOptions } from '../options.js'
import { Connections } from '../rpc.js'
import { toJson } from '../style.js'

export type AccountOptions = KeyOptions & { address: Address; json?: boolean }

/** What a command has to say, for programs and for people, and what it left on the chain. */
export type Report = { json: object; text: string; made?: [kind: 'address' | 'tx', value: string] }

/** Runs `task` with a client on RPC_URL, and prints its report. */
export async function session(
  options: KeyOptions & { json?: boolean },
  needs: 'chain' | 'key',
  task: (client: Signer) => Promise<Report>,
): Promise<void> {
  const { client, chainId } = await new Connections(needs === 'key' ? await loadKey(options) : undefined).only()
  const { json, text, made } = await task(client).catch((error) => {
    const isOption = error instanceof InvalidInputError && !['agent', 'amount', 'requestId'].includes(error.field)
    throw isOption ? asOption(error) : error
  })
  const explorer = made && explorerLink(chainId, ...made)
  console.log(options.json ? toJson({ ...json, explorer }) : text)
  // Not on standard output, which a shell evaluates after `create`.
  if (explorer && !options.json) console.error(explorer)
}

/** It has no default, since "5" of the wrong asset can be a fortune. */
export function parseToken(given: string | undefined): Address | undefined {
  if (given === undefined) throw new InvalidInputError('token', given, 'an address, or "ether"')
  return given === 'ether' ? undefined : tokenOf(given as Address)
}
