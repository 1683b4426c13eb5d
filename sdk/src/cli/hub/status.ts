import { formatUnits } from 'viem'
import { chainName, duration, roundName } from '../../mirror/format.js'
import type { HubStatus } from '../../mirror/hub/checkHub.js'
import type { Lag } from '../../mirror/lag.js'
import type { Funds } from '../../mirror/readMirror.js'
import { chainIdOf, SIDES, type Side } from '../../mirror/record.js'
import { readDeployments } from '../../node/deployments.js'
import type { ChainOverrides } from '../../values/chains.js'
import { printable } from '../../values/text.js'
import { explorerLink } from '../explorer.js'
import { type LimitOptions, limitsIn } from '../mirror/examine.js'
import { fundsCells, headline, lagText, onePass, verdictOf } from '../mirror/status.js'
import type { FileOptions } from '../options.js'
import { table, toJson } from '../style.js'
import { examineHub, type HubReport, nextHubStep } from './examine.js'
import { selectHubs } from './select.js'

/** In place of what could not be read. */
const UNKNOWN = '?'

export async function status(names: string[], options: FileOptions & LimitOptions): Promise<void> {
  const limits = limitsIn(options)
  const deployments = await readDeployments(options.file)
  const pass = onePass(deployments, limits)
  const reports = await Promise.all(selectHubs(deployments, options.file, names).map((one) => examineHub(one, pass)))
  const healthy = verdictOf(reports)
  if (options.json) {
    return console.log(toJson({ healthy, hubs: reports.map((report) => ({ ...report, explorer: linkOf(report) })) }))
  }
  console.log(reports.map((report) => show(report, deployments.chains)).join('\n\n'))
}

function show(report: HubReport, chains: ChainOverrides | undefined): string {
  const { hub } = report
  const [from, to] = [hub.originChainId, hub.destinationChainId].map((id) => chainName(id, chains))
  const where = [`${from} to ${to}`, hub.address && `at ${hub.address}`, linkOf(report)].filter(Boolean).join(', ')
  const title = `${headline(report)}\n  ${where}`
  if ('error' in report) return `${title}\n\n  ${printable(report.error.message)}`

  const cells = (funds: Funds, side: Side): string[] => fundsCells(funds, chainIdOf(hub, side) ?? 0, chains)
  const payers = [
    ...report.lanes.flatMap(({ kind, funds }) => (funds ? [[kind, ...cells(funds, 'destination')]] : [])),
    ...SIDES.flatMap((side) => {
      const funds = report.payers[side]
      return funds ? [[`reactive lane, ${side}`, ...cells(funds, side)]] : []
    }),
  ]
  const advice = report.problems.flatMap((problem) => [
    `${problem.warning ? 'Warning' : 'Problem'}: ${printable(problem.message)}`,
    `  Next: ${nextHubStep(report, problem)}`,
  ])
  const tables = [
    [['LANE', 'ADDRESS', 'STATE', 'LAG'], ...laneRows(report)],
    [['FEED', 'FEED PROXY', 'ORIGIN', 'SHOWN', 'PRICE', 'AGE', 'LAG'], ...feedRows(report)],
    [['PAYER', 'ADDRESS', 'BALANCE', 'DEBT', 'UPDATES LEFT'], ...payers],
  ]
  return [
    [title, ...rulesOf(report)].join('\n  '),
    ...tables.flatMap((rows) => (rows.length > 1 ? table(rows, '  ') : [])),
    (advice.length > 0 ? advice : ['Next: nothing to do']).map((line) => `  ${line}`).join('\n'),
  ].join('\n\n')
}

function rulesOf({ quorum, lanes, delay, owner, guardian }: HubStatus): string[] {
  if (quorum === undefined) return []
  const live = lanes.filter((lane) => lane.live).length
  return [
    `quorum ${quorum}, with ${live} of ${lanes.length} lanes live; a change of lanes waits ${duration(Number(delay))}`,
    `owner ${owner ?? 'none'}, guardian ${guardian ?? 'none'}`,
  ]
}

function laneRows({ lanes }: HubStatus): string[][] {
  return lanes.map(({ kind, address, live, suspended, lag }) =>
    suspended ? [kind, address, 'suspended'] : [kind, address, live ? 'live' : 'NOT LIVE', lagCell(lag)],
  )
}

function feedRows({ feeds }: HubStatus): string[][] {
  return feeds.map(({ description, feedProxy, decimals, origin, destination, age, lag }) => [
    printable(description),
    feedProxy,
    ...[origin, destination].map((end) => (end ? (end.round ? roundName(end.round.roundId) : 'none') : UNKNOWN)),
    destination?.round ? formatUnits(destination.round.answer, decimals) : '',
    age === undefined ? '' : duration(Number(age)),
    lagCell(lag),
  ])
}

function lagCell(lag: Lag | undefined): string {
  return lag ? lagText(lag) : UNKNOWN
}

function linkOf({ hub }: HubReport): string | undefined {
  return explorerLink(hub.destinationChainId, 'address', hub.address)
}
