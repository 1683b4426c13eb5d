// CI runs the benchmark's own check. These show that it can fail, and that the docs quote what it recorded.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { gasTable } from '../../bench/page.js'
import { misses, rows } from '../../bench/rows.js'
import { changes, SNAPSHOT } from '../../bench/snapshot.js'

const gas = JSON.parse(readFileSync(SNAPSHOT, 'utf8'))

test('one more gas, one less, or a figure gone is a change', () => {
  expect(changes({ a: 5, b: 5 }, { a: 5, b: 5 })).toEqual([])
  expect(changes({ a: 5, b: 5, c: 5 }, { a: 6, b: 4 })).toEqual([
    'a: 6 gas now, 5 in bench/gas.json.',
    'b: 4 gas now, 5 in bench/gas.json.',
    'c: no gas now, 5 in bench/gas.json.',
  ])
})

test('a figure above its ceiling, or an error beyond its bound, is a miss', () => {
  expect(misses(gas)).toEqual([])
  expect(misses({ ...gas, linearPrice: 621 })).toEqual(['Linear VRGDA price: 621 gas is above the ceiling, 620.'])
  expect(misses({ ...gas, hubOne: 37_001 })).toEqual([
    'The hub, One feed alone: 37001 gas is above the ceiling, 37000.',
  ])
  expect(misses({ ...gas, ln: gas.lnSolady + 1 })).toHaveLength(1)
  expect(misses({ ...gas, readBounded: gas.readRaw + 1001 })).toEqual(['A checked read adds 1001 gas, above 1000.'])
  for (const libPrice of [
    { units: 1, relative: 2e-19 },
    { units: Number.NaN, relative: 0 },
  ]) {
    expect(misses(gas, { libPrice })).toEqual(['`LinearVRGDALib.getVRGDAPrice`: the error is out of bounds.'])
  }
})

test('the docs quote the snapshot', () => {
  expect(readFileSync('docs/benchmarks.md', 'utf8')).toContain(gasTable(gas))
  const headlines = [...readFileSync('README.md', 'utf8').matchAll(/^\| (.+) \| \*\*([\d,]+)\*\* \|/gm)]
  expect(headlines.length).toBeGreaterThan(0)
  for (const [, work, figure] of headlines) {
    expect(Number(figure.replace(',', '')), work).toBe(gas[rows.find((row) => row.work === work).gas])
  }
})
