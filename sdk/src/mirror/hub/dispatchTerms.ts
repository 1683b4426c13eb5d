// What `dispatchHub` and a relay's dispatcher share: how large a Hyperlane message is, and what is offered for it.
import { formatEther } from 'viem'
import { InvalidInputError, TidegateError } from '../../errors/base.js'
import { type Integer, min, uint } from '../../values/integers.js'

export type DispatchTerms = {
  /** The most wei to pay Hyperlane for one message, beside the origin's gas. By default, 0.01 of the origin's coin. */
  maxFee?: Integer | undefined
  /** The gas to buy on the destination for each feed. The default, 125,000, covers any hub. Unused gas is not refunded. */
  gasPerFeed?: Integer | undefined
}

/** `HyperlaneSender.MAX_FEEDS` and `GAS_PER_FEED`. */
const [MAX_FEEDS, GAS_PER_FEED] = [32, 125_000]

/** No round is stored for less. */
const LEAST_GAS_PER_FEED = 10_000

const DEFAULT_MAX_FEE = 10_000_000_000_000_000n

/** Hyperlane asks more for a message than `maxFee`. Nothing was paid. */
export class DispatchFeeError extends TidegateError {
  override name = 'DispatchFeeError'
  /** In wei, as `maxFee` is. */
  readonly fee: bigint
  readonly maxFee: bigint

  constructor(fee: bigint, maxFee: bigint) {
    const amounts = `${formatEther(fee)} of the origin's coin for a message, and the cap is ${formatEther(maxFee)}`
    super(`Hyperlane asks ${amounts}. Raise the cap, or wait for the fee to fall.`)
    this.fee = fee
    this.maxFee = maxFee
  }
}

/** @param prefix What an error puts before an option's name. */
export function toDispatchTerms(given: DispatchTerms, prefix = ''): { maxFee: bigint; gasPerFeed: number } {
  const gasPerFeed = toGasPerFeed(`${prefix}gasPerFeed`, given.gasPerFeed ?? GAS_PER_FEED)
  return { maxFee: uint(`${prefix}maxFee`, given.maxFee ?? DEFAULT_MAX_FEE), gasPerFeed }
}

export function toGasPerFeed(field: string, value: Integer): number {
  const gas = Number(uint(field, value, 32))
  if (gas < LEAST_GAS_PER_FEED) throw new InvalidInputError(field, value, `at least ${LEAST_GAS_PER_FEED}`)
  return gas
}

/** The fewest lists that each fit a message. */
export function inMessages<item>(items: readonly item[]): item[][] {
  const length = Math.ceil(items.length / MAX_FEEDS)
  return Array.from({ length }, (_, i) => items.slice(i * MAX_FEEDS, (i + 1) * MAX_FEEDS))
}

/** The value to send: a quarter more than the quote, which may rise before the block. The sender returns what is left. */
export function offerFor(fee: bigint, maxFee: bigint): bigint {
  if (fee > maxFee) throw new DispatchFeeError(fee, maxFee)
  return min(fee + fee / 4n, maxFee)
}
