import { type Address, parseEventLogs, zeroAddress } from 'viem'
import { createQueue } from '../actions/queue.js'
import { read } from '../actions/read.js'
import { deploy, write } from '../actions/write.js'
import { InvalidInputError } from '../errors/base.js'
import { bareId, fullId, type Round } from '../feeds/rounds.js'
import { localAggregatorAbi, localFeedAbi, localFeedBytecode } from '../generated/testing.js'
import { type Integer, int, uint } from '../values/integers.js'
import { checkOptions } from '../values/options.js'
import { parseText } from '../values/parse.js'
import { moment } from '../values/twinTime.js'
import type { DevnetClient } from './clients.js'

export type DeployFeedParameters = { description: string; decimals: number }

export type PublishParameters = {
  /** Any int192, scaled by the feed's decimals. */
  answer: Integer
  /** Seconds since the Unix epoch. By default, the block's time. */
  updatedAt?: Integer | undefined
  /** By default, `updatedAt`. */
  startedAt?: Integer | undefined
  /**
   * The full id, (phase << 64) | round. By default, the next one. A higher phase silently puts a new aggregator behind
   * the proxy; a lower one publishes on that phase's old aggregator.
   */
  roundId?: Integer | undefined
}

/** A feed on the origin chain, in Chainlink's shape. */
export type DevnetFeed = {
  /** The proxy. */
  address: Address
  /** Publishes one round, and resolves to it once it is mined. */
  publish(round: PublishParameters): Promise<Round>
  /** Publishes rounds in order, many to a transaction. */
  publishMany(rounds: readonly PublishParameters[]): Promise<Round[]>
}

/** A round as the aggregator takes it, where 0 stands for a default, and the phase if one was named. */
type Draft = { phase: number | undefined; id: number; answer: bigint; startedAt: number; updatedAt: number }

const ROUNDS_PER_TRANSACTION = 500

/** @param published Runs after each transaction. */
export async function deployFeed(
  operator: DevnetClient,
  parameters: DeployFeedParameters,
  published: () => Promise<void>,
): Promise<DevnetFeed> {
  checkOptions(parameters, 'description decimals')
  const { description, decimals } = parameters
  const label = parseText('description', description)
  const args = [Number(uint('decimals', decimals, 8)), label] as const
  const address = await deploy(operator, { abi: localFeedAbi, bytecode: localFeedBytecode, args })
  const proxy = { address, abi: localFeedAbi }
  const inOrder = createQueue()

  async function publishPhase(phase: number, drafts: Draft[]): Promise<Round[]> {
    const aggregator = await read(operator, { ...proxy, functionName: 'phaseAggregators', args: [phase] })
    if (aggregator === zeroAddress) {
      throw new InvalidInputError("roundId's phase", phase, 'one that this feed has had, or later than its current one')
    }
    const { logs } = await write(operator, {
      address: aggregator,
      abi: localAggregatorAbi,
      functionName: 'publish',
      args: [drafts],
    })
    await published()
    const starts = parseEventLogs({ abi: localAggregatorAbi, eventName: 'NewRound', logs })
    return parseEventLogs({ abi: localAggregatorAbi, eventName: 'AnswerUpdated', logs }).map(({ args }, i) => {
      const roundId = fullId(phase, args.roundId)
      const { current: answer, updatedAt } = args
      return { roundId, answer, startedAt: starts[i]?.args.startedAt ?? updatedAt, updatedAt, answeredInRound: roundId }
    })
  }

  async function publishAll(drafts: Draft[]): Promise<Round[]> {
    const rounds: Round[] = []
    let current = await read(operator, { ...proxy, functionName: 'phaseId' })
    for (const batch of batches(drafts)) {
      const phase = batch[0]?.phase ?? current
      if (phase > current) {
        await write(operator, { ...proxy, functionName: 'startPhase', args: [phase] })
        current = phase
      }
      rounds.push(...(await publishPhase(phase, batch)))
    }
    return rounds
  }

  async function publishMany(rounds: readonly PublishParameters[]): Promise<Round[]> {
    const drafts = rounds.map(toDraft)
    return inOrder(() => publishAll(drafts))
  }

  return { address, publishMany, publish: async (round) => (await publishMany([round]))[0] as Round }
}

function toDraft(parameters: PublishParameters): Draft {
  checkOptions(parameters, 'answer roundId startedAt updatedAt')
  const { answer, roundId, startedAt, updatedAt } = parameters
  const time = (field: string, value: Integer | undefined): number => {
    if (value === undefined) return 0
    const seconds = moment(field, value, 40)
    if (seconds === 0n) throw new InvalidInputError(field, value, 'a time after 0, or left out')
    return Number(seconds)
  }
  const draft = {
    answer: int('answer', answer, 192),
    startedAt: time('startedAt', startedAt),
    updatedAt: time('updatedAt', updatedAt),
  }
  if (roundId === undefined) return { ...draft, phase: undefined, id: 0 }

  const full = uint('roundId', roundId, 80)
  const [phase, id] = [full >> 64n, bareId(full)]
  if (phase === 0n || id === 0n || id >> 32n !== 0n) {
    throw new InvalidInputError(
      'roundId',
      roundId,
      '(phase << 64) | round, with a phase from 1 and a round from 1 to 2^32 - 1',
    )
  }
  return { ...draft, phase: Number(phase), id: Number(id) }
}

/** Runs of one phase that fit a transaction. */
function batches(drafts: Draft[]): Draft[][] {
  const runs: Draft[][] = []
  for (const draft of drafts) {
    const run = runs.at(-1)
    if (run && run[0]?.phase === draft.phase && run.length < ROUNDS_PER_TRANSACTION) run.push(draft)
    else runs.push([draft])
  }
  return runs
}
