import { InvalidInputError } from '../../errors/base.js'
import { relayOnce } from '../../mirror/relay/relay.js'
import { readDeployments } from '../../node/deployments.js'
import { loadKey } from '../key.js'
import { createLog } from '../monitor/log.js'
import { asOption } from '../options.js'
import { Connections } from '../rpc.js'
import { linesTo } from './lines.js'
import { Names } from './names.js'
import { ENDS, Providers } from './providers.js'
import { requireAll, rosterOf, selectAny, workOf } from './roster.js'
import { Seats } from './seats.js'
import { runService } from './service.js'
import { type RelayOptions, settingsOf } from './settings.js'

/** Nobody approves a relay's transactions by hand, and a signer that hangs should show in /healthz soon. */
const SIGNER_TIMEOUT = 10_000

/** Milliseconds for a hub to name its lanes. A service then serves it on trial, so that no other price waits. */
const SEAT_PATIENCE = { service: 1000, once: 30_000 }

export async function relay(given: string[], options: RelayOptions): Promise<void> {
  const { file, listen } = options
  const settings = settingsOf(options)
  const deployments = await readDeployments(file)
  // A wrong file or name is reported before a password is asked for.
  selectAny(deployments, file, given)
  const account = await loadKey(options, SIGNER_TIMEOUT)

  const seats = new Seats(account.address, SEAT_PATIENCE[options.once ? 'once' : 'service'])
  const wanted = { file, names: given, relayer: account.address, seats, dispatch: options.dispatch }
  const [providers, names, log] = [new Providers(account), new Names(), createLog(options.json)]
  try {
    const roster = await rosterOf(deployments, wanted, providers, true)
    requireAll(roster, wanted)
    names.learn(roster)
    const parameters = { ...settings, ...workOf(roster), chains: deployments.chains }
    if (!options.once)
      return await runService({ listen, parameters, deployments, wanted, roster, providers, names, log })

    // A chain that is down fails the run now, by its variable's name.
    const connections = new Connections()
    for (const record of [...parameters.mirrors, ...parameters.hubs]) await connections.of(record, ENDS)
    await relayOnce(roster.clients, { ...parameters, ...linesTo(log, names, parameters) })
  } catch (error) {
    throw error instanceof InvalidInputError && ['quorum', 'dispatch'].includes(error.field) ? asOption(error) : error
  } finally {
    providers.close()
  }
}
