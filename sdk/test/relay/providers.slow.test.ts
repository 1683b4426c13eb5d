// The relay against providers and chains that misbehave, imitated on loopback.
import { createWalletClient, http, parseGwei, parseTransaction, toHex } from 'viem'
import { afterEach, expect, test, vi } from 'vitest'
import { fileDevnet } from '../support/devnet.js'
import { radius } from '../support/radius.js'
import { relayed, SOON } from '../support/relays.js'
import { rpcProxy } from '../support/rpcProxy.js'

const net = await fileDevnet()
const { destination } = net
// A revert turns this clock back, and a destination that is behind caps the times of rounds.
await destination.increaseTime({ seconds: 600 })
const nonce = (blockTag) => destination.getTransactionCount({ address: destination.account.address, blockTag })
const refusal = (message, code = -32000) => ({ error: { code, message } })

async function behind(side, handle) {
  const transport = http(await rpcProxy(net.rpcUrls[side], handle), { retryCount: 0 })
  return { [side]: createWalletClient({ account: net[side].account, transport }) }
}

/** Records each transaction, and lets `decide` answer in the node's place. */
async function recording(decide = () => undefined, others = (_, next) => next()) {
  const sent = []
  const clients = await behind('destination', (call, next) => {
    if (call.method !== 'eth_sendRawTransaction') return others(call, next)
    sent.push(parseTransaction(call.params[0]))
    return decide(sent.at(-1), next) ?? next()
  })
  return { sent, clients }
}

afterEach(() => destination.setAutomine(true))

test.each([
  ['an RPC error', refusal('query exceeds max block range 10', -32005)],
  ['an HTTP error', { status: 413 }],
])('log queries are paged to a limit that is announced by %s, and skip no block', async (_, answer) => {
  const pages = []
  let frozen = ''
  const clients = await behind('origin', (call, next) => {
    if (call.method === 'eth_blockNumber' && frozen) return { result: frozen }
    if (call.method !== 'eth_getLogs') return next()
    const [from, to] = [Number(call.params[0].fromBlock), Number(call.params[0].toBlock)]
    if (to - from >= 10) return answer
    pages.push({ from, to })
    return next()
  })
  const { feed, start, reaches, errors } = await relayed(net, clients)
  await start()
  await reaches(feed.first)

  frozen = toHex(await net.origin.getBlockNumber())
  await net.origin.mine({ blocks: 150 })
  const round = await feed.publish({ answer: 2 })
  await net.origin.mine({ blocks: 50 })
  frozen = ''
  await reaches(round)
  expect(pages.slice(1).map(({ from }) => from)).toEqual(pages.slice(0, -1).map(({ to }) => to + 1))
  expect(pages.length).toSatisfy((count) => count >= 15 && count < 45)
  expect(errors).toEqual([])
})

test('it backs off from a provider that limits its rate, and then goes on', async () => {
  const asked = []
  let limited = false
  const clients = await behind('origin', (call, next) => {
    if (!limited || asked.length === 4) return next()
    if (call.method === 'eth_blockNumber') asked.push(performance.now())
    return { status: 429 }
  })
  const { feed, start, reaches, errors } = await relayed(net, clients)
  await start()
  await reaches(feed.first)
  limited = true
  await reaches(await feed.publish({ answer: 2 }))
  // At least three quarters of 250, 500 and 1,000 ms, where the usual poll is 25.
  for (const [i, least] of [180, 370, 740].entries()) expect(asked[i + 1] - asked[i]).toBeGreaterThan(least)
  expect(errors.length).toBeGreaterThanOrEqual(4)
})

test('a node that fails to read is not taken to say that a round is missing', async () => {
  let failures = 3
  const clients = await behind('origin', (call, next) =>
    // The selector of getRoundData.
    call.params?.[0]?.data?.startsWith('0x9a6fc8f5') && failures-- > 0 ? refusal('internal error', -32603) : next(),
  )
  const { feed, once, start, reaches, shown } = await relayed(net, clients)
  await once()
  const rounds = await feed.publishMany([1, 2, 3].map((answer) => ({ answer })))
  await start()
  await reaches(rounds[2])
  expect([await shown(rounds[0].roundId), await shown(rounds[1].roundId)]).toEqual(rounds.slice(0, 2))
})

test('nonces have no gap, and at most 16 wait at once', async () => {
  const { sent, clients } = await recording()
  const links = []
  for (let i = 0; i < 20; i++) links.push(await relayed(net, clients))
  const first = await nonce('latest')
  await destination.setAutomine(false)
  await links[0].start({ mirrors: links.map(({ mirror }) => mirror) })
  await vi.waitUntil(async () => (await nonce('pending')) === first + 16, SOON)
  expect(sent).toHaveLength(16)
  await destination.mine({ blocks: 1 })
  await destination.setAutomine(true)
  for (const { feed, reaches } of links) await reaches(feed.first)
  expect(sent.map((transaction) => transaction.nonce)).toEqual(links.map((_, i) => first + i))
})

test('a transaction that a rising base fee has stranded is replaced', async () => {
  const { sent, clients } = await recording()
  const { feed, start, reaches } = await relayed(net, clients)
  const first = await nonce('latest')
  await destination.setAutomine(false)
  await start({ stuckAfter: 1500 })
  await vi.waitUntil(async () => (await nonce('pending')) > first, SOON)
  await destination.setNextBlockBaseFeePerGas({ baseFeePerGas: parseGwei('500') })
  await destination.mine({ blocks: 1 })
  expect(await nonce('latest')).toBe(first)

  await vi.waitUntil(() => sent.at(-1).maxFeePerGas > parseGwei('500'), SOON)
  await vi.waitUntil(() => destination.mine({ blocks: 1 }).then(async () => (await nonce('latest')) > first), SOON)
  await reaches(feed.first)
  expect(new Set(sent.map((transaction) => transaction.nonce))).toEqual(new Set([first]))
  await destination.setNextBlockBaseFeePerGas({ baseFeePerGas: parseGwei('1') })
  await destination.mine({ blocks: 1 })
})

test.each([
  [undefined, '80'],
  [parseGwei('30'), '30'],
])(
  "without a base fee the price is a legacy one, raised by Rootstock's 40%% or more, up to %s",
  async (maxGasPrice, top) => {
    let swallowing = true
    const { sent, clients } = await recording(
      () => (swallowing ? { result: toHex(1, { size: 32 }) } : undefined),
      async (call, next) => {
        if (call.method === 'eth_gasPrice') return { result: toHex(parseGwei('10')) }
        const answer = await next()
        if (call.method === 'eth_getBlockByNumber') answer.result.baseFeePerGas = undefined
        return answer
      },
    )
    const { feed, start, reaches } = await relayed(net, clients)
    await start({ stuckAfter: 30, maxGasPrice })
    await vi.waitUntil(() => sent.length > 10, SOON)
    swallowing = false
    await reaches(feed.first)
    expect(sent[0]).toMatchObject({ type: 'legacy', gasPrice: parseGwei('10') })
    expect(sent[1].gasPrice).toBeGreaterThanOrEqual(parseGwei('14'))
    expect(sent.slice(7).map(({ gasPrice }) => gasPrice)).toEqual(sent.slice(7).map(() => parseGwei(top)))
  },
)

test("it outbids a transaction that an earlier run left stuck on the key's next nonce", async () => {
  const { feed, start, reaches } = await relayed(net)
  await destination.setAutomine(false)
  const fees = { maxFeePerGas: parseGwei('6'), maxPriorityFeePerGas: parseGwei('3') }
  const hash = await destination.sendTransaction({ to: destination.account.address, ...fees })
  await start({ stuckAfter: 30 })
  const pooled = async () => Object.values((await destination.getTxpoolContent()).pending).flatMap(Object.values)
  await vi.waitUntil(async () => (await pooled()).some((transaction) => transaction.hash !== hash), SOON)
  await destination.mine({ blocks: 1 })
  await reaches(feed.first)
})

test('a lost answer to a transaction sends nothing twice, and no receipt is needed', async () => {
  const { clients } = await recording(
    (_, next) => next().then(() => ({ status: 504 })),
    (call, next) => (call.method === 'eth_getTransactionReceipt' ? { result: null } : next()),
  )
  const { feed, once, shown } = await relayed(net, clients)
  const first = await nonce('latest')
  await once()
  expect([await shown(), await nonce('latest')]).toEqual([feed.first, first + 1])
})

test('a round that a reorg of the destination removed is sent again', async () => {
  const { feed, start, reaches } = await relayed(net)
  const id = await destination.snapshot()
  // If the reorg comes before the relay has seen its transaction mined, that counts as stuck.
  await start({ recheckInterval: 100, stuckAfter: 1000 })
  await reaches(feed.first)
  await destination.revert({ id })
  await reaches(feed.first)
})

test('a gap in the nonces that such a reorg opens is closed', async () => {
  let swallowing = false
  const { sent, clients } = await recording(() => (swallowing ? { result: toHex(1, { size: 32 }) } : undefined))
  const { feed, start, reaches } = await relayed(net, clients)
  const id = await destination.snapshot()
  await start({ stuckAfter: 200 })
  await reaches(feed.first)
  swallowing = true
  const round = await feed.publish({ answer: 2 })
  await vi.waitUntil(() => sent.at(-1).nonce > sent[0].nonce, SOON)
  await destination.revert({ id })
  await vi.waitUntil(() => sent.at(-1).nonce === sent[0].nonce, SOON)
  swallowing = false
  await reaches(round)
})

test('relayOnce gives up at its timeout, and stop ends a relay that is waiting for a block', async () => {
  const { once, start } = await relayed(net)
  await destination.setAutomine(false)
  await expect(once({ timeout: 200 })).rejects.toThrow(/did not finish within 200 ms/)
  await (await start()).stop()
  await destination.mine({ blocks: 1 })
})

test.each(['origin', 'destination'])('it keeps to the rules of Radius as the %s, across an idle hour', async (side) => {
  const chain = await radius(net.rpcUrls[side])
  const client = createWalletClient({ account: net[side].account, transport: http(chain.url, { retryCount: 0 }) })
  const { feed, start, reaches, shown, errors } = await relayed(net, { [side]: client })
  await start()
  await reaches(feed.first)
  for (const one of [net.origin, destination]) await one.increaseTime({ seconds: 3600 })
  const rounds = []
  for (const answer of [2, 3, 4]) rounds.push(await feed.publish({ answer }))
  await reaches(rounds[2])
  await vi.waitFor(
    async () => expect(await Promise.all(rounds.map(({ roundId }) => shown(roundId)))).toEqual(rounds),
    SOON,
  )
  expect([errors, chain.refused]).toEqual([[], []])
})
