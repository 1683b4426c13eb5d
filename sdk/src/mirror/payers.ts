// Moves coin to and from the payers of a mirror, or of a hub's lanes.
import type { Address, Client, Hash, TransactionReceipt } from 'viem'
import { getBalance } from 'viem/actions'
import { requireSigner } from '../actions/checks.js'
import type { Signer } from '../actions/types.js'
import { transfer, write } from '../actions/write.js'
import { InvalidInputError } from '../errors/base.js'
import { payerAbi } from '../generated/contracts.js'
import { type Integer, uintWad } from '../values/integers.js'
import { PartlyDoneError } from './errors.js'
import { type Payer, SIDES, type Side } from './record.js'

/**
 * Something for each payer: the `FeedMirror` on Reactive, the `FeedProxy` on the destination, and with a watchdog the
 * `ReportTrigger` on the origin. A hub's Reactive lane has the like three.
 */
export type ByPayer<value> = { [side in Side]?: value | undefined }

/** How to reach a record's payers. Each throws for a side that it lacks. */
export type Payers = { clientOn(side: Side): Promise<Client>; payerOn(side: Side): Payer | Promise<Payer> }

/** One transaction, checked and not yet sent. `relay` is set if its hash goes by that address, and not by its side. */
export type Payment = { side: Side; relay?: Address; client: Signer; payer: Payer; amount: bigint }

/** The hash of each transaction that was mined. */
export type Paid = ByPayer<Hash> & { relays?: Record<Address, Hash> }

export async function toPayments(
  payers: Payers,
  amounts: ByPayer<Integer | 'all'>,
  mayTakeAll = false,
): Promise<Payment[]> {
  const payments: Payment[] = []
  for (const side of SIDES) {
    const given = amounts[side]
    if (given === undefined) continue
    const client = (await payers.clientOn(side)) as Signer
    requireSigner(`clients.${side}`, client)
    const payer = await payers.payerOn(side)
    const amount = given === 'all' && mayTakeAll ? await getBalance(client, payer) : uintWad(side, given as Integer)
    payments.push({ side, client, payer, amount })
  }
  return payments
}

/** Sends each its amount, and pays off its debt from that. */
export function fundPayers(payments: Payment[]): Promise<Paid> {
  return payInTurn(payments, ({ client, payer: { address, biller }, amount: value }) =>
    biller
      ? write(client, { address, abi: payerAbi, functionName: 'coverDebt', value })
      : transfer(client, address, value),
  )
}

export async function withdrawFromPayers(payers: Payers, amounts: ByPayer<Integer | 'all'>): Promise<ByPayer<Hash>> {
  return payInTurn(await toPayments(payers, amounts, true), ({ client, payer: { address }, amount }) =>
    write(client, { address, abi: payerAbi, functionName: 'withdraw', args: [client.account.address, amount] }),
  )
}

async function payInTurn(payments: Payment[], send: (payment: Payment) => Promise<TransactionReceipt>): Promise<Paid> {
  if (payments.length === 0) {
    throw new InvalidInputError('origin, reactive or destination', undefined, 'an amount of wei')
  }
  const hashes: Paid = {}
  for (const payment of payments) {
    const { side, relay } = payment
    const { transactionHash } = await send(payment).catch((cause) => {
      throw Object.keys(hashes).length > 0 ? new PartlyDoneError(hashes, side, cause) : cause
    })
    if (relay) hashes.relays = { ...hashes.relays, [relay]: transactionHash }
    else hashes[side] = transactionHash
  }
  return hashes
}
