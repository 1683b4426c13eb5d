// What watchers have spent, in a file that they share. A transaction is written here before it is sent.
import { readFile, realpath } from 'node:fs/promises'
import writeFileAtomic from 'write-file-atomic'
import * as z from 'zod'
import { TidegateError } from '../../../errors/base.js'
import { briefly } from '../../../errors/briefly.js'
import { address, chainId } from '../../../mirror/records/fields.js'
import { withLock } from '../../../node/withLock.js'

export const DAY = 86_400_000

const spending = z.looseObject({
  chainId,
  from: address,
  nonce: z.int().nonnegative(),
  /** The most that it can cost, fees included. */
  wei: z.string().regex(/^\d+$/),
  /** `debt` is a top-up that also pays off a debt. */
  kind: z.enum(['funds', 'debt', 'sync']),
  /** The payer, or for a sync the mirror's `FeedMirror`, or the hub's feed. */
  subject: address,
  /** How many transactions have been signed with this nonce. Only one can be mined. */
  tries: z.int().positive(),
  /** Whether its nonce is known to be used. Until then it may yet be mined, and so it never stops counting. */
  settled: z.boolean(),
  /** When it was last signed, or else settled, in milliseconds. */
  time: z.int().nonnegative(),
})
const schema = z.looseObject({ version: z.literal(1), spendings: z.array(spending) })

export type Spending = z.infer<typeof spending>

/** The file of top-ups cannot be read or written. Nothing is sent until it can. */
class LedgerError extends TidegateError {
  override name = 'LedgerError'
}

/** Beside the deployments file, by whichever link that is named. */
export async function defaultLedgerPath(file: string): Promise<string> {
  return `${(await realpath(file)).replace(/\.json$/, '')}.top-ups.json`
}

/** The spendings that still count. A file that does not exist has none. */
export async function readLedger(path: string): Promise<Spending[]> {
  const fail = (problem: string): never => {
    throw new LedgerError(`${path} ${problem} Nothing is topped up until it is mended.`)
  }
  const text = await readFile(path, 'utf8').catch(({ code }) =>
    code === 'ENOENT' ? undefined : fail(`cannot be read: ${code}.`),
  )
  if (text === undefined) return []
  let json: { version?: unknown } | null = null
  try {
    json = JSON.parse(text)
  } catch {
    // The parser's own message quotes the file, which may be a key named by mistake.
    fail('is not valid JSON.')
  }
  if (typeof json?.version === 'number' && json.version > 1)
    fail(`has format ${json.version}, but this release reads up to 1.`)
  const { spendings } = schema.safeParse(json).data ?? fail('is not a file of top-ups.')
  return spendings.filter(({ settled, time }) => !settled || time > Date.now() - DAY)
}

/** Lets `change` edit the spendings, and replaces the file in one step. Other processes wait their turn. */
export async function updateLedger<result>(path: string, change: (spendings: Spending[]) => result): Promise<result> {
  const cannotWrite = (cause: unknown): never => {
    throw new LedgerError(`${path} cannot be written: ${briefly(cause)}`, { cause })
  }
  const real = await realpath(path).catch(() => path)
  return withLock(real, { stale: 10_000, cannotWrite }, async () => {
    const spendings = await readLedger(real)
    const result = change(spendings)
    await writeFileAtomic(real, `${JSON.stringify({ version: 1, spendings }, null, 2)}\n`).catch(cannotWrite)
    return result
  })
}
