import { rmSync } from 'node:fs'
import { defineConfig } from 'tsup'

const library = {
  index: 'sdk/src/entries/index.ts',
  devnet: 'sdk/src/entries/devnet.ts',
  node: 'sdk/src/entries/node.ts',
  payments: 'sdk/src/entries/payments.ts',
  react: 'sdk/src/entries/react.ts',
  records: 'sdk/src/entries/records.ts',
}
// Splitting gives the entries one copy of the error classes, so that `instanceof` works across them.
const shared = {
  outDir: 'sdk/dist',
  target: 'es2022',
  splitting: true,
  shims: true,
  removeNodeProtocol: false,
} as const

// Old chunks would be packed too. tsup's own `clean` would race between the three builds.
rmSync(shared.outDir, { recursive: true, force: true })

export default defineConfig([
  { ...shared, format: 'esm', entry: library },
  { ...shared, format: 'cjs', entry: library },
  // `npm run typecheck` does the checking, which would double the time here.
  { ...shared, format: ['esm', 'cjs'], entry: library, dts: { only: true, compilerOptions: { noCheck: true } } },
])
