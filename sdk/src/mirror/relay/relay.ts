import type { Client } from 'viem'
import { createQueue } from '../../actions/queue.js'
import { InvalidInputError } from '../../errors/base.js'
import { briefly } from '../../errors/briefly.js'
import { CHAINS_OPTIONS } from '../../values/chains.js'
import { milliseconds } from '../../values/integers.js'
import { checkOptions } from '../../values/options.js'
import { checkUp } from './checkUp.js'
import { Engine } from './engine.js'
import { NoAnswerError, RelayError } from './errors.js'
import type { RelayHealth } from './health.js'
import type { Link } from './link.js'
import { Log } from './log.js'
import { Pacer } from './pacer.js'
import { RELAY_OPTIONS, type RelayParameters, toSettings } from './settings.js'

export type Relay = {
  /** Its problems and figures, as of now. It makes no request. */
  health(): RelayHealth
  /**
   * Serves these mirrors instead, through these clients. Those that it has already go on undisturbed. If it throws,
   * nothing has changed.
   */
  update(clients: readonly Client[], parameters: Pick<RelayParameters, 'mirrors' | 'chains'>): Promise<void>
  /** Gives up the requests that are under way. A transaction that has gone out may still be mined. */
  stop(): Promise<void>
}

/** Milliseconds for which `relayOnce` tries a chain that fails. */
const PERSISTENCE = 3000

/**
 * Feeds `FeedProxy` contracts from their origin feeds until it is stopped. It stores nothing: its position is on the
 * chains. `clients` holds one or more for each chain, and a destination's have the relayer's key. A chain that is down
 * is taken up when it answers.
 *
 * @example
 * const relay = await startRelay([origin, standby, destination], { mirrors, onError: console.error })
 * relay.health().problems
 * await relay.stop()
 */
export async function startRelay(clients: readonly Client[], parameters: RelayParameters): Promise<Relay> {
  checkOptions(parameters, ...RELAY_OPTIONS)
  const engine = createEngine(parameters)
  const [{ pacer }, inTurn] = [engine.context, createQueue()]
  await engine.serve(clients, parameters).catch((error) => pacer.stop().then(() => Promise.reject(error)))
  return {
    health: () => checkUp(engine),
    async update(next, work) {
      checkOptions(work, 'mirrors', CHAINS_OPTIONS)
      if (!Array.isArray(work.mirrors)) throw new InvalidInputError('mirrors', work.mirrors, 'a list')
      await inTurn(() => engine.serve(next, work))
    },
    stop: () => pacer.stop(),
  }
}

/**
 * Brings each mirror level with its origin's confirmed state, history included, once. One that fails does not hold up
 * the others, and the first failure is thrown at the end. `timeout` is in milliseconds, 120,000 by default.
 */
export async function relayOnce(
  clients: readonly Client[],
  parameters: RelayParameters & { timeout?: number | undefined },
): Promise<void> {
  checkOptions(parameters, ...RELAY_OPTIONS, 'timeout')
  const timeout = milliseconds('timeout', parameters.timeout ?? 120_000, 31)
  const engine = createEngine(parameters)
  const { pacer } = engine.context
  const timer = setTimeout(() => pacer.end(), timeout)
  try {
    await engine.serve(clients, parameters)
    for (const sender of engine.senders.all) sender.reserve = 0
    const failures = await Promise.all(engine.links.all.map((link) => finish(engine, link)))
    const cause = failures.find((failure) => failure !== undefined)
    if (pacer.stopped) {
      const why = cause === undefined ? '' : ` ${briefly(cause)}`
      throw new RelayError(`The relay did not finish within ${timeout} ms.${why}`, { cause })
    }
    if (cause !== undefined) throw cause
  } finally {
    clearTimeout(timer)
    await pacer.stop()
  }
}

function createEngine(parameters: RelayParameters): Engine {
  const { mirrors } = parameters
  if (!mirrors?.length) throw new InvalidInputError('mirrors.length', mirrors?.length, 'at least 1')
  const pacer = new Pacer()
  return new Engine({ settings: toSettings(parameters), pacer, log: new Log(parameters, pacer) })
}

/** Resolves once a link has been level, with its history done, or to what keeps it from that. */
async function finish({ network, context: { pacer } }: Engine, link: Link): Promise<unknown> {
  const { origin, destination, sender } = link.route
  let first: bigint | undefined
  for (; !pacer.stopped; await pacer.wait(5)) {
    // A busy feed may never be level, so it is done with the round that it had at the start.
    first ??= link.feed.confirmed?.round?.roundId
    if (link.isLevel(first) && link.history.isIdle) return undefined

    const isUnreachable = [origin, destination].some(({ chain }) => chain.providers.length === 0)
    const strangers = network.providers.filter(({ chainId }) => chainId === undefined).map(({ fault }) => fault)
    const faults = [origin.fault, destination.fault, link.fault, link.feed.doubt, link.history.fault]
    const isSilent = sender.fault.error instanceof NoAnswerError
    const lasting = [...faults, ...(isSilent ? [sender.fault] : [])].find((fault) => fault.lasted(PERSISTENCE))
    const failure = link.obstacle ?? lasting?.error
    if (failure) return failure
    if (isUnreachable && strangers.every((fault) => fault.lasted(PERSISTENCE))) {
      return strangers[0]?.error ?? new RelayError('No client is on one of the chains of a mirror.')
    }
  }
  return sender.fault.error ?? link.fault.error ?? origin.fault.error ?? destination.fault.error
}
