import { type Address, type Client, formatLog, type RpcLog } from 'viem'
import { getBlock, getChainId } from 'viem/actions'
import { Scanner } from '../../actions/logScanner.js'
import { createQueue } from '../../actions/queue.js'
import { checksummed } from '../../values/address.js'
import { CHAINS_OPTIONS, type ChainOverrides, knownChains } from '../../values/chains.js'
import { type Integer, uint } from '../../values/integers.js'
import { checkOptions } from '../../values/options.js'
import { type AnyMirror, requireVersion } from '../record.js'
import { type ActivityEvent, meaningsOf } from './events.js'
import { Subjects } from './subjects.js'

export type WatchActivityParameters = {
  /** Whatever parts of these are on the client's chain. */
  mirrors?: readonly AnyMirror[] | undefined
  /** Any others: their own logs, their bills, and for a Chainlink proxy its rounds. */
  addresses?: readonly Address[] | undefined
  /** How many past blocks to begin with. 1,000 by default. */
  lookBack?: Integer | undefined
  /** Laid over `knownChains`. */
  chains?: ChainOverrides | undefined
  /** Called after each look at the chain that succeeds, with what is new, oldest first. That may be nothing. */
  onEvents: (events: ActivityEvent[]) => void
  /** Called after each look that fails. The watch goes on, and later reads the blocks that it missed. */
  onError?: ((error: unknown) => void) | undefined
}

const MAX_LOG_RANGE = 2000n

/**
 * Follows mirrors on one of their chains, at the client's polling interval. Returns a function that stops it. It waits
 * for no confirmations, and does not take back what a reorg removes.
 *
 * @example
 * const stop = watchActivity(destination, { mirrors: [mirror], onEvents: (events) => console.log(events) })
 */
export function watchActivity(client: Client, parameters: WatchActivityParameters): () => void {
  checkOptions(parameters, CHAINS_OPTIONS, 'mirrors addresses lookBack onEvents onError')
  const { mirrors = [], chains, onEvents, onError } = parameters
  for (const mirror of mirrors) requireVersion(mirror)
  const addresses = (parameters.addresses ?? []).map((address) => checksummed('addresses', address))
  const lookBack = uint('lookBack', parameters.lookBack ?? 1000)
  const scanner = new Scanner(client, 0n, MAX_LOG_RANGE)
  let watched: { chainId: number; subjects: Subjects } | undefined
  /** Kept until they are told, since the scanner has moved past them. */
  let logs: RpcLog[] = []
  let timer: ReturnType<typeof setTimeout> | undefined
  let stopped = false

  async function look(): Promise<ActivityEvent[]> {
    if (!watched) {
      const id = await getChainId(client)
      const callbackProxy = chains?.[id]?.callbackProxy ?? knownChains[id]?.callbackProxy
      watched = { chainId: id, subjects: new Subjects(client, { id, callbackProxy }, mirrors, addresses) }
    }
    await scanner.advance(lookBack)
    if (scanner.behind && logs.length === 0) logs = await scanner.page(await watched.subjects.filters())
    const events = await toEvents(client, watched.chainId, watched.subjects, logs)
    logs = []
    return events
  }

  async function turn(): Promise<void> {
    const outcome = await look().then(
      (events) => ({ tell: () => onEvents(events), wait: scanner.behind ? 0 : client.pollingInterval }),
      (error) => ({ tell: () => onError?.(error), wait: client.pollingInterval }),
    )
    if (stopped) return
    timer = setTimeout(turn, outcome.wait)
    outcome.tell()
  }

  void turn()
  return () => {
    stopped = true
    clearTimeout(timer)
  }
}

async function toEvents(client: Client, chainId: number, subjects: Subjects, logs: RpcLog[]): Promise<ActivityEvent[]> {
  const [times, inTurn] = [new Map<bigint, Promise<bigint>>(), createQueue(8)]
  const timeOf = (blockNumber: bigint): Promise<bigint> => {
    const time = times.get(blockNumber) ?? inTurn(async () => (await getBlock(client, { blockNumber })).timestamp)
    times.set(blockNumber, time)
    return time
  }
  // A watched biller's logs match two filters.
  const distinct = new Map(logs.map((log) => [`${log.transactionHash} ${log.logIndex}`, log]))
  const events = [...distinct.values()].flatMap((log) => {
    const { blockNumber, blockTimestamp, transactionHash, logIndex } = formatLog(log)
    if (blockNumber === null || transactionHash === null || logIndex === null) return []
    return meaningsOf(log, subjects.billers, subjects.aggregators).flatMap((meaning) => {
      const mirrors = subjects.mirrorsOf(meaning.address)
      // A shared reporter also reports feeds that nobody here mirrors.
      if (!mirrors && subjects.mirrorsOf(meaning.emitter)?.length !== 0) return []
      const event = { ...meaning, mirrors: mirrors ?? [], chainId, blockNumber, transactionHash, logIndex }
      // Not every node puts the time in its logs, and some put 0.
      return Promise.resolve(blockTimestamp || timeOf(blockNumber)).then((time) => ({ ...event, time }))
    })
  })
  return (await Promise.all(events)).sort((a, b) => Number(a.blockNumber - b.blockNumber) || a.logIndex - b.logIndex)
}
