// What a command shows and asks before it spends.
import { TidegateError } from '../errors/base.js'
import type { Cost } from '../mirror/costs.js'
import { chainName, coins } from '../mirror/format.js'
import { SIDES, type Side } from '../mirror/record.js'
import type { ChainOverrides, Network } from '../values/chains.js'
import { ask } from './key.js'
import { table } from './style.js'

/** @param stake Why a command without a terminal must not go ahead unasked, if there is a reason. */
export async function agreed(stake: string | undefined): Promise<boolean> {
  if (process.stdin.isTTY) return /^y(es)?$/i.test((await ask('Go ahead? [y/N] ')).trim())
  if (stake) throw new TidegateError(`${stake}, and there is no terminal to ask on. Add --yes.`)
  return true
}

export function agreedToSpend(network: Network): Promise<boolean> {
  return agreed(network === 'mainnet' ? 'This spends real coin' : undefined)
}

export function costTable(costs: Partial<Record<Side, Cost>>, chains: ChainOverrides | undefined): string {
  const rows = SIDES.flatMap((side) => costs[side] ?? []).map(({ chainId, fees, funding, perUpdate, account }) => [
    chainName(chainId, chains),
    ...[fees, funding, fees + funding, account?.balance, perUpdate].map((wei) =>
      wei === undefined ? '-' : coins(wei, chainId, chains),
    ),
  ])
  return table([['CHAIN', 'FEES, ABOUT', 'FUNDING', 'TOTAL', 'YOU HAVE', 'EACH UPDATE'], ...rows])
}
