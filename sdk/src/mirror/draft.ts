// A mirror whose deployment is under way.
import { type Address, type Client, keccak256, zeroAddress } from 'viem'
import { call, getCode } from 'viem/actions'
import { requireContract } from '../actions/checks.js'
import type { Signer } from '../actions/types.js'
import { feedMirrorAbi, feedProxyAbi, feedReporterBytecode, reportTriggerAbi } from '../generated/contracts.js'
import { clientFor, type MirrorClients } from './clients.js'
import { MirrorIncompleteError } from './errors.js'
import { addressOf, answersAre, type OnNonce, outcomeKnown, Progress, requireSame } from './progress.js'
import { type Contracts, type MirrorDraft, requireVersion, SIDE_OF } from './record.js'
import type { CommonParameters } from './settings.js'

const CONTRACTS = ['reporter', 'feedMirror', 'feedProxy', 'reportTrigger'] as const
const SETTINGS = [
  ...['transport', 'originChainId', 'reactiveChainId', 'destinationChainId', 'feed', 'decimals'],
  ...['callbackProxy', 'relayer', 'filter', 'watchdog'],
]

/** The hash of each released `FeedReporter`'s code. */
const RELEASED_REPORTERS = ['0xe34f2212b91f229d8ad3bee4929a3d007512931e86b6340ff43e28f8a1d027bd']

export class MirrorProgress<settings extends MirrorDraft> extends Progress<settings> {
  constructor(draft: settings, onProgress: CommonParameters['onProgress']) {
    super(draft, onProgress, MirrorIncompleteError)
  }

  /** The contract's address, after deploying it if the draft has none. */
  async deploy(step: keyof Contracts, client: Signer, work: (onNonce: OnNonce) => Promise<Address>): Promise<Address> {
    const known = this.draft[step]
    if (known) return known
    return this.attempt(`deploy the ${step}`, async () => {
      const address = await work(this.noting(step, client))
      await this.settle({ ...this.draft, [step]: address })
      return address
    })
  }
}

/** `wanted`, with the contracts that an earlier attempt deployed. Sends nothing. */
export async function resumed<settings extends MirrorDraft>(
  clients: Partial<MirrorClients<Client>>,
  wanted: settings,
  { resume, timeout }: CommonParameters,
): Promise<settings> {
  if (!resume) return wanted
  requireVersion(resume)
  requireSame('mirror', SETTINGS, resume, wanted)
  const draft: settings = { ...wanted }
  for (const step of CONTRACTS) {
    const address = resume[step]
    if (address) draft[step] = await requireContract(await clientFor(clients, wanted, SIDE_OF[step]), step, address)
  }
  if (!resume.sending) return draft

  const { step } = resume.sending
  const client = await clientFor(clients, wanted, SIDE_OF[step === 'connect' ? 'feedMirror' : step])
  await outcomeKnown(client, resume.sending, timeout)
  const address = addressOf(resume.sending)
  if (step !== 'connect' && (await isOurs(client, step, address, draft))) draft[step] = address
  return draft
}

/** Whether the code at `address` is the `FeedReporter` of this release, or of an earlier one. */
export async function isReporter(client: Client, address: Address): Promise<boolean> {
  const code = await getCode(client, { address })
  if (!code) return false
  if (RELEASED_REPORTERS.includes(keccak256(code))) return true
  // Run as a call, creation code returns the contract's code.
  return code === (await call(client, { data: feedReporterBytecode })).data
}

/** The account may have spent the nonce on another contract, even on another mirror's. */
async function isOurs(client: Client, step: keyof Contracts, address: Address, draft: MirrorDraft): Promise<boolean> {
  if (!(await getCode(client, { address }))) return false
  if (step === 'reporter') return isReporter(client, address)

  const sender = draft.transport === 'relay' ? draft.relayer : draft.feedMirror
  const { filter, watchdog } = draft.transport === 'reactive' ? draft : {}
  const expected = {
    feedMirror: {
      originChainId: BigInt(draft.originChainId),
      feed: draft.feed,
      reporter: draft.reporter,
      destinationChainId: BigInt(draft.destinationChainId),
      filterDeviationBps: filter?.deviationBps ?? 0,
      reportInterval: watchdog?.interval ?? 0,
      feedProxy: zeroAddress,
    },
    feedProxy: { reactiveSender: sender, decimals: draft.decimals, description: draft.description, latestRound: 0n },
    reportTrigger: { reactiveSender: sender, feed: draft.feed },
  }[step]
  return answersAre(client, { address, abi: [...feedMirrorAbi, ...feedProxyAbi, ...reportTriggerAbi] }, expected)
}
