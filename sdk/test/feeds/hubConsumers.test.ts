// The middleware's and the volatility oracle's actions, on a hub's feed.
import { pad, parseEther, toHex } from 'viem'
import { expect, test } from 'vitest'
import * as sdk from '../../src/entries/index.js'
import { toEntry } from '../../src/mirror/hub/entry.js'
import { bareHub } from '../support/bareHub.js'
import { stillDevnet } from '../support/contracts.js'
import { artifact, contract } from '../support/devnet.js'

const { net, wait } = await stillDevnet()
const client = net.destination
const feedId = pad('0x504e4155', { dir: 'right' })
const pyth = await contract(client, artifact('MockPyth.sol', 'MockPyth'), 60n, 7n)
const source = await sdk.deployPythSource(client, { pyth: pyth.address, feedId })
const now = await wait(0n)
const [P1, P2] = [1n << 64n, 2n << 64n]

/** `bring` takes runs of rounds: the first's id and time, how many, and the seconds between two. */
async function hubFeed(history) {
  const { hub, hubContract } = await bareHub(net, { history })
  const bring = (first, time, count = 1, apart = 1n) => {
    const rounds = Array.from({ length: count }, (_, i) => ({
      roundId: first + BigInt(i),
      answer: i % 2 === 0 ? 2000_00000000n : 2020_00000000n,
      updatedAt: time + BigInt(i) * apart,
    }))
    const entries = rounds.map((round) => toEntry(hub.feeds[0], round, 0n))
    return hubContract.write('deliver', entries)
  }
  return { feed: hub.feeds[0].feedProxy, bring }
}

test('each deploy action refuses a feed with too short a history, and says what to do', async () => {
  const { feed, bring } = await hubFeed(31)
  await bring(P1 + 9n, now - 10n)
  const terms = { feed, maxAge: '1h', source }
  for (const attempt of [
    () => sdk.deployMiddleware(client, terms),
    () => sdk.deployMiddleware(client, { ...terms, inverse: true }),
    () => sdk.deployVolatilityOracle(client, { feed, halfLife: '1h' }),
    () => sdk.deployVolatilityOracle(client, { feed, halfLife: '1h', since: now - 3600n }),
  ]) {
    await expect(attempt()).rejects.toMatchObject({
      errorName: 'FeedHistoryTooShort',
      args: [feed, 31n, 32n],
      message: expect.stringContaining('with a longer one'),
    })
  }
})

test('a validation is prepared with the hint while the ring has it, and then with the pinned update', async () => {
  const { feed, bring } = await hubFeed(32)
  const address = await sdk.deployMiddleware(client, { feed, maxAge: '1h', source })
  const initiatedAt = now - 1300n
  const getUpdate = (time) => pyth.read('createPriceFeedUpdateData', feedId, 1900n, 0n, 0, 0n, 0n, time, time - 1n)
  const prepare = () => sdk.prepareValidation(client, { address, action: 'ValidateDeposit', initiatedAt, getUpdate })

  // Round 700 is dated at the deadline.
  await bring(P1 + 700n, now - 100n, 32)
  const hinted = await prepare()
  expect(hinted.data).toBe(toHex(P1 + 701n, { size: 32 }))
  expect(await sdk.previewValidation(client, hinted)).toMatchObject({ price: parseEther('2020'), timestamp: now - 99n })

  await bring(P1 + 732n, now - 10n)
  const pinned = await sdk.previewValidation(client, await prepare())
  expect(pinned).toMatchObject({ price: parseEther('1900'), timestamp: initiatedAt + 24n })
})

test("the search does not take a hub's feed for Chainlink's own proxy", async () => {
  const { feed, bring } = await hubFeed(32)
  await bring(P1 + 1n, now - 100n, 2)
  await bring(P2 + 500n, now - 10n)
  await expect(sdk.findRoundHint(client, { feed, after: now - 100n, maxAge: '1h' })).rejects.toMatchObject({
    reason: 'gap',
    missing: P2 + 1n,
  })
})

test('one transaction brings an oracle up to date, though a million rounds are gone', async () => {
  const { feed, bring } = await hubFeed(32)
  await bring(P1 + 5n, now - 100n * 3600n, 3, 3600n)
  const address = await sdk.deployVolatilityOracle(client, { feed, halfLife: '1h', since: now - 99n * 3600n })
  await bring(P1 + 1_000_000n, now - 39n * 3600n, 40, 3600n)
  expect(await sdk.updateVolatility(client, { address })).toHaveLength(1)
  // A move of 1% every hour: ln 1.01 · √8760 is 93.13%.
  expect(await sdk.readVolatility(client, { address })).toEqual({ volatility: 9313n, timestamp: now })
})
