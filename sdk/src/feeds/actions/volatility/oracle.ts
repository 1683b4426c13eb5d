// Deploying, reading and updating a `VolatilityOracle`.
import type { Address, Client, TransactionReceipt } from 'viem'
import { simulateContract } from 'viem/actions'
import { latestBlock, read, rethrowNamed, unlessRefused } from '../../../actions/read.js'
import type { Signer } from '../../../actions/types.js'
import { deploy, write } from '../../../actions/write.js'
import { readerAdvice } from '../../../errors/advice/feeds.js'
import { InvalidInputError } from '../../../errors/base.js'
import { revert } from '../../../errors/revert.js'
import { volatilityOracleAbi as abi, hubFeedAbi, volatilityOracleBytecode } from '../../../generated/contracts.js'
import { checksummed } from '../../../values/address.js'
import { checkOptions } from '../../../values/options.js'
import { type Duration, parseSeconds } from '../../../values/parse.js'
import { formatTime, parseTime, type Time } from '../../../values/time.js'
import { bracketsAround } from '../history.js'

export type DeployVolatilityOracleParameters = {
  /** A Chainlink proxy, or a mirror of one. A hub's feed must keep at least 32 rounds. */
  feed: Address
  /** A return loses half its weight in this time. There is no reading until the rounds span it once. */
  halfLife: Duration
  /** How long a missing round is awaited. Two hours by default; allow for the heartbeat and for a late delivery. */
  patience?: Duration | undefined
  /** Starts from the round that was current then, so that there is a reading after `updateVolatility`. */
  since?: Time | undefined
}

const ROUNDS_PER_TRANSACTION = 200n
/** `FeedHistory.MIN_SIZE`. */
const MIN_HISTORY = 32n

/** Deploys an oracle of a feed's realised volatility. It has no owner. */
export async function deployVolatilityOracle(
  client: Signer,
  parameters: DeployVolatilityOracleParameters,
): Promise<Address> {
  checkOptions(parameters, 'feed halfLife patience since')
  const { feed: given, halfLife, patience = '2h', since } = parameters
  const feed = checksummed('feed', given)
  const terms = [feed, parseSeconds('halfLife', halfLife, 32), parseSeconds('patience', patience, 32, 0n)] as const
  const first = since === undefined ? 0n : await roundAt(client, feed, since)
  return deploy(client, { abi, bytecode: volatilityOracleBytecode, args: [...terms, first] })
}

/** The volatility in basis points a year, and the time of the newest round in it. */
export async function readVolatility(
  client: Client,
  parameters: { address: Address },
): Promise<{ volatility: bigint; timestamp: bigint }> {
  checkOptions(parameters, 'address')
  const { address } = parameters
  const at = { address, abi, blockNumber: (await latestBlock(client)).blockNumber }
  const [volatility, timestamp] = await Promise.all([
    read(client, { ...at, functionName: 'realizedVolatility' }),
    read(client, { ...at, functionName: 'latestTimestamp' }),
  ])
  return { volatility, timestamp }
}

/** Stores every round that the oracle has not, 200 to a transaction. It sends none if there is none. */
export async function updateVolatility(
  client: Signer,
  parameters: { address: Address },
): Promise<TransactionReceipt[]> {
  checkOptions(parameters, 'address')
  const { address } = parameters
  const call = { address, abi, functionName: 'catchUp' } as const
  const isWithin = (rounds: bigint): Promise<boolean> =>
    simulateContract(client, { ...call, args: [rounds] }).then(
      ({ result }) => result,
      (error) => rethrowNamed(client, address, error),
    )
  const receipts: TransactionReceipt[] = []
  for (let done = await isWithin(0n); !done; ) {
    // Asked before the transaction, or a feed that publishes in every block would keep this going for good.
    done = await isWithin(ROUNDS_PER_TRANSACTION)
    receipts.push(await write(client, { ...call, args: [ROUNDS_PER_TRANSACTION] }))
  }
  return receipts
}

async function roundAt(client: Client, feed: Address, since: Time): Promise<bigint> {
  const { before, after } = (await bracketsAround(client, feed, parseTime('since', since))).at(-1) ?? {}
  if (before) return before.roundId
  // No other `since` would help with such a feed.
  const size = await unlessRefused(read(client, { address: feed, abi: hubFeedAbi, functionName: 'historySize' }))
  if (size !== undefined && size < MIN_HISTORY)
    throw revert(readerAdvice, 'FeedHistoryTooShort', [feed, size, MIN_HISTORY])
  throw new InvalidInputError(
    'since',
    since,
    `no earlier than the oldest round found, ${formatTime(after?.updatedAt ?? 0n)}`,
  )
}
