// The commands that send a transaction or a few.
import type { Hash } from 'viem'
import { InvalidInputError } from '../../errors/base.js'
import { readRound, waitForReport } from '../../feeds/actions/rounds.js'
import { roundCells } from '../../mirror/format.js'
import {
  type ByPayer,
  fundMirror,
  pauseMirror,
  resumeMirror,
  syncMirror,
  withdrawMirror,
} from '../../mirror/operate.js'
import { chainIdOf, type MirrorDraft, payersOf, type Side } from '../../mirror/record.js'
import type { Deployments } from '../../mirror/records/schema.js'
import type { ListedMirror } from '../../mirror/records/store.js'
import { relayOnce } from '../../mirror/relay/relay.js'
import { readDeployments } from '../../node/deployments.js'
import { parseMilliseconds } from '../../values/parse.js'
import { roundIdIn } from '../../values/roundId.js'
import { explorerLink, withLink } from '../explorer.js'
import { loadKey } from '../key.js'
import type { FileOptions, KeyOptions } from '../options.js'
import { Connections } from '../rpc.js'
import { toJson } from '../style.js'
import { coinsIn, printHashes, sidesOf, withdrawalsIn } from './amounts.js'
import { finished, meansHub, selectOne } from './select.js'

type Options = FileOptions & KeyOptions
type Target = { listed: ListedMirror; deployments: Deployments; connections: Connections }

export async function fund(name: string | undefined, options: Options & ByPayer<string>): Promise<void> {
  const amounts = coinsIn(options)
  if (meansHub(await readDeployments(options.file), name)) return (await import('../hub/fund.js')).fund(name, options)
  const { listed, connections } = await open(name, options)
  const hashes = await fundMirror(await connections.of(listed.mirror, sidesOf(amounts)), listed.mirror, amounts)
  printHashes(listed.name, listed.mirror, options, 'Funded', hashes)
}

export async function withdraw(
  name: string | undefined,
  options: Options & ByPayer<string> & { all?: boolean },
): Promise<void> {
  const given = options.all ? undefined : withdrawalsIn(options)
  const { listed, connections } = await open(name, options)
  const amounts = given ?? everything(listed.mirror)
  const hashes = await withdrawMirror(await connections.of(listed.mirror, sidesOf(amounts)), listed.mirror, amounts)
  printHashes(listed.name, listed.mirror, options, 'Withdrew from', hashes)
}

export async function pause(name: string | undefined, options: Options): Promise<void> {
  const { listed, connections } = await open(name, options)
  const hash = await pauseMirror(await connections.of(listed.mirror, ['reactive']), finished(listed))
  const explorer = linkTo(hash, listed, 'reactive')
  print(
    listed,
    options,
    { hash, explorer },
    withLink(`Paused ${listed.name} in ${hash}. Its price stays, and ages.`, explorer),
  )
}

export async function resume(name: string | undefined, options: Options): Promise<void> {
  const { listed, connections } = await open(name, options)
  const hash = await resumeMirror(await connections.of(listed.mirror, ['reactive']), finished(listed))
  const next = `tidegate mirror sync ${listed.name}`
  const explorer = linkTo(hash, listed, 'reactive')
  const resumed = withLink(`Resumed ${listed.name} in ${hash}.`, explorer)
  print(listed, options, { hash, next, explorer }, `${resumed}\nNext: ${next}`)
}

export async function sync(
  name: string | undefined,
  options: Options & { round?: string; timeout: string },
): Promise<void> {
  const roundId = options.round === undefined ? undefined : toRoundId(options.round)
  const timeout = parseMilliseconds('--timeout', options.timeout)
  const { listed, deployments, connections } = await open(name, options)
  const mirror = finished(listed)
  const clients = await connections.of(mirror, ['origin', 'destination'])
  const address = mirror.feedProxy

  if (mirror.transport === 'relay' && roundId === undefined) {
    // The latest round goes whatever the filter says, but those that it left out stay out.
    const unfiltered = { mirrors: [{ ...mirror, filter: undefined }], ...(mirror.filter && { backfill: 0 }) }
    await relayOnce([clients.origin, clients.destination], { ...unfiltered, chains: deployments.chains, timeout })
  } else {
    const round = await syncMirror(clients, mirror, { roundId })
    await waitForReport(clients.destination, { address, round, isLatest: roundId === undefined, timeout })
  }
  const round = await readRound(clients.destination, { address, roundId })
  print(listed, options, { round }, `${listed.name} has ${roundCells(round, mirror.decimals).join(', ')}.`)
}

async function open(name: string | undefined, options: Options): Promise<Target> {
  const deployments = await readDeployments(options.file)
  const listed = selectOne(deployments, options.file, name)
  return { listed, deployments, connections: new Connections(await loadKey(options)) }
}

function everything(mirror: MirrorDraft): ByPayer<'all'> {
  return Object.fromEntries(sidesOf(payersOf(mirror)).map((side) => [side, 'all']))
}

function toRoundId(text: string): bigint {
  const roundId = roundIdIn(text) ?? 0n
  if (roundId >> 64n === 0n)
    throw new InvalidInputError('--round', text, 'a full round id, or phase:round such as 6:1024')
  return roundId
}

function linkTo(hash: Hash | undefined, { mirror }: ListedMirror, side: Side): string | undefined {
  return explorerLink(chainIdOf(mirror, side), 'tx', hash)
}

function print({ name }: ListedMirror, { json }: Options, fields: object, text: string): void {
  console.log(json ? toJson({ name, ...fields }) : text)
}
