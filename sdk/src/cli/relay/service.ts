// The relay as a long-lived process: with a monitor, following its file, until a signal.
import { setTimeout as sleep } from 'node:timers/promises'
import type { Deployments } from '../../mirror/records/schema.js'
import { type Relay, startRelay } from '../../mirror/relay/relay.js'
import type { RelayParameters } from '../../mirror/relay/settings.js'
import { describe } from '../failure.js'
import { beforeServiceEnds } from '../interrupt.js'
import type { Log } from '../monitor/log.js'
import { startMonitor } from '../monitor/monitor.js'
import type { ProblemSnapshot } from '../monitor/snapshot.js'
import { followFile } from './followFile.js'
import { held, linesTo } from './lines.js'
import type { Names } from './names.js'
import type { Providers } from './providers.js'
import { type Roster, rosterOf, type Wanted, workOf } from './roster.js'
import { fileProblem, rosterProblems, STARTING, snapshotOf } from './snapshot.js'

export type Service = {
  listen: string | undefined
  parameters: RelayParameters
  deployments: Deployments
  wanted: Wanted
  roster: Roster
  providers: Providers
  names: Names
  log: Log
}

const PATIENCE = 1000

/** The most milliseconds until a hub that lacks the key is asked again. */
const ASK_EVERY = 30_000

export async function runService(service: Service): Promise<void> {
  const { listen, parameters, deployments, wanted, roster, providers, names, log } = service
  const { file, relayer, seats } = wanted
  const later = held(log)
  const stopping = new AbortController()
  let relay: Relay | undefined
  let unserved = rosterProblems(roster, wanted)
  let badFile: ProblemSnapshot | undefined

  // First, so that a taken port ends a second relay before it sends anything.
  const monitor = await startMonitor({
    listen,
    snapshot: () => (relay ? snapshotOf(relay.health(), names, badFile ? [badFile, ...unserved] : unserved) : STARTING),
    log: later.log,
  })
  async function stop(): Promise<void> {
    stopping.abort()
    await Promise.all([relay?.stop(), monitor.stop()])
  }
  beforeServiceEnds(() => stop().then(() => log('stopped', {})))

  async function onChange(changed: Deployments): Promise<void> {
    const next = await rosterOf(changed, wanted, providers)
    if (stopping.signal.aborted) return
    names.learn(next)
    await relay?.update(next.clients, { ...workOf(next), chains: changed.chains })
    unserved = rosterProblems(next, wanted)
    badFile = undefined
    log('reloaded', namesIn(next), `${next.mirrors.size + next.hubs.size} of ${file}`)
  }

  function onFailure(cause: unknown): void {
    const error = describe(cause)
    const problem = fileProblem(file, error.message)
    if (problem.message !== badFile?.message) log('error', { error }, error.message)
    badFile = problem
  }

  try {
    const starting = startRelay(roster.clients, { ...parameters, ...linesTo(later.log, names, parameters) }).then(
      (started) => {
        relay = started
        return stopping.signal.aborted ? started.stop() : undefined
      },
    )
    // It waits some seconds for a hanging URL if it has nothing else to serve. The monitor is up meanwhile.
    await Promise.race([starting, sleep(PATIENCE, undefined, { ref: false })])
    const [{ mirrors, hubs }, { url }, { signal }] = [roster, monitor, stopping]
    log('started', { relayer, ...namesIn(roster), url }, `${mirrors.size + hubs.size} of ${file}, from ${relayer}`, url)
    later.release()
    await Promise.all([
      starting.then(() => followFile(file, deployments, { onChange, onFailure, hasNews: () => seats.hasNews, signal })),
      seats.follow(Math.min(10 * (parameters.pollInterval ?? 500), ASK_EVERY), signal),
      // A URL on the wrong chain is the same error whether it says so at once or after some seconds.
      ...[...mirrors.values()].map((mirror) => providers.check(mirror)),
    ])
  } catch (error) {
    await stop()
    throw error
  }
}

function namesIn({ mirrors, hubs, dispatchOnly }: Roster): Record<string, string[] | undefined> {
  const only = [...hubs].flatMap(([name, { address }]) => (dispatchOnly.includes(address) ? name : []))
  const ifAny = (names: string[]): string[] | undefined => (names.length > 0 ? names : undefined)
  return { mirrors: [...mirrors.keys()], hubs: ifAny([...hubs.keys()]), dispatchOnly: ifAny(only) }
}
