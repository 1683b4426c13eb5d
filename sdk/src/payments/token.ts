// What a token says about moving it by signature: through its own EIP-3009, or through Permit2.
import {
  type Address,
  type Client,
  domainSeparator,
  encodeFunctionData,
  erc20Abi,
  type Hex,
  hexToBigInt,
  parseAbi,
  zeroAddress,
  zeroHash,
} from 'viem'
import { call, getChainId } from 'viem/actions'
import { read, unlessRefused } from '../actions/read.js'
import { payerProbeAbi, payerProbeBytecode } from '../generated/contracts.js'
import { TokenUnusableError } from './errors.js'

/** As in contracts/payments/Authorization.sol. */
export const PERMIT2: Address = '0x000000000022D473030F116dDEE9F6B43aC78BA3'
export const X402_PERMIT2_PROXY: Address = '0x402085c248EeA27D92E8b30b2C58ed07f9E20001'

/** The two parts of a token's EIP-712 domain that only the token knows. */
export type TokenDomain = { name: string; version: string }

/** What tells one signed transfer from every other. */
export type AuthorizationKey = { token: Address; from: Address; nonce: Hex; permit2: boolean }

export const signedTransferAbi = /*#__PURE__*/ parseAbi([
  'function DOMAIN_SEPARATOR() view returns (bytes32)',
  'function version() view returns (string)',
  'function authorizationState(address, bytes32) view returns (bool)',
  'function nonceBitmap(address, uint256) view returns (uint256)',
  'event AuthorizationUsed(address indexed authorizer, bytes32 indexed nonce)',
])

const abi = signedTransferAbi

export async function hasEip3009(client: Client, address: Address): Promise<boolean> {
  const asked = read(client, { address, abi, functionName: 'authorizationState', args: [zeroAddress, zeroHash] })
  return (await unlessRefused(asked)) !== undefined
}

/** The token's domain, as far as its `DOMAIN_SEPARATOR` confirms it. Many tokens do not tell their version. */
export async function findDomain(client: Client, address: Address): Promise<TokenDomain> {
  const [name = '', told, matches] = await Promise.all([
    unlessRefused(read(client, { address, abi: erc20Abi, functionName: 'name' })),
    unlessRefused(read(client, { address, abi, functionName: 'version' })),
    domainTest(client, address),
  ])
  const version = matches ? [told ?? '1', '1', '2'].find((version) => matches({ name, version })) : told
  if (version) return { name, version }
  throw new TokenUnusableError(address, "does not tell its EIP-712 name and version. Pass them as 'domain'.")
}

/** Refuses a domain under which the token would take no signature, such as "USD Coin" for "USDC". */
export async function requireDomain(client: Client, address: Address, domain: TokenDomain): Promise<void> {
  if ((await domainTest(client, address))?.(domain) !== false) return
  const [name, version] = [JSON.stringify(domain.name), JSON.stringify(domain.version)]
  throw new TokenUnusableError(address, `has another EIP-712 domain than the name ${name} and the version ${version}.`)
}

async function domainTest(client: Client, address: Address): Promise<((domain: TokenDomain) => boolean) | undefined> {
  const [separator, chainId] = await Promise.all([
    unlessRefused(read(client, { address, abi, functionName: 'DOMAIN_SEPARATOR' })),
    getChainId(client),
  ])
  if (!separator) return undefined
  return ({ name, version }) =>
    domainSeparator({ domain: { name, version, chainId, verifyingContract: address } }) === separator
}

/** Whether the token's EIP-3009 takes a contract's signature. One that knows only `ecrecover` does not. */
export async function acceptsContracts(client: Client, token: Address, to: Address): Promise<boolean> {
  const data = encodeFunctionData({ abi: payerProbeAbi, functionName: 'isAccepted', args: [token, to] })
  return BigInt((await call(client, { code: payerProbeBytecode, data })).data ?? 0) === 1n
}

/** Whether the nonce is used up: by this transfer, or by the payer in some other way. */
export async function isNonceUsed(client: Client, { token, from, nonce, permit2 }: AuthorizationKey): Promise<boolean> {
  if (!permit2) return read(client, { address: token, abi, functionName: 'authorizationState', args: [from, nonce] })
  const place = hexToBigInt(nonce)
  const word = await read(client, { address: PERMIT2, abi, functionName: 'nonceBitmap', args: [from, place >> 8n] })
  return ((word >> (place & 255n)) & 1n) === 1n
}
