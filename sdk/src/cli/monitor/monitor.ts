import { briefly } from '../../errors/briefly.js'
import { redactor } from '../secrets.js'
import { type Change, Changes, type Patience } from './changes.js'
import { serveEndpoints } from './endpoints.js'
import type { Log } from './log.js'
import type { Snapshot } from './snapshot.js'
import { Webhook } from './webhook.js'

export type MonitorParameters = {
  /** `PORT` or `HOST:PORT`. Without it nothing is served, but problems are still logged and posted. */
  listen?: string | undefined
  /** Called at each request, and twice a second, so it must be cheap. */
  snapshot: () => Snapshot
  log: Log
}

export type Monitor = { url?: string | undefined; stop(): Promise<void> }

const LOOK_EVERY = 500
const WEBHOOK_PATIENCE: Patience = { first: 5000, most: 1_800_000 }
/** A provider's error can be a whole page. */
const LONGEST_MESSAGE = 1000

/**
 * Logs each problem's beginning and end, tells the webhook in TIDEGATE_WEBHOOK_URL, and serves /healthz and /metrics.
 * It logs nothing before it resolves, so the caller's `started` line can come first.
 */
export async function startMonitor({ listen, snapshot, log }: MonitorParameters): Promise<Monitor> {
  const webhookUrl = process.env.TIDEGATE_WEBHOOK_URL?.trim()
  const webhook = webhookUrl ? new Webhook(webhookUrl, log) : undefined
  const redact = redactor()
  const source = { snapshot: () => safely(snapshot, redact), webhookFailures: () => webhook?.failures ?? 0 }
  const endpoints = listen === undefined ? undefined : await serveEndpoints(listen, source)

  const [logged, posted] = [new Changes(), new Changes(WEBHOOK_PATIENCE)]
  const timer = setInterval(() => {
    const [{ problems }, now] = [source.snapshot(), Date.now()]
    for (const change of logged.next(problems, now)) logChange(log, change)
    webhook?.tell(posted.next(problems, now))
  }, LOOK_EVERY)

  return {
    url: endpoints?.url,
    async stop() {
      clearInterval(timer)
      await Promise.all([endpoints?.stop(), webhook?.stop()])
    },
  }
}

/** The snapshot as it may be shown. A source that throws is a problem like any other. */
function safely(snapshot: () => Snapshot, redact: (text: string) => string): Snapshot {
  let found: Snapshot
  try {
    found = snapshot()
  } catch (error) {
    const problems = [{ code: 'monitorFailing', subject: 'monitor', message: briefly(error), warning: false }]
    found = { healthy: false, problems, feeds: [], providers: [], accounts: [] }
  }
  // Cut only afterwards, since half a secret would not be recognised.
  const problems = found.problems.map((one) => ({ ...one, message: redact(one.message).slice(0, LONGEST_MESSAGE) }))
  return { ...found, healthy: found.healthy && problems.every(({ warning }) => warning), problems }
}

function logChange(log: Log, { event, problem }: Change): void {
  const { mirror: name, code, subject, warning, message } = problem
  const words = [name ?? subject, warning ? `${code} (warning)` : code, event === 'problem' ? message : undefined]
  log(event, { name, code, subject, warning, message }, ...words)
}
