import type { Address } from 'viem'
import { read } from '../../actions/read.js'
import { hubAdvice } from '../../errors/advice/hub.js'
import { InvalidInputError } from '../../errors/base.js'
import { revert } from '../../errors/revert.js'
import { findRound } from '../../feeds/actions/rounds.js'
import { findFeed } from '../../feeds/knownFeeds.js'
import { feedHubAbi } from '../../generated/contracts.js'
import { roundCells } from '../../mirror/format.js'
import { receiverOf } from '../../mirror/hub/deployHubLane.js'
import { dispatchHub } from '../../mirror/hub/dispatch.js'
import { hasReactiveLane } from '../../mirror/hub/record.js'
import { bringRounds } from '../../mirror/hub/syncHub.js'
import { relayOnce } from '../../mirror/relay/relay.js'
import { readDeployments } from '../../node/deployments.js'
import { parseDecimal } from '../../values/parse.js'
import { printable } from '../../values/text.js'
import { loadKey } from '../key.js'
import type { FileOptions, KeyOptions } from '../options.js'
import { Connections } from '../rpc.js'
import { table, toJson } from '../style.js'
import { timeoutIn } from './deploying.js'
import { finishedHub, selectHub } from './select.js'

type Options = FileOptions &
  KeyOptions & { feed?: string[]; lane?: 'reactive' | 'relay' | 'hyperlane'; maxFee?: string; timeout: string }

export async function sync(givenName: string | undefined, options: Options): Promise<void> {
  const timeout = timeoutIn(options)
  const maxFee = options.maxFee === undefined ? undefined : parseDecimal('--max-fee', options.maxFee)
  const deployments = await readDeployments(options.file)
  const listed = selectHub(deployments, options.file, givenName)
  const whole = finishedHub(listed)
  const wanted = options.feed?.map((text) => {
    const { address } = findFeed(whole.originChainId, text, deployments.feeds)
    if (whole.feeds.some(({ feed }) => feed === address)) return address
    throw new InvalidInputError('--feed', text, "one of the hub's feeds, by its name or its proxy on the origin")
  })
  const hub = { ...whole, feeds: whole.feeds.filter(({ feed }) => wanted?.includes(feed) ?? true) }
  const clients = await new Connections(await loadKey(options)).of(hub, ['origin', 'destination'])
  const { origin, destination } = clients

  const lane = options.lane ?? (hasReactiveLane(hub) ? 'reactive' : 'relay')
  const address: Address | undefined = lane === 'relay' ? destination.account.address : receiverOf(hub, lane)
  if (!address) throw new InvalidInputError('--lane', lane, 'a lane that the hub has')
  if (!(await read(destination, { address: hub.address, abi: feedHubAbi, functionName: 'isLive', args: [address] }))) {
    throw revert(hubAdvice, 'HubLaneNotLive', [address])
  }
  if (lane === 'relay') await relayOnce([origin, destination], { hubs: [hub], chains: deployments.chains, timeout })
  else if (lane === 'hyperlane') await dispatchHub(origin, hub, { maxFee })
  else if (hasReactiveLane(hub))
    await bringRounds(
      clients,
      hub,
      hub.feeds.map(({ feed }) => feed),
      timeout,
    )

  const feeds = []
  for (const feed of hub.feeds)
    feeds.push({ ...feed, round: await findRound(destination, { address: feed.feedProxy }) })
  if (options.json) return console.log(toJson({ name: listed.name, lane, feeds }))
  const rows = feeds.map(({ description, round, decimals }) => [
    printable(description),
    ...(round ? roundCells(round, decimals) : ['no round yet']),
  ])
  const done = lane === 'hyperlane' ? 'The rounds are on their way' : `The ${lane} lane has brought its rounds`
  console.log(`${done}. ${listed.name} shows:\n${table(rows, '  ')}`)
}
