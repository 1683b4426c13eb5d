import type { Client } from 'viem'
import { getChainId } from 'viem/actions'
import { InvalidInputError } from '../errors/base.js'
import { WrongChainError } from '../errors/chain.js'
import { type ChainOverrides, findChain, type KnownChain } from '../values/chains.js'

export type Chain = KnownChain & { id: number }

/** Each client's chain, once all are known and on one network. */
export async function chainsOf<side extends string>(
  clients: Record<side, Client>,
  sides: readonly side[],
  overrides: ChainOverrides | undefined,
): Promise<Record<side, Chain>> {
  const found: [side, Chain][] = []
  for (const side of sides) {
    if (!clients[side]) throw new InvalidInputError(`clients.${side}`, clients[side], 'a viem client')
    const chain = findChain(await getChainId(clients[side]), overrides)
    const [, first = chain] = found[0] ?? []
    if (chain.network !== first.network) {
      const mix = `That is ${chain.name}, a ${chain.network}, but ${first.name} is a ${first.network}.`
      throw new WrongChainError(side, chain.id, `${mix} They cannot be mixed.`)
    }
    found.push([side, chain])
  }
  return Object.fromEntries(found) as Record<side, Chain>
}
