// On Uniswap's own compiled pair.
import { parseEther } from 'viem'
import { describe, expect, test } from 'vitest'
import {
  cancelStopOrder,
  deploy,
  deployStopOrder,
  StopOrderIncompleteError,
  stopOrderAbi,
  stopOrderBytecode,
  stopWatcherAbi,
  stopWatcherBytecode,
  withdrawStopOrder,
  write,
} from '../../src/entries/index.js'
import { contractAt, fileDevnet, intercepted } from '../support/devnet.js'
import { runExample } from '../support/docs.js'
import { losing, market } from '../support/market.js'

const net = await fileDevnet()

const { origin, reactive, callbackProxy } = net
const seller = origin.account.address

test('the example of reactive.md sells', async () => {
  const { coin, pair, crash } = await market(net)
  await runExample('reactive', { pair: pair.address, coin: coin.address, origin, reactive })
  await crash()
  expect(await coin.read('balanceOf', seller)).toBe(parseEther('90'))
})

test('a stop order sells once on the devnet, within the least gas limit allowed', async () => {
  const { coin, dollar, pair, sellsToken0, crash } = await market(net)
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

describe('deployStopOrder', async () => {
  const { coin, dollar, pair } = await market(net)
  const funding = { origin: '1', reactive: '2' }
  const terms = {
    pair: pair.address,
    token: coin.address,
    amountIn: '10',
    stopValue: '18000',
    minOut: '17000',
    funding,
  }
  const nonces = () => Promise.all([origin, reactive].map((client) => client.getTransactionCount({ address: seller })))
  const failure = (clients, options = {}) =>
    deployStopOrder({ ...net, ...clients }, { ...terms, ...options }).catch((error) => error)
  const balances = ({ order, watcher }) =>
    Promise.all([origin.getBalance({ address: order }), reactive.getBalance({ address: watcher })])

  test.each([
    ['pair', { pair: 'WETH' }],
    ['NoContractError', { pair: coin.address }],
    ['token', { token: callbackProxy }],
    ['amountIn', { amountIn: '0' }],
    ['amountIn', { amountIn: '101' }],
    ['stopValue', { stopValue: '20000' }],
    ['stopValue', { stopValue: 1n << 112n }],
    ['minOut', { minOut: '17946' }],
    ['funding.origin', { funding: undefined }],
    ['funding.reactive', { funding: { ...funding, reactive: '0' } }],
    ['BalanceTooLowError', { funding: { ...funding, origin: '1e12' } }],
    ['BalanceTooLowError', { funding: { ...funding, reactive: '1e12' } }],
    ['CallbackGasLimitTooLow', { callbackGasLimit: 549_999 }],
    ['NoContractError', { callbackProxy: coin.address }],
    ['WrongChainError', { chains: { 31337: { network: 'mainnet' } } }],
    ['WrongChainError', {}, { origin: reactive }],
    ['ReactiveWrongChain', {}, { reactive: net.destination }],
    ['NoContractError', { resume: coin.address }],
  ])('sends nothing, and names %s, for %o', async (name, options, clients = {}) => {
    const before = await nonces()
    const error = await failure(clients, options)
    expect(error.field ?? error.errorName ?? error.name, error.message).toBe(name)
    expect(await nonces()).toEqual(before)
  })

  test("reads each amount in its own token's decimals, whichever of the pair is sold", async () => {
    await dollar.write('mint', seller, 2000_000000n)
    const sale = { token: dollar.address, amountIn: '2000', stopValue: '0.9', minOut: '0.8' }
    const order = contractAt(origin, stopOrderAbi, (await deployStopOrder(net, { ...terms, ...sale })).order)
    expect([await order.read('tokenIn'), ...(await order.read('stop')).slice(2), await order.read('minOut')]).toEqual([
      dollar.address,
      2000_000000n,
      parseEther('0.9'),
      parseEther('0.8'),
    ])
  })

  test.each([
    ['deploy the order', 'origin', 1, false],
    ['deploy the order', 'origin', 1, true],
    ['approve the order', 'origin', 2, false],
    ['connect the watcher', 'reactive', 2, false],
    ['connect the watcher', 'reactive', 2, true],
  ])(
    'resumes after it could not %s on %s (transaction %i, mined: %s), and funds each once',
    async (step, side, n, mined) => {
      const before = await nonces()
      const error = await failure({ [side]: intercepted(net[side], losing(n, { mined })) })
      expect(error).toBeInstanceOf(StopOrderIncompleteError)
      expect(error.message).toContain(`Could not ${step}.`)

      const placed = await deployStopOrder(net, { ...terms, resume: error.order })
      expect(placed.order).toBe(error.order)
      expect((await nonces())[0]).toBe(before[0] + 2)
      expect(await balances(placed)).toEqual([parseEther('1'), parseEther('2')])
      expect(await coin.read('allowance', seller, placed.order)).toBe(parseEther('10'))
      expect(await contractAt(reactive, stopWatcherAbi, placed.watcher).read('order')).toBe(placed.order)
    },
  )

  test('does not resume while the order may still be mined', async () => {
    const busy = intercepted(origin, async ({ method, params }, next) =>
      method === 'eth_getTransactionCount' && params[1] === 'pending' ? '0xffff' : next(),
    )
    expect((await failure({ origin: busy }, { resume: seller })).message).toContain('is still pending')
  })

  test('an order that is given up half way returns its funds, and cannot be resumed', async () => {
    const { order } = await failure({ reactive: intercepted(reactive, losing(2)) })
    expect(await failure({}, { resume: order, minOut: '16000' })).toMatchObject({ field: 'resume' })
    await expect(withdrawStopOrder(net, { order })).rejects.toMatchObject({ field: 'order' })
    await cancelStopOrder(origin, { order })
    expect(await failure({}, { resume: order })).toMatchObject({ field: 'resume' })
    await expect(withdrawStopOrder({ origin, reactive: net.destination }, { order })).rejects.toThrow('no StopWatcher')
    expect(await withdrawStopOrder(net, { order })).toEqual({ origin: parseEther('1'), reactive: 0n })
  })

  test("a cancelled order's funds come back, though its watcher is billed during the withdrawal", async () => {
    const placed = await deployStopOrder(net, terms)
    await net.settle()
    await cancelStopOrder(origin, placed)
    await net.settle()
    const [, left] = await balances(placed)
    expect(left).toBeLessThan(parseEther('2'))
    let asked = 0
    const behind = intercepted(reactive, ({ method }, next) =>
      method === 'eth_getBalance' && asked++ === 0 ? `0x${parseEther('2').toString(16)}` : next(),
    )
    expect(await withdrawStopOrder({ origin, reactive: behind }, placed)).toEqual({
      origin: parseEther('1'),
      reactive: left,
    })
    expect(await balances(placed)).toEqual([0n, 0n])
  })
})
