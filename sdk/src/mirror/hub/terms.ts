// A hub's lanes, quorum, delay and guardian, checked as `Lanes.sol` checks them.
import { type Address, type Client, zeroAddress } from 'viem'
import { requireKeyed } from '../../actions/checks.js'
import { hubAdvice } from '../../errors/advice/hub.js'
import { InvalidInputError } from '../../errors/base.js'
import { revert } from '../../errors/revert.js'
import { checksummed } from '../../values/address.js'
import { uint } from '../../values/integers.js'
import { parseDuration, parseFlag } from '../../values/parse.js'
import type { HubDraft } from './draft.js'
import type { TermsParameters, TransportParameters } from './settings.js'

const MAX_LANES = 8
const [MIN_DELAY, MAX_DELAY] = [3600n, 7_776_000n]

/** The part of a new hub's draft that says whom it hears. */
export async function toTerms(
  destination: Client,
  parameters: TermsParameters & TransportParameters,
): Promise<Pick<HubDraft, 'terms' | 'standbys'>> {
  const keyed = (field: 'relays' | 'standbys'): Promise<Address[]> =>
    Promise.all(addressesIn(field, parameters[field]).map((relay) => requireKeyed(destination, field, relay)))
  const [relays, standbys] = [await keyed('relays'), await keyed('standbys')]
  const transports = [parameters.reactive, parameters.hyperlane].filter(Boolean).length
  if (relays.length + standbys.length + transports === 0) {
    throw new InvalidInputError('relays', 'empty', 'at least one account, if the hub has no other lane')
  }
  const quorum = requireQuorum(parameters.quorum ?? 1, [...relays, ...standbys], transports)
  const delay = parseDuration('delay', parameters.delay ?? '2d', 0n)
  if (delay < MIN_DELAY || delay > MAX_DELAY)
    throw revert(hubAdvice, 'HubDelayOutOfRange', [delay, MIN_DELAY, MAX_DELAY])
  const ownerless = parseFlag('ownerless', parameters.ownerless)
  // Without an owner a suspension is for good, so nobody gets that power unasked.
  const usual = ownerless ? false : (parameters.resume?.terms?.guardian ?? destination.account?.address ?? false)
  const guardian = toGuardian(parameters.guardian ?? usual)
  return {
    terms: { relays, quorum, delay: Number(delay), guardian, ownerless },
    ...(standbys.length > 0 && { standbys }),
  }
}

/**
 * `quorum`, if the hub would take it with these lanes.
 * @param toCome How many more lanes there will be, whose contracts are not deployed yet.
 */
export function requireQuorum(quorum: number, lanes: Address[], toCome = 0): number {
  const repeated = lanes.find((lane, i) => lanes.indexOf(lane) !== i)
  if (repeated) throw revert(hubAdvice, 'HubLaneInvalid', [repeated])
  const [wanted, count] = [uint('quorum', quorum), lanes.length + toCome]
  if (count <= MAX_LANES && wanted >= 1 && wanted <= count) return Number(wanted)
  throw revert(hubAdvice, 'HubQuorumOutOfRange', [wanted, BigInt(count)])
}

export function toGuardian(guardian: Address | false): Address {
  return guardian === false ? zeroAddress : checksummed('guardian', guardian)
}

export function addressesIn(field: string, list: readonly Address[] = []): Address[] {
  if (!Array.isArray(list)) throw new InvalidInputError(field, list, 'an array of addresses')
  return list.map((address) => checksummed(field, address))
}
