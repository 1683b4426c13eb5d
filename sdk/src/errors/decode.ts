import { decodeErrorResult, type Hex, isHex } from 'viem'
import { auctionAdvice, claimAdvice, gdaAdvice } from '../auctions/errors.js'
import { curveAdvice, decayAdvice, expcurveAdvice, interestAdvice } from '../curves/errors.js'
import { feedAdvice } from '../feeds/errors.js'
import { errorsAbi } from '../generated/errors.js'
import { limitAdvice } from '../limits/errors.js'
import { mathAdvice } from '../math/errors.js'
import { reactiveAdvice, stopAdvice } from '../reactive/errors.js'
import { type Advice, type RevertName, revert } from './revert.js'

/**
 * Turns a viem error that carries a Tidegate revert into a `RevertError`, and returns any other error as it is. The
 * SDK's actions do this already; call it when you use viem directly.
 */
export function toRevertError(error: unknown): unknown {
  const decoded = decode(revertData(error))
  // The type makes a new Solidity error without advice a compile error.
  const advice: Advice<RevertName> = {
    ...mathAdvice,
    ...expcurveAdvice,
    ...curveAdvice,
    ...decayAdvice,
    ...interestAdvice,
    ...limitAdvice,
    ...auctionAdvice,
    ...gdaAdvice,
    ...claimAdvice,
    ...feedAdvice,
    ...reactiveAdvice,
    ...stopAdvice,
  }
  // viem also decodes Error(string) and Panic(uint256), which are not ours.
  if (!decoded || !(decoded.errorName in advice)) return error
  return revert(advice, decoded.errorName, decoded.args ?? [], { cause: error })
}

function decode(data: Hex | undefined): ReturnType<typeof decodeErrorResult<typeof errorsAbi>> | undefined {
  try {
    return data && decodeErrorResult({ abi: errorsAbi, data })
  } catch {
    return undefined
  }
}

/** Nodes and wallets put the bytes in `data` or in `data.data`, at some depth of the chain of causes. */
function revertData(error: unknown): Hex | undefined {
  if (typeof error !== 'object' || error === null) return undefined
  const { raw, data, cause } = error as { raw?: unknown; data?: unknown; cause?: unknown }
  if (isHex(raw)) return raw
  return isHex(data) ? data : (revertData(data) ?? revertData(cause))
}
