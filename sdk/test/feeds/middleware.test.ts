import fc from 'fast-check'
import { pad, parseEther, toFunctionSelector, toHex, zeroHash } from 'viem'
import { describe, expect, test } from 'vitest'
import { streamsPayload } from '../../../bench/peers.js'
import * as sdk from '../../src/entries/index.js'
import { DAY, expectRefused, stillDevnet } from '../support/contracts.js'
import { artifact, contract, fullId, intercepted } from '../support/devnet.js'
import { runExample } from '../support/docs.js'
import { ownMirror } from '../support/oracles.js'
import { runs } from '../support/property.js'

const { net, wait } = await stillDevnet()
const actions = { ...sdk }
const client = net.origin
const now = await wait(0n)
const feedId = pad('0x504e4155', { dir: 'right' })
const pyth = await contract(client, artifact('MockPyth.sol', 'MockPyth'), 60n, 7n)
const source = await sdk.deployPythSource(client, { pyth: pyth.address, feedId })
const newFeed = () => net.deployFeed({ description: 'ETH / USD', decimals: 8 })
const feed = await newFeed()
const terms = { feed: feed.address, maxAge: 3720, source }

/** 2000 ± 20. */
const getUpdate = (time = now) => pyth.read('createPriceFeedUpdateData', feedId, 2000n, 20n, 0, 0n, 0n, time, time - 1n)
const preview = async (options) => sdk.previewValidation(client, await sdk.prepareValidation(client, options))
const prices = (price, neutral, timestamp) => ({
  price: parseEther(price),
  neutralPrice: parseEther(neutral),
  timestamp,
})

describe('a validation', async () => {
  const address = await sdk.deployMiddleware(client, terms)

  test("is prepared with Pyth's update for the right time, and its cost is what the contract takes", async () => {
    const initiatedAt = now - 1200n
    const validation = await sdk.prepareValidation(client, {
      address,
      action: 'ValidateDeposit',
      initiatedAt,
      getUpdate,
    })
    expect(await sdk.previewValidation(client, validation)).toEqual(prices('1992', '2000', initiatedAt + 24n))
    const args = [zeroHash, initiatedAt, sdk.protocolActions.indexOf('ValidateDeposit'), validation.data]
    const call = { address, abi: sdk.oracleMiddlewareAbi, functionName: 'parseAndValidatePrice', args }
    await sdk.write(client, { ...call, value: validation.cost })
    expect(await client.getBalance(pyth)).toBe(7n)

    expect(await preview({ address, action: 'None', initiatedAt, getUpdate })).toEqual(
      prices('2000', '2000', initiatedAt + 24n),
    )
    expect(await preview({ address, action: 'Liquidation', initiatedAt, getUpdate })).toEqual(
      prices('2000', '2000', now),
    )
  })

  test('takes the on-chain price to initiate, and a round hint after the deadline', async () => {
    const late = { address, action: 'ValidateWithdrawal', initiatedAt: now - 1201n, getUpdate }
    await feed.publish({ answer: 1800_00000000n, updatedAt: now - 1n })
    await expect(preview(late)).rejects.toMatchObject({ name: 'RoundHintError', reason: 'pending' })
    await feed.publish({ answer: 1900_00000000n, updatedAt: now })
    expect(await preview(late)).toEqual(prices('1900', '1900', now))
    expect(await preview({ address, action: 'Initialize' })).toEqual(prices('1900', '1900', now))
  })

  test('with an update ahead of the latest block is previewed at a later time', async () => {
    const ahead = await sdk.prepareValidation(client, {
      address,
      action: 'Liquidation',
      getUpdate: () => getUpdate(now + 5n),
    })
    await expect(sdk.previewValidation(client, ahead)).rejects.toMatchObject({
      errorName: 'PriceFeedNotFoundWithinRange',
    })
    expect((await sdk.previewValidation(client, { ...ahead, time: now + 12n })).timestamp).toBe(now + 5n)
  })

  test('prepared 5 s before its deadline and sent 12 s later is told that a round hint is due', async () => {
    const options = { address, action: 'ValidateDeposit', initiatedAt: now - 1195n, getUpdate }
    const late = { ...(await sdk.prepareValidation(client, options)), time: now + 12n }
    await expect(sdk.previewValidation(client, late)).rejects.toThrow('a round hint is due now')

    // The first release's contract answers OracleMiddlewareIncorrectFee.
    const data = toFunctionSelector('OracleMiddlewareIncorrectFee()')
    const released = intercepted(client, ({ method, params }, next) =>
      method === 'eth_call' && params[0].value
        ? Promise.reject({ code: 3, message: 'execution reverted', data })
        : next(),
    )
    await expect(sdk.previewValidation(released, late)).rejects.toThrow('a round hint is due now')
    await expect(sdk.previewValidation(released, { ...late, time: now + 5n })).rejects.toThrow('exactly validationCost')
  })

  test('on a feed that keeps no rounds takes the pinned update after the deadline too', async () => {
    const tolled = await contract(client, artifact('OddFeeds.sol', 'TolledFeed'))
    const address = await sdk.deployMiddleware(client, { ...terms, feed: tolled.address })
    const initiatedAt = now - DAY
    expect(await preview({ address, action: 'ValidateDeposit', initiatedAt, getUpdate })).toEqual(
      prices('1992', '2000', initiatedAt + 24n),
    )
  })

  test.each([
    ['action', { action: 'Deposit' }],
    ['initiatedAt', { action: 'ValidateDeposit', getUpdate }],
    ['update', { action: 'Liquidation', getUpdate: () => '504e4155' }],
    ['OracleMiddlewareUpdateRequired', { action: 'Liquidation' }],
  ])('names a bad %s', (name, options) =>
    expectRefused(client, () => sdk.prepareValidation(client, { address, ...options }), name),
  )
})

// The selectors that Pyth's and Chainlink's own contracts reverted with.
test.each([
  ['0x2acbe915', 0, 'InvalidWormholeVaa', 'guardians'],
  ['0x4df18f07', 0, 'BadVerification', 'signers'],
  ['0xb151802b', 1, 'VerifierNotFound', "another network's"],
  ['0xfc10a283', 2, 'DigestInactive', 'configured'],
])("a provider's error %s has a name and advice", (selector, words, errorName, advice) => {
  const error = sdk.toRevertError({ data: selector + '00'.repeat(32 * words) })
  expect(error).toMatchObject({ errorName, message: expect.stringContaining(advice) })
})

test('the example of middleware.md prints what it says', async () => {
  const { address } = await newFeed()
  await runExample('middleware', {
    client,
    feed: address,
    pyth: pyth.address,
    feedId,
    getUpdate,
    initiatedAt: now - 60n,
  })
})

test('a stream, a backup and derived assets are deployed as asked', async () => {
  const streamId = pad('0x0003', { dir: 'right' })
  const verifier = await contract(client, artifact('Oracles.sol', 'Verifier'))
  const streams = await sdk.deployStreamsSource(client, { verifier: verifier.address, streamId, decimals: 8 })
  const wrapper = await contract(client, artifact('Oracles.sol', 'Wrapper'), parseEther('1.25'))
  const rate = { address: wrapper.address, signature: 'stEthPerToken()' }
  const report = (time) => streamsPayload(streamId, time, 2500_00000000n, 2000_00000000n, 4000_00000000n)

  for (const [derived, up, liquidation] of [
    [{}, '4000', '2000'],
    [{ wrapped: { rate } }, '5000', '2500'],
    [{ wrapped: { rate, sourceIsWrapped: true } }, '4000', '2500'],
    [{ inverse: true }, '0.0005', '0.0005'],
    [{ inverse: { rate } }, '0.0004', '0.0004'],
  ]) {
    const address = await sdk.deployMiddleware(client, { ...terms, source: streams, backup: source, ...derived })
    const opening = { address, action: 'ValidateOpenPosition', initiatedAt: now - 60n, getUpdate: report }
    expect((await preview(opening)).price).toBe(parseEther(up))
    expect((await preview({ address, action: 'Liquidation', getUpdate })).price).toBe(parseEther(liquidation))
  }
})

test.each([
  ['deployPythSource', 'feedId', { pyth: pyth.address, feedId: '0xff61' }],
  ['deployPythSource', 'maxFee', { pyth: pyth.address, feedId, maxFee: 1 }],
  ['deployStreamsSource', 'decimals', { verifier: pyth.address, streamId: feedId }],
  ['deployStreamsSource', 'SourceInvalidTerm', { verifier: pyth.address, streamId: feedId, decimals: 18 }],
  ['deployMiddleware', 'OracleMiddlewareInvalidSource', { ...terms, source: pyth.address }],
  ['deployMiddleware', 'OracleMiddlewareSettingOutOfRange', { ...terms, maxAge: '3d' }],
  ['deployMiddleware', 'inverse', { ...terms, wrapped: {}, inverse: true }],
  ['deployMiddleware', 'rate', { ...terms, inverse: 'yes' }],
])('%s refuses a bad %s', (action, name, options) =>
  expectRefused(client, () => actions[action](client, options), name),
)

describe('findRoundHint', () => {
  const start = now - 30n * DAY
  const accepts = (address, after, roundId) =>
    sdk
      .previewValidation(client, {
        address,
        action: 'ValidateDeposit',
        initiatedAt: after - 1200n,
        data: toHex(roundId, { size: 32 }),
        cost: 0n,
      })
      .then(
        () => true,
        (error) => (sdk.isRevert(error, 'OracleMiddlewareInvalidRoundId') ? false : Promise.reject(error)),
      )

  test('gives the earliest round that the contract accepts, through phases that overlap or leave a silence', async () => {
    const outcomes = new Set()
    const phase = fc.record({
      shift: fc.integer({ min: -3, max: 5 }),
      gaps: fc.array(fc.integer({ min: 0, max: 3 }), { minLength: 1, maxLength: 5 }),
    })
    await fc.assert(
      fc.asyncProperty(fc.array(phase, { minLength: 2, maxLength: 3 }), async (phases) => {
        // Half-hours. Phase 1 and every other one after it stay empty.
        let step = 0
        const rounds = phases.flatMap(({ shift, gaps }, p) => {
          step += shift
          return gaps.map((gap, i) => {
            step += gap
            return { roundId: fullId(2 * p + 2, i + 1), answer: 1n, updatedAt: start + BigInt(step * 1800) }
          })
        })
        const { address: proxy, publishMany } = await newFeed()
        await publishMany(rounds)
        const address = await sdk.deployMiddleware(client, { ...terms, feed: proxy })

        for (const after of new Set(rounds.map(({ updatedAt }) => updatedAt))) {
          const found = await sdk.findRoundHint(client, { feed: proxy, after, maxAge: 3720 }).catch((error) => error)
          outcomes.add(found.reason ?? (found.roundId >> 64n === 2n * BigInt(phases.length) ? 'latest' : 'past'))
          // Only the phase that had begun last, and those after it, can be what the proxy served.
          const begun = rounds.findLast(({ updatedAt }) => updatedAt <= after).roundId >> 64n
          const candidates = rounds.filter(({ roundId, updatedAt }) => roundId >> 64n >= begun && updatedAt > after)
          const verdicts = await Promise.all(candidates.map(({ roundId }) => accepts(address, after, roundId)))
          const accepted = candidates.filter((_, i) => verdicts[i]).sort((a, b) => Number(a.updatedAt - b.updatedAt))
          expect(found.updatedAt, found.message).toBe(accepted[0]?.updatedAt)
          if (found.roundId) expect(accepted.map(({ roundId }) => roundId)).toContain(found.roundId)
        }
      }),
      runs(14),
    )
    expect([...outcomes].sort()).toEqual(['latest', 'none', 'past', 'pending'])
  })

  test('takes a few dozen calls for a round deep in a long, past phase', async () => {
    const { address, publishMany } = await newFeed()
    const old = Array.from({ length: 500 }, (_, i) => ({ answer: 1n, updatedAt: start + BigInt(i) * 60n }))
    await publishMany([...old, { roundId: fullId(2, 1), answer: 1n }])
    let calls = 0
    const counting = intercepted(client, (_, next) => next().finally(() => calls++))
    const found = await sdk.findRoundHint(counting, { feed: address, after: start + 77n * 60n, maxAge: 3720 })
    expect(found.roundId).toBe(fullId(1, 79))
    expect(calls).toBeLessThan(50)
  })

  test("sees past a mirror's gaps, and names the round that must be filled", async () => {
    const mirror = await ownMirror(client)
    const deliver = (n) => mirror.deliver(fullId(6, 9000 + n), 1n, start + BigInt(n) * 60n)
    for (const n of [1, 2, 3, 7, 8, 12, 20]) await deliver(n)
    const find = (n) => sdk.findRoundHint(client, { feed: mirror.address, after: start + n * 60n, maxAge: 3720 })
    expect((await find(2n)).roundId).toBe(fullId(6, 9003))
    expect((await find(7n)).roundId).toBe(fullId(6, 9008))
    await expect(find(0n)).rejects.toMatchObject({ reason: 'gap', missing: fullId(6, 9000) })
    await expect(find(11n)).rejects.toMatchObject({ reason: 'gap', missing: fullId(6, 9011) })
    await deliver(11)
    expect((await find(11n)).roundId).toBe(fullId(6, 9012))
  })

  test("asks for the next phase's first round before it gives a mirror's past phase", async () => {
    const mirror = await ownMirror(client)
    const deliver = (phase, n, minute) => mirror.deliver(fullId(phase, n), 1n, start + minute * 60n)
    for (const round of [
      [1, 1, 0n],
      [1, 2, 2n],
      [2, 500, 900n],
    ])
      await deliver(...round)
    const address = await sdk.deployMiddleware(client, { ...terms, feed: mirror.address })
    const find = () => sdk.findRoundHint(client, { feed: mirror.address, after: start + 60n, maxAge: 3720 })
    await expect(find()).rejects.toMatchObject({ reason: 'gap', missing: fullId(2, 1) })
    expect(await accepts(address, start + 60n, fullId(1, 2))).toBe(false)
    await deliver(2, 1, 800n)
    expect((await find()).roundId).toBe(fullId(1, 2))
    expect(await accepts(address, start + 60n, fullId(1, 2))).toBe(true)
  })
})

test('findRoundHint passes over a round that was filled in late, and so is dated after the next', async () => {
  const proxy = await ownMirror(client)
  const start = await wait(0n)
  await proxy.deliver(fullId(1, 1), 1n, start - 100n)
  await proxy.deliver(fullId(1, 3), 3n, start + 50n)
  await wait(200n)
  await proxy.deliver(fullId(1, 4), 4n, start + 100n)
  await proxy.deliver(fullId(1, 2), 2n, start + 40n)
  expect((await sdk.findRoundHint(client, { feed: proxy.address, after: start + 5n, maxAge: '1h' })).answer).toBe(4n)
})
