import { styleText } from 'node:util'
import { printable } from '../values/text.js'

/** Colours text, unless the output is not a terminal or NO_COLOR is set. */
export function paint(style: 'bold' | 'dim' | 'green' | 'red' | 'cyan', text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? styleText(style, text) : text
}

/** Seconds since the process started. */
export function elapsed(): string {
  return `${process.uptime().toFixed(1)} s`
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
