// The values that buyers and sellers send each other, before any is trusted.
import { type Address, getAddress, type Hex, isAddress, maxUint256 } from 'viem'
import { z } from 'zod'

export const address = z
  .string()
  .refine((text) => isAddress(text, { strict: false }))
  .transform((text): Address => getAddress(text))

/** In lower case, so that one value has one spelling. */
export const hex = (pattern: RegExp): z.ZodType<Hex, string> =>
  z
    .string()
    .regex(pattern)
    .transform((text) => text.toLowerCase() as Hex)

export const word = hex(/^0x[\da-fA-F]{64}$/)

/** A uint256 in decimal. */
export const digits = z.string().refine((text) => /^\d{1,78}$/.test(text) && BigInt(text) <= maxUint256)
