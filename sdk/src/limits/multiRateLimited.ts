// Twin of contracts/limits/MultiRateLimited.sol. It knows no roles: every change is the governor's.
import type { Address } from 'viem'
import { limitAdvice } from '../errors/advice/limits.js'
import { revert } from '../errors/revert.js'
import { checksummed } from '../values/address.js'
import { type Integer, min, uint } from '../values/integers.js'
import { checkOptions } from '../values/options.js'
import { RateLimited, type RateLimitedParameters, type RateLimitedState } from './rateLimited.js'

/** The global buffer, and that of each registered address. `readMultiRateLimited` fetches it. */
export type MultiRateLimitedState = {
  readonly global: RateLimitedState
  /** By checksummed address. */
  readonly accounts: Readonly<Record<Address, RateLimitedState>>
}

type State = MultiRateLimitedState

/** A global buffer over one for each address, as a value: each change returns a new state. `now` is in seconds. */
export const MultiRateLimited = {
  create,
  individualBuffer,
  spendableBy,
  depleteIndividualBuffer,
  replenishIndividualBuffer,
  addAddress,
  updateAddress,
  removeAddress,
}

/** The state of a contract deployed at `now`, from the settings of its global buffer. */
function create(parameters: Omit<RateLimitedParameters, 'doPartialAction'>, now: Integer): State {
  checkOptions(parameters, 'maxRateLimitPerSecond rateLimitPerSecond bufferCap')
  return { global: RateLimited.create({ ...parameters, doPartialAction: false }, now), accounts: {} }
}

/** What the address's own buffer holds at `now`: 0 if it has none. */
function individualBuffer(state: State, account: Address, now: Integer): bigint {
  const own = state.accounts[checksummed('account', account)]
  return own ? RateLimited.buffer(own, now) : 0n
}

/** The smaller of the address's buffer and the global one. */
function spendableBy(state: State, account: Address, now: Integer): bigint {
  return min(individualBuffer(state, account, now), RateLimited.buffer(state.global, now))
}

/** Takes `amount` from both buffers. Throws for the global one first. */
function depleteIndividualBuffer(state: State, account: Address, amount: Integer, now: Integer): State {
  return changeBoth(state, account, (buffer) => RateLimited.depleteBuffer(buffer, amount, now).state)
}

/** Puts `amount` back into both buffers, each up to its cap. */
function replenishIndividualBuffer(state: State, account: Address, amount: Integer, now: Integer): State {
  return changeBoth(state, account, (buffer) => RateLimited.replenishBuffer(buffer, amount, now))
}

/** Gives an address a full buffer that regains `rate` each second. */
function addAddress(state: State, account: Address, rate: Integer, cap: Integer, now: Integer): State {
  const address = checksummed('account', account)
  if (state.accounts[address]) throw revert(limitAdvice, 'RateLimitAddressExists', [address])
  return withAccount(state, account, RateLimited.create(settings(state, rate, cap), now))
}

/** Changes an address's settings. What it has available stays available, up to the new cap. */
function updateAddress(state: State, account: Address, rate: Integer, cap: Integer, now: Integer): State {
  const own = registered(state, account)
  const { rateLimitPerSecond, bufferCap } = settings(state, rate, cap)
  const changed = RateLimited.setRateLimitPerSecond(own, rateLimitPerSecond, now)
  return withAccount(state, account, RateLimited.setBufferCap(changed, bufferCap, now))
}

/** Removes an address's buffer. */
function removeAddress(state: State, account: Address): State {
  registered(state, account)
  const { [checksummed('account', account)]: _, ...accounts } = state.accounts
  return { ...state, accounts }
}

function changeBoth(state: State, account: Address, change: (buffer: RateLimitedState) => RateLimitedState): State {
  const own = registered(state, account)
  return withAccount({ ...state, global: change(state.global) }, account, change(own))
}

function settings({ global }: State, rate: Integer, cap: Integer): RateLimitedParameters {
  const [rateLimitPerSecond, bufferCap] = [uint('rate', rate, 112), uint('cap', cap, 112)]
  if (rateLimitPerSecond > global.maxRateLimitPerSecond) {
    throw revert(limitAdvice, 'RateLimitPerSecondTooHigh', [rateLimitPerSecond, global.maxRateLimitPerSecond])
  }
  if (bufferCap > global.bufferCap) throw revert(limitAdvice, 'RateLimitCapTooHigh', [bufferCap, global.bufferCap])
  return { ...global, rateLimitPerSecond, bufferCap }
}

function registered(state: State, account: Address): RateLimitedState {
  const own = state.accounts[checksummed('account', account)]
  if (!own) throw revert(limitAdvice, 'RateLimitAddressUnknown', [checksummed('account', account)])
  return own
}

function withAccount(state: State, account: Address, own: RateLimitedState): State {
  return { ...state, accounts: { ...state.accounts, [checksummed('account', account)]: own } }
}
