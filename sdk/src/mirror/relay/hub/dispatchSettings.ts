import { InvalidInputError } from '../../../errors/base.js'
import { milliseconds } from '../../../values/integers.js'
import { type DispatchTerms, toDispatchTerms } from '../../hub/dispatchTerms.js'
import type { Hub, HubFeed } from '../../hub/record.js'

/** A message that the origin has mined. `fee` is Hyperlane's quote for it, in wei. */
export type DispatchEvent = { hub: Hub; feeds: HubFeed[]; fee: bigint }

export type DispatchOptions = DispatchTerms & {
  /** Milliseconds after which a round that has not arrived is a problem, and is sent again. 900,000 by default. */
  retryAfter?: number | undefined
  /** Called for each message. */
  onDispatch?: ((event: DispatchEvent) => void) | undefined
}

export const DISPATCH_OPTIONS = 'dispatch.maxFee dispatch.gasPerFeed dispatch.retryAfter dispatch.onDispatch'

export type DispatchSettings = Pick<DispatchOptions, 'onDispatch'> & {
  maxFee: bigint
  gasPerFeed: number
  retryAfter: number
}

/** Undefined for a relay that does not dispatch. */
export function toDispatchSettings(
  given: boolean | DispatchOptions | undefined,
  hubs: readonly Hub[] | undefined,
): DispatchSettings | undefined {
  if (given === undefined || given === false) return undefined
  const options = given === true ? {} : given
  if (typeof options !== 'object' || options === null) {
    throw new InvalidInputError('dispatch', given, 'true, false or an object')
  }
  if (!hubs?.some((hub) => hub?.hyperlane)) {
    throw new InvalidInputError('dispatch', true, 'left out, since no hub has a Hyperlane lane')
  }
  const retryAfter = milliseconds('dispatch.retryAfter', options.retryAfter ?? 900_000, 31)
  if (retryAfter < 1000) throw new InvalidInputError('dispatch.retryAfter', retryAfter, 'at least 1000')
  return { ...toDispatchTerms(options, 'dispatch.'), retryAfter, onDispatch: options.onDispatch }
}
