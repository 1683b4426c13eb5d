// The client of a faucet's HTTP API: Radius's, or the one that `faucetApi` serves.
import { type Address, erc20Abi, type Hash, isHash } from 'viem'
import { signMessage } from 'viem/actions'
import { balanceOf, tokenOf } from '../../actions/asset.js'
import { readUpTo } from '../../actions/body.js'
import { signerOr } from '../../actions/checks.js'
import { poll, sleep } from '../../actions/poll.js'
import { read } from '../../actions/read.js'
import type { Signer } from '../../actions/types.js'
import { InvalidInputError, TidegateError } from '../../errors/base.js'
import { checkOptions } from '../../values/options.js'
import { type Duration, parseDuration, parseMilliseconds } from '../../values/parse.js'
import { printable } from '../../values/text.js'

/** A faucet's server gave no drip. */
export class FaucetApiError extends TidegateError {
  override name = 'FaucetApiError'
  /** The API's own, such as `rate_limited`. Or `unreachable`, `bad_answer` or `not_received`. */
  readonly code: string
  /** In milliseconds, if the server named a wait. */
  readonly retryAfter: number | undefined

  constructor(code: string, detail: string, retryAfter?: number) {
    super(printable(`The faucet gave no drip (${code.slice(0, 40)}). ${detail.slice(0, 200)}`.trim()))
    this.code = code
    this.retryAfter = retryAfter
  }
}

export type RequestDripParameters = {
  /** The API's base, such as `https://testnet.radiustech.xyz/api/v1/faucet`. There is no default. */
  url: string
  /** By default, ether. */
  token?: Address | undefined
  /** What the API calls the token. By default its own symbol, or `ETH`. */
  symbol?: string | undefined
  /** The longest rate limit to wait out. A minute by default. */
  maxWait?: Duration | undefined
  /** How long to wait for each answer, and for the balance to rise. 30 s by default. */
  timeout?: Duration | undefined
}

type Answer = { status: number; body: Record<string, unknown> }

const RETRIES = 2

/**
 * Asks for a drip to the signer, signs only if told to, and resolves once the chain shows that `received` has come.
 *
 * @example
 * await requestDrip(client, { url: 'http://127.0.0.1:8420/api/v1/faucet', token })
 */
export async function requestDrip(
  client: Signer,
  parameters: RequestDripParameters,
): Promise<{ received: bigint; hash: Hash | undefined }> {
  checkOptions(parameters, 'url token symbol maxWait timeout')
  const [address, token, { url }] = [signerOr(client, 'address'), tokenOf(parameters.token), parameters]
  if (!/^https?:\/\/[^?#]+$/.test(url)) throw new InvalidInputError('url', url, 'an http or https URL without a query')
  const maxWait = 1000 * Number(parseDuration('maxWait', parameters.maxWait ?? 60, 0n))
  const timeout = parseMilliseconds('timeout', parameters.timeout ?? 30)
  const symbol = parameters.symbol ?? (await symbolOf(client, token))
  const before = await balanceOf(client, token, address)
  const call = (path: string, body?: object): Promise<Answer> =>
    ask(`${url.replace(/\/+$/, '')}/${path}`, body, timeout)

  async function sign(): Promise<string> {
    const { message } = (await call(`challenge/${address}?token=${encodeURIComponent(symbol)}`)).body
    // Any other text could be a login, or an order, that the server passes on.
    const [, request] = /^[\w .-]{1,64}: (drip .*)$/.exec(String(message)) ?? []
    if (request?.toLowerCase() !== `drip ${symbol} to ${address}`.toLowerCase())
      throw new FaucetApiError('bad_answer', 'Its challenge is not a request for this drip, so it was not signed.')
    return signMessage(client, { message: String(message) })
  }

  let signature: string | undefined
  for (let [retries, failed] = [0, false]; ; ) {
    const { status, body } = await call('drip', { address, token: symbol, signature })
    if (status === 200 && body.success === true) {
      let received = 0n
      const arrived = async (): Promise<boolean> => {
        received = (await balanceOf(client, token, address)) - before
        return received > 0n
      }
      if (await poll(client, arrived, timeout)) return { received, hash: [String(body.tx_hash)].find(isHash) }
      throw new FaucetApiError(
        'not_received',
        "It reports one, but the balance has not risen. Check the client's chain.",
      )
    }
    const wait = typeof body.retry_after_ms === 'number' ? body.retry_after_ms : undefined
    if (body.error === 'signature_required' && !signature) signature = await sign()
    else if (status === 429 && wait !== undefined && wait <= maxWait && retries++ < RETRIES) await sleep(wait)
    else if (status === 500 && !failed && retries++ < RETRIES) failed = true
    else throw new FaucetApiError(String(body.error ?? 'bad_answer'), String(body.message ?? `HTTP ${status}.`), wait)
  }
}

/** What the API calls a token. */
export async function symbolOf(client: Signer, token: Address | undefined): Promise<string> {
  return token ? read(client, { address: token, abi: erc20Abi, functionName: 'symbol' }) : 'ETH'
}

async function ask(url: string, sent: object | undefined, timeout: number): Promise<Answer> {
  const post = sent && { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(sent) }
  const response = await fetch(url, { ...post, redirect: 'error', signal: AbortSignal.timeout(timeout) }).catch(
    (error) => {
      throw new FaucetApiError('unreachable', String(error.cause?.message ?? error.message))
    },
  )
  const body = await readUpTo(response.body, 16 * 1024)
    .then(({ bytes }) => JSON.parse(new TextDecoder().decode(bytes)))
    .catch(() => undefined)
  return { status: response.status, body: Object(body) }
}
