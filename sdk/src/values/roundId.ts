import { wholeIn } from './decimal.js'

/** A round's id from its number, or from `phase:round` as Tidegate prints it. Otherwise undefined. */
export function roundIdIn(text: string): bigint | undefined {
  const [, phase = '0', round = ''] = /^(?:round )?(?:(\d+):)?(.*)$/i.exec(text.trim()) ?? []
  const number = wholeIn(round)
  return number === undefined ? undefined : (BigInt(phase) << 64n) + number
}
