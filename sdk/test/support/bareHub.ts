// A hub that is put together by hand, for tests that should not depend on `deployHub`.
import { feedHubAbi, feedHubBytecode } from '../../src/entries/index.js'
import { contract } from './devnet.js'
import { newFeed } from './feeds.js'

export const DELAY = 3600

/** Resolves to its record, the origin's feeds, and the contract, which the destination's account owns and guards. */
export async function bareHub(net, { feeds = 1, lanes, quorum = 1, history = 0 } = {}) {
  const owner = net.destination.account.address
  const [originChainId, destinationChainId] = [net.origin.chain.id, net.destination.chain.id]
  const made = { abi: feedHubAbi, bytecode: feedHubBytecode }
  const hubContract = await contract(net.destination, made, BigInt(originChainId), BigInt(DELAY), owner)
  await hubContract.write('scheduleLanes', { lanes: lanes ?? [owner], quorum, guardian: owner })
  const hub = { version: 1, originChainId, destinationChainId, address: hubContract.address, feeds: [] }
  const origins = []
  for (let i = 0; i < feeds; i++) {
    const origin = await newFeed(net)
    const [feed, description] = [origin.address, `Feed ${i}`]
    await hubContract.write('addFeed', feed, 8, description, 4n, history)
    hub.feeds.push({ feed, feedProxy: await hubContract.read('feedOf', feed, 8), decimals: 8, description, history })
    origins.push(origin)
  }
  return { hub, origins, hubContract }
}
