// Lets code that reads one thing at a time make few requests, when much of it runs at once.
import {
  type Address,
  BaseError,
  type Client,
  createClient,
  custom,
  type Hex,
  HttpRequestError,
  size,
  TimeoutError,
} from 'viem'
import { readBalances } from './balances.js'
import { callAll, MAX_BATCH, type Query } from './batch.js'
import { sleep } from './poll.js'
import { createQueue } from './queue.js'
import { isRadius } from './radius.js'

type Request = { method: string; params?: [first?: unknown, block?: unknown] }

/** Gives a client that shares its reads. The same client gives the same one. */
export type Share = (client: Client) => Client

const ASKED_ONCE = ['eth_chainId', 'eth_gasPrice', 'eth_getCode', 'eth_getBlockByNumber']

const sharing = /*#__PURE__*/ new WeakSet<Client>()

/**
 * For one look at some chains, and no longer: each chain's id, gas price, head and code are asked for once. Calls and
 * balances that are wanted together go as one request, and are never older than the asking. A call whose result may
 * be longer than five words must name an account, and then goes alone.
 */
export function shareReads(): Share {
  const made = new Map<Client, Client>()
  return (client) => {
    if (sharing.has(client)) return client
    const shared = made.get(client) ?? sharedClient(client)
    made.set(client, shared)
    sharing.add(shared)
    return shared
  }
}

function sharedClient(client: Client): Client {
  const inTurn = createQueue(8)
  const alone = (request: Request): Promise<unknown> => inTurn(() => client.request(request as never))
  const answers = new Map<string, Promise<unknown>>()
  // A call that fails in a batch is made again alone: some contracts refuse the batch for being a contract.
  const call = gatherer(alone, async (requests) => {
    const { replies } = await callAll(
      client,
      requests.map(({ params }) => params?.[0] as Query),
    )
    return replies.map(({ success, data }) => (success && data !== '0x' ? data : undefined))
  })
  // On Radius, `eth_getBalance` counts more than a contract sees.
  const balance = gatherer(alone, async (requests) =>
    requests.length > 2 && !(await isRadius(client))
      ? readBalances(
          client,
          requests.map(({ params }) => params?.[0] as Address),
        )
      : undefined,
  )

  function request({ method, params }: Request): Promise<unknown> {
    const asked = params ? { method, params } : { method }
    if (params?.[1] === 'latest' && method === 'eth_getBalance') return balance(asked)
    if (params?.[1] === 'latest' && method === 'eth_call' && fitsBatch(params[0])) return call(asked)
    if (!ASKED_ONCE.includes(method)) return alone(asked)
    const key = JSON.stringify(asked)
    const answer = answers.get(key) ?? alone(asked)
    answers.set(key, answer)
    return answer
  }
  const transport = custom({ request }, { retryCount: 0 })
  return createClient({ transport, pollingInterval: client.pollingInterval, cacheTime: 0, ccipRead: false })
}

function fitsBatch(call: unknown): boolean {
  const { from, to, data } = call as Partial<Query & { from: Address }>
  return from === undefined && to !== undefined && data !== undefined && size(data) <= 36
}

/** Collects the requests of one turn of the event loop for `together`. What that leaves unanswered goes `alone`. */
function gatherer(
  alone: (request: Request) => Promise<unknown>,
  together: (requests: Request[]) => Promise<(Hex | undefined)[] | undefined>,
): (request: Request) => Promise<unknown> {
  type Group = { requests: Request[]; answers: Map<string, Promise<unknown>>; sent: ReturnType<typeof together> }
  let open: Group | undefined

  function begin(): Group {
    const requests: Request[] = []
    const sent = sleep(0).then(() => {
      if (open?.requests === requests) open = undefined
      if (requests.length === 1) return undefined
      return together(requests).catch((error) => (isUnreachable(error) ? Promise.reject(error) : undefined))
    })
    return { requests, answers: new Map(), sent }
  }

  return (request) => {
    const key = JSON.stringify(request)
    const known = open?.answers.get(key)
    if (known) return known
    if (!open || open.requests.length === MAX_BATCH) open = begin()
    const index = open.requests.push(request) - 1
    const answer = open.sent.then((results) => results?.[index] ?? alone(request))
    open.answers.set(key, answer)
    return answer
  }
}

/** Asking such a node for each thing in turn would only multiply the wait. */
export function isUnreachable(error: unknown): boolean {
  const isDown = (cause: unknown): boolean =>
    cause instanceof TimeoutError ||
    (cause instanceof HttpRequestError && (cause.status === undefined || cause.status === 429 || cause.status > 500))
  return error instanceof BaseError && error.walk(isDown) !== null
}
