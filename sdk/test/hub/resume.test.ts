import { parseEther, zeroAddress } from 'viem'
import { afterEach, expect, test } from 'vitest'
import {
  addHubFeeds,
  deployHub,
  deployHubLane,
  HubIncompleteError,
  hubMirrorAbi,
  RoundTimeoutError,
  readRound,
} from '../../src/entries/index.js'
import { parseDeployments } from '../../src/entries/records.js'
import { artifact, contract, contractAt, fileDevnet, wallet } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'
import { counting, cutOff, hubAt, keyed, mailboxes } from '../support/hubs.js'

const net = await fileDevnet({ blockTime: 0 })
const [A, B] = [1, 2].map(keyed)
const [one, two, three] = [await newFeed(net, 1n), await newFeed(net, 2n), await newFeed(net, 3n)]
const hyperlane = await mailboxes(net)
const watchdog = { tick: 10_000 }
const funding = { origin: parseEther('1'), reactive: parseEther('2'), destination: parseEther('3') }
const answers = (hub) =>
  Promise.all(hub.feeds.map(async ({ feedProxy }) => (await readRound(net.destination, { address: feedProxy })).answer))
const failure = (attempt) => attempt.then(expect.unreachable, (error) => error)

afterEach(() => net.destination.setAutomine(true))

/** A draft as the deployments file gives it back. */
const throughFile = (draft) =>
  parseDeployments(JSON.stringify({ version: 1, unfinishedHubs: { draft } })).unfinishedHubs.draft

/**
 * Has each transaction of an action fail twice: before it goes out, and then just after. Resolves to the result, and to
 * the step of each failure.
 */
async function withEveryFailure(action) {
  const steps = []
  const drafts = []
  const onProgress = (draft) => void drafts.push(throughFile(draft))
  for (let sent = false; ; sent = !sent) {
    try {
      return { result: await action(cutOff(net, 1, sent), { resume: drafts.at(-1), onProgress }), steps }
    } catch (error) {
      expect(error).toBeInstanceOf(HubIncompleteError)
      expect(error.message).toContain('cut off')
      if (sent) steps.push(error.hub.sending.step)
      await net.settle()
    }
  }
}

async function expectFundedOnce(hub) {
  const payers = { origin: hub.reportTrigger, reactive: hub.feedMirror, destination: hub.reactiveReceiver }
  for (const [side, address] of Object.entries(payers)) {
    const spent = funding[side] - (await net[side].getBalance({ address }))
    expect(spent, side).toSatisfy((wei) => wei >= 0n && wei < parseEther('0.01'))
  }
}

test('a hub whose every transaction fails, unsent and then sent, gets each exactly once', async () => {
  const sent = await counting(net)
  const parameters = { feeds: [one.address, two.address], relays: [A], reactive: true, hyperlane, ownerless: true }
  const { result: hub, steps } = await withEveryFailure((clients, progress) =>
    deployHub(clients, { ...parameters, watchdog, funding, ...progress }),
  )
  expect(steps).toEqual([
    ...['hub', 'reporter', 'feedMirror', 'reactiveReceiver', 'reportTrigger', 'hyperlaneSender', 'hyperlaneReceiver'],
    ...['lanes', 'feed', 'feed', 'connect', 'watch', 'report', 'report', 'renounce'],
  ])
  expect(await sent()).toEqual([5, 3, 7])
  expect(await answers(hub)).toEqual([1n, 2n])
  expect(await hubAt(net, hub).read('owner')).toBe(zeroAddress)
  expect(parseDeployments(JSON.stringify({ version: 1, hubs: { hub } })).hubs.hub).toStrictEqual(hub)
  await expectFundedOnce(hub)
})

test('so do more feeds, with no draft to keep, and a new lane', async () => {
  const first = await deployHub(net, { feeds: [one.address], reactive: true, watchdog })
  let sent = await counting(net)
  const feeds = [one.address, { feed: two.address, history: 8 }, three.address]
  const { result: hub, steps } = await withEveryFailure((clients) => addHubFeeds(clients, first, { feeds }))
  expect(steps).toEqual(['feed', 'feed', 'watch', 'report', 'report'])
  expect(await answers(hub)).toEqual([1n, 2n, 3n])
  expect(await addHubFeeds(net, hub, { feeds: [two.address] })).toStrictEqual(hub)
  expect(await sent()).toEqual([2, 1, 2])

  sent = await counting(net)
  const lane = { reactive: true, replace: hub.reactiveReceiver, watchdog, funding }
  const replaced = await withEveryFailure((clients, progress) => deployHubLane(clients, hub, { ...lane, ...progress }))
  expect(replaced.steps).toEqual(['feedMirror', 'reactiveReceiver', 'reportTrigger', 'connect', 'watch'])
  expect(await deployHubLane(net, replaced.result, lane)).toBe(replaced.result)
  expect(await sent()).toEqual([1, 3, 1])
  expect(await contractAt(net.reactive, hubMirrorAbi, replaced.result.feedMirror).read('feeds')).toHaveLength(3)
  await expectFundedOnce(replaced.result)
})

test('a transaction that is still pending is waited for, not repeated', async () => {
  const parameters = { feeds: [one.address], relays: [A] }
  const sent = await counting(net)
  const whilePending = async (attempt, again) => {
    await net.destination.setAutomine(false)
    const error = await failure(attempt(cutOff(net, 1, true)))
    await expect(again(error.hub, 100)).rejects.toThrow(/still pending/)
    await net.destination.mine({ blocks: 1 })
    await net.destination.setAutomine(true)
    return again(error.hub)
  }
  const hub = await whilePending(
    (clients) => deployHub(clients, parameters),
    (resume, timeout) => deployHub(net, { ...parameters, resume, timeout }),
  )
  const grown = await whilePending(
    (clients) => addHubFeeds(clients, hub, { feeds: [two.address] }),
    (_, timeout) => addHubFeeds(net, hub, { feeds: [two.address], timeout }),
  )
  expect(grown.feeds).toHaveLength(2)
  expect(await sent()).toEqual([0, 0, 4])
})

test('a hub that took the expected nonce meanwhile is not taken over, even with the same settings', async () => {
  const parameters = { feeds: [one.address], relays: [A] }
  const { hub: resume } = await failure(deployHub(cutOff(net, 1, false), parameters))
  const other = await deployHub(net, parameters)
  expect((await deployHub(net, { ...parameters, resume })).address).not.toBe(other.address)
})

test('resuming is refused with other settings, or with another account than the owner', async () => {
  const parameters = { feeds: [one.address], relays: [A] }
  const { hub: resume } = await failure(deployHub(cutOff(net, 2, false), parameters))
  const sent = await counting(net)
  for (const [field, change] of [
    ['relays', { relays: [B] }],
    ['feeds', { history: 4 }],
    ['delay', { delay: '1d' }],
    ['reactiveChainId', { reactive: true }],
  ]) {
    await expect(deployHub(net, { ...parameters, ...change, resume })).rejects.toThrow(`was begun with ${field}`)
  }
  const stranger = { ...net, destination: wallet(net.destination, 5) }
  const error = await failure(deployHub(stranger, { ...parameters, resume }))
  expect(error).toMatchObject({ errorName: 'OwnableUnauthorizedAccount' })
  expect(await sent()).toEqual([0, 0, 0])
})

test('when no price arrives, the hub is not given up', async () => {
  // A contract, but not the one that the network delivers through.
  const { address: callbackProxy } = await contract(
    net.destination,
    artifact('LocalSystemContract.sol', 'LocalSystemContract'),
  )
  const parameters = { feeds: [one.address], reactive: true, ownerless: true, callbackProxy, timeout: 100 }
  const error = await failure(deployHub(net, parameters))
  expect(error.cause).toBeInstanceOf(RoundTimeoutError)
  expect(await hubAt(net, error.hub).read('owner')).toBe(net.destination.account.address)
})
