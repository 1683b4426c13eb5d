import type { Client } from 'viem'
import { ANSWER_UPDATED } from '../../feeds/rounds.js'
import { milliseconds } from '../../values/integers.js'
import { checkOptions } from '../../values/options.js'
import { RelayError } from './errors.js'
import type { Link } from './link.js'
import { Pacer } from './pacer.js'
import { type Origin, RELAY_OPTIONS, type RelayParameters, setUp, timing } from './setUp.js'

export type Relay = {
  /** Resolves once no request is under way. A transaction that has gone out may still be mined. */
  stop(): Promise<void>
}

/**
 * Feeds `FeedProxy` contracts from their origin feeds until it is stopped. It stores nothing: its position is on the
 * chains. `clients` holds one for each chain, and a destination's has the relayer's key.
 *
 * @example
 * const relay = await startRelay([origin, destination], { mirrors, onError: console.error })
 * await relay.stop()
 */
export async function startRelay(clients: readonly Client[], parameters: RelayParameters): Promise<Relay> {
  checkOptions(parameters, ...RELAY_OPTIONS)
  const pacer = new Pacer()
  const intervals = timing(parameters)
  const onError: OnError = (error, mirror) => {
    if (!pacer.stopped) parameters.onError?.(error, mirror)
  }
  const origins = await setUp(clients, { ...parameters, onError }, pacer)
  const running = Promise.all(origins.map((origin) => follow(origin, pacer, intervals, onError)))
  return {
    async stop() {
      pacer.stop()
      await running
    },
  }
}

/**
 * Brings each mirror level with its origin's confirmed state, once. One that fails does not hold up the others, and the
 * first failure is thrown at the end. `timeout` is in milliseconds, 120,000 by default.
 */
export async function relayOnce(
  clients: readonly Client[],
  parameters: RelayParameters & { timeout?: number | undefined },
): Promise<void> {
  checkOptions(parameters, ...RELAY_OPTIONS, 'timeout')
  const pacer = new Pacer()
  const timeout = milliseconds('timeout', parameters.timeout ?? 120_000, 31)
  const origins = await setUp(clients, parameters, pacer)
  const timer = setTimeout(() => pacer.stop(), timeout)
  const results = await Promise.allSettled(
    origins.flatMap(({ scanner, links }) => {
      const advanced = scanner.advance()
      return links.map((link) => advanced.then(() => link.catchUp()))
    }),
  )
  clearTimeout(timer)
  const cause: unknown = results.find((result) => result.status === 'rejected')?.reason
  if (cause) throw pacer.stopped ? new RelayError(`The relay did not finish within ${timeout} ms.`, { cause }) : cause
}

type OnError = NonNullable<RelayParameters['onError']>

/** Logs only say which feeds to look at. A silent switch, or a log that a node left out, is caught by the recheck. */
async function follow(
  { scanner, links }: Origin,
  pacer: Pacer,
  { pollInterval, recheckInterval }: ReturnType<typeof timing>,
  onError: OnError,
): Promise<void> {
  const workers = links.map((link) => new Worker(link, pacer, onError))
  let recheckAt = 0
  for (let failures = 0; !pacer.stopped; ) {
    try {
      await scanner.advance()
      if (Date.now() >= recheckAt) {
        recheckAt = Date.now() + recheckInterval
        for (const worker of workers) worker.wake()
      }
      const aggregators = [...new Set(links.flatMap(({ aggregator }) => aggregator ?? []))]
      const logs = await scanner.page([{ address: aggregators, topics: [ANSWER_UPDATED] }])
      const emitters = new Set(logs.map(({ address }) => address.toLowerCase()))
      for (const worker of workers) if (emitters.has(worker.link.aggregator?.toLowerCase() ?? '')) worker.wake()
      failures = 0
      if (!scanner.behind) await pacer.wait(pollInterval)
    } catch (error) {
      onError(error)
      await pacer.backOff(++failures)
    }
  }
  await Promise.all(workers.map(({ running }) => running))
}

/** Runs one link's passes one at a time, so that a feed that fails or lags holds up no other. */
class Worker {
  readonly link: Link
  running: Promise<void> | undefined
  readonly #pacer: Pacer
  readonly #onError: OnError
  #wanted = false

  constructor(link: Link, pacer: Pacer, onError: OnError) {
    this.link = link
    this.#pacer = pacer
    this.#onError = onError
  }

  wake(): void {
    this.#wanted = true
    if (!this.#pacer.stopped) this.running ??= this.#run()
  }

  async #run(): Promise<void> {
    for (let failures = 0; this.#wanted && !this.#pacer.stopped; ) {
      this.#wanted = false
      try {
        const followed = this.link.aggregator
        await this.link.catchUp()
        // The scanner may have passed a round of this aggregator before it knew to look for them.
        if (this.link.aggregator !== followed) this.#wanted = true
        failures = 0
      } catch (error) {
        this.#onError(error, this.link.mirror)
        this.#wanted = true
        await this.#pacer.backOff(++failures)
      }
    }
    this.running = undefined
  }
}
