import type { Hash, TransactionReceipt } from 'viem'
import { getBalance } from 'viem/actions'
import { requireSigner } from '../actions/checks.js'
import type { Signer } from '../actions/types.js'
import { transfer, write } from '../actions/write.js'
import { InvalidInputError } from '../errors/base.js'
import type { Round } from '../feeds/rounds.js'
import { feedMirrorAbi, payerAbi } from '../generated/contracts.js'
import { type Integer, uint, uintWad } from '../values/integers.js'
import { checkOptions } from '../values/options.js'
import { clientFor, type MirrorClients } from './clients.js'
import { MirrorMismatchError, PartlyDoneError } from './errors.js'
import {
  type AnyMirror,
  type Mirror,
  type MirrorDraft,
  type Payer,
  payersOf,
  requireVersion,
  SIDES,
  type Side,
} from './record.js'
import { reportRound } from './report.js'

/**
 * Something for each payer: the `FeedMirror` on Reactive, the `FeedProxy` on the destination, and with a watchdog the
 * `ReportTrigger` on the origin.
 */
export type ByPayer<value> = { [side in Side]?: value | undefined }

/**
 * Has the reporter report the feed's latest round, and resolves to that round once the report is mined. It fills a gap,
 * corrects a round that a reorg changed, and moves the mirror to a new aggregator. With `roundId`, it fills or corrects
 * that round in the history instead. Any account may do this. Use `waitForRound` to see the round arrive.
 */
export async function syncMirror(
  clients: Pick<MirrorClients, 'origin'>,
  mirror: AnyMirror,
  parameters: { roundId?: Integer | undefined } = {},
): Promise<Round> {
  checkOptions(parameters, 'roundId')
  const { roundId = 0n } = parameters
  requireReactive(mirror, 'It has no reporter: a relay catches up by itself.')
  return reportRound(await clientFor(clients, mirror, 'origin'), mirror, uint('roundId', roundId, 80))
}

/** Ends the mirror's subscriptions, and with them its bills. Only for the owner. */
export function pauseMirror(clients: Pick<MirrorClients, 'reactive'>, mirror: AnyMirror): Promise<Hash> {
  return switchMirror(clients, mirror, 'pause')
}

/** Subscribes again. Missed rounds are not replayed: `syncMirror` brings the current one. Only for the owner. */
export function resumeMirror(clients: Pick<MirrorClients, 'reactive'>, mirror: AnyMirror): Promise<Hash> {
  return switchMirror(clients, mirror, 'resume')
}

/**
 * Sends wei to any of the payers, and pays off their debts from it. A relayed mirror's one payer is the relay's
 * account. Any account may do this.
 */
export async function fundMirror(
  clients: Partial<MirrorClients>,
  mirror: MirrorDraft,
  amounts: ByPayer<Integer>,
): Promise<ByPayer<Hash>> {
  checkOptions(amounts, 'origin reactive destination')
  return forPayers(clients, mirror, amounts, (client, { address, biller }, value) =>
    biller
      ? write(client, { address, abi: payerAbi, functionName: 'coverDebt', value })
      : transfer(client, address, value),
  )
}

/** Takes unspent wei back from any of the payers, to the signer. Only for the owner. */
export async function withdrawMirror(
  clients: Partial<MirrorClients>,
  mirror: MirrorDraft,
  amounts: ByPayer<Integer | 'all'>,
): Promise<ByPayer<Hash>> {
  checkOptions(amounts, 'origin reactive destination')
  requireReactive(mirror, "Its funds are in the relay's own account.")
  const exact: ByPayer<Integer> = {}
  for (const side of SIDES) {
    const amount = amounts[side]
    exact[side] =
      amount === 'all' ? await getBalance(await clientFor(clients, mirror, side), payerOn(mirror, side)) : amount
  }
  return forPayers(clients, mirror, exact, (client, { address }, amount) =>
    write(client, { address, abi: payerAbi, functionName: 'withdraw', args: [client.account.address, amount] }),
  )
}

async function switchMirror(
  clients: Pick<MirrorClients, 'reactive'>,
  mirror: AnyMirror,
  functionName: 'pause' | 'resume',
): Promise<Hash> {
  requireReactive(mirror, `To ${functionName} it, ${functionName === 'pause' ? 'stop' : 'start'} its relay.`)
  const client = await clientFor(clients, mirror, 'reactive')
  return (await write(client, { address: mirror.feedMirror, abi: feedMirrorAbi, functionName })).transactionHash
}

/** Checks every side before acting on any. */
async function forPayers(
  clients: Partial<MirrorClients>,
  mirror: MirrorDraft,
  amounts: ByPayer<Integer>,
  act: (client: Signer, payer: Payer, amount: bigint) => Promise<TransactionReceipt>,
): Promise<ByPayer<Hash>> {
  const jobs = []
  for (const side of SIDES) {
    const amount = amounts[side]
    if (amount === undefined) continue
    const client = await clientFor(clients, mirror, side)
    requireSigner(`clients.${side}`, client)
    jobs.push({ side, client, payer: payerOn(mirror, side), amount: uintWad(side, amount) })
  }
  if (jobs.length === 0) throw new InvalidInputError('origin, reactive or destination', undefined, 'an amount of wei')

  const hashes: ByPayer<Hash> = {}
  for (const { side, client, payer, amount } of jobs) {
    const receipt = await act(client, payer, amount).catch((cause) => {
      throw Object.keys(hashes).length > 0 ? new PartlyDoneError(hashes, side, cause) : cause
    })
    hashes[side] = receipt.transactionHash
  }
  return hashes
}

function payerOn(mirror: MirrorDraft, side: Side): Payer {
  const payer = payersOf(mirror)[side]
  if (!payer) throw new MirrorMismatchError(`This mirror has no payer on the ${side} chain.`)
  return payer
}

function requireReactive<record extends MirrorDraft>(
  mirror: record,
  advice: string,
): asserts mirror is record & Pick<Mirror, 'transport'> {
  requireVersion(mirror)
  if (mirror.transport === 'relay') throw new MirrorMismatchError(`This mirror is carried by a relay. ${advice}`)
}
