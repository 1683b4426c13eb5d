import { type Address, getAddress, isAddress } from 'viem'
import { type LocalAccount, toAccount } from 'viem/accounts'
import { getHttpRpcClient } from 'viem/utils'
import { InvalidInputError } from '../errors/base.js'
import { briefly } from '../errors/briefly.js'
import { checksummed } from '../values/address.js'
import { checkOptions } from '../values/options.js'
import { redactorOf } from '../values/redact.js'
import { isHttpUrl } from '../values/url.js'
import { SignerError } from './errors.js'
import { checkSigned, toRequest } from './signedTransaction.js'

export type RemoteSignerParameters = {
  /** http or https. A user and password in it are sent as basic authentication. */
  url: string
  /** Which of its accounts signs. If given, the signer is not called until there is something to sign. */
  address?: Address | undefined
  /** Milliseconds for each answer. 30,000 by default. */
  timeout?: number | undefined
}

/** The standard methods, and Clef's names for them. */
const CLEF = { eth_accounts: 'account_list', eth_signTransaction: 'account_signTransaction' }
const METHOD_NOT_FOUND = -32601

type Ask = (method: keyof typeof CLEF, ...params: unknown[]) => Promise<unknown>

/**
 * A viem account whose key stays in a signer such as Web3Signer or Clef. It signs transactions only, and checks that
 * each comes back unchanged and signed by its address.
 *
 * @example
 * const account = await remoteSigner({ url: process.env.TIDEGATE_SIGNER_URL })
 */
export async function remoteSigner(parameters: RemoteSignerParameters): Promise<LocalAccount> {
  checkOptions(parameters, 'url address timeout')
  const { url, timeout = 30_000 } = parameters
  // The value is left out, since it may hold a password.
  if (!isHttpUrl(url)) throw new SignerError("The signer's url is not an http or https URL.")
  if (!Number.isInteger(timeout) || timeout < 1 || timeout >= 2 ** 31) {
    throw new InvalidInputError('timeout', timeout, 'a whole number of milliseconds, from 1 to 2147483647')
  }
  const ask = askerOf(url, timeout)
  const address = parameters.address === undefined ? await onlyAccount(ask) : checksummed('address', parameters.address)
  const refuse = (): Promise<never> =>
    Promise.reject(new SignerError('A remote signer signs only transactions. Use a keystore for this.'))
  return toAccount({
    address,
    signTransaction: async (transaction) =>
      checkSigned(await ask('eth_signTransaction', toRequest(address, transaction)), address, transaction),
    signMessage: refuse,
    signTypedData: refuse,
  })
}

async function onlyAccount(ask: Ask): Promise<Address> {
  const accounts = await ask('eth_accounts')
  if (
    !Array.isArray(accounts) ||
    !accounts.every((one) => typeof one === 'string' && isAddress(one, { strict: false }))
  ) {
    throw new SignerError("The signer's answer is not a list of accounts.")
  }
  const [first] = accounts
  if (!first) throw new SignerError('The signer holds no account.')
  if (accounts.length === 1) return getAddress(first)
  throw new SignerError(
    `The signer holds ${accounts.length} accounts, such as ${getAddress(first)}. Name one with --from, or as the address.`,
  )
}

/** Nothing is asked twice, since a person may have to approve each request. No error has a cause, which would hold the URL. */
function askerOf(url: string, timeout: number): Ask {
  const client = getHttpRpcClient(url, { timeout, fetchOptions: { redirect: 'error' } })
  const redact = redactorOf([['TIDEGATE_SIGNER_URL', url]])
  const refusal = (words: unknown): SignerError => new SignerError(`The signer refused: ${redact(String(words))}`)
  const post = (method: string, params: unknown[]) =>
    client.request({ body: { method, params } }).catch((error) => {
      // Web3Signer sends its refusals with an HTTP status of 400.
      if (error.name === 'RpcRequestError')
        return { result: undefined, error: { code: error.code, message: error.details } }
      throw new SignerError(`The signer does not answer: ${redact(briefly(error))}`)
    })

  return async (method, ...params) => {
    const standard = await post(method, params)
    const { result, error } = standard.error?.code === METHOD_NOT_FOUND ? await post(CLEF[method], params) : standard
    if (!error) return result
    throw refusal((error.code === METHOD_NOT_FOUND ? standard.error : error)?.message ?? error)
  }
}
