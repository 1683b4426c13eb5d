// Derives the constants of contracts/math/Base2.sol from their definitions, at 120 digits, and prints them.
import { Decimal } from 'decimal.js'

const D = Decimal.clone({ precision: 120 })
const LN2 = D.ln(2)

/** @typedef {Decimal[]} Polynomial Coefficients, constant term first. */

/** @type {(n: number) => Decimal} */
const factorial = (n) => (n === 0 ? D(1) : factorial(n - 1).mul(n))
/** @type {(p: Polynomial, x: Decimal) => Decimal} */
const evaluate = (p, x) => p.reduceRight((sum, c) => sum.mul(x).add(c), D(0))
/** @type {(p: Polynomial) => Polynomial} */
const derivative = (p) => p.slice(1).map((c, i) => c.mul(i + 1))
/** @type {(name: string, value: Decimal, bits: number) => void} */
const print = (name, value, bits) => console.log(name, value.mul(D.pow(2, bits)).round().toHex())

/**
 * Every root of a polynomial whose roots are real and below 2, largest first: Newton's method from the right, with
 * the roots already found divided out.
 * @type {(p: Polynomial) => Decimal[]}
 */
function roots(p) {
  /** @type {Decimal[]} */
  const found = []
  while (found.length < p.length - 1) {
    let x = D(2)
    for (let step = 0; step < 200 && !evaluate(p, x).isZero(); step++) {
      const slope = evaluate(derivative(p), x).div(evaluate(p, x))
      x = x.sub(D(1).div(found.reduce((rest, root) => rest.sub(D(1).div(x.sub(root))), slope)))
    }
    found.push(x)
  }
  return found
}

// 2^f: the numerator of the [9/9] Padé approximant of e^(f ln 2), split into E(f²) + f·O(f²). C is E/O.
const pade = Array.from({ length: 10 }, (_, j) =>
  factorial(18 - j)
    .div(factorial(j).mul(factorial(9 - j)))
    .mul(LN2.pow(j)),
)
const even = pade.filter((_, j) => j % 2 === 0)
const odd = pade.filter((_, j) => j % 2 === 1)
print('EXP_A', D(even[4] ?? 0).div(odd[4] ?? 0), 96)
for (const [i, root] of roots(odd).entries()) {
  print(
    `EXP_B${i + 1}`,
    evaluate(even, root)
      .div(evaluate(derivative(odd), root))
      .neg(),
    192,
  )
  print(`EXP_D${i + 1}`, root.neg(), 96)
}

// log2: the positive nodes x and the weights w of 14-point Gauss-Legendre quadrature.
const legendre = Array.from({ length: 15 }, (_, power) => {
  const k = (14 - power) / 2
  if (!Number.isInteger(k)) return D(0)
  const divisor = factorial(k)
    .mul(factorial(14 - k))
    .mul(factorial(power))
    .mul(2 ** 14)
  return factorial(28 - 2 * k)
    .div(divisor)
    .mul((-1) ** k)
})
for (const [i, x] of roots(legendre).slice(0, 7).entries()) {
  const w = D(2).div(
    D(1)
      .sub(x.pow(2))
      .mul(evaluate(derivative(legendre), x).pow(2)),
  )
  print(`LOG_B${i + 1}`, w.mul(2).div(x.pow(2).mul(LN2)), 192)
  print(`LOG_D${i + 1}`, x.pow(-2), 96)
}
print('SQRT2', D.sqrt(2), 127)
