import { type Devnet, type DevnetOptions, startDevnet } from '../devnet/startDevnet.js'
import { beforeInterruptEnds, interrupted } from './interrupt.js'

/** Runs `work` on a new devnet, whose processes are gone before this one ends. */
export async function withDevnet<result>(
  options: DevnetOptions,
  work: (net: Devnet) => Promise<result>,
): Promise<result> {
  const starting = startDevnet({ strict: true, ...options, signal: interrupted })
  // A devnet that fails to start has already cleaned up.
  const stop = (): Promise<void> =>
    starting.then(
      (net) => net.stop(),
      () => {},
    )
  beforeInterruptEnds(stop)
  try {
    return await work(await starting)
  } finally {
    await stop()
  }
}
