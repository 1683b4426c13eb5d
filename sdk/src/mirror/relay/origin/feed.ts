import type { Address } from 'viem'
import type { Round } from '../../../feeds/rounds.js'
import { Fault } from '../fault.js'
import type { Value } from '../providers/reading.js'

/** `reorged` says that an earlier round is no longer what it was. */
export type FeedListener = (reorged: boolean) => void

/** What a relay knows of one origin feed. Its `Origin` writes it, and a link for each destination listens. */
export class Feed {
  readonly address: Address
  /** Its newest confirmed round, as it was read in `block`. Undefined until it has been read. */
  confirmed: { value: Value; round: Round | undefined; block: bigint; decimals: number | undefined } | undefined
  /** What the last poll showed, which may be unconfirmed, or false. */
  seen: Value
  /** Set while the providers differ on it, so that `confirmed` may be outdated. */
  readonly doubt = new Fault()
  /** Whether it takes a request of its own, and if so, whether its logs say to make one. */
  isAlone = false
  isAnnounced = false
  /** Rounds that wait for their confirmations, with the height by which each was seen. Oldest first. */
  sightings: { value: Value; head: bigint }[] = []
  readonly listeners = new Set<FeedListener>()

  constructor(address: Address) {
    this.address = address
  }

  get isSettled(): boolean {
    return this.confirmed !== undefined && this.seen === this.confirmed.value && this.doubt.count === 0
  }

  tell(reorged = false): void {
    for (const listener of this.listeners) listener(reorged)
  }
}
