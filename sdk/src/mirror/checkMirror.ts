import type { Client } from 'viem'
import { shareReads } from '../actions/sharedReads.js'
import { InvalidInputError } from '../errors/base.js'
import type { Round } from '../feeds/rounds.js'
import { leastGasLimit, readBiller } from '../reactive/actions/biller.js'
import { checkOptions } from '../values/options.js'
import { type Duration, parseDuration } from '../values/parse.js'
import { chainNow } from '../values/time.js'
import { clientFor, type MirrorClients, sharedClients } from './clients.js'
import { UPDATE_GAS } from './costs.js'
import { passes } from './filter.js'
import { type HeadAge, readHead, witnessedUntil } from './heads.js'
import { isStranded, readLag } from './lag.js'
import {
  followingProblems,
  fundsProblem,
  headProblems,
  isWarning,
  loadOf,
  type Problem,
  roundProblems,
} from './problems.js'
import { type MirrorState, readGasLimit, readMirror } from './readMirror.js'
import { type AnyMirror, chainIdOf, type MirrorDraft, requireVersion, SIDES, type Side } from './record.js'

export type { Problem }

export type MirrorStatus = MirrorState & {
  /** False if there is any problem but `lowFunds` and `lowGasLimit`. */
  healthy: boolean
  /**
   * `rounds` is how many the destination is behind, and undefined across a change of aggregator. `seconds` is how long
   * the oldest round that is due there has been waiting.
   */
  lag: { rounds: bigint | undefined; seconds: bigint }
  /** In the order in which to mend them. */
  problems: Problem[]
}

export type CheckMirrorParameters = {
  /** How long a round may take to arrive. 2 minutes by default. */
  maxLag?: Duration | undefined
  /** How old each node's newest block may be. 2 minutes by default, and 10 on Rootstock. */
  maxHeadAge?: Duration | undefined
  /** Your other mirrors, which may include this one. A relay's account must have funds for all that share it. */
  others?: readonly MirrorDraft[] | undefined
}

type Clients = Partial<MirrorClients<Client>>

/** `CheckMirrorParameters`, checked. Times are in seconds. */
export type Limits = { maxLag: bigint; maxHeadAge: bigint | undefined; others: readonly MirrorDraft[] }

export function parseLimits(parameters: CheckMirrorParameters): Limits {
  const maxLag = parseDuration('maxLag', parameters.maxLag ?? 120)
  const maxHeadAge =
    parameters.maxHeadAge === undefined ? undefined : parseDuration('maxHeadAge', parameters.maxHeadAge)
  const { others = [] } = parameters
  if (!Array.isArray(others) || others.some((other) => other?.version !== 1)) {
    throw new InvalidInputError('others', others, "a list of mirrors' records")
  }
  return { maxLag, maxHeadAge, others }
}

/** `readMirror`, with the lag, whatever is wrong, and what to do about it. Needs no account. */
export async function checkMirror(
  clients: Partial<MirrorClients<Client>>,
  mirror: AnyMirror,
  parameters: CheckMirrorParameters = {},
): Promise<MirrorStatus> {
  checkOptions(parameters, 'maxLag maxHeadAge others')
  const { maxLag, maxHeadAge, others } = parseLimits(parameters)
  requireVersion(mirror)
  const shared = sharedClients(clients, shareReads())
  const [state, heads, gas] = await Promise.all([
    readMirror(shared, mirror),
    readHeads(shared, mirror, maxHeadAge),
    gasProblems(shared, mirror),
  ])
  const now = chainNow(state.origin.time)
  const [published, mirrored] = [state.origin.round, state.destination.round]
  const isDue = (round: Round): boolean => !mirrored || passes(mirror.filter, mirrored, round)
  const lag = await readLag(await clientFor(shared, mirror, 'origin'), mirror.feed, { published, mirrored, now }, isDue)
  const destination = await clientFor(shared, mirror, 'destination')
  const originTime = witnessedUntil(heads, now)
  const stranded = originTime !== undefined && (await isStranded(destination, mirror, state, originTime))

  const found = [
    ...headProblems(heads),
    ...SIDES.flatMap((side) => fundsProblem(state.payers[side], side, loadOf(mirror, side, others)) ?? []),
    ...followingProblems(mirror, state),
    ...roundProblems(
      { published, mirrored, heartbeat: mirror.heartbeat },
      { now, overdue: lag.seconds > maxLag ? lag.seconds : undefined, stranded },
      mirror.transport === 'relay' ? 'relay' : 'sync',
    ),
    ...gas,
  ]
  // Funding or syncing a mirror that is stranded would be wasted.
  const rank = (problem: Problem): number => (isWarning(problem) ? 2 : stranded && problem.code === 'ahead' ? 0 : 1)
  return { ...state, healthy: found.every(isWarning), lag, problems: found.sort((a, b) => rank(a) - rank(b)) }
}

function readHeads(clients: Clients, mirror: AnyMirror, maxHeadAge: bigint | undefined): Promise<HeadAge[]> {
  const head = async (side: Side, chainId: number): Promise<HeadAge> =>
    readHead(await clientFor(clients, mirror, side), side, chainId, maxHeadAge)
  return Promise.all(
    SIDES.flatMap((side) => {
      const chainId = chainIdOf(mirror, side)
      return chainId === undefined ? [] : head(side, chainId)
    }),
  )
}

/** An earlier release allowed lower limits, and Reactive can raise what its proxy holds back. */
async function gasProblems(clients: Clients, mirror: AnyMirror): Promise<Problem[]> {
  if (mirror.transport === 'relay') return []
  const [limit, biller] = await Promise.all([
    clientFor(clients, mirror, 'reactive').then((client) => readGasLimit(client, mirror.feedMirror)),
    clientFor(clients, mirror, 'destination').then((client) => readBiller(client, mirror.callbackProxy)),
  ])
  const least = leastGasLimit(biller, UPDATE_GAS)
  if (limit >= least) return []
  const message = `The mirror's gas limit of ${limit} is too low: below ${least}, a delivery can fail and still be billed.`
  return [{ code: 'lowGasLimit', message, action: 'replace' }]
}
