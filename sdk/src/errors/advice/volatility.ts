import type { Advice, RevertName } from '../revert.js'

export const volatilityAdvice: Advice<Extract<RevertName, `Volatility${string}`>> = {
  VolatilityBehind: ([roundId]) => `Too many rounds have come since ${roundId}. Call updateVolatility.`,
  VolatilityPriceZero: () => 'A price must be at least 1.',
  VolatilityStartUnusable: ([feed, roundId]) =>
    `${feed} has no round ${roundId} with a positive answer. Use a feed that keeps its rounds, once it has one.`,
  VolatilityWarmingUp: ([readyAt]) => `There is no reading before a round dated ${readyAt} or later. Wait for one.`,
}

const TERMS: Record<string, string> = {
  poolManager: "Uniswap v4's PoolManager",
  oracle: 'a contract with realizedVolatility and latestTimestamp',
  fees: 'below 100%, and not fall from one tier to the next',
  thresholds: 'in rising order',
  interval: 'positive',
  maxAge: 'longer than the interval',
}

export const hookAdvice: Advice<Extract<RevertName, `Hook${string}`>> = {
  HookAddressInvalid: ([hook]) => `${hook} lacks the hook's flags. Deploy it with deployVolatilityHook.`,
  HookCallerNotPoolManager: ([caller]) => `Only the PoolManager calls this, not ${caller}. Call refresh instead.`,
  HookFeeNotDynamic: ([fee]) => `The pool's key has a fee of ${fee}. Make it 0x800000, which means dynamic.`,
  HookInvalidTerm: ([field]) => `The hook's ${field} must be ${TERMS[field] ?? 'a contract'}.`,
  HookPoolUnknown: ([id]) => `No pool ${id} uses this hook. Check the key, or initialise the pool.`,
}
