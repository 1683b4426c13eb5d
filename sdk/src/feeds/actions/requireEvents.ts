import { type Client, encodeFunctionData, type Hex, parseAbi } from 'viem'
import { call, getCode } from 'viem/actions'
import { opcodesOf } from '../../actions/opcodes.js'
import { read, unbatched, unlessRefused } from '../../actions/read.js'
import { aggregatorProxyAbi, feedReporterAbi, feedReporterBytecode } from '../../generated/contracts.js'
import { UnmirrorableFeedError } from '../errors.js'
import { ANSWER_UPDATED, bareId } from '../rounds.js'
import type { FeedInfo } from './lookUpFeed.js'
import { findOriginRound } from './rounds.js'
import { isSecondaryProxy } from './secondaryProxy.js'

const DELEGATECALL = 0xf4

/**
 * Throws `UnmirrorableFeedError` unless the `AnswerUpdated` events of the feed's aggregator are exactly its rounds, and
 * a reporter can read it.
 */
export async function requireEvents(client: Client, feed: FeedInfo): Promise<void> {
  const { address, aggregator, blockNumber } = feed
  const refuse = (reason: UnmirrorableFeedError['reason'], fault: string): never => {
    const subject = reason === 'closed' ? 'it' : `its aggregator, ${aggregator},`
    throw new UnmirrorableFeedError(address, reason, `${subject} ${fault}. A relay has no such limit.`)
  }
  const at = { address: aggregator, blockNumber }
  // What an aggregator answers depends on who asks.
  const direct = unbatched(client)
  const cacheAbi = parseAbi(['function getDataIdForProxy(address) view returns (bytes32)'])
  const [decimals, dataId, code, published, own] = await Promise.all([
    unlessRefused(read(direct, { ...at, abi: aggregatorProxyAbi, functionName: 'decimals' })),
    unlessRefused(read(direct, { ...at, abi: cacheAbi, functionName: 'getDataIdForProxy', args: [address] })),
    getCode(client, at),
    findOriginRound(client, { address, blockNumber }),
    findOriginRound(direct, at),
  ])

  // The test of `FeedEmitter.find`, which guards against a later switch to such an aggregator.
  if (decimals === undefined || dataId !== undefined) {
    refuse('shared', 'serves several feeds, and its events do not say which one they are about')
  }
  if (!mayEmit(code ?? '0x')) refuse('silent', 'never emits AnswerUpdated')
  if (await isSecondaryProxy(client, feed, code ?? '0x', own)) {
    refuse('different', "shows it each round late, as an SVR feed's secondary proxy. Name the feed's standard proxy")
  }
  if (published && (own?.roundId !== bareId(published.roundId) || own.answer !== published.answer)) {
    refuse('different', 'shows another round to the proxy than to others, as one that serves several feeds does')
  }
  const data = encodeFunctionData({ abi: feedReporterAbi, functionName: 'report', args: [address] })
  if (published && !(await unlessRefused(call(client, { code: feedReporterBytecode, data, blockNumber })))) {
    refuse('closed', 'refuses to be read by a contract, so nothing could report on it')
  }
}

/** Whether the code holds the event's topic, or runs other code that might. */
function mayEmit(code: Hex): boolean {
  return code.includes(ANSWER_UPDATED.slice(2)) || [...opcodesOf(code)].includes(DELEGATECALL)
}
