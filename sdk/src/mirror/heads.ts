// Whether a node still follows its chain. One that has frozen answers every request, with the past.
import type { Client } from 'viem'
import { getBlock } from 'viem/actions'
import { knownChains } from '../values/chains.js'
import { max } from '../values/integers.js'
import { unixNow } from '../values/time.js'
import type { Side } from './record.js'

/** The usual seconds between two blocks, on the slow chains that we know: Ethereum, Rootstock and their testnets. */
export const SLOW_CHAINS: Readonly<Record<number, number>> = { 1: 12, 11155111: 12, 30: 30, 31: 30 }

/** The seconds that a chain's newest block may be old, unless the user says otherwise. */
function defaultMaxHeadAge(chainId: number): number {
  // Rootstock's blocks come at random, so a gap of two minutes is an everyday event there.
  return (SLOW_CHAINS[chainId] ?? 0) >= 30 ? 600 : 120
}

/** The age of one side's newest block, and how old it may be, in seconds. */
export type HeadAge = { side: Side; age: bigint; limit: bigint }

export async function readHead(
  client: Client,
  side: Side,
  chainId: number,
  maxAge: bigint | undefined,
): Promise<HeadAge> {
  return { side, age: await readHeadAge(client, chainId), limit: maxAge ?? BigInt(defaultMaxHeadAge(chainId)) }
}

/** The time up to which the origin's node knows its chain. Undefined if it has frozen, and so is no witness. */
export function witnessedUntil(heads: readonly HeadAge[], now: bigint): bigint | undefined {
  const inSync = heads.find(({ side, age, limit }) => side === 'origin' && age <= limit)
  return inSync && now - inSync.age
}

/** The age in seconds of the node's newest block. It is 0 for a devnet that merely has nothing to mine. */
export async function readHeadAge(client: Client, chainId: number): Promise<bigint> {
  const head = await getBlock(client)
  const age = ageOf(head.timestamp)
  if (knownChains[chainId]?.network !== 'devnet' || age < 10n) return age

  // An idle anvil offers a fresh next block on top of its head. A frozen view of one offers an old block, or a later one.
  const next = await getBlock(client, { blockTag: 'pending' }).catch(() => undefined)
  if (!next) return age
  if (next.parentHash === head.hash) return ageOf(next.timestamp)
  // A block may have come in between. Asked in this form, the head is not the one that a shared client has kept.
  return ageOf((await getBlock(client, { includeTransactions: true })).timestamp)
}

function ageOf(time: bigint): bigint {
  return max(unixNow() - time, 0n)
}
