// What a Hyperlane message costs, in whole transactions. docs/hub-lanes.md has these figures.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { dispatchHub, feedHubAbi, write } from '../../sdk/src/entries/index.js'
import { toEntry } from '../../sdk/src/mirror/hub/entry.js'
import { fileDevnet } from '../../sdk/test/support/devnet.js'
import { deployHyperlane, hyperlaneHub, newClient } from './hyperlane.js'

const net = await fileDevnet()
const hyperlane = await deployHyperlane(net)

/** Publishes a round of each feed, has `voters` bring them first, and measures one message. */
async function measure({ hub, origins, receiver, answers }, answer, voters = []) {
  const entries = []
  for (const [i, origin] of origins.entries()) entries.push(toEntry(hub.feeds[i], await origin.publish({ answer }), 0n))
  for (const voter of voters) {
    await write(voter, { address: hub.address, abi: feedHubAbi, functionName: 'deliver', args: [entries] })
  }
  const { messages } = await dispatchHub(net.origin, hub)
  const sent = await net.origin.getTransactionReceipt({ hash: messages[0].hash })
  const [delivered] = await hyperlane.carry(receiver)
  expect(await answers()).toEqual(origins.map(() => answer))
  return [sent, delivered].map(({ gasUsed }) => Number(gasUsed))
}

/** Checks the figures in the docs' row that begins with `label`. */
function expectStated(label, measured) {
  const row = readFileSync('docs/hub-lanes.md', 'utf8')
    .split('\n')
    .find((line) => line.startsWith(`| ${label} |`))
  const stated = row.replaceAll(',', '').split('|').slice(2, -1).map(Number)
  const errors = measured.map((gas, i) => Math.abs(stated[i] / gas - 1))
  expect(Math.max(...errors), `measured: ${measured.join(' and ')}`).toBeLessThan(0.03)
}

test.each([
  ['1 feed', 1],
  ['10 feeds', 10],
])('a message with %s takes the gas that the docs say', async (label, feeds) => {
  const made = await hyperlaneHub(net, hyperlane, { feeds })
  await measure(made, 1n)
  // The Merkle tree's gas depends on the message's index, so the cheapest of a few is the usual one.
  const runs = [await measure(made, 2n), await measure(made, 3n), await measure(made, 4n)]
  expectStated(
    label,
    [0, 1].map((side) => Math.min(...runs.map((run) => run[side]))),
  )
})

test.each([
  ['Quorum 1, no history', 1, 0, 1n],
  ['Quorum 2, with history', 2, 100, 1n],
  ['Quorum 8, with history, and an answer beyond 2^95', 8, 100, 2n ** 100n],
])(
  "%s: a feed's first round takes what the docs say, which the default covers",
  async (label, quorum, history, answer) => {
    const voters = []
    while (voters.length < quorum - 1) voters.push(await newClient(net, 'destination'))
    const terms = { others: voters.map(({ account }) => account.address), quorum, history }
    const delivery = async (feeds) =>
      (await measure(await hyperlaneHub(net, hyperlane, { ...terms, feeds }), answer, voters))[1]
    const each = ((await delivery(3)) - (await delivery(1))) / 2
    expectStated(label, [each])
    // Each of the two calls on the way to the hub keeps back 1/64.
    expect(each * (64 / 63) ** 2).toBeLessThan(125_000)
  },
)
