// The twin of contracts/curves/CurveVestingWallet.sol and its cliff variant.
import { MAX_AMOUNT } from '../math/base2.js'
import { type Integer, max, min } from '../values/integers.js'
import { moment } from '../values/twinTime.js'
import { ShapeLib, toShape } from './shape.js'

/** A wallet's schedule, and its books for one asset. Times are seconds since the Unix epoch. */
export type VestingWalletState = {
  start: bigint
  duration: bigint
  /** A wad. */
  curvature: bigint
  /** When the cliff ends. Without one, the start. */
  cliff: bigint
  balance: bigint
  released: bigint
}

/** What a wallet in this state answers at `time`. */
export const VestingWallet = { vestedAmount, releasable }

/** How much has vested, what was released included. */
function vestedAmount(state: VestingWalletState, time: Integer): bigint {
  const [now, total] = [moment('time', time, 64), state.balance + state.released]
  if (now < max(state.start, state.cliff)) return 0n
  const amount = min(total, MAX_AMOUNT)
  const vested = ShapeLib.progress(toShape(state.curvature), amount, now - state.start, state.duration)
  return amount === total ? vested : (total * vested) / amount
}

/** What a release would send. */
function releasable(state: VestingWalletState, time: Integer): bigint {
  return max(vestedAmount(state, time) - state.released, 0n)
}
