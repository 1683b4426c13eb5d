import { type Address, type Client, getAddress, isAddress } from 'viem'
import { getChainId, getCode } from 'viem/actions'
import { InvalidInputError } from '../errors/base.js'
import { NoContractError } from './errors.js'
import type { Signer } from './types.js'

/** `address` in its checksummed form, once it is known to hold code. A call to an empty address would succeed. */
export async function requireContract(client: Client, what: string, address: Address): Promise<Address> {
  if (typeof address !== 'string' || !isAddress(address)) {
    throw new InvalidInputError(what, address, 'an address: 0x and 40 hex digits, with a correct checksum if any')
  }
  if (!(await getCode(client, { address }))) throw new NoContractError(what, address, await getChainId(client))
  return getAddress(address)
}

export function requireSigner(what: string, client: Signer): void {
  if (!client?.account) throw new InvalidInputError(`${what}.account`, client?.account, 'set, so that it can sign')
}
