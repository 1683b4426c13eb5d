import { startServer } from '../server/startServer.js'
import { LOOPBACK } from '../values/loopback.js'
import { beforeInterruptEnds } from './interrupt.js'
import { hasKey, loadKey } from './key.js'
import { asOption, type FileOptions, type KeyOptions } from './options.js'
import { Connections } from './rpc.js'
import { paint, table, toJson } from './style.js'

type Options = FileOptions &
  KeyOptions &
  Record<'host' | 'maxFund' | 'maxFundReactive', string> &
  Record<'port' | 'daily', number> & { allowHosts?: string[] }

/** Serves the dashboard and the API until the process is interrupted. */
export async function serve(options: Options): Promise<void> {
  const account = hasKey(options) ? await loadKey(options) : undefined
  const connections = new Connections(account)
  const clients = await connections.all()
  const destination = process.env.DESTINATION_RPC_URL ? await connections.open('destination') : undefined
  const given = process.env.TIDEGATE_API_TOKEN || undefined
  const { url, apiToken, stop } = await startServer(clients, {
    ...options,
    apiToken: given,
    destinationChainId: destination?.chainId,
  }).catch((error) => Promise.reject(asOption(error)))
  beforeInterruptEnds(stop)

  if (!LOOPBACK.includes(options.host) && options.host !== '::1') {
    console.error(
      'Whoever reaches this address can list your mirrors and read through your RPC URLs. Put TLS in front.',
    )
  }
  // A token from the environment is a secret like any other.
  const made = given ? undefined : apiToken
  if (options.json) return console.log(toJson({ url, apiToken: made, account: account?.address }))
  const api = account
    ? [
        ['API token', made ?? '$TIDEGATE_API_TOKEN'],
        ['API pays from', account.address],
      ]
    : [['API', 'lists only, since no key was given']]
  console.log(table([['Dashboard', paint('bold', url)], ...api]))
}
