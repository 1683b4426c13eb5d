import { encodeFunctionData } from 'viem'
import { read } from '../../actions/read.js'
import { deploy, write } from '../../actions/write.js'
import { devnetClient } from '../../devnet/clients.js'
import type { Devnet } from '../../devnet/startDevnet.js'
import { readRound } from '../../feeds/actions/rounds.js'
import { feedProxyAbi } from '../../generated/contracts.js'
import { localCallbackProxyAbi, sampleConsumerAbi, sampleConsumerBytecode } from '../../generated/testing.js'
import { deployMirror } from '../../mirror/deployMirror.js'
import type { Mirror } from '../../mirror/record.js'
import { describe, dollars, ETH_USD } from './prices.js'
import { refusal } from './refusal.js'
import type { Report } from './report.js'
import { callBack, stranger } from './stranger.js'

export async function showMirror(net: Devnet, report: Report): Promise<void> {
  report.section(
    'A Chainlink feed, mirrored to another chain',
    'ETH / USD is published on the origin chain and carried by Reactive Network.',
    'On the destination, a plain Chainlink consumer contract reads it.',
  )
  const feed = await net.deployFeed(ETH_USD)
  await feed.publish({ answer: dollars('2297.5') })
  const mirror = await deployMirror(net, { feed: feed.address })
  const consumer = await deploy(net.destination, {
    abi: sampleConsumerAbi,
    bytecode: sampleConsumerBytecode,
    args: [mirror.feedProxy],
  })
  const compareEnds = async (label: string): Promise<void> => {
    await net.settle()
    const published = await readRound(net.origin, { address: feed.address })
    const [roundId, answer] = await read(net.destination, {
      address: consumer,
      abi: sampleConsumerAbi,
      functionName: 'price',
    })
    report.compare(label, describe(published), describe({ roundId, answer }))
  }

  report.columns('', 'SDK, on the origin', 'consumer, destination')
  await compareEnds('first price, on deployment')
  for (const price of ['2311.2', '2289.74', '2304.06']) {
    await feed.publish({ answer: dollars(price) })
    await compareEnds('new round')
  }

  report.section("A stranger's price is refused")
  await sendStrangersPrice(net, mirror, report)
  await compareEnds('the price afterwards')
}

async function sendStrangersPrice(net: Devnet, mirror: Mirror, report: Report): Promise<void> {
  const { roundId, updatedAt } = await readRound(net.destination, { address: mirror.feedProxy })
  const update = {
    abi: feedProxyAbi,
    functionName: 'updateFromBridge',
    args: [mirror.feedMirror, roundId + 1n, dollars('1'), updatedAt, updatedAt, roundId + 1n],
  } as const
  report.columns('', 'expected', 'chain')

  const caller = devnetClient('destination', net.rpcUrls.destination, stranger)
  const direct = await refusal(() => write(caller, { ...update, address: mirror.feedProxy }))
  report.compare('$1, sent directly', 'PayerCallerNotBiller', direct?.errorName ?? 'accepted')

  await callBack(net, mirror.feedProxy, encodeFunctionData(update))
  const [failure] = await net.destination.getContractEvents({
    address: mirror.callbackProxy,
    abi: localCallbackProxyAbi,
    eventName: 'CallbackFailure',
    fromBlock: 0n,
  })
  report.compare('$1, sent through Reactive', 'CallbackFailure', failure?.eventName ?? 'accepted')
}
