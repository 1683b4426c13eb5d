// Feeds and providers for the tests of the readers.
import { uniswapArtifact } from '../../../bench/peers.js'
import * as sdk from '../../src/entries/index.js'
import { artifact, contract } from './devnet.js'

/** A feed of test/support/Oracles.sol, whose one round can be anything. */
export const openFeed = (client, decimals, answer) =>
  contract(client, artifact('Oracles.sol', 'OpenFeed'), decimals, answer)

/** A `FeedProxy` that the client writes to itself, with `deliver`. */
export async function ownMirror(client) {
  const me = client.account.address
  const code = { abi: sdk.feedProxyAbi, bytecode: sdk.feedProxyBytecode }
  const proxy = await contract(client, code, me, me, me, 8, 'ETH / USD', 4n)
  const deliver = (id, answer, time) => proxy.write('updateFromBridge', me, id, answer, time, time, id)
  return { ...proxy, deliver }
}

/** One of Uniswap v4's own compiled contracts. */
export const uniswap = (client, name, ...args) => contract(client, uniswapArtifact(name), ...args)
