import { parseEther } from 'viem'
import { describe, expect, test, vi } from 'vitest'
import {
  deployMirror,
  fundMirror,
  pauseMirror,
  RoundTimeoutError,
  readMirror,
  readRound,
  resumeMirror,
  syncMirror,
  WrongChainError,
  waitForRound,
  watchRounds,
  withdrawMirror,
} from '../../src/entries/index.js'
import { fileDevnet, fullId, wallet } from '../support/devnet.js'

const net = await fileDevnet()
const stranger = {
  origin: wallet(net.origin, 1),
  reactive: wallet(net.reactive, 1),
  destination: wallet(net.destination, 1),
}

/** A mirror whose first price is 1, from a record that has been through JSON, as a stored one has. */
async function running(parameters = {}) {
  const feed = await net.deployFeed({ description: 'ETH / USD', decimals: 8 })
  await feed.publish({ answer: 1 })
  const mirror = JSON.parse(JSON.stringify(await deployMirror(net, { feed: feed.address, ...parameters })))
  const state = () => net.settle().then(() => readMirror(net, mirror))
  const latest = async () => (await state()).destination.round.answer
  return { feed, mirror, state, latest }
}

test("a report from anyone reveals a silent switch, after which the old aggregator's rounds are ignored", async () => {
  const { feed, mirror, state, latest } = await running()
  const switched = await feed.publish({ answer: 2, roundId: fullId(2, 3) })
  expect(await state()).toMatchObject({ origin: { round: switched }, destination: { round: { answer: 1n } } })

  expect(await syncMirror(stranger, mirror)).toEqual(switched)
  expect(await latest()).toBe(2n)
  await feed.publish({ answer: 99, roundId: fullId(1, 501) })
  await feed.publish({ answer: 3 })
  expect(await latest()).toBe(3n)
  const old = readRound(net.destination, { address: mirror.feedProxy, roundId: fullId(1, 501) })
  await expect(old).rejects.toMatchObject({ errorName: 'RoundNotFound' })
})

test('a paused mirror carries nothing and pays nothing, and a sync catches up after resuming', async () => {
  const { feed, mirror, state, latest } = await running()
  await pauseMirror(net, mirror)
  const paused = await state()
  expect(paused.reactive.paused).toBe(true)
  await feed.publish({ answer: 2 })
  await syncMirror(net, mirror)
  expect(await state()).toMatchObject({ payers: paused.payers, destination: paused.destination })

  await resumeMirror(net, mirror)
  expect(await latest()).toBe(1n)
  await syncMirror(net, mirror)
  expect(await latest()).toBe(2n)
  await feed.publish({ answer: 3 })
  expect(await latest()).toBe(3n)
})

test.each(['reactive', 'destination'])(
  'a %s payer without funds stops, shows its debt, and is revived',
  async (side) => {
    const { feed, mirror, state, latest } = await running({ funding: { [side]: 0 } })
    await feed.publish({ answer: 2 })
    const stopped = await state()
    expect(stopped.destination.round.answer).toBe(1n)
    expect(['reactive', 'destination'].filter((payer) => stopped.payers[payer].debt > 0n)).toEqual([side])

    const { debt } = stopped.payers[side]
    await expect(fundMirror(stranger, mirror, { [side]: debt - 1n })).rejects.toMatchObject({
      errorName: 'PayerBalanceTooLow',
      args: [debt - 1n, debt],
    })
    await fundMirror(stranger, mirror, { [side]: parseEther('1') })
    expect((await state()).payers[side]).toMatchObject({ debt: 0n, balance: parseEther('1') - debt })
    await feed.publish({ answer: 3 })
    expect(await latest()).toBe(3n)
  },
)

test('the owner takes back every unspent wei', async () => {
  const { mirror, state } = await running()
  const { reactive, destination } = (await state()).payers
  const before = await net.destination.getBalance(net.destination.account)
  const hashes = await withdrawMirror(net, mirror, { reactive: reactive.balance, destination: 'all' })

  const { gasUsed, effectiveGasPrice } = await net.destination.getTransactionReceipt({ hash: hashes.destination })
  const gained = destination.balance - gasUsed * effectiveGasPrice
  expect(await net.destination.getBalance(net.destination.account)).toBe(before + gained)
  expect((await state()).payers).toMatchObject({ reactive: { balance: 0n }, destination: { balance: 0n } })
})

test('watchRounds and waitForRound see rounds arrive without a call to settle', async () => {
  const { feed, mirror } = await running()
  const [address, seen] = [mirror.feedProxy, []]
  const stop = watchRounds(net.destination, { address, fromBlock: 0n, onRound: ({ answer }) => seen.push(answer) })
  await feed.publish({ answer: 2 })
  const last = await feed.publish({ answer: 3 })

  expect(await waitForRound(net.destination, { address, roundId: last.roundId })).toEqual(last)
  await vi.waitUntil(() => seen.length >= 3, { timeout: 30_000 })
  stop()
  expect(seen).toEqual([1n, 2n, 3n])
  const never = waitForRound(net.destination, { address, roundId: last.roundId + 1n, timeout: 50 })
  await expect(never).rejects.toThrow(RoundTimeoutError)

  const withAnswer = (roundId, answer) => waitForRound(net.destination, { address, roundId, answer, timeout: 50 })
  expect([await withAnswer(last.roundId, 3n), await withAnswer(last.roundId - 1n, 7n)]).toEqual([last, last])
  await expect(withAnswer(last.roundId, 4n)).rejects.toThrow(RoundTimeoutError)
})

describe('refusals', async () => {
  const { mirror, state } = await running()

  test('only the owner pauses, resumes and withdraws', async () => {
    for (const act of [pauseMirror, resumeMirror, withdrawMirror]) {
      await expect(act(stranger, mirror, { destination: 1 })).rejects.toMatchObject({
        errorName: 'OwnableUnauthorizedAccount',
      })
    }
  })

  test('a running mirror cannot be resumed', () =>
    expect(resumeMirror(net, mirror)).rejects.toMatchObject({ errorName: 'ExpectedPause' }))

  test('a client on the wrong chain sends nothing, on either side', async () => {
    const before = await state()
    const funding = fundMirror({ ...net, destination: net.origin }, mirror, { reactive: 1, destination: 1 })
    await expect(funding).rejects.toThrow(WrongChainError)
    expect(await state()).toEqual(before)
  })

  test('funding needs an amount', () => expect(fundMirror(net, mirror, {})).rejects.toThrow(/an amount of wei/))

  test('a record of an unknown version is not guessed at', () =>
    expect(syncMirror(net, { ...mirror, version: 2 })).rejects.toMatchObject({ field: 'mirror.version' }))
})
