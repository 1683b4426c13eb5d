import type { Hash } from 'viem'
import { min } from '../../../values/integers.js'
import { now } from '../fault.js'
import { type Fees, higher, type Market, outbidding, replacing, within } from './fees.js'
import type { Call, Signed } from './wallet.js'

/** Something to send. */
export type Job = {
  call: Call
  /** An urgent job has one, and takes the nonce of a pending job with the same. Any other waits for the urgent ones. */
  key?: object | undefined
  /** How many prices an urgent job brings. 1 by default. */
  updates?: number | undefined
  /** Since when it has been due, or an earlier job with its key. The oldest goes first. */
  since?: number | undefined
  /** Once this is false, the call is never signed again. */
  isWanted(): boolean
  /** Whether it is to be taken back from the pool, although no other job has come to replace it. */
  isVoid?(): boolean
  /** Whether the call is right by what was learnt after the moment `since`. If not, `wake` is called when it may be. */
  isReady(since: number, wake: () => void): boolean
}

/** `mined` says that the job's nonce is used up, with no sign of a rival. Whether it worked is for the caller to read. */
export type Outcome = 'unsent' | 'unsure' | 'mined'

export type Ticket = Job & { isSigned: boolean; done(outcome: Outcome): void }

/** `again` is for a node that lacks the transaction, `anew` for one that has mislaid it, and `dearer` for a low fee. */
export type Repair = 'again' | 'anew' | 'dearer'

/** One nonce, and all that was sent with it. */
export class Slot {
  readonly nonce: number
  /** The transaction that a node may have, and its job. One that only uses up the nonce has none. */
  out: { signed: Signed; ticket: Ticket | undefined } | undefined
  /** Whose next job takes this nonce. */
  key: object | undefined
  readonly hashes: Hash[] = []
  readonly tickets = new Set<Ticket>()
  /** When a node was last given it, and when its fee was last set. */
  sentAt = now()
  pricedAt = now()
  repair: { kind: Repair; since: number } | undefined
  /** How often a node was found not to count it. */
  losses = 0
  /** The last offer, if it was refused, and the most that the balance allowed then. */
  refused: { fees: Fees; affordable: bigint; wasLast: boolean } | undefined
  isContested = false

  constructor(nonce: number) {
    this.nonce = nonce
  }

  /** The most that this nonce can cost. */
  get cost(): bigint {
    const signed = this.out?.signed
    return signed ? signed.gas * signed.fees.price + signed.value : 0n
  }

  /** The market's fees, or enough to beat what is out and what was refused, but never more than the limit. */
  offer(market: Market): Fees {
    const [last, { refused }] = [this.out?.signed.fees, this]
    const beating = last && (this.repair?.kind === 'dearer' ? outbidding(last) : replacing(last))
    const raised = refused ? higher(outbidding(refused.fees), beating) : beating
    const wanted = higher(market.first(), raised && higher(raised, { price: market.floor, tip: undefined }))
    const fees = within(wanted, min(market.limit, refused?.affordable ?? market.limit))
    return last && fees.price <= last.price ? last : fees
  }

  needs(kind: Repair): void {
    this.repair = { kind, since: this.repair?.since ?? now() }
  }

  /** Notes a transaction that a node has taken, or may have. */
  took(signed: Signed, ticket: Ticket | undefined): void {
    if (signed.hash !== this.out?.signed.hash) {
      if (this.out) this.isContested = true
      this.hashes.unshift(signed.hash)
    }
    if (ticket) {
      this.tickets.add(ticket)
      this.key = ticket.key
    }
    if (signed.fees !== this.out?.signed.fees) this.pricedAt = now()
    this.out = { signed, ticket }
    this.rest()
  }

  /** Leaves it as it is for a while. */
  rest(): void {
    if (this.repair?.kind === 'dearer') this.pricedAt = now()
    this.sentAt = now()
    this.repair = this.refused = undefined
  }

  /** Its nonce is used up, or has to be given out again. */
  close(isMined: boolean): void {
    for (const ticket of this.tickets) ticket.done(isMined && !this.isContested ? 'mined' : 'unsure')
  }
}
