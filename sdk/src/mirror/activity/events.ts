// What the logs of a mirror's three chains say about it.
import {
  type Address,
  decodeAbiParameters,
  decodeEventLog,
  decodeFunctionData,
  getAddress,
  type Hash,
  type Hex,
  parseAbi,
  parseAbiParameters,
  type RpcLog,
} from 'viem'
import { fullId, phaseOf } from '../../feeds/rounds.js'
import {
  feedMirrorAbi,
  feedProxyAbi,
  feedReporterAbi,
  rateLimitedAbi,
  vrgdaSaleAbi,
} from '../../generated/contracts.js'
import type { AnyMirror } from '../record.js'

export type ActivityKind = 'published' | 'reacted' | 'delivered' | 'failed' | 'debt' | 'other'

export type ActivityEvent = {
  kind: ActivityKind
  /** The Solidity event, or undefined for one that Tidegate does not know. */
  name: string | undefined
  /** The contract that it is about: for a round on the origin, the feed's proxy. */
  address: Address
  /** The contract that logged it. */
  emitter: Address
  /** The answer is scaled by the feed's decimals. */
  round: { roundId: bigint; answer: bigint } | undefined
  /** Those of the watched mirrors that `address` is part of. Several can share a feed. */
  mirrors: AnyMirror[]
  chainId: number
  blockNumber: bigint
  /** The block's, in seconds since the Unix epoch. */
  time: bigint
  transactionHash: Hash
  logIndex: number
}

export type Meaning = Pick<ActivityEvent, 'kind' | 'name' | 'address' | 'emitter' | 'round'>

/** The feeds that each aggregator has been seen behind. */
export type Aggregators = Map<Address, { feed: Address; phaseId: number }[]>

/** Events of the system contract and the callback proxies. All but the first name their subject in topic 1. */
export const billerEvents = /*#__PURE__*/ parseAbi([
  'event CallbackRequest(uint256 indexed chainId, address indexed subject, address indexed recipient, uint8 version, bytes config)',
  'event ReactiveContractReverted(address indexed subject, (uint256,address,uint256,uint256,uint256,uint256,bytes,uint256,uint256,uint256,uint256,uint256) log, bytes reason)',
  'event CallbackFailure(address indexed subject, bytes payload)',
  'event BlacklistContract(address indexed subject)',
  'event WhitelistContract(address indexed subject)',
])

const BILLER_KINDS = {
  CallbackRequest: 'reacted',
  ReactiveContractReverted: 'failed',
  CallbackFailure: 'failed',
  BlacklistContract: 'debt',
  WhitelistContract: 'other',
} as const

/** Nothing, for a log that only repeats another. An aggregator's round is told once for each feed in front of it. */
export function meaningsOf(log: RpcLog, billers: Address[], aggregators: Aggregators): Meaning[] {
  const emitter = getAddress(log.address)
  const bill = billers.includes(emitter) && orUndefined(() => decodeEventLog({ ...log, abi: billerEvents }))
  if (bill) {
    const { eventName: name, args } = bill
    const round = 'config' in args ? requested(args.config) : 'payload' in args ? carried(args.payload) : undefined
    return [{ kind: BILLER_KINDS[name], name, address: args.subject, emitter, round }]
  }

  const abi = [...feedProxyAbi, ...feedMirrorAbi, ...feedReporterAbi, ...rateLimitedAbi, ...vrgdaSaleAbi]
  const event = orUndefined(() => decodeEventLog({ ...log, abi }))
  const plain: Meaning = { kind: 'other', name: event?.eventName, address: emitter, emitter, round: undefined }
  const feeds = aggregators.get(emitter)
  switch (event?.eventName) {
    case 'AnswerUpdated': {
      const { roundId, current: answer } = event.args
      // Aggregators log bare ids, and a `FeedProxy` full ones.
      if (!feeds) return [{ ...plain, kind: phaseOf(roundId) ? 'delivered' : 'published', round: { roundId, answer } }]
      return feeds.map(({ feed, phaseId }) => ({
        ...plain,
        kind: 'published',
        address: feed,
        round: { roundId: fullId(phaseId, roundId), answer },
      }))
    }
    case 'FeedReported':
      return [{ ...plain, kind: 'published', address: event.args.feed, round: roundOf(event.args.report) }]
    case 'RoundBackfilled':
      return [{ ...plain, kind: 'delivered', round: roundOf(event.args) }]
    case 'RoundCorrected':
      return [{ ...plain, round: roundOf(event.args) }]
    case 'NewRound':
      return []
    default:
      return feeds ? [] : [plain]
  }
}

function requested(config: Hex): Meaning['round'] {
  const layout = parseAbiParameters('(uint256 chainId, address recipient, uint64 gasLimit, bytes payload)')
  return orUndefined(() => carried(decodeAbiParameters(layout, config)[0].payload))
}

/** The round in a call to a `FeedProxy`. */
function carried(data: Hex): Meaning['round'] {
  const call = orUndefined(() => decodeFunctionData({ abi: feedProxyAbi, data }))
  if (call?.functionName === 'updateFromBridge') return { roundId: call.args[1], answer: call.args[2] }
  return call?.functionName === 'reportFromBridge' ? roundOf(call.args[1]) : undefined
}

function roundOf({ roundId, answer }: NonNullable<Meaning['round']>): Meaning['round'] {
  return { roundId, answer }
}

/** Anyone can log anything, or send any payload. */
function orUndefined<value>(decode: () => value): value | undefined {
  try {
    return decode()
  } catch {
    return undefined
  }
}
