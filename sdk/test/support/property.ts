import fc from 'fast-check'
import { expect } from 'vitest'
import { RevertError } from '../../src/entries/index.js'

export const WAD = 10n ** 18n

/** Seeded, so a failure repeats. TIDEGATE_DEPTH multiplies the runs. */
export function runs(count) {
  return { seed: 0x71de, numRuns: count * Number(process.env.TIDEGATE_DEPTH ?? 1) }
}

export const between = (min, max) => fc.bigInt({ min: BigInt(min), max: BigInt(max) })

/** Every bit length is as likely as any other. A uniform draw would almost always be huge. */
export function uint(bits, fromBits = 0) {
  return fc
    .tuple(fc.noBias(fc.integer({ min: fromBits, max: bits })), between(0, 2n ** BigInt(bits) - 1n))
    .map(([length, digits]) => (length === 0 ? 0n : BigInt.asUintN(length, digits) | (1n << BigInt(length - 1))))
}

export const int = (bits) => fc.tuple(uint(bits - 1), fc.boolean()).map(([size, minus]) => (minus ? -size - 1n : size))

/** A share from 0 to 1 for `part`: anywhere, or very near either end. */
export const share = fc.oneof(
  between(0, 2n ** 64n),
  uint(64),
  uint(64).map((rest) => 2n ** 64n - rest),
)
export const part = (whole, x) => (whole * x) / 2n ** 64n

/** Each value and its two neighbours. */
export const around = (...edges) => fc.constantFrom(...edges.flatMap((edge) => [edge - 1n, edge, edge + 1n]))

/** `usual` five times in six. */
export const mostly = (usual, ...rare) =>
  fc.oneof({ arbitrary: usual, weight: 5 * rare.length }, ...rare.map((arbitrary) => ({ arbitrary, weight: 1 })))

/** A property that needs no chain. */
export const holds = (count, ...args) => fc.assert(fc.property(...args), runs(count))

/** A value or a named revert. Anything else, a panic included, fails the test. */
async function outcome(attempt) {
  try {
    return { value: await attempt() }
  } catch (error) {
    if (error instanceof RevertError) return { revert: error.errorName, args: error.args }
    throw error
  }
}

/** Compares twin with chain, and remembers the kinds of outcome, so that a test can show that it reached them all. */
export class Judge {
  #seen = new Set()

  async agree(twin, chain) {
    const expected = await outcome(chain)
    expect(await outcome(twin)).toEqual(expected)
    this.#seen.add(expected.revert ?? 'value')
    return expected
  }

  expectSeen(...kinds) {
    expect([...this.#seen].sort()).toEqual(kinds.sort())
  }
}

/** A pure function equals its twin on every input drawn, and the inputs reach exactly these outcomes. */
export async function expectTwin({ twin, chain, args, reverts = [], count = 300 }) {
  const judge = new Judge()
  await fc.assert(
    fc.asyncProperty(args, async (drawn) => {
      await judge.agree(
        () => twin(...drawn),
        () => chain(...drawn),
      )
    }),
    runs(count),
  )
  judge.expectSeen('value', ...reverts)
}
