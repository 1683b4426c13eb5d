import type { Client } from 'viem'
import { estimateMaxPriorityFeePerGas, getBlock, getGasPrice } from 'viem/actions'
import { max, min } from '../../values/integers.js'

/** Wei for each gas. Without a tip it is a legacy price, for a chain that has no base fee, such as Rootstock. */
export type Fees = { price: bigint; tip: bigint | undefined }

/** A replacement never offers more than this many times the market's fees. */
const MAX_MARKUP = 8n

export async function marketFees(client: Client): Promise<Fees> {
  const { baseFeePerGas } = await getBlock(client)
  if (!baseFeePerGas) return { price: await getGasPrice(client), tip: undefined }
  const tip = await estimateMaxPriorityFeePerGas(client, { chain: null })
  // Room for six full blocks. What the block does not need is not charged.
  return { price: 2n * baseFeePerGas + tip, tip }
}

/** What to offer: the market's fees, or enough to replace `last`, but never more than `cap`. */
export function offer(market: Fees, last: Fees | undefined, cap: bigint | undefined): Fees {
  // Most nodes want 10% more for a replacement, and Rootstock's 40%.
  const raise = (now: bigint, before: bigint | undefined): bigint =>
    before === undefined ? now : max(now, (before * 3n) / 2n + 1n)
  const price = raise(market.price, last?.price)
  const limit = min(cap ?? price, MAX_MARKUP * market.price)
  // Once no raise is allowed, the same transaction goes out again, in case the node has forgotten it.
  if (last && last.price >= limit) return last
  const allowed = min(price, limit)
  return { price: allowed, tip: market.tip === undefined ? undefined : min(raise(market.tip, last?.tip), allowed) }
}
