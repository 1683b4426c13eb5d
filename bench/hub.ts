// The gas of a hub: whole transactions from a relay's key, and reads beside a `FeedProxy`'s.
import { type Address, getAddress, keccak256, slice, toHex, zeroAddress } from 'viem'
import { devnetAccount, devnetClient } from '../sdk/src/devnet/clients.js'
import { feedHubAbi, feedHubBytecode, write } from '../sdk/src/entries/index.js'
import { toEntry } from '../sdk/src/mirror/hub/entry.js'
import type { Chain } from './chain.js'

/** The rounds after which every slot that a lane or a history of 32 uses is non-zero. */
const WARM_UP = 33
const FIRST_ID = (6n << 64n) + 20_000n
const FEEDS = Array.from({ length: 10 }, (_, i) => ({
  feed: getAddress(slice(keccak256(toHex(i)), 0, 20)),
  decimals: 8,
}))

export async function hub(chain: Chain) {
  const [plain, kept, twoOfThree] = [await open(chain, 1, 0), await open(chain, 1, 32), await open(chain, 2, 0)]
  const [hubTen = 0] = await plain.bring(10, 1)
  const [hubOne = 0] = await plain.bring(1, 1)
  const [hubTenHistory = 0] = await kept.bring(10, 1)
  const [hubOneHistory = 0] = await kept.bring(1, 1)
  const [, hubTenRepeat = 0] = await plain.bring(10, 2)
  const [hubTenVote = 0, hubTenQuorum = 0, hubTenThird = 0] = await twoOfThree.bring(10, 3)
  const [hubOneVote = 0, hubOneQuorum = 0] = await twoOfThree.bring(1, 2)
  return {
    ...{ hubOne, hubTen, hubOneHistory, hubTenHistory, hubTenRepeat },
    ...{ hubOneVote, hubOneQuorum, hubTenVote, hubTenQuorum, hubTenThird },
    hubAddFeed: plain.added,
    hubDeploy: Number(await chain.client.estimateGas({ data: `${feedHubBytecode}${plain.args}` })),
    ...(await reads(chain, plain.feedProxy)),
  }
}

/** A hub with three lanes and ten feeds. */
async function open({ client, sender, probe, wait }: Chain, quorum: number, history: number) {
  const lanes = [0, 1, 2].map((index) => devnetClient('origin', client.transport.url ?? '', devnetAccount(index)))
  const { address, read, send } = await probe('FeedHub', 'FeedHub', 1n, 86_400n, sender)
  await send('scheduleLanes', { lanes: lanes.map(({ account }) => account.address), quorum, guardian: zeroAddress })
  let [added, roundId] = [0, FIRST_ID]
  for (const { feed } of FEEDS) added = await send('addFeed', feed, 8, 'ETH / USD', 6n, history)

  /** A new round of the first `feeds` feeds from the first `count` lanes in turn. Resolves to each one's gas a feed. */
  async function bringOnce(feeds: number, count: number): Promise<number[]> {
    const now = await wait(3600n)
    const round = { roundId: ++roundId, answer: 2345_67891234n + (roundId % 256n), updatedAt: now - 36n }
    const entries = FEEDS.slice(0, feeds).map((feed) => toEntry(feed, round, now - 24n))
    const [only] = entries
    const spent: number[] = []
    for (const lane of lanes.slice(0, count)) {
      const { gasUsed } = await (only && feeds === 1
        ? write(lane, { address, abi: feedHubAbi, functionName: 'deliverOne', args: [only] })
        : write(lane, { address, abi: feedHubAbi, functionName: 'deliver', args: [entries] }))
      spent.push(Math.ceil(Number(gasUsed) / feeds))
    }
    return spent
  }
  const usesRings = quorum > 1 || history > 0
  for (let i = 0; i < (usesRings ? WARM_UP : 1); i++) await bringOnce(10, quorum > 1 ? 3 : 1)
  return {
    added,
    args: [1n, 86_400n, BigInt(sender)].map((word) => toHex(word, { size: 32 }).slice(2)).join(''),
    feedProxy: (await read('feedOf', FEEDS[0]?.feed, 8)) as Address,
    bring: (feeds: number, count: number) => bringOnce(feeds, count).then(() => bringOnce(feeds, count)),
  }
}

async function reads({ probe, sender, wait }: Chain, hubFeed: Address) {
  const proxy = await probe('FeedProxy', 'FeedProxy', sender, sender, sender, 8, 'ETH / USD', 6n)
  const now = await wait(0n)
  await proxy.send('updateFromBridge', sender, FIRST_ID, 2345_67891234n, now, now, FIRST_ID)
  const reader = await probe('ReaderProbes', 'BareReadProbe')
  return {
    hubRead: (await reader.call('bare', hubFeed)).gas,
    proxyRead: (await reader.call('bare', proxy.address)).gas,
  }
}
