// The commands on the money of a hub's lanes.
import type { Address, Hash } from 'viem'
import { InvalidInputError } from '../../errors/base.js'
import { fundHub, pauseReactiveLane, resumeReactiveLane, withdrawHub } from '../../mirror/hub/fundHub.js'
import { type Hub, hubPayers } from '../../mirror/hub/record.js'
import type { ByPayer } from '../../mirror/payers.js'
import { SIDES } from '../../mirror/record.js'
import type { ListedHub } from '../../mirror/records/store.js'
import { readDeployments } from '../../node/deployments.js'
import { checksummed } from '../../values/address.js'
import { parseDecimal } from '../../values/parse.js'
import { explorerLink, withLink } from '../explorer.js'
import { loadKey } from '../key.js'
import { coinsIn, printHashes, sidesOf, withdrawalsIn } from '../mirror/amounts.js'
import type { FileOptions, KeyOptions } from '../options.js'
import { Connections } from '../rpc.js'
import { toJson } from '../style.js'
import { finishedHub, selectHub } from './select.js'

type Options = FileOptions & KeyOptions & { replaced?: string }

export async function fund(
  name: string | undefined,
  options: Options & ByPayer<string> & { relay?: string[] },
): Promise<void> {
  const relays = relaysIn(options.relay ?? [])
  const amounts =
    relays && sidesOf(options).length === 0 ? {} : coinsIn(options, '--origin, --reactive, --destination or --relay')
  const { listed, connections } = await open(name, options)
  const clients = await connections.of(listed.hub, [...sidesOf(amounts), ...(relays ? (['destination'] as const) : [])])
  printHashes(listed.name, listed.hub, options, 'Funded', await fundHub(clients, listed.hub, { ...amounts, relays }))
}

export async function withdraw(
  name: string | undefined,
  options: Options & ByPayer<string> & { all?: boolean },
): Promise<void> {
  const given = options.all ? undefined : withdrawalsIn(options)
  const { listed, connections } = await open(name, options)
  const deployed = SIDES.filter((side) => hubPayers(listed.hub as Hub)[side]?.address)
  const amounts: ByPayer<bigint | 'all'> = given ?? Object.fromEntries(deployed.map((side) => [side, 'all']))
  const hashes = await withdrawHub(await connections.of(listed.hub, sidesOf(amounts)), listed.hub, amounts)
  printHashes(listed.name, listed.hub, options, 'Withdrew from', hashes)
}

export async function pause(name: string | undefined, options: Options): Promise<void> {
  const { listed, connections } = await open(name, options)
  const hash = await pauseReactiveLane(await connections.of(listed.hub, ['reactive']), finishedHub(listed))
  printSwitch(listed, options, 'Paused', hash)
}

export async function resume(name: string | undefined, options: Options): Promise<void> {
  const { listed, connections } = await open(name, options)
  const hash = await resumeReactiveLane(await connections.of(listed.hub, ['reactive']), finishedHub(listed))
  printSwitch(listed, options, 'Resumed', hash)
}

async function open(
  name: string | undefined,
  options: Options,
): Promise<{ listed: ListedHub; connections: Connections }> {
  const listed = selectHub(await readDeployments(options.file), options.file, name)
  return {
    listed: options.replaced === undefined ? listed : withReplaced(listed, options.replaced),
    connections: new Connections(await loadKey(options)),
  }
}

/** The hub as it was with an earlier Reactive lane. */
function withReplaced(listed: ListedHub, text: string): ListedHub {
  const [hub, receiver] = [finishedHub(listed), checksummed('--replaced', text as Address)]
  const lanes = (hub.replaced ?? []).filter((lane) => 'reactiveReceiver' in lane)
  const lane = lanes.find(({ reactiveReceiver }) => reactiveReceiver === receiver)
  if (lane) return { name: listed.name, finished: true, hub: { ...hub, ...lane } }
  const known = lanes.map(({ reactiveReceiver }) => reactiveReceiver).join(' or ') || 'but this hub has none'
  throw new InvalidInputError('--replaced', text, `the receiver of a Reactive lane that was replaced, ${known}`)
}

/** Reads values such as `0x7099…=0.02`. */
function relaysIn(values: string[]): Record<Address, bigint> | undefined {
  const relays: Record<Address, bigint> = {}
  for (const value of values) {
    const [, address, amount] = /^([^=]+)=([^=]+)$/.exec(value) ?? []
    if (!address || !amount) throw new InvalidInputError('--relay', value, "a relay's address and coins, as 0x…=0.02")
    const relay = checksummed('--relay', address as Address)
    if (relay in relays) throw new InvalidInputError('--relay', value, 'given once for an address')
    relays[relay] = parseDecimal('--relay', amount)
  }
  return values.length > 0 ? relays : undefined
}

function printSwitch({ name, hub }: ListedHub, { json }: Options, verb: string, hash: Hash): void {
  const explorer = explorerLink(hub.reactiveChainId, 'tx', hash)
  console.log(
    json ? toJson({ name, hash, explorer }) : withLink(`${verb} the Reactive lane of ${name} in ${hash}.`, explorer),
  )
}
