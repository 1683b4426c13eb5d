import type { Address } from 'viem'
import { chainsOf } from '../../actions/chains.js'
import { findFeed } from '../../feeds/knownFeeds.js'
import { MirrorMismatchError } from '../../mirror/errors.js'
import { chainName } from '../../mirror/format.js'
import type { HubDraft } from '../../mirror/hub/draft.js'
import type { HubCosts } from '../../mirror/hub/estimate.js'
import { hubJob } from '../../mirror/hub/planHub.js'
import { type Hub, hasReactiveLane } from '../../mirror/hub/record.js'
import type { DeployHubParameters } from '../../mirror/hub/settings.js'
import { requireSame } from '../../mirror/progress.js'
import { requireName } from '../../mirror/records/names.js'
import { recorder } from '../../mirror/records/recorder.js'
import { hubsIn, mirrorsIn } from '../../mirror/records/store.js'
import { fileStore, readDeployments } from '../../node/deployments.js'
import { type EndOptions, openEnds } from '../ends.js'
import { hubLinks } from '../explorer.js'
import { toJson } from '../style.js'
import { type DeployOptions, feedsParameters, offer, putDraft, putFinished, transportParameters } from './deploying.js'
import { feedTable, showPlan } from './show.js'

type Options = DeployOptions &
  EndOptions & {
    relay?: Address[]
    standby?: Address[]
    quorum?: number
    delay?: string
    guardian?: Address | 'none'
    ownerless?: boolean
  }

export async function create(givenName: string | undefined, options: Options): Promise<void> {
  const { file, relay: relays, standby: standbys, quorum, delay, guardian, ownerless } = options
  const deployments = await readDeployments(file)
  const { chains } = deployments
  const ends = await openEnds(options, options, chains, options.reactive)
  const { origin, destination } = await chainsOf(ends.clients, ['origin', 'destination'], chains)
  const name = givenName ?? `${origin.name}-to-${destination.name}`.slice(0, 64)
  requireName(name, mirrorsIn(deployments), 'mirror')
  const parameters = {
    ...feedsParameters(options, deployments),
    ...(await transportParameters(options, name, deployments, ends.clients.origin)),
    ...{ relays, standbys, quorum, delay, ownerless, guardian: guardian === 'none' ? (false as const) : guardian },
  }

  const report = (hub: HubDraft, state: 'planned' | 'created' | 'existed', costs?: HubCosts): void => {
    const finished = state !== 'planned'
    const next = finished ? nextAfterCreating(name, hub, options) : undefined
    const [existed, explorer] = [state === 'existed', finished ? hubLinks(hub) : undefined]
    if (options.json) console.log(toJson({ name, hub, finished, existed, costs, next, explorer }))
    else if (!finished) console.log('Nothing was sent.')
    else {
      console.log(
        existed
          ? `${name} is in ${file} already. Nothing was sent. "tidegate hub lanes ${name}" shows and changes its lanes.`
          : `\nCreated ${name} at ${hub.address}, and stored it in ${file}.`,
      )
      console.log(`Consumers read these on ${chainName(destination.id, chains)}:\n${feedTable(hub)}\nNext: ${next}`)
    }
  }

  const listed = hubsIn(deployments).find((other) => other.name === name)
  if (listed?.finished) {
    requireCovered(name, listed.hub, { originChainId: origin.id, destinationChainId: destination.id }, parameters)
    return report(listed.hub, 'existed')
  }
  const job = await hubJob(ends.clients, parameters)
  const record = recorder(fileStore(file), name, deployments)
  const shown = showPlan(name, job, chains, guardian === undefined && !ownerless ? 'the signer' : 'none')
  const hub = await offer(ends, job, shown, options, (draft) => record((stored) => putDraft(stored, name, draft)))
  if (hub) await record((stored) => putFinished(stored, name, hub))
  report(hub ?? job.draft, hub ? 'created' : 'planned', job.costs)
}

function nextAfterCreating(name: string, { hyperlane }: HubDraft, { relay, standby }: Options): string {
  if (relay || standby) return 'tidegate relay'
  return hyperlane ? 'tidegate relay --dispatch' : `tidegate hub status ${name}`
}

/** A finished hub may have grown since. It must not be taken for one that has more than it does. */
function requireCovered(name: string, hub: Hub, chains: Record<string, number>, wanted: DeployHubParameters): void {
  requireSame('hub', Object.keys(chains), hub, chains)
  const lacks = (what: string): never => {
    throw new MirrorMismatchError(`${name} exists, without ${what}. Use "tidegate hub add", or another name.`)
  }
  for (const choice of wanted.feeds) {
    const { address } = findFeed(hub.originChainId, typeof choice === 'string' ? choice : choice.feed, wanted.feedTable)
    if (!hub.feeds.some(({ feed }) => feed === address)) lacks(`the feed ${address}`)
  }
  if (wanted.reactive && !hasReactiveLane(hub)) lacks('a Reactive lane')
  if (wanted.hyperlane && !hub.hyperlane) lacks('a Hyperlane lane')
}
