import { styleText } from 'node:util'

/** Colours text, unless the output is not a terminal or NO_COLOR is set. */
export function paint(style: 'bold' | 'dim' | 'green' | 'red' | 'cyan', text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? styleText(style, text) : text
}

/** 11106 as "11,106". */
export function count(value: number | bigint): string {
  return value.toLocaleString('en-US')
}

/** Seconds since the process started. */
export function elapsed(): string {
  return `${process.uptime().toFixed(1)} s`
}

/** Someone else's text, with whatever could steer a terminal or break a line written as an escape. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

/** Rows as columns of equal width. */
export function table(rows: string[][], indent = ''): string {
  const widths = rows.reduce<number[]>((most, row) => row.map((cell, i) => Math.max(cell.length, most[i] ?? 0)), [])
  return rows.map((row) => (indent + row.map((cell, i) => cell.padEnd(widths[i] ?? 0)).join('  ')).trimEnd()).join('\n')
}

/** One line of JSON, with each bigint as a decimal string. */
export function toJson(value: unknown): string {
  return printable(JSON.stringify(value, (_, field) => (typeof field === 'bigint' ? String(field) : field)))
}
