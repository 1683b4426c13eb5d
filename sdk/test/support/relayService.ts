import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, vi } from 'vitest'
import { healthz, SOON } from './monitor.js'
import { CLI } from './processes.js'

const soon = (check) => vi.waitFor(check, SOON)

/** Runs the built `tidegate relay` for an `operator`, until the test ends. */
export async function relayService(user, flags, variables) {
  // The devnet makes blocks on demand.
  const args = [CLI, ...`relay --json --poll 50 --max-head-age 1h ${flags}`.trim().split(' ')]
  const child = spawn(process.execPath, args, { cwd: user.cwd, env: { ...user.env, ...variables } })
  onTestFinished(() => void child.kill('SIGKILL'))
  const lines = []
  const output = createInterface({ input: child.stdout }).on('line', (line) => lines.push(JSON.parse(line)))
  const ended = Promise.all([once(child, 'close'), text(child.stderr)]).then(([[status], stderr]) => ({
    status,
    stderr,
  }))
  await Promise.race([once(output, 'line'), ended])
  expect(lines[0]).toMatchObject({ event: 'started' })
  const { url } = lines[0]
  return {
    ...{ child, lines, ended, url },
    logs: (fields) => soon(() => expect(lines).toContainEqual(expect.objectContaining(fields))),
    shows: (expected) => soon(async () => expect(await healthz(url)).toMatchObject(expected)),
  }
}
