// The chains of a mirror.
import type { MirrorClients, MirrorDraft } from 'tidegate'

export type Side = keyof MirrorClients

/** In the order in which a round meets them. */
export const SIDES: readonly Side[] = ['origin', 'reactive', 'destination']

/** A relayed mirror has nothing on Reactive Network. */
export function sidesOf(mirror: MirrorDraft): { side: Side; chainId: number }[] {
  const reactive = mirror.transport === 'reactive' ? mirror.reactiveChainId : undefined
  const ids = { origin: mirror.originChainId, reactive, destination: mirror.destinationChainId }
  return SIDES.flatMap((side) => (ids[side] ? { side, chainId: ids[side] } : []))
}
