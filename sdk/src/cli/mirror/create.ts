import type { Address } from 'viem'
import { InvalidInputError, TidegateError } from '../../errors/base.js'
import { type Cost, requireFunds } from '../../mirror/costs.js'
import { chainName, coins, duration, filterName, route } from '../../mirror/format.js'
import type { DeployMirrorParameters } from '../../mirror/planMirror.js'
import { type MirrorDraft, SIDES, type Side } from '../../mirror/record.js'
import type { NamedPlan } from '../../mirror/records/createStoredMirror.js'
import type { FilterParameters } from '../../mirror/settings.js'
import { createMirror } from '../../node/createMirror.js'
import { readDeployments } from '../../node/deployments.js'
import { type ChainOverrides, findChain, reactiveChainIds } from '../../values/chains.js'
import { parseDecimal, parseMilliseconds } from '../../values/parse.js'
import { count, printable } from '../../values/text.js'
import { mirrorLinks } from '../explorer.js'
import { ask, hasKey, loadKey } from '../key.js'
import type { FileOptions, KeyOptions } from '../options.js'
import { Connections } from '../rpc.js'
import { paint, table, toJson } from '../style.js'

type Options = FileOptions &
  KeyOptions &
  Partial<Record<'origin' | 'destination' | 'heartbeat' | 'watchdogInterval' | `${Side}Funds`, string>> &
  Partial<Record<'filterDeviation' | 'filterHeartbeat', string>> &
  Partial<Record<'relayer' | 'callbackProxy' | 'reporter', Address>> &
  Partial<Record<'relay' | 'watchdog' | 'dryRun' | 'yes', boolean>> &
  Partial<Record<'watchdogTick' | 'gasLimit', number>> & { feed: string; timeout: string }

export async function create(givenName: string | undefined, options: Options): Promise<void> {
  const { file, json, dryRun, feed, heartbeat } = options
  const timeout = parseMilliseconds('--timeout', options.timeout)
  const filter = filterIn(options)
  const transport = options.relay
    ? ({ transport: 'relay', relayer: options.relayer } as const)
    : reactiveOptions(options)
  const { chains } = await readDeployments(file)
  const idOf = (chain: string | undefined): number | undefined =>
    chain === undefined ? undefined : findChain(chain, chains).id
  const wanted = { origin: idOf(options.origin), destination: idOf(options.destination) }

  const connections = new Connections(dryRun && !hasKey(options) ? undefined : await loadKey(options))
  const origin = await connections.open('origin', wanted.origin)
  const destination = await connections.open('destination', wanted.destination)
  const { network } = findChain(origin.chainId, chains)
  const reactive = options.relay ? undefined : await connections.open('reactive', reactiveChainIds[network])

  // With --json, standard output holds the result alone.
  const say = json ? console.error : console.log
  let costs: NamedPlan['costs'] | undefined
  let draft: MirrorDraft | undefined
  const { name, mirror, existed } = await createMirror(
    { origin: origin.client, reactive: reactive?.client, destination: destination.client },
    {
      ...{ file, name: givenName, feed, heartbeat, filter, timeout, ...transport },
      confirm(plan) {
        ;({ costs, draft } = plan)
        say(showPlan(plan, chains))
        requireFunds(plan.costs)
        return !dryRun && (options.yes || agreed(network === 'mainnet'))
      },
      onProgress({ sending }) {
        if (sending) say(sending.step === 'connect' ? 'Connecting…' : `Deploying the ${sending.step}…`)
      },
    },
  )

  if (!mirror && !dryRun) process.exitCode = 1
  const next = mirror && (mirror.transport === 'relay' ? 'tidegate relay' : `tidegate mirror status ${name}`)
  const explorer = mirror && mirrorLinks(mirror)
  if (json)
    return console.log(
      toJson({ name, mirror: mirror ?? draft, finished: Boolean(mirror), existed, costs, next, explorer }),
    )
  if (!mirror) return console.log('Nothing was sent.')
  console.log(
    existed ? `${name} is in ${file} already. Nothing was sent.` : `\nCreated ${name}, and stored it in ${file}.`,
  )
  console.log(`Consumers read ${paint('bold', mirror.feedProxy)} on ${chainName(mirror.destinationChainId, chains)}.`)
  if (explorer) console.log(table(Object.entries(explorer), '  '))
  console.log(`Next: ${next}`)
}

function filterIn({ filterDeviation: deviation, filterHeartbeat: heartbeat }: Options): FilterParameters | undefined {
  if (deviation !== undefined && heartbeat !== undefined) return { deviation, heartbeat }
  if (deviation === undefined && heartbeat === undefined) return undefined
  throw new InvalidInputError('a filter', 'only one', 'given by both --filter-deviation and --filter-heartbeat')
}

function reactiveOptions(options: Options): Omit<DeployMirrorParameters, 'feed'> {
  const { watchdogInterval: interval, watchdogTick: tick } = options
  const funds = SIDES.map((side) => {
    const text = options[`${side}Funds`]
    return [side, text === undefined ? undefined : parseDecimal(`--${side}-funds`, text)]
  })
  return {
    watchdog: options.watchdog && { interval, tick },
    funding: Object.fromEntries(funds),
    callbackProxy: options.callbackProxy,
    callbackGasLimit: options.gasLimit,
    reporter: options.reporter,
  }
}

async function agreed(isRealMoney: boolean): Promise<boolean> {
  if (process.stdin.isTTY) return /^y(es)?$/i.test((await ask('Go ahead? [y/N] ')).trim())
  if (isRealMoney) throw new TidegateError('This spends real coin, and there is no terminal to ask on. Add --yes.')
  return true
}

function showPlan(plan: NamedPlan, chains: ChainOverrides | undefined): string {
  const { draft, name } = plan
  const facts = [
    ['name', name],
    ['feed', `${printable(draft.description)} at ${draft.feed}, ${draft.decimals} decimals`],
    ['route', route(draft, chains)],
    ['filter', filterName(draft.filter)],
    ...(draft.transport === 'relay' ? [['relayer', draft.relayer]] : []),
    ...('routes' in plan ? reactiveFacts(plan) : []),
  ]
  const costs: Partial<Record<Side, Cost>> = plan.costs
  const rows = SIDES.flatMap((side) => costs[side] ?? []).map(({ chainId, fees, funding, perUpdate, account }) => [
    chainName(chainId, chains),
    ...[fees, funding, fees + funding, account?.balance, perUpdate].map((wei) =>
      wei === undefined ? '-' : coins(wei, chainId, chains),
    ),
  ])
  return `${table(facts)}\n\n${table([['CHAIN', 'FEES, ABOUT', 'FUNDING', 'TOTAL', 'YOU HAVE', 'EACH UPDATE'], ...rows])}\n`
}

function reactiveFacts({
  draft: { callbackProxy, watchdog },
  routes,
}: Extract<NamedPlan, { routes: unknown }>): string[][] {
  const silence = watchdog?.maxSilence
    ? `after ${duration(watchdog.maxSilence)} of silence`
    : 'not on silence (no --heartbeat)'
  return [
    ['callbacks', `through ${callbackProxy}, with ${count(routes.destination.gasLimit)} gas`],
    [
      'watchdog',
      watchdog
        ? `every ${duration(watchdog.interval)}, and ${silence}; pays for a tick every ${watchdog.tick} blocks`
        : 'none: a change of aggregator needs a sync',
    ],
  ]
}
