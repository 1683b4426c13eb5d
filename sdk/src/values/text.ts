/** Someone else's text, such as a feed's description, with whatever could steer a terminal, break a line or turn one round written as an escape. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

/** 11106 as "11,106". */
export function count(value: number | bigint): string {
  return value.toLocaleString('en-US')
}
