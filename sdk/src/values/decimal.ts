// The one reader of numbers in text. It imports nothing, so that the command line can parse its options at once.

/** `1_000`; or `1,000.5` and `1,000,000`, in which a comma cannot be a decimal mark. */
const WHOLE = String.raw`\d+(?:_\d+)*|[1-9]\d{0,2}(?:(?:,\d{3}){2,}|,\d{3}(?=\.))`
const DECIMAL = /*#__PURE__*/ new RegExp(
  String.raw`^(?=\.?\d)(${WHOLE})?(?:\.(\d+(?:_\d+)*))?(?:e([+-]?\d{1,3}))?$`,
  'i',
)

/** A thousand and more in English, and one and a fraction in most of Europe. */
const LONE_COMMA = /^-?[1-9]\d{0,2},\d{3}$/

/** `value` · 10^decimals, or undefined if it is no number, is negative, or would lose a digit. */
export function scale(value: string | number, decimals: number): bigint | undefined {
  // A number beyond 2^53 has already lost digits.
  const text = typeof value === 'number' && value <= Number.MAX_SAFE_INTEGER ? String(value) : value
  const parts = typeof text === 'string' && DECIMAL.exec(text.trim())
  if (!parts) return undefined
  const [whole = '', fraction = '', exponent = '0'] = parts.slice(1).map((part) => part?.replace(/[_,]/g, ''))
  const [digits, shift] = [BigInt(whole + fraction), BigInt(decimals + Number(exponent) - fraction.length)]
  if (shift >= 0n) return digits * 10n ** shift
  return digits % 10n ** -shift === 0n ? digits / 10n ** -shift : undefined
}

/** `scale`, with an optional sign. */
export function scaleSigned(value: string | number, decimals: number): bigint | undefined {
  const size = scale(typeof value === 'number' ? Math.abs(value) : String(value).replace(/^\s*[+-]/, ''), decimals)
  return size !== undefined && /^\s*-/.test(String(value)) ? -size : size
}

/** A count or an id. It has no decimals, so `1,000` is a thousand, and `1.000` is refused. */
export function wholeIn(text: string): bigint | undefined {
  return /\.[^e]*$/i.test(text) ? undefined : scale(withoutLoneComma(text.trim()), 0)
}

export function hasLoneComma(value: unknown): boolean {
  return typeof value === 'string' && LONE_COMMA.test(value.trim())
}

/** A number in English as `scale` reads it back: `1,000` becomes `1000`, and `1,000.5` stays. */
export function withoutLoneComma(text: string): string {
  return hasLoneComma(text) ? text.replace(',', '') : text
}
