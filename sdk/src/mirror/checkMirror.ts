import type { Client } from 'viem'
import { shareReads } from '../actions/sharedReads.js'
import { InvalidInputError } from '../errors/base.js'
import { leastGasLimit, readBiller } from '../reactive/actions/biller.js'
import { max } from '../values/integers.js'
import { checkOptions } from '../values/options.js'
import { type Duration, parseDuration } from '../values/parse.js'
import { chainNow } from '../values/time.js'
import { clientFor, type MirrorClients, sharedClients } from './clients.js'
import { UPDATE_GAS } from './costs.js'
import { defaultMaxHeadAge, readHeadAge } from './heads.js'
import { isStranded, roundsBehind, waitingSince } from './lag.js'
import {
  feedsOfPayer,
  followingProblems,
  fundsProblem,
  isWarning,
  oldHead,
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
type Head = { side: Side; age: bigint; limit: bigint }

/** `readMirror`, with the lag, whatever is wrong, and what to do about it. Needs no account. */
export async function checkMirror(
  clients: Partial<MirrorClients<Client>>,
  mirror: AnyMirror,
  parameters: CheckMirrorParameters = {},
): Promise<MirrorStatus> {
  checkOptions(parameters, 'maxLag maxHeadAge others')
  const maxLag = parseDuration('maxLag', parameters.maxLag ?? 120)
  const maxHeadAge =
    parameters.maxHeadAge === undefined ? undefined : parseDuration('maxHeadAge', parameters.maxHeadAge)
  const { others = [] } = parameters
  if (!Array.isArray(others) || others.some((other) => other?.version !== 1)) {
    throw new InvalidInputError('others', others, "a list of mirrors' records")
  }

  requireVersion(mirror)
  const shared = sharedClients(clients, shareReads())
  const [state, heads, gas] = await Promise.all([
    readMirror(shared, mirror),
    readHeads(shared, mirror, maxHeadAge),
    gasProblems(shared, mirror),
  ])
  const now = chainNow(state.origin.time)
  const inSync = heads.find(({ side, age, limit }) => side === 'origin' && age <= limit)
  const since = await waitingSince(await clientFor(shared, mirror, 'origin'), mirror, state)
  const destination = await clientFor(shared, mirror, 'destination')
  // A node that has frozen is no witness against the destination.
  const stranded = inSync !== undefined && (await isStranded(destination, mirror, state, now - inSync.age))
  const lag = { rounds: roundsBehind(state), seconds: max(now - (since ?? now), 0n) }

  const feeds = feedsOfPayer(mirror, others)
  const found = [
    ...heads.flatMap(({ side, age, limit }) => (age > limit ? oldHead(side, age) : [])),
    ...SIDES.flatMap((side) => fundsProblem(mirror, state, side, feeds) ?? []),
    ...followingProblems(mirror, state),
    ...roundProblems(mirror, state, { now, overdue: lag.seconds > maxLag ? lag.seconds : undefined, stranded }),
    ...gas,
  ]
  // Funding or syncing a mirror that is stranded would be wasted.
  const rank = (problem: Problem): number => (isWarning(problem) ? 2 : stranded && problem.code === 'ahead' ? 0 : 1)
  return { ...state, healthy: found.every(isWarning), lag, problems: found.sort((a, b) => rank(a) - rank(b)) }
}

function readHeads(clients: Clients, mirror: AnyMirror, maxHeadAge: bigint | undefined): Promise<Head[]> {
  const head = async (side: Side, chainId: number): Promise<Head> => ({
    side,
    age: await readHeadAge(await clientFor(clients, mirror, side), chainId),
    limit: maxHeadAge ?? BigInt(defaultMaxHeadAge(chainId)),
  })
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
