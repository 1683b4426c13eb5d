import { resolve } from 'node:path'
import { defineConfig, type TestUserConfig } from 'vitest/config'

const testTimeout = 120_000 * Number(process.env.TIDEGATE_DEPTH ?? 1)
const BROWSER = 'sdk/test/browser/*.test.ts'
const INSTALL = 'sdk/test/install/*.test.ts'

// These are modes of their own, so that `npm test` needs no browser and no registry.
const MODES: Record<string, TestUserConfig> = {
  chromium: { include: [BROWSER], maxWorkers: 1, expect: { poll: { timeout: 30_000, interval: 100 } } },
  install: { include: [INSTALL], hookTimeout: 600_000 },
}

export default defineConfig(({ mode }) => ({
  resolve: { alias: [{ find: /^tidegate$/, replacement: resolve('sdk/src/entries/index.ts') }] },
  test: {
    testTimeout,
    hookTimeout: 120_000,
    ...(MODES[mode] ?? { include: ['sdk/test/**/*.test.ts'], exclude: [BROWSER, INSTALL], maxWorkers: 2 }),
  },
}))
