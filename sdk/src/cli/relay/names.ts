import type { RelayedMirror } from '../../mirror/record.js'

/** What the file calls each mirror. A name outlasts its removal, for the transaction that was still under way. */
export class Names {
  readonly #byProxy = new Map<string, string>()

  learn(mirrors: Map<string, RelayedMirror>): void {
    for (const [name, mirror] of mirrors) this.#byProxy.set(keyOf(mirror), name)
  }

  of(mirror: RelayedMirror): string {
    return this.#byProxy.get(keyOf(mirror)) ?? mirror.feedProxy
  }
}

/** Not the record itself, which is a new object each time that the file is read. */
function keyOf({ destinationChainId, feedProxy }: RelayedMirror): string {
  return `${destinationChainId} ${feedProxy.toLowerCase()}`
}
