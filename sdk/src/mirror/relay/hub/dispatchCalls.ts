// What a dispatcher asks of the hub on the destination, and of the `HyperlaneSender` on the origin.
import { type Address, type Client, encodeFunctionData } from 'viem'
import { estimateGas } from 'viem/actions'
import { isRefusal, read } from '../../../actions/read.js'
import { NoContractError } from '../../../errors/chain.js'
import { feedHubAbi, hyperlaneSenderAbi } from '../../../generated/contracts.js'
import { offerFor } from '../../hub/dispatchTerms.js'
import { type Entry, STANDINGS } from '../../hub/entry.js'
import type { Hub, HubFeed, HyperlaneLane } from '../../hub/record.js'
import { type Path, toRefusal } from '../delivery.js'
import type { Call } from '../destination/wallet.js'
import { RelayError } from '../errors.js'
import type { Chain } from '../providers/chain.js'
import type { DispatchSettings } from './dispatchSettings.js'
import type { Review } from './lane.js'

/** One hub, and the parts of the relay that dispatch for it. The sender is on the origin. */
export type DispatchRoute = Path & { hub: Hub; hyperlane: HyperlaneLane; terms: DispatchSettings }

/** `HyperlaneSender.Sent`. */
export type Sent = { roundId: bigint; sentAt: number; times: number }

/** How one feed stands at both ends. `arrived` is the lane's highest round id. */
export type Reading = { review: Review; sent: Sent; arrived: bigint }

/** The key cannot pay Hyperlane's fee. */
export class CannotPayError extends RelayError {}

/** For the mailbox's Merkle tree, whose gas depends on how many messages come first. */
const TREE_GAS = 60_000n

/** Rejects with `HubLaneNotLive` unless the hub hears the receiver. */
export async function readBothEnds(
  { hub, hyperlane, terms, origin, destination }: DispatchRoute,
  asked: { record: HubFeed; entry: Entry }[],
): Promise<Reading[]> {
  const { sender, destinationDomain, receiver } = hyperlane
  const atHub = { address: hub.address, abi: feedHubAbi } as const
  const args = [destinationDomain, receiver, asked.map(({ record }) => record.feed), terms.gasPerFeed] as const
  const [reviews, sent] = await Promise.all([
    ask(destination.chain, (client) =>
      read(client, { ...atHub, functionName: 'review', args: [receiver, asked.map(({ entry }) => entry)] }),
    ),
    ask(origin.chain, (client) =>
      read(client, { address: sender, abi: hyperlaneSenderAbi, functionName: 'lastSent', args }),
    ),
  ])
  if (reviews.length !== asked.length || sent.length !== asked.length) {
    throw new RelayError(`A provider's answer about the Hyperlane lane of ${hub.address} has the wrong length.`)
  }
  const named = reviews.map(({ standing, isBrought }) => ({ standing: STANDINGS[standing] ?? 'invalid', isBrought }))

  // It reads up to 32 slots for each feed, and reverts for one that the hub lacks.
  const open = asked.filter((_, i) => !named[i]?.isBrought && !/invalid|unknown/.test(named[i]?.standing ?? ''))
  const proxies = open.map(({ record }) => record.feedProxy)
  const newest = (client: Client) => read(client, { ...atHub, functionName: 'newestFrom', args: [receiver, proxies] })
  const arrived = open.length === 0 ? [] : await ask(destination.chain, newest)
  return asked.map((one, i) => ({
    review: named[i] as Review,
    sent: sent[i] as Sent,
    arrived: arrived[open.indexOf(one)]?.roundId ?? 0n,
  }))
}

/** Quotes one message, and makes its call. Rejects if the fee is above the cap or the balance. */
export async function toDispatch(
  { hyperlane, terms, sender: { wallet, funds } }: DispatchRoute,
  feeds: Address[],
): Promise<{ call: Call & { value: bigint }; fee: bigint }> {
  const { chain, address: account } = wallet
  const args = [hyperlane.destinationDomain, hyperlane.receiver, feeds, terms.gasPerFeed] as const
  const [to, abi] = [hyperlane.sender, hyperlaneSenderAbi]
  const [fee, balance] = await Promise.all([
    ask(chain, (client) => read(client, { address: to, abi, functionName: 'quoteWithGas', args })),
    funds.readBalance(),
  ])
  const value = offerFor(fee, terms.maxFee)
  if (balance < value) throw new CannotPayError(`${account} cannot pay Hyperlane's fee on chain ${chain.id}.`)

  const data = encodeFunctionData({ abi, functionName: 'dispatchWithGas', args })
  const request = { account, to, data, value, prepare: false } as const
  const gas = await chain.ask(({ client }) => estimateGas(client, request).catch(toRefusal), wallet.providers())
  if (typeof gas !== 'bigint') throw gas
  return { call: { to, data, value, gas: gas + gas / 4n + TREE_GAS }, fee }
}

/** A contract's refusal is thrown, but does not count against the provider. */
async function ask<result>(chain: Chain, task: (client: Client) => Promise<result>): Promise<result> {
  const found = await chain.ask(({ client }) =>
    task(client).catch((error: Error) => {
      if (isRefusal(error) || error instanceof NoContractError) return error
      throw error
    }),
  )
  if (found instanceof Error) throw found
  return found
}
