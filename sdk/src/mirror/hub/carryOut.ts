// Sends the transactions of a plan, one after another.
import type { Address } from 'viem'
import { read } from '../../actions/read.js'
import type { Signer } from '../../actions/types.js'
import { deploy, write } from '../../actions/write.js'
import { feedHubAbi, hubMirrorAbi } from '../../generated/contracts.js'
import { requireFunds } from '../costs.js'
import { type OnNonce, Progress } from '../progress.js'
import { type HubClients, hubSigner } from './clients.js'
import { recipeOf } from './contracts.js'
import { type HubDraft, type HubTerms, SIDE_OF_STEP, withContract } from './draft.js'
import { FUNDED_IN, lanesOf } from './estimate.js'
import { shortened, withFeeds } from './feeds.js'
import { HubIncompleteError } from './incomplete.js'
import type { Job } from './planHub.js'
import type { Hub, ReactiveLane } from './record.js'
import type { ChainParameters, TransportParameters } from './settings.js'
import type { Task } from './survey.js'
import { bringRounds } from './syncHub.js'

/** What each step does, after "Could not". */
export function nameOfStep(step: Task['step']): string {
  const calls: Partial<Record<Task['step'], string>> = {
    lanes: 'set the lanes',
    feed: 'add a feed',
    connect: 'connect the feedMirror',
    watch: 'give the feedMirror its feeds',
    report: 'bring the first prices',
    renounce: 'give up the hub',
  }
  return calls[step] ?? `deploy the ${step}`
}

export async function carryOutJob(
  clients: HubClients,
  { draft, tasks, routes, costs }: Job,
  { onProgress, timeout }: Pick<TransportParameters, 'onProgress'> & ChainParameters,
): Promise<Hub> {
  const signed = []
  for (const task of tasks) signed.push({ task, client: await hubSigner(clients, draft, SIDE_OF_STEP[task.step]) })
  requireFunds(costs)

  const progress = new Progress(draft, onProgress, HubIncompleteError)
  for (const { task, client } of signed) {
    const side = SIDE_OF_STEP[task.step]
    const value = task.step === FUNDED_IN[side] ? costs[side]?.funding : undefined
    const sent = { value, onNonce: progress.noting(task.step, client) }
    await progress.attempt(nameOfStep(task.step), async () => {
      const before = progress.draft
      if (task.step !== 'report') return progress.settle(await send(client, task, before, sent, routes))
      const ends = { origin: client, destination: clients.destination }
      await bringRounds(ends, before as Hub & ReactiveLane, task.feeds, timeout, sent.onNonce)
      await progress.settle(before)
    })
  }
  const { terms: _, ...hub } = progress.draft
  return hub as Hub
}

/** Resolves to the draft as the transaction leaves it. */
async function send(
  client: Signer,
  task: Exclude<Task, { step: 'report' }>,
  draft: HubDraft,
  { value, onNonce }: { value: bigint | undefined; onNonce: OnNonce },
  routes: Job['routes'],
): Promise<HubDraft> {
  // The order of the tasks puts each contract before the steps that need it.
  const { address, feedMirror, reactiveReceiver, reportTrigger } = draft as Hub & ReactiveLane
  const hub = { address, abi: feedHubAbi } as const
  const mirror = { address: feedMirror, abi: hubMirrorAbi, onNonce } as const
  switch (task.step) {
    case 'lanes': {
      const { quorum, guardian } = draft.terms as HubTerms
      const terms = { lanes: lanesOf(draft), quorum, guardian }
      await write(client, { ...hub, functionName: 'scheduleLanes', args: [terms], onNonce })
      return draft
    }
    case 'feed': {
      const { feed, decimals, description, history } = task.feed
      const feedProxy: Address = await read(client, { ...hub, functionName: 'feedOf', args: [feed, decimals] })
      const args = [feed, decimals, shortened(description), task.version, history] as const
      await write(client, { ...hub, functionName: 'addFeed', args, onNonce })
      return withFeeds(draft, [{ ...task.feed, feedProxy }])
    }
    case 'renounce':
      await write(client, { ...hub, functionName: 'renounceOwnership', onNonce })
      return draft
    case 'connect':
      await write(client, { ...mirror, functionName: 'connect', args: [reactiveReceiver, reportTrigger], value })
      return draft
    case 'watch':
      await write(client, { ...mirror, functionName: 'addFeeds', args: [task.feeds] })
      return draft
    default: {
      const { abi, bytecode, args } = recipeOf(task.step, draft, client.account.address, routes)
      return withContract(draft, task.step, await deploy(client, { abi, bytecode, args, value, onNonce }))
    }
  }
}
