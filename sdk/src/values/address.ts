import { type Address, getAddress, isAddress } from 'viem'
import { InvalidInputError } from '../errors/base.js'

/** `value` in its checksummed form, if it is an address. */
export function checksummed(field: string, value: Address): Address {
  if (typeof value !== 'string' || !isAddress(value)) {
    throw new InvalidInputError(field, value, 'an address: 0x and 40 hex digits, with a correct checksum if any')
  }
  return getAddress(value)
}
