// The options of a mirror or a lane on Reactive Network, from the command line's to the SDK's.
import type { Address } from 'viem'
import type { DeployMirrorParameters } from '../../mirror/planMirror.js'
import { SIDES, type Side } from '../../mirror/record.js'
import type { WatchdogParameters } from '../../mirror/settings.js'
import { parseDecimal } from '../../values/parse.js'

export type ReactiveOptions = Partial<Record<'watchdogInterval' | `${Side}Funds`, string>> &
  Partial<Record<'callbackProxy' | 'reporter', Address>> &
  Partial<Record<'watchdogTick' | 'gasLimit', number>>

type Parameters = Pick<DeployMirrorParameters, 'funding' | 'callbackProxy' | 'callbackGasLimit' | 'reporter'>

export function reactiveParameters(options: ReactiveOptions): Parameters & { watchdog: WatchdogParameters } {
  const funds = SIDES.map((side) => {
    const text = options[`${side}Funds`]
    return [side, text === undefined ? undefined : parseDecimal(`--${side}-funds`, text)]
  })
  return {
    watchdog: { interval: options.watchdogInterval, tick: options.watchdogTick },
    funding: Object.fromEntries(funds),
    callbackProxy: options.callbackProxy,
    callbackGasLimit: options.gasLimit,
    reporter: options.reporter,
  }
}
