// Reads many contracts from one provider, in as few requests as it allows.
import { type Client, type Hex, toFunctionSelector } from 'viem'
import { call } from 'viem/actions'
import { callAll, MAX_BATCH, type Query } from '../../../actions/batch.js'
import { createQueue } from '../../../actions/queue.js'
import { isRefusal } from '../../../actions/read.js'
import { TidegateError } from '../../../errors/base.js'
import { now } from '../fault.js'
import { httpStatus, isNodeError, wordsOf } from './answers.js'
import type { Chain } from './chain.js'
import type { Head } from './heads.js'
import type { Provider } from './provider.js'

/** What a call returned, or undefined if the contract refused it. */
export type Value = Hex | undefined

export type Reading = {
  provider: Provider
  /** The block that answered, as contracts see it. Unknown for an earlier block, if the provider takes no batch. */
  head: Head | undefined
  values: Value[]
  /** For each query, whether it took a request of its own. */
  alone: boolean[]
}

const CALLS_AT_ONCE = 8
const ROUND_NOT_FOUND = /*#__PURE__*/ toFunctionSelector('RoundNotFound(uint80)')

/** Calls in one request. A provider's limit on gas may allow only the second, and some chains run no creation code. */
const SIZES = [MAX_BATCH, 15, 0]
const TRY_LARGER_AFTER = 300_000
const reduced = /*#__PURE__*/ new WeakMap<Provider, { size: number; until: number }>()

/** The most queries that each provider has answered in full batches. */
const proven = /*#__PURE__*/ new WeakMap<Provider, number>()

function sizeFor(provider: Provider): number {
  const { size = MAX_BATCH, until = 0 } = reduced.get(provider) ?? {}
  return now() < until ? size : MAX_BATCH
}

/** Reads the newest block, and learns how large a batch the provider takes. */
export async function readLatest(
  chain: Chain,
  provider: Provider,
  queries: Query[],
): Promise<Reading & { head: Head }> {
  const usual = sizeFor(provider)
  let failure: unknown
  // The usual size twice, since one error may be a passing one.
  for (const size of [usual, ...SIZES.filter((one) => one <= usual)]) {
    try {
      const before = size === 0 ? await chain.header(provider) : undefined
      const reading = await readWith(size, provider, queries)
      const head = reading.head ?? before ?? (await chain.header(provider))
      if (reading.head) chain.see(provider, head)
      if (size < usual) reduced.set(provider, { size, until: now() + TRY_LARGER_AFTER })
      return { ...reading, head }
    } catch (error) {
      failure ??= error
      const mayBeTheBatch = isNodeError(error) || error instanceof TidegateError || httpStatus(error) === 413
      if (size === 0 || !mayBeTheBatch) break
      provider.report(error)
    }
  }
  throw failure
}

/** Reads a block, or the newest if there is no number. */
export async function readAt(
  chain: Chain,
  provider: Provider,
  queries: Query[],
  blockNumber: bigint | undefined,
): Promise<Reading> {
  if (blockNumber === undefined) return readLatest(chain, provider, queries)
  try {
    return await readWith(sizeFor(provider), provider, queries, blockNumber)
  } catch (error) {
    // A missing block and too large a batch look alike. Only the second fails at the newest block too.
    const size = sizeFor(provider)
    if (size === 0 || queries.length <= (proven.get(provider) ?? 0) || !isNodeError(error)) throw error
    await readLatest(chain, provider, queries)
    if (sizeFor(provider) === size) throw error
    return readWith(sizeFor(provider), provider, queries, blockNumber)
  }
}

async function readWith(size: number, provider: Provider, queries: Query[], blockNumber?: bigint): Promise<Reading> {
  const { client } = provider
  const starts = size === 0 ? [] : Array.from({ length: Math.ceil(queries.length / size) || 1 }, (_, i) => i * size)
  const batches = await inTurns(starts, (start) => callAll(client, queries.slice(start, start + size), blockNumber))
  if (size === MAX_BATCH) proven.set(provider, Math.max(proven.get(provider) ?? 0, queries.length))
  const replies = batches.flatMap((batch) => batch.replies)
  // A contract may refuse the batch, which is a contract too, and answer a plain call.
  const alone = queries.map((_, i) => !replies[i]?.success && !replies[i]?.data.startsWith(ROUND_NOT_FOUND))
  const values = await inTurns([...queries.entries()], async ([i, query]) => {
    if (alone[i]) return readAlone(client, query, blockNumber)
    return replies[i]?.success ? replies[i].data : undefined
  })
  const oldest = batches.toSorted((a, b) => Number(a.number - b.number))[0]
  return { provider, head: oldest && { number: oldest.number, time: oldest.time }, values, alone }
}

async function readAlone(client: Client, query: Query, blockNumber: bigint | undefined): Promise<Value> {
  try {
    const { data = '0x' } = await call(client, { ...query, blockNumber })
    // As much as a batch keeps, so that the two can be compared.
    return data.slice(0, 2 + 2 * 160).toLowerCase() as Hex
  } catch (error) {
    // Old contracts fail by a bad opcode.
    if (isRefusal(error) || /opcode|invalid jump|out ?of ?gas/i.test(wordsOf(error))) return undefined
    throw error
  }
}

/** A few at a time, and no more after the first failure. */
function inTurns<item, result>(items: item[], task: (item: item) => Promise<result>): Promise<result[]> {
  const inTurn = createQueue(CALLS_AT_ONCE)
  let failed: Promise<result> | undefined
  const guarded = (item: item): Promise<result> => {
    const running = failed ?? task(item)
    running.catch(() => {
      failed = running
    })
    return running
  }
  return Promise.all(items.map((item) => inTurn(() => guarded(item))))
}
