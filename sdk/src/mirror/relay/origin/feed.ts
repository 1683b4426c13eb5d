import type { Address } from 'viem'
import { NoContractError } from '../../../errors/chain.js'
import { UnmirrorableFeedError } from '../../../feeds/errors.js'
import type { Round } from '../../../feeds/rounds.js'
import { RelayError } from '../errors.js'
import { Fault } from '../fault.js'
import type { Value } from '../providers/reading.js'

/** `reorged` says that an earlier round is no longer what it was. */
export type FeedListener = (reorged: boolean) => void

/** What a relay knows of one origin feed. Its `Origin` writes it, and a link for each destination listens. */
export class Feed {
  readonly address: Address
  /** Its newest confirmed round, as it was read in `block`. Undefined until it has been read. */
  confirmed: { value: Value; round: Round | undefined; block: bigint; decimals: number | undefined } | undefined
  /** The time of the last confirmed block in which that round was seen to be the latest, or 0 if that is not known. */
  readAt = 0n
  /** Those that wait for a later `readAt`. While there is one, the feed is confirmed again at each block. */
  readonly rereaders = new Set<object>()
  /** What the last poll showed, which may be unconfirmed, or false. */
  seen: Value
  /** Set while the providers differ on it, so that `confirmed` may be outdated. */
  readonly doubt = new Fault()
  /** Whether it takes a request of its own, and if so, whether its logs say to make one. */
  isAlone = false
  isAnnounced = false
  /** Rounds that wait for their confirmations, with the height by which each was seen, and when. Oldest first. */
  sightings: { value: Value; head: bigint; time: bigint }[] = []
  readonly listeners = new Set<FeedListener>()

  constructor(address: Address) {
    this.address = address
  }

  get isSettled(): boolean {
    const isWanted = this.doubt.count > 0 || this.rereaders.size > 0
    return this.confirmed !== undefined && this.seen === this.confirmed.value && !isWanted
  }

  /** Why its rounds cannot go to a copy that has these decimals. @param remedy What to do if those have changed. */
  obstacle(chainId: number, decimals: number, remedy: string): Error | undefined {
    const { address, confirmed, seen } = this
    if (!confirmed) return undefined
    if (confirmed.value === '0x' && seen === '0x') return new NoContractError('feed', address, chainId)
    if (confirmed.value === undefined) return new RelayError(`The feed ${address} refuses latestRoundData().`)
    if (!confirmed.round || confirmed.decimals === decimals) return undefined
    const detail = `it now has ${confirmed.decimals ?? 'no'} decimals, not ${decimals}. ${remedy}`
    return new UnmirrorableFeedError(address, 'decimals', detail)
  }

  tell(reorged = false): void {
    for (const listener of this.listeners) listener(reorged)
  }
}
