import { formatEther } from 'viem'
import { type Bucket, BucketLib } from '../limits/bucket.js'
import { toLimit } from '../limits/limit.js'
import { SECONDS_A_DAY } from '../mirror/costs.js'
import { reactiveChainIds } from '../values/chains.js'
import type { Connected } from './chains.js'
import { badField, Refusal } from './errors.js'

/** The caps are wei. `daily` is how many of them may be spent on one chain in a day. */
export type Caps = { reactive: bigint; other: bigint; daily: bigint }

/** What the API may spend. A cap on one request alone would not bound what a stolen token can take. */
export class Allowance {
  readonly #caps: Caps
  readonly #buckets = new Map<number, Bucket>()

  constructor(caps: Caps) {
    this.#caps = caps
  }

  requireUnderCap(chain: Connected, amount: bigint): void {
    const cap = this.#capOn(chain)
    if (amount > cap) throw badField('amountEth', `The cap for one request is ${formatEther(cap)} ${chain.symbol}.`)
  }

  /** Counts every amount, or throws and counts none. Nothing is given back, since a failed request may have sent. */
  spend(amounts: [chain: Connected, amount: bigint][]): void {
    const now = Math.floor(Date.now() / 1000)
    const after = new Map<number, Bucket>()
    for (const [chain, amount] of amounts) {
      const aDay = this.#capOn(chain) * this.#caps.daily
      const limit = toLimit(aDay, aDay, SECONDS_A_DAY)
      const bucket = after.get(chain.id) ?? this.#buckets.get(chain.id) ?? BucketLib.FULL
      const wait = BucketLib.waitFor(bucket, limit, amount, now)
      if (wait > 0n) throw overLimit(chain, amount, aDay, wait)
      after.set(chain.id, BucketLib.consume(bucket, limit, amount, now))
    }
    for (const [id, bucket] of after) this.#buckets.set(id, bucket)
  }

  #capOn({ id, network }: Connected): bigint {
    return id === reactiveChainIds[network] ? this.#caps.reactive : this.#caps.other
  }
}

function overLimit({ name, symbol }: Connected, amount: bigint, aDay: bigint, wait: bigint): Refusal {
  const facts = `This takes ${formatEther(amount)} ${symbol} on ${name}, where the limit is ${formatEther(aDay)} a day.`
  return wait === BucketLib.NEVER
    ? new Refusal('DailyLimit', `${facts} Raise --daily.`)
    : new Refusal('DailyLimit', `${facts} Try again in ${wait} s.`, { headers: { 'Retry-After': String(wait) } })
}
