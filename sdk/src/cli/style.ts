import { styleText } from 'node:util'

/** Colours text, unless the output is not a terminal or NO_COLOR is set. */
export function paint(style: 'bold' | 'dim' | 'green' | 'red' | 'cyan', text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? styleText(style, text) : text
}

/** 11106 as "11,106". */
export function count(value: number): string {
  return value.toLocaleString('en-US')
}

/** Seconds since the process started. */
export function elapsed(): string {
  return `${process.uptime().toFixed(1)} s`
}
