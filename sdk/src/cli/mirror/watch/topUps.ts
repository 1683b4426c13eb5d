import type { Address } from 'viem'
import { poll } from '../../../actions/poll.js'
import { InvalidInputError, TidegateError } from '../../../errors/base.js'
import { chainName, coins } from '../../../mirror/format.js'
import { type AnyMirror, chainIdOf, SIDES } from '../../../mirror/record.js'
import { type ChainOverrides, findChain } from '../../../values/chains.js'
import { parseDecimal } from '../../../values/parse.js'
import { describe } from '../../failure.js'
import type { Log } from '../../monitor/log.js'
import type { ProblemSnapshot } from '../../monitor/snapshot.js'
import type { Connections } from '../../rpc.js'
import { type Checked, type Job, jobsFor, recordOf } from './jobs.js'
import { readLedger } from './ledger.js'
import { type Outcome, settle, spend } from './spend.js'

/** By chain id, the most wei to spend in any 24 hours. */
export type Caps = ReadonlyMap<number, bigint>

type Settings = { caps: Caps; ledger: string; connections: Connections; chains: ChainOverrides | undefined; log: Log }
type Trouble = Pick<ProblemSnapshot, 'code' | 'message'>

/** How long to wait for a transaction before leaving it to the next pass. */
const MINING = 10_000
/** A pass over one chain that takes longer is hanging. */
const OVERDUE = 25_000

/** Reads values such as `base=0.05`. */
export function parseCaps(values: readonly string[], chains: ChainOverrides | undefined): Caps {
  const caps = new Map<number, bigint>()
  for (const value of values) {
    const [, chain, amount] = /^([^=]+)=([^=]+)$/.exec(value) ?? []
    if (!chain || !amount)
      throw new InvalidInputError('--top-up', value, 'a chain and its daily cap, such as base=0.05')
    const [{ id }, cap] = [findChain(chain, chains), parseDecimal('--top-up', amount)]
    if (cap <= 0n || caps.has(id)) throw new InvalidInputError('--top-up', value, 'above 0, and given once for a chain')
    caps.set(id, cap)
  }
  return caps
}

/** Keeps payers funded on the chains that have a cap. Each chain goes at its own pace. */
export class TopUps {
  readonly #settings: Settings
  /** When each chain that is being served last made progress. */
  readonly #serving = new Map<number, number>()
  readonly #troubles = new Map<number, Trouble | undefined>()
  readonly #sent = new Map<string, bigint>()
  /** Of each chain's last top-up. */
  readonly #nonces = new Map<number, number>()

  constructor(settings: Settings) {
    this.#settings = settings
  }

  /** Starts on whatever these checks call for, on each chain that is not being served already. */
  serve(checked: readonly Checked[], others: readonly AnyMirror[]): Promise<unknown> {
    const idle = [...this.#settings.caps].filter(([chainId]) => !this.#serving.has(chainId))
    return Promise.all(
      idle.map(async ([chainId, cap]) => {
        this.#serving.set(chainId, Date.now())
        await this.#serveChain(chainId, cap, checked, others).catch((error) =>
          this.#troubles.set(chainId, { code: 'topUpFailing', message: describe(error).message }),
        )
        this.#serving.delete(chainId)
      }),
    )
  }

  problems(): ProblemSnapshot[] {
    return [...this.#settings.caps.keys()].flatMap((chainId) => {
      const hangs = Date.now() - (this.#serving.get(chainId) ?? Date.now()) > OVERDUE
      const trouble = hangs
        ? { code: 'topUpFailing', message: 'A top-up gets no answer.' }
        : this.#troubles.get(chainId)
      return trouble ? { ...trouble, subject: chainName(chainId, this.#settings.chains), warning: false } : []
    })
  }

  /** The wei sent to a payer since the start. */
  sentTo(chainId: number, payer: Address): bigint {
    return this.#sent.get(`${chainId} ${payer}`) ?? 0n
  }

  async #serveChain(
    chainId: number,
    cap: bigint,
    checked: readonly Checked[],
    others: readonly AnyMirror[],
  ): Promise<void> {
    const { ledger, connections } = this.#settings
    const spendings = await readLedger(ledger)
    const jobs = jobsFor(checked, others, spendings).filter((job) => job.chainId === chainId)
    const side = checked.flatMap((one) => SIDES.filter((side) => chainIdOf(recordOf(one), side) === chainId))[0]
    if (!side) return
    const { client } = await connections.open(side, chainId)
    await settle(client, ledger, chainId)

    const troubles: Trouble[] = []
    let isWaiting = false
    for (const [done, job] of jobs.entries()) {
      this.#serving.set(chainId, Date.now())
      try {
        if (job.to === client.account.address) {
          throw new TidegateError(
            `The key is the relay's own account, so it cannot top up ${job.name}. Use another key.`,
          )
        }
        const outcome = await spend({ client, ledger, cap, sharers: jobs.length - done }, job)
        isWaiting ||= outcome.is === 'busy'
        if (outcome.is === 'sent') {
          this.#note(job, outcome)
          const isMined = async (): Promise<boolean> =>
            !(await settle(client, ledger, chainId)).some(({ from }) => from === client.account.address)
          if (!(await poll(client, isMined, MINING)) && outcome.tries > 1) {
            throw new TidegateError(`Transaction ${outcome.hash} is not mined, after ${outcome.tries} tries.`)
          }
        } else if (outcome.is !== 'busy') troubles.push(this.#shortage(job, outcome, cap, client.account.address))
      } catch (error) {
        // One payer that refuses its coin holds up no other.
        troubles.push({ code: 'topUpFailing', message: `For ${job.name}: ${describe(error).message}` })
      }
    }
    // Waiting to try again does not end a problem.
    if (troubles.length > 0 || !isWaiting) this.#troubles.set(chainId, troubles[0])
  }

  #note({ name, chainId, kind, to }: Job, { hash, value, nonce }: Extract<Outcome, { is: 'sent' }>): void {
    const { log, chains } = this.#settings
    if (kind === 'sync') {
      log('sync', { name, chainId, hash }, name, hash)
      return
    }
    // A transaction that is offered again is still one top-up.
    if (this.#nonces.get(chainId) !== nonce) this.#sent.set(`${chainId} ${to}`, this.sentTo(chainId, to) + value)
    this.#nonces.set(chainId, nonce)
    log('topUp', { name, chainId, payer: to, value, hash }, name, coins(value, chainId, chains), `to ${to}`, hash)
  }

  #shortage(
    { name, chainId }: Job,
    { is: code, needed, left }: Extract<Outcome, { needed: bigint }>,
    cap: bigint,
    key: Address,
  ): Trouble {
    const amount = (wei: bigint): string => coins(wei, chainId, this.#settings.chains)
    const has =
      code === 'keyDry'
        ? `the key, ${key}, has ${amount(left)}`
        : `${amount(left)} is left of the daily cap of ${amount(cap)}`
    return { code, message: `${name} needs at least ${amount(needed)}, but ${has}.` }
  }
}
