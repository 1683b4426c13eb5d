// One transport for all the URLs of a variable. The relay does not use it, since it does its own failover.
import { createTransport, type EIP1193RequestFn, fallback, type HttpTransport, http, type Transport } from 'viem'
import { briefly } from '../errors/briefly.js'
import { type NamedUrl, RpcError } from './urls.js'

type Provider = { name: string; transport: HttpTransport }
type Answer = { provider: Provider; chainId: number }

/** The longest `Retry-After` that is waited for, in seconds. */
const LONGEST_WAIT = 10
/** Once one URL has given its chain, the others have this long. */
const GRACE = 1000
/** How long a URL that failed is left out while another answers. */
const REST = 60_000

/** Asks each URL for its chain. Throws if none answers, or if two disagree. */
export async function connect(urls: readonly NamedUrl[]): Promise<{ transport: Transport; chainId: number }> {
  const providers = urls.map(({ name, url }) => ({ name, transport: http(url, { name, fetchFn: withoutLongWaits }) }))
  const answers = await askChains(providers)
  const [{ provider, chainId }] = answers
  const other = answers.find((answer) => answer.chainId !== chainId)
  if (other) {
    throw new RpcError(
      `${provider.name} is on chain ${chainId}, but ${other.provider.name} is on chain ${other.chainId}. Keep one chain in a variable.`,
    )
  }
  return { chainId, transport: providers.length === 1 ? provider.transport : failover(providers, answers) }
}

/** viem's `fallback` over the URLs that answer. Left to itself, it would wait for one that hangs at every request. */
function failover(providers: Provider[], first: [Answer, ...Answer[]]): Transport {
  const [{ chainId }] = first
  let usable = first.map(({ provider }) => provider)
  let askedAt = Date.now()
  let asking: Promise<void> | undefined

  async function askAgain(): Promise<void> {
    askedAt = Date.now()
    usable = (await askChains(providers, chainId)).map(({ provider }) => provider)
  }

  const request: EIP1193RequestFn = async (call, options) => {
    if (usable.length === 0 || (usable.length < providers.length && Date.now() - askedAt > REST)) {
      asking ??= askAgain().finally(() => {
        asking = undefined
      })
      await asking
    }
    const transport = fallback(usable.map((provider) => provider.transport))({ retryCount: 0 })
    let refusal: Error | undefined
    transport.value?.onResponse(({ error, transport: { config } }) => {
      if (!error) return
      if (isAnswer(error)) refusal = error
      else usable = usable.filter(({ name }) => name !== config.name)
    })
    // A node's own words say more than the silence of the one after it.
    return transport
      .request(call as never, { ...options, retryCount: 0 })
      .catch((error) => Promise.reject(refusal ?? error)) as never
  }
  const transports = providers.map(({ transport }) => transport({}))
  return () => createTransport({ key: 'fallback', name: 'Fallback', type: 'fallback', request }, { transports })
}

/** Those that answer, in their order, and on `wanted` if that is given. There is at least one. */
async function askChains(providers: Provider[], wanted?: number): Promise<[Answer, ...Answer[]]> {
  // Aborted, since a request that hangs would keep the process from ending.
  const late = new AbortController()
  // Asking again is part of a request, which has retries of its own.
  const retryCount = wanted === undefined ? 3 : 0
  const faults: string[] = []
  let grace: NodeJS.Timeout | undefined

  async function ask(provider: Provider, at: number): Promise<Answer[]> {
    try {
      const chainId = await askChain(provider.transport, { signal: late.signal, retryCount })
      if (wanted !== undefined && chainId !== wanted) {
        faults[at] = `${provider.name} is on chain ${chainId}, not ${wanted}.`
        return []
      }
      grace ??= setTimeout(() => late.abort(), GRACE)
      return [{ provider, chainId }]
    } catch (error) {
      faults[at] = `${provider.name} does not answer: ${briefly(error)}`
      return []
    }
  }

  const [answer, ...others] = (await Promise.all(providers.map(ask))).flat()
  clearTimeout(grace)
  if (!answer) throw new RpcError(faults.join(' '))
  return [answer, ...others]
}

export async function askChain(
  transport: Transport,
  options: { signal: AbortSignal; retryCount?: number },
): Promise<number> {
  const answer = await transport({}).request({ method: 'eth_chainId' }, options)
  const chainId = Number(answer)
  if (!Number.isSafeInteger(chainId) || chainId <= 0) throw new RpcError('What it gave is no chain id.')
  return chainId
}

/** Whether a node refused the call itself, as against failing or limiting us. */
function isAnswer(error: unknown): boolean {
  if (!(error instanceof Error)) return false
  return error.name === 'RpcRequestError' ? !('status' in error && error.status) : isAnswer(error.cause)
}

/** viem sleeps for as long as `Retry-After` says. Without the header it tries again briefly, and then reports the refusal. */
async function withoutLongWaits(input: string | URL | Request, init?: RequestInit): Promise<Response> {
  const response = await fetch(input, init)
  const header = response.headers.get('retry-after')
  if (response.ok || header === null) return response
  const seconds = /^\d/.test(header) ? Number.parseInt(header, 10) : (Date.parse(header) - Date.now()) / 1000
  if (seconds <= LONGEST_WAIT) return response
  const headers = new Headers(response.headers)
  headers.delete('retry-after')
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers })
}
