import { localFeedAbi } from '../../src/generated/testing.js'
import { artifact, contract, contractAt } from './devnet.js'

/** A feed whose first price is `answer`. */
export async function newFeed(net, answer = 2000_00000000n, description = 'ETH / USD') {
  const feed = await net.deployFeed({ description, decimals: 8 })
  return { ...feed, first: await feed.publish({ answer }) }
}

/** Puts a contract of test/support/Aggregators.sol, or any other, behind a feed's proxy in its next phase. */
export async function switchTo(net, feed, name, file = 'Aggregators.sol', ...args) {
  const aggregator = await contract(net.origin, artifact(file, name), ...args)
  const proxy = contractAt(net.origin, localFeedAbi, feed.address)
  await proxy.write('startPhaseWith', (await proxy.read('phaseId')) + 1, aggregator.address)
  return aggregator
}

/** Runs `work`, and then undoes its blocks on the origin alone. */
export async function orphaned(net, work) {
  const id = await net.origin.snapshot()
  const result = await work()
  await net.settle()
  await net.origin.revert({ id })
  return result
}
