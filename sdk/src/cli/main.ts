#!/usr/bin/env node
import { TidegateError } from '../errors/base.js'
import { interrupted } from './interrupt.js'
import { createProgram, withHelpResolved } from './program.js'
import { secretAmong } from './secrets.js'

async function fail(error: unknown): Promise<void> {
  // An interrupt stops the chains, so whatever was under way fails. That is no news.
  if (!interrupted.aborted) (await import('./failure.js')).fail(error, process.argv.includes('--json'))
}

// Node's own report would print the error whole, with any RPC URL in it.
process.on('uncaughtException', (error) => void fail(error).then(() => process.exit(1)))

const args = process.argv.slice(2)
const objection = secretAmong(args)
if (objection) {
  await fail(new TidegateError(objection))
} else {
  const program = createProgram()
  await program.parseAsync(withHelpResolved(program, args), { from: 'user' }).catch(fail)
}
