import type { Hash } from 'viem'
import { write } from '../actions/write.js'
import type { Round } from '../feeds/rounds.js'
import { feedMirrorAbi } from '../generated/contracts.js'
import { type Integer, uint } from '../values/integers.js'
import { checkOptions } from '../values/options.js'
import { clientFor, type MirrorClients } from './clients.js'
import { MirrorMismatchError } from './errors.js'
import { type ByPayer, fundPayers, type Payers, toPayments, withdrawFromPayers } from './payers.js'
import { type AnyMirror, type Mirror, type MirrorDraft, payersOf, requireVersion } from './record.js'
import { reportRound } from './report.js'

export type { ByPayer }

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
  return fundPayers(await toPayments(payersOfMirror(clients, mirror), amounts))
}

/** Takes unspent wei back from any of the payers, to the signer. Only for the owner. */
export async function withdrawMirror(
  clients: Partial<MirrorClients>,
  mirror: MirrorDraft,
  amounts: ByPayer<Integer | 'all'>,
): Promise<ByPayer<Hash>> {
  checkOptions(amounts, 'origin reactive destination')
  requireReactive(mirror, "Its funds are in the relay's own account.")
  return withdrawFromPayers(payersOfMirror(clients, mirror), amounts)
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

function payersOfMirror(clients: Partial<MirrorClients>, mirror: MirrorDraft): Payers {
  return {
    clientOn: (side) => clientFor(clients, mirror, side),
    payerOn(side) {
      const payer = payersOf(mirror)[side]
      if (!payer) throw new MirrorMismatchError(`This mirror has no payer on the ${side} chain.`)
      return payer
    },
  }
}

function requireReactive<record extends MirrorDraft>(
  mirror: record,
  advice: string,
): asserts mirror is record & Pick<Mirror, 'transport'> {
  requireVersion(mirror)
  if (mirror.transport === 'relay') throw new MirrorMismatchError(`This mirror is carried by a relay. ${advice}`)
}
