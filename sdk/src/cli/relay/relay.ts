import { once } from 'node:events'
import type { Client } from 'viem'
import { MirrorMismatchError } from '../../mirror/errors.js'
import { roundCells } from '../../mirror/format.js'
import type { RelayedMirror } from '../../mirror/record.js'
import { relayOnce, startRelay } from '../../mirror/relay/relay.js'
import type { RelayParameters } from '../../mirror/relay/settings.js'
import { readDeployments } from '../../node/deployments.js'
import { parseDecimal, parseMilliseconds } from '../../values/parse.js'
import { printable } from '../../values/text.js'
import { describe } from '../failure.js'
import { interrupted } from '../interrupt.js'
import { loadKey } from '../key.js'
import { finished, select } from '../mirror/select.js'
import type { FileOptions, KeyOptions } from '../options.js'
import { Connections } from '../rpc.js'
import { toJson } from '../style.js'

type Options = FileOptions &
  KeyOptions &
  Partial<Record<'confirmations' | 'backfill' | 'maxLogRange' | 'poll', number>> & {
    recheck: string
    stuckAfter: string
    maxGasPrice?: string
    once?: boolean
  }

/** Prints a line for each event. Nothing needs saving, so a signal simply ends the process. */
export async function relay(names: string[], options: Options): Promise<void> {
  const { confirmations, backfill, maxLogRange, maxGasPrice } = options
  const settings = {
    ...{ confirmations, backfill, maxLogRange, pollInterval: options.poll },
    recheckInterval: parseMilliseconds('--recheck', options.recheck),
    stuckAfter: parseMilliseconds('--stuck-after', options.stuckAfter),
    maxGasPrice: maxGasPrice === undefined ? undefined : parseDecimal('--max-gas-price', maxGasPrice, 9),
  }
  const deployments = await readDeployments(options.file)
  const selected = select(deployments, options.file, names)
  const account = await loadKey(options)

  const nameOf = new Map<RelayedMirror | undefined, string>()
  const [connections, clients, mirrors] = [new Connections(account), new Set<Client>(), [] as RelayedMirror[]]
  for (const listed of names.length > 0 ? selected : selected.filter((one) => one.finished)) {
    const mirror = finished(listed)
    if (mirror.transport !== 'relay' || mirror.relayer !== account.address) {
      if (names.length > 0)
        throw new MirrorMismatchError(`${listed.name} is not fed by a relay from ${account.address}.`)
      continue
    }
    for (const client of Object.values(await connections.of(mirror, ['origin', 'destination']))) clients.add(client)
    nameOf.set(mirror, listed.name)
    mirrors.push(mirror)
  }
  if (mirrors.length === 0) {
    throw new MirrorMismatchError(
      `No mirror in ${options.file} is fed from ${account.address}. Create one with --relay.`,
    )
  }

  const log = (event: string, fields: object, ...words: (string | undefined)[]): void => {
    const time = new Date().toJSON()
    console.log(
      options.json ? toJson({ time, event, ...fields }) : printable([time, event, ...words].filter(Boolean).join('  ')),
    )
  }
  const parameters: RelayParameters = {
    ...settings,
    mirrors,
    chains: deployments.chains,
    onRound({ mirror, round, kind }) {
      const name = nameOf.get(mirror)
      log(kind, { name, round }, name, ...roundCells(round, mirror.decimals))
    },
    onError(cause, mirror) {
      const [name, error] = [nameOf.get(mirror), describe(cause)]
      log('error', { name, error }, name, error.message)
    },
  }
  if (options.once) return relayOnce([...clients], parameters)
  await startRelay([...clients], parameters)
  log(
    'started',
    { relayer: account.address, mirrors: [...nameOf.values()] },
    `${mirrors.length} of ${options.file}, from ${account.address}`,
  )
  await once(interrupted, 'abort')
}
