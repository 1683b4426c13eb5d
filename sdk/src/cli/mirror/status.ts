import { shareReads } from '../../actions/sharedReads.js'
import { coins, duration, roundCells, route } from '../../mirror/format.js'
import { chainIdOf, SIDES } from '../../mirror/record.js'
import { readDeployments } from '../../node/deployments.js'
import type { ChainOverrides } from '../../values/chains.js'
import { count, printable } from '../../values/text.js'
import { mirrorLinks } from '../explorer.js'
import type { FileOptions } from '../options.js'
import { Connections } from '../rpc.js'
import { paint, table, toJson } from '../style.js'
import { examine, type LimitOptions, limitsIn, type Report } from './examine.js'
import { select } from './select.js'

const UNHEALTHY = 2

export async function status(names: string[], options: FileOptions & LimitOptions): Promise<void> {
  const limits = limitsIn(options)
  const deployments = await readDeployments(options.file)
  const parameters = { ...limits, others: Object.values(deployments.mirrors) }
  const pass = { connections: new Connections(), share: shareReads(), parameters }
  const reports = await Promise.all(select(deployments, options.file, names).map((listed) => examine(listed, pass)))
  const healthy = reports.every((report) => report.healthy)
  if (!healthy) process.exitCode = UNHEALTHY
  if (options.json)
    return console.log(
      toJson({ healthy, mirrors: reports.map((report) => ({ ...report, explorer: mirrorLinks(report.mirror) })) }),
    )
  console.log(reports.map((report) => show(report, deployments.chains)).join('\n\n'))
}

function show(report: Report, chains: ChainOverrides | undefined): string {
  const { name, mirror, healthy, next } = report
  const verdict = healthy ? paint('green', 'healthy') : paint('red', 'UNHEALTHY')
  const title = `${paint('bold', name)}: ${verdict}\n  ${printable(mirror.description)}, ${route(mirror, chains)}`
  const explorer = mirrorLinks(mirror)
  const links = explorer ? [table(Object.entries(explorer), '  ')] : []
  if ('error' in report) return [title, ...links, `  ${printable(report.error.message)}`].join('\n\n')

  const { rounds, seconds } = report.lag
  const ends = (['origin', 'destination'] as const).map((side) => {
    const { round } = report[side]
    return [
      side,
      ...(round ? roundCells(round, side === 'origin' ? report.origin.decimals : mirror.decimals) : ['no round']),
    ]
  })
  const behind = rounds === undefined ? [] : [`${rounds} round${rounds === 1n ? '' : 's'}`]
  const payers = SIDES.flatMap((side) => {
    const funds = report.payers[side]
    const amount = (wei: bigint): string => coins(wei, chainIdOf(mirror, side) ?? 0, chains)
    const left = funds?.updatesLeft === undefined ? 'any' : count(funds.updatesLeft)
    return funds ? [[side, funds.address, amount(funds.balance + funds.reserves), amount(funds.debt), left]] : []
  })
  const advice = [...report.problems.map(({ message }) => message), `Next: ${next ?? 'nothing to do'}`]
  return [
    title,
    `${table(ends, '  ')}\n  lag          ${[...behind, duration(Number(seconds))].join(', ')}`,
    table([['PAYER', 'ADDRESS', 'BALANCE', 'DEBT', 'UPDATES LEFT'], ...payers], '  '),
    ...links,
    advice.map((line) => `  ${line}`).join('\n'),
  ].join('\n\n')
}
