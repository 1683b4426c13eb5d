// What a Hyperlane message costs, in whole transactions. docs/hub-lanes.md has these figures.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { dispatchHub, feedHubAbi, write } from '../../sdk/src/entries/index.js'
import { toEntry } from '../../sdk/src/mirror/hub/entry.js'
import { fileDevnet } from '../../sdk/test/support/devnet.js'
import { deployHyperlane, hyperlaneHub, newClient, originOvertakes } from './hyperlane.js'

const net = await fileDevnet()
const hyperlane = await deployHyperlane(net)

async function bring({ hub }, voters, rounds, readAt) {
  const args = [rounds.map((round, i) => toEntry(hub.feeds[i], round, readAt))]
  for (const voter of voters)
    await write(voter, { address: hub.address, abi: feedHubAbi, functionName: 'deliver', args })
}

/** Publishes a round of each feed, has `liars` bring a false one and `voters` the true one, and measures one message. */
async function measure(made, answer, { voters = [], liars = [] } = {}) {
  const { hub, origins, receiver, answers } = made
  const rounds = []
  for (const origin of origins) rounds.push(await origin.publish({ answer }))
  const lies = rounds.map((round) => ({ ...round, roundId: round.roundId + 5n, answer: 1n }))
  await bring(made, liars, lies, 0n)
  await bring(made, voters, rounds, await originOvertakes(net))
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
  ['The first, with a quorum of 1 and no history', { lanes: 1, quorum: 1 }],
  ['The first, with a quorum of 2 and a history', { lanes: 3, quorum: 2, history: 100 }],
  ['One that replaces a false round, in that hub', { lanes: 3, quorum: 2, history: 100, isLiedTo: true }],
  [
    'The same with 8 lanes, a quorum of 7, and an answer beyond 2^95',
    { lanes: 8, quorum: 7, history: 100, isLiedTo: true, answer: 2n ** 100n },
  ],
])('a round takes what the docs say, which the default covers: %s', async (label, terms) => {
  const { lanes, quorum, history, isLiedTo, answer = 2n } = terms
  const keys = []
  while (keys.length < lanes - 1) keys.push(await newClient(net, 'destination'))
  const others = keys.map(({ account }) => account.address)
  // The hub looks at the last lanes first, so it has to read every lane's vote.
  const parts = { voters: keys.slice(0, quorum - 1), liars: isLiedTo ? keys : [] }
  const delivery = async (feeds) =>
    (await measure(await hyperlaneHub(net, hyperlane, { others, quorum, history, feeds }), answer, parts))[1]
  const each = ((await delivery(3)) - (await delivery(1))) / 2
  expectStated(label, [each])
  // Each of the two calls on the way to the hub keeps back 1/64.
  expect(each * (64 / 63) ** 2).toBeLessThan(125_000)
})
