// Runs the hub's forge script as docs/contracts.md does, against the devnet.
import { join } from 'node:path'
import { parseEther, zeroAddress } from 'viem'
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { expect, test } from 'vitest'
import { foundryBinary } from '../../../script/tools/paths.mjs'
import * as sdk from '../../src/entries/index.js'
import { stranger } from '../support/contracts.js'
import { artifact, contract, contractAt, fileDevnet } from '../support/devnet.js'
import { blocks } from '../support/docs.js'
import { newFeed, switchTo } from '../support/feeds.js'
import { run, scratchFolder } from '../support/processes.js'

const net = await fileDevnet({ blockTime: 0 })
const CHAINS = [net.origin, net.reactive, net.destination]
const home = scratchFolder()
const key = generatePrivateKey()
const owner = privateKeyToAddress(key)
for (const [i, client] of CHAINS.entries()) {
  await client.setBalance({ address: owner, value: parseEther('100') })
  // A real account has another nonce on each chain, and the addresses depend on it.
  await client.setNonce({ address: owner, nonce: [7, 0, 3][i] })
}

const eth = await net.deployFeed({ description: 'ETH / USD', decimals: 8 })
const steth = await net.deployFeed({ description: 'STETH / ETH', decimals: 18 })
await eth.publish({ answer: 2000_00000000n })
await steth.publish({ answer: parseEther('0.99') })
const mailbox = async (client, domain) =>
  (await contract(client, artifact('Mailboxes.sol', 'KeepingMailbox'), domain)).address
const mailboxes = {
  ORIGIN_MAILBOX: await mailbox(net.origin, 11),
  DESTINATION_MAILBOX: await mailbox(net.destination, 22),
}
const relay = stranger()
const environment = {
  PATH: process.env.PATH,
  HOME: home,
  FOUNDRY_BROADCAST: join(home, 'broadcast'),
  ORIGIN_RPC_URL: net.rpcUrls.origin,
  REACTIVE_RPC_URL: net.rpcUrls.reactive,
  DESTINATION_RPC_URL: net.rpcUrls.destination,
  CALLBACK_PROXY: net.callbackProxy,
  ORIGIN_CALLBACK_PROXY: net.callbackProxy,
  FEEDS: `${eth.address},${steth.address}`,
  RELAYS: relay,
}

const script = (name, variables) =>
  run(foundryBinary('forge'), ['script', name, '--broadcast', '--private-key', key], {
    env: { ...environment, ...variables },
  })

async function printedBy(name, variables) {
  const { status, stdout, stderr } = await script(name, variables)
  expect(status, stdout + stderr).toBe(0)
  return Object.fromEntries([...stdout.matchAll(/(\w+)=(0x[\w,]+)/g)].map((match) => match.slice(1)))
}

/** The variables that a line of the docs sets, and the script that it runs. */
function documented(line) {
  const [, set, name] = /^(.*)npm run forge -- script (\w+)/.exec(line)
  const known = { ETH_USD: eth.address, STETH_ETH: steth.address, RELAY: relay }
  const filled = set.replace(/\$(\w+)/g, (_, variable) => known[variable])
  return [name, Object.fromEntries([...filled.matchAll(/(\w+)=(\S+)/g)].map((match) => match.slice(1)))]
}

test("the docs' lines deploy and fund a hub, whose Reactive lane then brings both prices", async () => {
  const example = blocks('contracts', 'sh').find((code) => code.includes('DeployHub'))
  const lines = example.replaceAll('\\\n', '').split('\n')
  const [deploy, fund] = lines.filter((line) => line.includes('npm run forge')).map(documented)
  const printed = await printedBy(...deploy)
  await printedBy(fund[0], { ...printed, ...fund[1] })

  const hub = contractAt(net.destination, sdk.feedHubAbi, printed.HUB)
  expect(await hub.read('lanes')).toEqual({ lanes: [relay, printed.REACTIVE_RECEIVER], quorum: 1, guardian: owner })
  expect([await hub.read('owner'), await hub.read('delay')]).toEqual([owner, 172_800n])
  expect(await contractAt(net.reactive, sdk.hubMirrorAbi, printed.FEED_MIRROR).read('feeds')).toEqual([
    { feed: eth.address, maxSilence: 3660 },
    { feed: steth.address, maxSilence: 86_460 },
  ])

  await net.reactive.mine({ blocks: 100 })
  await net.settle()
  await eth.publish({ answer: 2010_00000000n })
  await net.settle()
  const shown = printed.HUB_FEEDS.split(',').map((address) => {
    const feed = contractAt(net.destination, sdk.hubFeedAbi, address)
    return Promise.all(['description', 'decimals', 'historySize', 'latestAnswer'].map((name) => feed.read(name)))
  })
  expect(await Promise.all(shown)).toEqual([
    ['ETH / USD', 8, 64n, 2010_00000000n],
    ['STETH / ETH', 18, 64n, parseEther('0.99')],
  ])
})

test('an ownerless hub has a Hyperlane lane, a quorum and a delay, and no guardian unasked', async () => {
  const printed = await printedBy('DeployHub', { ...mailboxes, QUORUM: '2', DELAY: '3600', OWNERLESS: 'true' })
  const hub = contractAt(net.destination, sdk.feedHubAbi, printed.HUB)
  const lanes = [relay, printed.HYPERLANE_RECEIVER]
  expect(await hub.read('lanes')).toEqual({ lanes, quorum: 2, guardian: zeroAddress })
  expect([await hub.read('owner'), await hub.read('delay')]).toEqual([zeroAddress, 3600n])
  const receiver = contractAt(net.destination, sdk.hyperlaneReceiverAbi, printed.HYPERLANE_RECEIVER)
  const terms = await Promise.all(['mailbox', 'originDomain', 'sender', 'hub'].map((name) => receiver.read(name)))
  expect(terms).toEqual([mailboxes.DESTINATION_MAILBOX, 11, printed.HYPERLANE_SENDER, printed.HUB])
  const sender = contractAt(net.origin, sdk.hyperlaneSenderAbi, printed.HYPERLANE_SENDER)
  expect(await sender.read('mailbox')).toBe(mailboxes.ORIGIN_MAILBOX)
})

const secondary = await newFeed(net)
await switchTo(net, secondary, 'DualAggregator', 'Aggregators.sol', secondary.address)
const nonces = () => Promise.all(CHAINS.map((client) => client.getTransactionCount({ address: owner })))

test.each([
  ['no lane', { RELAYS: '' }, 'MissingVariable("RELAYS")'],
  ['a contract that is no feed', { FEEDS: net.callbackProxy }, 'FeedUnavailable'],
  ['a quorum above the lanes, after all else', { REACTIVE: 'true', QUORUM: '3' }, 'HubQuorumOutOfRange(3, 2)'],
  ["an SVR feed's secondary proxy", { REACTIVE: 'true', FEEDS: secondary.address }, 'SecondaryProxy('],
  ['too few silences', { REACTIVE: 'true', WATCHDOG_MAX_SILENCES: '60' }, 'InvalidVariable("WATCHDOG_MAX_SILENCES"'],
  ['one mailbox', { ORIGIN_MAILBOX: mailboxes.ORIGIN_MAILBOX }, 'MissingVariable("DESTINATION_MAILBOX")'],
])('the script sends nothing, and names the cause, for %s', async (_, variables, cause) => {
  const before = await nonces()
  const { status, stderr } = await script('DeployHub', variables)
  expect(stderr).toContain(cause)
  expect(status).not.toBe(0)
  expect(await nonces()).toEqual(before)
})
