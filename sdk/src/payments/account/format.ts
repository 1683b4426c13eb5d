// An account as people and language models read it: amounts in whole tokens, and times as dates.
import { type Address, type Client, formatUnits } from 'viem'
import { decimalsOf, tokenOf } from '../../actions/asset.js'
import { BucketLib } from '../../limits/bucket.js'
import { fromLimit } from '../../limits/limit.js'
import { chainNow, formatTime } from '../../values/time.js'
import type { SpendEvent } from './history.js'
import type { SpendPolicy, SpendRequest } from './state.js'

type Token = Address | 'ether'

export type PolicyInWords = Record<'balance' | 'available' | 'budget' | 'refill' | 'maxPayment', string> &
  Pick<SpendPolicy, 'agent' | 'payees'> & { token: Token; refillSeconds: number }

export type RequestInWords = Pick<SpendRequest, 'agent' | 'to' | 'memo' | 'approved'> &
  Record<'id' | 'amount' | 'expires', string> & { token: Token }

export type EventInWords = { time: string; event: string; hash: string; [argument: string]: unknown }

export class Words {
  readonly #client: Client
  readonly #decimals = new Map<Address | undefined, Promise<number>>()

  constructor(client: Client) {
    this.#client = client
  }

  /** `time` is the latest block's. */
  async policy(policy: SpendPolicy, time: bigint): Promise<PolicyInWords> {
    const [{ agent, token, payees, bucket, limit }, whole] = [policy, await this.#whole(policy.token)]
    const { capacity, refill, period } = fromLimit(limit)
    return {
      agent,
      token: token ?? 'ether',
      balance: whole(policy.balance),
      available: whole(BucketLib.available(bucket, limit, chainNow(time))),
      budget: whole(capacity),
      refill: whole(refill),
      refillSeconds: Number(period),
      maxPayment: whole(policy.maxPayment),
      payees,
    }
  }

  async request({ id, agent, token, to, amount, memo, approved, expiresAt }: SpendRequest): Promise<RequestInWords> {
    const [whole, expires] = [await this.#whole(token), formatTime(expiresAt)]
    return { id: String(id), agent, token: token ?? 'ether', to, amount: whole(amount), memo, approved, expires }
  }

  async event({ time, eventName, args, transactionHash, settled }: SpendEvent): Promise<EventInWords> {
    const { token: named, asset, ...rest } = args as Record<string, unknown>
    const token = tokenOf((named ?? asset) as Address | undefined)
    const whole = await this.#whole(token)
    const shown = Object.entries(rest).map(([name, value]) => {
      if (typeof value !== 'bigint') return [name, value]
      if (name === 'limit') return ['budget', whole(fromLimit(value).capacity)]
      if (name === 'expiresAt') return ['expires', formatTime(value)]
      return [name, name === 'amount' || name === 'maxPayment' ? whole(value) : String(value)]
    })
    const currency = named || asset || 'amount' in rest ? { token: token ?? 'ether' } : {}
    const more = { ...currency, ...Object.fromEntries(shown), ...(settled !== undefined && { settled }) }
    return { time: formatTime(time), event: eventName, ...more, hash: transactionHash }
  }

  async amount(token: Address | undefined, amount: bigint): Promise<string> {
    return (await this.#whole(token))(amount)
  }

  async #whole(token: Address | undefined): Promise<(amount: bigint) => string> {
    const asking = this.#decimals.get(token) ?? decimalsOf(this.#client, token)
    this.#decimals.set(token, asking)
    const decimals = await asking
    return (amount) => formatUnits(amount, decimals)
  }
}
