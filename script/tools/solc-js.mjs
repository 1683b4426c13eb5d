import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)

/**
 * solc-js, about a quarter faster. For most calls inside the compiler, it asks the engine for the function anew.
 * @returns {{ compile(input: string, callbacks?: object): string }}
 */
export function loadSolc() {
  const solc = require('solc')
  /** @type {{ length: number, get(index: number): unknown, set(index: number, value: unknown): void } | undefined} */
  const table = Object.values(require('solc/soljson.js').asm).find((item) => `${item}` === '[object WebAssembly.Table]')
  if (table && !Object.hasOwn(table, 'get')) {
    const [get, set] = [table.get.bind(table), table.set.bind(table)]
    const known = new Array(table.length).fill(undefined)
    table.get = (index) => {
      known[index] ??= get(index)
      return known[index]
    }
    table.set = (index, value) => {
      known[index] = undefined
      set(index, value)
    }
  }
  return solc
}
