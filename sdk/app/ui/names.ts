// What the page calls chains, coin and rounds.
import { type ChainOverrides, knownChains, printable } from 'tidegate'
import { formatEther } from 'viem'
import { formatted } from './format.js'

export function chainName(chainId: number, served: ChainOverrides = {}): string {
  return (served[chainId] ?? knownChains[chainId])?.name ?? `chain ${chainId}`
}

/** Wei as whole coins, to four digits. */
export function coins(wei: bigint, chainId: number, served: ChainOverrides): string {
  return `${formatted(formatEther(wei), { maximumSignificantDigits: 4 })} ${printable(served[chainId]?.symbol ?? 'ETH')}`
}

/** As `phase:round`. */
export function roundName(roundId: bigint): string {
  return `${roundId >> 64n}:${BigInt.asUintN(64, roundId)}`
}
