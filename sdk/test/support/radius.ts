// Radius's documented quirks, imitated in front of an anvil.
import { keccak256, numberToHex, parseTransaction, recoverTransactionAddress } from 'viem'
import { rpcProxy } from './rpcProxy.js'

const STATE = {
  eth_call: 1,
  eth_estimateGas: 1,
  eth_getBalance: 1,
  eth_getCode: 1,
  eth_getTransactionCount: 1,
  eth_getStorageAt: 2,
}
const refusal = (code, message) => ({ error: { code, message } })

/**
 * A block's number is its time in milliseconds, and no receipt is shown but by `eth_sendRawTransactionSync`. `refused`
 * lists each call that broke one of Radius's rules. `before(call)` runs ahead of each call.
 */
export async function radius(upstream) {
  const proxy = { calls: [], refused: [], before: () => {} }
  // By anvil's block number.
  const numbers = []
  let reading = Promise.resolve()

  proxy.url = await rpcProxy(upstream, async (call, next) => {
    const ask = async (method, ...params) => (await next({ ...call, method, params })).result
    const catchUp = () => {
      reading = reading.then(async () => {
        for (const head = Number(await ask('eth_blockNumber')); numbers.length <= head; ) {
          const { timestamp } = await ask('eth_getBlockByNumber', numberToHex(numbers.length), false)
          numbers.push(Math.max(Number(timestamp) * 1000, (numbers.at(-1) ?? 0) + 1))
        }
      })
      return reading
    }
    proxy.calls.push(call)
    await proxy.before(call)
    await catchUp()
    const answer = await imitate(call, numbers, ask, next)
    if (answer.broke) proxy.refused.push(answer.broke.error.message)
    await catchUp()
    const renumber = (key, value) =>
      ['number', 'blockNumber'].includes(key) && value ? numberToHex(numbers[Number(value)]) : value
    return JSON.parse(JSON.stringify(answer.broke ?? answer, renumber))
  })
  return proxy
}

async function imitate(call, numbers, ask, next) {
  const { method, params = [] } = call
  const at = (tag) => (/^0x/.test(tag) ? Number(tag) : tag === 'earliest' ? 0 : numbers.at(-1))
  const lastBy = (tag) => numbers.findLastIndex((number) => number <= at(tag))

  if (/^0x|earliest/.test(params[STATE[method]])) return { broke: refusal(-32000, 'no past state') }
  if (method === 'eth_blockNumber') return { result: numberToHex(numbers.at(-1)) }
  if (method === 'eth_getTransactionReceipt') return { result: null }
  if (method === 'eth_getBlockByNumber')
    return { result: await ask(method, numberToHex(Math.max(lastBy(params[0]), 0)), params[1]) }
  if (method === 'eth_getLogs') {
    const [{ address, fromBlock, toBlock }] = params
    if (!address) return { broke: refusal(-33014, 'an address is required') }
    if (at(toBlock) - at(fromBlock) > 1_000_000) return { broke: refusal(-33002, 'the block range is too wide') }
    const [from, to] = [numbers.findIndex((number) => number >= at(fromBlock)), lastBy(toBlock)]
    if (from === -1 || from > to) return { result: [] }
    const logs = await ask(method, { ...params[0], fromBlock: numberToHex(from), toBlock: numberToHex(to) })
    return { result: logs.map((log) => ({ ...log, transactionIndex: '0x0', blockTimestamp: undefined })) }
  }
  if (method.startsWith('eth_sendRawTransaction')) {
    const sender = await recoverTransactionAddress({ serializedTransaction: params[0] })
    const expected = Number(await ask('eth_getTransactionCount', sender, 'latest'))
    if ((parseTransaction(params[0]).nonce ?? 0) !== expected) return { broke: refusal(-32000, 'invalid nonce') }
    const answer = await next({ ...call, method: 'eth_sendRawTransactionSync', params: [params[0]] })
    return method.endsWith('Sync') || answer.error ? answer : { result: keccak256(params[0]) }
  }
  return next()
}
