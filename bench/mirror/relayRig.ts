// A devnet with relayed feeds, and the built `tidegate relay` as a process of its own.
import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Address } from 'viem'
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { type Devnet, type DevnetFeed, startDevnet } from '../../sdk/src/entries/devnet.js'
import type { Round } from '../../sdk/src/entries/index.js'
import { createMirror } from '../../sdk/src/entries/node.js'

export type RelayLine = { name?: string; round?: { roundId: string }; error?: { message: string } }
export type RelayedFeed = { name: string; feed: DevnetFeed; feedProxy: Address; published: Round[] }

export type Rig = {
  net: Devnet
  feeds: RelayedFeed[]
  relayer: Address
  /** Starts a relay. Its memory is there for the asking. */
  start(onLine: (line: RelayLine) => void, ...args: string[]): RunningRelay
}

export type RunningRelay = {
  kill(): Promise<void>
  /** In bytes, after a full garbage collection. */
  memory(): Promise<{ heapUsed: number; rss: number }>
}

const MEMORY_PROBE = "data:text/javascript,process.on('message',()=>{gc();process.send(process.memoryUsage())})"

export async function withRig<result>(count: number, work: (rig: Rig) => Promise<result>): Promise<result> {
  const [net, folder] = [await startDevnet({ strict: true, history: 128 }), await mkdtemp(join(tmpdir(), 'tidegate-'))]
  const children: ChildProcess[] = []
  try {
    const [file, key] = [join(folder, 'tidegate.json'), generatePrivateKey()]
    const relayer = privateKeyToAddress(key)
    await net.destination.setBalance({ address: relayer, value: 10n ** 22n })
    const feeds: RelayedFeed[] = []
    for (let i = 0; i < count; i++) {
      const feed = await net.deployFeed({ description: `Feed ${i}`, decimals: 8 })
      const published = [await feed.publish({ answer: i })]
      const { name, mirror } = await createMirror(net, { file, feed: feed.address, transport: 'relay', relayer })
      if (mirror) feeds.push({ name, feed, feedProxy: mirror.feedProxy, published })
    }

    const env = { PRIVATE_KEY: key, ORIGIN_RPC_URL: net.rpcUrls.origin, DESTINATION_RPC_URL: net.rpcUrls.destination }
    const start: Rig['start'] = (onLine, ...args) => {
      const child = fork('sdk/dist/cli.js', ['relay', '--json', '--file', file, ...args], {
        env,
        execArgv: ['--expose-gc', '--import', MEMORY_PROBE],
        stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
      })
      children.push(child)
      const exit = once(child, 'exit')
      if (child.stdout) createInterface({ input: child.stdout }).on('line', (line) => onLine(JSON.parse(line)))
      return {
        async kill() {
          child.kill('SIGKILL')
          const [, signal] = await exit
          if (signal !== 'SIGKILL') throw new Error('The relay had ended by itself.')
        },
        async memory() {
          child.send('memory')
          return (await once(child, 'message'))[0]
        },
      }
    }
    return await work({ net, feeds, relayer, start })
  } finally {
    for (const child of children) child.kill('SIGKILL')
    await net.stop()
    await rm(folder, { recursive: true, force: true })
  }
}

export async function until(what: string, done: () => boolean | Promise<boolean>): Promise<void> {
  for (const deadline = Date.now() + 90_000; !(await done()); await sleep(10)) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}.`)
  }
}
