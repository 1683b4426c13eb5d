// `tidegate mirror status --watch`, and `tidegate hub status --watch`.
import { InvalidInputError } from '../../../errors/base.js'
import { chainName, coins } from '../../../mirror/format.js'
import { readDeployments } from '../../../node/deployments.js'
import { parseMilliseconds } from '../../../values/parse.js'
import { beforeServiceEnds } from '../../interrupt.js'
import { loadKey } from '../../key.js'
import { createLog } from '../../monitor/log.js'
import { startMonitor } from '../../monitor/monitor.js'
import type { MonitorOptions } from '../../monitor/options.js'
import type { FileOptions, KeyOptions } from '../../options.js'
import { Connections } from '../../rpc.js'
import { type LimitOptions, limitsIn } from '../examine.js'
import { selectWatched, type Watched } from '../select.js'
import { defaultLedgerPath, updateLedger } from './ledger.js'
import { parseCaps, TopUps } from './topUps.js'
import { Watcher } from './watcher.js'

type Options = FileOptions &
  KeyOptions &
  LimitOptions &
  MonitorOptions & { interval?: string; topUp?: string[]; topUpFile?: string }

const LONGEST_INTERVAL = 3_600_000

export async function watch(names: string[], options: Options, watched: Watched): Promise<void> {
  const { file, listen } = options
  const [limits, interval] = [limitsIn(options), parseMilliseconds('--interval', options.interval ?? '10s')]
  if (interval > LONGEST_INTERVAL) throw new InvalidInputError('--interval', options.interval, 'at most 1h')
  const deployments = await readDeployments(file)
  const { chains } = deployments
  const listed = selectWatched(deployments, file, names, watched)
  const namesOf = (kind: 'mirror' | 'hub'): string[] => listed.flatMap((one) => (kind in one ? one.name : []))
  const [mirrors, hubs] = [namesOf('mirror'), namesOf('hub')]
  const caps = parseCaps(options.topUp ?? [], chains)

  // A key that happens to be in the environment is left alone.
  const account = caps.size > 0 ? await loadKey(options) : undefined
  const ledger = account && (options.topUpFile ?? (await defaultLedgerPath(file)))
  // Better refused now than on the day that it is needed.
  if (ledger) await updateLedger(ledger, () => {})
  const [connections, log] = [new Connections(account), createLog(options.json)]
  const topUps = ledger ? new TopUps({ caps, ledger, connections, chains, log }) : undefined
  const watcher = new Watcher(deployments, { file, names, watched, limits, connections, topUps, interval })

  const monitor = await startMonitor({ listen, snapshot: () => watcher.snapshot(), log })
  const timer = setInterval(() => void watcher.pass(), interval)
  // A top-up that is cut off is in the ledger already, so there is nothing to wait for.
  beforeServiceEnds(async () => {
    clearInterval(timer)
    await monitor.stop()
    log('stopped', {})
  })
  const capsShown = [...caps].map(([id, cap]) => `${coins(cap, id, chains)} on ${chainName(id, chains)}`)
  log(
    'started',
    {
      mirrors,
      ...(hubs.length > 0 && { hubs }),
      url: monitor.url,
      ...(account && { account: account.address, caps: Object.fromEntries(caps), ledger }),
    },
    `Watching ${[...mirrors, ...hubs].join(', ')}.`,
    monitor.url && `Serving ${monitor.url}/healthz and /metrics.`,
    account && `Topping up from ${account.address}, with at most ${capsShown.join(' and ')} a day.`,
  )
  void watcher.pass()
}
