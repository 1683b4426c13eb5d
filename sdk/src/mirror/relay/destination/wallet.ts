import { type Address, getAddress, type Hash, type Hex, keccak256, type LocalAccount } from 'viem'
import { getBalance, getTransactionCount, sendRawTransaction } from 'viem/actions'
import { briefly } from '../../../errors/briefly.js'
import type { Context } from '../context.js'
import { RelayError } from '../errors.js'
import { Fault } from '../fault.js'
import { isNodeError } from '../providers/answers.js'
import type { Chain } from '../providers/chain.js'
import { type Provider, TIMEOUT } from '../providers/provider.js'
import { REORG_AFTER } from './destination.js'
import type { Fees } from './fees.js'

export type Call = { to: Address; data: Hex; gas: bigint; value?: bigint }

export type Signed = { raw: Hex; hash: Hash; nonce: number; gas: bigint; value: bigint; fees: Fees }

/** One key on one chain: its nonce and balance, and signing and submitting one transaction. */
export class Wallet {
  account: LocalAccount
  readonly address: Address
  readonly chain: Chain
  /** What `mined` last gave. */
  lastMined: number | undefined
  readonly #context: Context
  readonly #wentBack = new Fault()

  constructor(account: LocalAccount, chain: Chain, context: Context) {
    this.account = account
    this.address = getAddress(account.address)
    this.chain = chain
    this.#context = context
  }

  /** Those whose clients have this key, so that a transaction goes nowhere else. Each `turn` starts with another. */
  providers(turn = 0): Provider[] {
    return this.chain.ranked(turn).filter(({ accounts }) => accounts.has(this.address))
  }

  /**
   * How many of its transactions are mined. A count that cannot be explained needs a second look, and a lower one than
   * before must also last, or a provider that lags would have everything sent again.
   *
   * @param pending How many are known to be out.
   */
  async mined(pending: number): Promise<number> {
    const last = this.lastMined
    let count = await this.count('latest')
    if (last === undefined || count > last + pending) count = Math.min(count, await this.count('latest'))
    if (last !== undefined && count < last) {
      this.#wentBack.note(undefined)
      if (!this.#wentBack.lasted(REORG_AFTER) || (await this.count('pending')) >= last) return last
    }
    this.#wentBack.clear()
    this.lastMined = count
    return count
  }

  count(blockTag: 'latest' | 'pending', turn = 0): Promise<number> {
    const { address, chain } = this
    return chain.ask(({ client }) => getTransactionCount(client, { address, blockTag }), this.providers(turn))
  }

  balance(): Promise<bigint> {
    return this.chain.ask(({ client }) => getBalance(client, { address: this.address }), this.providers())
  }

  async sign(call: Call, nonce: number, fees: Fees): Promise<Signed> {
    const pricing =
      fees.tip === undefined
        ? ({ type: 'legacy', gasPrice: fees.price } as const)
        : ({ type: 'eip1559', maxFeePerGas: fees.price, maxPriorityFeePerGas: fees.tip } as const)
    let raw: Hex | undefined
    let cause: unknown = `no answer within ${TIMEOUT / 1000} s`
    const signing = (async () => {
      raw = await this.account.signTransaction({ ...call, ...pricing, nonce, chainId: this.chain.id })
    })().catch((error) => {
      cause = error
    })
    // A remote signer may hang.
    await this.#context.pacer.wait(TIMEOUT, (end) => void signing.then(end))
    if (raw) return { raw, hash: keccak256(raw), nonce, gas: call.gas, value: call.value ?? 0n, fees }
    throw new RelayError(`The key of ${this.address} did not sign: ${briefly(cause)}`, { cause })
  }

  /** Rejects if no provider answered, and then the transaction may be out all the same. */
  submit({ raw }: Signed, turn: number): Promise<{ provider: Provider; refusal?: unknown }> {
    const submit = (provider: Provider): Promise<{ provider: Provider; refusal?: unknown }> =>
      sendRawTransaction(provider.client, { serializedTransaction: raw }).then(
        () => ({ provider }),
        (refusal) => (isNodeError(refusal) ? { provider, refusal } : Promise.reject(refusal)),
      )
    return this.chain.ask(submit, this.providers(turn))
  }

  /** Whether a node has this transaction. One that cannot say counts as not having it. */
  async isKnown(provider: Provider, hash: Hash): Promise<boolean> {
    let known = false
    const asking = provider.client.request({ method: 'eth_getTransactionByHash', params: [hash] }).then((found) => {
      known = !!found
    })
    await this.#context.pacer.wait(provider.patience, (end) => void asking.then(end, end))
    return known
  }
}
