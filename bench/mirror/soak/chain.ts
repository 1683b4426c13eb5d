// A chain of the soak, and the record of what it did when. Times are those of `performance.now()`.
import { type Address, type Hex, keccak256 } from 'viem'
import type { DevnetClient } from '../../../sdk/src/devnet/clients.js'
import { forward, type RpcAnswer } from '../proxy.js'
import { Liar } from './liar.js'

/** A transaction that came after `closedAt` may have missed it, and it was there to be read by `minedAt`. */
export type Block = { number: number; timestamp: bigint; closedAt: number; minedAt: number }

export class Chain {
  readonly client: DevnetClient
  readonly id: number
  readonly url: string
  readonly liar: Liar
  readonly blocks: Block[] = []
  /** When a node first took each of the relay's transactions, by hash. */
  readonly takenAt = new Map<Hex, number>()

  constructor(client: DevnetClient, prices: Set<bigint>) {
    this.client = client
    this.id = client.chain.id
    this.url = client.transport.url ?? ''
    this.liar = new Liar(prices)
  }

  get head(): number {
    return this.blocks.at(-1)?.number ?? 0
  }

  async mine(): Promise<void> {
    const closedAt = performance.now()
    await this.client.mine({ blocks: 1 })
    const minedAt = performance.now()
    const { number, timestamp } = await this.client.getBlock()
    this.blocks.push({ number: Number(number), timestamp, closedAt, minedAt })
  }

  async submit(transaction: Hex): Promise<RpcAnswer> {
    const at = performance.now()
    const answer = await forward(this.url, { method: 'eth_sendRawTransaction', params: [transaction] })
    if (!answer.error) this.take(transaction, at)
    return answer
  }

  take(transaction: Hex, at = performance.now()): Hex {
    const hash = keccak256(transaction)
    if (!this.takenAt.has(hash)) this.takenAt.set(hash, at)
    return hash
  }

  async hasPending(address: Address): Promise<boolean> {
    const pending = await this.client.getTransactionCount({ address, blockTag: 'pending' })
    return pending > (await this.client.getTransactionCount({ address }))
  }
}
