import { shareReads } from '../../../actions/sharedReads.js'
import type { CheckMirrorParameters } from '../../../mirror/checkMirror.js'
import { chainName } from '../../../mirror/format.js'
import { readHeadAge } from '../../../mirror/heads.js'
import { canonical } from '../../../mirror/progress.js'
import { chainIdOf, SIDES } from '../../../mirror/record.js'
import type { Deployments } from '../../../mirror/records/schema.js'
import type { ListedHub, ListedMirror } from '../../../mirror/records/store.js'
import { readDeployments } from '../../../node/deployments.js'
import { describe } from '../../failure.js'
import { examineHub } from '../../hub/examine.js'
import type { ProblemSnapshot, Snapshot } from '../../monitor/snapshot.js'
import type { Connections } from '../../rpc.js'
import { within } from '../../within.js'
import { examine, type Pass } from '../examine.js'
import { selectWatched, type Watched } from '../select.js'
import { type HubSeen, knownAfter } from './hubSnapshot.js'
import type { Checked } from './jobs.js'
import { type ChainSeen, type MirrorSeen, toSnapshot } from './snapshot.js'
import type { TopUps } from './topUps.js'

export type WatcherSettings = {
  file: string
  names: string[]
  watched: Watched
  limits: CheckMirrorParameters
  connections: Connections
  topUps: TopUps | undefined
  /** Milliseconds between two passes. */
  interval: number
}

/** In milliseconds. With the default interval, a node that hangs shows within 25 s. */
const TIMEOUT = 15_000

/** For each of a hub's chains. Shorter, so that the hub's check still ends in time with what the others say. */
const SIDE_TIMEOUT = 8000

/** Checks a file's mirrors and hubs again and again. No check waits for another. */
export class Watcher {
  readonly #settings: WatcherSettings
  #deployments: Deployments
  #fileError: string | undefined
  readonly #mirrors = new Map<string, MirrorSeen>()
  readonly #hubs = new Map<string, HubSeen>()
  readonly #chains = new Map<number, ChainSeen>()
  readonly #checking = new Set<MirrorSeen | HubSeen | ChainSeen>()

  constructor(deployments: Deployments, settings: WatcherSettings) {
    this.#deployments = deployments
    this.#settings = settings
    this.#follow(selectWatched(deployments, settings.file, settings.names, settings.watched))
  }

  /** Reads the file, and checks whatever is not being checked still. It never rejects. */
  async pass(): Promise<void> {
    await this.#reread()
    const { connections, limits, topUps } = this.#settings
    const others = Object.values(this.#deployments.mirrors)
    const pass: Pass = { connections, share: shareReads(), parameters: { ...limits, others } }
    const checks = [
      ...[...this.#chains.values()].map((seen) => this.#alone(seen, () => this.#checkChain(seen, pass))),
      ...[...this.#mirrors.values()].map((seen) => this.#alone(seen, () => this.#checkMirror(seen, pass))),
      ...[...this.#hubs.values()].map((seen) => this.#alone(seen, () => this.#checkHub(seen, pass))),
    ]
    if (!topUps) return void (await Promise.all(checks))

    // Together if they can be, so that a cap is shared fairly. A check that hangs is left out.
    await within(Math.min(this.#settings.interval, 2000), Promise.all(checks)).catch(() => {})
    const checked = [...this.#mirrors.values(), ...this.#hubs.values()].flatMap(({ listed, report, checkedAt }) =>
      listed.finished && report && !('error' in report) && Date.now() - checkedAt < this.#staleAfter
        ? ({ ...listed, status: report, checkedAt } as Checked)
        : [],
    )
    await topUps.serve(checked, others)
  }

  snapshot(): Snapshot {
    const { file, topUps } = this.#settings
    const message = this.#fileError
    const problems: ProblemSnapshot[] = [
      ...(message ? [{ code: 'badFile', subject: file, message, warning: false }] : []),
      ...(topUps?.problems() ?? []),
    ]
    return toSnapshot([...this.#mirrors.values()], [...this.#hubs.values()], [...this.#chains.values()], {
      problems,
      topUps,
      staleAfter: this.#staleAfter,
    })
  }

  get #staleAfter(): number {
    return this.#settings.interval + TIMEOUT + 5000
  }

  /** A file that is damaged or gone leaves the mirrors as they were. */
  async #reread(): Promise<void> {
    const { file, names, watched } = this.#settings
    try {
      const deployments = await within(TIMEOUT, readDeployments(file))
      const all = selectWatched(deployments, file, [], watched)
      this.#deployments = deployments
      this.#follow(all.filter(({ name }) => names.length === 0 || names.includes(name)))
      // Throws if a mirror that was named has gone.
      selectWatched(deployments, file, names, watched)
      this.#fileError = undefined
    } catch (error) {
      this.#fileError = describe(error).message
    }
  }

  #follow(all: (ListedMirror | ListedHub)[]): void {
    const checkedAt = Date.now()
    const [mirrors, hubs] = [all.filter((one) => 'mirror' in one), all.filter((one) => 'hub' in one)]
    follow(this.#mirrors, mirrors, (listed) => ({ listed, report: undefined, checkedAt }))
    // A hub's record changes when it gains a feed or a lane, and that ends none of its problems.
    const known = (name: string): HubSeen['known'] => this.#hubs.get(name)?.known ?? []
    follow(this.#hubs, hubs, (listed) => ({ listed, report: undefined, known: known(listed.name), checkedAt }))

    const uses = all.flatMap((listed) =>
      SIDES.flatMap((side) => {
        const chainId = listed.finished && chainIdOf('hub' in listed ? listed.hub : listed.mirror, side)
        return chainId ? { chainId, side, isVital: side !== 'reactive' || 'mirror' in listed } : []
      }),
    )
    for (const { chainId, side } of uses) {
      const isVital = uses.some((use) => use.chainId === chainId && use.isVital)
      const seen = this.#chains.get(chainId) ?? { chainId, side, name: chainName(chainId, this.#deployments.chains) }
      this.#chains.set(chainId, Object.assign(seen, { isVital }))
    }
    for (const id of this.#chains.keys()) if (!uses.some(({ chainId }) => chainId === id)) this.#chains.delete(id)
  }

  async #alone(seen: MirrorSeen | HubSeen | ChainSeen, check: () => Promise<void>): Promise<void> {
    if (this.#checking.has(seen)) return
    this.#checking.add(seen)
    await check().finally(() => this.#checking.delete(seen))
  }

  async #checkChain(seen: ChainSeen, { share }: Pass): Promise<void> {
    const look = async (): Promise<bigint> =>
      readHeadAge(share((await this.#settings.connections.open(seen.side, seen.chainId)).client), seen.chainId)
    seen.head = await within(TIMEOUT, look()).then(
      (age) => ({ age: Number(age) }),
      (error) => ({ error: describe(error).message }),
    )
  }

  async #checkMirror(seen: MirrorSeen, pass: Pass): Promise<void> {
    const [{ name, mirror }, began] = [seen.listed, Date.now()]
    seen.report = await within(TIMEOUT, examine(seen.listed, pass)).catch((error) => ({
      ...{ name, mirror, healthy: false, next: null },
      error: describe(error),
    }))
    seen.checkedAt = began
    if (!('error' in seen.report)) seen.status = seen.report
  }

  async #checkHub(seen: HubSeen, pass: Pass): Promise<void> {
    const [{ name, hub }, began] = [seen.listed, Date.now()]
    seen.report = await examineHub(seen.listed, pass, SIDE_TIMEOUT).catch((error) => ({
      ...{ name, hub, healthy: false, next: null },
      error: describe(error),
    }))
    seen.checkedAt = began
    if (!('error' in seen.report)) seen.known = knownAfter(seen, seen.report, this.#deployments.chains)
  }
}

/** Makes `seen` hold these entries and no others. One that has changed starts afresh. */
function follow<listed extends { name: string }, seen extends { listed: listed }>(
  seen: Map<string, seen>,
  entries: listed[],
  afresh: (listed: listed) => seen,
): void {
  for (const listed of entries) {
    if (canonical(seen.get(listed.name)?.listed) !== canonical(listed)) seen.set(listed.name, afresh(listed))
  }
  for (const name of seen.keys()) if (!entries.some((listed) => listed.name === name)) seen.delete(name)
}
