import { encodeFunctionData, formatUnits, parseUnits } from 'viem'
import { read } from '../../actions/read.js'
import { deploy, write } from '../../actions/write.js'
import { devnetAccount, devnetClient } from '../../devnet/clients.js'
import type { Devnet } from '../../devnet/startDevnet.js'
import { readRound } from '../../feeds/actions/rounds.js'
import type { Round } from '../../feeds/rounds.js'
import { feedProxyAbi } from '../../generated/contracts.js'
import {
  localCallbackProxyAbi,
  localSystemContractAbi,
  sampleConsumerAbi,
  sampleConsumerBytecode,
} from '../../generated/testing.js'
import { deployMirror } from '../../mirror/deployMirror.js'
import { roundName } from '../../mirror/format.js'
import type { Mirror } from '../../mirror/record.js'
import { systemContract } from '../../values/chains.js'
import { refusal } from './refusal.js'
import type { Report } from './report.js'

const DECIMALS = 8

export async function showMirror(net: Devnet, report: Report): Promise<void> {
  report.section(
    'A Chainlink feed, mirrored to another chain',
    'ETH / USD is published on the origin chain and carried by Reactive Network.',
    'On the destination, a plain Chainlink consumer contract reads it.',
  )
  const feed = await net.deployFeed({ description: 'ETH / USD', decimals: DECIMALS })
  await feed.publish({ answer: parseUnits('2297.5', DECIMALS) })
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
    await feed.publish({ answer: parseUnits(price, DECIMALS) })
    await compareEnds('new round')
  }

  report.section("A stranger's price is refused")
  await sendStrangersPrice(net, mirror, report)
  await compareEnds('the price afterwards')
}

async function sendStrangersPrice(net: Devnet, mirror: Mirror, report: Report): Promise<void> {
  const stranger = devnetAccount(1)
  const { roundId, updatedAt } = await readRound(net.destination, { address: mirror.feedProxy })
  const update = {
    abi: feedProxyAbi,
    functionName: 'updateFromBridge',
    args: [mirror.feedMirror, roundId + 1n, parseUnits('1', DECIMALS), updatedAt, updatedAt, roundId + 1n],
  } as const
  report.columns('', 'expected', 'chain')

  const caller = devnetClient('destination', net.rpcUrls.destination, stranger)
  const direct = await refusal(() => write(caller, { ...update, address: mirror.feedProxy }))
  report.compare('$1, sent directly', 'PayerCallerNotBiller', direct?.errorName ?? 'accepted')

  const chainId = BigInt(mirror.destinationChainId)
  await write(devnetClient('reactive', net.rpcUrls.reactive, stranger), {
    address: systemContract,
    abi: localSystemContractAbi,
    functionName: 'requestCallbackV_1_0',
    args: [{ chainId, recipient: mirror.feedProxy, gasLimit: 1_000_000n, payload: encodeFunctionData(update) }],
  })
  await net.settle()
  const [failure] = await net.destination.getContractEvents({
    address: mirror.callbackProxy,
    abi: localCallbackProxyAbi,
    eventName: 'CallbackFailure',
    fromBlock: 0n,
  })
  report.compare('$1, sent through Reactive', 'CallbackFailure', failure?.eventName ?? 'accepted')
}

function describe({ roundId, answer }: Pick<Round, 'roundId' | 'answer'>): string {
  const [dollars, fraction = ''] = formatUnits(answer, DECIMALS).split('.')
  return `round ${roundName(roundId)}  $${dollars}.${fraction.padEnd(2, '0')}`
}
