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

/** `address` in its checksummed form, unless it is zero or a contract. */
export async function requireKeyed(client: Client, field: string, address: Address): Promise<Address> {
  const checked = checksummed(field, address)
  // Code that starts with 0xef is an account's delegation (EIP-7702), and that account still has its key.
  const code = await getCode(client, { address })
  if (BigInt(address) === 0n || (code && !code.startsWith('0xef'))) {
    throw new InvalidInputError(field, checked, 'an account with a key')
  }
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
