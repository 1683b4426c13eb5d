import { defineConfig } from 'vitest/config'

const testTimeout = 120_000 * Number(process.env.TIDEGATE_DEPTH ?? 1)

export default defineConfig({
  test: { include: ['sdk/test/**/*.test.ts'], testTimeout, hookTimeout: 120_000, maxWorkers: 2 },
})
