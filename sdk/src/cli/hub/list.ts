import { chainName } from '../../mirror/format.js'
import { hubsIn } from '../../mirror/records/store.js'
import { readDeployments } from '../../node/deployments.js'
import { printable } from '../../values/text.js'
import type { FileOptions } from '../options.js'
import { table, toJson } from '../style.js'

export async function list({ file, json }: FileOptions): Promise<void> {
  const deployments = await readDeployments(file)
  const hubs = hubsIn(deployments)
  if (json) return console.log(toJson({ hubs }))
  if (hubs.length === 0) return console.log(`There is no hub in ${file}. Make one with "tidegate hub create".`)
  const shown = hubs.map(({ name, finished, hub }) => {
    const [from, to] = [hub.originChainId, hub.destinationChainId].map((id) => chainName(id, deployments.chains))
    const rows = hub.feeds.map(({ description, feedProxy = '-' }) => [printable(description), feedProxy])
    return `${name}: ${from} to ${to}, ${finished ? `at ${hub.address}` : 'unfinished'}\n${table(rows, '  ')}`
  })
  console.log(shown.join('\n\n'))
}
