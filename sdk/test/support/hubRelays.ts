import { decodeFunctionData, parseTransaction } from 'viem'
import { expect, onTestFinished, vi } from 'vitest'
import { devnetClient } from '../../src/devnet/clients.js'
import { feedHubAbi, hubFeedAbi, relayOnce, startRelay } from '../../src/entries/index.js'
import { briefly } from '../../src/errors/briefly.js'
import { findRound } from '../../src/feeds/actions/rounds.js'
import { toEntry } from '../../src/mirror/hub/entry.js'
import { bareHub } from './bareHub.js'
import { contractAt } from './devnet.js'
import { newKey, polls, provider, SOON } from './relays.js'

const NEVER = 2 ** 30

/** A hub with `count` lanes. Each has a key and a provider of its own, and can run a relay or deliver by hand. */
export async function relayedHub(net, { lanes: count = 1, origin = net.origin, ...terms } = {}) {
  const lanes = []
  for (let i = 0; i < count; i++) lanes.push(await newLane(net, origin, () => made.hub))
  const made = await bareHub(net, { ...terms, lanes: lanes.map(({ address }) => address) })
  const feeds = made.origins.map((feed, i) => {
    const record = made.hub.feeds[i]
    const shown = (roundId) => findRound(net.destination, { address: record.feedProxy, roundId })
    return {
      ...{ ...feed, record, shown },
      reaches: (round) => vi.waitFor(async () => expect(await shown()).toMatchObject(price(round)), SOON),
      /** Every answer that has been the latest, in order. */
      latests: async () =>
        (await contractAt(net.destination, hubFeedAbi, record.feedProxy).events('AnswerUpdated')).map(
          ({ current }) => current,
        ),
    }
  })
  return { ...made, lanes, lane: lanes[0], feeds, feed: feeds[0] }
}

/** A key for the hub that `hubOf` gives. Its relays neither recheck nor mind an idle chain unless told to. */
export async function newLane(net, origin, hubOf) {
  const client = await provider(net, 'destination', { account: await newKey(net) })
  const { address } = client.account
  const byHand = devnetClient('destination', net.rpcUrls.destination, client.account)
  const [errors, events, clients] = [[], [], [origin, client]]
  const defaults = () => ({
    ...{ hubs: [hubOf()], pollInterval: 25, recheckInterval: NEVER, maxLag: NEVER, maxHeadAge: NEVER },
    onError: (error) => errors.push(briefly(error)),
    onHubRound: ({ kind, round }) => events.push([kind, round.answer]),
  })
  /** Each transaction that it has offered, with the answers in it. */
  const sent = () =>
    client.calls.flatMap(({ method, params }) => {
      if (method !== 'eth_sendRawTransaction') return []
      const { data, nonce, gas } = parseTransaction(params[0])
      const { functionName, args = [] } = data ? decodeFunctionData({ abi: feedHubAbi, data }) : {}
      const entries = args.flat()
      return { functionName, nonce, gas, entries, answers: entries.map(({ body }) => BigInt.asIntN(192, body >> 64n)) }
    })
  return {
    ...{ address, client, clients, errors, events, sent },
    answers: () => sent().map(({ answers }) => answers),
    offers: (count) => vi.waitUntil(() => sent().length >= count, SOON),
    says: (pattern) => vi.waitFor(() => expect(errors.join('\n')).toMatch(pattern), SOON),
    tells: (...wanted) => vi.waitFor(() => expect(events).toEqual(wanted), SOON),
    /** Lets a running relay look at the hub several times. */
    idles: () => polls(client, 8),
    delivers: (feed, round, readAt = 0n) =>
      contractAt(byHand, feedHubAbi, hubOf().address).write('deliverOne', toEntry(feed.record, round, readAt)),
    once: (parameters) => relayOnce(clients, { ...defaults(), ...parameters }),
    async start(parameters) {
      const relay = await startRelay(clients, { ...defaults(), ...parameters })
      onTestFinished(() => relay.stop())
      return relay
    },
  }
}

/** What a hub keeps of a round. Its time may be capped. */
export const price = ({ roundId, answer }) => ({ roundId, answer })

/** Has the destination mine only when told to, until the test ends. */
export async function unmined(net) {
  await net.destination.setAutomine(false)
  onTestFinished(() => net.destination.setAutomine(true))
}
