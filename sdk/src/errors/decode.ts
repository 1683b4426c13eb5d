import { decodeErrorResult, type Hex, isHex } from 'viem'
import { errorsAbi } from '../generated/errors.js'
import { adapterAdvice } from './advice/adapters.js'
import { assetAdvice } from './advice/assets.js'
import { auctionAdvice, claimAdvice, gdaAdvice, saleAdvice } from './advice/auctions.js'
import {
  curveAdvice,
  decayAdvice,
  expcurveAdvice,
  interestAdvice,
  royaltyAdvice,
  vestingAdvice,
  votesAdvice,
} from './advice/curves.js'
import { feedAdvice, readerAdvice, sequencerAdvice } from './advice/feeds.js'
import { faucetAdvice, limitAdvice, minterAdvice } from './advice/limits.js'
import { mathAdvice } from './advice/math.js'
import { middlewareAdvice } from './advice/middleware.js'
import { openZeppelinAdvice } from './advice/openZeppelin.js'
import { spendAdvice } from './advice/payments.js'
import { reactiveAdvice, stopAdvice } from './advice/reactive.js'
import { hookAdvice, volatilityAdvice } from './advice/volatility.js'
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
    ...vestingAdvice,
    ...votesAdvice,
    ...royaltyAdvice,
    ...limitAdvice,
    ...minterAdvice,
    ...faucetAdvice,
    ...auctionAdvice,
    ...gdaAdvice,
    ...claimAdvice,
    ...saleAdvice,
    ...assetAdvice,
    ...spendAdvice,
    ...feedAdvice,
    ...readerAdvice,
    ...sequencerAdvice,
    ...adapterAdvice,
    ...middlewareAdvice,
    ...volatilityAdvice,
    ...hookAdvice,
    ...reactiveAdvice,
    ...stopAdvice,
    ...openZeppelinAdvice,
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
