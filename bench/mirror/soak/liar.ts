// Falsifies one round in one answer. It finds rounds by their prices, so the shape of the request does not matter.
import { toFunctionSelector } from 'viem'
import type { RpcCall } from '../proxy.js'

/**
 * `round` is round 5000 at a price of 7, and `price` is the true round at that price. `history` is the second, in a read
 * by id. The lie is told the `look`th time that the chain's providers show a round.
 */
export type Lie = { about: 'round' | 'price' | 'history'; look: number }

const GET_ROUND_DATA = toFunctionSelector('getRoundData(uint80)').slice(2)

const word = (value: bigint): string => value.toString(16).padStart(64, '0')

/** One chain's. */
export class Liar {
  /** Set it, and it is unset once it has been told. */
  next: Lie | undefined
  readonly told: Lie['about'][] = []
  readonly #prices: Set<bigint>
  readonly #looks = new Map<string, number>()

  /** @param prices Every published price. No two rounds have the same. */
  constructor(prices: Set<bigint>) {
    this.#prices = prices
  }

  /** What to answer to an `eth_call` whose true result is `result`. */
  retell({ params }: RpcCall, result: string): string {
    const words = result.slice(2).match(/.{64}/g) ?? []
    const asked = JSON.stringify(params)
    let lied = false
    for (const [i, price] of words.entries()) {
      const id = words[i - 1]
      if (!id || !this.#prices.has(BigInt(`0x${price}`))) continue
      const byId = asked.includes(GET_ROUND_DATA + id)
      const look = (this.#looks.get(price + byId) ?? 0) + 1
      this.#looks.set(price + byId, look)
      const lie = this.next
      if (lie?.look !== look || byId !== (lie.about === 'history')) continue

      words[i] = word(7n)
      // Two lies must not bear each other out.
      const falseId = word(((BigInt(`0x${id}`) >> 64n) << 64n) + 5000n + BigInt(this.told.length))
      if (lie.about === 'round') Object.assign(words, { [i - 1]: falseId, [i + 3]: falseId })
      this.told.push(lie.about)
      this.next = undefined
      lied = true
    }
    return lied ? `0x${words.join('')}` : result
  }
}
