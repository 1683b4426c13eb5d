import { expect, onTestFinished, test, vi } from 'vitest'
import { startMonitor } from '../../src/cli/monitor/monitor.js'
import { healthz, metrics, SOON } from '../support/monitor.js'

const ADDRESS = `0x${'1'.repeat(40)}`
const problem = (fields) => ({ code: 'behind', subject: ADDRESS, message: 'It is late.', warning: false, ...fields })

async function monitored(fields = {}, listen = '0') {
  const state = { healthy: true, problems: [], feeds: [], providers: [], accounts: [], ...fields }
  const lines = []
  const log = (event, logged) => lines.push({ event, ...logged })
  const monitor = await startMonitor({ listen, snapshot: () => ({ ...state }), log })
  onTestFinished(monitor.stop)
  return { ...monitor, state, lines }
}

test('a warning is listed and leaves 200, a problem gives 503, and each is logged as it begins and ends', async () => {
  const { url, state, lines } = await monitored()
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/)
  expect(await healthz(url)).toMatchObject({ status: 200, healthy: true, problems: [] })

  state.problems = [problem({ code: 'lowFunds', warning: true })]
  expect(await healthz(url)).toMatchObject({ status: 200, problems: [{ code: 'lowFunds' }] })
  state.problems = [...state.problems, problem({ mirror: 'eth' }), problem({ subject: 'other' })]
  expect(await healthz(url)).toMatchObject({ status: 503, healthy: false, problems: state.problems })
  expect((await metrics(url)).match(/^tidegate_(healthy|problems).*/gm)).toEqual([
    'tidegate_healthy 0',
    'tidegate_problems{code="lowFunds",severity="warning"} 1',
    'tidegate_problems{code="behind",severity="critical"} 2',
  ])

  await vi.waitFor(() => expect(lines).toHaveLength(3), SOON)
  state.problems = []
  await vi.waitFor(() => expect(lines).toHaveLength(6), SOON)
  expect(lines.filter(({ name }) => name === 'eth')).toEqual(
    ['problem', 'resolved'].map((event) => ({ event, name: 'eth', ...problem() })),
  )
})

test('a figure that is not known has no series, and those of a removed feed go', async () => {
  const { url, state } = await monitored({
    feeds: [
      { mirror: 'eth', lag: 3, age: 40 },
      { mirror: 'btc', lag: 0 },
    ],
    providers: [
      { name: 'RPC_URL_1[2]', chainId: 1, up: true, headAge: 7, errors: 2 },
      { name: 'RPC_URL', up: false },
    ],
    accounts: [{ address: ADDRESS, chainId: 30, balance: 15n * 10n ** 17n, transactions: { sent: 4 }, gasUsed: 9n }],
  })
  const series = async () => (await metrics(url)).match(/^tidegate_(feed|provider|account).*/gm)
  expect(await series()).toEqual([
    'tidegate_feed_info{mirror="eth"} 1',
    'tidegate_feed_info{mirror="btc"} 1',
    'tidegate_feed_lag_seconds{mirror="eth"} 3',
    'tidegate_feed_lag_seconds{mirror="btc"} 0',
    'tidegate_feed_age_seconds{mirror="eth"} 40',
    'tidegate_provider_up{provider="RPC_URL_1[2]",chain_id="1"} 1',
    'tidegate_provider_up{provider="RPC_URL"} 0',
    'tidegate_provider_head_age_seconds{provider="RPC_URL_1[2]",chain_id="1"} 7',
    'tidegate_provider_errors_total{provider="RPC_URL_1[2]",chain_id="1"} 2',
    `tidegate_account_balance_coins{address="${ADDRESS}",chain_id="30"} 1.5`,
    `tidegate_account_transactions_sent_total{address="${ADDRESS}",chain_id="30"} 4`,
    `tidegate_account_gas_used_total{address="${ADDRESS}",chain_id="30"} 9`,
  ])
  Object.assign(state, { feeds: [], providers: [], accounts: [] })
  expect(await series()).toBeNull()
})

test('no secret is served or logged, and a description stays text', async () => {
  vi.stubEnv('RPC_URL_1', 'http://127.0.0.1/FirstSecret  http://127.0.0.1/v2?key=SecondSecret')
  vi.stubEnv('TIDEGATE_SIGNER_URL', 'http://me:ThirdSecret@127.0.0.1')
  const { url, lines } = await monitored({
    problems: [problem({ message: `FirstSecret, SecondSecret and ThirdSecret ${'x'.repeat(5000)}` })],
    feeds: [{ mirror: 'eth', description: '"} 1\ntidegate_healthy 1 \\' }],
  })
  const [health, text] = [await healthz(url), await metrics(url)]
  expect(health.problems[0].message).toMatch(/^\$RPC_URL_1\[1\], \$RPC_URL_1\[2\] and \$TIDEGATE_SIGNER_URL x{1,999}$/)
  expect(text).toContain(String.raw`{mirror="eth",description="\"} 1\\u000atidegate_healthy 1 \\"} 1`)
  await vi.waitFor(() => expect(lines).toHaveLength(1), SOON)
  expect(JSON.stringify([health, text, lines])).not.toContain('Secret')
})

test('a source that throws is unhealthy', async () => {
  const snapshot = () => {
    throw new Error('Broken.')
  }
  const { url, stop } = await startMonitor({ listen: '0', snapshot, log() {} })
  onTestFinished(stop)
  expect(await healthz(url)).toMatchObject({ status: 503, problems: [{ code: 'monitorFailing', message: 'Broken.' }] })
})

test('other paths and methods are refused, and a stopped monitor frees its port', async () => {
  const { url, stop } = await monitored({}, '127.0.0.1:0')
  const status = async (path, method) => (await fetch(url + path, { method })).status
  expect([await status('/'), await status('/healthz', 'POST'), await status('/healthz?x', 'HEAD')]).toEqual([
    404, 405, 200,
  ])

  const { port } = new URL(url)
  await expect(monitored({}, port)).rejects.toMatchObject({
    name: 'MonitorError',
    message: expect.stringContaining('EADDRINUSE'),
  })
  await stop()
  expect((await monitored({}, port)).url).toBe(url)
})

test.each(['', 'http', '65536', ':80', '-1', '1.5', 'localhost', '::1:80'])(
  '--listen %j is refused',
  async (listen) => {
    await expect(monitored({}, listen)).rejects.toThrow(/^--listen must be a port/)
  },
)

test('a webhook that is no URL is refused, and not repeated', async () => {
  vi.stubEnv('TIDEGATE_WEBHOOK_URL', 'hooks/HookSecret')
  await expect(monitored()).rejects.toThrow(/^TIDEGATE_WEBHOOK_URL is not one http or https URL.$/)
})
