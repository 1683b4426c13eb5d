import { InvalidInputError } from '../../errors/base.js'
import { toGasPerFeed } from '../../mirror/hub/dispatchTerms.js'
import type { RelayParameters } from '../../mirror/relay/settings.js'
import { parseDecimal, parseMilliseconds } from '../../values/parse.js'
import type { MonitorOptions } from '../monitor/options.js'
import type { FileOptions, KeyOptions } from '../options.js'

export type RelayOptions = FileOptions &
  KeyOptions &
  MonitorOptions &
  Partial<Record<'confirmations' | 'quorum' | 'backfill' | 'maxLogRange' | 'poll', number>> &
  Partial<Record<'standby' | 'recheck' | 'stuckAfter' | 'maxHeadAge' | 'maxLag' | 'maxGasPrice' | 'minTip', string>> & {
    once?: boolean
    dispatch?: boolean
    dispatchMaxFee?: string
    dispatchGas?: number
    dispatchRetry?: string
  }

/** The options in the SDK's names and units. */
export function settingsOf(options: RelayOptions): Omit<RelayParameters, 'mirrors' | 'hubs'> {
  const time = (option: string, text?: string) => (text === undefined ? undefined : parseMilliseconds(option, text))
  const gwei = (option: string, text?: string) => (text === undefined ? undefined : parseDecimal(option, text, 9))
  const positive = (option: string, value?: number) => {
    if (value === 0) throw new InvalidInputError(option, value, 'at least 1')
    return value
  }
  const { dispatchMaxFee, dispatchGas } = options
  return {
    confirmations: options.confirmations,
    quorum: positive('--quorum', options.quorum),
    standby: time('--standby', options.standby),
    dispatch: options.dispatch && {
      maxFee: dispatchMaxFee === undefined ? undefined : parseDecimal('--dispatch-max-fee', dispatchMaxFee),
      gasPerFeed: dispatchGas === undefined ? undefined : toGasPerFeed('--dispatch-gas', dispatchGas),
      retryAfter: time('--dispatch-retry', options.dispatchRetry),
    },
    backfill: options.backfill,
    maxLogRange: positive('--max-log-range', options.maxLogRange),
    pollInterval: positive('--poll', options.poll),
    recheckInterval: time('--recheck', options.recheck),
    stuckAfter: time('--stuck-after', options.stuckAfter),
    maxHeadAge: time('--max-head-age', options.maxHeadAge),
    maxLag: time('--max-lag', options.maxLag),
    maxGasPrice: gwei('--max-gas-price', options.maxGasPrice),
    minTip: gwei('--min-tip', options.minTip),
  }
}
