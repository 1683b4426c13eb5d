// The built `tidegate relay` as a hub's lane.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { hubFeedAbi } from '../../src/entries/index.js'
import { findRound } from '../../src/feeds/actions/rounds.js'
import { bareHub } from '../support/bareHub.js'
import { contractAt, fileDevnet } from '../support/devnet.js'
import { price, unmined } from '../support/hubRelays.js'
import { metrics, postServer, SOON } from '../support/monitor.js'
import { operator } from '../support/operator.js'
import { scratchFolder } from '../support/processes.js'
import { relayService } from '../support/relayService.js'

const net = await fileDevnet()
const folder = scratchFolder()
const owner = net.destination.account.address
const shown = ({ feedProxy }, roundId) => findRound(net.destination, { address: feedProxy, roundId })
const arrives = (feed, round, roundId) =>
  vi.waitFor(async () => expect(await shown(feed, roundId)).toMatchObject(price(round)), SOON)
const save = ({ cwd }, hubs) =>
  writeFileSync(join(cwd, 'tidegate.json'), JSON.stringify({ version: 1, mirrors: {}, unfinished: {}, hubs }))

test('it serves the hubs that have its key, takes up feeds and hubs as they come, and reports a suspension', async () => {
  const user = await operator(net, folder)
  const [main, later] = [await bareHub(net, { feeds: 2, lanes: [user.address] }), await bareHub(net)]
  const [first, second] = main.hub.feeds
  save(user, { later: later.hub })
  expect(await user.tidegate('relay --once')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no hub there/),
  })
  expect(await user.tidegate('relay later --once')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/is no lane/),
  })

  save(user, { main: { ...main.hub, feeds: [first] }, later: later.hub })
  const webhook = await postServer()
  const relay = await relayService(user, '--listen 0', { TIDEGATE_WEBHOOK_URL: webhook.url })
  await relay.logs({ event: 'latest', name: 'main', feedProxy: first.feedProxy, description: 'Feed 0' })
  save(user, { main: main.hub, later: later.hub })
  await arrives(second, main.origins[1].first)
  const feeds = main.hub.feeds.map(({ feedProxy }) => ({ mirror: 'main', feedProxy, lag: 0 }))
  await relay.shows({ status: 200, problems: [], feeds, accounts: [{ address: user.address, feeds: 2 }] })
  expect(await metrics(relay.url)).toContain(
    `tidegate_feed_lag_seconds{mirror="main",feed_proxy="${second.feedProxy}"} 0`,
  )

  await later.hubContract.write('scheduleLanes', { lanes: [user.address], quorum: 1, guardian: owner })
  await relay.logs({ event: 'problem', name: 'later', code: 'notALane' })
  await net.increaseTime(3600)
  await later.hubContract.write('applyLanes')
  await arrives(later.hub.feeds[0], later.origins[0].first)
  await relay.shows({ status: 200 })

  await main.hubContract.write('suspend', user.address)
  await relay.shows({ status: 503, problems: [{ code: 'notALane', mirror: 'main' }] })
  await vi.waitUntil(
    () => webhook.posts.some(({ body }) => /PROBLEM notALane: main\. .* suspended/.test(body.text)),
    SOON,
  )
})

test('after kill -9 with a batch pending, the newest prices take its nonce, and the history is filled', async () => {
  const user = await operator(net, folder)
  const { hub, origins } = await bareHub(net, { feeds: 3, lanes: [user.address], history: 8 })
  const publish = (answer) =>
    origins.reduce(async (done, feed) => [...(await done), await feed.publish({ answer })], [])
  const pending = async () => Object.values((await net.destination.getTxpoolContent()).pending).flatMap(Object.values)
  save(user, { main: hub })
  expect(await user.tidegate('relay --once')).toMatchObject({ status: 0, stderr: '' })

  await unmined(net)
  const dips = await publish(1500n)
  const killed = await relayService(user, 'main')
  const [stale] = await vi.waitUntil(async () => (await pending()).length > 0 && pending(), SOON)
  killed.child.kill('SIGKILL')
  await killed.ended
  const rounds = await publish(2000n)
  await relayService(user, 'main')
  await vi.waitUntil(
    async () => (await pending()).some(({ nonce, input }) => nonce === stale.nonce && input !== stale.input),
    SOON,
  )
  await net.destination.setAutomine(true)
  await net.destination.mine({ blocks: 1 })
  for (const [i, feed] of hub.feeds.entries()) {
    await arrives(feed, rounds[i])
    await arrives(feed, dips[i], dips[i].roundId)
    const updates = await contractAt(net.destination, hubFeedAbi, feed.feedProxy).events('AnswerUpdated')
    expect(updates.map(({ current }) => current)).toEqual([origins[i].first.answer, 2000n])
  }
})

test('--standby leaves a round to the other lanes for its time', async () => {
  const user = await operator(net, folder)
  const { hub, origins } = await bareHub(net, { lanes: [user.address] })
  save(user, { main: hub })
  expect(await user.tidegate('relay --standby soon')).toMatchObject({ stderr: expect.stringContaining('--standby') })
  const relay = await relayService(user, '--standby 1h --listen 0')
  await relay.shows({ status: 200, feeds: [{ lag: expect.toSatisfy((lag) => lag > 0.5) }] })
  expect(await shown(hub.feeds[0])).toBeUndefined()
  relay.child.kill('SIGKILL')
  expect(await user.tidegate('relay --standby 1s --once')).toMatchObject({ status: 0 })
  expect(await shown(hub.feeds[0])).toMatchObject(price(origins[0].first))
})
