// A node whose newest block is an old one: it serves that block's state as the latest, and knows of nothing later.
import { toHex } from 'viem'
import { forward, type RpcAnswer, type RpcCall } from '../proxy.js'

/** Which parameter names the block. */
const BLOCK_AT: Record<string, number> = {
  eth_call: 1,
  eth_estimateGas: 1,
  eth_feeHistory: 1,
  eth_getBalance: 1,
  eth_getBlockByNumber: 0,
  eth_getBlockReceipts: 0,
  eth_getCode: 1,
  eth_getStorageAt: 2,
  eth_getTransactionCount: 1,
}

export async function askPast(url: string, head: number, { method, params = [] }: RpcCall): Promise<RpcAnswer> {
  const numberOf = (tag: unknown): number => (typeof tag === 'string' && tag.startsWith('0x') ? Number(tag) : head)
  if (method === 'eth_blockNumber') return { result: toHex(head) }

  const at = BLOCK_AT[method]
  if (at !== undefined) {
    const number = numberOf(params[at])
    if (number <= head) return forward(url, { method, params: Object.assign([...params], { [at]: toHex(number) }) })
    return at === 0 ? { result: null } : { error: { code: -32000, message: 'header not found' } }
  }
  if (method === 'eth_getLogs') {
    const filter = params[0] as { fromBlock?: string; toBlock?: string }
    const [from, to] = [numberOf(filter.fromBlock), Math.min(numberOf(filter.toBlock), head)]
    if (from > to) return { result: [] }
    return forward(url, { method, params: [{ ...filter, fromBlock: toHex(from), toBlock: toHex(to) }] })
  }

  // Receipts, transactions and blocks by their hash.
  const answer = await forward(url, { method, params })
  const { blockNumber, number } = (answer.result ?? {}) as { blockNumber?: string; number?: string }
  return Number(blockNumber ?? number) > head ? { result: null } : answer
}
