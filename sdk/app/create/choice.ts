// What the user picks, and what there is to pick from.
import { knownChains, type MirrorDraft, systemContract } from 'tidegate'
import type { Setting } from '../shell/setting.js'

/** `feed` is whatever has been typed, which may not be an address yet. */
export type Choice = { origin: number; destination: number; feed: string; watchdog: boolean }

type Chain = Setting['chains'][number]

/** Reactive Network's own chain, on which the system contract delivers callbacks. */
function reactiveOn(network: Chain['network']): number {
  const [id] =
    Object.entries(knownChains).find(
      ([, chain]) => chain.network === network && chain.callbackProxy === systemContract,
    ) ?? []
  return Number(id)
}

/** The server's chains that Reactive Network serves, if the server reaches that too. */
export function originsOf({ chains, overrides }: Setting): Chain[] {
  return chains.filter(({ id, network, callbackProxy }) => {
    return callbackProxy && reactiveOn(network) in overrides && id !== reactiveOn(network)
  })
}

export function destinationsOf(setting: Setting, origin: number): Chain[] {
  return originsOf(setting).filter(({ network }) => network === setting.overrides[origin]?.network)
}

export function reactiveOf({ overrides }: Setting, origin: number): number {
  return reactiveOn(overrides[origin]?.network ?? 'mainnet')
}

export function firstChoice(setting: Setting, given?: number): Choice {
  const origins = originsOf(setting).map(({ id }) => id)
  const origin = given ?? origins.find((id) => id !== setting.destinationChainId) ?? origins[0] ?? 0
  const others = destinationsOf(setting, origin).flatMap(({ id }) => (id === origin ? [] : id))
  const destination = others.find((id) => id === setting.destinationChainId) ?? others[0] ?? origin
  return { origin, destination, feed: '', watchdog: false }
}

export function choiceOf(draft: MirrorDraft): Choice {
  const watchdog = draft.transport === 'reactive' && Boolean(draft.watchdog)
  return { origin: draft.originChainId, destination: draft.destinationChainId, feed: draft.feed, watchdog }
}
