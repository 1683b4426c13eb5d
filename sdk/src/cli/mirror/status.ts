import { shareReads } from '../../actions/sharedReads.js'
import type { CheckMirrorParameters } from '../../mirror/checkMirror.js'
import { coins, duration, roundCells, route } from '../../mirror/format.js'
import type { Lag } from '../../mirror/lag.js'
import type { Funds } from '../../mirror/readMirror.js'
import { chainIdOf, SIDES } from '../../mirror/record.js'
import type { Deployments } from '../../mirror/records/schema.js'
import { hubsIn } from '../../mirror/records/store.js'
import { readDeployments } from '../../node/deployments.js'
import type { ChainOverrides } from '../../values/chains.js'
import { count, printable } from '../../values/text.js'
import { mirrorLinks } from '../explorer.js'
import type { FileOptions } from '../options.js'
import { Connections } from '../rpc.js'
import { paint, table, toJson } from '../style.js'
import { examine, type LimitOptions, limitsIn, type Pass, type Report } from './examine.js'
import { select } from './select.js'

const UNHEALTHY = 2

export async function status(names: string[], options: FileOptions & LimitOptions): Promise<void> {
  const limits = limitsIn(options)
  const deployments = await readDeployments(options.file)
  const pass = onePass(deployments, limits)
  const reports = await Promise.all(select(deployments, options.file, names).map((listed) => examine(listed, pass)))
  const healthy = verdictOf(reports)
  if (options.json)
    return console.log(
      toJson({ healthy, mirrors: reports.map((report) => ({ ...report, explorer: mirrorLinks(report.mirror) })) }),
    )
  console.log(reports.map((report) => show(report, deployments.chains)).join('\n\n'))
  if (names.length === 0 && hubsIn(deployments).length > 0) console.log('\nFor the hubs, run "tidegate hub status".')
}

export function onePass(deployments: Deployments, limits: CheckMirrorParameters): Pass {
  const parameters = { ...limits, others: Object.values(deployments.mirrors) }
  return { connections: new Connections(), share: shareReads(), parameters }
}

/** Whether all are healthy, which also decides the exit status. */
export function verdictOf(reports: { healthy: boolean }[]): boolean {
  const healthy = reports.every((report) => report.healthy)
  if (!healthy) process.exitCode = UNHEALTHY
  return healthy
}

export function headline({ name, healthy }: { name: string; healthy: boolean }): string {
  return `${paint('bold', name)}: ${healthy ? paint('green', 'healthy') : paint('red', 'UNHEALTHY')}`
}

export function lagText({ rounds, seconds }: Lag): string {
  const behind = rounds === undefined ? [] : [`${rounds} round${rounds === 1n ? '' : 's'}`]
  return [...behind, duration(Number(seconds))].join(', ')
}

/** A payer's address, balance, debt and updates left. */
export function fundsCells(funds: Funds, chainId: number, chains: ChainOverrides | undefined): string[] {
  const amounts = [funds.balance + funds.reserves, funds.debt].map((wei) => coins(wei, chainId, chains))
  return [funds.address, ...amounts, funds.updatesLeft === undefined ? 'any' : count(funds.updatesLeft)]
}

function show(report: Report, chains: ChainOverrides | undefined): string {
  const { mirror, next } = report
  const title = `${headline(report)}\n  ${printable(mirror.description)}, ${route(mirror, chains)}`
  const explorer = mirrorLinks(mirror)
  const links = explorer ? [table(Object.entries(explorer), '  ')] : []
  if ('error' in report) return [title, ...links, `  ${printable(report.error.message)}`].join('\n\n')

  const ends = (['origin', 'destination'] as const).map((side) => {
    const { round } = report[side]
    return [
      side,
      ...(round ? roundCells(round, side === 'origin' ? report.origin.decimals : mirror.decimals) : ['no round']),
    ]
  })
  const payers = SIDES.flatMap((side) => {
    const funds = report.payers[side]
    return funds ? [[side, ...fundsCells(funds, chainIdOf(mirror, side) ?? 0, chains)]] : []
  })
  const advice = [...report.problems.map(({ message }) => message), `Next: ${next ?? 'nothing to do'}`]
  return [
    title,
    `${table(ends, '  ')}\n  lag          ${lagText(report.lag)}`,
    table([['PAYER', 'ADDRESS', 'BALANCE', 'DEBT', 'UPDATES LEFT'], ...payers], '  '),
    ...links,
    advice.map((line) => `  ${line}`).join('\n'),
  ].join('\n\n')
}
