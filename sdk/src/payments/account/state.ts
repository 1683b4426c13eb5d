// The state of contracts/payments/SpendAccount.sol, and the twin of its checks.
import { type Address, type Client, isAddressEqual, zeroAddress } from 'viem'
import { getChainId } from 'viem/actions'
import { balanceOf, tokenOf } from '../../actions/asset.js'
import { latestBlock, read, unlessRefused } from '../../actions/read.js'
import { assetAdvice } from '../../errors/advice/assets.js'
import { openZeppelinAdvice } from '../../errors/advice/openZeppelin.js'
import { spendAdvice } from '../../errors/advice/payments.js'
import { NoContractError } from '../../errors/chain.js'
import { RevertError, revert } from '../../errors/revert.js'
import { spendAccountAbi as abi } from '../../generated/contracts.js'
import { type Bucket, BucketLib } from '../../limits/bucket.js'
import { fromLimit, type Limit } from '../../limits/limit.js'
import { refusal } from '../../limits/refusal.js'
import { checksummed } from '../../values/address.js'
import { type Integer, uint } from '../../values/integers.js'
import { checkOptions } from '../../values/options.js'
import { moment } from '../../values/twinTime.js'

/** Amounts are in the token's smallest unit. `BucketLib` projects the budget in time. */
export type SpendPolicy = {
  agent: Address
  /** Undefined for ether. */
  token: Address | undefined
  maxPayment: bigint
  payees: readonly Address[] | 'any'
  limit: Limit
  bucket: Bucket
  /** What the account holds of the token, for all agents together. */
  balance: bigint
}

/** A payment of up to `amount` that waits for the owner, or is approved and not yet made. */
export type SpendRequest = Spend & { id: bigint; memo: string; approved: boolean; expiresAt: bigint }

export type SpendAccountState = {
  address: Address
  owner: Address
  paused: boolean
  policies: SpendPolicy[]
  /** The open ones, oldest first. */
  requests: SpendRequest[]
}

/** `amount` is in the token's smallest unit. Without a `token` it is ether. */
export type Spend = { agent: Address; token?: Address | undefined; to: Address; amount: bigint; memo?: string }

/** `error` is what the contract would revert with. */
export type SpendVerdict =
  | { verdict: 'allowed' }
  | { verdict: 'approved'; requestId: bigint }
  /** The owner can allow it. `requestId` is set if it is in the queue already. */
  | { verdict: 'overLimit'; error: RevertError; requestId: bigint | undefined }
  | { verdict: 'refused'; error: RevertError }

/** `address` in its checksummed form, once it is known to be a SpendAccount's. */
export async function requireAccount(client: Client, given: Address): Promise<Address> {
  const address = checksummed('address', given)
  if (await unlessRefused(read(client, { address, abi, functionName: 'MAX_LIFETIME' }))) return address
  throw new NoContractError('SpendAccount', address, await getChainId(client))
}

/** An account's state at the latest block, whose `time` it gives. It reads storage, and no logs. */
export async function readSpendAccount(
  client: Client,
  parameters: { address: Address },
): Promise<SpendAccountState & { time: bigint }> {
  checkOptions(parameters, 'address')
  const [address, { blockNumber, time }] = await Promise.all([
    requireAccount(client, parameters.address),
    latestBlock(client),
  ])
  const at = { address, abi, blockNumber }
  const [owner, paused, [all, buckets], open] = await Promise.all([
    read(client, { ...at, functionName: 'owner' }),
    read(client, { ...at, functionName: 'paused' }),
    read(client, { ...at, functionName: 'policies' }),
    read(client, { ...at, functionName: 'requests' }),
  ])
  const policies = await Promise.all(
    all.map(async ({ agent, token: asset, anyPayee, maxPayment, limit, payees }, i): Promise<SpendPolicy> => {
      const [token, { spent, carry, updatedAt }] = [tokenOf(asset), buckets[i] as (typeof buckets)[number]]
      const [bucket, balance] = [
        { spent, carry: BigInt(carry), updatedAt },
        await balanceOf(client, token, address, blockNumber),
      ]
      return { agent, token, maxPayment, payees: anyPayee ? 'any' : payees, limit, bucket, balance }
    }),
  )
  const requests = open.map((request) => ({ ...request, token: tokenOf(request.token) }))
  return { address, owner, paused, policies, requests: requests.sort((a, b) => Number(a.id - b.id)), time }
}

/**
 * What an account in this state makes of a payment at `time`. A request counts only if it has the same memo, so that a
 * small payment does not use up the approval for another.
 */
export function checkSpend(state: SpendAccountState, spend: Spend, time: Integer): SpendVerdict {
  checkOptions(spend, 'agent token to amount memo')
  const [to, amount, now] = [checksummed('to', spend.to), uint('amount', spend.amount), moment('time', time, 64)]
  const policy = findPolicy(state, spend)
  const refused = (error: RevertError): SpendVerdict => ({ verdict: 'refused', error })
  if (state.paused) return refused(revert(openZeppelinAdvice, 'EnforcedPause', []))
  if (!policy) return refused(revert(spendAdvice, 'SpendNoPolicy', [spend.agent, spend.token ?? zeroAddress]))
  if (to === zeroAddress || to === state.address) return refused(revert(assetAdvice, 'AssetInvalidReceiver', [to]))

  const fitting = state.requests.filter(
    (request) => isUnder(policy, request) && request.to === to && request.memo === (spend.memo ?? ''),
  )
  const open = fitting.filter((request) => request.amount >= amount && request.expiresAt >= now)
  const approval = open.find(({ approved }) => approved)
  const error = approval ? undefined : breach(policy, to, amount, now)
  if (error) return { verdict: 'overLimit', error, requestId: open[0]?.id }
  if (amount > policy.balance) return refused(revert(spendAdvice, 'SpendBalanceTooLow', [amount, policy.balance]))
  return approval ? { verdict: 'approved', requestId: approval.id } : { verdict: 'allowed' }
}

export function findPolicy(state: SpendAccountState, of: Pick<Spend, 'agent' | 'token'>): SpendPolicy | undefined {
  const wanted = { agent: checksummed('agent', of.agent), token: tokenOf(of.token) }
  return state.policies.find((policy) => isUnder(policy, wanted))
}

export function mayPay({ payees }: SpendPolicy, to: Address): boolean {
  return payees === 'any' || payees.some((payee) => isAddressEqual(payee, to))
}

function isUnder(policy: SpendPolicy, { agent, token }: Pick<Spend, 'agent' | 'token'>): boolean {
  return policy.agent === agent && policy.token === token
}

function breach(policy: SpendPolicy, to: Address, amount: bigint, now: bigint): RevertError | undefined {
  if (!mayPay(policy, to)) return revert(spendAdvice, 'SpendPayeeNotAllowed', [to])
  if (amount > policy.maxPayment) return revert(spendAdvice, 'SpendOverCap', [amount, policy.maxPayment])
  if (amount === 0n && fromLimit(policy.limit).capacity === 0n) return refusal(0n, 0n, BucketLib.NEVER, 0n)
  try {
    BucketLib.consume(policy.bucket, policy.limit, amount, now)
    return undefined
  } catch (error) {
    if (error instanceof RevertError) return error
    throw error
  }
}
