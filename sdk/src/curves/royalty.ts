// The twin of contracts/curves/HolderRoyalty.sol and TokenHolderRoyalty.sol.
import { type Integer, uint } from '../values/integers.js'
import { Decay } from './decay.js'

/** A royalty's settings, and how many of the issuer's tokens one buyer holds. */
export type RoyaltyState = { feeBps: bigint; maxDiscountBps: bigint; discountScale: bigint; held: bigint }

/** 100%, in basis points. */
export const WHOLE = 10_000n

/** What a royalty in this state answers. */
export const HolderRoyalty = {
  /** The amount that the buyer pays on a sale at `salePrice`. */
  royaltyFor({ feeBps, maxDiscountBps, discountScale, held }: RoyaltyState, salePrice: Integer): bigint {
    const full = (uint('salePrice', salePrice) * feeBps) / WHOLE
    const most = (full * maxDiscountBps) / WHOLE
    return most === 0n ? full : full - most + Decay.byCountUp(most, held, discountScale)
  },
}
