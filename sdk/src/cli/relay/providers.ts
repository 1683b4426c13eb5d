import { setMaxListeners } from 'node:events'
import { type Account, type Client, http } from 'viem'
import type { RelayedMirror } from '../../mirror/record.js'
import { clientOf } from '../rpc.js'
import { askChain } from '../transport.js'
import { chosenVariable, type NamedUrl, rpcUrlsIn, wrongChain } from '../urls.js'

export const ENDS = ['origin', 'destination'] as const

/** A client for each URL, since the relay does its own failover. A URL keeps its client for as long as the process runs. */
export class Providers {
  readonly #account: Account
  readonly #clients = new Map<string, Client>()
  readonly #chainIds = new Map<string, Promise<number | undefined>>()
  readonly #closed = new AbortController()

  constructor(account: Account) {
    this.#account = account
    // Each URL listens to it.
    setMaxListeners(0, this.#closed.signal)
  }

  /** Those of both ends. It asks nothing of a node, and throws if a variable is missing or holds something else. */
  of(mirror: RelayedMirror): Client[] {
    return urlsOf(mirror).map(({ name, url }) => {
      // By URL, so that one which is named twice has one vote in a quorum.
      const { href } = new URL(url)
      const client = this.#clients.get(href) ?? clientOf(http(url, { name, retryCount: 0 }), this.#account)
      this.#clients.set(href, client)
      return client
    })
  }

  /** Rejects if one of the mirror's URLs answers from another chain. One that does not answer passes, in its own time. */
  async check(mirror: RelayedMirror): Promise<void> {
    await Promise.all(
      urlsOf(mirror).map(async ({ name, url, side }) => {
        const [found, wanted] = [await this.#chainIdAt(url), mirror[`${side}ChainId`]]
        if (found !== undefined && found !== wanted) throw wrongChain(name, found, side, wanted)
      }),
    )
  }

  /** Resolves once a URL of each end has answered, or all of that end have failed. */
  async reached(mirror: RelayedMirror): Promise<void> {
    const answer = ({ url }: NamedUrl): Promise<unknown> => this.#chainIdAt(url).then((id) => id ?? Promise.reject())
    const urls = urlsOf(mirror)
    await Promise.allSettled(ENDS.map((end) => Promise.any(urls.filter(({ side }) => side === end).map(answer))))
  }

  /** Ends the checks that still wait. */
  close(): void {
    this.#closed.abort()
  }

  #chainIdAt(url: string): Promise<number | undefined> {
    const asking =
      this.#chainIds.get(url) ??
      askChain(http(url, { retryCount: 0 }), { signal: this.#closed.signal }).catch(() => undefined)
    this.#chainIds.set(url, asking)
    return asking
  }
}

function urlsOf(mirror: RelayedMirror): (NamedUrl & { side: (typeof ENDS)[number] })[] {
  return ENDS.flatMap((side) =>
    rpcUrlsIn(chosenVariable(side, mirror[`${side}ChainId`])).map((named) => ({ ...named, side })),
  )
}
