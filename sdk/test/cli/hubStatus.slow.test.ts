import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { formatEther, parseEther } from 'viem'
import { expect, test, vi } from 'vitest'
import { deployHub, deployMirror, feedHubAbi, readHub, withdrawHub } from '../../src/entries/index.js'
import { contractAt, fileDevnet } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'
import { bring, newKey } from '../support/laneHub.js'
import { deadUrl, healthz, metrics, postServer } from '../support/monitor.js'
import { operator } from '../support/operator.js'
import { CLI, launch, scratchFolder } from '../support/processes.js'
import { hasPromtool, promtool } from '../support/promtool.js'
import { rpcProxy } from '../support/rpcProxy.js'

const net = await fileDevnet({ blockTime: 0 })
const folder = scratchFolder()
const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 100 })
const balanceOf = (address) => net.destination.getBalance({ address })

/** A hub of two feeds that needs 2 of a Reactive lane and two keys, and in the same file a mirror. */
async function setUp() {
  const user = await operator(net, folder)
  const origins = [await newFeed(net), await newFeed(net, 60_000_00000000n, 'BTC / USD\u001b[2J')]
  const keys = [await newKey(net), await newKey(net)]
  const relays = keys.map(({ account }) => account.address)
  const hub = await deployHub(net, { feeds: origins.map(({ address }) => address), relays, reactive: true, quorum: 2 })
  for (const key of keys) await bring(key, hub, ...origins.map(({ first }) => first))
  const mirror = await deployMirror(net, { feed: origins[0].address })
  const store = (content) => writeFileSync(join(user.cwd, 'tidegate.json'), JSON.stringify({ version: 1, ...content }))
  store({ mirrors: { eth: mirror }, hubs: { prices: hub } })

  async function watch(line, variables = {}) {
    const args = `${line} --watch --json --listen 0 --interval 1s`.split(' ')
    const started = JSON.parse(
      (await launch([CLI, ...args], { cwd: user.cwd, env: { ...user.env, ...variables } })).line,
    )
    const shows = (...expected) =>
      eventually(async () => {
        const { status, problems } = await healthz(started.url)
        expect([status, ...problems.map(({ code }) => code)]).toEqual(expected)
      })
    return { ...started, shows }
  }
  return { ...user, hub, relays, store, watch, hubContract: contractAt(net.destination, feedHubAbi, hub.address) }
}

test('status shows lanes, feeds and payers, says what to do, and exits by its health', async () => {
  const { tidegate, json, hub, relays, hubContract } = await setUp()
  await net.destination.setBalance({ address: relays[0], value: 0n })
  const { status, stdout } = await tidegate('hub status')
  expect([status, stdout.includes('\u001b')]).toEqual([0, false])
  for (const line of [
    '^prices: healthy',
    'quorum 2, with 2 of 3 lanes live; a change of lanes waits 2 d',
    `reactive +${hub.reactiveReceiver} +live +0 rounds, 0 s`,
    `relay +${relays[0]} +NOT LIVE`,
    `ETH / USD +${hub.feeds[0].feedProxy} +1:1 +1:1 +2000 `,
    `reactive lane, origin +${hub.reportTrigger}`,
    `Warning: The account of relay ${relays[0]} cannot pay.*\\n +Next: tidegate hub fund prices --relay ${relays[0]}=<coins>`,
  ]) {
    expect(stdout).toMatch(new RegExp(line, 'm'))
  }

  await hubContract.write('suspend', relays[1])
  const secret = `${await deadUrl()}/a-secret-path`
  const found = await json('hub status prices', { REACTIVE_RPC_URL: secret })
  expect(found).toMatchObject({
    status: 2,
    healthy: false,
    hubs: [{ name: 'prices', hub, quorum: 2, delay: '172800' }],
  })
  expect(found.hubs[0].problems.map(({ code }) => code)).toEqual(['chainDown', 'noFunds', 'suspended', 'tooFewLanes'])
  expect(JSON.stringify(found)).not.toContain('a-secret-path')

  const mirrors = await json('mirror status')
  expect([Object.keys(mirrors), mirrors.status, mirrors.mirrors.length]).toEqual([
    ['status', 'healthy', 'mirrors'],
    0,
    1,
  ])
  expect(await tidegate('mirror status prices')).toMatchObject({ status: 1, stderr: expect.stringMatching(/is a hub/) })
})

test("fund serves a hub's payers and relays under either command, and refuses any other address", async () => {
  const { tidegate, json, hub, relays, address, nonces } = await setUp()
  for (const [line, cause] of [
    ['fund', /--destination or --relay/],
    ['fund --relay 0.5', /address and coins/],
    [`fund --relay ${relays[0]}=1 --relay ${relays[0].toLowerCase()}=1`, /once for an address/],
    [`fund --destination 1 --relay ${address}=1`, /is no relay of this hub/],
    [`withdraw --all --replaced ${hub.reactiveReceiver}`, /this hub has none/],
    ['resume', /owner/i],
  ]) {
    expect(await tidegate(`hub ${line}`)).toMatchObject({ status: 1, stderr: expect.stringMatching(cause) })
  }
  expect(await nonces()).toEqual([0, 0, 0])

  const before = await Promise.all([relays[1], hub.reactiveReceiver].map(balanceOf))
  expect(await json(`hub fund --relay ${relays[1]}=0.25`)).toMatchObject({ hashes: { relays: { [relays[1]]: /^0x/ } } })
  expect((await tidegate('mirror fund prices --destination 0.5')).stdout).toMatch(/^Funded prices on the destination/)
  expect(await Promise.all([relays[1], hub.reactiveReceiver].map(balanceOf))).toEqual([
    before[0] + parseEther('0.25'),
    before[1] + parseEther('0.5'),
  ])
})

test("a watcher covers the file's hubs beside its mirrors, tells of each change of lanes, and tops up within its cap", async () => {
  const { watch, hub, relays, hubContract, address } = await setUp()
  const { url: webhook, posts } = await postServer()
  const cap = 100n * (await readHub(net, hub)).payers.destination.perUpdate
  const { url, shows, ...started } = await watch(`mirror status --top-up 31339=${formatEther(cap)}`, {
    TIDEGATE_WEBHOOK_URL: webhook,
  })
  expect(started).toMatchObject({ mirrors: ['eth'], hubs: ['prices'] })
  await shows(200)

  const told = () => posts.map(({ body }) => body.content).join()
  await hubContract.write('scheduleLanes', { lanes: relays, quorum: 2, guardian: address })
  await eventually(() => expect(told()).toMatch(/WARNING pendingChange: prices.*removes/))
  await net.increaseTime(2)
  await hubContract.write('scheduleLanes', { lanes: relays, quorum: 1, guardian: address })
  await eventually(() => expect(told()).toMatch(/WARNING pendingChange: prices.*quorum from 2 to 1/))

  const text = await metrics(url)
  for (const series of [
    'tidegate_hub_quorum{mirror="prices"} 2',
    'tidegate_hub_live_lanes{mirror="prices"} 3',
    'tidegate_hub_change_pending{mirror="prices"} 1',
    `tidegate_lane_lag_rounds{mirror="prices",lane="${relays[0]}",kind="relay"} 0`,
    `tidegate_feed_lag_seconds{mirror="prices",feed_proxy="${hub.feeds[1].feedProxy}"} 0`,
    'tidegate_feed_lag_seconds{mirror="eth"} 0',
    `tidegate_account_debt_coins{address="${hub.reactiveReceiver}",chain_id="31339",mirror="prices"} 0`,
    `tidegate_account_feeds{address="${relays[0]}",chain_id="31339"} 2`,
  ]) {
    expect(text).toContain(`\n${series}\n`)
  }
  if (hasPromtool) expect(promtool(['check', 'metrics'], text)).toMatchObject({ status: 0 })

  await hubContract.write('cancelLanes')
  await withdrawHub(net, hub, { destination: 'all' })
  await eventually(async () => expect(await balanceOf(hub.reactiveReceiver)).toBeGreaterThan(0n))
  await shows(200)
  expect(parseEther('1000') - (await balanceOf(address))).toBeLessThanOrEqual(cap)
})

test("a chain that hangs hides nothing of a hub's others, and a hub's watcher leaves the mirrors out", async () => {
  const { watch, relays, hubContract } = await setUp()
  await hubContract.write('suspend', relays[0])
  let hangs = true
  const origin = await rpcProxy(net.rpcUrls.origin, (_, next) => (hangs ? new Promise(() => {}) : next()))
  const { url, shows, mirrors } = await watch('hub status', { ORIGIN_RPC_URL: origin })
  await shows(503, 'chainDown', 'suspended', 'noSpareLane')
  hangs = false
  expect([mirrors, (await healthz(url)).hubs]).toMatchObject([
    [],
    [{ quorum: 2, lanes: [{}, { suspended: true }, {}] }],
  ])
})
