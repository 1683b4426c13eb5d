// docs/monitoring.md lists these. Alert rules name them, so a name or label that is released stays.
import { Counter, Gauge, Registry } from 'prom-client'
import { printable } from '../../values/text.js'
import type {
  AccountSnapshot,
  FeedSnapshot,
  HubSnapshot,
  LaneSnapshot,
  ProblemSnapshot,
  ProviderSnapshot,
  Snapshot,
} from './snapshot.js'

export const METRICS_TYPE = Registry.PROMETHEUS_CONTENT_TYPE

type Labels = Record<string, string | number | undefined>
type Value = number | bigint | boolean | undefined
/** A name that ends in `_total` is a counter. */
type Metric<row> = [name: string, help: string, value: (row: row) => Value]

const coins = (wei: bigint | undefined): Value => (wei === undefined ? undefined : Number(wei) / 1e18)

const FEED: Metric<FeedSnapshot>[] = [
  ['lag_seconds', 'How long a round that is due has been waiting.', (feed) => feed.lag],
  ['age_seconds', "The age of the destination's price.", (feed) => feed.age],
  ['missing_rounds', 'Rounds that the history is known to lack.', (feed) => feed.missing],
]

const HUB: Metric<HubSnapshot>[] = [
  ['quorum', 'How many lanes must bring a round.', (hub) => hub.quorum],
  ['live_lanes', 'How many lanes can be counted on.', (hub) => hub.lanes.filter(({ live }) => live).length],
  ['change_pending', 'Whether a change of lanes has been announced.', (hub) => hub.changeReadyAt !== undefined],
  ['change_ready_timestamp_seconds', 'From when that change can be applied.', (hub) => hub.changeReadyAt],
]

const LANE: Metric<LaneSnapshot>[] = [
  ['live', 'Whether it can be counted on.', (lane) => lane.live],
  ['suspended', 'Whether the guardian has suspended it.', (lane) => lane.suspended],
  ['lag_seconds', 'How long a round has been waiting for it, on its worst feed.', (lane) => lane.lag],
  ['lag_rounds', 'How many rounds it is behind the origin, on its worst feed.', (lane) => lane.lagRounds],
]

const PROVIDER: Metric<ProviderSnapshot>[] = [
  ['up', 'Whether its last request was answered.', (provider) => provider.up],
  ['head_age_seconds', 'The age of its newest block.', (provider) => provider.headAge],
  ['requests_total', 'Requests made of it.', (provider) => provider.requests],
  ['errors_total', 'Requests that failed.', (provider) => provider.errors],
]

const ACCOUNT: Metric<AccountSnapshot>[] = [
  ['balance_coins', 'Its balance, in whole coins.', (account) => coins(account.balance)],
  ['debt_coins', 'What it owes, in whole coins.', (account) => coins(account.debt)],
  ['feeds', 'How many feeds it pays for.', (account) => account.feeds],
  ['updates_left', 'How many more updates it can pay for.', (account) => account.updatesLeft],
  ['runway_seconds', 'How long its balance lasts at the recent rate.', (account) => account.runway],
  ['pending_transactions', 'Transactions that are out and not yet mined.', (account) => account.pending],
  ['transactions_sent_total', 'Transactions that a node took.', (account) => account.transactions?.sent],
  ['transactions_replaced_total', 'Those that replaced an earlier one.', (account) => account.transactions?.replaced],
  ['transactions_refused_total', 'Transactions that were refused.', (account) => account.transactions?.refused],
  ['transactions_mined_total', 'Transactions that were mined.', (account) => account.transactions?.mined],
  ['gas_used_total', 'Gas that its transactions used.', (account) => account.gasUsed],
  ['fees_paid_coins_total', 'Fees that it paid, in whole coins.', (account) => coins(account.feesPaid)],
  ['topped_up_coins_total', 'What the watcher sent to it, in whole coins.', (account) => coins(account.toppedUp)],
]

/** The registry is new at each scrape, so that the series of whatever was removed go with it. */
export function metricsOf(snapshot: Snapshot, webhookFailures: number): Promise<string> {
  const registry = new Registry()
  const add = (name: string, help: string, series: [Labels, Value][]): void => {
    const labelNames = [...new Set(series.flatMap(([labels]) => Object.keys(labels)))]
    const settings = { name, help, labelNames, registers: [registry] }
    const metric = name.endsWith('_total') ? new Counter(settings) : new Gauge(settings)
    // Without labels it would start with a series of 0, which for a figure that is not known would be a lie.
    metric.remove({})
    for (const [labels, value] of series) {
      if (!Number.isFinite(Number(value))) continue
      if (metric instanceof Gauge) metric.set(given(labels), Number(value))
      else metric.inc(given(labels), Number(value))
    }
  }
  const addEach = <row>(kind: string, metrics: Metric<row>[], rows: readonly row[], labelsOf: (row: row) => Labels) => {
    for (const [name, help, value] of metrics) {
      add(
        `tidegate_${kind}_${name}`,
        help,
        rows.map((row) => [labelsOf(row), value(row)]),
      )
    }
  }

  const { healthy, problems, feeds, providers, accounts, hubs = [] } = snapshot
  add('tidegate_healthy', 'Whether /healthz answers 200.', [[{}, healthy]])
  add('tidegate_problems', 'How many problems there are with this code.', countsOf(problems))
  add(
    'tidegate_feed_info',
    "Always 1. It gives a feed's description.",
    feeds.map(({ mirror, feedProxy, description }) => [{ mirror, feed_proxy: feedProxy, description }, 1]),
  )
  addEach('feed', FEED, feeds, ({ mirror, feedProxy }) => ({ mirror, feed_proxy: feedProxy }))
  addEach('hub', HUB, hubs, ({ mirror }) => ({ mirror }))
  const lanes = hubs.flatMap(({ mirror, lanes }) => lanes.map((lane) => ({ ...lane, mirror })))
  addEach('lane', LANE, lanes, ({ mirror, address, kind }: (typeof lanes)[number]) => ({ mirror, lane: address, kind }))
  addEach('provider', PROVIDER, providers, ({ name, chainId }) => ({ provider: name, chain_id: chainId }))
  addEach('account', ACCOUNT, accounts, ({ address, chainId, mirror }) => ({ address, chain_id: chainId, mirror }))
  add('tidegate_webhook_failures_total', 'Posts to the webhook that failed.', [[{}, webhookFailures]])
  add('process_start_time_seconds', 'When the process started.', [[{}, Math.round(performance.timeOrigin / 1000)]])
  add('process_resident_memory_bytes', 'The memory that the process holds.', [[{}, process.memoryUsage.rss()]])
  return registry.metrics()
}

function countsOf(problems: readonly ProblemSnapshot[]): [Labels, number][] {
  const counts = new Map<string, [Labels, number]>()
  for (const { code, warning } of problems) {
    const key = `${code} ${warning}`
    counts.set(key, [{ code, severity: warning ? 'warning' : 'critical' }, (counts.get(key)?.[1] ?? 0) + 1])
  }
  return [...counts.values()]
}

function given(labels: Labels): Record<string, string> {
  return Object.fromEntries(
    Object.entries(labels).flatMap(([name, value]) => (value === undefined ? [] : [[name, printable(String(value))]])),
  )
}
