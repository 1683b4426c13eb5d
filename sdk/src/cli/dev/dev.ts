import { rmSync } from 'node:fs'
import { mkdtemp } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Address } from 'viem'
import type { Devnet } from '../../devnet/startDevnet.js'
import { InvalidInputError } from '../../errors/base.js'
import { type Mirror, SIDES } from '../../mirror/record.js'
import { createMirror } from '../../node/createMirror.js'
import { updateDeployments } from '../../node/deployments.js'
import { type Server, serve } from '../../server/startServer.js'
import { devnetChainIds, systemContract } from '../../values/chains.js'
import { parsePercent } from '../../values/parse.js'
import { interrupted } from '../interrupt.js'
import { paint } from '../style.js'
import { withDevnet } from '../withDevnet.js'
import { deployFeeds, type MovingFeed } from './market.js'
import { deploySamples } from './samples.js'
import { deployCoin, openShop, type Shop } from './shop.js'

type Options = { port?: number; rpcPort?: number; json?: boolean; faults?: string; seed?: number; strict?: boolean }

/** The coin is free, so the caps are there only to be tried. */
const CAPS = { maxFund: '10', maxFundReactive: '10', daily: 10_000 }

/** Keeps a devnet up, with mirrored feeds that move and the dashboard, until the process is interrupted. */
export async function dev(options: Options): Promise<void> {
  const { port = 0, rpcPort = 0, json = false, faults = '0', seed = 0, strict = true } = options
  const chance = Number(parsePercent('--faults', faults)) / 1e18
  if (port > 65_535) throw new InvalidInputError('--port', port, 'from 0 to 65535')
  if (rpcPort > 65_533) throw new InvalidInputError('--rpc-port', rpcPort, 'from 0 to 65533')
  // The mirrors end with the devnet, so their file does too.
  const folder = await mkdtemp(join(tmpdir(), 'tidegate-dev-'))
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  const file = join(folder, 'tidegate.json')

  await withDevnet({ port: rpcPort, strict }, async (net) => {
    const [feeds, samples, coin] = await Promise.all([
      deployFeeds(net),
      deploySamples(net.destination),
      deployCoin(net),
    ])
    const mirror = await mirrorFeeds(net, feeds, file)
    const shop = await openShop(net, coin, mirror.feedProxy)
    net.setFaults({ seed, drop: chance, repeat: chance, delay: chance, reorder: chance })
    const server = await serve(
      SIDES.map((side) => net[side]),
      { file, port, destinationChainId: devnetChainIds.destination, ...CAPS },
      { samples, rpcUrls: Object.fromEntries(SIDES.map((side) => [devnetChainIds[side], net.rpcUrls[side]])) },
      shop.routes,
    )

    const [{ url, apiToken }, account] = [server, net.origin.account.address]
    const addresses = Object.fromEntries(feeds.map(({ description, address }) => [description, address]))
    const summary = { url, apiToken, rpcUrls: net.rpcUrls, account, systemContract, mirror, feeds: addresses, file }
    const { token, domain, buyerKey } = coin
    const faucet = { url: `${url}/api/v1/faucet`, address: coin.faucet, token }
    const paid = { url: `${url}/paid/price`, network: `eip155:${devnetChainIds.destination}`, buyerKey, token, domain }
    const paywall = shop.missing ? undefined : paid
    console.log(json ? JSON.stringify({ ...summary, faucet, paywall }) : welcome(net, mirror, server, token, shop))
    const ending = new AbortController()
    await Promise.all(feeds.map((feed) => feed.run(AbortSignal.any([interrupted, ending.signal])))).finally(() => {
      ending.abort()
      return server.stop()
    })
  })
}

/** Resolves to the first mirror, once all have their past rounds. */
async function mirrorFeeds(net: Devnet, feeds: MovingFeed[], file: string): Promise<Mirror> {
  const table = feeds.map(({ description, address, every }) => [description, { address, heartbeat: 6 * every }])
  await updateDeployments(file, (deployments) => {
    deployments.feeds = { [devnetChainIds.origin]: Object.fromEntries(table) }
  })
  const mirrors = []
  for (const { address, mirrored } of feeds)
    if (mirrored) mirrors.push(await createMirror(net, { file, feed: address }))
  for (const feed of feeds) await feed.catchUp()
  await net.settle()
  return mirrors[0]?.mirror as Mirror
}

function welcome(net: Devnet, mirror: Mirror, { url, apiToken }: Server, token: Address, { missing }: Shop): string {
  // Under the names that the forge scripts and the other commands read.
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
    TIDEGATE_API_TOKEN: apiToken,
    RPC_URL: net.rpcUrls.destination,
    STABLECOIN: token,
  }
  const owner = net.origin.account.address
  return [
    `The devnet is up, with made-up prices. The dashboard is at ${paint('bold', url)}`,
    `A faucet for STABLECOIN is at ${url}/api/v1/faucet`,
    missing ? `There is no paid route. ${missing}\n` : `${url}/paid/price sells the mirrored price for it\n`,
    ...Object.entries(variables).map(([name, value]) => `export ${name}=${value}`),
    paint('dim', `\nanvil's ten default accounts are funded; ${owner} owns the mirrors. Ctrl-C stops.`),
  ].join('\n')
}
