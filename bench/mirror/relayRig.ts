// A devnet with relayed feeds, and a deployments file that names them.
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Address, Hex } from 'viem'
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import type { DevnetClient } from '../../sdk/src/devnet/clients.js'
import { type Devnet, startDevnet } from '../../sdk/src/entries/devnet.js'
import type { Hub, RelayedMirror } from '../../sdk/src/entries/index.js'
import { deployMirrors, type Feed } from './deployments.js'
import { type Launch, launchRelay, type RunningRelay } from './relayProcess.js'

export type Rig = {
  net: Devnet
  relayer: Address
  key: Hex
  /** Gives each feed a mirror, on the devnet's destination by default, and adds those to the file. */
  mirror(feeds: Feed[], destination?: DevnetClient): Promise<NamedMirror[]>
  /** Makes a hub all that the file holds. */
  record(hub: Hub): Promise<void>
  /** Starts a relay, which asks the chains themselves unless `env` has an `RPC_URL_<chain id>`. */
  start(launch?: Partial<Launch>): RunningRelay
  /** Runs `end` when the work is over, the last one first. */
  defer(end: () => Promise<unknown>): void
}

export type NamedMirror = RelayedMirror & { name: string }

export const FUNDS = 10n ** 22n

export async function withRig<result>(work: (rig: Rig) => Promise<result>): Promise<result> {
  const [net, folder] = [await startDevnet({ strict: true, history: 128 }), await mkdtemp(join(tmpdir(), 'tidegate-'))]
  const ends: (() => Promise<unknown>)[] = [() => net.stop(), () => rm(folder, { recursive: true, force: true })]
  const [file, key] = [join(folder, 'tidegate.json'), generatePrivateKey()]
  const relayer = privateKeyToAddress(key)
  const mirrors: Record<string, RelayedMirror> = {}
  const direct = { PRIVATE_KEY: key, ORIGIN_RPC_URL: net.rpcUrls.origin, DESTINATION_RPC_URL: net.rpcUrls.destination }
  try {
    return await work({
      net,
      relayer,
      key,
      async mirror(feeds, destination = net.destination) {
        await destination.setBalance({ address: relayer, value: FUNDS })
        const deployed = await deployMirrors({ origin: net.origin, destination }, feeds, relayer)
        const named = deployed.map((mirror, i) => {
          const name = `feed-${i}.${destination.chain.id}`
          mirrors[name] = mirror
          return { ...mirror, name }
        })
        await writeFile(file, JSON.stringify({ version: 1, mirrors }))
        return named
      },
      record: (hub) => writeFile(file, JSON.stringify({ version: 1, hubs: { hub } })),
      start({ env, args = [], ...rest } = {}) {
        const relay = launchRelay({ ...rest, env: { ...direct, ...env }, args: ['--file', file, ...args] })
        ends.push(relay.kill)
        return relay
      },
      defer: (end) => void ends.push(end),
    })
  } finally {
    // A failure here must not hide the work's own, or leave a process behind.
    for (const end of ends.reverse()) await end().catch(() => {})
  }
}

/** Turns a chain's mining on demand off, and calls `mine` on a timer until the work is over. */
export async function mineEvery(
  { defer }: Rig,
  chain: DevnetClient,
  milliseconds: number,
  mine = (): Promise<void> => chain.mine({ blocks: 1 }),
): Promise<void> {
  await chain.setAutomine(false)
  let running = true
  const miner = (async () => {
    // A late block puts off the next, so a busy machine never mines two at once.
    while (running) await Promise.all([sleep(milliseconds), mine()])
  })()
  defer(() => {
    running = false
    return miner
  })
}

/** Resolves to whether `done` came true in time. */
export async function within(
  milliseconds: number,
  done: () => boolean | Promise<boolean>,
  pause = 10,
): Promise<boolean> {
  for (const deadline = Date.now() + milliseconds; !(await done()); await sleep(pause)) {
    if (Date.now() > deadline) return false
  }
  return true
}

export async function until(what: string, done: () => boolean | Promise<boolean>, pause?: number): Promise<void> {
  if (!(await within(90_000, done, pause))) throw new Error(`Gave up waiting for ${what}.`)
}
