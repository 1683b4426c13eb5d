// Whether a key that is no option was meant as one.

/** Words that say what an option's value is, as in `cliffSeconds` and `tokenAddress`. */
const UNITS =
  /^(in|at|s|ms|(milli)?sec(ond)?s?|millis|(minute|hour|day|week|month|year)s|time(stamp)?|date|duration|period|length|interval|wad|g?wei|eth(er)?|bps|percent(age)?|pct|addr(ess)?)$/

/** Such words that fit only a few options. `tokenPrice` and `maxDuration` are other things than `token` and `max`. */
const QUALIFIED = /^(?:(min|max|floor|cap)price|price(floor|cap)|(refill|cap)amount)$/

/** Names that Tidegate or viem use for other things. Results and terms are often spread into another call's options. */
const OTHER_WORDS = ['chain', 'feeds', 'fees', 'received', 'taken', 'time', 'token']

/** The same, except with an address: a minter's `accounts`, and the `tokens` that a sale has due. */
const OTHER_UNLESS_ADDRESS = ['accounts', 'tokens']

/** The one of `options` that `key` was meant as, if any. `value` is what was given under it. */
export function meantBy(key: string, value: unknown, options: string[]): string | undefined {
  const spelling = wordsOf(key).join('')
  const sameLetters = options.find((option) => wordsOf(option).join('') === spelling)
  if (sameLetters || OTHER_WORDS.includes(key)) return sameLetters
  if (
    OTHER_UNLESS_ADDRESS.includes(key) &&
    ![value].flat().some((item) => typeof item === 'string' && item.startsWith('0x'))
  )
    return undefined
  return options.find((option) => isNear(key, value, option))
}

function isNear(key: string, value: unknown, option: string): boolean {
  const [typed, meant] = [wordsOf(key), wordsOf(option)]
  const [a, b] = [typed.join(''), meant.join('')]
  if (isPlural(a, b) || isPlural(b, a) || isSlip(a, b)) return true

  // What follows names a plain value. A `round` or a `block` that is an object is the thing itself.
  if (typeof value === 'object' && !(value instanceof Date)) return false
  if (b === `${a}id` || b === `${a}number` || QUALIFIED.exec(a)?.slice(1).includes(b)) return true
  const stem = stemOf(meant)
  return stemOf(typed) === stem && stem !== 'min' && stem !== 'max'
}

/** Of camelCase, snake_case or kebab-case, in lower case. */
function wordsOf(name: string): string[] {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[\s_-]+/)
}

function stemOf(words: string[]): string {
  return words
    .slice(
      0,
      1 +
        Math.max(
          words.findLastIndex((word) => !UNITS.test(word)),
          0,
        ),
    )
    .join('')
}

function isPlural(many: string, one: string): boolean {
  return many === `${one}s` || many === `${one}es`
}

/** A slip of the fingers. The shorter the name, the likelier that a near word is another: `stop` for `step`. */
function isSlip(typed: string, meant: string): boolean {
  const allowed = meant.length >= 10 ? 2 : 1
  if (Math.abs(typed.length - meant.length) > allowed || typed.length < 2) return false
  if (meant.length <= 3 && typed.length > meant.length) return typed.replace(/(.)\1/, '$1') === meant
  const maySubstitute = meant.length >= 5 && typed[0] === meant[0]
  return isWithin(typed, meant, allowed, maySubstitute)
}

/** Whether at most `edits` letters added, dropped, swapped or, if allowed, changed turn `a` into `b`. */
function isWithin(a: string, b: string, edits: number, maySubstitute: boolean): boolean {
  if (a === b) return true
  if (a[0] === b[0]) return isWithin(a.slice(1), b.slice(1), edits, maySubstitute)
  const after = (i: number, j: number): boolean =>
    edits > 0 && isWithin(a.slice(i), b.slice(j), edits - 1, maySubstitute)
  return after(1, 0) || after(0, 1) || (a[0] === b[1] && a[1] === b[0] && after(2, 2)) || (maySubstitute && after(1, 1))
}
