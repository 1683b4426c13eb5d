import { getBlock } from 'viem/actions'
import { isRadiusBlock } from '../../../actions/radius.js'
import { knownChains } from '../../../values/chains.js'
import { unixNow } from '../../../values/time.js'
import { SLOW_CHAINS } from '../../heads.js'
import type { Context } from '../context.js'
import { NoAnswerError, RelayError } from '../errors.js'
import { now } from '../fault.js'
import { ENOUGH_GAPS, type Head } from './heads.js'
import { type Provider, TIMEOUT } from './provider.js'

/** A provider's newest block. */
export type Header = Head & { provider: Provider; baseFee: bigint | undefined; gasLimit: bigint }

/** Seconds by which a provider may trail another, and milliseconds for which it may stand still while another moves. */
const [MAX_TRAIL, MAX_STILL] = [2n, 10_000]

/**
 * One chain's providers. viem's `fallback` would not do: it waits out a provider that hangs on every request, and takes
 * one that is frozen for sound.
 */
export class Chain {
  readonly id: number
  isRadius = false
  readonly #all: () => Provider[]
  readonly #context: Context
  #hasLookedBack = false

  /** @param all The relay's providers, of any chain. */
  constructor(id: number, all: () => Provider[], context: Context) {
    this.id = id
    this.#all = all
    this.#context = context
  }

  get providers(): Provider[] {
    return this.#all().filter(({ chainId }) => chainId === this.id)
  }

  /** The sound ones first, and else as they were given. Each `turn` puts another sound one, or one of `least`, first. */
  ranked(turn = 0, least = 1): Provider[] {
    const rank = (provider: Provider): number =>
      provider.isSick ? 3 : this.isFrozen(provider) ? 2 : provider.isBehind ? 1 : 0
    const ranked = this.providers.toSorted((a, b) => rank(a) - rank(b))
    const sound = ranked.filter((provider, i) => rank(provider) === 0 || (i < least && !provider.isSick)).length
    const first = turn % Math.max(sound, 1)
    return [...ranked.slice(first, sound), ...ranked.slice(0, first), ...ranked.slice(sound)]
  }

  /** The first answer. It goes on to the next provider when one fails, and also when one is slow. */
  ask<result>(task: (provider: Provider) => Promise<result>, among = this.ranked()): Promise<result> {
    if (among.length === 0) return Promise.reject(new NoAnswerError(`No provider of chain ${this.id} has answered.`))
    const began = now()
    return new Promise((resolve, reject) => {
      let [asked, waiting, settled] = [0, 0, false]
      let timer: ReturnType<typeof setTimeout> | undefined
      const end = (): void => {
        settled = true
        clearTimeout(timer)
      }
      const askNext = (): void => {
        clearTimeout(timer)
        const provider = among[asked++ % among.length] as Provider
        // The last ones are asked again, since a provider that is back does not answer what it lost.
        timer = setTimeout(askNext, provider.patience)
        if (asked > among.length && provider.isResting) return
        waiting++
        provider.run(task).then(
          (result) => {
            end()
            resolve(result)
          },
          (error) => {
            waiting--
            if (settled) return
            if (asked < among.length && !this.#context.pacer.stopped) return askNext()
            if (waiting > 0 && now() - began < TIMEOUT) return
            end()
            reject(error)
          },
        )
      }
      askNext()
    })
  }

  /** The newest block of each provider that answers in good time, the highest first. At least one. */
  async headers(): Promise<[Header, ...Header[]]> {
    const sound = this.ranked().filter(({ isSick }) => !isSick)
    const found: Header[] = []
    if (sound.length > 1) {
      const asking = sound.map((provider) => provider.run(this.header).then((header) => found.push(header)))
      const patience = Math.max(...sound.map((provider) => provider.patience))
      await this.#context.pacer.wait(patience, (end) => void Promise.allSettled(asking).then(end))
    }
    const order = (a: Header, b: Header): number =>
      Number(b.number - a.number) || sound.indexOf(a.provider) - sound.indexOf(b.provider)
    const [first = await this.ask(this.header), ...rest] = found.toSorted(order)
    for (const { provider, number } of rest) provider.isBehind = number < first.number
    return [first, ...rest]
  }

  readonly header = async (provider: Provider): Promise<Header> => {
    const { number, timestamp: time, baseFeePerGas, gasLimit } = await getBlock(provider.client)
    if (typeof number !== 'bigint' || typeof time !== 'bigint') throw new RelayError('its newest block has no number')
    this.isRadius = isRadiusBlock(number)
    this.see(provider, { number, time })
    return { provider, number, time, baseFee: baseFeePerGas || undefined, gasLimit }
  }

  /** Compares a provider's newest block with what the others showed before. */
  see(provider: Provider, head: Head): void {
    provider.heads.see(head)
    const others = this.providers.filter((other) => other !== provider && !other.isSick && !this.isFrozen(other))
    const isAhead = (by: bigint) => (other: Provider) => (other.heads.latest?.time ?? 0n) > head.time + by
    provider.isBehind = others.some(isAhead(0n))
    const lags = `${provider.name} (chain ${this.id}) lags behind another provider, or is frozen.`
    if (others.some(isAhead(MAX_TRAIL)) || this.isFrozen(provider)) provider.lag.note(new RelayError(lags))
    else provider.lag.clear()
    if (provider.lag.lasted()) this.#context.log.error(provider.lag.error)
  }

  /** Whether its head stands still while another's moves. That also tells a head that is falsely far ahead. */
  isFrozen({ heads }: Provider): boolean {
    const own = heads.latest?.time ?? 0n
    return this.providers.some(({ heads: { latest, movedAt } }) => {
      const isLeft = latest && (own < latest.time || (own > latest.time && own > unixNow()))
      return isLeft && Math.min(movedAt, heads.seenAt) - heads.movedAt > MAX_STILL
    })
  }

  /** The usual seconds between two blocks. */
  get blockTime(): number {
    return this.#pace?.usual ?? SLOW_CHAINS[this.id] ?? 1
  }

  /** Milliseconds without a block that are still no sign of a fault. */
  get slack(): number {
    const usual = Math.max(this.blockTime, SLOW_CHAINS[this.id] ?? 0)
    return 1000 * Math.min(Math.max(20, 5 * usual, 2 * (this.#pace?.longest ?? 0)), 600)
  }

  /** Says how old the newest block is, if that is too old. */
  get oldHead(): RelayError | undefined {
    const ages = this.providers.flatMap(({ heads, fault }) => (fault.lasted() ? [] : (heads.age ?? [])))
    // An unknown chain that has shown no pace may make blocks only on demand.
    const isTimed = this.#pace || (knownChains[this.id]?.network ?? 'devnet') !== 'devnet'
    const limit = this.#context.settings.maxHeadAge ?? (isTimed ? this.slack : Math.max(this.slack, 120_000))
    if (ages.length === 0 || 1000 * Math.min(...ages) <= limit) return undefined
    const cause = 'its providers are frozen or lag, or the chain is idle or has halted'
    return new RelayError(`The newest block of chain ${this.id} is over ${Math.round(limit / 1000)} s old: ${cause}.`)
  }

  /** A chain that was frozen from the start shows no pace, so that is read from its last blocks, once. */
  async learnPace(provider: Provider): Promise<void> {
    const isStill = (provider.heads.age ?? 0) * 1000 > this.slack / 2
    if (this.#pace || this.#hasLookedBack || !isStill || provider.isSick || this.isRadius) return
    const { number } = await provider.run(this.header)
    const numbers = Array.from({ length: ENOUGH_GAPS + 1 }, (_, i) => number - BigInt(ENOUGH_GAPS - i))
    const blocks = await provider.run(({ client }) =>
      Promise.all(numbers.filter((one) => one > 0n).map((blockNumber) => getBlock(client, { blockNumber }))),
    )
    provider.heads.recall(blocks.map(({ timestamp }) => timestamp))
    this.#hasLookedBack = true
  }

  get #pace(): { usual: number; longest: number } | undefined {
    return this.providers.flatMap(({ heads }) => heads.pace ?? [])[0]
  }
}
