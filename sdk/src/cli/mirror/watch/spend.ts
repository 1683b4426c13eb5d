// One transaction of a watcher, within its chain's cap. It goes by nonces, which a lost answer or a crash cannot lose.
import { type Hash, keccak256, size, type TransactionSerializable } from 'viem'
import {
  estimateFeesPerGas,
  estimateGas,
  getBalance,
  getBlock,
  getGasPrice,
  getTransactionCount,
  sendRawTransaction,
} from 'viem/actions'
import { requireContract } from '../../../actions/checks.js'
import { dataFee } from '../../../actions/dataFee.js'
import type { Signer } from '../../../actions/types.js'
import { TidegateError } from '../../../errors/base.js'
import { toRevertError } from '../../../errors/decode.js'
import { max, min } from '../../../values/integers.js'
import type { Job } from './jobs.js'
import { readLedger, type Spending, updateLedger } from './ledger.js'

/** `cap` is in wei for any 24 hours. `sharers` is how many jobs want some of what is left of it. */
export type Purse = { client: Signer; ledger: string; cap: bigint; sharers: number }

/** `busy` says that another transaction is under way, or that the job's check may predate one that did it. */
export type Outcome =
  | { is: 'sent'; hash: Hash; value: bigint; nonce: number; tries: number }
  | { is: 'busy' }
  | { is: 'capReached' | 'keyDry'; needed: bigint; left: bigint }

/** After this long, a transaction that is not mined is offered again, with the same nonce. */
const RETRY_AFTER = 60_000
/** A node may show a nonce as used before it shows what that did. */
const STATE_LAG = 5000

/** Notes which of the chain's transactions can no longer be mined. Each counts for 24 hours from then. */
export async function settle(client: Signer, ledger: string, chainId: number): Promise<Spending[]> {
  const isOpen = (one: Spending): boolean => one.chainId === chainId && !one.settled
  const open = (await readLedger(ledger)).filter(isOpen)
  const counts = new Map<string, number>()
  for (const address of new Set(open.map(({ from }) => from)))
    counts.set(address, await getTransactionCount(client, { address }))
  const isUsed = (one: Spending): boolean => isOpen(one) && one.nonce < (counts.get(one.from) ?? 0)
  if (!open.some(isUsed)) return open
  return updateLedger(ledger, (spendings) => {
    for (const one of spendings.filter(isUsed)) Object.assign(one, { settled: true, time: Date.now() })
    return spendings.filter(isOpen)
  })
}

export async function spend(purse: Purse, job: Job): Promise<Outcome> {
  const { client, ledger, cap, sharers } = purse
  const [{ chainId, kind, subject, to, data, wanted, least }, { account }] = [job, client]
  if (!account.signTransaction) throw new TidegateError('This account cannot sign a transaction.')
  const from = account.address
  const onChain = (spendings: Spending[]): Spending[] => spendings.filter((one) => one.chainId === chainId)
  const before = onChain(await readLedger(ledger))
  if (isBusy(before, job)) return { is: 'busy' }

  // Only one transaction with a nonce can be mined, so an earlier one that seems lost gives way to this one.
  const next = await getTransactionCount(client, { address: from, blockTag: 'pending' })
  const earlier = before.find((one) => !one.settled && one.from === from && one.nonce <= next)
  const [nonce, tries] = [earlier?.nonce ?? next, (earlier?.tries ?? 0) + 1]
  const room = before.reduce((left, one) => (one === earlier ? left : left - BigInt(one.wei)), cap)
  const balance = await getBalance(client, { address: from })
  const shortOf = (needed: bigint): Outcome | undefined => {
    if (room < needed) return { is: 'capReached', needed, left: max(room, 0n) }
    return balance < needed ? { is: 'keyDry', needed, left: balance } : undefined
  }
  const short = shortOf(max(least, 1n))
  if (short) return short

  const { terms, fee } = await price(client, job, tries)
  const shortWithFee = shortOf(least + fee)
  if (shortWithFee) return shortWithFee
  // One payer that is being drained must not take what the others need now.
  const value = min(wanted, max(min(room, balance) / BigInt(sharers) - fee, least))
  const serializedTransaction = await account.signTransaction({
    ...terms,
    chainId,
    nonce,
    to,
    data,
    value,
  } as TransactionSerializable)

  const wei = String(max(value + fee, BigInt(earlier?.wei ?? 0)))
  const isNoted = await updateLedger(ledger, (spendings) => {
    // Another watcher has acted meanwhile, so the sums above no longer hold.
    if (JSON.stringify(onChain(spendings)) !== JSON.stringify(before)) return false
    const index = spendings.findIndex((one) => JSON.stringify(one) === JSON.stringify(earlier))
    if (index >= 0) spendings.splice(index, 1)
    spendings.push({ chainId, from, nonce, wei, kind, subject, tries, settled: false, time: Date.now() })
    return true
  })
  if (!isNoted) return { is: 'busy' }
  await sendRawTransaction(client, { serializedTransaction })
  return { is: 'sent', hash: keccak256(serializedTransaction), value, nonce, tries }
}

function isBusy(spendings: Spending[], { subject, kind, checkedAt }: Job): boolean {
  return spendings.some((one) => {
    if (!one.settled) return Date.now() - one.time < RETRY_AFTER
    return one.subject === subject && (one.kind === 'sync') === (kind === 'sync') && one.time > checkedAt - STATE_LAG
  })
}

/** A transaction's gas and prices, and the most that they can come to. Each try offers more, up to twice the market. */
async function price(
  client: Signer,
  { to, data, least }: Job,
  tries: number,
): Promise<{ terms: TransactionSerializable; fee: bigint }> {
  // Coin sent to an empty address would be lost.
  if (data) await requireContract(client, 'contract', to)
  const estimate = await estimateGas(client, {
    account: client.account.address,
    to,
    data,
    value: least,
    prepare: false,
  }).catch((error) => Promise.reject(toRevertError(error)))
  const [gas, forData] = [estimate + estimate / 5n, await dataFee(client, data ? size(data) : 0)]
  const raised = (wei: bigint): bigint => (wei * BigInt(3 + Math.min(tries, 5))) / 4n
  if (typeof (await getBlock(client)).baseFeePerGas !== 'bigint') {
    const gasPrice = raised(await getGasPrice(client))
    return { terms: { type: 'legacy', gas, gasPrice }, fee: gas * gasPrice + forData }
  }
  const market = await estimateFeesPerGas(client)
  const [maxFeePerGas, maxPriorityFeePerGas] = [raised(market.maxFeePerGas), raised(market.maxPriorityFeePerGas)]
  const terms = { type: 'eip1559', gas, maxFeePerGas, maxPriorityFeePerGas } as TransactionSerializable
  return { terms, fee: gas * maxFeePerGas + forData }
}
