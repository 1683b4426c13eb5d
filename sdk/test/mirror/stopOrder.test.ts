// On Uniswap's own compiled pair.
import factory from '@uniswap/v2-core/build/UniswapV2Factory.json'
import pairArtifact from '@uniswap/v2-core/build/UniswapV2Pair.json'
import { parseEther } from 'viem'
import { expect, test } from 'vitest'
import {
  deploy,
  stopOrderAbi,
  stopOrderBytecode,
  stopWatcherAbi,
  stopWatcherBytecode,
  write,
} from '../../src/entries/index.js'
import { artifact, contract, contractAt, fileDevnet } from '../support/devnet.js'
import { runExample } from '../support/docs.js'

const net = await fileDevnet()

const { origin, reactive, callbackProxy } = net
const [seller, trader] = [origin.account.address, '0x000000000000000000000000000000000000dEaD']

/** A pair at $2,000 a coin, and a swap that takes it to $1,781. */
async function market() {
  const token = () => contract(origin, artifact('TestToken.sol', 'TestToken'))
  const [coin, dollar] = [await token(), await token()]
  const uniswap = await contract(origin, { abi: factory.abi, bytecode: `0x${factory.bytecode}` }, seller)
  await uniswap.write('createPair', coin.address, dollar.address)
  const pair = contractAt(origin, pairArtifact.abi, await uniswap.read('allPairs', 0n))
  await coin.write('mint', pair.address, parseEther('1000'))
  await dollar.write('mint', pair.address, 2_000_000_000000n)
  await pair.write('mint', trader)
  await coin.write('mint', seller, parseEther('100'))

  const sellsToken0 = (await pair.read('token0')) === coin.address
  async function crash() {
    await coin.write('mint', pair.address, parseEther('60'))
    await pair.write('swap', ...(sellsToken0 ? [0n, 112_000_000000n] : [112_000_000000n, 0n]), trader, '0x')
    await net.settle()
  }
  return { coin, dollar, pair, sellsToken0, crash }
}

test('the example of reactive.md sells', async () => {
  const { coin, pair, sellsToken0, crash } = await market()
  const addresses = { pair: pair.address, coin: coin.address, callbackProxy }
  await runExample('reactive', { ...addresses, origin, reactive, sellsToken0, funds: parseEther('1') })
  await crash()
  expect(await coin.read('balanceOf', seller)).toBe(parseEther('90'))
})

test('a stop order sells once on the devnet, within the least gas limit allowed', async () => {
  const { coin, dollar, pair, sellsToken0, crash } = await market()
  const stop = { pair: pair.address, sellsToken0, amountIn: parseEther('10'), stopValue: 18_000_000000n }
  const route = { chainId: 31337n, gasReserve: 200_000, gasLimit: 550_000n }
  const value = parseEther('1')
  const watcher = await deploy(reactive, { abi: stopWatcherAbi, bytecode: stopWatcherBytecode, args: [route, stop] })
  const args = [callbackProxy, watcher, stop, 17_000_000000n]
  const order = await deploy(origin, { abi: stopOrderAbi, bytecode: stopOrderBytecode, args, value })
  await coin.write('approve', order, parseEther('100'))
  await write(reactive, { address: watcher, abi: stopWatcherAbi, functionName: 'connect', args: [order], value })

  net.setFaults({ repeat: 1 })
  await crash()
  // 9.97 / 1,069.97 of $1,888,000.
  expect([await coin.read('balanceOf', seller), await dollar.read('balanceOf', seller)]).toEqual([
    parseEther('90'),
    17_592_418479n,
  ])
  expect(await contractAt(reactive, stopWatcherAbi, watcher).read('watching')).toBe(false)
  await expect(contractAt(origin, stopOrderAbi, order).write('cancel')).rejects.toMatchObject({
    errorName: 'StopOrderClosed',
  })
})
