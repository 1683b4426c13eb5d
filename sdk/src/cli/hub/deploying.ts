// What `hub create` and `hub add` share: their options, the question, and the file.
import type { Address } from 'viem'
import type { Signer } from '../../actions/types.js'
import { InvalidInputError } from '../../errors/base.js'
import { requireFunds } from '../../mirror/costs.js'
import { carryOutJob, nameOfStep } from '../../mirror/hub/carryOut.js'
import type { HubClients } from '../../mirror/hub/clients.js'
import { contractsOf, type HubDraft, SIDE_OF_STEP } from '../../mirror/hub/draft.js'
import type { Job } from '../../mirror/hub/planHub.js'
import type { Hub } from '../../mirror/hub/record.js'
import type { ChainParameters, FeedChoice, FeedsParameters, TransportParameters } from '../../mirror/hub/settings.js'
import { addressOf, withoutSending } from '../../mirror/progress.js'
import { chainIdOf } from '../../mirror/record.js'
import { knownReporter } from '../../mirror/records/createStoredMirror.js'
import type { Deployments } from '../../mirror/records/schema.js'
import { hubsIn, mirrorsIn } from '../../mirror/records/store.js'
import type { Network } from '../../values/chains.js'
import { wholeIn } from '../../values/decimal.js'
import { parseMilliseconds } from '../../values/parse.js'
import { agreedToSpend } from '../confirm.js'
import type { SpendOptions } from '../ends.js'
import { type ReactiveOptions, reactiveParameters } from '../mirror/reactiveOptions.js'
import type { FileOptions } from '../options.js'

export type DeployOptions = FileOptions &
  SpendOptions &
  ReactiveOptions &
  Partial<Record<'originMailbox' | 'destinationMailbox' | 'module', Address>> & {
    feed?: string[]
    heartbeat?: string
    history?: number
    reactive?: boolean
    timeout: string
  }

export function feedsParameters(options: DeployOptions, { feeds: feedTable }: Deployments): FeedsParameters {
  const { feed = [], heartbeat, history } = options
  return { feeds: feed.map((text) => ({ heartbeat, ...toChoice(text) })), history, feedTable }
}

/** With the draft that the file has under `name`, or else with a reporter that it has. */
export async function transportParameters(
  options: DeployOptions,
  name: string,
  deployments: Deployments,
  origin: Signer,
): Promise<TransportParameters & ChainParameters> {
  const { reactive, originMailbox, destinationMailbox, module } = options
  const resume = draftIn(deployments, name)
  const others = [...mirrorsIn(deployments), ...hubsIn(deployments)]
  const reporter = options.reporter ?? (reactive && !resume ? await knownReporter(origin, others) : undefined)
  return {
    ...(reactive && { reactive, ...reactiveParameters(options), reporter }),
    hyperlane: originMailbox && destinationMailbox && { originMailbox, destinationMailbox, module },
    chains: deployments.chains,
    timeout: timeoutIn(options),
    resume,
  }
}

export function timeoutIn({ timeout }: { timeout: string }): number {
  return parseMilliseconds('--timeout', timeout)
}

/** Shows the plan and asks. Resolves to the job's record once it is carried out, or to undefined if nothing was sent. */
export async function offer(
  { clients, network }: { clients: HubClients; network: Network },
  job: Job,
  shown: string,
  options: DeployOptions,
  store: (draft: HubDraft) => Promise<void>,
): Promise<Hub | undefined> {
  // With --json, standard output holds the result alone.
  const say = options.json ? console.error : console.log
  say(shown)
  requireFunds(job.costs)
  if (options.dryRun) return undefined
  if (job.tasks.length > 0 && !options.yes && !(await agreedToSpend(network))) {
    process.exitCode = 1
    return undefined
  }
  return carryOutJob(clients, job, {
    timeout: timeoutIn(options),
    async onProgress(draft) {
      await store(draft)
      if (draft.sending) say(`Sending transaction ${draft.sending.nonce}, to ${nameOfStep(draft.sending.step)}…`)
    },
  })
}

export function putDraft(deployments: Deployments, name: string, draft: HubDraft): void {
  deployments.unfinishedHubs = { ...deployments.unfinishedHubs, [name]: draft }
}

export function putFinished(deployments: Deployments, name: string, hub: Hub): void {
  deployments.hubs = { ...deployments.hubs, [name]: hub }
  delete deployments.unfinishedHubs?.[name]
}

/** Two hubs that were cut off at one nonce may both expect the contract there, and only the file says who has it. */
function draftIn(deployments: Deployments, name: string): HubDraft | undefined {
  const { hubs = {}, unfinishedHubs = {} } = deployments
  const draft = Object.hasOwn(unfinishedHubs, name) ? unfinishedHubs[name] : undefined
  if (!draft?.sending) return draft
  const { step } = draft.sending
  const [address, side] = [addressOf(draft.sending), SIDE_OF_STEP[step]]
  const isClaimed = [...Object.values(hubs), ...Object.values(unfinishedHubs)].some(
    (other) =>
      chainIdOf(other, side) === chainIdOf(draft, side) &&
      contractsOf(other).some((contract) => contract.step === step && contract.address === address),
  )
  return isClaimed && step !== 'reporter' ? withoutSending(draft) : draft
}

/** From text such as `ETH/USD,heartbeat=1h,history=64`. */
function toChoice(text: string): FeedChoice {
  const [feed = '', ...settings] = text.split(',')
  const choice: FeedChoice = { feed }
  for (const setting of settings) {
    const [, key, value = ''] = /^(heartbeat|history)=(.+)$/.exec(setting.trim()) ?? []
    if (key === 'heartbeat') choice.heartbeat = value
    else if (wholeIn(value) !== undefined) choice.history = Number(wholeIn(value))
    else throw new InvalidInputError('--feed', text, 'one feed, such as ETH/USD or ETH/USD,heartbeat=1h,history=64')
  }
  return choice
}
