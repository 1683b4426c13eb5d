// How chains, coin and rounds are shown.
import { formatUnits } from 'viem'
import { bareId, phaseOf, type Round } from '../feeds/rounds.js'
import { type ChainOverrides, knownChains } from '../values/chains.js'
import { withoutLoneComma } from '../values/decimal.js'
import { printable } from '../values/text.js'
import { formatTime } from '../values/time.js'
import type { Filter } from './filter.js'
import type { MirrorDraft } from './record.js'

const UNITS = [
  ['d', 86_400],
  ['h', 3600],
  ['min', 60],
] as const

export function chainName(chainId: number, chains: ChainOverrides = {}): string {
  return chains[chainId]?.name ?? knownChains[chainId]?.name ?? `chain ${chainId}`
}

/** Wei as whole coins, to four digits. */
export function coins(wei: bigint, chainId: number, chains: ChainOverrides = {}): string {
  const amount = Number(formatUnits(wei, 18)).toLocaleString('en-US', { maximumSignificantDigits: 4 })
  return `${withoutLoneComma(amount)} ${printable(chains[chainId]?.symbol ?? knownChains[chainId]?.symbol ?? 'ETH')}`
}

/** As `phase:round`. */
export function roundName(roundId: bigint): string {
  return `${phaseOf(roundId)}:${bareId(roundId)}`
}

export function roundCells({ roundId, answer, updatedAt }: Round, decimals: number): string[] {
  return [`round ${roundName(roundId)}`, formatUnits(answer, decimals), formatTime(updatedAt)]
}

/** Rounded down, in the largest unit of which there are two. */
export function duration(seconds: number): string {
  const [unit, size] = UNITS.find(([, size]) => seconds >= 2 * size) ?? ['s', 1]
  return `${Math.floor(seconds / size)} ${unit}`
}

export function filterName(filter: Filter | undefined): string {
  return filter ? `${filter.deviationBps / 100}%, or ${duration(filter.heartbeat)}` : 'none'
}

export function route(mirror: MirrorDraft, chains: ChainOverrides | undefined): string {
  const [from, to] = [chainName(mirror.originChainId, chains), chainName(mirror.destinationChainId, chains)]
  return `${from} to ${to}, by ${mirror.transport === 'relay' ? 'a relay' : 'Reactive Network'}`
}
