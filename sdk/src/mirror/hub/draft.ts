// The record of a hub whose deployment is under way.
import type { Address } from 'viem'
import type { Side } from '../record.js'
import type { Hub, HubFeed, HyperlaneLane, ReactiveLane } from './record.js'

/** The chain of each transaction that a deployment sends. The first seven each create a contract. */
export const SIDE_OF_STEP = {
  hub: 'destination',
  reporter: 'origin',
  feedMirror: 'reactive',
  reactiveReceiver: 'destination',
  reportTrigger: 'origin',
  hyperlaneSender: 'origin',
  hyperlaneReceiver: 'destination',
  lanes: 'destination',
  feed: 'destination',
  renounce: 'destination',
  connect: 'reactive',
  watch: 'reactive',
  report: 'origin',
} as const satisfies Record<string, Side>

export type HubStep = keyof typeof SIDE_OF_STEP

/** A transaction that may or may not have gone out. */
export type HubSending = { step: HubStep; from: Address; nonce: number }

/** What the chain will say once the hub stands, and the record then leaves out. */
export type HubTerms = {
  /** The relays' accounts, without the standbys. */
  relays: Address[]
  quorum: number
  /** Seconds for which a change of lanes waits. */
  delay: number
  /** The zero address for none. */
  guardian: Address
  /** Whether the deployment ends by giving up the hub. */
  ownerless: boolean
}

type Lacking<whole, fields extends keyof whole> = Omit<whole, fields> & { [field in fields]?: whole[field] | undefined }

export type FeedDraft = Lacking<HubFeed, 'feedProxy'>

/** A hub whose deployment is under way. Each address is there once its contract is. */
export type HubDraft = Pick<Hub, 'version' | 'originChainId' | 'destinationChainId' | 'standbys'> &
  Lacking<ReactiveLane, keyof ReactiveLane> & {
    address?: Address | undefined
    feeds: FeedDraft[]
    hyperlane?: Lacking<HyperlaneLane, 'sender' | 'receiver'> | undefined
    /** There are none if the hub stands, and only gets more feeds or another lane. */
    terms?: HubTerms | undefined
    sending?: HubSending | undefined
  }

const REACTIVE_CONTRACTS = ['reporter', 'feedMirror', 'reactiveReceiver', 'reportTrigger'] as const
const HYPERLANE_CONTRACTS = { hyperlaneSender: 'sender', hyperlaneReceiver: 'receiver' } as const

export type ContractStep = 'hub' | (typeof REACTIVE_CONTRACTS)[number] | keyof typeof HYPERLANE_CONTRACTS

/** The contracts that a hub has or will have, in the order of their deployment. */
export function contractsOf(draft: HubDraft): { step: ContractStep; address: Address | undefined }[] {
  const { hyperlane } = draft
  return [
    { step: 'hub', address: draft.address },
    ...(draft.reactiveChainId ? REACTIVE_CONTRACTS.map((step) => ({ step, address: draft[step] })) : []),
    ...(hyperlane
      ? Object.entries(HYPERLANE_CONTRACTS).map(([step, field]) => ({
          step: step as ContractStep,
          address: hyperlane[field],
        }))
      : []),
  ]
}

export function withContract(draft: HubDraft, step: ContractStep, address: Address): HubDraft {
  if (step !== 'hyperlaneSender' && step !== 'hyperlaneReceiver') {
    return { ...draft, [step === 'hub' ? 'address' : step]: address }
  }
  return { ...draft, hyperlane: draft.hyperlane && { ...draft.hyperlane, [HYPERLANE_CONTRACTS[step]]: address } }
}
