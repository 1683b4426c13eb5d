// Reading a deployed `Sale`, and buying from it.
import type { Address, Client, TransactionReceipt } from 'viem'
import { amountOf, decimalsOf, tokenOf } from '../../actions/asset.js'
import { signerOr } from '../../actions/checks.js'
import { eventIn } from '../../actions/events.js'
import { approve } from '../../actions/funds.js'
import { latestBlock, read } from '../../actions/read.js'
import type { Signer } from '../../actions/types.js'
import { write } from '../../actions/write.js'
import { InvalidInputError } from '../../errors/base.js'
import { readFeed } from '../../feeds/actions/readPrice.js'
import { vrgdaSaleAbi } from '../../generated/contracts.js'
import { type Integer, uint, WAD } from '../../values/integers.js'
import { checkOptions } from '../../values/options.js'
import { type Amount, type Percent, parsePercent } from '../../values/parse.js'
import { chainNow, parseTime, type Time } from '../../values/time.js'
import type { SaleState } from '../sale.js'
import { readPricing } from './pricer.js'

const DEFAULT_PATIENCE = 600n

/** A sale's state at a block, by default the latest, whose `time` it gives. `Sale.quote` prices it at any time. */
export async function readSale(
  client: Client,
  parameters: { address: Address; blockNumber?: bigint | undefined },
): Promise<SaleState & { pricer: Address; time: bigint }> {
  checkOptions(parameters, 'address blockNumber')
  const { address, blockNumber: given } = parameters
  const { blockNumber, time } = await latestBlock(client, given)
  const at = { address, abi: vrgdaSaleAbi, blockNumber }
  const [terms, sold] = await Promise.all([
    read(client, { ...at, functionName: 'terms' }),
    read(client, { ...at, functionName: 'sold' }),
  ])
  const [currency, feed] = [tokenOf(terms.currency), tokenOf(terms.feed)]
  const dollars = feed && {
    feed: await readFeed(client, { address: feed, blockNumber }),
    maxAge: BigInt(terms.maxAge),
    unit: 10n ** BigInt(await decimalsOf(client, currency)),
  }
  const { pricer, maxSupply } = terms
  const [start, timeUnit] = [BigInt(terms.start), BigInt(terms.timeUnit)]
  return {
    start,
    timeUnit,
    maxSupply,
    sold,
    currency,
    pricer,
    pricing: await readPricing(client, pricer),
    dollars,
    time,
  }
}

export type BuyParameters = {
  address: Address
  /** 1 by default, and at most 250. */
  count?: Integer
  /** Who gets the tokens. By default, the signer. */
  to?: Address
  /** The most to pay for them all. That much ether is sent, or that much of the token approved. */
  maxCost?: Amount
  /** Without a `maxCost`, how far above the present quote the cost may be. 1% by default. */
  slippage?: Percent
  /** By default, ten minutes from now. */
  deadline?: Time
}

/** Buys from a sale, approving its token first if need be. The `count` tokens are numbered from `firstId`. */
export async function buy(
  client: Signer,
  parameters: BuyParameters,
): Promise<{ firstId: bigint; count: bigint; cost: bigint; receipt: TransactionReceipt }> {
  checkOptions(parameters, 'address count to maxCost slippage deadline')
  const { address, slippage } = parameters
  if (slippage !== undefined && parameters.maxCost !== undefined) {
    throw new InvalidInputError('slippage', slippage, 'left out with a maxCost')
  }
  const [to, count] = [signerOr(client, 'to', parameters.to), uint('count', parameters.count ?? 1)]
  const margin = parsePercent('slippage', slippage ?? '1%')
  const given = parameters.deadline === undefined ? undefined : parseTime('deadline', parameters.deadline)

  const at = { address, abi: vrgdaSaleAbi }
  const currency = tokenOf((await read(client, { ...at, functionName: 'terms' })).currency)
  // Also so that a sale which is closed costs no approval.
  const quote = await read(client, { ...at, functionName: 'quote', args: [count] })
  const maxCost = await amountOf(client, currency, 'maxCost', parameters.maxCost ?? quote + (quote * margin) / WAD)
  if (currency) await approve(client, currency, address, maxCost)

  const deadline = given ?? chainNow((await latestBlock(client)).time) + DEFAULT_PATIENCE
  const value = currency ? 0n : maxCost
  const receipt = await write(client, { ...at, functionName: 'buy', args: [to, count, maxCost, deadline], value })
  const { firstId, cost } = eventIn(receipt, { ...at, eventName: 'Bought' })
  return { firstId, count, cost, receipt }
}
