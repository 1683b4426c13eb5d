// solc-js uses one core, and nearly all of a full build is code generation. So two threads each analyse every source,
// and generate code for half. The output is that of one compiler.
import { once } from 'node:events'
import { availableParallelism } from 'node:os'
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads'
import { loadSolc } from './solc-js.mjs'

/** @typedef {{ sources: Record<string, unknown>, settings: { outputSelection: Record<string, unknown> } }} Input */
/** @typedef {{ contracts?: object, sources?: Record<string, object>, errors?: object[] }} Output */

/** Below this, a second analysis costs more than it saves. */
const MANY_FILES = 200

/** @type {(input: string) => string} */
const compileHere = (input) => loadSolc().compile(input)

/** @type {(input: Input, files: string[]) => Promise<Output>} */
async function compileInThread(input, files) {
  const wanted = input.settings.outputSelection
  const outputSelection = Object.fromEntries(files.map((file) => [file, wanted[file] ?? wanted['*'] ?? {}]))
  const workerData = JSON.stringify({ ...input, settings: { ...input.settings, outputSelection } })
  const [output] = await once(new Worker(new URL(import.meta.url), { workerData }), 'message')
  return JSON.parse(output)
}

/**
 * Takes and gives solc's standard JSON.
 * @type {(json: string) => Promise<string>}
 */
export async function compile(json) {
  /** @type {Input} */
  const input = JSON.parse(json)
  const files = Object.keys(input.sources)
  // The quick profile compiles while the other builds have the other core.
  if (files.length < MANY_FILES || process.env.FOUNDRY_PROFILE === 'quick' || availableParallelism() < 2)
    return compileHere(json)

  // A test's code includes that of the contracts that it deploys, so a family stays together.
  /** @type {(file: string) => boolean} */
  const isFirst = (file) => /feed|reactive|mirror|adapter|middleware|stop|volatility/i.test(file)
  const halves = [files.filter(isFirst), files.filter((file) => !isFirst(file))]
  const [first = {}, second = {}] = await Promise.all(halves.map((half) => compileInThread(input, half)))
  const errors = [...(first.errors ?? []), ...(second.errors ?? [])]
  return JSON.stringify({
    contracts: { ...first.contracts, ...second.contracts },
    // Both list every source, but give a syntax tree only for their own.
    sources: Object.fromEntries(files.map((file) => [file, (isFirst(file) ? first : second).sources?.[file]])),
    errors: [...new Map(errors.map((error) => [JSON.stringify(error), error])).values()],
  })
}

if (!isMainThread) parentPort?.postMessage(compileHere(workerData))
