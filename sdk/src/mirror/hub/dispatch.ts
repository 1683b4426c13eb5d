import { type Address, type Hash, isAddressEqual, parseEventLogs } from 'viem'
import { requireSigner } from '../../actions/checks.js'
import { eventIn } from '../../actions/events.js'
import { read } from '../../actions/read.js'
import type { Signer } from '../../actions/types.js'
import { write } from '../../actions/write.js'
import { InvalidInputError } from '../../errors/base.js'
import { isRevert } from '../../errors/revert.js'
import { hyperlaneSenderAbi as abi } from '../../generated/contracts.js'
import { checksummed } from '../../values/address.js'
import { checkOptions } from '../../values/options.js'
import { MirrorMismatchError } from '../errors.js'
import { hubClient } from './clients.js'
import { type DispatchTerms, inMessages, offerFor, toDispatchTerms } from './dispatchTerms.js'
import type { Hub } from './record.js'

export type DispatchHubParameters = DispatchTerms & {
  /** Which of the hub's feeds, by their addresses on the origin. All of them by default. */
  feeds?: readonly Address[] | undefined
}

export type Dispatched = {
  /** `hash` is the transaction's, `fee` is what Hyperlane took in wei, and `feeds` are those that the message carries. */
  messages: { messageId: Hash; hash: Hash; fee: bigint; feeds: Address[] }[]
  /** Feeds that gave the sender no round. */
  leftOut: Address[]
}

/**
 * Sends the origin's latest rounds through the hub's Hyperlane lane, 32 feeds to a message. Anyone may. Every message
 * is quoted before the first is paid for. It resolves once they are mined on the origin, and does not wait for Hyperlane.
 *
 * @example
 * const { messages } = await dispatchHub(origin, hub, { maxFee: parseEther('0.002') })
 */
export async function dispatchHub(
  origin: Signer,
  hub: Hub,
  parameters: DispatchHubParameters = {},
): Promise<Dispatched> {
  checkOptions(parameters, 'feeds maxFee gasPerFeed')
  const { maxFee, gasPerFeed } = toDispatchTerms(parameters)
  requireSigner('origin', origin)
  await hubClient({ origin }, hub, 'origin')
  if (!hub.hyperlane) throw new MirrorMismatchError('This hub has no Hyperlane lane.')
  const { sender: address, destinationDomain, receiver } = hub.hyperlane
  const wanted = chosen(hub, parameters.feeds)

  const planned = []
  let refusal: unknown
  for (const feeds of inMessages(wanted)) {
    const args = [destinationDomain, receiver, feeds, gasPerFeed] as const
    try {
      const fee = await read(origin, { address, abi, functionName: 'quoteWithGas', args })
      planned.push({ feeds, args, value: offerFor(fee, maxFee) })
    } catch (error) {
      if (!isRevert(error, 'HubNothingToDispatch')) throw error
      refusal = error
    }
  }
  if (planned.length === 0) throw refusal

  const messages: Dispatched['messages'] = []
  for (const { feeds, args, value } of planned) {
    const receipt = await write(origin, { address, abi, functionName: 'dispatchWithGas', args, value })
    const { messageId, fee } = eventIn(receipt, { address, abi, eventName: 'AnswersDispatched' })
    const failed = parseEventLogs({ abi, eventName: 'FeedLeftOut', logs: receipt.logs }).map(({ args }) => args.feed)
    const carried = feeds.filter((feed) => !failed.includes(feed))
    messages.push({ messageId, hash: receipt.transactionHash, fee, feeds: carried })
  }
  const sent = new Set(messages.flatMap(({ feeds }) => feeds))
  return { messages, leftOut: wanted.filter((feed) => !sent.has(feed)) }
}

/** Each once: a hub has a feed twice if its decimals have changed. */
function chosen(hub: Hub, given: readonly Address[] = hub.feeds.map(({ feed }) => feed)): Address[] {
  if (!Array.isArray(given) || given.length === 0) throw new InvalidInputError('feeds', given, 'a list of 1 or more')
  const feeds = given.map((address, i) => {
    const feed = checksummed(`feeds[${i}]`, address)
    if (hub.feeds.some((one) => isAddressEqual(one.feed, feed))) return feed
    throw new InvalidInputError(`feeds[${i}]`, feed, "the origin's address of one of the hub's feeds")
  })
  return [...new Set(feeds)]
}
