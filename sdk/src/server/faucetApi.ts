// Radius's faucet API, served from a Faucet contract. The contract keeps the limits, so this keeps no state.
import { type Context, Hono } from 'hono'
import { type Address, formatUnits, getAddress, isAddress, isHex, recoverMessageAddress } from 'viem'
import { decimalsOf } from '../actions/asset.js'
import { readUpTo } from '../actions/body.js'
import { signerOr } from '../actions/checks.js'
import { read } from '../actions/read.js'
import type { Signer } from '../actions/types.js'
import { faucetAdvice } from '../errors/advice/limits.js'
import { InvalidInputError } from '../errors/base.js'
import { briefly } from '../errors/briefly.js'
import { isRevert, revert } from '../errors/revert.js'
import { faucetAbi as abi } from '../generated/contracts.js'
import { drip, readFaucet } from '../limits/actions/faucet.js'
import { symbolOf } from '../limits/actions/faucetClient.js'
import { BucketLib } from '../limits/bucket.js'
import { Faucet } from '../limits/faucet.js'
import { checkOptions } from '../values/options.js'
import { parseFlag } from '../values/parse.js'
import { chainNow } from '../values/time.js'

export type FaucetApiParameters = {
  /** The Faucet contract. Make the client its operator, or anyone can drip without asking here. */
  address: Address
  /** What requests call the token. By default its own symbol, or `ETH`. */
  symbol?: string | undefined
  /** Drips only to an address that signs for it. */
  requireSignature?: boolean | undefined
  /** Begins the message to sign. `Tidegate Faucet` by default. */
  name?: string | undefined
  /** `/api/v1/faucet` by default. */
  basePath?: string | undefined
  /** Hears why a request got a 500. By default it goes to standard error. */
  onError?: ((error: unknown) => void) | undefined
}

const STATUSES = {
  invalid_address: 400,
  invalid_token: 400,
  invalid_signature: 400,
  signature_required: 400,
  not_found: 404,
  rate_limited: 429,
  internal_error: 500,
  faucet_empty: 503,
} as const

class Denied extends Error {
  constructor(
    readonly code: keyof typeof STATUSES,
    message: string,
    readonly seconds?: bigint,
  ) {
    super(message)
  }
}

/**
 * Resolves to a handler of web-standard requests. The client pays the gas.
 *
 * @example
 * const api = await faucetApi(operator, { address })
 * app.all('/api/v1/faucet/*', (c) => api(c.req.raw))
 */
export async function faucetApi(
  client: Signer,
  parameters: FaucetApiParameters,
): Promise<(request: Request) => Promise<Response>> {
  checkOptions(parameters, 'address symbol requireSignature name basePath onError')
  const { address, name = 'Tidegate Faucet', basePath = '/api/v1/faucet' } = parameters
  const { onError = (error) => console.error(`tidegate faucet: ${briefly(error)}`) } = parameters
  const [sender, requireSignature] = [
    signerOr(client, 'sender'),
    parseFlag('requireSignature', parameters.requireSignature),
  ]
  if (!/^[\w .-]{1,64}$/.test(name)) throw new InvalidInputError('name', name, 'up to 64 letters, digits and spaces')
  const { token } = await readFaucet(client, { address, to: sender })
  const operator = await read(client, { address, abi, functionName: 'operator' })
  if (BigInt(operator) && operator !== sender) throw revert(faucetAdvice, 'FaucetNotOperator', [sender, operator])
  const [symbol, decimals] = [parameters.symbol ?? (await symbolOf(client, token)), await decimalsOf(client, token)]

  function receiver(given: unknown, wanted: unknown): Address {
    if (typeof given !== 'string' || !isAddress(given))
      throw new Denied('invalid_address', 'Send an address of 0x and 40 hex digits.')
    if ((wanted ?? symbol) !== symbol) throw new Denied('invalid_token', `This faucet gives ${symbol}.`)
    return getAddress(given)
  }
  const named = ({ req }: Context): Address => receiver(req.param('address'), req.query('token'))
  const challenge = (to: Address): string => `${name}: drip ${symbol} to ${to}`

  async function requireOwn(to: Address, signature: unknown): Promise<void> {
    if (!signature) throw new Denied('signature_required', 'Sign the challenge, and send the signature.')
    const signer =
      isHex(signature) && (await recoverMessageAddress({ message: challenge(to), signature }).catch(() => false))
    if (signer !== to) throw new Denied('invalid_signature', "That is not this address's signature of the challenge.")
  }

  const app = new Hono().basePath(basePath)
  app.get('/status/:address', async (c) => {
    const to = named(c)
    const state = await readFaucet(client, { address, to })
    const now = chainNow(state.time)
    const wait = Faucet.waitFor(state, now)
    return c.json({
      address: to.toLowerCase(),
      token: symbol,
      rate_limited: wait > 0n,
      retry_after_ms: wait > 0n && wait !== BucketLib.NEVER ? 1000 * Number(wait) : null,
      remaining_requests: Number(Faucet.dripsLeft(state, now)),
      drip_amount: formatUnits(state.amount, decimals),
    })
  })
  app.get('/challenge/:address', (c) => {
    const instructions = 'Sign the message with personal_sign (EIP-191), and send the signature with POST /drip.'
    return c.json({ message: challenge(named(c)), address: named(c), token: symbol, instructions })
  })
  app.post('/drip', async (c) => {
    const { bytes, whole } = await readUpTo(c.req.raw.body, 4096)
    const sent = whole ? Object(await new Response(bytes).json().catch(() => undefined)) : {}
    const to = receiver(sent.address, sent.token)
    if (requireSignature || sent.signature) await requireOwn(to, sent.signature)
    const { amount, receipt } = await drip(client, { address, to })
    return c.json({
      success: true,
      address: to,
      token: symbol,
      amount: formatUnits(amount, decimals),
      tx_hash: receipt.transactionHash,
    })
  })
  app.notFound((c) => deny(c, new Denied('not_found', 'There is no such route.')))
  app.onError((error, c) => {
    const denied = toDenied(error)
    if (denied.code === 'internal_error') onError(error)
    return deny(c, denied)
  })
  return async (request) => app.fetch(request)
}

function toDenied(error: Error): Denied {
  if (error instanceof Denied) return error
  if (isRevert(error, 'RateLimitHit')) return new Denied('rate_limited', `Wait ${error.args[2]} s.`, error.args[2])
  if (isRevert(error, 'RateLimitNeverMet')) return new Denied('rate_limited', 'No more drips are allowed.')
  if (isRevert(error, 'FaucetEmpty')) return new Denied('faucet_empty', 'The faucet holds less than one drip.')
  if (isRevert(error, 'AssetInvalidReceiver') || isRevert(error, 'AssetEtherRejected'))
    return new Denied('invalid_address', 'That address cannot take the drip.')
  // A node's message may hold its URL.
  return new Denied('internal_error', 'The drip could not be sent.')
}

function deny(c: Context, { code, message, seconds }: Denied): Response {
  if (seconds) c.header('Retry-After', String(seconds))
  return c.json({ error: code, message, retry_after_ms: seconds ? 1000 * Number(seconds) : undefined }, STATUSES[code])
}
