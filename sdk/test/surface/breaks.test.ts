// Planted changes, each taken from declaration files through the printer to the comparison.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { breaksBetween } from './breaks.js'
import { printSignatures } from './signatures.js'

const folder = mkdtempSync(join(tmpdir(), 'tidegate-signatures-'))
afterAll(() => rmSync(folder, { recursive: true }))

function printed(files) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, `${name}.d.ts`), text)
  return printSignatures({ sdk: join(folder, 'index.d.ts') })
}

// `«old¦new»` is the change, and `$` a name of the case's own. Only `$` and `$Type` are exported.
const BREAKING = [
  ['function $(o: { a: 1; «b?: 1¦» }): void', '$(o).b is gone'],
  ['function $(o: $Options): void; type $Options = { «a¦b»?: 1 }', '$(o).a is gone'],
  ['function $(): Promise<$Result[]>; type $Result = { a: 1; «b: 1¦» }', '$()[].b is gone'],
  ['function $(a: 1, «b?: 1¦»): void', '$(b) is gone'],
  ['function $(«from: 1, to: 1¦to: 1, from: 1»): void', '$(from) is now to'],
  ['function $(a: 1, «¦b: 1»): void', '$(b) is new, and required'],
  ['function $(a«?¦»: 1): void', '$(a) is now required'],
  ['function $(o: $Type & { a: 1 }): void; type $Type = { b: 1; «¦c: 1» }', '$(o).c is new, and required'],
  ['function $(o: { a«?¦»: 1 }): void', '$(o).a is now required'],
  ['function $(o: { a: 1 } | { b: 1; «¦c: 1» }): void', '$(o).c is new, and required'],
  ['function $(o: «Partial¦Required»<{ a: 1 }>): void', '$(o).a is now required'],
  ['function $(a: bigint «| number¦»): void', '$(a) takes less'],
  ['function $(a: «string¦Address»): void', '$(a) takes less'],
  ['function $(a: «readonly¦» string[]): void', '$(a) takes less'],
  ['function $(a: [1, 1 «¦, 1»]): void', '$(a) takes less'],
  ['function $<t extends string «| number¦»>(a: t): void', '$<t> takes less'],
  ['function $(): Promise<bigint «¦| undefined»>', '$() may give more'],
  ["function $(): { kind: 'a' | 'b' «¦| 'c'» }", '$().kind may give more'],
  ['function $(): Record<string, «1¦number»>', '$()[string] may give more'],
  ['function $(): { a«¦?»: 1 }', '$().a is now optional'],
  ['function $(): { send(a: «string¦Address»): void }', '$().send(a) takes less'],
  ['function $(on: (a: 1 «¦| 2») => void): void', '$(on)(a) may give more'],
  ['function $(get: () => 1 «| 2¦»): void', '$(get)() takes less'],
  ['function $(a: string): 1; «declare function $(a: number): 2¦»', '$(a) takes less'],
  ['function $(a: unknown): «a is string¦boolean»', '$ is no longer a type guard'],
  ['const $: { at: typeof $at }; declare function $at(time: «number¦1»): 1', '$.at(time) takes less'],
  ['const $: { a: 1; «b(): 1¦» }', '$.b is gone'],
  ['class $ { «readonly a: 1¦» }', '$.a is gone'],
  ['class $ { a: 1 «¦| undefined» }', '$.a may give more'],
  ['class $ { constructor(a: 1, «¦b: 1») }', '$(b) is new, and required'],
  ['class $ «extends $Base¦» {}; declare class $Base {}', '$ no longer extends $Base'],
  ['«class¦interface» $ {}', '$ is gone'],
  ['const $: 1; type $Type = { a: 1; «¦b: 1» }', '$Type.b is new, and required'],
  ["function $(o: Pick<$Type, 'a'>): void; type $Type = { a: 1; «b: 1¦» }", '$Type.b is gone'],
  ['const $: 1; type $Type<a «¦, b»> = 1', '$Type takes other type arguments'],
  ['function $(): $Tree; type $Tree = { below: $Tree[]; «a: 1¦» }', '$().a is gone'],
]
const COMPATIBLE = [
  'function $(o: { a: 1; «¦b?: 1» }): void',
  'function $(a: 1, «¦b?: 1»): void',
  'function $(o: { a«¦?»: 1 }): void',
  'function $(a: bigint «¦| string»): void',
  'function $(a: «Address¦string»): void',
  'function $(o: { a: 1 } «¦| { b: 1 }»): void',
  'function $(«{ a }¦state»: { a: 1 }): void',
  'function $(): Promise<$Type>; type $Type = { a: 1; «¦b: 1» }',
  'function $(): { a«?¦»: 1 }',
  'function $(): «void¦1»',
  'function $(on: (a: 1, «¦b: 1») => void): void',
  'function $(a: string): 1; «¦declare function $(a: number): 2»',
  'function $<t extends string>(a: t, «¦b?: 1»): t extends Address ? 1 : 2',
  'const $: { a: 1; «¦b(): 1» }',
  'class $ { constructor(a: 1, «¦b?: 1»); «¦readonly b: 1» }',
  'function $(net: Devnet): Devnet; export type Devnet = { stop(): void; «¦pause(): void» }',
]

const cases = [...BREAKING.map(([source]) => source), ...COMPATIBLE]
const named = (text, source) => text.replace(/\$/g, `case${cases.indexOf(source)}_`)
const side = (index) =>
  cases
    .map((source) => {
      const exported = `export { $${source.includes('$Type') ? ', $Type' : ''} }`
      return named(`declare ${source.replace(/«(.*?)¦(.*?)»/g, `$${index}`)}\n${exported}\n`, source)
    })
    .join('')

let breaks = []
beforeAll(() => {
  const [released, present] = [1, 2].map((i) => printed({ index: `import { Address } from 'abitype'\n${side(i)}` }))
  breaks = breaksBetween(released, present)
})
const breaksOf = (source) => breaks.filter((text) => text.startsWith(named('sdk.$', source)))

test.each(BREAKING)('refuses %s', (source, reason) => {
  expect(breaksOf(source).join('\n')).toContain(named(`sdk.${reason}`, source))
})

test.each(COMPATIBLE)('accepts %s', (source) => {
  expect(breaksOf(source)).toEqual([])
})

test('a name that does not resolve is an error, as it would fit anything', () => {
  const text = (type) => `export declare namespace sdk { const a: ${type} }`
  expect(() => breaksBetween(text('1'), text('Missing'))).toThrow('Missing is unknown')
})

test('files, private names, comments and order do not show', () => {
  const whole = printed({
    index: `type At<t> = { b?: t; a: 'x' | 'y' }
      declare function f(o: At<1 | 2>[]): void
      declare const Twin: { f: typeof f }
      declare const tokenAbi: readonly [{ type: 'fallback' }]
      export { Twin, tokenAbi }`,
  })
  const split = printed({
    'chunk-1': `type Place<u> = { /** Why. */ a: "y" | "x"; b?: u }
      declare function f$1(o: Place<2 | 1>[]): void
      export { f$1 as g }`,
    index: `import { g } from './chunk-1.js'
      export declare const tokenAbi: readonly []
      export declare const Twin: { f: typeof g }`,
  })
  expect(split).toBe(whole)
  expect(whole).toContain(`export declare namespace sdk {
  const Twin: {
    f(o: {
      a: 'x' | 'y'
      b?: 1 | 2
    }[]): void
  }
  const tokenAbi: Abi
}`)
})
