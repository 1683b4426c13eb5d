// Twin of contracts/math/FineLog.sol.

/** 1 / ln 2 in Q160. */
export const FINE_LOG2_E = 2108501164428393954197770173035669514763056903506n

/** log2(a / b) in Q160, for an a of at least b. */
export function fineLog2(a: bigint, b: bigint): bigint {
  let whole = 0n
  while (b << (whole + 1n) <= a) whole++
  const [gap, total] = [a - (b << whole), a + (b << whole)]
  let sum = 0n
  for (let n = 1n, power = (gap << 184n) / total; power !== 0n; n += 2n) {
    sum += power / n
    power = (((power * gap) / total) * gap) / total
  }
  return (whole << 160n) + ((sum * FINE_LOG2_E) >> 183n)
}
