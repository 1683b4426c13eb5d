// Deploys many feeds or mirrors in a few blocks, since anvil copies its whole state for each.
import { type Address, encodeDeployData, encodeFunctionData, getContractAddress, type Hex, toHex } from 'viem'
import type { DevnetClient } from '../../sdk/src/devnet/clients.js'
import type { RelayedMirror } from '../../sdk/src/entries/index.js'
import { feedProxyAbi, feedProxyBytecode } from '../../sdk/src/generated/contracts.js'
import { localAggregatorAbi, localFeedAbi, localFeedBytecode } from '../../sdk/src/generated/testing.js'
import { forward } from './proxy.js'

export type Feed = { address: Address; description: string }
export type BareFeed = Feed & { aggregator: Address }
export type Call = { to?: Address; data: Hex; gas: bigint }

const DECIMALS = 8
const DEPLOYMENT_GAS = 4_000_000n

/** Each has its first round, whose answer is `firstAnswer` of its index. */
export async function deployFeeds(
  origin: DevnetClient,
  count: number,
  firstAnswer: (index: number) => bigint,
): Promise<BareFeed[]> {
  const names = Array.from({ length: count }, (_, i) => `Feed ${i}`)
  const addresses = await deployAll(
    origin,
    names.map((name) => encodeDeployData({ abi: localFeedAbi, bytecode: localFeedBytecode, args: [DECIMALS, name] })),
  )
  const feeds = addresses.map((address, i) => ({
    address,
    aggregator: aggregatorOf(address, 1),
    description: `Feed ${i}`,
  }))
  await mineAll(
    origin,
    feeds.map(({ aggregator }, i) => publication(aggregator, firstAnswer(i))),
  )
  return feeds
}

export async function deployMirrors(
  { origin, destination }: { origin: DevnetClient; destination: DevnetClient },
  feeds: Feed[],
  relayer: Address,
): Promise<RelayedMirror[]> {
  const proxies = await deployAll(
    destination,
    feeds.map(({ description }) => {
      const args = [relayer, relayer, destination.account.address, DECIMALS, description, 6n] as const
      return encodeDeployData({ abi: feedProxyAbi, bytecode: feedProxyBytecode, args })
    }),
  )
  const ends = { version: 1, originChainId: origin.chain.id, destinationChainId: destination.chain.id } as const
  return feeds.map(({ address: feed, description }, i) => ({
    ...{ ...ends, feed, decimals: DECIMALS, description },
    ...{ transport: 'relay', relayer, feedProxy: proxies[i] as Address },
  }))
}

/** A feed makes each of its aggregators itself, so the `nth` has the address of that nonce. */
export function aggregatorOf(feed: Address, nth: number): Address {
  return getContractAddress({ from: feed, nonce: BigInt(nth) })
}

/** The aggregator's next round. */
export function publication(to: Address, answer: bigint): Call {
  const args = [[{ id: 0, answer, startedAt: 0, updatedAt: 0 }]] as const
  return { to, data: encodeFunctionData({ abi: localAggregatorAbi, functionName: 'publish', args }), gas: 200_000n }
}

/** Puts calls into the pool, in order. anvil signs them, many times faster than JavaScript. Resolves to the first nonce. */
export async function sendAll(client: DevnetClient, calls: Call[]): Promise<number> {
  const from = client.account.address
  const first = await client.getTransactionCount({ address: from, blockTag: 'pending' })
  for (const [i, { gas, ...call }] of calls.entries()) {
    const transaction = { ...call, from, gas: toHex(gas), nonce: toHex(first + i) }
    const { error } = await forward(client.transport.url ?? '', {
      method: 'eth_sendTransaction',
      params: [transaction],
    })
    if (error) throw new Error(error.message)
  }
  return first
}

async function mineAll(client: DevnetClient, calls: Call[]): Promise<number> {
  await client.setAutomine(false)
  const first = await sendAll(client, calls)
  const { address } = client.account
  while ((await client.getTransactionCount({ address })) < first + calls.length) await client.mine({ blocks: 1 })
  await client.setAutomine(true)
  return first
}

async function deployAll(client: DevnetClient, codes: Hex[]): Promise<Address[]> {
  const first = await mineAll(
    client,
    codes.map((data) => ({ data, gas: DEPLOYMENT_GAS })),
  )
  return codes.map((_, i) => getContractAddress({ from: client.account.address, nonce: BigInt(first + i) }))
}
