// A deployment notes each transaction's nonce before it goes out. So after a crash, the chain can say what became of it.
import { type Abi, type Address, type Client, getContractAddress, keccak256, zeroAddress } from 'viem'
import { call, getCode, getTransactionCount } from 'viem/actions'
import { requireContract } from '../actions/checks.js'
import { poll } from '../actions/poll.js'
import { read, unlessRefused } from '../actions/read.js'
import type { Signer } from '../actions/types.js'
import { TidegateError } from '../errors/base.js'
import { feedMirrorAbi, feedProxyAbi, feedReporterBytecode, reportTriggerAbi } from '../generated/contracts.js'
import { clientFor, type MirrorClients } from './clients.js'
import { MirrorIncompleteError, MirrorMismatchError } from './errors.js'
import { type Contracts, type MirrorDraft, requireVersion, type Sending, SIDE_OF } from './record.js'
import type { CommonParameters } from './settings.js'

const CONTRACTS = ['reporter', 'feedMirror', 'feedProxy', 'reportTrigger'] as const
const SETTINGS = [
  ...['transport', 'originChainId', 'reactiveChainId', 'destinationChainId', 'feed', 'decimals'],
  ...['callbackProxy', 'relayer', 'filter', 'watchdog'],
]

/** The hash of each released `FeedReporter`'s code. */
const RELEASED_REPORTERS = ['0xe34f2212b91f229d8ad3bee4929a3d007512931e86b6340ff43e28f8a1d027bd']

type OnNonce = (nonce: number) => Promise<void>

/** Takes a draft through its steps, and has it stored around each. */
export class Progress<settings extends MirrorDraft> {
  draft: settings
  readonly #onProgress: CommonParameters['onProgress']

  constructor(draft: settings, onProgress: CommonParameters['onProgress']) {
    this.draft = draft
    this.#onProgress = onProgress
  }

  /** The contract's address, after deploying it if the draft has none. */
  async deploy(step: keyof Contracts, client: Signer, work: (onNonce: OnNonce) => Promise<Address>): Promise<Address> {
    const known = this.draft[step]
    if (known) return known
    return this.attempt(`deploy the ${step}`, async () => {
      const address = await work(this.noting(step, client))
      await this.#store({ [step]: address })
      return address
    })
  }

  noting(step: Sending['step'], client: Signer): OnNonce {
    return (nonce) => this.#store({ sending: { step, from: client.account.address, nonce } })
  }

  attempt<result>(what: string, work: () => Promise<result>): Promise<result> {
    return work().catch((cause) => Promise.reject(new MirrorIncompleteError(what, this.draft, cause)))
  }

  async #store(change: Partial<Contracts> | { sending: Sending }): Promise<void> {
    this.draft = { ...withoutSending(this.draft), ...change }
    await this.#onProgress?.(this.draft)
  }
}

export function withoutSending<settings extends MirrorDraft>({ sending: _, ...rest }: settings): settings {
  return rest as settings
}

/** Where the transaction puts its contract, if it is mined. */
export function addressOf({ from, nonce }: Sending): Address {
  return getContractAddress({ from, nonce: BigInt(nonce) })
}

/** A record or one of its fields as JSON with sorted keys, since storing and parsing it reorders them. */
export function canonical(value: unknown): string {
  const sorted = (fields: object): object =>
    Object.fromEntries(Object.entries(fields).sort(([a], [b]) => (a < b ? -1 : 1)))
  return JSON.stringify(value ?? null, (_, field) => (field && typeof field === 'object' ? sorted(field) : field))
}

/** Throws unless two records describe one mirror. */
function requireSameSettings(earlier: MirrorDraft, wanted: MirrorDraft): void {
  requireVersion(earlier)
  const shown = (mirror: Record<string, unknown>, key: string): string => canonical(mirror[key])
  const key = SETTINGS.find((key) => shown(earlier, key) !== shown(wanted, key))
  if (!key) return
  throw new MirrorMismatchError(
    `This mirror was begun with ${key} ${shown(earlier, key)}, not ${shown(wanted, key)}. ` +
      'Use the same options, or make another mirror under another name.',
  )
}

/** `wanted`, with the contracts that an earlier attempt deployed. Sends nothing. */
export async function resumed<settings extends MirrorDraft>(
  clients: Partial<MirrorClients<Client>>,
  wanted: settings,
  { resume, timeout = 120_000 }: CommonParameters,
): Promise<settings> {
  if (!resume) return wanted
  requireSameSettings(resume, wanted)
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

/** A transaction that never went out is not waited for: its nonce is used again, so only one of the two can be mined. */
async function outcomeKnown(client: Client, { from: address, nonce }: Sending, timeout: number): Promise<void> {
  const used = async (blockTag: 'latest' | 'pending'): Promise<boolean> =>
    (await getTransactionCount(client, { address, blockTag })) > nonce
  if (await poll(client, async () => !(await used('pending')) || used('latest'), timeout)) return
  throw new TidegateError(`Transaction ${nonce} of ${address} is still pending. Speed it up or wait, then resume.`)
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
  const abi = [...feedMirrorAbi, ...feedProxyAbi, ...reportTriggerAbi] as Abi
  const answers = Object.entries(expected).map(
    async ([functionName, value]) => (await unlessRefused(read(client, { address, abi, functionName }))) === value,
  )
  return !(await Promise.all(answers)).includes(false)
}
