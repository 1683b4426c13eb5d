import type { Address, Hex } from 'viem'

/** A log as `react` receives it. */
export type LogRecord = {
  chainId: bigint
  contractAddress: Address
  topic0: bigint
  topic1: bigint
  topic2: bigint
  topic3: bigint
  data: Hex
  blockNumber: bigint
  opCode: bigint
  blockHash: bigint
  txHash: bigint
  logIndex: bigint
}

/** The fields of a `Subscribe` or `Unsubscribe` event. */
export type Subscription = {
  subscriber: Address
  chainId: bigint
  emitter: Address
  topic0: bigint
  topic1: bigint
  topic2: bigint
  topic3: bigint
}

const ANY_TOPIC = 0xa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313adn
const WILDCARDS = [0n, 0n, ANY_TOPIC, ANY_TOPIC, ANY_TOPIC, ANY_TOPIC]

/** Who listens to what. Criteria match by equality, or are wildcards. */
export class Subscriptions {
  readonly #active = new Map<string, { subscriber: Address; criteria: bigint[] }>()

  /** A repeat changes nothing, and a subscription to everything is ignored. */
  add(subscription: Subscription): void {
    const criteria = fields(subscription, subscription.emitter)
    if (criteria.every((value, i) => value === WILDCARDS[i])) return
    this.#active.set(key(subscription), { subscriber: subscription.subscriber, criteria })
  }

  remove(subscription: Subscription): void {
    this.#active.delete(key(subscription))
  }

  clear(): void {
    this.#active.clear()
  }

  /** Each subscriber once, however many of its subscriptions match. */
  match(log: LogRecord): Address[] {
    return this.#subscribers(fields(log, log.contractAddress))
  }

  /** Whether anyone could match some log with this chain, emitter and first topic. */
  listensTo(chainId: bigint, emitter: Address, topic0: bigint): boolean {
    return this.#subscribers([chainId, BigInt(emitter), topic0]).length > 0
  }

  #subscribers(values: bigint[]): Address[] {
    const found = new Set<Address>()
    for (const { subscriber, criteria } of this.#active.values()) {
      if (values.every((value, i) => criteria[i] === value || criteria[i] === WILDCARDS[i])) found.add(subscriber)
    }
    return [...found]
  }
}

/** Whether it names neither an emitter nor a topic, which Reactive's documentation prohibits. */
export function isWholeChain(subscription: Subscription): boolean {
  return fields(subscription, subscription.emitter).every((value, i) => i === 0 || value === WILDCARDS[i])
}

function fields(source: Subscription | LogRecord, emitter: Address): bigint[] {
  return [source.chainId, BigInt(emitter), source.topic0, source.topic1, source.topic2, source.topic3]
}

function key(subscription: Subscription): string {
  return `${subscription.subscriber} ${fields(subscription, subscription.emitter)}`
}
