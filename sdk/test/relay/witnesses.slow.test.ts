// Only a true and confirmed round is sent, whatever one provider says.
import { toHex } from 'viem'
import { expect, test } from 'vitest'
import { fileDevnet, fullId } from '../support/devnet.js'
import { down, hasProblems, isBatch, lying, polls, provider, refusal, relayed, sound } from '../support/relays.js'

const net = await fileDevnet()
const several = (side, ...names) => Promise.all(names.map((name) => provider(net, side, { name })))
const LIE = { roundId: fullId(1, 5000), answer: 7n }

test.each([0, 2])('one wrong answer is never sent, whichever it is, with %i confirmations', async (confirmations) => {
  const origin = await provider(net, 'origin')
  const { feed, once, holds, shown, latests, errors } = await relayed(net, { origin })
  await once()
  const truth = [feed.first.answer]
  let lies = 0
  for (const lie of [LIE, { answer: 7n }, { roundId: 0n }]) {
    for (const [which, nth] of [
      [1, 1],
      [1, 2],
      [1, 3],
      [0, 1],
      [0, 2],
    ]) {
      const rounds = await feed.publishMany([{ answer: 100 + truth.length }, { answer: 200 + truth.length }])
      await net.origin.mine({ blocks: confirmations })
      let seen = 0
      origin.handle = lying(rounds[which], lie, () => ++seen === nth && ++lies)
      await once({ confirmations })
      await holds(rounds)
      truth.push(rounds[1].answer)
    }
  }
  expect([await latests(), await shown(LIE.roundId)]).toEqual([truth, undefined])
  expect(lies).toBeGreaterThanOrEqual(12)
  expect(errors.join()).toMatch(confirmations ? /two different answers/ : /as 7, but a second look did not/)
})

test('a height that is falsely high once skips no confirmation', async () => {
  const origin = await provider(net, 'origin')
  const { feed, once, shown } = await relayed(net, { origin })
  await once()
  await net.origin.mine({ blocks: 3 })
  await feed.publish({ answer: 2 })
  origin.handle = async (call, next) => {
    const answer = await next()
    if (call.method !== 'eth_getBlockByNumber') return answer
    origin.handle = sound
    return { result: { ...answer.result, number: toHex(BigInt(answer.result.number) + 3n) } }
  }
  await once({ confirmations: 3 })
  expect([await shown(), origin.handle]).toEqual([feed.first, sound])
})

test("a destination's one wrong answer holds no price back", async () => {
  const own = await provider(net, 'destination')
  const { feed, once, shown } = await relayed(net, { destination: own })
  await once()
  let lies = 0
  own.handle = lying(feed.first, LIE, () => lies++ === 0)
  const round = await feed.publish({ answer: 2 })
  await once()
  expect([await shown(), lies > 0]).toEqual([round, true])
})

test.each([
  ['is outvoted by two others', 3, 1],
  ['and by a quorum', 3, 2],
  ['and holds the feed back against one, by name', 2, 1],
])('a provider that always lies %s', async (_, count, quorum) => {
  const origin = await several('origin', ...['liar', 'b', 'c'].slice(0, count))
  const { feed, once, start, reaches, latests, says } = await relayed(net, { origin })
  await once()
  const round = await feed.publish({ answer: 2 })
  origin[0].handle = lying(round, LIE)
  const relay = await start({ quorum })
  if (count === 2) {
    await hasProblems(relay, 'disagreement')
    await says(/(liar and b|b and liar) gave two different answers/)
    origin[0].handle = sound
  }
  await reaches(round)
  expect(await latests()).toEqual([feed.first.answer, 2n])
  await hasProblems(relay)
})

test('without its quorum nothing is sent, and two clients of one URL are one vote', async () => {
  const [a, b] = await several('origin', 'a', 'b')
  const { feed, start, reaches, shown } = await relayed(net, { origin: [a, { ...a }, b] })
  await expect(start({ quorum: 3 })).rejects.toThrow('quorum must be at most 2')
  const relay = await start({ quorum: 2 })
  await reaches(feed.first)
  b.handle = down
  const round = await feed.publish({ answer: 2 })
  await hasProblems(relay, 'noQuorum', '(providerDown)')
  expect(await shown()).toEqual(feed.first)
  b.handle = sound
  await reaches(round)
})

test.each([
  ['in batches', 1, sound],
  ['with another provider beside it', 2, sound],
  ['without batches', 1, (call, next) => (isBatch(call) ? refusal('to is required') : next())],
])('a node that ignores the block number is named, and skips no confirmation: %s', async (_, count, handle) => {
  const origin = await several('origin', ...['deaf', 'other'].slice(0, count))
  const { feed, once, start, reaches, shown, says } = await relayed(net, { origin })
  await once()
  await net.origin.mine({ blocks: 3 })
  origin[0].handle = (call, next) =>
    handle(call, () => next(call.method === 'eth_call' ? { ...call, params: [call.params[0], 'latest'] } : call))
  const round = await feed.publish({ answer: 2 })
  const relay = await start({ confirmations: 3, recheckInterval: 200 })
  await says(/deaf \(chain 31337\) ignores the block number/)
  await hasProblems(relay, '(ignoresBlock)')
  await polls(origin[0], 10)
  await net.origin.mine({ blocks: 2 })
  await polls(origin[0], 30)
  expect(await shown()).toEqual(feed.first)
  await net.origin.mine({ blocks: 1 })
  await reaches(round)
})
