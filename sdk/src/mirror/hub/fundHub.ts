// The money of a hub's lanes. The hub itself holds none.
import type { Address, Client, Hash } from 'viem'
import { write } from '../../actions/write.js'
import { InvalidInputError } from '../../errors/base.js'
import { hubMirrorAbi } from '../../generated/contracts.js'
import { checksummed } from '../../values/address.js'
import { type Integer, uintWad } from '../../values/integers.js'
import { checkOptions } from '../../values/options.js'
import type { MirrorClients } from '../clients.js'
import { MirrorMismatchError } from '../errors.js'
import {
  type ByPayer,
  fundPayers,
  type Paid,
  type Payers,
  type Payment,
  toPayments,
  withdrawFromPayers,
} from '../payers.js'
import type { Payer, Side } from '../record.js'
import { type HubClients, hubClient, hubSigner } from './clients.js'
import type { HubDraft } from './draft.js'
import { type Hub, hubPayers } from './record.js'
import { isKey, readKind, readRules } from './status/rules.js'

export type FundHubParameters = ByPayer<Integer> & {
  /** Wei for relays' accounts, by address. Each must be a lane that is not suspended, or be in the pending change. */
  relays?: Readonly<Record<string, Integer>> | undefined
}

type Clients = Partial<MirrorClients>

/**
 * Sends wei to the Reactive lane's payers, whose debts are paid off from it, and to relays' accounts. In a hub without
 * that lane, `destination` is its one relay. Nothing is sent unless all of it is in order. Any account may do this.
 */
export async function fundHub(clients: Clients, hub: Hub | HubDraft, amounts: FundHubParameters): Promise<Paid> {
  checkOptions(amounts, 'origin reactive destination relays')
  const payers = payersOfHub(clients, hub)
  const payerOn = async (side: Side): Promise<Payer> =>
    side === 'destination' && hub.reactiveChainId === undefined
      ? onlyKey(await keysOf(await payers.clientOn(side), hub))
      : payers.payerOn(side)
  const payments = await toPayments({ ...payers, payerOn }, amounts)
  return fundPayers([...payments, ...(await toRelays(clients, hub, amounts.relays ?? {}))])
}

/** Takes unspent wei back from the Reactive lane's payers, to the signer. Only for their owner. */
export async function withdrawHub(
  clients: Clients,
  hub: Hub | HubDraft,
  amounts: ByPayer<Integer | 'all'>,
): Promise<ByPayer<Hash>> {
  checkOptions(amounts, 'origin reactive destination')
  if (hub?.reactiveChainId === undefined) {
    throw new MirrorMismatchError("This hub has no Reactive lane, and a relay's funds are in its own account.")
  }
  return withdrawFromPayers(payersOfHub(clients, hub), amounts)
}

/** Ends the Reactive lane's subscriptions, and with them its bills. The other lanes go on. Only for its owner. */
export function pauseReactiveLane(clients: Pick<MirrorClients, 'reactive'>, hub: Hub): Promise<Hash> {
  return switchLane(clients, hub, 'pause')
}

/** Subscribes again. Missed rounds are not replayed, but the watchdog asks for each feed's latest. Only for its owner. */
export function resumeReactiveLane(clients: Pick<MirrorClients, 'reactive'>, hub: Hub): Promise<Hash> {
  return switchLane(clients, hub, 'resume')
}

async function switchLane(clients: Clients, hub: Hub, functionName: 'pause' | 'resume'): Promise<Hash> {
  const client = await hubSigner(clients as HubClients, hub, 'reactive')
  const { address } = await payersOfHub(clients, hub).payerOn('reactive')
  return (await write(client, { address, abi: hubMirrorAbi, functionName })).transactionHash
}

function payersOfHub(clients: Clients, hub: Hub | HubDraft): Payers {
  return {
    clientOn: (side) => hubClient(clients, hub, side),
    payerOn(side) {
      // A deployment that was cut off may have some of the three.
      const payer = hubPayers(hub as Hub)[side]
      if (!payer?.address) throw new MirrorMismatchError(`This hub has no payer on the ${side} chain.`)
      return payer
    },
  }
}

async function toRelays(
  clients: Clients,
  hub: Hub | HubDraft,
  relays: NonNullable<FundHubParameters['relays']>,
): Promise<Payment[]> {
  if (typeof relays !== 'object' || Array.isArray(relays)) {
    throw new InvalidInputError('relays', relays, 'an object with the wei for each address')
  }
  const wanted = Object.entries(relays).map(([address, amount]) => ({
    relay: checksummed('relays', address as Address),
    amount: uintWad(`relays.${address}`, amount),
  }))
  if (wanted.length === 0) return []
  const client = await hubSigner(clients as HubClients, hub, 'destination')
  const keys = await keysOf(client, hub)
  return wanted.map(({ relay, amount }, i) => {
    if (wanted.findIndex((one) => one.relay === relay) !== i) throw new InvalidInputError('relays', relay, 'named once')
    if (keys.includes(relay)) return { side: 'destination', relay, client, payer: { address: relay }, amount }
    throw new MirrorMismatchError(`${relay} is no relay of this hub, or is suspended. ${listOf(keys)}`)
  })
}

/** The accounts that the hub hears, or is about to. A suspended one may be a thief's. */
async function keysOf(client: Client, record: Hub | HubDraft): Promise<Address[]> {
  if (!record.address) throw new MirrorMismatchError('This hub is not deployed yet, so it has no relay to fund.')
  const hub = record as Hub
  const { lanes, pending } = await readRules(client, hub)
  const coming = pending?.lanes.filter((lane) => !pending.suspended.includes(lane)) ?? []
  const all = [...new Set([...lanes.flatMap(({ address, suspended }) => (suspended ? [] : address)), ...coming])]
  const kinds = await Promise.all(all.map((address) => readKind(client, hub, address)))
  return all.filter((_, i) => isKey(kinds[i] ?? 'contract'))
}

function onlyKey(keys: Address[]): Payer {
  const [address, other] = keys
  if (address && !other) return { address }
  throw new MirrorMismatchError(`This hub has no Reactive lane, so name the relay to fund. ${listOf(keys)}`)
}

function listOf(keys: Address[]): string {
  return keys.length > 0 ? `Its relays are ${keys.join(', ')}.` : 'It has no relay.'
}
