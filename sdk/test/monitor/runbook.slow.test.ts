import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { metricsOf } from '../../src/cli/monitor/metrics.js'
import { commandCalledBy } from '../support/commands.js'
import { blocks } from '../support/docs.js'
import { run, scratchFolder } from '../support/processes.js'
import { hasPromtool, promtool } from '../support/promtool.js'

const folder = scratchFolder()
const [rules] = blocks('runbook', 'yaml')
const [unit] = blocks('runbook', 'ini')
const runbook = readFileSync('docs/runbook.md', 'utf8')
const alerts = rules.match(/(?<=alert: )\w+/g)

function saved(name, content) {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}

/** A sample a minute: well until minute 10, unwell until minute 50, then well again. */
const episode = (well, unwell) => `${well}x9 ${unwell}x39 ${well}x40`
const counting = (step) => `0x9 0+${step}x39 ${39 * step}x40`
const EPISODES = {
  TidegateDown: { 'up{job="tidegate"}': episode(1, 0) },
  TidegateProblem: { 'tidegate_problems{code="behind",severity="critical"}': '_x10 2x39 stale' },
  TidegateWarning: { 'tidegate_problems{code="lowFunds",severity="warning"}': '_x10 1x39 stale' },
  TidegatePriceOld: { 'tidegate_feed_age_seconds{mirror="eth"}': episode(86_500, 91_000) },
  TidegateLanesChanging: { 'tidegate_hub_change_pending{mirror="prices"}': episode(0, 1) },
  TidegateTooFewLanes: {
    'tidegate_hub_live_lanes{mirror="prices"}': episode(2, 1),
    'tidegate_hub_quorum{mirror="prices"}': '2x90',
  },
  TidegateLaneDown: {
    'tidegate_lane_live{lane="0x1"}': episode(1, 0),
    'tidegate_lane_suspended{lane="0x1"}': '0x90',
    'tidegate_lane_live{lane="0x2"}': '0x90',
    'tidegate_lane_suspended{lane="0x2"}': '1x90',
  },
  TidegateLaneSlow: { 'tidegate_lane_lag_seconds{lane="0x1"}': episode(5, 90) },
  TidegateRunwayShort: { 'tidegate_account_runway_seconds{address="0x1",chain_id="30"}': episode(300_000, 250_000) },
  TidegateProviderErrors: {
    'tidegate_provider_requests_total{provider="RPC_URL_1"}': '0+100x90',
    'tidegate_provider_errors_total{provider="RPC_URL_1"}': counting(20),
  },
  TidegateRestarting: { 'process_start_time_seconds{job="tidegate"}': counting(60) },
  TidegateWebhookFailing: { tidegate_webhook_failures_total: counting(1) },
}

test.skipIf(!hasPromtool)(
  'promtool accepts the rules and the scrape job, and each alert fires alone and clears',
  () => {
    expect(promtool(['check', 'rules', saved('rules.yml', rules)])).toMatchObject({ status: 0 })
    expect(promtool(['check', 'config', saved('config.yml', blocks('monitoring', 'yaml')[0])])).toMatchObject({
      status: 0,
    })
    expect(Object.keys(EPISODES).sort()).toEqual(alerts.toSorted())

    const firing = (eval_time, ...names) => ({
      expr: 'count by (alertname) (ALERTS{alertstate="firing"})',
      eval_time,
      exp_samples: names.map((name) => ({ labels: `{alertname="${name}"}`, value: 1 })),
    })
    const tests = Object.entries(EPISODES).map(([alert, given]) => ({
      interval: '1m',
      input_series: Object.entries({ 'up{job="tidegate"}': '1x90', ...given }).map(([series, values]) => ({
        series,
        values,
      })),
      promql_expr_test: [firing('9m'), firing('45m', alert), firing('80m')],
    }))
    const neverScraped = { interval: '1m', input_series: [], promql_expr_test: [firing('5m', 'TidegateDown')] }
    const file = saved('tests.yml', JSON.stringify({ rule_files: ['rules.yml'], tests: [...tests, neverScraped] }))
    expect(promtool(['test', 'rules', file])).toEqual({ status: 0, output: expect.stringContaining('SUCCESS') })
  },
)

test('the runbook says what to do for each alert and each code of the relay', () => {
  const codes = [
    ...readFileSync('sdk/src/mirror/relay/health.ts', 'utf8').match(/(?<=^ +\| ')\w+/gm),
    ...['relay/snapshot', 'monitor/monitor'].flatMap((file) =>
      readFileSync(`sdk/src/cli/${file}.ts`, 'utf8').match(/(?<=code: ')\w+/g),
    ),
  ]
  expect(codes).toEqual(expect.arrayContaining(['chainDown', 'badFile']))
  expect([...alerts, ...codes].filter((name) => !runbook.includes(`\n| \`${name}\` |`))).toEqual([])
})

test("the runbook says what to do for each of a hub's problems, and for no other", () => {
  const [, union] = /code:(.*?)message:/s.exec(readFileSync('sdk/src/mirror/hub/status/problem.ts', 'utf8'))
  const [, table] = /^## A hub's problems$(.*?)^## /ms.exec(runbook)
  const listed = table.match(/^\| `[^|]*/gm).flatMap((cell) => cell.match(/\w+/g))
  expect(listed.toSorted()).toEqual(union.match(/\w+/g).toSorted())
})

test('every metric that a rule names is served', async () => {
  const text = await metricsOf({ healthy: true, problems: [], feeds: [], providers: [], accounts: [] }, 0)
  expect(text.match(/(?<=^# TYPE )\w+/gm)).toEqual(expect.arrayContaining(rules.match(/tidegate_\w+/g)))
})

test('monitoring.md lists exactly the metrics that are served', async () => {
  const text = await metricsOf({ healthy: true, problems: [], feeds: [], providers: [], accounts: [] }, 0)
  const listed = readFileSync('docs/monitoring.md', 'utf8').match(/(?<=`)(tidegate|process)_\w+/g)
  expect(listed.toSorted()).toEqual(text.match(/(?<=^# TYPE )\w+/gm).toSorted())
})

test("the unit's command is one that tidegate accepts", async () => {
  const [line] = /(?<=^ExecStart=\S*)tidegate .*/m.exec(unit.replaceAll('\\\n', ''))
  expect(await commandCalledBy(line)).toBe('tidegate relay')
})

test.skipIf(spawnSync('systemd-analyze', ['--version']).error)('systemd accepts the unit', async () => {
  // It also checks that the program exists.
  const file = saved('tidegate-relay.service', unit.replace('/usr/local/bin/tidegate', process.execPath))
  expect(await run('systemd-analyze', ['verify', file])).toEqual({ status: 0, stdout: '', stderr: '' })
})
