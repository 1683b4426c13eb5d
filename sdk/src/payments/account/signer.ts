// Lets stock x402 and MPP clients pay from a SpendAccount.
import {
  type Address,
  concat,
  type Hex,
  hashTypedData,
  isAddressEqual,
  numberToHex,
  type TypedDataDefinition,
} from 'viem'
import { getChainId, signTypedData } from 'viem/actions'
import { requireSigner } from '../../actions/checks.js'
import type { Signer } from '../../actions/types.js'
import { write } from '../../actions/write.js'
import { InvalidInputError } from '../../errors/base.js'
import { spendAccountAbi as abi } from '../../generated/contracts.js'
import { checksummed } from '../../values/address.js'
import { checkOptions } from '../../values/options.js'
import { TokenUnusableError } from '../errors.js'
import { acceptsContracts, PERMIT2, requireDomain, X402_PERMIT2_PROXY } from '../token.js'
import { type AgentOptions, withinLimits } from './agent.js'

export type TypedMessage = {
  domain: Record<string, unknown>
  types: Record<string, unknown>
  primaryType: string
  message: Record<string, unknown>
}

/** All that x402's and mppx's clients need of a payer. */
export type PaymentSigner = { address: Address; signTypedData(typed: TypedMessage): Promise<Hex> }

/** contracts/payments/Authorization.sol's struct. */
export type Authorization = {
  token: Address
  to: Address
  amount: bigint
  validAfter: bigint
  validBefore: bigint
  nonce: Hex
}

type Eip3009 = { from: Address; to: Address; value: bigint; validAfter: bigint; validBefore: bigint; nonce: Hex }
type Permit = {
  permitted: { token: Address; amount: bigint }
  spender: Address
  nonce: bigint
  deadline: bigint
  witness: { to: Address; validAfter: bigint }
}

/**
 * A signer that pays from an account: each signature first reserves its transfer on chain, which costs the agent gas
 * and budget. So after a lost response, send the same header again rather than sign anew.
 *
 * @example
 * new x402Client().register(network, new ExactEvmScheme(spendAccountSigner(agent, { address })))
 */
export function spendAccountSigner(client: Signer, options: AgentOptions): PaymentSigner {
  checkOptions(options, 'address askOwner memo')
  requireSigner('client', client)
  const address = checksummed('address', options.address)
  return {
    address,
    async signTypedData(typed) {
      const chainId = await getChainId(client)
      if (Number(typed.domain.chainId) !== chainId)
        throw new InvalidInputError('domain.chainId', typed.domain.chainId, `the account's, ${chainId}`)
      const digest = hashTypedData(typed as TypedDataDefinition)
      const { transfer, permit2 } = authorizationIn(typed, address)
      const [name, version] = [String(typed.domain.name), String(typed.domain.version)]
      // Budget is not refunded, so whatever the token would refuse is found out first.
      if (!permit2) {
        await requireDomain(client, transfer.token, { name, version })
        await requireAcceptance(client, transfer.token, transfer.to)
      }

      await withinLimits(client, options, transfer, (id) =>
        permit2
          ? write(client, { address, abi, functionName: 'reservePermit2', args: [transfer, id] })
          : write(client, { address, abi, functionName: 'reserve', args: [transfer, name, version, id] }),
      )
      const signature = await signTypedData(client, {
        domain: { name: 'SpendAccount', version: '1', chainId, verifyingContract: address },
        types: { Reservation: [{ name: 'digest', type: 'bytes32' }] },
        primaryType: 'Reservation',
        message: { digest },
      })
      // Some wallets give v as 0 or 1.
      const v = Number(`0x${signature.slice(130)}`)
      return concat([signature.slice(0, 130) as Hex, numberToHex(v < 27 ? v + 27 : v), '0x00'])
    },
  }
}

/** The transfer that a payment client asks `from` to sign. Anything but x402's `exact` scheme is refused. */
export function authorizationIn(typed: TypedMessage, from: Address): { transfer: Authorization; permit2: boolean } {
  const verifier = checksummed('domain.verifyingContract', typed.domain.verifyingContract as Address)
  if (typed.primaryType === 'TransferWithAuthorization') {
    const { from: payer, to, value, validAfter, validBefore, nonce } = typed.message as Eip3009
    const transfer = { token: verifier, to, amount: value, validAfter, validBefore, nonce }
    if (isAddressEqual(payer, from)) return { transfer, permit2: false }
  } else if (typed.primaryType === 'PermitWitnessTransferFrom' && verifier === PERMIT2) {
    const { permitted, spender, nonce, deadline, witness } = typed.message as Permit
    const transfer = { ...permitted, ...witness, validBefore: deadline, nonce: numberToHex(nonce, { size: 32 }) }
    if (isAddressEqual(spender, X402_PERMIT2_PROXY)) return { transfer, permit2: true }
  }
  throw new InvalidInputError('message', typed.primaryType, `a transfer from ${from} in x402's exact scheme`)
}

export async function requireAcceptance(client: Signer, token: Address, to: Address): Promise<void> {
  if (await acceptsContracts(client, token, to)) return
  throw new TokenUnusableError(token, 'takes no EIP-3009 transfer from a contract. Pay through Permit2, or with topUp.')
}
