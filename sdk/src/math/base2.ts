// Twin of contracts/math/Base2.sol, which derives the constants and the error bounds.
import { MAX_UINT256, min } from './integers.js'

/** 1 in Q96. */
export const ONE = 0x1000000000000000000000000n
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
const LOG_TERMS: Terms = [
  [0x1aaafa523426b4c0da63425dec948ec5e5b617b154fcd0fan, 0x1072b7c4a2916107112dc91b0n],
  [0x44b074763526b69b15f9382a57f524390efe8e9fdc77ba78n, 0x128fc9b4cd1b0e8b1490a36d8n],
  [0x832ddaf2ca3a5a47b5a889f16a9c5fe2d3705060fb23eb57n, 0x176202d5700178a1a8fbb0432n],
  [0xf5d29fa7255b72bcb904d7265073d25092fcd27a3ddae418n, 0x21df23fc95cf79cad9114c819n],
  [0x2043b4b327c3b9d260e3c4e950323c3e05bef8329eb6fee44n, 0x3c44971bf51c5bddfd2c5f1b2n],
  [0x5d070a305e6f8f3b115f13e626d77e24126ccb5b7f6e52e6dn, 0x9d1ed5a1ed34143eec3339575n],
  [0x35326803b3bdc31f1d7ca46f4d672215e0dce1fd123725ccbcn, 0x55a58eaf6a8322de46ed4fe407n],
]
const SQRT2 = 0xb504f333f9de6484597d89b3754abe9fn

export function exp2(x: bigint): { mantissa: bigint; power: bigint } {
  const f = BigInt.asIntN(96, x)
  const z = (f * f) >> 96n
  let c = EXP_A
  for (const [b, d] of EXP_TERMS) c -= b / (z + d)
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

export function log2(x: bigint): bigint {
  const top = BigInt(x.toString(2).length - 1)
  const m = (x << (255n - top)) >> 128n
  const s = ((m - SQRT2) << 96n) / (m + SQRT2)
  const z = (s * s) >> 96n
  let sum = 0n
  for (const [b, d] of LOG_TERMS) sum += b / (d - z)
  return (top << 96n) + (ONE >> 1n) + ((s * sum) >> 96n)
}

function shiftLeft(value: bigint, bits: bigint): bigint {
  return min(value << min(bits, 256n), MAX_UINT256)
}
