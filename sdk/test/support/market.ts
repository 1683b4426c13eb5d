// Uniswap's own compiled pair, for the stop order's tests.
import factory from '@uniswap/v2-core/build/UniswapV2Factory.json'
import pairArtifact from '@uniswap/v2-core/build/UniswapV2Pair.json'
import { parseEther } from 'viem'
import { writeContract } from 'viem/actions'
import { expect } from 'vitest'
import { waitForReceipt } from '../../src/actions/receipt.js'
import { sampleToken } from './contracts.js'
import { contract, contractAt } from './devnet.js'

const TRADER = '0x000000000000000000000000000000000000dEaD'

/** A pair at $2,000 a coin, a seller with 100 coins, and a swap that takes the price to $1,781. */
export async function market(net, client = net.origin, seller = client.account.address) {
  const [coin, dollar] = [await sampleToken(client, 18), await sampleToken(client, 6)]
  const uniswap = await contract(client, { abi: factory.abi, bytecode: `0x${factory.bytecode}` }, seller)
  await uniswap.write('createPair', coin.address, dollar.address)
  const pair = contractAt(client, pairArtifact.abi, await uniswap.read('allPairs', 0n))
  await coin.write('mint', pair.address, parseEther('1000'))
  await dollar.write('mint', pair.address, 2_000_000_000000n)
  await pair.write('mint', TRADER)
  await coin.write('mint', seller, parseEther('100'))

  const sellsToken0 = (await pair.read('token0')) === coin.address
  async function crash() {
    await coin.write('mint', pair.address, parseEther('60'))
    const args = [...(sellsToken0 ? [0n, 112_000_000000n] : [112_000_000000n, 0n]), TRADER, '0x']
    // No estimate: if the second turns after one, the pair also stores its two price sums, and runs out of gas.
    const swap = { address: pair.address, abi: pairArtifact.abi, functionName: 'swap', args, gas: 500_000n }
    const { status } = await waitForReceipt(client, { hash: await writeContract(client, swap) })
    expect(status).toBe('success')
    await net.settle()
  }
  return { coin, dollar, pair, sellsToken0, crash }
}

/** A client's handler for `intercepted`, which loses the `n`th transaction, or with `mined` only the node's answer. */
export function losing(n, { mined = false } = {}) {
  let sent = 0
  return async ({ method }, next) => {
    if (method !== 'eth_sendRawTransaction' || ++sent !== n) return next()
    if (mined) await next()
    throw new Error('The connection was lost.')
  }
}
