import { formatUnits, parseUnits } from 'viem'
import type { Round } from '../../feeds/rounds.js'
import { roundName } from '../../mirror/format.js'

export const ETH_USD = { description: 'ETH / USD', decimals: 8 }

export const dollars = (price: string): bigint => parseUnits(price, ETH_USD.decimals)

export function describe({ roundId, answer }: Pick<Round, 'roundId' | 'answer'>): string {
  const [whole, fraction = ''] = formatUnits(answer, ETH_USD.decimals).split('.')
  return `round ${roundName(roundId)}  $${whole}.${fraction.padEnd(2, '0')}`
}
