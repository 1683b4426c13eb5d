// What the records of mirrors and of hubs are both made of.
import { type Address, getAddress, isAddress } from 'viem'
import * as z from 'zod'

export const address = z
  .custom<Address>(
    (value) => typeof value === 'string' && isAddress(value),
    'Expected an address with a valid checksum',
  )
  .transform((value) => getAddress(value))
export const count = z.int().nonnegative()
export const chainId = z.int().positive()

export const chains = { version: z.literal(1), originChainId: chainId, destinationChainId: chainId }
export const originFeed = {
  feed: address,
  decimals: count.max(255),
  description: z.string(),
  heartbeat: count.optional(),
}
