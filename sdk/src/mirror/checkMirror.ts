import { type Client, zeroAddress } from 'viem'
import { findOriginRound } from '../feeds/actions/rounds.js'
import { fullId, phaseOf, type Round } from '../feeds/rounds.js'
import { leastGasLimit, readBiller } from '../reactive/actions/biller.js'
import { max } from '../values/integers.js'
import { checkOptions } from '../values/options.js'
import { type Duration, parseDuration } from '../values/parse.js'
import { chainNow } from '../values/time.js'
import { clientFor, type MirrorClients } from './clients.js'
import { ticksPerDay, UPDATE_GAS } from './costs.js'
import { type MirrorState, readGasLimit, readMirror } from './readMirror.js'
import { type AnyMirror, SIDES, type Side } from './record.js'
import { HEARTBEAT_SLACK } from './settings.js'

export type Problem = {
  code:
    | 'decimalsChanged'
    | 'paused'
    | 'debt'
    | 'noFunds'
    | 'aggregatorChanged'
    | 'reportsOnly'
    | 'differs'
    | 'ahead'
    | 'behind'
    | 'originStale'
    | 'lowFunds'
    | 'lowGasLimit'
  message: string
  /** What mends it. `relay` is to start the relay, and `replace` to deploy another mirror. */
  action: 'fund' | 'sync' | 'resume' | 'relay' | 'replace' | 'wait'
  /** The payer to fund. */
  side?: Side
}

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
}

const LOW_UPDATES = 10n

/** `readMirror`, with the lag, whatever is wrong, and what to do about it. Needs no account. */
export async function checkMirror(
  clients: Partial<MirrorClients<Client>>,
  mirror: AnyMirror,
  parameters: CheckMirrorParameters = {},
): Promise<MirrorStatus> {
  checkOptions(parameters, 'maxLag')
  const maxLag = parseDuration('maxLag', parameters.maxLag ?? 120)
  const state = await readMirror(clients, mirror)
  const now = chainNow(state.origin.time)
  const since = await waitingSince(await clientFor(clients, mirror, 'origin'), mirror, state)
  const lag = { rounds: roundsBehind(state), seconds: max(now - (since ?? now), 0n) }

  const funds = SIDES.flatMap((side) => fundsProblem(mirror, state, side) ?? [])
  const failures = [
    ...funds.filter(({ code }) => code !== 'lowFunds'),
    ...followingProblems(mirror, state),
    ...roundProblems(mirror, state, now, lag.seconds > maxLag ? lag.seconds : undefined),
  ]
  const warnings = [...funds.filter(({ code }) => code === 'lowFunds'), ...(await gasProblems(clients, mirror))]
  return { ...state, healthy: failures.length === 0, lag, problems: [...failures, ...warnings] }
}

/** An earlier release allowed lower limits, and Reactive can raise what its proxy holds back. */
async function gasProblems(clients: Partial<MirrorClients<Client>>, mirror: AnyMirror): Promise<Problem[]> {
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

function roundsBehind({
  origin: { round: published },
  destination: { round: mirrored },
}: MirrorState): bigint | undefined {
  if (!published || !mirrored || phaseOf(published.roundId) !== phaseOf(mirrored.roundId)) return undefined
  return max(published.roundId - mirrored.roundId, 0n)
}

/** When the destination fell behind. The origin's latest round alone would make a busy feed look punctual for ever. */
async function waitingSince(origin: Client, mirror: AnyMirror, state: MirrorState): Promise<bigint | undefined> {
  const [published, mirrored] = [state.origin.round, state.destination.round]
  if (!published || !mirrored) return published?.updatedAt
  if (published.roundId <= mirrored.roundId) return undefined

  const filter = mirror.transport === 'reactive' ? mirror.filter : undefined
  const isDue = ({ answer, updatedAt }: Round): boolean => {
    if (!filter || updatedAt >= mirrored.updatedAt + BigInt(filter.heartbeat)) return true
    const move = abs(answer - mirrored.answer)
    return move !== 0n && move * 10_000n >= abs(mirrored.answer) * BigInt(filter.deviationBps)
  }
  if (!isDue(published)) return undefined
  const samePhase = phaseOf(published.roundId) === phaseOf(mirrored.roundId)

  // Bisects for the first of the due rounds that lead up to the latest.
  let [notDue, due] = [samePhase ? mirrored.roundId : fullId(phaseOf(published.roundId), 0n), published]
  while (due.roundId - notDue > 1n) {
    const roundId = (notDue + due.roundId) / 2n
    const round = await findOriginRound(origin, { address: mirror.feed, roundId })
    if (round && round.updatedAt >= mirrored.updatedAt && isDue(round)) due = round
    else notDue = roundId
  }
  return due.updatedAt
}

function fundsProblem(mirror: AnyMirror, { payers }: MirrorState, side: Side): Problem | undefined {
  const { debt, updatesLeft } = payers[side] ?? {}
  const problem = (code: Problem['code'], state: string): Problem => ({
    code,
    message: `The payer on the ${side} chain ${state}.`,
    action: 'fund',
    side,
  })
  if (debt) return problem('debt', 'is in debt, and is not served')
  if (updatesLeft === 0n) return problem('noFunds', 'cannot pay for the next update')
  if (updatesLeft === undefined || updatesLeft >= LOW_UPDATES + ticksPerDay(mirror, side)) return undefined
  return problem('lowFunds', `has about ${updatesLeft} updates left`)
}

function followingProblems(mirror: AnyMirror, { origin, reactive }: MirrorState): Problem[] {
  if (origin.decimals !== mirror.decimals) {
    const message = `The origin feed now has ${origin.decimals} decimals, not ${mirror.decimals}, so nothing is sent.`
    return [{ code: 'decimalsChanged', message, action: 'replace' }]
  }
  if (!reactive) return []
  if (reactive.paused) return [{ code: 'paused', message: 'The mirror is paused.', action: 'resume' }]
  if (origin.phaseId > reactive.phaseId) {
    const message = `The feed is in phase ${origin.phaseId}, but the mirror follows the aggregator of ${reactive.phaseId}.`
    return [{ code: 'aggregatorChanged', message, action: 'sync' }]
  }
  if (reactive.aggregator !== zeroAddress) return []
  const message = "The feed's aggregator now serves several feeds, so only reports arrive. A relay can follow it."
  return [{ code: 'reportsOnly', message, action: 'replace' }]
}

/** @param overdue The lag in seconds, if it is too long. */
function roundProblems(mirror: AnyMirror, state: MirrorState, now: bigint, overdue: bigint | undefined): Problem[] {
  const [published, mirrored] = [state.origin.round, state.destination.round]
  const action = mirror.transport === 'relay' ? 'relay' : 'sync'
  if (!published) return [{ code: 'originStale', message: 'The origin feed has no round to read.', action: 'wait' }]
  if (!mirrored) return [{ code: 'behind', message: 'No round has reached the destination.', action }]

  const problems: Problem[] = []
  if (mirrored.roundId === published.roundId && mirrored.answer !== published.answer) {
    problems.push({ code: 'differs', message: 'A reorg on the origin has changed the latest answer.', action })
  }
  if (mirrored.roundId > published.roundId) {
    const message =
      "The destination has a round that the origin lacks: a reorg removed it, or the origin's node is behind."
    problems.push({ code: 'ahead', message, action: 'wait' })
  }
  if (overdue) problems.push({ code: 'behind', message: `A round has been waiting for ${overdue} s.`, action })
  const age = now - published.updatedAt
  if (mirror.heartbeat && age > mirror.heartbeat + HEARTBEAT_SLACK) {
    const message = `The origin feed itself has been silent for ${age} s, past its heartbeat of ${mirror.heartbeat} s.`
    problems.push({ code: 'originStale', message, action: 'wait' })
  }
  return problems
}

function abs(value: bigint): bigint {
  return max(value, -value)
}
