import type { Advice } from '../revert.js'

export const mathAdvice: Advice<'ExpOverflow' | 'LnUndefined'> = {
  ExpOverflow: ([x, max]) => `e^x does not fit an int256 for the wad ${x}. Keep x at or below ${max}.`,
  LnUndefined: ([x]) => `${x} has no logarithm. Pass a positive wad.`,
}
