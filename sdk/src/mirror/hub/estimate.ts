// What a hub's transactions cost. Each figure is a little above what the devnet measures.
import type { Address } from 'viem'
import { CALL, type Cost, costOn, deployment, fundingOf, relayedUpdateFee, updateFee, type Work } from '../costs.js'
import { SIDES, type Side } from '../record.js'
import { type HubClients, hubClient } from './clients.js'
import { recipeOf } from './contracts.js'
import { type HubDraft, type HubStep, SIDE_OF_STEP } from './draft.js'
import type { Task } from './survey.js'
import type { Billing } from './transports.js'

/** What is still to pay on the destination, and on each other chain that gets a transaction. */
export type HubCosts = { destination: Cost } & Partial<Record<Side, Cost>>

/** Each payer is funded in the transaction that brings it to life, so resuming cannot fund it twice. */
export const FUNDED_IN: Record<Side, HubStep> = {
  origin: 'reportTrigger',
  reactive: 'connect',
  destination: 'reactiveReceiver',
}

export async function costsOf(
  clients: HubClients,
  draft: HubDraft,
  tasks: Task[],
  billing?: Billing,
): Promise<HubCosts> {
  const costs: Partial<HubCosts> = {}
  for (const side of SIDES) {
    const here = tasks.filter(({ step }) => SIDE_OF_STEP[step] === side)
    if (here.length === 0 && side !== 'destination') continue
    const client = await hubClient(clients, draft, side)
    const work = here.flatMap((task) => workOf(task, draft))
    costs[side] = await costOn(client, work, async (gasPrice) => {
      if (!billing) {
        const isRelayed = side === 'destination' && draft.terms && lanesOf(draft).length > 0
        return { funding: 0n, perUpdate: isRelayed ? await relayedUpdateFee(client, gasPrice) : undefined }
      }
      const perUpdate = updateFee(side, billing.billers[side], gasPrice)
      const funding = fundingOf(draft, side, billing.funding, billing.updates * BigInt(draft.feeds.length), perUpdate)
      return { funding: here.some(({ step }) => step === FUNDED_IN[side]) ? funding : 0n, perUpdate }
    })
  }
  return costs as HubCosts
}

/** A new hub's lanes, as far as their contracts are deployed. */
export function lanesOf({ reactiveReceiver, hyperlane, terms, standbys = [] }: HubDraft): Address[] {
  return [reactiveReceiver ?? [], hyperlane?.receiver ?? [], terms?.relays ?? [], standbys].flat()
}

function workOf(task: Task, draft: HubDraft): Work[] {
  switch (task.step) {
    case 'lanes': {
      const { terms, standbys = [], reactiveChainId, hyperlane } = draft
      const count = [...(terms?.relays ?? []), ...standbys, reactiveChainId, hyperlane].filter(Boolean).length
      return [{ gas: 120_000n + 75_000n * BigInt(count), bytes: 164 + 32 * count }]
    }
    case 'feed':
      return [{ gas: 550_000n, bytes: 260 }]
    case 'watch':
      return [{ gas: 50_000n + 75_000n * BigInt(task.feeds.length), bytes: 68 + 64 * task.feeds.length }]
    case 'report':
      return task.feeds.map(() => CALL)
    case 'connect':
    case 'renounce':
      return [CALL]
    default:
      return [deployment(recipeOf(task.step, draft).bytecode)]
  }
}
