import type { Address, Client } from 'viem'
import { getChainId } from 'viem/actions'
import { chainsOf } from '../../actions/chains.js'
import { requireSigner } from '../../actions/checks.js'
import type { Signer } from '../../actions/types.js'
import { InvalidInputError } from '../../errors/base.js'
import { checkOptions } from '../../values/options.js'
import { parseFlag } from '../../values/parse.js'
import type { MirrorClients } from '../clients.js'
import { carryOut } from '../deployMirror.js'
import {
  carryOutRelayed,
  type DeployRelayedMirrorParameters,
  planRelayedMirror,
  type RelayedMirrorPlan,
} from '../deployRelayedMirror.js'
import { isReporter } from '../draft.js'
import type { HubDraft } from '../hub/draft.js'
import { type DeployMirrorParameters, type MirrorPlan, planMirror, REACTIVE_OPTIONS } from '../planMirror.js'
import { addressOf, withoutSending } from '../progress.js'
import { type AnyMirror, type MirrorDraft, SIDES } from '../record.js'
import { COMMON_OPTIONS, describeEnds } from '../settings.js'
import { defaultName, freeName, requireName } from './names.js'
import { recorder } from './recorder.js'
import type { Deployments } from './schema.js'
import { type DeploymentsStore, hubsIn, type ListedHub, type ListedMirror, mirrorsIn } from './store.js'

type Stored = 'resume' | 'chains' | 'feeds'

/** A relayed mirror needs no client on Reactive Network. */
export type Ends = Pick<MirrorClients<Client>, 'origin' | 'destination'> & { reactive?: Client | undefined }

export type CreateOptions = (
  | ({ transport?: 'reactive' | undefined } & Omit<DeployMirrorParameters, Stored>)
  | ({ transport: 'relay' } & Omit<DeployRelayedMirrorParameters, Stored>)
) & {
  /** Up to 64 letters, digits, dots, dashes and underscores. By default, one like `eth-usd-on-base`. */
  name?: string | undefined
  /** If a mirror has that name, add a number to it and make a new one. By default, that mirror is resumed. */
  another?: boolean | undefined
  /** Sees what is still to do and what it costs, before anything is spent. Return false to stop there. */
  confirm?: ((plan: NamedPlan) => boolean | Promise<boolean>) | undefined
}

export type NamedPlan = (MirrorPlan | RelayedMirrorPlan) & { name: string }

/** `mirror` is undefined if `confirm` said no. `existed` says that it was complete already, so nothing was sent. */
export type CreatedMirror = { name: string; mirror: AnyMirror | undefined; existed: boolean }

export type CreateStoredMirrorParameters = CreateOptions & { store: DeploymentsStore }

export const CREATE_OPTIONS = 'name another confirm transport relayer'

/**
 * `deployMirror` or `deployRelayedMirror`, recorded in your own store at every step, such as a browser's storage or a
 * database. Called again with the same options it goes on where it was cut off, and deploys nothing twice.
 */
export async function createStoredMirror(
  clients: Ends,
  parameters: CreateStoredMirrorParameters,
): Promise<CreatedMirror> {
  checkOptions(parameters, COMMON_OPTIONS, ...REACTIVE_OPTIONS, CREATE_OPTIONS, 'store')
  const { store: records, confirm = () => true } = parameters
  if (typeof records?.read !== 'function' || typeof records.update !== 'function') {
    throw new InvalidInputError('store', records, 'an object with the functions read and update')
  }
  const deployments = await records.read()
  const tables = { chains: deployments.chains, feeds: deployments.feeds }
  const wanted = parameters.name ?? (await nameOf(clients, { feed: parameters.feed, ...tables }))
  const name = parseFlag('another', parameters.another) ? freeName(wanted, deployments) : wanted
  requireName(name, hubsIn(deployments), 'hub')
  const entry = mirrorsIn(deployments).find((listed) => listed.name === name)
  const record = recorder(records, name, deployments)
  const store = (list: 'mirrors' | 'unfinished', mirror: MirrorDraft): Promise<void> =>
    record((stored) => {
      delete stored.unfinished[name]
      Object.assign(stored[list], { [name]: mirror })
    })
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
    const reporter =
      parameters.reporter ??
      (entry ? undefined : await knownReporter(clients.origin, [...mirrorsIn(deployments), ...hubsIn(deployments)]))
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

/** Two relayed feeds with one description have feed proxies that only the file can tell apart. */
function unlessClaimed(draft: MirrorDraft, deployments: Deployments): MirrorDraft {
  if (draft.sending?.step !== 'feedProxy') return draft
  const address = addressOf(draft.sending)
  const claimed = mirrorsIn(deployments).some(
    ({ mirror }) => mirror.feedProxy === address && mirror.destinationChainId === draft.destinationChainId,
  )
  return claimed ? withoutSending(draft) : draft
}

async function nameOf(
  clients: Record<'origin' | 'destination', Client>,
  parameters: Pick<DeployMirrorParameters, 'feed' | 'chains' | 'feeds'>,
): Promise<string> {
  const chains = await chainsOf(clients, ['origin', 'destination'], parameters.chains)
  const { description } = (await describeEnds(clients.origin, chains, parameters)).feed
  return defaultName(description, chains.destination.name)
}

/** A reporter that one of these mirrors or hubs has. The code is checked, since a devnet's chain ids outlive its contracts. */
export async function knownReporter(
  origin: Client,
  listed: (ListedMirror | ListedHub)[],
): Promise<Address | undefined> {
  const chainId = await getChainId(origin)
  const records: (MirrorDraft | HubDraft)[] = listed.map((entry) => ('hub' in entry ? entry.hub : entry.mirror))
  const reporters = new Set(records.flatMap((record) => (record.originChainId === chainId && record.reporter) || []))
  for (const reporter of reporters) if (await isReporter(origin, reporter)) return reporter
  return undefined
}
