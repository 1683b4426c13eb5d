import { resolve } from 'node:path'
import { defineConfig } from 'vitest/config'

const testTimeout = 120_000 * Number(process.env.TIDEGATE_DEPTH ?? 1)
const BROWSER = 'sdk/test/browser/*.test.ts'

// The browser's tests are a mode of their own, so that `npm test` needs no browser.
export default defineConfig(({ mode }) => ({
  resolve: { alias: [{ find: /^tidegate$/, replacement: resolve('sdk/src/index.ts') }] },
  test: {
    testTimeout,
    hookTimeout: 120_000,
    ...(mode === 'chromium'
      ? { include: [BROWSER], maxWorkers: 1, expect: { poll: { timeout: 30_000, interval: 100 } } }
      : { include: ['sdk/test/**/*.test.ts'], exclude: [BROWSER], maxWorkers: 2 }),
  },
}))
