import type { Address } from 'viem'
import { InvalidInputError } from '../errors/base.js'
import type { MirrorClients } from '../mirror/clients.js'
import type { Side } from '../mirror/record.js'
import { devnetCallbackProxy, devnetChainIds } from '../values/chains.js'
import { milliseconds, uint } from '../values/integers.js'
import { checkOptions } from '../values/options.js'
import { type Duration, parseFlag } from '../values/parse.js'
import { sinceStart } from '../values/twinTime.js'
import { startAnvil } from './anvil.js'
import { type DevnetClient, devnetAccount, devnetClient } from './clients.js'
import { alignClocks } from './clocks.js'
import { type DeployFeedParameters, type DevnetFeed, deployFeed } from './feed.js'
import { type FaultCounts, FaultInjector, type Faults } from './node/faults.js'
import { ReactiveNode } from './node/reactiveNode.js'
import { type Reaper, startReaper } from './reaper.js'
import { installNetwork, PROXY_SETTINGS } from './standIns.js'

export type DevnetOptions = {
  /** The origin chain's port; Reactive and the destination take the next two. By default, or with 0, any free ones. */
  port?: number
  /** Milliseconds between Reactive's blocks while someone subscribes to cron. 1,000 by default; with 0, you mine them. */
  blockTime?: number
  /** For how many blocks each chain's state stays readable, 256 by default. Each is a full copy in memory. */
  history?: number
  /**
   * Drops what the real network does not deliver: a callback to Reactive itself, and a subscription to every event of a
   * chain. By default they work. Either way, they get a warning.
   */
  strict?: boolean
  /** Whose callback proxy to imitate. By default Ethereum's, which needs the highest gas limit. */
  proxySettings?: keyof typeof PROXY_SETTINGS
  /** Has the node mistreat deliveries from the start. */
  faults?: Faults
  /** Stops the devnet, even one that is still starting. */
  signal?: AbortSignal
}

/** Three chains and a Reactive node. The clients share one funded account. */
export type Devnet = MirrorClients<DevnetClient> & {
  rpcUrls: Record<Side, string>
  /** The callback proxy, on the origin and on the destination. */
  callbackProxy: Address
  /** Deploys a Chainlink-shaped feed on the origin chain. */
  deployFeed(parameters: DeployFeedParameters): Promise<DevnetFeed>
  /** Resolves once everything in flight is delivered. `timeout` is in milliseconds, 120,000 by default. */
  settle(options?: { timeout?: number }): Promise<void>
  /** From now on, the node drops, repeats, delays and reorders deliveries like this. With nothing, it stops. */
  setFaults(faults?: Faults): void
  /** How often each fault has struck so far. */
  faultCounts(): FaultCounts
  /** Moves all three clocks forward together, and mines a block on each chain. */
  increaseTime(seconds: Duration): Promise<void>
  /** Resolves once every process has ended. Calling it again does nothing. */
  stop(): Promise<void>
}

/** The SDK pins related reads to one block, which must outlast them. */
export const MIN_HISTORY = 16

/**
 * Starts three anvil chains on loopback, with a Reactive node between them. They end with `stop`, or with this
 * process, however it ends.
 *
 * @example
 * const net = await startDevnet({ strict: true })
 * const feed = await net.deployFeed({ description: 'ETH / USD', decimals: 8 })
 * await feed.publish({ answer: 2000_00000000n })
 * const mirror = await deployMirror(net, { feed: feed.address })
 * await net.stop()
 */
export async function startDevnet(options: DevnetOptions = {}): Promise<Devnet> {
  checkOptions(options, 'port blockTime history faults signal strict proxySettings')
  const { port = 0, blockTime = 1000, history = 256, signal } = options
  if (!Number.isInteger(port) || port < 0 || port > 65_533) throw new InvalidInputError('port', port, 'from 0 to 65533')
  milliseconds('blockTime', blockTime)
  if (uint('history', history, 32) < MIN_HISTORY)
    throw new InvalidInputError('history', history, `at least ${MIN_HISTORY}`)
  const strict = parseFlag('strict', options.strict)
  const { proxySettings = 'ethereum' } = options
  if (!Object.hasOwn(PROXY_SETTINGS, proxySettings)) {
    throw new InvalidInputError('proxySettings', proxySettings, `one of ${Object.keys(PROXY_SETTINGS).join(', ')}`)
  }
  const injector = new FaultInjector()
  injector.set(options.faults)
  signal?.throwIfAborted()

  const reaper = startReaper()
  let node: ReactiveNode | undefined
  const stop = (): Promise<void> => {
    signal?.removeEventListener('abort', stop)
    node?.stop()
    return reaper.stop()
  }
  signal?.addEventListener('abort', stop)

  try {
    const starting = startChains(reaper, port, history)
    // Derived while the chains start. Feeds have an account of their own, so that publishing never competes for the
    // user's nonce.
    const [user, publisher] = [devnetAccount(0), devnetAccount(9)]
    const rpcUrls = await starting
    const clients = {
      origin: devnetClient('origin', rpcUrls.origin, user),
      reactive: devnetClient('reactive', rpcUrls.reactive, user),
      destination: devnetClient('destination', rpcUrls.destination, user),
    }
    await installNetwork(clients, PROXY_SETTINGS[proxySettings])
    await alignClocks(Object.values(clients))
    // With equal nonces, contracts on different chains get equal addresses, and mixing them up goes unnoticed.
    await clients.reactive.setNonce({ address: user.address, nonce: 100_000 })
    await clients.destination.setNonce({ address: user.address, nonce: 200_000 })
    signal?.throwIfAborted()
    const running = new ReactiveNode(clients, { blockTime, strict }, injector)
    node = running
    const operator = devnetClient('origin', rpcUrls.origin, publisher)

    return {
      ...clients,
      rpcUrls,
      callbackProxy: devnetCallbackProxy,
      deployFeed: (parameters) => deployFeed(operator, parameters, () => running.observe()),
      async settle(options = {}) {
        checkOptions(options, 'timeout')
        return running.settle(milliseconds('timeout', options.timeout ?? 120_000))
      },
      setFaults: (faults) => injector.set(faults),
      faultCounts: () => ({ ...injector.counts }),
      async increaseTime(seconds) {
        const by = Number(sinceStart('seconds', seconds, 40))
        for (const client of Object.values(clients)) await client.increaseTime({ seconds: by })
        for (const client of Object.values(clients)) await client.mine({ blocks: 1 })
      },
      stop,
    }
  } catch (error) {
    await stop()
    throw signal?.aborted ? signal.reason : error
  }
}

async function startChains(reaper: Reaper, port: number, history: number): Promise<Record<Side, string>> {
  const [origin, reactive, destination] = await Promise.all([
    startAnvil(reaper, { chainId: devnetChainIds.origin, port, history }),
    startAnvil(reaper, { chainId: devnetChainIds.reactive, port: port && port + 1, history }),
    startAnvil(reaper, { chainId: devnetChainIds.destination, port: port && port + 2, history }),
  ])
  return { origin, reactive, destination }
}
