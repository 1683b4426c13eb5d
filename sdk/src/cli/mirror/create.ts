import type { Address } from 'viem'
import { InvalidInputError } from '../../errors/base.js'
import { requireFunds } from '../../mirror/costs.js'
import { chainName, duration, filterName, route } from '../../mirror/format.js'
import type { MirrorDraft } from '../../mirror/record.js'
import type { NamedPlan } from '../../mirror/records/createStoredMirror.js'
import type { FilterParameters } from '../../mirror/settings.js'
import { createMirror } from '../../node/createMirror.js'
import { readDeployments } from '../../node/deployments.js'
import type { ChainOverrides } from '../../values/chains.js'
import { parseMilliseconds } from '../../values/parse.js'
import { count, printable } from '../../values/text.js'
import { agreedToSpend, costTable } from '../confirm.js'
import { type EndOptions, openEnds, type SpendOptions } from '../ends.js'
import { mirrorLinks } from '../explorer.js'
import type { FileOptions } from '../options.js'
import { paint, table, toJson } from '../style.js'
import { type ReactiveOptions, reactiveParameters } from './reactiveOptions.js'

type Options = FileOptions &
  SpendOptions &
  EndOptions &
  ReactiveOptions &
  Partial<Record<'heartbeat' | 'filterDeviation' | 'filterHeartbeat', string>> &
  Partial<Record<'relay' | 'watchdog', boolean>> & { relayer?: Address; feed: string; timeout: string }

export async function create(givenName: string | undefined, options: Options): Promise<void> {
  const { file, json, dryRun, feed, heartbeat } = options
  const timeout = parseMilliseconds('--timeout', options.timeout)
  const filter = filterIn(options)
  const reactive = reactiveParameters(options)
  const transport = options.relay
    ? ({ transport: 'relay', relayer: options.relayer } as const)
    : { ...reactive, watchdog: options.watchdog && reactive.watchdog }
  const { chains } = await readDeployments(file)
  const { clients, network } = await openEnds(options, options, chains, !options.relay)

  // With --json, standard output holds the result alone.
  const say = json ? console.error : console.log
  let costs: NamedPlan['costs'] | undefined
  let draft: MirrorDraft | undefined
  const { name, mirror, existed } = await createMirror(clients, {
    ...{ file, name: givenName, feed, heartbeat, filter, timeout, ...transport },
    confirm(plan) {
      ;({ costs, draft } = plan)
      say(showPlan(plan, chains))
      requireFunds(plan.costs)
      return !dryRun && (options.yes || agreedToSpend(network))
    },
    onProgress({ sending }) {
      if (sending) say(sending.step === 'connect' ? 'Connecting…' : `Deploying the ${sending.step}…`)
    },
  })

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
  return `${table(facts)}\n\n${costTable(plan.costs, chains)}\n`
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
