// Twin of contracts/math/Base2.sol, which derives the constants and the error bounds.
import { MAX_UINT256, min, saturate } from '../values/integers.js'

/** 1 in Q96. */
export const ONE = 0x1000000000000000000000000n
export const HALF = 0x800000000000000000000000n
/** 1 / (1e18 · ln 2) in Q176. */
export const LOG2_E_PER_WAD = 138182732311979226182305066060065637n
/** 2^159. */
export const MAX_AMOUNT = 0x8000000000000000000000000000000000000000n

type Terms = readonly (readonly [b: bigint, d: bigint])[]

const EXP_A = 0x81d7b19914c0d54401f79f2a8an
const EXP_TERMS: Terms = [
  [0x1da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2dn, 0x522b4de9de6e378a798631f2can],
  [0x789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238n, 0x149632a45b858342bf34b428502n],
  [0x25cdb5231bc372e3096f69c1248f2193e19887ba216ca765278bn, 0x3700b990c23b0ab214b386ec611n],
  [0xb10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8n, 0x1b269e8d059823ebe39531686a07n],
]
const LOG_A = 0x658d09948c4cabdb60b44a01n
const LOG_TERMS: Terms = [
  [0xa5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75n, 0xd93605a09fcf297a2ac881745n],
  [0x2793cc52b846192a83c357865eb329dc8e59d00a5e547183an, 0x3abccf873fa5511b97d00d411n],
  [0xff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0cn, 0x1dce0b7a0d20717bd9b8a53efn],
  [0x74536d1ff076152182e14dd100fc561f066c69e584527512n, 0x1444f5f47acb462bdd36b2e22n],
  [0x2a59382daa2710b8eb8340f626c56a934603c6808a412ae2n, 0x10b59ef31f902c3fb979fc41dn],
]
const SQRT2 = 0xb504f333f9de6484597d89b3754abe9fn

export function exp2(x: bigint): { mantissa: bigint; power: bigint } {
  const f = BigInt.asIntN(96, x)
  const c = padeC(f)
  return { mantissa: ((c + f) << 96n) / (c - f), power: (x - f) >> 96n }
}

export function mulExp2Down(amount: bigint, x: bigint): bigint {
  const { mantissa, power } = exp2(x)
  return power > 96n ? shiftLeft(amount * mantissa, power - 96n) : (amount * mantissa) >> (96n - power)
}

export function mulExp2Up(amount: bigint, x: bigint): bigint {
  const { mantissa, power } = exp2(x)
  return power > 96n ? shiftLeft(amount * mantissa, power - 96n) : ((amount * mantissa - 1n) >> (96n - power)) + 1n
}

export function mulExp2Between(amount: bigint, low: bigint, high: bigint): bigint {
  const { mantissa, power } = exp2(high)
  if (power > 96n) {
    const top = shiftLeft(amount * mantissa, power - 96n)
    return top === MAX_UINT256 ? top : top - mulExp2Down(amount, low)
  }
  const bottom = exp2(low)
  const difference = amount * mantissa - ((amount * bottom.mantissa) >> (power - bottom.power))
  return ((difference - 1n) >> (96n - power)) + 1n
}

/** 1 - 2^x in Q96, for an x of at most 0. */
export function oneMinusExp2(x: bigint): bigint {
  const { mantissa, power } = exp2(x)
  return ONE - (mantissa >> -power)
}

export function slope(x: bigint): bigint {
  return (1n << 193n) / (padeC(x) + x)
}

export function log2(x: bigint): bigint {
  const top = BigInt(x.toString(2).length - 1)
  const m = (x << (255n - top)) >> 128n
  const s = ((m - SQRT2) << 96n) / (m + SQRT2)
  const z = ~((s * s) >> 96n)
  let sum = LOG_A
  for (const [b, d] of LOG_TERMS) sum += b / (d + z)
  return (top << 96n) + HALF + ((s * sum) >> 96n)
}

function padeC(f: bigint): bigint {
  const z = (f * f) >> 96n
  let c = EXP_A
  for (const [b, d] of EXP_TERMS) c -= b / (z + d)
  return c
}

function shiftLeft(value: bigint, bits: bigint): bigint {
  return saturate(value << min(bits, 256n))
}
