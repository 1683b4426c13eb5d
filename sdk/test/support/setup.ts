// Test files share a worker, so each leaves the globals as it found them.
import { afterAll, vi } from 'vitest'

afterAll(() => void vi.restoreAllMocks().unstubAllGlobals().unstubAllEnvs().useRealTimers())

// viem makes several errors for each revert, and vitest would have each keep 100 frames.
Error.stackTraceLimit = 10
