import { decodeErrorResult, type Hex, isHex } from 'viem'
import { auctionAdvice, claimAdvice, gdaAdvice, saleAdvice } from '../auctions/errors.js'
import {
  curveAdvice,
  decayAdvice,
  expcurveAdvice,
  interestAdvice,
  royaltyAdvice,
  vestingAdvice,
  votesAdvice,
} from '../curves/errors.js'
import { adapterAdvice } from '../feeds/adapters/errors.js'
import { feedAdvice, readerAdvice, sequencerAdvice } from '../feeds/errors.js'
import { middlewareAdvice } from '../feeds/middleware/errors.js'
import { hookAdvice, volatilityAdvice } from '../feeds/volatility/errors.js'
import { errorsAbi } from '../generated/errors.js'
import { faucetAdvice, limitAdvice, minterAdvice } from '../limits/errors.js'
import { mathAdvice } from '../math/errors.js'
import { assetAdvice, spendAdvice } from '../payments/errors.js'
import { reactiveAdvice, stopAdvice } from '../reactive/errors.js'
import { openZeppelinAdvice } from './openZeppelin.js'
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
