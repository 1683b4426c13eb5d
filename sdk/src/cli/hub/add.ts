import type { Address } from 'viem'
import { feedsJob } from '../../mirror/hub/addHubFeeds.js'
import { laneJob, receiverOf, withLane } from '../../mirror/hub/deployHubLane.js'
import type { HubDraft } from '../../mirror/hub/draft.js'
import { withFeeds } from '../../mirror/hub/feeds.js'
import { type Hub, hasReactiveLane } from '../../mirror/hub/record.js'
import { recorder } from '../../mirror/records/recorder.js'
import type { Deployments } from '../../mirror/records/schema.js'
import { fileStore, readDeployments } from '../../node/deployments.js'
import { openEnds } from '../ends.js'
import { hubLinks } from '../explorer.js'
import { toJson } from '../style.js'
import {
  type DeployOptions,
  feedsParameters,
  offer,
  putDraft,
  putFinished,
  timeoutIn,
  transportParameters,
} from './deploying.js'
import { changeHub, finishedHub, selectHub } from './select.js'
import { feedTable, showPlan } from './show.js'

type Options = DeployOptions & { replace?: Address }
type Target = { name: string; hub: Hub; deployments: Deployments; ends: Awaited<ReturnType<typeof openEnds>> }

export async function add(givenName: string | undefined, options: Options): Promise<void> {
  const deployments = await readDeployments(options.file)
  const listed = selectHub(deployments, options.file, givenName)
  const hub = finishedHub(listed)
  const chosen = { origin: String(hub.originChainId), destination: String(hub.destinationChainId) }
  const ends = await openEnds(
    options,
    chosen,
    deployments.chains,
    options.feed ? hasReactiveLane(hub) : options.reactive,
  )
  await (options.feed ? addFeeds : addLane)({ name: listed.name, hub, deployments, ends }, options)
}

async function addFeeds({ name, hub: before, deployments, ends }: Target, options: Options): Promise<void> {
  const parameters = { ...feedsParameters(options, deployments), timeout: timeoutIn(options) }
  const job = await feedsJob(ends.clients, before, parameters)
  let hub = before
  // Each feed is stored as soon as the hub has it, so that relays serve it even if the Reactive lane does not.
  const store = async ({ feeds }: HubDraft): Promise<void> => {
    const added = feeds.flatMap(({ feedProxy, ...feed }) => (feedProxy ? { ...feed, feedProxy } : []))
    hub = await changeHub(options.file, name, before, (stored) => withFeeds(stored, added))
  }
  const done = await offer(ends, job, showPlan(name, job, deployments.chains), options, store)
  if (done) await store(done)

  const { feeds } = done ?? job.draft
  const [finished, existed] = [Boolean(done), job.tasks.length === 0]
  if (options.json) {
    return console.log(toJson({ name, hub, feeds, finished, existed, costs: job.costs, explorer: hubLinks(hub) }))
  }
  if (!done) return console.log('Nothing was sent.')
  console.log(`${existed ? `${name} has these already` : `\nAdded to ${name}`}. Consumers read:\n${feedTable(done)}`)
}

async function addLane({ name, hub: before, deployments, ends }: Target, options: Options): Promise<void> {
  const { file, replace } = options
  const parameters = await transportParameters(options, name, deployments, ends.clients.origin)
  const job = await laneJob(ends.clients, before, { ...parameters, replace })
  const record = recorder(fileStore(file), name, deployments)
  const store = (draft: HubDraft): Promise<void> => record((stored) => putDraft(stored, name, draft))
  const built = job && (await offer(ends, job, showPlan(name, job, deployments.chains), options, store))
  const hub = built ? withLane(before, built) : before
  if (built) await record((stored) => putFinished(stored, name, hub))

  const kind = options.reactive ? 'reactive' : 'hyperlane'
  const finished = Boolean(built || !job)
  const lane = finished ? receiverOf(hub, kind) : undefined
  const next = lane && `tidegate hub lanes ${name} --add ${kind}${replace ? ` --remove ${replace}` : ''}`
  if (options.json) {
    return console.log(
      toJson({ name, hub, lane, finished, existed: !job, costs: job?.costs, next, explorer: hubLinks(hub) }),
    )
  }
  if (!finished) return console.log('Nothing was sent.')
  console.log(
    job ? `\nDeployed the lane ${lane}. The hub does not hear it yet.` : `${lane} has replaced that lane already.`,
  )
  console.log(`Next: ${next}`)
}
