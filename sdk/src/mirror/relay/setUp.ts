import { type Client, isAddressEqual } from 'viem'
import { getChainId } from 'viem/actions'
import { Scanner } from '../../actions/logScanner.js'
import { createQueue } from '../../actions/queue.js'
import { pinTo } from '../../actions/radius.js'
import { InvalidInputError } from '../../errors/base.js'
import { CHAINS_OPTIONS, type ChainOverrides, findChain } from '../../values/chains.js'
import { type Integer, milliseconds, uint } from '../../values/integers.js'
import { MirrorMismatchError } from '../errors.js'
import { type RelayedMirror, requireVersion } from '../record.js'
import { RelayError } from './errors.js'
import { Link, type RelayedRound } from './link.js'
import type { Pacer } from './pacer.js'
import { Sender } from './sender.js'

export type RelayParameters = {
  mirrors: readonly RelayedMirror[]
  /** Blocks wanted on top of a round's own. By default, each origin's entry in the table of chains. */
  confirmations?: number | undefined
  /** Laid over `knownChains`. */
  chains?: ChainOverrides | undefined
  /** The most missed rounds of one feed to add to its history. 1,000 by default. */
  backfill?: number | undefined
  /** The most blocks in one query for logs, 2,000 by default. A provider's lower limit is found by halving. */
  maxLogRange?: number | undefined
  /** Milliseconds between two looks at each origin. 500 by default. */
  pollInterval?: number | undefined
  /** Milliseconds between two checks of every feed, whatever the logs say. 30,000 by default. */
  recheckInterval?: number | undefined
  /** Milliseconds after which a pending transaction is replaced by a dearer one. 60,000 by default. */
  stuckAfter?: number | undefined
  /** The most wei to offer for a gas. No offer is ever above 8 times the market's price. */
  maxGasPrice?: Integer | undefined
  /** Called for each round, once it is stored. */
  onRound?: ((event: RelayedRound) => void) | undefined
  /** Called for each failure, after which the relay backs off and goes on. */
  onError?: ((error: unknown, mirror?: RelayedMirror) => void) | undefined
}

export const RELAY_OPTIONS = [
  'mirrors confirmations backfill maxLogRange pollInterval recheckInterval stuckAfter maxGasPrice onRound onError',
  CHAINS_OPTIONS,
] as const

export type Origin = { scanner: Scanner; links: Link[] }

const FEEDS_AT_ONCE = 8

/** Checks the input, and gives each origin a scanner, each key on each destination a sender, and each mirror a link. */
export async function setUp(clients: readonly Client[], parameters: RelayParameters, pacer: Pacer): Promise<Origin[]> {
  const { mirrors, confirmations, chains, maxGasPrice, onRound = () => {}, onError = () => {} } = parameters
  if (!mirrors?.length) throw new InvalidInputError('mirrors.length', mirrors?.length, 'at least 1')
  const backfill = Number(uint('backfill', parameters.backfill ?? 1000, 31))
  const maxSpan = BigInt(positive('maxLogRange', parameters.maxLogRange ?? 2000))
  const sending = {
    pollInterval: timing(parameters).pollInterval,
    stuckAfter: positive('stuckAfter', milliseconds('stuckAfter', parameters.stuckAfter ?? 60_000)),
    maxGasPrice: maxGasPrice === undefined ? undefined : uint('maxGasPrice', maxGasPrice),
    onError,
  }
  const connected = await Promise.all(clients.map(async (client) => ({ client, chainId: await getChainId(client) })))
  const origins = new Map<number, Origin>()
  const senders = new Map<Client, Sender>()
  const inTurn = createQueue(FEEDS_AT_ONCE)

  for (const mirror of mirrors) {
    requireVersion(mirror)
    if (mirror.transport !== 'relay')
      throw new MirrorMismatchError('A relay cannot feed a mirror that Reactive carries.')
    const { originChainId, destinationChainId, relayer } = mirror
    const origin = connected.find(({ chainId }) => chainId === originChainId)?.client
    if (!origin) throw new MirrorMismatchError(`The relay has no client on chain ${originChainId}.`)
    const destination = connected.find(
      ({ chainId, client: { account } }) =>
        chainId === destinationChainId && account && isAddressEqual(account.address, relayer),
    )?.client
    if (destination?.account?.type !== 'local') {
      throw new MirrorMismatchError(
        `The relay needs the key of ${relayer}, and a client on chain ${destinationChainId}.`,
      )
    }

    const sender =
      senders.get(destination) ?? new Sender(destination, destination.account, destinationChainId, pacer, sending)
    senders.set(destination, sender)
    const depth = uint('confirmations', confirmations ?? findChain(originChainId, chains).confirmations)
    const { scanner, links } = origins.get(originChainId) ?? { scanner: new Scanner(origin, depth, maxSpan), links: [] }
    // Throwing here cuts short a long walk through the history.
    const confirmed = (): bigint | undefined => {
      if (pacer.stopped) throw new RelayError('The relay has stopped.')
      return pinTo(scanner.confirmed)
    }
    const options = { mirror, origin, destination, confirmed, sender, pacer, inTurn, backfill, onRound }
    links.push(new Link({ ...options, onError: (error) => onError(error, mirror) }))
    origins.set(originChainId, { scanner, links })
  }
  return [...origins.values()]
}

export function timing({ pollInterval = 500, recheckInterval = 30_000 }: RelayParameters): {
  pollInterval: number
  recheckInterval: number
} {
  return {
    pollInterval: positive('pollInterval', milliseconds('pollInterval', pollInterval)),
    recheckInterval: positive('recheckInterval', milliseconds('recheckInterval', recheckInterval)),
  }
}

/** Below 2^31, the most that a timer can wait. */
function positive(field: string, value: number): number {
  if (uint(field, value, 31) === 0n) throw new InvalidInputError(field, value, 'at least 1')
  return Number(value)
}
