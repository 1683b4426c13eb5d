import type { Address, Client } from 'viem'
import { getChainId, getCode } from 'viem/actions'
import { InvalidInputError } from '../errors/base.js'
import { NoContractError } from '../errors/chain.js'
import { checksummed } from '../values/address.js'
import { despiteLag } from './lag.js'
import type { Signer } from './types.js'

/** `address` in its checksummed form, once it is known to hold code. A call to an empty address would succeed. */
export async function requireContract(client: Client, what: string, address: Address): Promise<Address> {
  const checked = checksummed(what, address)
  const look = async (): Promise<void> => {
    if (!(await getCode(client, { address }))) throw new NoContractError(what, address, await getChainId(client))
  }
  await despiteLag(client, look, (error) => error instanceof NoContractError)
  return checked
}

export function requireSigner(what: string, client: Signer): void {
  if (!client?.account) throw new InvalidInputError(`${what}.account`, client?.account, 'set, so that it can sign')
}

/** The address `given` for `field`, or else the signer's. */
export function signerOr(client: Signer, field: string, given?: Address): Address {
  requireSigner('client', client)
  return checksummed(field, given ?? client.account.address)
}
