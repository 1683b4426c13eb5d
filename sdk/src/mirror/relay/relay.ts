import type { Client } from 'viem'
import { createQueue } from '../../actions/queue.js'
import { InvalidInputError } from '../../errors/base.js'
import { briefly } from '../../errors/briefly.js'
import { CHAINS_OPTIONS } from '../../values/chains.js'
import { milliseconds } from '../../values/integers.js'
import { checkOptions } from '../../values/options.js'
import { checkUp } from './checkUp.js'
import type { Path } from './delivery.js'
import { Engine, type Work } from './engine.js'
import { NoAnswerError, RelayError } from './errors.js'
import type { Fault } from './fault.js'
import type { RelayHealth } from './health.js'
import type { Dispatcher } from './hub/dispatcher.js'
import type { Track } from './hub/track.js'
import type { Link } from './link.js'
import { Log } from './log.js'
import { Pacer } from './pacer.js'
import { RELAY_OPTIONS, type RelayParameters, toSettings } from './settings.js'

export type Relay = {
  /** Its problems and figures, as of now. It makes no request. */
  health(): RelayHealth
  /**
   * Serves these mirrors and hubs instead, through these clients. Those that it has already go on undisturbed. If it throws,
   * nothing has changed.
   */
  update(
    clients: readonly Client[],
    parameters: Pick<RelayParameters, 'mirrors' | 'hubs' | 'dispatchOnly' | 'chains'>,
  ): Promise<void>
  /** Gives up the requests that are under way. A transaction that has gone out may still be mined. */
  stop(): Promise<void>
}

/** Milliseconds for which `relayOnce` tries a chain that fails. */
const PERSISTENCE = 3000

/**
 * Feeds mirrors and hubs from their origin feeds until it is stopped. It stores nothing: its position is on the
 * chains. `clients` holds one or more for each chain, and a destination's have the relayer's key. A chain that is down
 * is taken up when it answers.
 *
 * @example
 * const relay = await startRelay([origin, standby, destination], { mirrors, hubs, onError: console.error })
 * relay.health().problems
 * await relay.stop()
 */
export async function startRelay(clients: readonly Client[], parameters: RelayParameters): Promise<Relay> {
  checkOptions(parameters, ...RELAY_OPTIONS)
  const engine = createEngine(parameters, false)
  const [{ pacer }, inTurn] = [engine.context, createQueue()]
  await engine.serve(clients, parameters).catch((error) => pacer.stop().then(() => Promise.reject(error)))
  return {
    health: () => checkUp(engine),
    async update(next, work) {
      checkOptions(work, 'mirrors hubs dispatchOnly', CHAINS_OPTIONS)
      // With neither, it would quietly serve nothing.
      if (!work.mirrors && !work.hubs) throw new InvalidInputError('mirrors', work.mirrors, 'a list')
      requireLists(work)
      await inTurn(() => engine.serve(next, work))
    },
    stop: () => pacer.stop(),
  }
}

/**
 * Brings each mirror level with its origin's confirmed state, history included, once. For a hub it does this lane's part,
 * and waits for no quorum, nor for Hyperlane.
 * One feed that fails does not hold up the others, and the first failure is thrown at the end.
 * `timeout` is in milliseconds: by default 120,000, and twice `standby` more.
 */
export async function relayOnce(
  clients: readonly Client[],
  parameters: RelayParameters & { timeout?: number | undefined },
): Promise<void> {
  checkOptions(parameters, ...RELAY_OPTIONS, 'timeout')
  const engine = createEngine(parameters, true)
  const { pacer, settings } = engine.context
  // A standby waits once for the price, and once for the history.
  const usual = Math.min(120_000 + 2 * (settings.standby ?? 0), 2 ** 31 - 1)
  const timeout = milliseconds('timeout', parameters.timeout ?? usual, 31)
  const timer = setTimeout(() => pacer.end(), timeout)
  try {
    await engine.serve(clients, parameters)
    for (const sender of engine.senders.all) sender.reserve = 0
    const failures = await Promise.all([
      ...engine.senders.all.flatMap((sender) => engine.feedsOf(sender)).map((link) => finish(engine, link)),
      ...engine.dispatchers.all.map((dispatcher) => finishDispatch(engine, dispatcher)),
    ])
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

function createEngine(parameters: RelayParameters, isOnce: boolean): Engine {
  const { mirrors, hubs } = parameters
  if (!mirrors?.length && !hubs?.length) {
    throw new InvalidInputError(hubs ? 'hubs.length' : 'mirrors.length', (hubs ?? mirrors)?.length, 'at least 1')
  }
  requireLists(parameters)
  const pacer = new Pacer()
  return new Engine({ settings: toSettings(parameters, isOnce), pacer, log: new Log(parameters, pacer) })
}

function requireLists({ mirrors, hubs, dispatchOnly }: Work): void {
  for (const [field, list] of Object.entries({ mirrors, hubs, dispatchOnly })) {
    if (list !== undefined && !Array.isArray(list)) throw new InvalidInputError(field, list, 'a list')
  }
}

/** Resolves once a link has been level, with its history done, or to what keeps it from that. */
async function finish(engine: Engine, link: Link | Track): Promise<unknown> {
  const [{ pacer }, { origin, destination, sender }] = [engine.context, link.route]
  const reading = 'lane' in link.route ? link.route.lane.fault : destination.fault
  let first: bigint | undefined
  for (; !pacer.stopped; await pacer.wait(5)) {
    // A busy feed may never be level, so it is done with the round that it had at the start.
    first ??= link.feed.confirmed?.round?.roundId
    if (link.isLevel(first) && link.history.isIdle) return undefined
    const faults = [reading, link.fault, link.feed.doubt, link.history.fault]
    const failure = link.obstacle ?? lastingFailure(engine, link.route, faults)
    if (failure) return failure
  }
  return sender.fault.error ?? link.fault.error ?? origin.fault.error ?? reading.error
}

/** Resolves once each feed's round has been paid for or cannot be, and then to the first that could not. */
async function finishDispatch(engine: Engine, dispatcher: Dispatcher): Promise<unknown> {
  const [{ pacer }, { route, feeds, fault }] = [engine.context, dispatcher]
  for (; !pacer.stopped; await pacer.wait(5)) {
    const [first] = dispatcher.problems
    const isOver = feeds.every(({ isSettled }) => isSettled) || (first && !first.subject.feed)
    if (isOver) return first?.error
    const { courier, wallet } = route.sender
    if (courier.isDry) return new RelayError(`${wallet.address} cannot pay for a message on chain ${wallet.chain.id}.`)
    const doubts = feeds.map(({ feed }) => feed.doubt)
    const failure = lastingFailure(engine, route, [fault, ...doubts])
    if (failure) return failure
  }
  return route.sender.fault.error ?? fault.error ?? route.origin.fault.error
}

/** What has kept a path from working for so long that `relayOnce` gives up. */
function lastingFailure({ network }: Engine, { origin, destination, sender }: Path, faults: Fault[]): unknown {
  const isSilent = sender.fault.error instanceof NoAnswerError
  const all = [origin.fault, ...faults, ...(isSilent ? [sender.fault] : [])]
  const lasting = all.find((fault) => fault.lasted(PERSISTENCE))?.error
  if (lasting) return lasting
  const isUnreachable = [origin, destination].some(({ chain }) => chain.providers.length === 0)
  const strangers = network.providers.filter(({ chainId }) => chainId === undefined).map(({ fault }) => fault)
  if (!isUnreachable || !strangers.every((fault) => fault.lasted(PERSISTENCE))) return undefined
  return strangers[0]?.error ?? new RelayError('No client is on one of the chains of a mirror or a hub.')
}
