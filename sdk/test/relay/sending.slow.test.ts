// The relay's nonces and fees, against nodes that refuse, lose and reorganise its transactions.
import { parseGwei, parseTransaction, toHex } from 'viem'
import { afterEach, expect, test, vi } from 'vitest'
import { fileDevnet } from '../support/devnet.js'
import { frozenAt, hasProblems, newKey, provider, refusal, relayed, SOON, sound } from '../support/relays.js'

const net = await fileDevnet()
const { destination } = net
// A revert turns this clock back, and a destination that is behind caps the times of rounds.
await destination.increaseTime({ seconds: 600 })
const nonce = (blockTag) => destination.getTransactionCount({ address: destination.account.address, blockTag })

/** Records each transaction, and lets `decide` answer in the node's place. */
async function recording(decide = () => undefined, others = sound, account = undefined) {
  const sent = []
  const handle = (call, next) => {
    if (call.method !== 'eth_sendRawTransaction') return others(call, next)
    sent.push(parseTransaction(call.params[0]))
    return decide(sent.at(-1), next) ?? next()
  }
  return { sent, clients: { destination: await provider(net, 'destination', { handle, account }) } }
}

afterEach(() => destination.setAutomine(true))

test.each([
  'could not replace existing tx',
  'transaction gas price below minimum',
  'max fee per gas less than block base fee',
  'Gebühr zu niedrig',
])('a node that says "%s" is quoted each time, and offered more at once', async (words) => {
  const { sent, clients } = await recording(({ maxPriorityFeePerGas: tip }) =>
    tip < parseGwei('5') ? refusal(words) : undefined,
  )
  const { feed, start, reaches, errors } = await relayed(net, clients)
  const relay = await start({ stuckAfter: 2 ** 30 })
  await reaches(feed.first)
  const refused = sent.length - 1
  expect(errors).toEqual(Array(refused).fill(expect.stringContaining(words)))
  expect(sent.map(({ maxFeePerGas }, i) => i === 0 || maxFeePerGas > sent[i - 1].maxFeePerGas)).not.toContain(false)
  // The next starts from what the node took.
  await reaches(await feed.publish({ answer: 2 }))
  expect(refused).toBeGreaterThan(1)
  await vi.waitFor(() => expect(relay.health().accounts[0].transactions).toMatchObject({ mined: 2, refused }), SOON)
})

test('refusals never raise the fee above the cap, and then are a problem until they end', async () => {
  let refusing = true
  const { sent, clients } = await recording(
    () => (refusing ? refusal('no') : undefined),
    // anvil would suggest the tip of its last block.
    (call, next) => (call.method === 'eth_maxPriorityFeePerGas' ? { result: toHex(parseGwei('1')) } : next()),
  )
  const { feed, start, reaches } = await relayed(net, clients)
  const relay = await start({ maxGasPrice: parseGwei('6') })
  await hasProblems(relay, 'cannotSend')
  refusing = false
  await reaches(feed.first)
  expect(Math.max(...sent.map(({ maxFeePerGas }) => Number(maxFeePerGas)))).toBe(6e9)
  await hasProblems(relay)
  // That refusal was not for the fee, so the next offer is the market's again.
  await reaches(await feed.publish({ answer: 2 }))
  expect(sent.at(-1).maxPriorityFeePerGas).toBe(sent[0].maxPriorityFeePerGas)
})

test('a call that a node refuses at any fee holds up no other feed', async () => {
  const { clients } = await recording(({ to }) =>
    to === banned.mirror.feedProxy.toLowerCase() ? refusal('no') : undefined,
  )
  const [banned, other] = [await relayed(net, clients), await relayed(net, clients)]
  await banned.start({ mirrors: [banned.mirror, other.mirror] })
  await other.reaches(other.feed.first)
  await other.reaches(await other.feed.publish({ answer: 2 }))
  expect(await banned.shown()).toBeUndefined()
})

test.each([
  [undefined, 1_000_000n],
  [parseGwei('2'), parseGwei('2')],
])('where the node suggests no tip, the floor of %s is offered', async (minTip, tip) => {
  const { sent, clients } = await recording(undefined, (call, next) =>
    ['eth_maxPriorityFeePerGas', 'eth_gasPrice'].includes(call.method) ? { result: '0x0' } : next(),
  )
  await (await relayed(net, clients)).once({ minTip })
  expect(sent).toMatchObject([{ maxPriorityFeePerGas: tip }])
})

test('a legacy price of nothing is raised from the floor, once it is refused', async () => {
  const { sent, clients } = await recording(
    ({ gasPrice }) => (gasPrice ? undefined : refusal('gas price too low')),
    async (call, next) => {
      const answer = call.method === 'eth_gasPrice' ? { result: '0x0' } : await next()
      if (call.method === 'eth_getBlockByNumber') answer.result.baseFeePerGas = undefined
      return answer
    },
  )
  await (await relayed(net, clients)).once({ minTip: parseGwei('2') })
  expect(sent.map(({ gasPrice }) => gasPrice ?? 0n)).toEqual([0n, parseGwei('2')])
})

test('a tip that leaps for one answer is not paid', async () => {
  let leaps = 0
  const { sent, clients } = await recording(undefined, (call, next) =>
    call.method === 'eth_maxPriorityFeePerGas' && leaps-- > 0 ? { result: toHex(parseGwei('9000')) } : next(),
  )
  const { feed, start, reaches } = await relayed(net, clients)
  await start()
  await reaches(feed.first)
  leaps = 1
  for (let answer = 2; leaps > 0; answer++) await reaches(await feed.publish({ answer }))
  expect(sent.filter(({ maxPriorityFeePerGas }) => maxPriorityFeePerGas > parseGwei('10'))).toEqual([])
})

test('a transaction that a node took and then dropped is sent again, long before it counts as stuck', async () => {
  const { sent, clients } = await recording(() => (sent.length === 1 ? { result: toHex(1, { size: 32 }) } : undefined))
  const { feed, start, reaches, says } = await relayed(net, clients)
  await start({ stuckAfter: 2 ** 30 })
  await reaches(feed.first)
  await says(/lacks transaction/)
  expect(sent).toEqual([sent[0], sent[0]])
})

test.each([undefined, parseGwei('1')])(
  'one that anvil strands in its queue is freed by other bytes, under a cap of %s too',
  async (maxGasPrice) => {
    const account = await newKey(net)
    const setNonce = (value) => destination.setNonce({ address: account.address, nonce: value })
    await setNonce(1)
    // The race is forced: the pool sees the nonce before the last block, and so waits for a transaction that is mined.
    const strand = (next) => setNonce(0).then(() => next().finally(() => setNonce(1)))
    const { sent, clients } = await recording(
      (_, next) => (sent.length === 1 ? strand(next) : undefined),
      sound,
      account,
    )
    const { feed, start, reaches } = await relayed(net, clients)
    await start({ stuckAfter: 2 ** 30, maxGasPrice })
    await reaches(feed.first)
    expect(sent).toMatchObject([{ nonce: 1 }, { nonce: 1 }])
    expect(sent[1]).not.toEqual(sent[0])
  },
)

test('a node whose state trails its nonces is given time, and nothing is sent twice', async () => {
  let frozen = sound
  const { sent, clients } = await recording(undefined, (call, next) =>
    call.method === 'eth_call' ? frozen(call, next) : next(),
  )
  const { feed, start, errors } = await relayed(net, clients)
  frozen = frozenAt(await destination.getBlockNumber({ cacheTime: 0 }))
  const rounds = []
  const relay = await start({ onRound: ({ round }) => rounds.push(round) })
  await vi.waitUntil(() => relay.health().accounts[0].transactions.mined === 1, SOON)
  const asked = clients.destination.calls.length
  await vi.waitUntil(
    () => clients.destination.calls.slice(asked).filter(({ method }) => method === 'eth_call').length > 3,
    SOON,
  )
  frozen = sound
  await vi.waitUntil(() => rounds.length > 0, SOON)
  expect([rounds, sent.length, errors]).toEqual([[feed.first], 1, []])
})

test('a signer that fails is a problem until it signs', async () => {
  const key = await newKey(net)
  let isDown = true
  const signTransaction = (...args) => (isDown ? Promise.reject(new Error('locked')) : key.signTransaction(...args))
  const { clients } = await recording(undefined, sound, { ...key, signTransaction })
  const { feed, start, reaches, says } = await relayed(net, clients)
  const relay = await start()
  await says(/did not sign: locked/)
  await hasProblems(relay, 'cannotSend')
  isDown = false
  await reaches(feed.first)
  await hasProblems(relay)
})

test('nonces have no gap: 16 wait at first, then more, and 16 again on a node that keeps no more', async () => {
  let most = Number.POSITIVE_INFINITY
  const { sent, clients } = await recording(async ({ nonce: own }, next) =>
    own - (await nonce('latest')) >= most ? refusal('transaction nonce too high') : next(),
  )
  const links = []
  for (let i = 0; i < 20; i++) links.push(await relayed(net, clients))
  const first = await nonce('latest')
  await destination.setAutomine(false)
  const relay = await links[0].start({ mirrors: links.map(({ mirror }) => mirror) })
  const block = async (pending) => {
    await vi.waitUntil(async () => (await nonce('pending')) - (await nonce('latest')) === pending, SOON)
    await destination.mine({ blocks: 1 })
  }
  const publish = async (answer) => {
    await vi.waitUntil(() => relay.health().accounts[0].pending === 0, SOON)
    for (const { feed } of links) await feed.publish({ answer })
  }
  for (const pending of [16, 4]) await block(pending)
  await publish(2)
  await block(20)
  expect(sent.map((transaction) => transaction.nonce)).toEqual(Array.from({ length: 40 }, (_, i) => first + i))

  most = 16
  await publish(3)
  await links[0].says(/nonce too high/)
  for (const pending of [16, 4]) await block(pending)
  for (const { shown } of links) expect(await shown()).toMatchObject({ answer: 3n })
  expect(relay.health().accounts[0].transactions.refused).toBe(1)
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
