import type { Client } from 'viem'
import type { Side } from '../../record.js'

type Guard = <result>(work: Promise<result>) => Promise<result>

/** A hub's chains, for one look. One that fails is asked nothing more, and holds up no other. */
export class Sides {
  /** The first error of each side that had one. */
  readonly failures = new Map<Side, unknown>()
  readonly #open: (side: Side) => Promise<Client>
  readonly #guard: Guard
  readonly #clients = new Map<Side, Promise<Client>>()

  /**
   * @param open Gives a client that shares its reads, and is on the right chain.
   * @param guard May fail work that takes too long.
   */
  constructor(open: (side: Side) => Promise<Client>, guard: Guard = (work) => work) {
    this.#open = open
    this.#guard = guard
  }

  /** Undefined if that side fails, or has failed before. */
  async ask<result>(side: Side, work: (client: Client) => Promise<result>): Promise<result | undefined> {
    if (this.failures.has(side)) return undefined
    const client = this.#clients.get(side) ?? this.#open(side)
    this.#clients.set(side, client)
    try {
      return await this.#guard(client.then(work))
    } catch (error) {
      if (!this.failures.has(side)) this.failures.set(side, error)
      return undefined
    }
  }
}
