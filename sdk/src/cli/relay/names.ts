import type { Hub } from '../../mirror/hub/record.js'
import type { RelayedMirror } from '../../mirror/record.js'

/** What the file calls each mirror and hub. A name outlasts its removal, for the transaction that was still under way. */
export class Names {
  readonly #byAddress = new Map<string, string>()

  learn({ mirrors, hubs }: { mirrors: Map<string, RelayedMirror>; hubs: Map<string, Hub> }): void {
    for (const [name, record] of [...mirrors, ...hubs]) this.#byAddress.set(keyOf(record), name)
  }

  of(record: RelayedMirror | Hub): string {
    return this.#byAddress.get(keyOf(record)) ?? addressOf(record)
  }
}

/** Not the record itself, which is a new object each time that the file is read. */
export function keyOf(record: RelayedMirror | Hub): string {
  return `${record.destinationChainId} ${addressOf(record).toLowerCase()}`
}

function addressOf(record: RelayedMirror | Hub): string {
  return 'feeds' in record ? record.address : record.feedProxy
}
