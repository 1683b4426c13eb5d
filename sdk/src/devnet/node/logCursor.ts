import type { Hash, Log } from 'viem'
import type { DevnetClient } from '../clients.js'
import type { LogRecord } from './subscriptions.js'

export type MinedLog = Log<bigint, number, false>

type Checkpoint = { number: bigint; hash: Hash }

/** How many past positions are kept for finding where a reverted chain forked. */
const DEPTH = 1024

/** Hands out each of a chain's logs once, and steps back when a test reverts the chain to a snapshot. */
export class LogCursor {
  readonly client: DevnetClient
  readonly #seen: Checkpoint[] = []

  constructor(client: DevnetClient) {
    this.client = client
  }

  /** The logs of blocks `after` + 1 to `head`. `rewound` says that blocks handed out earlier are gone. */
  async next(): Promise<{ logs: MinedLog[]; after: bigint; head: bigint; rewound: boolean }> {
    const { number: head, hash } = await this.client.getBlock()
    if (this.#seen.at(-1)?.hash === hash) return { logs: [], after: head, head, rewound: false }

    const kept = await this.#stillOnChain(head)
    const after = this.#seen[kept - 1]?.number ?? 0n
    const logs = head > after ? await this.client.getLogs({ fromBlock: after + 1n, toBlock: head }) : []
    const rewound = this.#seen.splice(kept).length > 0
    if (this.#seen.push({ number: head, hash }) > DEPTH) this.#seen.shift()
    return { logs, after, head, rewound }
  }

  /** How many of the past positions the chain still has. */
  async #stillOnChain(head: bigint): Promise<number> {
    let count = this.#seen.length
    for (const { number, hash } of this.#seen.toReversed()) {
      if (number <= head && (await this.client.getBlock({ blockNumber: number })).hash === hash) break
      count--
    }
    return count
  }
}

export function toLogRecord(chainId: number, log: MinedLog): LogRecord {
  const [topic0 = 0n, topic1 = 0n, topic2 = 0n, topic3 = 0n] = log.topics.map(BigInt)
  return {
    chainId: BigInt(chainId),
    contractAddress: log.address,
    topic0,
    topic1,
    topic2,
    topic3,
    data: log.data,
    blockNumber: log.blockNumber,
    opCode: BigInt(log.topics.length),
    blockHash: BigInt(log.blockHash),
    txHash: BigInt(log.transactionHash),
    logIndex: BigInt(log.logIndex),
  }
}
