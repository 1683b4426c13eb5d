// A provider in front of a chain, which a fault can strike.
import { randomBytes } from 'node:crypto'
import { type Hex, parseTransaction } from 'viem'
import { forward, HttpFailure, type RpcAnswer, type RpcCall, type RpcProxy, startProxy } from '../proxy.js'
import type { Chain } from './chain.js'
import { askPast } from './pastNode.js'
import type { Fault } from './plan.js'

/** A fault while it lasts, on one provider or several. */
export type Strike = {
  fault: Fault
  /** When it changed the answer to a request. */
  hits: number[]
  /** The chain's newest block when it began. */
  head: number
  leastTip: bigint
  /** Whether a transaction has offered `leastTip`. */
  outbid: boolean
}

type Request = {
  at: number
  took: number
  method: string
  nonce?: number | undefined
  failure?: string | number | undefined
}

export class Provider {
  /** As the relay calls it. */
  readonly name: string
  /** Its API key, which is in its URL and in its errors. */
  readonly secret = randomBytes(16).toString('hex')
  strike: Strike | undefined
  /** For whoever must explain a failure. */
  readonly requests: Request[] = []
  /** What it does besides answering. */
  onCall: (call: RpcCall) => void = () => {}
  readonly #chain: Chain
  readonly #kept: Hex[] = []
  #proxy: RpcProxy | undefined

  constructor(chain: Chain, index: number) {
    this.#chain = chain
    this.name = `RPC_URL_${chain.id}[${index + 1}]`
  }

  get url(): string {
    return `${this.#proxy?.url}/v2/${this.secret}`
  }

  async start(): Promise<RpcProxy> {
    this.#proxy = await startProxy(async (call) => {
      const at = performance.now()
      this.onCall(call)
      const answer = await this.#answer(call)
      const failure = answer instanceof HttpFailure ? (answer.status ?? 'hung') : answer.error?.message
      const nonce =
        call.method === 'eth_sendRawTransaction' ? parseTransaction(call.params?.[0] as Hex).nonce : undefined
      this.requests.push({ at, took: performance.now() - at, method: call.method, nonce, failure })
      return answer
    })
    return this.#proxy
  }

  async heal(): Promise<void> {
    const [fault, kept] = [this.strike?.fault, this.#kept.splice(0)]
    this.strike = undefined
    if (fault?.kind === 'freeze' && fault.delivers) for (const one of kept) await this.#chain.submit(one)
  }

  async #answer(call: RpcCall): Promise<RpcAnswer | HttpFailure> {
    const [chain, { strike }] = [this.#chain, this]
    if (!/^(eth|net|web3)_/.test(call.method)) return { error: { code: -32601, message: 'Method not found' } }
    const transaction = call.method === 'eth_sendRawTransaction' ? (call.params?.[0] as Hex) : undefined
    const spoilt = strike && this.#spoil(strike, call, transaction)
    if (spoilt) {
      strike.hits.push(performance.now())
      return spoilt
    }
    if (transaction) return chain.submit(transaction)
    const answer = await forward(chain.url, call)
    const isRead = call.method === 'eth_call' && typeof answer.result === 'string'
    return isRead ? { result: chain.liar.retell(call, String(answer.result)) } : answer
  }

  /** Undefined for a request that the fault leaves alone. */
  #spoil(
    strike: Strike,
    call: RpcCall,
    transaction: Hex | undefined,
  ): RpcAnswer | HttpFailure | Promise<RpcAnswer | HttpFailure> | undefined {
    const [chain, { fault }] = [this.#chain, strike]
    switch (fault.kind) {
      case 'hang':
        return transaction && fault.delivers
          ? chain.submit(transaction).then(() => new HttpFailure())
          : new HttpFailure()
      case 'lag':
        return transaction ? undefined : askPast(chain.url, chain.head - fault.blocks, call)
      case 'freeze':
        if (!transaction) return askPast(chain.url, strike.head, call)
        this.#kept.push(transaction)
        return { result: chain.take(transaction) }
      case 'limit': {
        const headers = fault.retryAfter ? { 'retry-after': String(fault.retryAfter) } : undefined
        return new HttpFailure(429, headers, `Key ${this.secret} is over its quota at ${this.url}`)
      }
      case 'fees': {
        if (!transaction) return undefined
        const { maxPriorityFeePerGas, gasPrice } = parseTransaction(transaction)
        if ((maxPriorityFeePerGas ?? gasPrice ?? 0n) < strike.leastTip) {
          return { error: { code: -32000, message: fault.words } }
        }
        strike.outbid = true
        return undefined
      }
      case 'noLogs':
        return /Logs|Filter/.test(call.method) ? { error: { code: -32005, message: 'limit exceeded' } } : undefined
      default:
        return undefined
    }
  }
}
