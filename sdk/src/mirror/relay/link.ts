import { type Address, encodeFunctionData, type Hex } from 'viem'
import { estimateGas, getBlock } from 'viem/actions'
import { createQueue, type Queue } from '../../actions/queue.js'
import { read } from '../../actions/read.js'
import { toRevertError } from '../../errors/decode.js'
import { findRound } from '../../feeds/actions/rounds.js'
import { UnmirrorableFeedError } from '../../feeds/errors.js'
import { phaseOf, type Round } from '../../feeds/rounds.js'
import { aggregatorProxyAbi, feedProxyAbi } from '../../generated/contracts.js'
import type { RelayedMirror } from '../record.js'
import { RelayError } from './errors.js'
import { agrees, changedRounds, type Ends, missedRounds, ROUNDS_AT_ONCE } from './history.js'
import type { Pacer } from './pacer.js'
import type { Call, Sender } from './sender.js'

/** `history` was missed while the relay was down or busy, and `correction` was changed by a reorg. */
export type RelayedRound = { mirror: RelayedMirror; round: Round; kind: 'latest' | 'history' | 'correction' }

export type LinkOptions = Ends & {
  sender: Sender
  pacer: Pacer
  /** Keeps many feeds from asking the nodes all at once. */
  inTurn: Queue
  backfill: number
  onRound(event: RelayedRound): void
  onError(error: unknown): void
}

type Delivery = Omit<RelayedRound, 'mirror'> & { isLatest: boolean; call: Call }

/**
 * Brings one destination level with its origin. It remembers no position: that is the destination's latest round, which
 * moves only once everything before it is stored. So a relay may be killed at any moment.
 */
export class Link {
  readonly mirror: RelayedMirror
  /** Whose events announce the feed's rounds, once known. The rounds themselves are read from the proxy. */
  aggregator: Address | undefined
  readonly #options: LinkOptions
  #phase: number | undefined

  constructor(options: LinkOptions) {
    this.mirror = options.mirror
    this.#options = options
  }

  async catchUp(): Promise<void> {
    const earlier = await this.#options.inTurn(() => this.#findWork())
    const last = earlier.pop()
    while (earlier.length > 0) {
      const batch = earlier.splice(0, ROUNDS_AT_ONCE).map((delivery) => this.#deliver(delivery))
      for (const result of await Promise.allSettled(batch)) if (result.status === 'rejected') throw result.reason
    }
    if (last) await this.#deliver(last)
  }

  /** In order, ending with the origin's latest round. */
  async #findWork(): Promise<Delivery[]> {
    const { mirror, origin, destination, confirmed, backfill, onError } = this.#options
    const blockNumber = confirmed()
    const [target, position] = await Promise.all([
      findRound(origin, { address: mirror.feed, blockNumber }),
      findRound(destination, { address: mirror.feedProxy }),
    ])
    if (!target || phaseOf(target.roundId) !== this.#phase) await this.#follow(blockNumber, target)
    if (!target) return []
    if (!position) return [await this.#update(target)]
    const isNewer = target.roundId > position.roundId
    if (!isNewer && (target.roundId < position.roundId || agrees(target, position))) return []

    const changed = (await changedRounds(this.#options, position)).filter(({ roundId }) => roundId !== target.roundId)
    const missed = await missedRounds(this.#options, position, target, backfill)
    if (backfill && !missed.complete)
      onError(new RelayError(`Over ${backfill} rounds were missed. Older ones are skipped.`))
    // Missed rounds go only into the history, so that consumers never act on a price that is already outdated.
    // Changed ones go oldest first, so that their run stays unbroken if this is cut off.
    const reports = await this.#reports([
      ...changed.reverse().map((round) => ({ round, kind: 'correction', isLatest: false }) as const),
      ...missed.rounds.reverse().map((round) => ({ round, kind: 'history', isLatest: false }) as const),
      ...(isNewer ? [] : [{ round: target, kind: 'correction', isLatest: true } as const]),
    ])
    return isNewer ? [...reports, await this.#update(target)] : reports
  }

  async #follow(blockNumber: bigint | undefined, target: Round | undefined): Promise<void> {
    const { origin, mirror } = this.#options
    const at = { address: mirror.feed, abi: aggregatorProxyAbi, blockNumber }
    const [aggregator, decimals] = await Promise.all([
      read(origin, { ...at, functionName: 'aggregator' }),
      read(origin, { ...at, functionName: 'decimals' }),
    ])
    if (decimals !== mirror.decimals) {
      const detail = `it now has ${decimals} decimals, not ${mirror.decimals}. Deploy another mirror.`
      throw new UnmirrorableFeedError(mirror.feed, 'decimals', detail)
    }
    this.aggregator = aggregator
    this.#phase = target && phaseOf(target.roundId)
  }

  async #update(round: Round): Promise<Delivery> {
    const { roundId, answer, startedAt, updatedAt, answeredInRound } = round
    const args = [this.mirror.relayer, roundId, answer, startedAt, updatedAt, answeredInRound] as const
    const data = encodeFunctionData({ abi: feedProxyAbi, functionName: 'updateFromBridge', args })
    return { round, kind: 'latest', isLatest: true, call: await this.#dryRun(data) }
  }

  async #reports(wanted: Omit<Delivery, 'call'>[]): Promise<Delivery[]> {
    if (wanted.length === 0) return []
    const { origin, confirmed } = this.#options
    const reportedAt = Number((await getBlock(origin, { blockNumber: confirmed() })).timestamp)
    const inTurn = createQueue(ROUNDS_AT_ONCE)
    return Promise.all(
      wanted.map(async ({ round, kind, isLatest }) => {
        const args = [this.mirror.relayer, { ...round, reportedAt, isLatest }] as const
        const data = encodeFunctionData({ abi: feedProxyAbi, functionName: 'reportFromBridge', args })
        return { round, kind, isLatest, call: await inTurn(() => this.#dryRun(data)) }
      }),
    )
  }

  /** No fixed limit would do: gas on a ZK chain such as Abstract is of another scale. */
  async #dryRun(data: Hex): Promise<Call> {
    const { feedProxy: to, relayer: account } = this.mirror
    const gas = await estimateGas(this.#options.destination, { account, to, data, prepare: false }).catch((error) =>
      Promise.reject(toRevertError(error)),
    )
    return { to, data, gas: gas + gas / 4n }
  }

  async #deliver({ round, kind, isLatest, call }: Delivery): Promise<void> {
    const { mirror, sender, inTurn, pacer, onRound } = this.#options
    await sender.send(call)
    // A node can show the new nonce a moment before the new state.
    for (let tries = 1; !(await inTurn(() => this.#isStored(round, isLatest))); tries++) {
      if (tries === 3)
        throw new RelayError(`Round ${round.roundId} is not stored: its transaction failed, or another took its nonce.`)
      await pacer.backOff(tries)
    }
    onRound({ mirror, round, kind })
  }

  async #isStored(round: Round, isLatest: boolean): Promise<boolean> {
    const { roundId } = round
    const found = await findRound(this.#options.destination, {
      address: this.mirror.feedProxy,
      ...(!isLatest && { roundId }),
    })
    return !!found && (found.roundId > roundId || (found.roundId === roundId && agrees(round, found)))
  }
}
