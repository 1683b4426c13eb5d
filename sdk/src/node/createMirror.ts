import { isDeepStrictEqual } from 'node:util'
import type { Address, Client } from 'viem'
import { getChainId } from 'viem/actions'
import { requireSigner } from '../actions/checks.js'
import type { Signer } from '../actions/types.js'
import { InvalidInputError } from '../errors/base.js'
import { carryOut } from '../mirror/deployMirror.js'
import {
  carryOutRelayed,
  type DeployRelayedMirrorParameters,
  planRelayedMirror,
  type RelayedMirrorPlan,
} from '../mirror/deployRelayedMirror.js'
import { addressOf, isReporter, withoutSending } from '../mirror/draft.js'
import { type AnyMirror, type MirrorClients, type MirrorDraft, SIDES } from '../mirror/mirror.js'
import { type DeployMirrorParameters, type MirrorPlan, planMirror } from '../mirror/planMirror.js'
import { chainsOf, describeEnds } from '../mirror/settings.js'
import { readDeployments, toList, updateDeployments } from './deployments.js'
import { DeploymentsError } from './errors.js'
import { type Deployments, NAME } from './schema.js'

type Stored = 'resume' | 'chains' | 'feeds'

export type CreateMirrorParameters = (
  | ({ transport?: 'reactive' | undefined } & Omit<DeployMirrorParameters, Stored>)
  | ({ transport: 'relay' } & Omit<DeployRelayedMirrorParameters, Stored>)
) & {
  /** The deployments file. */
  file: string
  /** Up to 64 letters, digits, dots, dashes and underscores. By default, one like `eth-usd-on-base`. */
  name?: string | undefined
  /** Sees what is still to do and what it costs, before anything is spent. Return false to stop there. */
  confirm?: ((plan: NamedPlan) => boolean | Promise<boolean>) | undefined
}

export type NamedPlan = (MirrorPlan | RelayedMirrorPlan) & { name: string }

/** `mirror` is undefined if `confirm` said no. `existed` says that it was complete already, so nothing was sent. */
export type CreatedMirror = { name: string; mirror: AnyMirror | undefined; existed: boolean }

/**
 * `deployMirror` or `deployRelayedMirror`, recorded in a deployments file at every step. Called again with the same
 * options it goes on where it was cut off, and deploys nothing twice. It uses the file's tables, and a reporter that
 * another of its mirrors has.
 */
export async function createMirror(
  clients: Pick<MirrorClients<Client>, 'origin' | 'destination'> & { reactive?: Client | undefined },
  parameters: CreateMirrorParameters,
): Promise<CreatedMirror> {
  const { file, confirm = () => true } = parameters
  const deployments = await readDeployments(file)
  const tables = { chains: deployments.chains, feeds: deployments.feeds }
  const name = parameters.name ?? (await defaultName(clients, { feed: parameters.feed, ...tables }))
  if (!NAME.test(name)) {
    throw new InvalidInputError(
      'name',
      name,
      'up to 64 letters, digits, ".", "-" and "_", the first a letter or a digit',
    )
  }
  const entry = toList(deployments).find((listed) => listed.name === name)
  const store = recorder(file, name, entry?.mirror)
  const shared = {
    ...tables,
    resume: entry && unlessClaimed(entry.mirror, deployments),
    async onProgress(draft: MirrorDraft): Promise<void> {
      await store('unfinished', draft)
      await parameters.onProgress?.(draft)
    },
  }

  const signers = clients as MirrorClients<Signer>
  const { plan, run } = await (async () => {
    if (parameters.transport === 'relay') {
      const options = { ...parameters, ...shared }
      const plan = await planRelayedMirror(clients, options)
      return { plan, run: () => carryOutRelayed(signers.destination, plan, options) }
    }
    const reporter = parameters.reporter ?? (entry ? undefined : await knownReporter(clients.origin, deployments))
    const options = { ...parameters, ...shared, reporter }
    const plan = await planMirror(signers, options)
    return { plan, run: () => carryOut(signers, plan, options) }
  })()

  if (entry?.finished) return { name, mirror: entry.mirror, existed: true }
  if (!(await confirm({ ...plan, name }))) return { name, mirror: undefined, existed: false }
  for (const side of SIDES) if (side in plan.costs) requireSigner(`clients.${side}`, signers[side])
  const mirror = await run()
  await store('mirrors', mirror)
  return { name, mirror, existed: false }
}

/** Stores a mirror under its name, unless another process has changed that entry: both would go on to deploy. */
function recorder(
  file: string,
  name: string,
  first: MirrorDraft | undefined,
): (list: 'mirrors' | 'unfinished', mirror: MirrorDraft) => Promise<void> {
  let expected = first
  return (list, mirror) =>
    updateDeployments(file, (deployments) => {
      if (!isDeepStrictEqual(toList(deployments).find((listed) => listed.name === name)?.mirror, expected)) {
        throw new DeploymentsError(`Another process has changed ${name} in ${file}. Let it finish, then try again.`)
      }
      delete deployments.unfinished[name]
      Object.assign(deployments[list], { [name]: mirror })
      expected = JSON.parse(JSON.stringify(mirror))
    })
}

/** Two relayed feeds with one description have feed proxies that only the file can tell apart. */
function unlessClaimed(draft: MirrorDraft, deployments: Deployments): MirrorDraft {
  if (draft.sending?.step !== 'feedProxy') return draft
  const address = addressOf(draft.sending)
  const claimed = toList(deployments).some(
    ({ mirror }) => mirror.feedProxy === address && mirror.destinationChainId === draft.destinationChainId,
  )
  return claimed ? withoutSending(draft) : draft
}

async function defaultName(
  clients: Record<'origin' | 'destination', Client>,
  parameters: Pick<DeployMirrorParameters, 'feed' | 'chains' | 'feeds'>,
): Promise<string> {
  const chains = await chainsOf(clients, ['origin', 'destination'], parameters.chains)
  const { description } = (await describeEnds(clients.origin, chains, parameters)).feed
  const words = description.toLowerCase().match(/[a-z0-9]+/g) ?? ['feed']
  return `${words.join('-').slice(0, 32)}-on-${chains.destination.name}`.slice(0, 64)
}

/** The code is checked, since a devnet's chain ids outlive its contracts. */
async function knownReporter(origin: Client, deployments: Deployments): Promise<Address | undefined> {
  const chainId = await getChainId(origin)
  const mirrors: MirrorDraft[] = toList(deployments).map(({ mirror }) => mirror)
  const reporters = new Set(mirrors.flatMap((mirror) => (mirror.originChainId === chainId && mirror.reporter) || []))
  for (const reporter of reporters) if (await isReporter(origin, reporter)) return reporter
  return undefined
}
