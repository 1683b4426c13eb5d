// The commands that only read.
import { type AccountOptions, session } from './session.js'
import { historyReport, queueReport } from './tables.js'

export function queue(options: AccountOptions): Promise<void> {
  return session(options, 'chain', (client) => queueReport(client, options.address))
}

export function history(options: AccountOptions & { last: string; limit: number }): Promise<void> {
  return session(options, 'chain', (client) => historyReport(client, options))
}
