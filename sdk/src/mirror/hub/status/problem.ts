import type { Address } from 'viem'
import { printable } from '../../../values/text.js'
import type { Side } from '../../record.js'
import type { HubFeed } from '../record.js'

export type HubProblem = {
  code:
    | 'chainDown'
    | 'unreadable'
    | 'oldHead'
    | 'ahead'
    | 'differs'
    | 'laneDisagrees'
    | 'suspended'
    | 'paused'
    | 'debt'
    | 'noFunds'
    | 'notFollowed'
    | 'aggregatorChanged'
    | 'reportsOnly'
    | 'laneBehind'
    | 'pendingChange'
    | 'tooFewLanes'
    | 'noSpareLane'
    | 'decimalsChanged'
    | 'behind'
    | 'originStale'
    | 'stale'
    | 'lowFunds'
  message: string
  /**
   * What mends it. `connect` is to use another node, `relay` and `dispatch` to start a relay, `lanes` to mend or
   * replace lanes, `add` to add a feed, and `review` to see that a pending change is one that you want.
   */
  action:
    | 'connect'
    | 'suspend'
    | 'fund'
    | 'resume'
    | 'sync'
    | 'relay'
    | 'dispatch'
    | 'lanes'
    | 'review'
    | 'apply'
    | 'add'
    | 'wait'
  /** True if prices still arrive, and none is in doubt. */
  warning: boolean
  /** The payer to fund, or the chain whose node is at fault. */
  side?: Side
  /** The lane at fault. */
  lane?: Address
  /** The feeds that it concerns, each by its `feedProxy`. */
  feeds?: Address[]
}

/** More are only counted. */
const NAMED = 3

/** Feeds as a message names them, and as a problem lists them. */
export function about(feeds: readonly HubFeed[]): { names: string; feeds: Address[] } {
  const names = feeds.slice(0, NAMED).map(({ description, feedProxy }) => printable(description) || feedProxy)
  const more = feeds.length > NAMED ? ` and ${feeds.length - NAMED} more` : ''
  return { names: names.join(', ') + more, feeds: feeds.map(({ feedProxy }) => feedProxy) }
}
