// Twins of contracts/auctions/Auction.sol and PriceDecay.sol.

import { auctionAdvice, gdaAdvice } from '../errors/advice/auctions.js'
import { revert } from '../errors/revert.js'
import { MAX_AMOUNT } from '../math/base2.js'
import { FINE_LOG2_E, fineLog2 } from '../math/fineLog.js'
import { type Integer, int, intWad, uint, WAD } from '../values/integers.js'

/** What the contract's `_priceBounds` returns. Both are for one token; in a continuous auction, for 1e18 units. */
export type PriceBounds = {
  /** The lowest price. 0, the default, means none. */
  floor?: Integer
  /** The highest price. 0, the default, means none. */
  cap?: Integer
}

export type Auction = {
  doublingsPerTick: bigint
  exponent(due: bigint, time: bigint): bigint
  /** Throws if the floor is above the cap: when a price is asked for, as in the contract. */
  bounds(): { floor: bigint; cap: bigint }
}

/** 2^100 - 1. */
export const MAX_TOKENS = 0xfffffffffffffffffffffffffn

export function auction(doublingsPerTick: bigint, given: PriceBounds): Auction {
  const bounds = { floor: uint('floor', given.floor ?? 0n), cap: uint('cap', given.cap ?? 0n) }
  const maxLead = (1n << 222n) / doublingsPerTick
  const far = 1n << 111n
  return {
    doublingsPerTick,
    exponent(due, time) {
      const lead = (due >> 32n) - time
      if (lead > maxLead) return far
      return lead < -maxLead ? -far : ((due - (time << 32n)) * doublingsPerTick) >> 144n
    },
    bounds() {
      const { floor, cap } = bounds
      if (cap !== 0n && floor > cap) throw revert(auctionAdvice, 'AuctionInvalidBounds', [floor, cap])
      return bounds
    },
  }
}

export function decayFromPercent(priceDecayPercent: Integer): bigint {
  const percent = intWad('priceDecayPercent', priceDecayPercent)
  if (percent < 1n || percent >= WAD) throw revert(auctionAdvice, 'VRGDAInvalidDecay', [percent])
  return (fineLog2(WAD, WAD - percent) << 48n) / WAD
}

export function decayFromConstant(decayConstant: Integer): bigint {
  const lambda = intWad('decayConstant', decayConstant)
  if (lambda < 1n || lambda > 1000n * WAD) throw revert(gdaAdvice, 'GDAInvalidDecay', [lambda])
  return (((lambda * FINE_LOG2_E) / WAD) << 48n) / WAD
}

export function checkedPrice(field: string, value: Integer): bigint {
  const price = int(field, value)
  if (price < 1n || price > MAX_AMOUNT) throw revert(auctionAdvice, 'AuctionInvalidPrice', [price])
  return price
}

export function checkedRate(field: string, value: Integer): bigint {
  const rate = intWad(field, value)
  if (rate < 1n) throw revert(auctionAdvice, 'AuctionInvalidRate', [rate])
  return rate
}

export function checkSold(sold: bigint, quantity: bigint, most: bigint): void {
  if (sold + quantity > most) throw revert(auctionAdvice, 'AuctionTooManySold', [sold, quantity, most])
}
