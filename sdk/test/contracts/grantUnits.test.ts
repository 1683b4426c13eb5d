// Months and minutes, on chain.
import { afterEach, expect, test, vi } from 'vitest'
import * as sdk from '../../src/entries/index.js'
import { fileDevnet } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'

const net = await fileDevnet()
const client = net.origin
const YEAR = 365n * 86_400n
const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
afterEach(() => warn.mockClear())

async function grant(terms) {
  const address = await sdk.deployVestingWallet(client, { beneficiary: client.account.address, ...terms })
  return sdk.readVestingWallet(client, { address })
}

test.each([
  ['48 months', '6mo', 4n * YEAR, YEAR / 2n, []],
  ['48min', '0m', 2880n, 0n, []],
  ['48m', '6m', 2880n, 360n, ['duration "48m" is 48 minutes', 'cliff "6m" is 6 minutes']],
  ['4y', '6 m', 4n * YEAR, 360n, ['cliff "6m" is 6 minutes']],
])('a grant of %s with a cliff of %s', async (duration, cliff, seconds, cliffSeconds, warnings) => {
  const state = await grant({ duration, cliff })
  expect([state.duration, state.cliff - state.start]).toEqual([seconds, cliffSeconds])
  expect(warn.mock.calls).toEqual(warnings.map((warning) => [expect.stringContaining(warning)]))
})

test('votes that fade in 6m warn too', async () => {
  await sdk.deployVotes(client, { name: 'A', symbol: 'A', halfLife: '6m' })
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Write "6mo" for months')]])
})

test.each(['start', 'duration', 'cliff'])("a grant's %s is not taken in milliseconds", async (field) => {
  await expect(grant({ duration: '4y', [field]: Date.now() })).rejects.toMatchObject({
    field,
    message: expect.stringContaining('not milliseconds'),
  })
})

test("a wallet's state can be spread into the terms of another", async () => {
  const first = await grant({ duration: '1y', start: 1_900_000_000.5 })
  expect(await grant({ ...first, cliff: 0, note: 'again' })).toMatchObject({ start: 1_900_000_000n, duration: YEAR })
})

test("the devnet takes Date.now() / 1000 and '1y', and no milliseconds", async () => {
  const feed = await newFeed(net)
  expect((await feed.publish({ answer: 1n, updatedAt: 1_700_000_000.9 })).updatedAt).toBe(1_700_000_000n)
  await expect(feed.publish({ answer: 1n, updatedAt: 1e12 })).rejects.toThrow(/not milliseconds/)
  await expect(feed.publish({ answer: 1n, updated_at: 1 })).rejects.toMatchObject({ field: 'updatedAt' })
  await expect(net.settle({ timeoutMs: 1 })).rejects.toMatchObject({ field: 'timeout' })
  await expect(net.settle({ timeout: '2m' })).rejects.toThrow(/^timeout must be a whole number of milliseconds/)

  const before = (await client.getBlock()).timestamp
  await net.increaseTime('1y')
  expect(((await client.getBlock()).timestamp - before + 3600n) / 86_400n).toBe(365n)
})
