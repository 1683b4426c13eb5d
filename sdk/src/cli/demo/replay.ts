import { createReadStream } from 'node:fs'
import { resolve } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { RoundsFileError } from '../../devnet/errors.js'
import { MAX_FILE_BYTES, type ParsedRounds, parseRounds, type RecordedRound } from '../../devnet/rounds/parseRounds.js'
import { replayRounds } from '../../devnet/rounds/replayRounds.js'
import { MIN_HISTORY } from '../../devnet/startDevnet.js'
import { TidegateError } from '../../errors/base.js'
import { readRound } from '../../feeds/actions/rounds.js'
import { count } from '../../values/text.js'
import { asOption } from '../options.js'
import { elapsed, paint } from '../style.js'
import { withDevnet } from '../withDevnet.js'

const MISMATCHES_SHOWN = 10
const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: 'there is no such file.',
  EISDIR: 'this is a folder, not a file.',
  EACCES: 'you may not read this file.',
}

/** Mirrors the rounds of a CSV file, and resolves to whether each arrived exactly. */
export async function replay(file: string, decimals?: number): Promise<boolean> {
  const { rounds, empty, repeated, bareIds, assumed = [] } = await load(file, decimals)
  console.log(`Read ${quantity(rounds.length, 'round')}; skipped ${quantity(empty, 'empty round')}.`)
  if (repeated > 0) console.log(`Skipped ${quantity(repeated, 'repeated row')}.`)
  if (bareIds) console.log('The ids have no phase, so they are mirrored as phase 1.')
  for (const assumption of assumed) console.log(assumption)
  const ownStarts = rounds.filter(({ startedAt, updatedAt }) => startedAt !== updatedAt).length
  if (ownStarts > 0) {
    console.log(
      `Start and update times differ in ${quantity(ownStarts, 'round')}. Chainlink's price event carries no start time,\n` +
        'so after the first round of a phase the mirror shows the update time in its place.',
    )
  }

  // Nobody reads these chains afterwards, so they keep as little as they can.
  const { mismatches, latest } = await withDevnet({ history: MIN_HISTORY }, async (net) => {
    const { mirror, mismatches } = await replayRounds(net, {
      rounds,
      rewind: true,
      onProgress: (done) => progress(done, rounds.length),
    })
    return { mismatches, latest: await readRound(net.destination, { address: mirror.feedProxy }) }
  })

  for (const { expected, actual } of mismatches.slice(0, MISMATCHES_SHOWN)) {
    console.log(paint('red', `✗ expected ${describe(expected)}, found ${actual ? describe(actual) : 'nothing'}`))
  }
  const passed = mismatches.length === 0 && latest.roundId === rounds.at(-1)?.roundId
  const verdict = `${count(rounds.length - mismatches.length)} of ${quantity(rounds.length, 'round')} exact on the destination`
  console.log(`Latest on the destination: ${describe(latest)}.`)
  console.log(paint(passed ? 'green' : 'red', `${verdict} (${elapsed()}).`))
  return passed
}

async function load(file: string, decimals: number | undefined): Promise<ParsedRounds> {
  try {
    // One byte more than the limit is enough to refuse a file, even one that never ends. `npm start` changes folder.
    const path = resolve(process.env.npm_lifecycle_event === 'start' ? (process.env.INIT_CWD ?? '') : '', file)
    return parseRounds(await buffer(createReadStream(path, { end: MAX_FILE_BYTES })), { decimals })
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException
    if (!code && !(cause instanceof RoundsFileError)) throw asOption(cause)
    throw new TidegateError(`${file}: ${FILE_PROBLEMS[code ?? ''] ?? message}`, { cause })
  }
}

/** One line that rewrites itself on a terminal, and a line for each step elsewhere. */
function progress(done: number, total: number): void {
  const filled = Math.floor((30 * done) / total)
  const line = `${'█'.repeat(filled)}${'░'.repeat(30 - filled)} ${count(done)} / ${count(total)} mirrored and checked`
  if (process.stderr.isTTY) process.stderr.write(`\r${line}${done === total ? '\n' : ''}`)
  else console.error(line)
}

function quantity(value: number, noun: string): string {
  return `${count(value)} ${noun}${value === 1 ? '' : 's'}`
}

function describe({ roundId, answer, startedAt, updatedAt }: RecordedRound): string {
  return `round ${roundId}, answer ${answer}, started ${startedAt}, updated ${updatedAt}`
}
