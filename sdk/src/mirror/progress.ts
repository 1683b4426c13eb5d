// A deployment notes each transaction's nonce before it goes out. So after a crash, the chain can say what became of it.
import { type Abi, type Address, type Client, getContractAddress } from 'viem'
import { getTransactionCount } from 'viem/actions'
import { poll } from '../actions/poll.js'
import { read, unlessRefused } from '../actions/read.js'
import type { Signer } from '../actions/types.js'
import { TidegateError } from '../errors/base.js'
import { MirrorMismatchError } from './errors.js'

/** A transaction that may or may not have gone out. */
type Sent<step = string> = { step: step; from: Address; nonce: number }
type Draft = { sending?: Sent | undefined }

export type OnNonce = (nonce: number) => Promise<void>

/** Takes a draft through its steps, and has it stored around each. */
export class Progress<draft extends Draft> {
  draft: draft
  readonly #onProgress: ((draft: draft) => void | Promise<void>) | undefined
  readonly #Incomplete: new (
    what: string,
    draft: draft,
    cause: unknown,
  ) => Error

  constructor(
    draft: draft,
    onProgress: ((draft: draft) => void | Promise<void>) | undefined,
    Incomplete: new (what: string, draft: draft, cause: unknown) => Error,
  ) {
    this.draft = draft
    this.#onProgress = onProgress
    this.#Incomplete = Incomplete
  }

  noting(step: NonNullable<draft['sending']>['step'], client: Signer): OnNonce {
    return (nonce) => this.#keep({ ...this.draft, sending: { step, from: client.account.address, nonce } })
  }

  attempt<result>(what: string, work: () => Promise<result>): Promise<result> {
    return work().catch((cause) => Promise.reject(new this.#Incomplete(what, this.draft, cause)))
  }

  /** Stores what the last transaction has brought about. */
  settle(draft: draft): Promise<void> {
    return this.#keep(withoutSending(draft))
  }

  async #keep(draft: draft): Promise<void> {
    this.draft = draft
    await this.#onProgress?.(draft)
  }
}

export function withoutSending<draft extends Draft>({ sending: _, ...rest }: draft): draft {
  return rest as draft
}

/** Where the transaction puts its contract, if it is mined. */
export function addressOf({ from, nonce }: Sent): Address {
  return getContractAddress({ from, nonce: BigInt(nonce) })
}

/** A transaction that never went out is not waited for: its nonce is used again, so only one of the two can be mined. */
export async function outcomeKnown(
  client: Client,
  { from: address, nonce }: Omit<Sent, 'step'>,
  timeout = 120_000,
): Promise<void> {
  const used = async (blockTag: 'latest' | 'pending'): Promise<boolean> =>
    (await getTransactionCount(client, { address, blockTag })) > nonce
  if (await poll(client, async () => !(await used('pending')) || used('latest'), timeout)) return
  throw new TidegateError(`Transaction ${nonce} of ${address} is still pending. Speed it up or wait, then resume.`)
}

/** Whether each getter, by its name, gives that answer. Undefined stands for a getter that the contract lacks. */
export async function answersAre(
  client: Client,
  contract: { address: Address; abi: Abi },
  expected: Record<string, unknown>,
): Promise<boolean> {
  const answers = Object.entries(expected).map(
    async ([functionName, value]) => (await unlessRefused(read(client, { ...contract, functionName }))) === value,
  )
  return !(await Promise.all(answers)).includes(false)
}

/** A record or one of its fields as JSON with sorted keys, since storing and parsing it reorders them. */
export function canonical(value: unknown): string {
  const sorted = (fields: object): object =>
    Array.isArray(fields) ? fields : Object.fromEntries(Object.entries(fields).sort(([a], [b]) => (a < b ? -1 : 1)))
  return JSON.stringify(value ?? null, (_, field) => (field && typeof field === 'object' ? sorted(field) : field))
}

/** Throws unless two records agree in each of `keys`. */
export function requireSame(
  kind: string,
  keys: string[],
  earlier: Record<string, unknown>,
  wanted: Record<string, unknown>,
  otherwise = `make another ${kind} under another name`,
): void {
  const key = keys.find((key) => canonical(earlier[key]) !== canonical(wanted[key]))
  if (!key) return
  throw new MirrorMismatchError(
    `This ${kind} was begun with ${key} ${canonical(earlier[key])}, not ${canonical(wanted[key])}. ` +
      `Use the same options, or ${otherwise}.`,
  )
}
