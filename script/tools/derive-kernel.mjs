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
 * Every root of a polynomial whose roots are real and below 20, largest first: Newton's method from the right, with
 * the roots already found divided out.
 * @type {(p: Polynomial) => Decimal[]}
 */
function roots(p) {
  /** @type {Decimal[]} */
  const found = []
  while (found.length < p.length - 1) {
    let x = D(20)
    for (let step = 0; step < 200 && !evaluate(p, x).isZero(); step++) {
      const slope = evaluate(derivative(p), x).div(evaluate(p, x))
      x = x.sub(D(1).div(found.reduce((rest, root) => rest.sub(D(1).div(x.sub(root))), slope)))
    }
    found.push(x)
  }
  return found
}

/**
 * Solves linear equations by elimination. Each row holds its coefficients, then its right-hand side.
 * @type {(rows: Decimal[][]) => Decimal[]}
 */
function solve([top, ...others]) {
  const [pivot, ...first] = top ?? []
  if (!pivot) return []
  const unit = first.map((value) => value.div(pivot))
  const rest = solve(others.map(([lead = D(0), ...row]) => row.map((value, i) => value.sub(lead.mul(unit[i] ?? 0)))))
  return [rest.reduce((value, known, i) => value.sub(known.mul(unit[i] ?? 0)), D(unit.at(-1) ?? 0)), ...rest]
}

/**
 * Prints p / q, two polynomials of one degree, as A - Σ B / (z - root), with D = |root|.
 * @type {(name: string, p: Polynomial, q: Polynomial) => void}
 */
function printPartialFractions(name, p, q) {
  print(`${name}_A`, D(p.at(-1) ?? 0).div(q.at(-1) ?? 0), 96)
  for (const [i, root] of roots(q).entries()) {
    const residue = evaluate(p, root).div(evaluate(derivative(q), root))
    print(`${name}_B${i + 1}`, residue.neg(), 192)
    print(`${name}_D${i + 1}`, root.abs(), 96)
  }
}

// 2^f: the numerator of the [9/9] Padé approximant of e^(f ln 2), split into E(f²) + f·O(f²). C is E/O.
const pade = Array.from({ length: 10 }, (_, j) =>
  factorial(18 - j)
    .div(factorial(j).mul(factorial(9 - j)))
    .mul(LN2.pow(j)),
)
printPartialFractions(
  'EXP',
  pade.filter((_, j) => j % 2 === 0),
  pade.filter((_, j) => j % 2 === 1),
)

// log2: the p / q of degree 5 in s² that equals 2·atanh(s) / (s·ln 2) at the 11 positive roots of the Chebyshev
// polynomial T₂₃, scaled to the range of s. With q's leading coefficient fixed at 1, that is 11 linear equations.
const widest = D(3).sub(D.sqrt(8))
const fitted = solve(
  Array.from({ length: 11 }, (_, i) => {
    const s = widest.mul(
      D.acos(-1)
        .mul(2 * i + 1)
        .div(46)
        .cos(),
    )
    const powers = Array.from({ length: 6 }, (_, j) => s.pow(2 * j))
    const value = s.atanh().mul(2).div(s.mul(LN2))
    return [...powers, ...powers.map((power, j) => power.mul(j < 5 ? value.neg() : value))]
  }),
)
printPartialFractions('LOG', fitted.slice(0, 6), [...fitted.slice(6), D(1)])
print('SQRT2', D.sqrt(2), 127)
