// Misspelt options, from plain JavaScript.
import { describe, expect, test } from 'vitest'
import * as devnet from '../../src/entries/devnet.js'
import * as sdk from '../../src/entries/index.js'
import * as node from '../../src/entries/node.js'
import * as payments from '../../src/entries/payments.js'
import * as records from '../../src/entries/records.js'
import { meantBy } from '../../src/values/nearMiss.js'
import { checkOptions } from '../../src/values/options.js'
import { declaredFunctions } from '../support/declarations.js'

const isNearMiss = (key, value, option) => meantBy(key, value, [option]) === option
const everything = { ...sdk, ...devnet, ...node, ...payments, ...records }
const address = devnet.devnetAccount(0).address
/** It has no transport, so a call that gets as far as the chain fails in another way. */
const client = { account: { address } }
const failure = async (attempt) => {
  try {
    return await attempt()
  } catch (error) {
    return error
  }
}

test('a grant with cliffSeconds is refused before anything is sent', async () => {
  const grant = { beneficiary: address, duration: '4y', cliffSeconds: 86_400 }
  const error = await failure(() => sdk.deployVestingWallet(client, grant))
  expect(error).toBeInstanceOf(sdk.InvalidInputError)
  expect(error).toMatchObject({ field: 'cliff', message: 'There is no option "cliffSeconds". Did you mean cliff?' })
})

test.each(
  Object.entries({
    cliff: 'clif clfif clifff cliif Cliff CLIFF cliffs cliff_seconds cliffInSeconds cliffDuration cliffMonths',
    start: 'strat startTime start_timestamp startAt startDate',
    curvature: 'curveture curvatureWad',
    beneficiary: 'benificary beneficiaryAddress',
    token: 'tokenAddress tokn',
    to: 'To toAddress too',
    cap: 'cpa capPrice priceCap',
    maxCost: 'max_cost max-cost maxcost maxCostWei',
    baseURI: 'baseUri baseURL base_uri',
    gracePeriod: 'grace graceSeconds',
    blockNumber: 'block',
    roundId: 'round roundID',
    timeout: 'timeoutMs timeOut',
    addresses: 'address',
    payees: 'payee',
  }),
)('%s is meant by %s', (option, keys) => {
  expect(keys.split(' ').filter((key) => !isNearMiss(key, 1, option))).toEqual([])
})

test.each([
  ['note', 'name'],
  ['stop', 'step'],
  ['mint', 'min'],
  ['feed', 'fee'],
  ['cost', 'host'],
  ['state', 'start'],
  ['account', 'amount'],
  ['tokens', 'token'],
  ['tokenId', 'token'],
  ['tokenPrice', 'token'],
  ['ownerName', 'owner'],
  ['startBlock', 'start'],
  ['maxDuration', 'max'],
  ['blockTimestamp', 'blockNumber'],
])('%s is another thing than %s', (key, option) => expect(isNearMiss(key, 1, option)).toBe(false))

test.each([
  ['an unrelated key', { label: 'Alice', id: 7 }],
  ['a near miss beside the option itself, as when a row is spread in', { cliff_seconds: 60, cliff: 60 }],
  ['a near miss without a value', { clif: undefined }],
  ['an object that shares part of a name', { round: { roundId: 1n } }],
])('%s passes', (_, given) => expect(checkOptions(given, 'cliff roundId')).toBeUndefined())

test('the value of a misspelt option is not shown', async () => {
  const error = await failure(() => node.openKeystore({ account: 'a', pasword: 'hunter2' }))
  expect(error.field).toBe('password')
  expect(JSON.stringify({ ...error, message: error.message })).not.toContain('hunter2')
})

test.each([undefined, address])('%s in place of the options is refused by name', async (options) => {
  expect(await failure(() => sdk.readSale(client, options))).toMatchObject({ field: 'options' })
})

test.each([
  ['read', { blocknumber: 1n }, 'blockNumber'],
  ['write', { valeu: 1n }, 'value'],
  ['deploy', { arg: [] }, 'args'],
])('%s refuses %o', async (name, options, field) => {
  expect(await failure(() => everything[name](client, options))).toMatchObject({ field })
})

test("a paying fetch checks each call's options too", async () => {
  const pay = payments.payingFetch(client, { assets: [], fetch: expect.unreachable })
  await expect(pay('http://127.0.0.1/', {}, { dry_run: true })).rejects.toMatchObject({ field: 'dryRun' })
})

describe('by the declared types', () => {
  const { functions, fieldsOf } = declaredFunctions('.', './devnet', './node', './payments', './records')
  /** What Tidegate made and is given back, and so is nobody's spelling. `faults` refuses every unknown key. */
  const NOT_OPTIONS = new Set([
    ...'client clients net state mirror curve ramp auction pricer pricing bucket buckets buffer series feed'.split(' '),
    ...'resume hub hubs mirrors others known rounds payers facilitator faults store content deployments'.split(' '),
  ])
  const takers = functions
    .filter(
      ({ name }) => !/^(read|write|deploy|isRevert)$|^(Holder|Faucet|Decaying|Sequencer|VolatilityLib)/.test(name),
    )
    .flatMap(({ name, parameters }) =>
      parameters.flatMap(([parameter, type], position) => {
        const isOptions = !NOT_OPTIONS.has(parameter) && fieldsOf(type).some(([key]) => key !== '0')
        return isOptions ? { name, parameters, position, type } : []
      }),
    )

  function pathsIn(type) {
    return fieldsOf(type).flatMap(([key, inner]) => [
      ...(key === '0' ? [] : [[key]]),
      ...(NOT_OPTIONS.has(key) ? [] : pathsIn(inner).map((path) => [key, ...path])),
    ])
  }

  test('every option of every function is named when it is misspelt', async () => {
    const standIns = { client, clients: { origin: client, reactive: client, destination: client }, curve: {} }
    const missed = []
    for (const { name, parameters, position, type } of takers) {
      const call = name.split('.').reduce((holder, key) => holder[key], everything)
      for (const field of new Set(pathsIn(type).map((path) => path.join('.')))) {
        const path = field.replace(/\w+$/, (key) => key.replace(/[A-Z]/g, '_$&').toUpperCase()).split('.')
        const options = path.reduceRight((value, key) => ({ [key]: value }), 1)
        const args = parameters.map(([parameter], i) => (i === position ? options : (standIns[parameter] ?? {})))
        if ((await failure(() => call(...args)))?.field !== field) missed.push(`${name}: ${field}`)
      }
    }
    expect(missed).toEqual([])
    expect(takers.length).toBeGreaterThan(100)
  })

  test('no field of any result passes for a misspelling of an option that may be left out', () => {
    const keysIn = (type, depth) =>
      fieldsOf(type).flatMap(([key, inner]) => [
        [key, fieldsOf(inner).length > 0 ? {} : 1],
        ...(depth > 0 ? keysIn(inner, depth - 1) : []),
      ])
    const results = new Map(functions.flatMap(({ result }) => keysIn(result, 2)))
    const clashes = takers.flatMap(({ name, type }) => {
      const fields = fieldsOf(type)
      const optional = fields.flatMap(([option, , isOptional]) => (isOptional ? option : []))
      return [...results]
        .filter(([key]) => !fields.some(([option]) => option === key))
        .flatMap(([key, value]) =>
          optional.flatMap((option) => (isNearMiss(key, value, option) ? `${name}: ${key}` : [])),
        )
    })
    // Each of these would more likely be a slip for one of the function's options, and ignoring it would change what is done.
    expect([...new Set(clashes)].sort()).toEqual([
      'deployExchangeRateFeed: fee',
      'deployHubLane: replaced',
      'deployVolatilityHook: fee',
      'dispatchHub: feed',
      ...['relayOnce', 'startRelay'].flatMap((name) => [`${name}: hub`, `${name}: mirror`, `${name}: standbys`]),
      'syncHub: feed',
      'watchActivity: address',
      'watchActivity: mirror',
    ])
  })
})
