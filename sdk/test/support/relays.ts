import { createWalletClient, http, parseEther, toHex } from 'viem'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import { expect, onTestFinished, vi } from 'vitest'
import { deployRelayedMirror, feedProxyAbi, relayOnce, startRelay } from '../../src/entries/index.js'
import { briefly } from '../../src/errors/briefly.js'
import { findRound } from '../../src/feeds/actions/rounds.js'
import { contractAt } from './devnet.js'
import { newFeed } from './feeds.js'
import { rpcProxy } from './rpcProxy.js'

export const SOON = { timeout: 60_000, interval: 20 }
const NEVER = 2 ** 30

/**
 * A relayed mirror of a new feed. The relay itself goes through the client, or the list of clients, given for each side,
 * and neither rechecks nor minds an idle chain unless told to.
 */
export async function relayed(net, { origin = net.origin, destination = net.destination, ...terms } = {}) {
  const clients = [origin, destination].flat()
  const feed = await newFeed(net)
  const mirror = await deployRelayedMirror(net, {
    feed: feed.address,
    relayer: clients.at(-1).account.address,
    ...terms,
  })
  const errors = []
  const onError = (error) => errors.push(briefly(error))
  const defaults = {
    mirrors: [mirror],
    pollInterval: 25,
    recheckInterval: NEVER,
    maxLag: NEVER,
    maxHeadAge: NEVER,
    onError,
  }
  const shown = (roundId) => findRound(net.destination, { address: mirror.feedProxy, roundId })
  return {
    ...{ feed, mirror, clients, errors, shown },
    reaches: (round) => vi.waitFor(async () => expect(await shown()).toEqual(round), SOON),
    async holds(rounds) {
      for (const round of rounds) await vi.waitFor(async () => expect(await shown(round.roundId)).toEqual(round), SOON)
    },
    says: (pattern) => vi.waitFor(() => expect(errors.join('\n')).toMatch(pattern), SOON),
    /** Every answer that has been the latest, in order. */
    latests: async () =>
      (await contractAt(net.destination, feedProxyAbi, mirror.feedProxy).events('AnswerUpdated')).map(
        ({ current }) => current,
      ),
    once: (parameters) => relayOnce(clients, { ...defaults, ...parameters }),
    async start(parameters) {
      const relay = await startRelay(clients, { ...defaults, ...parameters })
      onTestFinished(() => relay.stop())
      return relay
    },
  }
}

/** Waits until a relay has exactly these problems. A warning's code is in brackets. */
export function hasProblems(relay, ...codes) {
  const found = () => relay.health().problems.map(({ code, warning }) => (warning ? `(${code})` : code))
  return vi.waitFor(() => expect(found().sort()).toEqual(codes.sort()), SOON)
}

/** A new key with coin on the destination. */
export async function newKey(net, value = parseEther('100')) {
  const account = privateKeyToAccount(generatePrivateKey())
  await net.destination.setBalance({ address: account.address, value })
  return account
}

/** A client with viem's defaults, whose provider answers by its `handle`. A test can swap that, and read its `calls`. */
export async function provider(net, side, { handle = sound, account = net[side].account, name } = {}) {
  const own = { handle, calls: [] }
  const url = await rpcProxy(net.rpcUrls[side], (call, next) => {
    own.calls.push(call)
    return own.handle(call, next)
  })
  return Object.assign(own, createWalletClient({ account, transport: http(url, { name }) }))
}

export const sound = (_, next) => next()
export const hanging = () => new Promise(() => {})
export const down = () => ({ status: 503 })
export const refusal = (message, code = -32000) => ({ error: { code, message } })

/** A node that has no block after `head`. */
export function frozenAt(head) {
  return (call, next) => {
    if (call.method === 'eth_blockNumber') return { result: toHex(head) }
    const params = call.params?.map((one) => (one === 'latest' || one === 'pending' ? toHex(head) : one))
    const block = params?.[call.method === 'eth_getBlockByNumber' ? 0 : 1]
    if (/^0x/.test(block) && BigInt(block) > head) return refusal('header not found')
    return next({ ...call, params })
  }
}

/** A node that shows `lie` in place of `round`, wherever a result holds it, as often as `when` allows. */
export function lying(round, lie, when = () => true) {
  const words = ({ roundId, answer }) => [roundId, answer].map((word) => word.toString(16).padStart(64, '0')).join('')
  return async (call, next) => {
    const answer = await next()
    if (call.method !== 'eth_call' || !answer.result?.includes(words(round)) || !when()) return answer
    return { result: answer.result.replaceAll(words(round), words({ ...round, ...lie })) }
  }
}

/** Has a chain make a block every second, until the test ends. */
export async function ticking(client) {
  // Left to the clock, ticks near the turn of a second would be dated 0 or 2 s apart, like a burst.
  await client.setBlockTimestampInterval({ interval: 1 })
  await client.setIntervalMining({ interval: 1 })
  onTestFinished(async () => {
    await client.setIntervalMining({ interval: 0 })
    await client.setAutomine(true)
    await client.removeBlockTimestampInterval()
  })
}

export const isBatch = ({ method, params }) => method === 'eth_call' && !params[0].to
/** Waits until a provider has been asked this many more times. */
export const polls = (one, more) => {
  const from = one.calls.length
  return vi.waitUntil(() => one.calls.length >= from + more, SOON)
}
