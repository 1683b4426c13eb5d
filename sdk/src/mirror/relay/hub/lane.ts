import { decodeFunctionResult, encodeFunctionData, type Hex } from 'viem'
import { call } from 'viem/actions'
import type { Query } from '../../../actions/batch.js'
import { NoContractError } from '../../../errors/chain.js'
import { toRevertError } from '../../../errors/decode.js'
import { isRevert } from '../../../errors/revert.js'
import { feedHubAbi } from '../../../generated/contracts.js'
import { max } from '../../../values/integers.js'
import { MirrorMismatchError } from '../../errors.js'
import { type Entry, STANDINGS, type Standing } from '../../hub/entry.js'
import type { Hub } from '../../hub/record.js'
import type { Path } from '../delivery.js'
import { NotALaneError, RelayError } from '../errors.js'
import { Fault, now } from '../fault.js'
import type { Value } from '../providers/reading.js'
import { getter, wordOf } from '../rounds.js'
import type { Settings } from '../settings.js'

/** One hub, and the parts of the relay that serve it. */
export type HubRoute = Path & { hub: Hub; lane: Lane }

/** `FeedHub.Review`. */
export type Review = { standing: Standing; isBrought: boolean }

/** Entries in one call of `review`, which takes up to 25,000 gas for each. */
const REVIEWS_AT_ONCE = 200

/** A provider may allow a call less gas. So a failure halves the calls, down to this size, for so many milliseconds. */
const [FEWEST_REVIEWS, SMALLER_FOR] = [10, 300_000]

const [originChainId, lanes] = [/*#__PURE__*/ getter('originChainId()'), /*#__PURE__*/ getter('lanes()')]
const [isLive, suspendedAt] = [/*#__PURE__*/ getter('isLive(address)'), /*#__PURE__*/ getter('suspendedAt(address)')]

/** What a hub says of the relay's key, and of the rounds that it might bring. */
export class Lane {
  /** As of the last look. */
  quorum = 1
  count = 1
  /** Why nothing can be sent to this hub. */
  obstacle: Error | undefined
  /** Set while the hub cannot be read. */
  fault = new Fault()
  readonly #path: Path
  readonly #hub: Hub
  #wasBarred = false
  #smaller = { size: REVIEWS_AT_ONCE, until: 0 }

  constructor(path: Path, hub: Hub) {
    this.#path = path
    this.#hub = hub
  }

  /** They fit into the batch that reads the feeds. `see` takes their answers. */
  get queries(): Query[] {
    const [{ address }, key] = [this.#hub, BigInt(this.#path.sender.wallet.address)]
    return [originChainId(address), lanes(address), isLive(address, key), suspendedAt(address, key)]
  }

  /** The time of the destination's newest block, and what its clock may say by now. In seconds since the Unix epoch. */
  get clock(): { newest: bigint; present: bigint } {
    const [heads] = this.#path.destination.chain.ranked().map((provider) => provider.heads)
    const newest = heads?.latest?.time ?? 0n
    return { newest, present: newest + max(BigInt(Math.floor(heads?.age ?? 0)), 0n) }
  }

  /** Returns whether the key is heard. An obstacle needs two looks in a row. */
  see([origin, terms, live, suspended]: Value[]): boolean {
    const [hub, key] = [this.#hub, this.#path.sender.wallet.address]
    let found: Error | undefined
    if (origin === '0x') found = new NoContractError('FeedHub', hub.address, hub.destinationChainId)
    else if (wordOf(origin) !== BigInt(hub.originChainId) || wordOf(live) === undefined) {
      found = new MirrorMismatchError(`${hub.address} is no hub for the feeds of chain ${hub.originChainId}.`)
    } else if (!wordOf(live)) found = new NotALaneError(key, hub.address, !!wordOf(suspended))
    this.obstacle = this.#wasBarred ? found : undefined
    this.#wasBarred = !!found
    // Of `lanes()`, the third word is the quorum and the fifth is the list's length.
    if (!found) [this.quorum, this.count] = [Number(wordOf(terms, 2) ?? 1n), Number(wordOf(terms, 4) ?? 1n)]
    return !found
  }

  /** What each entry would do. Undefined if the lane is not live. */
  async review(entries: Entry[]): Promise<Review[] | undefined> {
    const reviews: Review[] = []
    const size = now() < this.#smaller.until ? this.#smaller.size : REVIEWS_AT_ONCE
    for (let start = 0; start < entries.length; start += size) {
      const some = entries.slice(start, start + size)
      const found = await this.#ask(some).catch((error) => {
        const half = Math.max(some.length >> 1, FEWEST_REVIEWS)
        if (half < some.length) this.#smaller = { size: half, until: now() + SMALLER_FOR }
        throw error
      })
      if (!found) return undefined
      reviews.push(...found)
    }
    return reviews
  }

  /** An answer that does not fit the question counts against its provider. */
  #ask(entries: Entry[]): Promise<Review[] | undefined> {
    const [{ destination, sender }, review] = [this.#path, { abi: feedHubAbi, functionName: 'review' } as const]
    const request = {
      to: this.#hub.address,
      data: encodeFunctionData({ ...review, args: [sender.wallet.address, entries] }),
    }
    const decode = ({ data = '0x' }: { data: Hex | undefined }): Review[] => {
      const found = decodeFunctionResult({ ...review, data })
      if (found.length !== entries.length) throw new RelayError('its answer has the wrong length')
      return found.map(({ standing, isBrought }) => ({ standing: STANDINGS[standing] ?? 'invalid', isBrought }))
    }
    const refused = (error: Error): undefined => {
      if (!isRevert(toRevertError(error), 'HubLaneNotLive')) throw error
    }
    return destination.chain.ask(({ client }) => call(client, request).then(decode, refused))
  }
}

/** Milliseconds between two reads of a hub. Other lanes write there too, so it cannot wait for the recheck. */
export function lookEvery({ pollInterval, recheckInterval }: Settings): number {
  return Math.min(4 * pollInterval, recheckInterval)
}
