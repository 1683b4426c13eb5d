import type { Address, Client, WatchContractEventReturnType } from 'viem'
import { watchContractEvent } from 'viem/actions'
import { poll } from '../../actions/poll.js'
import { read, unlessRefused } from '../../actions/read.js'
import type { WatchOptions } from '../../actions/types.js'
import { feedAdvice } from '../../errors/advice/feeds.js'
import { isRevert, revert } from '../../errors/revert.js'
import { aggregatorProxyAbi } from '../../generated/contracts.js'
import { int, uint } from '../../values/integers.js'
import { checkOptions } from '../../values/options.js'
import { RoundTimeoutError } from '../errors.js'
import type { Round } from '../rounds.js'

type RoundQuery = { address: Address; roundId?: bigint; blockNumber?: bigint }

/**
 * A round of a `FeedProxy` or of any Chainlink feed: the latest, unless `roundId` names one. Throws `RoundNotFound`
 * for a round that is missing, also where Chainlink answers with zeros.
 */
export async function readRound(client: Client, parameters: RoundQuery): Promise<Round> {
  checkOptions(parameters, 'address roundId blockNumber')
  const round = await readRawRound(client, parameters)
  if (round.updatedAt === 0n) throw revert(feedAdvice, 'RoundNotFound', [parameters.roundId ?? 0n])
  return round
}

/** `readRound`, with the zeros of a missing round left as the feed gave them. */
export async function readRawRound(
  client: Client,
  { address, roundId: wanted, blockNumber }: RoundQuery,
): Promise<Round> {
  const at = { address, abi: aggregatorProxyAbi, blockNumber }
  const [roundId, answer, startedAt, updatedAt, answeredInRound] = await (wanted === undefined
    ? read(client, { ...at, functionName: 'latestRoundData' })
    : read(client, { ...at, functionName: 'getRoundData', args: [uint('roundId', wanted, 80)] }))
  return { roundId, answer, startedAt, updatedAt, answeredInRound }
}

/** `readRound`, with undefined for a missing round. */
export function findRound(...args: Parameters<typeof readRound>): Promise<Round | undefined> {
  return readRound(...args).catch((error) => (isRevert(error, 'RoundNotFound') ? undefined : Promise.reject(error)))
}

/** `findRound` for a Chainlink proxy, some of which revert for a missing round, each in its own way. */
export function findOriginRound(...args: Parameters<typeof readRound>): Promise<Round | undefined> {
  return unlessRefused(readRound(...args))
}

export type WaitForRoundParameters = {
  address: Address
  roundId: bigint
  /** Also wait until that round has this answer, as after a `syncMirror` that corrects it. */
  answer?: bigint | undefined
  /** Milliseconds. 120,000 by default. */
  timeout?: number | undefined
}

/** Resolves to a feed's latest round once that is `roundId` or a later one. Throws `RoundTimeoutError`. */
export async function waitForRound(client: Client, parameters: WaitForRoundParameters): Promise<Round> {
  checkOptions(parameters, 'address roundId answer timeout')
  const { address, roundId, answer, timeout = 120_000 } = parameters
  const wanted = uint('roundId', roundId, 80)
  if (answer !== undefined) {
    const round = { roundId: wanted, answer: int('answer', answer) }
    await waitForReport(client, { address, round, isLatest: true, timeout })
    return readRound(client, { address })
  }
  let round: Round | undefined
  const arrived = async (): Promise<boolean> => {
    if ((await read(client, { address, abi: aggregatorProxyAbi, functionName: 'latestRound' })) < wanted) return false
    // This request may reach another node, which lacks the round as yet.
    round = await findRound(client, { address })
    return round !== undefined && round.roundId >= wanted
  }
  if (!(await poll(client, arrived, timeout)) || !round) throw new RoundTimeoutError(address, wanted, timeout)
  return round
}

/** `waitForRound` for a reported round, whose id may be there already with an answer that the report corrects. */
export async function waitForReport(
  client: Client,
  {
    address,
    round,
    isLatest,
    timeout,
  }: { address: Address; round: Pick<Round, 'roundId' | 'answer'>; isLatest: boolean; timeout: number },
): Promise<void> {
  const { roundId } = round
  const arrived = async (): Promise<boolean> => {
    const found = await findRound(client, { address, roundId: isLatest ? undefined : roundId })
    return !!found && (found.roundId > roundId || (found.roundId === roundId && found.answer === round.answer))
  }
  if (!(await poll(client, arrived, timeout))) throw new RoundTimeoutError(address, roundId, timeout)
}

export type WatchRoundsParameters = WatchOptions & {
  onRound: (round: Pick<Round, 'roundId' | 'answer' | 'updatedAt'>) => void
}

/**
 * Calls `onRound` each time a `FeedProxy` has a new latest round. Returns a function that stops it. Chainlink's own
 * proxies emit nothing, so this sees nothing on them.
 */
export function watchRounds(client: Client, parameters: WatchRoundsParameters): WatchContractEventReturnType {
  checkOptions(parameters, 'address fromBlock onError onRound')
  const { onRound, ...options } = parameters
  return watchContractEvent(client, {
    ...options,
    abi: aggregatorProxyAbi,
    eventName: 'AnswerUpdated',
    strict: true,
    onLogs(logs) {
      for (const { args, removed } of logs) {
        if (!removed) onRound({ roundId: args.roundId, answer: args.current, updatedAt: args.updatedAt })
      }
    },
  })
}
