import { spawn } from 'node:child_process'
import { createRequire } from 'node:module'
import { DevnetError } from './errors.js'
import type { Reaper } from './reaper.js'

export const BLOCK_GAS_LIMIT = 100_000_000n

const START_TIMEOUT = 30_000

/** Starts one chain on loopback and resolves to its URL. Port 0 lets the system choose, which cannot race. */
export function startAnvil(
  reaper: Reaper,
  { chainId, port, history }: { chainId: number; port: number; history: number },
): Promise<string> {
  const settings = {
    host: '127.0.0.1',
    port,
    'chain-id': chainId,
    hardfork: 'prague',
    'gas-limit': BLOCK_GAS_LIMIT,
    balance: 1_000_000,
    // Bounds memory, and stops anvil from spilling old states into the user's home folder.
    'prune-history': history,
    color: 'never',
  }
  const binary = anvilBinary()
  const args = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)])
  const child = spawn(binary, args, { stdio: ['ignore', 'pipe', 'pipe'] })
  reaper.adopt(child)

  return new Promise((resolve, reject) => {
    let output = ''
    let complaint = ''
    const timer = setTimeout(() => fail(`it did not listen within ${START_TIMEOUT / 1000} s`), START_TIMEOUT).unref()
    const fail = (reason: string): void => reject(new DevnetError(`Could not start anvil (${binary}): ${reason}`))

    child.on('error', ({ message }) =>
      fail(`${message}. Install @foundry-rs/anvil, or set TIDEGATE_ANVIL to its path.`),
    )
    child.on('close', (status) =>
      fail(`${complaint.trim() || `exit status ${status}`}${port ? ` (port ${port})` : ''}`),
    )
    child.stderr.on('data', (chunk: Buffer) => {
      complaint = (complaint + chunk).slice(0, 2000)
    })
    child.stdout.on('data', function listen(chunk: Buffer) {
      output += chunk
      const address = /Listening on (127\.0\.0\.1:\d+)\s/.exec(output)?.[1]
      if (!address) return
      clearTimeout(timer)
      // The stream keeps flowing, so a full pipe never blocks anvil.
      child.stdout.off('data', listen)
      resolve(`http://${address}`)
    })
  })
}

/** The native executable, not npm's wrapper: killing the wrapper would leave anvil running. */
function anvilBinary(): string {
  if (process.env.TIDEGATE_ANVIL) return process.env.TIDEGATE_ANVIL
  const platform = `${process.platform}-${process.arch === 'x64' ? 'amd64' : process.arch}`
  const file = process.platform === 'win32' ? 'anvil.exe' : 'anvil'
  try {
    const wrapper = createRequire(import.meta.url).resolve('@foundry-rs/anvil/package.json')
    return createRequire(wrapper).resolve(`@foundry-rs/anvil-${platform}/bin/${file}`)
  } catch {
    return file
  }
}
