// Takes one round to a `FeedProxy`: makes the call, has it sent, and reads the result back.
import { type Address, encodeFunctionData, type Hex } from 'viem'
import { estimateGas } from 'viem/actions'
import { toRevertError } from '../../errors/decode.js'
import { isRevert } from '../../errors/revert.js'
import type { Round } from '../../feeds/rounds.js'
import { feedProxyAbi } from '../../generated/contracts.js'
import { max } from '../../values/integers.js'
import { unixNow } from '../../values/time.js'
import type { RelayedMirror } from '../record.js'
import type { Context } from './context.js'
import type { Destination } from './destination/destination.js'
import type { Sender } from './destination/sender.js'
import type { Job, Outcome } from './destination/slot.js'
import type { Call } from './destination/wallet.js'
import { NotStoredError } from './errors.js'
import { now } from './fault.js'
import type { Origin } from './origin/origin.js'
import { backOff, type Pacer } from './pacer.js'
import { isNodeError } from './providers/answers.js'
import type { Value } from './providers/reading.js'
import { agrees, getRoundData, latestRoundData, MAX_CLOCK_SKEW, toRound } from './rounds.js'
import type { RelayedRound } from './settings.js'

/** The parts of the relay that lead from one chain to another, with one key. */
export type Path = Context & { origin: Origin; destination: Destination; sender: Sender }

/** One mirror, and the parts that serve it. */
export type Route = Path & { mirror: RelayedMirror }

export type Delivery = Omit<RelayedRound, 'mirror'> & Omit<Job, 'call'>

/** Above any usual round's gas. An estimate is far lower if the node counts on a pending transaction of the same round. */
const LEAST_GAS = 100_000n

/** Milliseconds for which a node may show a used nonce, and not yet the state that goes with it. */
const STATE_LAG = 4000

/** Milliseconds between two transactions of a feed that go out although the newest block would refuse them. */
export const BLIND_EVERY = 600_000
const blindAt = /*#__PURE__*/ new WeakMap<Route, number>()

/**
 * Resolves to whether the round is stored. If not, it has to be delivered anew. Rejects if that would likely fail again.
 *
 * @param see Is given the mirror's `latestRoundData`, each time that it is read.
 */
export async function deliver(route: Route, delivery: Delivery, see: (value: Value) => void): Promise<boolean> {
  const { mirror, destination, sender, pacer, log } = route
  const { round, kind, ...job } = delivery
  const { key, isWanted } = job
  const outcome = await sender.send({ ...job, call: await toCall(route, delivery) })
  const queries = [latestRoundData(mirror.feedProxy), getRoundData(mirror.feedProxy, round.roundId)]
  return readBack(pacer, { outcome, isWanted, subject: `Round ${round.roundId}` }, async () => {
    const values = await destination.read(queries)
    const [latest, stored] = values.map(toRound)
    see(values[0])
    if (!agrees(round, stored) || (key && (latest?.roundId ?? 0n) < round.roundId)) return false
    blindAt.delete(route)
    log.round({ mirror, round, kind })
    return true
  })
}

/** Asks `isStored` until it says yes, or the job has to be made anew. Rejects if that was paid for in vain. */
export async function readBack(
  pacer: Pacer,
  { outcome, isWanted, subject }: { outcome: Outcome; isWanted(): boolean; subject: string },
  isStored: () => Promise<boolean>,
): Promise<boolean> {
  for (let looks = 1, failures = 0, since = now(); outcome !== 'unsent' && !pacer.stopped; ) {
    const found = await isStored().catch(() => undefined)
    if (found) return true
    if (found === undefined) {
      await pacer.wait(backOff(++failures))
      since = now()
      continue
    }
    if (outcome === 'unsure' && (looks > 1 || !isWanted())) return false
    if (now() - since > STATE_LAG) {
      throw new NotStoredError(`${subject} is not stored: its transaction failed, or another took its nonce.`)
    }
    await pacer.wait(backOff(looks++) / 2)
  }
  return false
}

/** Milliseconds until a delivery that failed is tried again. One that cost gas for nothing waits up to 5 minutes. */
export function retryAfter(error: unknown, failures: number): number {
  return error instanceof NotStoredError ? 2 * backOff(2 * failures - 1, 150_000) : backOff(failures)
}

/** No fixed limit would do: gas on a ZK chain such as Abstract is of another scale. */
async function toCall(route: Route, delivery: Delivery): Promise<Call> {
  const data = encode(route, delivery)
  let gas = await estimate(route, route.mirror.feedProxy, data)
  if (isRevert(gas, 'RoundFromFuture') && mayCatchUp(route, delivery.round)) {
    // The estimate ran at the time of the newest block, and a chain that makes blocks on demand may have been idle.
    blindAt.set(route, now())
    gas = await estimate(
      route,
      route.mirror.feedProxy,
      encode(route, { ...delivery, round: { ...delivery.round, updatedAt: 1n } }),
    )
  }
  if (typeof gas !== 'bigint') throw gas
  return { to: route.mirror.feedProxy, data, gas: max(gas + gas / 4n, LEAST_GAS) }
}

/** Whether the next block may be late enough for this round. If it was not the last time, a try would only cost gas. */
function mayCatchUp(route: Route, { updatedAt }: Round): boolean {
  const present = max(unixNow(), route.origin.witnesses.time)
  return updatedAt <= present + MAX_CLOCK_SKEW && now() - (blindAt.get(route) ?? Number.NEGATIVE_INFINITY) > BLIND_EVERY
}

/** The gas, or the contract's refusal. */
export function estimate({ destination, sender }: Path, to: Address, data: Hex): Promise<bigint | Error> {
  const request = { account: sender.wallet.address, to, data, prepare: false } as const
  return destination.inTurn(() =>
    destination.chain.ask(({ client }) => estimateGas(client, request).catch(toRefusal), sender.wallet.providers()),
  )
}

/** A contract's refusal is a result, and no fault of the provider. Anything else is thrown on. */
export function toRefusal(error: Error): Error {
  const named = toRevertError(error) as Error
  if (named !== error || (isNodeError(error) && /revert/i.test(error.message))) return named
  throw error
}

function encode(route: Route, { round, kind, key }: Delivery): Hex {
  const { relayer } = route.mirror
  if (kind === 'latest') {
    const args = [
      relayer,
      round.roundId,
      round.answer,
      round.startedAt,
      round.updatedAt,
      round.answeredInRound,
    ] as const
    return encodeFunctionData({ abi: feedProxyAbi, functionName: 'updateFromBridge', args })
  }
  // Only a report can change a stored round, and only one that is no older than the last.
  const args = [relayer, { ...round, reportedAt: Number(route.origin.witnesses.time), isLatest: !!key }] as const
  return encodeFunctionData({ abi: feedProxyAbi, functionName: 'reportFromBridge', args })
}
