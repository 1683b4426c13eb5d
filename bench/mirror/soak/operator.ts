// Runs the relay, kills it, and watches its /healthz, as an operator's monitoring would.
import { setTimeout as sleep } from 'node:timers/promises'
import type { Launch, RunningRelay } from '../relayProcess.js'
import type { Rig } from '../relayRig.js'

export type Problem = { code: string; subject: string; message: string; warning: boolean; mirror?: string }

/** One answer of /healthz. */
export type Look = { at: number; status: number; problems: Problem[] }

export class Operator {
  readonly looks: Look[] = []
  /** Whatever the relay printed or served that held a secret. */
  readonly leaks = new Set<string>()
  /** Its lines, for whoever must explain a failure. Nothing is judged by them. */
  readonly log: string[] = []
  readonly #rig: Rig
  readonly #launch: Launch
  readonly #secrets: string[]
  #relay: RunningRelay | undefined
  #url: string | undefined

  constructor(rig: Rig, launch: Launch, secrets: string[]) {
    this.#rig = rig
    this.#launch = launch
    this.#secrets = secrets
    let watching = true
    const watcher = (async () => {
      // A relay that does not answer has shown nothing, which the judge holds against it.
      for (let i = 0; watching; i++) await Promise.all([sleep(500), this.#look(i % 10 === 0).catch(() => {})])
    })()
    rig.defer(() => {
      watching = false
      return watcher
    })
  }

  start(): void {
    this.#relay = this.#rig.start({
      ...this.#launch,
      onLine: ({ event, url }, text) => {
        if (event === 'started') this.#url = url
        this.log.push(this.#screen(text))
      },
      onComplaint: (text) => console.error(this.#screen(text)),
    })
  }

  async kill(): Promise<void> {
    this.#url = undefined
    await this.#relay?.kill()
  }

  async #look(withMetrics: boolean): Promise<void> {
    const url = this.#url
    if (!url) return
    const get = (path: string): Promise<Response> => fetch(new URL(path, url), { signal: AbortSignal.timeout(5000) })
    const response = await get('/healthz')
    const { problems }: Pick<Look, 'problems'> = JSON.parse(this.#screen(await response.text()))
    this.looks.push({ at: performance.now(), status: response.status, problems })
    if (withMetrics) this.#screen(await (await get('/metrics')).text())
  }

  #screen(text: string): string {
    for (const secret of this.#secrets) {
      const at = text.toLowerCase().indexOf(secret)
      if (at >= 0) this.leaks.add(text.slice(Math.max(at - 100, 0), at + secret.length))
    }
    return text
  }
}
