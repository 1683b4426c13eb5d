// No single answer of a provider is believed: each needs a second look, and a quorum if one is set.
import { getBlock } from 'viem/actions'
import type { Query } from '../../../actions/batch.js'
import { pinTo } from '../../../actions/radius.js'
import { max, min } from '../../../values/integers.js'
import { unixNow } from '../../../values/time.js'
import type { Context } from '../context.js'
import { RelayError } from '../errors.js'
import { isNodeError } from '../providers/answers.js'
import type { Chain } from '../providers/chain.js'
import type { Head } from '../providers/heads.js'
import type { Provider } from '../providers/provider.js'
import { type Reading, readAt, type Value } from '../providers/reading.js'
import { areNeighbours, toRound } from '../rounds.js'

/** Where to read the origin's confirmed state. */
export type View = {
  head: bigint
  /** The newest block with enough others on top. */
  block: bigint
  /** Those that have it. */
  providers: Provider[]
  /** False if too few of them can read an earlier block, so that they read their newest. */
  isPinned: boolean
  /** The earliest time that an answer has given for its block. A provider that takes no batch gives none. */
  time?: bigint
}

/** An earlier answer, of another block. It can second an answer, but not contradict one. */
export type Hint = { provider: Provider | undefined; value: Value }

export const DISPUTED = Symbol('disputed')

export class NoQuorumError extends RelayError {}

/** Seconds by which a provider may trail and still count towards a quorum. */
const MAX_TRAIL = 30n

/** A number that is further than this from the block asked for is of another scale, as on Arbitrum. */
const NEAR = 100_000n

/** A provider's last answer to a query, and how often in a row it gave that. */
type Votes = Map<Provider, { value: Value; looks: number }>

export class Witnesses {
  confirmations: bigint
  /** The time of the newest block in the last view, which dates a report. */
  time = 0n
  readonly #chain: Chain
  readonly #context: Context
  /** Those that have refused a block that does not exist yet, since the last `retest`. */
  #honest = new WeakSet<Provider>()
  #lastTime = 0n

  constructor(chain: Chain, confirmations: bigint, context: Context) {
    this.#chain = chain
    this.confirmations = confirmations
    this.#context = context
  }

  /**
   * @param seen A block that another answer has shown.
   * @param retest Whether to try again those that ignored a block's number.
   */
  async view(seen: Head = { number: 0n, time: 0n }, retest = false): Promise<View> {
    const [chain, { quorum }] = [this.#chain, this.#context.settings]
    this.#lastTime = max(this.#lastTime, seen.time)
    if (retest) this.#honest = new WeakSet()
    const all = await chain.headers()
    const moving = all.filter(({ provider }) => !chain.isFrozen(provider))
    const present = min(all[0].time, unixNow())
    const headers = quorum > 1 ? moving.filter(({ time }) => time >= present - MAX_TRAIL) : moving[0] ? moving : all
    const head = headers[quorum - 1]?.number
    if (head === undefined) {
      throw new NoQuorumError(`A quorum of ${quorum} cannot be had on chain ${chain.id}: too few providers are sound.`)
    }
    this.#date(headers[quorum - 1]?.time ?? 0n)
    const block = max(head - this.confirmations, 0n)
    const providers = headers.filter(({ number }) => number >= block).map(({ provider }) => provider)
    if (this.confirmations === 0n) return { head, block, providers, isPinned: true }

    // A height that is falsely high would skip confirmations.
    if (head > seen.number && (headers[1]?.number ?? 0n) < head) {
      await chain.ask(({ client }) => getBlock(client, { blockNumber: head }), providers.slice(0, 1))
    }
    const pinning = providers.filter(({ ignoresBlocks }) => retest || !ignoresBlocks)
    const isPinned = pinning.length >= quorum && pinTo(block) !== undefined
    return { head, block, providers: isPinned ? pinning : providers, isPinned }
  }

  /**
   * Each query's answer, once two looks, the quorum, and more providers than for any other answer have given it. The
   * second look goes to another provider if there is one. Undefined if the view has turned out to be unusable.
   */
  async agree(view: View, queries: Query[], hints: Hint[] = []): Promise<(Value | typeof DISPUTED)[] | undefined> {
    const { quorum } = this.#context.settings
    const results: (Value | typeof DISPUTED)[] = queries.map(() => DISPUTED)
    const votes = queries.map((): Votes => new Map())
    const asked = new Map(view.providers.map((provider) => [provider, provider === hints[0]?.provider ? 0.5 : 0]))

    for (let looks = 0; looks <= 2 * view.providers.length; looks++) {
      const open = [...queries.entries()].filter(([i]) => results[i] === DISPUTED)
      if (open.length === 0) break
      const weight = (provider: Provider): number => (asked.get(provider) ?? 0) + (provider.isSick ? 1.25 : 0)
      const among = [...asked.keys()].sort((a, b) => weight(a) - weight(b))
      const wanted = open.map(([, query]) => query)
      const { provider, values, head } = await this.#chain.ask((one) => this.#read(one, wanted, view), among)
      if (view.isPinned && provider.ignoresBlocks) {
        asked.delete(provider)
        if (asked.size < quorum) return undefined
        continue
      }
      if (head) view.time = min(view.time ?? head.time, head.time)
      asked.set(provider, (asked.get(provider) ?? 0) + 1)
      for (const [at, [i, query]] of open.entries()) {
        const cast = votes[i] as Votes
        if (view.isPinned) this.#compare(cast, provider, values[at], query)
        const last = cast.get(provider)
        cast.set(provider, { value: values[at], looks: last && last.value === values[at] ? last.looks + 1 : 1 })
        results[i] = verdict(cast, hints[i], quorum)
      }
    }
    return results
  }

  /** The time of a view's block, once something has been read there. 0 if no provider says. */
  async timeOf({ time, block, providers }: View): Promise<bigint> {
    if (time !== undefined) return time
    const asking = this.#chain.ask(({ client }) => getBlock(client, { blockNumber: block }), providers)
    return asking.then(
      ({ timestamp }) => timestamp,
      () => 0n,
    )
  }

  /** A report with a false date could never be corrected, so a leap counts only from the second view that shows it. */
  #date(time: bigint): void {
    const believable = max(this.#lastTime, unixNow()) + MAX_TRAIL
    this.time = min(time, believable)
    this.#lastTime = time
  }

  #compare(votes: Votes, provider: Provider, value: Value, { to }: Query): void {
    for (const [other, vote] of votes) {
      if (vote.value === value || (other === provider && areNeighbours(toRound(vote.value), toRound(value)))) continue
      const who = other === provider ? `${provider.name} gave` : `${other.name} and ${provider.name} gave`
      this.#context.log.error(new RelayError(`${who} two different answers for ${to} on chain ${this.#chain.id}.`))
    }
  }

  async #read(provider: Provider, queries: Query[], { block, isPinned }: View): Promise<Reading> {
    const pin = isPinned ? pinTo(block) : undefined
    const reading = await readAt(this.#chain, provider, queries, pin)
    if (pin === undefined) return reading
    const off = reading.head && reading.head.number - pin
    const isComparable = off !== undefined && off > -NEAR && off < NEAR
    if (isComparable && off < 0n) throw new RelayError('it answered from an older block than the one asked for')
    provider.ignoresBlocks =
      this.confirmations > 0n && (isComparable ? off > 0n : await this.#readsTheFuture(provider, pin))
    if (provider.ignoresBlocks) this.#context.log.error(ignoring(provider))
    return reading
  }

  /** For where an answer does not say its block. A node that heeds the number cannot answer for one that is to come. */
  async #readsTheFuture(provider: Provider, pin: bigint): Promise<boolean> {
    if (this.#honest.has(provider)) return false
    const future = pin + this.confirmations + NEAR
    const asking = provider.client.request({
      method: 'eth_call',
      params: [{ to: `0x${'0'.repeat(39)}4`, data: '0x' }, `0x${future.toString(16)}`],
    })
    const answered = await asking.then(
      (answer) => answer !== null,
      (error) => (isNodeError(error) ? false : Promise.reject(error)),
    )
    if (!answered) this.#honest.add(provider)
    return answered
  }
}

export function ignoring({ name, chainId }: Provider): RelayError {
  const remedy = 'Another provider is used, or else a round waits for its confirmations from when it is first seen.'
  return new RelayError(`${name} (chain ${chainId}) ignores the block number in a call. ${remedy}`)
}

function verdict(votes: Votes, hint: Hint | undefined, quorum: number): Value | typeof DISPUTED {
  const tallies = [...new Set([...votes.values()].map(({ value }) => value))].map((value) => {
    const own = [...votes].filter(([, vote]) => vote.value === value)
    const isSeconded = hint !== undefined && hint.value === value
    const isAnother = isSeconded && hint.provider !== undefined && !votes.has(hint.provider)
    const looks = own.reduce((sum, [, vote]) => sum + vote.looks, Number(isSeconded))
    return { value, looks, providers: own.length + Number(isAnother) }
  })
  const [first, second] = tallies.sort((a, b) => b.providers - a.providers)
  const wins = first && first.looks >= 2 && first.providers >= quorum && first.providers > (second?.providers ?? 0)
  return wins ? first.value : DISPUTED
}
