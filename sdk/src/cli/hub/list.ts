import { hubsIn } from '../../mirror/records/store.js'
import { readDeployments } from '../../node/deployments.js'
import { hubLinks } from '../explorer.js'
import type { FileOptions } from '../options.js'
import { toJson } from '../style.js'
import { feedTable, routeOf } from './show.js'

export async function list({ file, json }: FileOptions): Promise<void> {
  const deployments = await readDeployments(file)
  const hubs = hubsIn(deployments).map((listed) => ({ ...listed, explorer: hubLinks(listed.hub) }))
  if (json) return console.log(toJson({ hubs }))
  if (hubs.length === 0) return console.log(`There is no hub in ${file}. Make one with "tidegate hub create".`)
  const shown = hubs.map(
    ({ name, finished, hub }) =>
      `${name}: ${routeOf(hub, deployments.chains)}, ${finished ? `at ${hub.address}` : 'unfinished'}\n${feedTable(hub)}`,
  )
  console.log(shown.join('\n\n'))
}
