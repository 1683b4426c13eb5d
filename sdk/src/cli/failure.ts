import { inspect } from 'node:util'
import { TidegateError } from '../errors/base.js'
import { briefly, isViemError } from '../errors/briefly.js'
import { SignerError } from '../node/errors.js'
import { printable } from '../values/text.js'
import { redact, variableOf } from './secrets.js'
import { toJson } from './style.js'

/** An error as it may be shown: one line, without secrets. */
export function describe(thrown: unknown): { name: string; message: string } {
  const error = signerErrorIn(thrown) ?? thrown
  const source = sourceOf(error)
  const message = redact(briefly(error)) + (source ? ` From ${source}.` : '')
  return { name: error instanceof Error ? error.name : 'Error', message }
}

/** viem wraps what an account throws as if the node had failed. */
function signerErrorIn(error: unknown): SignerError | undefined {
  if (error instanceof SignerError) return error
  return isViemError(error) ? signerErrorIn(error.cause) : undefined
}

/** The variable that names the node which failed, if one did. */
function sourceOf(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined
  return 'url' in error && typeof error.url === 'string' ? variableOf(error.url) : sourceOf(error.cause)
}

/** Reports the error that ends a command. Only a fault of our own gets a stack trace. */
export function fail(error: unknown, json: boolean): void {
  process.exitCode = 1
  if (json) console.log(toJson({ error: describe(error) }))
  const expected = error instanceof TidegateError || isViemError(error)
  console.error(expected ? `error: ${printable(describe(error).message)}` : redact(inspect(error)))
}
