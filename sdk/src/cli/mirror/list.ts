import { feedsOn, knownFeeds } from '../../feeds/knownFeeds.js'
import { chainName, duration, filterName, route } from '../../mirror/format.js'
import type { Deployments } from '../../mirror/records/schema.js'
import { mirrorsIn } from '../../mirror/records/store.js'
import { readDeployments } from '../../node/deployments.js'
import { findChain, knownChains } from '../../values/chains.js'
import { printable } from '../../values/text.js'
import { mirrorLinks } from '../explorer.js'
import type { FileOptions } from '../options.js'
import { table, toJson } from '../style.js'

export async function list({ file, json, known }: FileOptions & { known?: boolean }): Promise<void> {
  const deployments = await readDeployments(file)
  if (known) return listKnown(deployments, json)
  const mirrors = mirrorsIn(deployments).map((listed) => ({ ...listed, explorer: mirrorLinks(listed.mirror) }))
  if (json) return console.log(toJson({ mirrors }))
  if (mirrors.length === 0) return console.log(`There is no mirror in ${file}. Make one with "tidegate mirror create".`)
  const filtered = mirrors.some(({ mirror }) => mirror.filter)
  const rows = mirrors.map(({ name, finished, mirror, explorer }) => [
    name,
    printable(mirror.description),
    route(mirror, deployments.chains),
    ...(filtered ? [filterName(mirror.filter)] : []),
    finished ? mirror.feedProxy : 'unfinished',
    explorer?.feedProxy ?? '',
  ])
  const linked = mirrors.some(({ explorer }) => explorer?.feedProxy) ? 'EXPLORER' : ''
  console.log(table([['NAME', 'FEED', 'ROUTE', ...(filtered ? ['FILTER'] : []), 'FEED PROXY', linked], ...rows]))
}

function listKnown(overrides: Deployments, json: boolean | undefined): void {
  const ids = (tables: object): number[] => Object.keys(tables).map(Number)
  const chains = ids({ ...knownChains, ...overrides.chains }).map((id) => findChain(id, overrides.chains))
  const feeds = ids({ ...knownFeeds, ...overrides.feeds }).flatMap((chainId) =>
    feedsOn(chainId, overrides.feeds).map(([name, feed]) => ({
      chainId,
      name,
      ...feed,
    })),
  )
  if (json) {
    console.log(toJson({ chains, feeds }))
    return
  }
  const chainRows = chains.map(({ name, id, network, confirmations, callbackProxy = 'none: use a relay' }) => [
    name,
    String(id),
    network,
    String(confirmations),
    callbackProxy,
  ])
  const feedRows = feeds.map(({ chainId, name, address, heartbeat }) => [
    chainName(chainId, overrides.chains),
    printable(name),
    address,
    heartbeat ? duration(heartbeat) : '',
  ])
  console.log(`${table([['CHAIN', 'ID', 'NETWORK', 'CONFIRMATIONS', 'CALLBACK PROXY'], ...chainRows])}\n`)
  console.log(table([['CHAIN', 'FEED', 'PROXY', 'HEARTBEAT'], ...feedRows]))
}
