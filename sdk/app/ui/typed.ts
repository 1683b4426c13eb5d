// What is typed into a field, which is often no value yet.
import { InvalidInputError, parseAmount, parseDuration } from 'tidegate'

function unlessInvalid(parse: () => bigint): bigint | undefined {
  try {
    return parse()
  } catch (error) {
    if (error instanceof InvalidInputError) return undefined
    throw error
  }
}

/** A number that is not negative, with 18 decimals. */
export const wadIn = (text: string): bigint | undefined => unlessInvalid(() => parseAmount('text', text, 18))

/** A duration such as `1d 12h`. */
export const secondsIn = (text: string): bigint | undefined => unlessInvalid(() => parseDuration('text', text, 0n))
