// How a hub's record and its plan are shown.
import { zeroAddress } from 'viem'
import { chainName, duration } from '../../mirror/format.js'
import type { HubDraft } from '../../mirror/hub/draft.js'
import type { Job } from '../../mirror/hub/planHub.js'
import type { ChainOverrides } from '../../values/chains.js'
import { count, printable } from '../../values/text.js'
import { costTable } from '../confirm.js'
import { explorerLink } from '../explorer.js'
import { table } from '../style.js'

export function routeOf(hub: HubDraft, chains: ChainOverrides | undefined): string {
  return `${chainName(hub.originChainId, chains)} to ${chainName(hub.destinationChainId, chains)}`
}

/** Where consumers read each feed. */
export function feedTable({ feeds, destinationChainId }: HubDraft): string {
  const rows = feeds.map(({ description, feedProxy }) => [
    printable(description),
    feedProxy ?? '-',
    explorerLink(destinationChainId, 'address', feedProxy) ?? '',
  ])
  return table(rows, '  ')
}

/** @param usualGuardian Who guards a hub whose terms name nobody: in a dry run without a key, that is not known yet. */
export function showPlan(name: string, job: Job, chains: ChainOverrides | undefined, usualGuardian = 'none'): string {
  const { draft, routes } = job
  const { terms, standbys = [], watchdog, hyperlane } = draft
  const facts = [
    ['name', name],
    ['route', routeOf(draft, chains)],
  ]
  if (routes && watchdog) {
    const gas = count(routes.destination.gasLimit)
    facts.push(
      ['lane', `Reactive Network, through ${draft.callbackProxy}, with ${gas} gas`],
      [
        '',
        `reports every ${duration(watchdog.interval)}, and on silence; pays for a tick every ${watchdog.tick} blocks`,
      ],
    )
  }
  if (hyperlane && (terms || job.tasks.some(({ step }) => step === 'hyperlaneReceiver'))) {
    facts.push(
      ['lane', `Hyperlane, from ${hyperlane.originMailbox} to ${hyperlane.destinationMailbox}`],
      ['', `checked by ${hyperlane.module ?? "the destination mailbox's default module"}`],
    )
  }
  if (terms) {
    facts.push(
      ...terms.relays.map((relay) => ['lane', `the relay ${relay}`]),
      ...standbys.map((standby) => ['lane', `the standby ${standby}`]),
      ['quorum', String(terms.quorum)],
      [
        'changes',
        terms.ownerless ? 'none, ever: the hub has no owner' : `by the signer, after ${duration(terms.delay)}`,
      ],
      ['guardian', terms.guardian === zeroAddress ? usualGuardian : terms.guardian],
    )
  }
  const feeds = draft.feeds.map(({ description, feed, decimals, history, heartbeat }) => [
    printable(description),
    feed,
    String(decimals),
    String(history),
    heartbeat ? duration(heartbeat) : 'unknown',
  ])
  const header = ['FEED', 'PROXY', 'DECIMALS', 'HISTORY', 'HEARTBEAT']
  return `${table(facts)}\n\n${table([header, ...feeds])}\n\n${costTable(job.costs, chains)}\n`
}
