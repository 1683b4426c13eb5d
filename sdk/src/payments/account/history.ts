import {
  type Address,
  type Client,
  encodeEventTopics,
  erc20Abi,
  type Hash,
  type ParseEventLogsReturnType,
  parseEventLogs,
} from 'viem'
import { pastLogs, timeOfBlock } from '../../actions/pastLogs.js'
import { createQueue } from '../../actions/queue.js'
import { latestBlock, read } from '../../actions/read.js'
import { InvalidInputError } from '../../errors/base.js'
import { spendAccountAbi as abi } from '../../generated/contracts.js'
import { type Integer, max, uint } from '../../values/integers.js'
import { checkOptions } from '../../values/options.js'
import { type Duration, parseDuration } from '../../values/parse.js'
import { isNonceUsed } from '../token.js'

const MAX_EVENTS = 10_000n

type Decoded = ParseEventLogsReturnType<typeof abi, undefined, true>[number]
type Named<log> = log extends { eventName: infer name; args: infer args } ? { eventName: name; args: args } : never

/** One of the contract's events. `time` is in seconds since the Unix epoch. */
export type SpendEvent = Named<Decoded> & {
  time: bigint
  blockNumber: bigint
  transactionHash: Hash
  /** Only with `Reserved`: whether its nonce is used by now, which means that the payee was paid. */
  settled?: boolean
}

export type ReadSpendHistoryParameters = {
  address: Address
  /** How far to look back. A day by default, which takes 87 requests on Radius. */
  last?: Duration | undefined
  /** The most events, from 1 to 10,000. 100 by default. */
  limit?: Integer | undefined
}

/** An account's events, newest first. */
export async function readSpendHistory(client: Client, parameters: ReadSpendHistoryParameters): Promise<SpendEvent[]> {
  checkOptions(parameters, 'address last limit')
  const { address } = parameters
  const [last, limit] = [parseDuration('last', parameters.last ?? 'day'), uint('limit', parameters.limit ?? 100)]
  if (limit === 0n || limit > MAX_EVENTS) throw new InvalidInputError('limit', limit, `from 1 to ${MAX_EVENTS}`)
  const [{ time: now }, createdAt] = await Promise.all([
    latestBlock(client),
    read(client, { address, abi, functionName: 'createdAt' }),
  ])
  const since = max(now - last, createdAt)

  const logs: Decoded[] = []
  for await (const log of pastLogs(client, { address }, since)) {
    if (logs.push(...parseEventLogs({ abi, logs: [log], strict: true })) >= limit) break
  }
  const inTurn = createQueue(8)
  const events = await Promise.all(logs.map((log) => inTurn(() => toEvent(client, address, log))))
  await settleSharedNonces(client, address, events)
  return events.filter(({ time }) => time >= since)
}

/** The first release's accounts let two reservations share a nonce. Only a transfer's log tells which one used it. */
async function settleSharedNonces(client: Client, from: Address, events: SpendEvent[]): Promise<void> {
  const used = events.flatMap((event) => (event.eventName === 'Reserved' && event.settled ? [event] : []))
  const keyOf = ({ args }: (typeof used)[number]): string => `${args.permit2 || args.token} ${args.nonce}`
  const counts = new Map<string, number>()
  for (const key of used.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1)
  for (const event of used) {
    if (counts.get(keyOf(event)) === 1) continue
    const { token, to, amount } = event.args
    const topics = encodeEventTopics({ abi: erc20Abi, eventName: 'Transfer', args: { from, to } })
    event.settled = false
    for await (const log of pastLogs(client, { address: token, topics }, event.time)) {
      event.settled ||= log.blockNumber >= event.blockNumber && BigInt(log.data) === amount
    }
  }
}

async function toEvent(client: Client, from: Address, log: Decoded): Promise<SpendEvent> {
  const { eventName, args = {}, blockNumber, transactionHash } = log
  // Not every node puts the time in its logs, and some put 0.
  const time = log.blockTimestamp || (await timeOfBlock(client, blockNumber))
  const event = { eventName, args, time, blockNumber, transactionHash } as SpendEvent
  return log.eventName === 'Reserved' ? { ...event, settled: await isNonceUsed(client, { ...log.args, from }) } : event
}
