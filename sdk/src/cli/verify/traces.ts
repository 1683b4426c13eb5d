// The contracts that other contracts created, which only a trace shows. Nodes have Geth's format, Parity's or neither.
import { type Client, type Hash, type Hex, numberToHex } from 'viem'
import { z } from 'zod'
import { ask } from './optional.js'

export type Traced = { hash: Hash; address: string; initCode: Hex }

const bytes = z.custom<Hex>(
  (value) => typeof value === 'string' && /^0x[0-9a-f]*$/i.test(value) && value.length % 2 === 0,
)

const gethFrame = z.object({
  type: z.string(),
  to: z.string().nullish(),
  input: bytes.nullish(),
  error: z.string().nullish(),
  get calls() {
    return z.array(gethFrame).nullish()
  },
})
const gethBlock = z.array(z.object({ txHash: bytes, result: gethFrame }))
const CALL_TRACER = { tracer: 'callTracer' }

const parityFrames = z.array(
  z.object({
    // A block's reward has none.
    transactionHash: bytes.nullish(),
    traceAddress: z.array(z.number()),
    action: z.object({ init: bytes.optional() }),
    result: z.object({ address: z.string().optional() }).nullish(),
    error: z.string().nullish(),
  }),
)

/** Nothing if the node has no trace of it. */
export async function createdInTransaction(client: Client, hash: Hash): Promise<Traced[] | undefined> {
  const frame = gethFrame.safeParse(await ask(client, 'debug_traceTransaction', hash, CALL_TRACER)).data
  return frame ? fromGeth(hash, frame) : fromParity(await ask(client, 'trace_transaction', hash))
}

export async function createdInBlock(client: Client, block: bigint): Promise<Traced[] | undefined> {
  const traces = gethBlock.safeParse(
    await ask(client, 'debug_traceBlockByNumber', numberToHex(block), CALL_TRACER),
  ).data
  return traces?.length
    ? traces.flatMap(({ txHash, result }) => fromGeth(txHash, result))
    : fromParity(await ask(client, 'trace_block', numberToHex(block)))
}

// In both, a creation counts only if no call around it reverted. One that was undone frees its address, which the next
// can take with other arguments.

function fromGeth(hash: Hash, { type, to, input, error, calls }: z.infer<typeof gethFrame>): Traced[] {
  if (error) return []
  const own = /^create2?$/i.test(type) && to && input ? [{ hash, address: to, initCode: input }] : []
  return [...own, ...(calls ?? []).flatMap((call) => fromGeth(hash, call))]
}

function fromParity(answer: unknown): Traced[] | undefined {
  const frames = parityFrames.safeParse(answer).data
  if (!frames?.length) return undefined
  const failed = frames.filter(({ error }) => error)
  return frames.flatMap(({ transactionHash: hash, traceAddress, action: { init }, result }) => {
    if (!hash || !init || !result?.address) return []
    const isUndone = failed.some(
      (outer) => outer.transactionHash === hash && outer.traceAddress.every((index, i) => index === traceAddress[i]),
    )
    return isUndone ? [] : [{ hash, address: result.address, initCode: init }]
  })
}
