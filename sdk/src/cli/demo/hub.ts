import { parseEther } from 'viem'
import { write } from '../../actions/write.js'
import { devnetAccount, devnetClient } from '../../devnet/clients.js'
import type { Devnet } from '../../devnet/startDevnet.js'
import { readRound } from '../../feeds/actions/rounds.js'
import { feedHubAbi } from '../../generated/contracts.js'
import { roundName } from '../../mirror/format.js'
import { deployHub } from '../../mirror/hub/deployHub.js'
import { toEntry } from '../../mirror/hub/entry.js'
import type { HubFeed, ReactiveLane } from '../../mirror/hub/record.js'
import { broughtBy } from '../../mirror/hub/syncHub.js'
import { relayOnce } from '../../mirror/relay/relay.js'
import { describe, dollars, ETH_USD } from './prices.js'
import type { Report } from './report.js'
import { drain } from './stranger.js'

export async function showHub(net: Devnet, report: Report): Promise<void> {
  report.section(
    'A hub, which no one party can stop or forge',
    'It has three lanes: Reactive Network and two relays. A price shows once two of them agree.',
  )
  const relayOn = (index: number) => devnetClient('destination', net.rpcUrls.destination, devnetAccount(index))
  const [first, second] = [relayOn(2), relayOn(3)]
  const origin = await net.deployFeed(ETH_USD)
  await origin.publish({ answer: dollars('2304.06') })
  const hub = await deployHub(net, {
    feeds: [origin.address],
    relays: [first.account.address, second.account.address],
    reactive: true,
    quorum: 2,
    // Little, so that the stranger is done soon.
    funding: { destination: parseEther('0.003') },
  })
  const [feed, { reactiveReceiver }] = [hub.feeds[0] as HubFeed, hub as ReactiveLane]

  async function compareEnds(label: string, ...relays: (typeof first)[]): Promise<void> {
    await net.settle()
    for (const relay of relays) await relayOnce([net.origin, relay], { hubs: [hub], pollInterval: 20 })
    const published = await readRound(net.origin, { address: origin.address })
    report.compare(label, describe(published), describe(await readRound(net.destination, { address: feed.feedProxy })))
  }

  report.columns('', 'SDK, on the origin', "the hub's feed")
  const last = await origin.publish({ answer: dollars('2315.4') })
  await compareEnds('Reactive and one relay', first)

  const lie = toEntry(feed, { ...last, roundId: last.roundId + 1n, answer: dollars('1') }, last.updatedAt)
  await write(first, { address: hub.address, abi: feedHubAbi, functionName: 'deliverOne', args: [lie] })
  await compareEnds('a stolen key sends $1')

  report.note(`A stranger drains the Reactive lane, with ${await drain(net, reactiveReceiver)} refused callbacks.`)
  await origin.publish({ answer: dollars('2290.85') })
  await compareEnds('the two relays', first, second)
  const brought = await broughtBy(net.destination, hub.address, reactiveReceiver, feed.feedProxy)
  report.columns('', 'expected', 'chain')
  report.compare('the drained lane stops at', `round ${roundName(last.roundId)}`, `round ${roundName(brought)}`)
}
