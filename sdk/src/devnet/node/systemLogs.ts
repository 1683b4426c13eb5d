import { isAddressEqual, type ParseEventLogsReturnType, parseEventLogs } from 'viem'
import { localSystemContractAbi } from '../../generated/testing.js'
import { systemContract } from '../../values/chains.js'
import { CLASSIC_SYSTEM } from './cron.js'
import type { MinedLog } from './logCursor.js'

/** A log of Reactive's own chain. It has an `event` only if one of the two system contracts emitted it. */
export type SystemLog = MinedLog & {
  event: ParseEventLogsReturnType<typeof localSystemContractAbi, undefined, true>[number] | undefined
}

/** Decodes them all in one call, since each call hashes every event of the ABI. */
export function decoded(logs: MinedLog[]): SystemLog[] {
  const own = logs.filter(
    ({ address }) => isAddressEqual(address, systemContract) || isAddressEqual(address, CLASSIC_SYSTEM),
  )
  const place = ({ blockNumber, logIndex }: MinedLog): string => `${blockNumber} ${logIndex}`
  const events = own.length > 0 ? parseEventLogs({ abi: localSystemContractAbi, logs: own }) : []
  const byPlace = new Map(events.map((event) => [place(event), event]))
  return logs.map((log) => ({ ...log, event: byPlace.get(place(log)) }))
}
