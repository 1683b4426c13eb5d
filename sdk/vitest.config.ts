import { resolve } from 'node:path'
import { defineConfig, type TestUserConfig } from 'vitest/config'

const testTimeout = 120_000 * Number(process.env.TIDEGATE_DEPTH ?? 1)
const BROWSER = 'sdk/test/browser/*.test.ts'
const INSTALL = 'sdk/test/install/*.test.ts'
const SLOW = 'sdk/test/**/*.slow.test.ts'

// These are modes of their own, so that `npm test` is quick, and needs no browser, no registry and no large package.
const MODES: Record<string, TestUserConfig> = {
  chromium: { include: [BROWSER], maxWorkers: 1, expect: { poll: { timeout: 30_000, interval: 100 } } },
  counterparts: { include: ['counterparts/test/*.test.ts'] },
  install: { include: [INSTALL], hookTimeout: 600_000 },
  slow: { include: [SLOW], testTimeout: 3 * testTimeout },
}

export default defineConfig(({ mode }) => ({
  resolve: { alias: [{ find: /^tidegate$/, replacement: resolve('sdk/src/entries/index.ts') }] },
  test: {
    testTimeout,
    hookTimeout: 120_000,
    maxWorkers: 2,
    // A worker imports viem and the SDK once, not once for each file.
    isolate: false,
    execArgv: ['--max-semi-space-size=64'],
    // Node reads that file at every start, and only the install tests go beyond loopback.
    env: mode === 'install' ? {} : { NODE_EXTRA_CA_CERTS: '' },
    setupFiles: ['sdk/test/support/setup.ts'],
    ...(MODES[mode] ?? { include: ['sdk/test/**/*.test.ts'], exclude: [BROWSER, INSTALL, SLOW] }),
  },
}))
