import { setTimeout as sleep } from 'node:timers/promises'
import { deployMirror } from '../mirror/deployMirror.js'
import { systemContract } from '../reactive/chains.js'
import { parsePercent } from '../units/parse.js'
import { interrupted } from './interrupt.js'
import { paint } from './style.js'
import { withDevnet } from './withDevnet.js'

type Options = { port?: number; json?: boolean; faults?: string; seed?: number }

const ROUND_INTERVAL = 5000

/** Keeps a devnet up, with a mirrored feed that moves, until the process is interrupted. */
export function dev({ port = 0, json = false, faults = '0', seed = 0 }: Options): Promise<void> {
  const chance = Number(parsePercent('--faults', faults)) / 1e18
  return withDevnet({ port }, async (net) => {
    const feed = await net.deployFeed({ description: 'ETH / USD', decimals: 8 })
    await feed.publish({ answer: madeUpPrice(0) })
    const mirror = await deployMirror(net, { feed: feed.address })
    net.setFaults({ seed, drop: chance, repeat: chance, delay: chance, reorder: chance })
    const account = net.origin.account.address

    if (json) {
      console.log(JSON.stringify({ rpcUrls: net.rpcUrls, account, systemContract, mirror }))
    } else {
      // Under the names that the forge scripts and `tidegate mirror` read.
      const variables = {
        ORIGIN_RPC_URL: net.rpcUrls.origin,
        REACTIVE_RPC_URL: net.rpcUrls.reactive,
        DESTINATION_RPC_URL: net.rpcUrls.destination,
        CALLBACK_PROXY: mirror.callbackProxy,
        ORIGIN_CALLBACK_PROXY: net.callbackProxy,
        FEED: mirror.feed,
        REPORTER: mirror.reporter,
        FEED_MIRROR: mirror.feedMirror,
        FEED_PROXY: mirror.feedProxy,
      }
      console.log(paint('bold', `The devnet is up. FEED gets a made-up round every ${ROUND_INTERVAL / 1000} s.\n`))
      for (const [name, value] of Object.entries(variables)) console.log(`export ${name}=${value}`)
      console.log(paint('dim', `\nanvil's ten default accounts are funded; ${account} owns the mirror. Ctrl-C stops.`))
    }

    for (let round = 1; ; round++) {
      await sleep(ROUND_INTERVAL, undefined, { signal: interrupted })
      await feed.publish({ answer: madeUpPrice(round) })
    }
  })
}

/** A slow swing around $2,300, with 8 decimals. */
function madeUpPrice(round: number): bigint {
  return BigInt(Math.round((2300 + 40 * Math.sin(round / 6)) * 100)) * 1_000_000n
}
