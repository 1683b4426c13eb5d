// The reference for accuracy, here and in the tests: decimal.js at 110 digits, which shares nothing with the kernel.
import { Decimal } from 'decimal.js'

const Exact = Decimal.clone({ precision: 110 })

export const D = (value: bigint | number | string): Decimal => new Exact(String(value))
export const real = (wad: bigint): Decimal => D(wad).div(1e18)
export const toWad = (value: Decimal): bigint => BigInt(value.mul(1e18).toFixed(0))
