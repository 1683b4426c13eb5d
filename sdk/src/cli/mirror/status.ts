import { createQueue } from '../../actions/queue.js'
import { checkMirror, type MirrorStatus, type Problem } from '../../mirror/checkMirror.js'
import { coins, duration, roundCells, route } from '../../mirror/format.js'
import { chainIdOf, type MirrorDraft, SIDES } from '../../mirror/record.js'
import type { ListedMirror } from '../../mirror/records/store.js'
import { readDeployments } from '../../node/deployments.js'
import type { ChainOverrides } from '../../values/chains.js'
import { parseDuration } from '../../values/parse.js'
import { count, printable } from '../../values/text.js'
import { mirrorLinks } from '../explorer.js'
import { describe } from '../failure.js'
import type { FileOptions } from '../options.js'
import { Connections } from '../rpc.js'
import { paint, table, toJson } from '../style.js'
import { select, UNFINISHED } from './select.js'

type Report = { name: string; mirror: MirrorDraft; healthy: boolean; next: string | null } & (
  | MirrorStatus
  | { error: ReturnType<typeof describe> }
)

const UNHEALTHY = 2

export async function status(names: string[], options: FileOptions & { maxLag: string }): Promise<void> {
  const maxLag = parseDuration('--max-lag', options.maxLag)
  const deployments = await readDeployments(options.file)
  const [connections, inTurn] = [new Connections(), createQueue(4)]
  const reports = await Promise.all(
    select(deployments, options.file, names).map((listed) => inTurn(() => examine(listed, connections, maxLag))),
  )
  const healthy = reports.every((report) => report.healthy)
  if (!healthy) process.exitCode = UNHEALTHY
  if (options.json)
    return console.log(
      toJson({ healthy, mirrors: reports.map((report) => ({ ...report, explorer: mirrorLinks(report.mirror) })) }),
    )
  console.log(reports.map((report) => show(report, deployments.chains)).join('\n\n'))
}

/** A mirror that cannot be read counts as unhealthy, and does not hide the others. */
async function examine(listed: ListedMirror, connections: Connections, maxLag: bigint): Promise<Report> {
  const { name, mirror } = listed
  if (!listed.finished) {
    return { name, mirror, healthy: false, error: { name: 'Unfinished', message: UNFINISHED }, next: null }
  }
  try {
    const found = await checkMirror(await connections.of(mirror, SIDES), listed.mirror, { maxLag })
    const [problem] = found.problems
    return { name, mirror, ...found, next: problem ? nextStep(name, problem) : null }
  } catch (error) {
    return { name, mirror, healthy: false, error: describe(error), next: null }
  }
}

function nextStep(name: string, { action, side }: Problem): string {
  return {
    fund: `tidegate mirror fund ${name} --${side} <coins>`,
    sync: `tidegate mirror sync ${name}`,
    resume: `tidegate mirror resume ${name}`,
    relay: `tidegate relay ${name}`,
    replace: 'tidegate mirror create <another name> …, and move the consumers to it',
    wait: "wait for the origin's next round",
  }[action]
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
