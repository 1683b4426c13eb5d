import { shareReads } from '../../../actions/sharedReads.js'
import { TidegateError } from '../../../errors/base.js'
import type { CheckMirrorParameters } from '../../../mirror/checkMirror.js'
import { chainName } from '../../../mirror/format.js'
import { readHeadAge } from '../../../mirror/heads.js'
import { canonical } from '../../../mirror/progress.js'
import { chainIdOf, SIDES, type Side } from '../../../mirror/record.js'
import type { Deployments } from '../../../mirror/records/schema.js'
import type { ListedMirror } from '../../../mirror/records/store.js'
import { readDeployments } from '../../../node/deployments.js'
import { describe } from '../../failure.js'
import type { ProblemSnapshot, Snapshot } from '../../monitor/snapshot.js'
import type { Connections } from '../../rpc.js'
import { examine, type Pass } from '../examine.js'
import { select } from '../select.js'
import { type ChainSeen, type MirrorSeen, toSnapshot } from './snapshot.js'
import type { TopUps } from './topUps.js'

export type WatcherSettings = {
  file: string
  names: string[]
  limits: CheckMirrorParameters
  connections: Connections
  topUps: TopUps | undefined
  /** Milliseconds between two passes. */
  interval: number
}

/** In milliseconds. With the default interval, a node that hangs shows within 25 s. */
const TIMEOUT = 15_000

/** Checks a file's mirrors again and again. No check waits for another. */
export class Watcher {
  readonly #settings: WatcherSettings
  #deployments: Deployments
  #fileError: string | undefined
  readonly #mirrors = new Map<string, MirrorSeen>()
  readonly #chains = new Map<number, ChainSeen>()
  readonly #checking = new Set<MirrorSeen | ChainSeen>()

  constructor(deployments: Deployments, settings: WatcherSettings) {
    this.#deployments = deployments
    this.#settings = settings
    this.#follow(select(deployments, settings.file, settings.names))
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
    ]
    if (!topUps) return void (await Promise.all(checks))

    // Together if they can be, so that a cap is shared fairly. A check that hangs is left out.
    await within(Math.min(this.#settings.interval, 2000), Promise.all(checks)).catch(() => {})
    const checked = [...this.#mirrors.values()].flatMap(({ listed, report, checkedAt }) =>
      listed.finished && report && !('error' in report) && Date.now() - checkedAt < this.#staleAfter
        ? { ...listed, status: report, checkedAt }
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
    return toSnapshot([...this.#mirrors.values()], [...this.#chains.values()], {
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
    const { file, names } = this.#settings
    try {
      const deployments = await within(TIMEOUT, readDeployments(file))
      const all = select(deployments, file, [])
      this.#deployments = deployments
      this.#follow(all.filter(({ name }) => names.length === 0 || names.includes(name)))
      // Throws if a mirror that was named has gone.
      select(deployments, file, names)
      this.#fileError = undefined
    } catch (error) {
      this.#fileError = describe(error).message
    }
  }

  #follow(mirrors: ListedMirror[]): void {
    const sides = new Map<number, Side>()
    for (const listed of mirrors) {
      const known = this.#mirrors.get(listed.name)?.listed
      if (canonical(known) !== canonical(listed))
        this.#mirrors.set(listed.name, { listed, report: undefined, checkedAt: Date.now() })
      for (const side of SIDES) {
        const chainId = listed.finished && chainIdOf(listed.mirror, side)
        if (chainId && !sides.has(chainId)) sides.set(chainId, side)
      }
    }
    for (const [chainId, side] of sides) {
      if (!this.#chains.has(chainId))
        this.#chains.set(chainId, { chainId, side, name: chainName(chainId, this.#deployments.chains) })
    }
    for (const name of this.#mirrors.keys())
      if (!mirrors.some((listed) => listed.name === name)) this.#mirrors.delete(name)
    for (const chainId of this.#chains.keys()) if (!sides.has(chainId)) this.#chains.delete(chainId)
  }

  async #alone(seen: MirrorSeen | ChainSeen, check: () => Promise<void>): Promise<void> {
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
}

function within<result>(timeout: number, work: Promise<result>): Promise<result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new TidegateError(`There was no answer in ${timeout / 1000} s.`)), timeout)
    work.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}
