import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { createInterface } from 'node:readline'
import { text } from 'node:stream/consumers'
import { afterAll, expect, onTestFinished } from 'vitest'

/** The built command line, as users run it. */
export const CLI = resolve('sdk/dist/cli.js')

/** Runs a program to its end. Never synchronously, which would halt a devnet's node in this process. */
export async function run(program, args, options = {}) {
  const child = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] })
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')])
  return { status, stdout, stderr }
}

export const tidegate = (...args) => run(process.execPath, [CLI, ...args])

/** Starts Node on a program that keeps running, and waits for its first line of output. */
export async function launch(args, options = {}) {
  const child = spawn(process.execPath, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] })
  onTestFinished(() => void child.kill('SIGKILL'))
  const ended = Promise.all([once(child, 'exit'), text(child.stderr)])
  const line = await Promise.race([
    once(createInterface({ input: child.stdout }), 'line').then(([first]) => first),
    ended.then(([, stderr]) => Promise.reject(new Error(`It ended without output: ${stderr}`))),
  ])
  return { child, line, ended: ended.then(([[status], stderr]) => ({ status, stderr })) }
}

/** Rows of id, name, state and parent. Slim Linux images have no `ps`, and macOS has no /proc. */
function processTable() {
  if (process.platform !== 'linux') {
    return execFileSync('ps', ['-Ac', '-o', 'pid=', '-o', 'comm=', '-o', 'stat=', '-o', 'ppid='], { encoding: 'utf8' })
  }
  const stat = (id) => {
    try {
      return readFileSync(`/proc/${id}/stat`, 'utf8')
    } catch {
      return ''
    }
  }
  return readdirSync('/proc').filter(Number).map(stat).join('')
}

/** One that has ended but has not been collected, state Z, does not count. */
function processes() {
  return [...processTable().matchAll(/^ *(\d+) +(.*?) +([A-Z])\S* +(\d+)/gm)]
    .filter(([, , name, state]) => state !== 'Z' && name !== 'ps')
    .map(([, pid, , , parent]) => ({ pid: Number(pid), parent: Number(parent) }))
}

export const childrenOf = (id) => processes().flatMap(({ pid, parent }) => (parent === id ? [pid] : []))
export const stillRunning = (ids) => processes().flatMap(({ pid }) => (ids.includes(pid) ? [pid] : []))

/** A folder that is removed after the test file. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tidegate-'))
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/**
 * Runs ES modules against the built package, one after another in one Node, which so loads viem once. It must end by
 * itself, and quietly. Resolves to what each printed, with its error if it threw.
 */
export async function outputsOf(programs) {
  // Inside the package, where its own name resolves.
  const folder = mkdtempSync(resolve('cache/programs-'))
  const files = programs.map((_, i) => join(folder, `${i}.mjs`))
  for (const [i, file] of files.entries()) writeFileSync(file, programs[i])
  const main = `for (const file of ${JSON.stringify(files)}) { await import(file).catch(console.log); console.log('\\0') }`
  const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined }
  const { status, stdout, stderr } = await run(process.execPath, ['--input-type=module', '-e', main], { env })
  rmSync(folder, { recursive: true })
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  return stdout.split('\0\n')
}
