// Whose money pays: the key's own, an account's, or an account's by way of the key.
import { type Address, erc20Abi, type SignTypedDataParameters } from 'viem'
import { signTypedData } from 'viem/actions'
import { balanceOf } from '../../actions/asset.js'
import { read } from '../../actions/read.js'
import type { Signer } from '../../actions/types.js'
import { spendAdvice } from '../../errors/advice/payments.js'
import { revert } from '../../errors/revert.js'
import { type AgentOptions, spend, verdictNow } from '../account/agent.js'
import { authorizationIn, type PaymentSigner, requireAcceptance, spendAccountSigner } from '../account/signer.js'
import { findPolicy, mayPay, readSpendAccount } from '../account/state.js'
import { type AuthorizationKey, acceptsContracts, findDomain, PERMIT2, requireDomain } from '../token.js'
import { CannotPayError } from './errors.js'
import type { Offer, Payable } from './offers.js'

/** A signed payment. It is money until `expiry`, in seconds since the Unix epoch. */
export type Purchase = { offer: Offer; header: [string, string]; key: AuthorizationKey; expiry: bigint }

export type Payer = {
  address: Address
  /** Throws what paying would, without asking the owner. */
  tryOut(): Promise<void>
  pay(): Promise<Purchase>
}

export type Source = { account: AgentOptions | undefined; topUp: boolean; speaksMpp: boolean }

/** Checks the token's side of an offer. */
export async function payerOf(client: Signer, payable: Payable, { account, topUp, speaksMpp }: Source): Promise<Payer> {
  const { offer } = payable
  const { token, payTo, amount, permit2 } = offer
  const domain = permit2 ? undefined : (payable.domain ?? (await findDomain(client, token)))
  if (domain) await requireDomain(client, token, domain)

  const key: PaymentSigner = {
    address: client.account.address,
    signTypedData: (typed) => signTypedData(client, typed as SignTypedDataParameters),
  }
  const payer = (signer: PaymentSigner, tryOut: () => Promise<void>, prepare?: () => Promise<unknown>): Payer => ({
    address: signer.address,
    tryOut,
    async pay() {
      await prepare?.()
      let signed: Omit<Purchase, 'offer' | 'header'> | undefined
      const signTypedData: PaymentSigner['signTypedData'] = (typed) => {
        const { nonce, validBefore } = authorizationIn(typed, signer.address).transfer
        signed = { key: { token, from: signer.address, nonce, permit2 }, expiry: validBefore }
        return signer.signTypedData(typed)
      }
      const header = await payable.sign({ ...signer, signTypedData }, domain)
      return { offer, header, ...(signed as NonNullable<typeof signed>) }
    },
  })
  if (!account) {
    const check = (): Promise<void> => requireFunds(client, offer)
    return payer(key, check, check)
  }

  const requireAllowed = async (to: Address): Promise<void> => {
    const found = await verdictNow(client, account, { token, to, amount })
    if ('error' in found) throw found.error
  }
  // mppx's own verifier takes only keys, over x402 too.
  if (topUp && !permit2 && (speaksMpp || !(await acceptsContracts(client, token, payTo)))) {
    // The account sees only the key, so the real payee is checked here.
    const policy = findPolicy(await readSpendAccount(client, account), { agent: key.address, token })
    if (policy && !mayPay(policy, payTo)) throw revert(spendAdvice, 'SpendPayeeNotAllowed', [payTo])
    const fill = (): Promise<unknown> => spend(client, { ...account, token, to: key.address, amount })
    return payer(key, () => requireAllowed(key.address), fill)
  }
  return payer(spendAccountSigner(client, account), async () => {
    if (domain) await requireAcceptance(client, token, payTo)
    await requireAllowed(payTo)
  })
}

async function requireFunds(client: Signer, offer: Offer): Promise<void> {
  const [{ token, amount }, { address: holder }] = [offer, client.account]
  const balance = await balanceOf(client, token, holder)
  if (balance < amount)
    throw new CannotPayError(offer, `${holder} holds ${balance} of ${token}, and the price is ${amount}.`)
  if (!offer.permit2) return
  const allowed = await read(client, {
    address: token,
    abi: erc20Abi,
    functionName: 'allowance',
    args: [holder, PERMIT2],
  })
  if (allowed < amount)
    throw new CannotPayError(offer, `${holder} must first approve Permit2, ${PERMIT2}, for ${token}.`)
}
