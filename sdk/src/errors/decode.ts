import { decodeErrorResult, type Hex, isHex, toFunctionSelector } from 'viem'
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
import { hubAdvice } from './advice/hub.js'
import { faucetAdvice, limitAdvice, minterAdvice } from './advice/limits.js'
import { mathAdvice } from './advice/math.js'
import { middlewareAdvice } from './advice/middleware.js'
import { openZeppelinAdvice } from './advice/openZeppelin.js'
import { spendAdvice } from './advice/payments.js'
import { reactiveAdvice, stopAdvice } from './advice/reactive.js'
import { hookAdvice, volatilityAdvice } from './advice/volatility.js'
import { type Advice, type RevertName, revert } from './revert.js'

let advice: Advice<RevertName> | undefined
let bySelector: Map<Hex, (typeof errorsAbi)[number]> | undefined

/**
 * Turns a viem error that carries a Tidegate revert into a `RevertError`, and returns any other error as it is. The
 * SDK's actions do this already; call it when you use viem directly.
 */
export function toRevertError(error: unknown): unknown {
  const decoded = decode(revertData(error))
  if (!decoded) return error
  advice ??= allAdvice()
  return revert(advice, decoded.errorName, decoded.args ?? [], { cause: error })
}

/** The type makes a new Solidity error without advice a compile error. */
function allAdvice(): Advice<RevertName> {
  return {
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
    ...hubAdvice,
    ...reactiveAdvice,
    ...stopAdvice,
    ...openZeppelinAdvice,
  }
}

function decode(data: Hex | undefined): ReturnType<typeof decodeErrorResult<typeof errorsAbi>> | undefined {
  if (!data) return undefined
  // viem would hash every error's signature for each revert.
  bySelector ??= new Map(
    errorsAbi.map((item) => [
      toFunctionSelector({ ...item, type: 'function', outputs: [], stateMutability: 'view' }),
      item,
    ]),
  )
  const item = bySelector.get(data.slice(0, 10).toLowerCase() as Hex)
  try {
    return item && decodeErrorResult({ abi: [item] as unknown as typeof errorsAbi, data })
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
