// A mirror's latest rounds on both chains, and what their pace means for its money.
import type { Client } from 'viem'
import { createQueue } from '../actions/queue.js'
import { InvalidInputError } from '../errors/base.js'
import { findOriginRound, findRound } from '../feeds/actions/rounds.js'
import { bareId, type Round } from '../feeds/rounds.js'
import { checkOptions } from '../values/options.js'
import { clientFor, type MirrorClients } from './clients.js'
import { SECONDS_A_DAY, ticksPerDay } from './costs.js'
import type { ByPayer } from './operate.js'
import type { MirrorState } from './readMirror.js'
import { type AnyMirror, SIDES } from './record.js'

/** One round as each chain has it. Without `destination` it is on its way, was filtered out, or was lost. */
export type MirroredRound = { roundId: bigint; origin: Round | undefined; destination: Round | undefined }

export type ReadMirrorRoundsParameters = {
  /** From 1 to 500. 30 by default. */
  count?: number | undefined
  /** An earlier result. Its rounds on which both chains agreed are not read again, unless they are a chain's latest. */
  known?: readonly MirroredRound[] | undefined
}

const MAX_COUNT = 500

/**
 * The newest rounds, newest first, back to the start of either chain's phase at most. The destination's latest is
 * always there, as one more if it is far behind. Needs no account.
 */
export async function readMirrorRounds(
  clients: Pick<MirrorClients<Client>, 'origin' | 'destination'>,
  mirror: AnyMirror,
  parameters: ReadMirrorRoundsParameters = {},
): Promise<MirroredRound[]> {
  checkOptions(parameters, 'count known')
  const { count = 30, known = [] } = parameters
  if (!Number.isInteger(count) || count < 1 || count > MAX_COUNT) {
    throw new InvalidInputError('count', count, `a whole number from 1 to ${MAX_COUNT}`)
  }
  const [from, to] = await Promise.all([
    clientFor(clients, mirror, 'origin'),
    clientFor(clients, mirror, 'destination'),
  ])
  const mirrored = await findRound(to, { address: mirror.feedProxy })
  const published = await findOriginRound(from, { address: mirror.feed })
  const latest = [published, mirrored].flatMap((round) => round?.roundId ?? [])
  const downFrom = (id: bigint): bigint[] =>
    Array.from({ length: Math.min(count, Number(bareId(id))) }, (_, back) => id - BigInt(back))
  const newest = [...new Set(latest.flatMap(downFrom))].sort((a, b) => (a < b ? 1 : -1)).slice(0, count)

  const settled = known.filter(({ roundId, origin, destination }) => {
    return origin && origin.answer === destination?.answer && !latest.includes(roundId)
  })
  const inTurn = createQueue(16)
  const readBoth = async (roundId: bigint): Promise<MirroredRound> => {
    const [origin, destination] = await Promise.all([
      findOriginRound(from, { address: mirror.feed, roundId }),
      findRound(to, { address: mirror.feedProxy, roundId }),
    ])
    return { roundId, origin, destination }
  }
  const rounds = await Promise.all(
    [...new Set([...newest, ...latest])].map(
      (id) => settled.find(({ roundId }) => roundId === id) ?? inTurn(() => readBoth(id)),
    ),
  )
  return rounds.filter(({ origin, destination }) => origin ?? destination)
}

/**
 * For how many seconds each payer's money lasts, if rounds go on at the pace of `rounds` and gas stays at its price.
 * Undefined for a payer while gas is free, or while two rounds at different times are not known.
 */
export function estimateRunway(
  mirror: AnyMirror,
  parameters: { payers: MirrorState['payers']; rounds: readonly MirroredRound[] },
): ByPayer<number> {
  checkOptions(parameters, 'payers rounds')
  const { payers, rounds } = parameters
  const { filter } = mirror
  const watchdog = mirror.transport === 'reactive' ? mirror.watchdog : undefined
  const reports = watchdog ? 1 / watchdog.interval : 0
  const published = paceOf(rounds, 'origin')
  // Without a filter every round is paid for, whatever has gone missing lately.
  const sent = filter ? (paceOf(rounds, 'destination') ?? 1 / filter.heartbeat) : published
  const ticks = Number(ticksPerDay(mirror, 'reactive')) / SECONDS_A_DAY
  const perSecond = {
    origin: reports,
    reactive: published && published + reports + ticks,
    destination: sent && sent + reports,
  }
  const runway: ByPayer<number> = {}
  for (const side of SIDES) {
    const [left, pace] = [payers[side]?.updatesLeft, perSecond[side]]
    if (left !== undefined && pace) runway[side] = Math.round(Number(left) / pace)
  }
  return runway
}

/** Rounds a second, over the run of ids that ends with the newest. */
function paceOf(rounds: readonly MirroredRound[], side: 'origin' | 'destination'): number | undefined {
  const newest = rounds[0]?.roundId ?? 0n
  const run = rounds.filter(({ roundId }, back) => roundId === newest - BigInt(back))
  const times = run.flatMap((round) => (round[side] ? Number(round[side].updatedAt) : []))
  const span = Math.max(...times) - Math.min(...times)
  return span > 0 ? (times.length - 1) / span : undefined
}
