import type { Command } from 'commander'

export type MonitorOptions = { listen?: string }

/** Adds what every command that runs a monitor has. */
export function withMonitorOptions(command: Command): Command {
  return command
    .option('--listen <port>', 'serve /healthz and /metrics on loopback, or on HOST:PORT; port 0 is any free one')
    .addHelpText('after', '\nIf TIDEGATE_WEBHOOK_URL is set, it is told when a problem begins and when it ends.')
}
