// The records that say where a mirror's parts are. They are plain JSON: store one, and pass it to the actions.
import { type Address, getAddress } from 'viem'
import { InvalidInputError } from '../errors/base.js'
import { systemContract } from '../values/chains.js'
import type { Filter } from './filter.js'

export type Side = 'origin' | 'reactive' | 'destination'

export const SIDES: readonly Side[] = ['origin', 'reactive', 'destination']

type Ends = {
  /** The version of this record's format. */
  version: 1
  originChainId: number
  destinationChainId: number
  /** The Chainlink proxy on the origin chain. */
  feed: Address
  decimals: number
  description: string
  /** The most seconds between two rounds of the origin feed, where known. */
  heartbeat?: number | undefined
}

export type ReactiveSettings = Ends & {
  transport: 'reactive'
  reactiveChainId: number
  /** Reactive Network's callback proxy on the destination chain. */
  callbackProxy: Address
  /** The heartbeat is in seconds. */
  filter?: Filter | undefined
  /** `tick` is in blocks, the other two are in seconds, and the callback proxy is the origin chain's. */
  watchdog?: { tick: number; maxSilence: number; interval: number; callbackProxy: Address } | undefined
}

export type RelaySettings = Ends & {
  transport: 'relay'
  /** The only account that can write rounds. */
  relayer: Address
  /** The heartbeat is in seconds. */
  filter?: Filter | undefined
}

export type Contracts = {
  /** The `FeedReporter` on the origin chain. */
  reporter: Address
  /** The `FeedMirror` on Reactive Network. */
  feedMirror: Address
  /** The `FeedProxy` on the destination chain: the address for consumers. */
  feedProxy: Address
  /** The `ReportTrigger` on the origin chain, if there is a watchdog. */
  reportTrigger?: Address | undefined
}

/** A mirror that Reactive Network carries. */
export type Mirror = ReactiveSettings & Contracts

/** A mirror that a relay carries. */
export type RelayedMirror = RelaySettings & Pick<Contracts, 'feedProxy'>

export type AnyMirror = Mirror | RelayedMirror

/** A transaction that may or may not have gone out. */
export type Sending = { step: keyof Contracts | 'connect'; from: Address; nonce: number }

/** A mirror whose deployment is under way. */
export type MirrorDraft<settings = ReactiveSettings | RelaySettings> = settings &
  Partial<Contracts> & { sending?: Sending | undefined }

/** Who pays on one side. A relay's account has no `biller`: it pays for its own transactions. */
export type Payer = { address: Address; biller?: Address }

/** Each side's payer, as far as it is deployed. */
export function payersOf(mirror: MirrorDraft): Partial<Record<Side, Payer>> {
  if (mirror.transport === 'relay') return { destination: { address: mirror.relayer } }
  const { reportTrigger, feedMirror, feedProxy, watchdog } = mirror
  return {
    ...(reportTrigger && watchdog && { origin: { address: reportTrigger, biller: watchdog.callbackProxy } }),
    ...(feedMirror && { reactive: { address: feedMirror, biller: systemContract } }),
    ...(feedProxy && { destination: { address: feedProxy, biller: mirror.callbackProxy } }),
  }
}

/** What the records of a mirror and of a hub both say. */
export type Chains = Pick<Ends, 'originChainId' | 'destinationChainId'> & {
  reactiveChainId?: number | undefined
  transport?: AnyMirror['transport']
}

/** Undefined for Reactive Network, if it carries nothing. */
export function chainIdOf(record: Chains, side: Side): number | undefined {
  if (side !== 'reactive') return record[`${side}ChainId`]
  return record.transport === 'relay' ? undefined : record.reactiveChainId
}

/** The chain that each contract is on. */
export const SIDE_OF = {
  feed: 'origin',
  reporter: 'origin',
  reportTrigger: 'origin',
  feedMirror: 'reactive',
  feedProxy: 'destination',
} as const

export type Part = keyof typeof SIDE_OF

/** The feed and the contracts, as far as they are deployed, in the order in which a round meets them. */
export function partsOf(mirror: MirrorDraft): { part: Part; address: Address; chainId: number }[] {
  return (Object.keys(SIDE_OF) as Part[]).flatMap((part) => {
    const [address, chainId] = [mirror[part], chainIdOf(mirror, SIDE_OF[part])]
    return address && chainId ? { part, address: getAddress(address), chainId } : []
  })
}

export function requireVersion(mirror: MirrorDraft): void {
  if (mirror?.version === 1) return
  throw new InvalidInputError('mirror.version', mirror?.version, '1, as in a record from this release')
}
