import { setMaxListeners } from 'node:events'
import { type Account, type Client, http } from 'viem'
import { clientOf } from '../rpc.js'
import { askChain } from '../transport.js'
import { chosenVariable, type NamedUrl, rpcUrlsIn, wrongChain } from '../urls.js'

export const ENDS = ['origin', 'destination'] as const

type End = (typeof ENDS)[number]

/** The chains of a mirror or a hub. */
type Span = Record<`${End}ChainId`, number>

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

  /** It asks nothing of a node, and throws if a variable is missing or holds something else. */
  of(span: Span, ends: readonly End[] = ENDS): Client[] {
    return urlsOf(span, ends).map(({ name, url }) => {
      // By URL, so that one which is named twice has one vote in a quorum.
      const { href } = new URL(url)
      const client = this.#clients.get(href) ?? clientOf(http(url, { name, retryCount: 0 }), this.#account)
      this.#clients.set(href, client)
      return client
    })
  }

  /** Rejects if one of its URLs answers from another chain. One that does not answer passes, in its own time. */
  async check(span: Span): Promise<void> {
    await Promise.all(
      urlsOf(span).map(async ({ name, url, side }) => {
        const [found, wanted] = [await this.#chainIdAt(url), span[`${side}ChainId`]]
        if (found !== undefined && found !== wanted) throw wrongChain(name, found, side, wanted)
      }),
    )
  }

  /** Resolves once a URL of each end has answered, or all of that end have failed. */
  async reached(span: Span): Promise<void> {
    const answer = ({ url }: NamedUrl): Promise<unknown> => this.#chainIdAt(url).then((id) => id ?? Promise.reject())
    const urls = urlsOf(span)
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

function urlsOf(span: Span, ends: readonly End[] = ENDS): (NamedUrl & { side: End })[] {
  return ends.flatMap((side) =>
    rpcUrlsIn(chosenVariable(side, span[`${side}ChainId`])).map((named) => ({ ...named, side })),
  )
}
