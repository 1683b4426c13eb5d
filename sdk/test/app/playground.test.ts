// What the playground draws and hands out, against its own Solidity compiled and run on anvil.
import fc from 'fast-check'
import { parseEther } from 'viem'
import { expect, test } from 'vitest'
import { auction } from '../../app/playground/auction.js'
import { bucket } from '../../app/playground/bucket.js'
import { curve } from '../../app/playground/curve.js'
import { initialValues } from '../../app/playground/model.js'
import { TidegateError } from '../../src/entries/index.js'
import { contract, fileChain } from '../support/devnet.js'
import { expectedOutput } from '../support/docs.js'
import { outputsOf } from '../support/processes.js'
import { compile } from '../support/solc.js'

const design = (model, values) => model.design({ ...initialValues(model), ...values })
const SCHEDULES = ['linear', 'sqrt', 'logistic', 'logistic-to-linear']
const designs = {
  curve: design(curve, { from: '1000.5', to: '0.25', days: '1.7', curvature: '-2.5' }),
  bucket: design(bucket, { capacity: '10', refill: '7', hours: '0.7', spend: '6', every: '0.25', days: '0.1' }),
  ...Object.fromEntries(
    SCHEDULES.map((schedule) => [schedule, design(auction, { schedule, days: '29', demand: '23' })]),
  ),
}

const sources = Object.fromEntries(Object.entries(designs).map(([name, { solidity }]) => [name, solidity]))
sources.bucket += 'contract Spender is MyLimit { function spend(uint256 amount) external { _spend(amount); } }'
const compiled = compile(sources, ['abi', 'evm.bytecode.object'])
const client = await fileChain()

async function deployed(file, name) {
  const { abi, evm } = compiled[file][name]
  const made = await contract(client, { abi, bytecode: `0x${evm.bytecode.object}` })
  const { timestamp: start } = await client.getBlock()
  const after = (seconds, functionName, ...args) =>
    client.readContract({ address: made.address, abi, functionName, args, blockOverrides: { time: start + seconds } })
  return { ...made, start, after }
}

const everyTenth = ({ samples }) => samples.filter((_, i) => i % 10 === 0)

test('the curve', async () => {
  const { after } = await deployed('curve', 'MyCurve')
  for (const { seconds, values } of everyTenth(designs.curve))
    expect(await after(seconds, 'value')).toBe(parseEther(values.value))
})

test.each(SCHEDULES)('the %s VRGDA', async (schedule) => {
  const { after, read } = await deployed(schedule, 'MySale')
  for (const { seconds, values } of everyTenth(designs[schedule])) {
    expect(values.sold).toBe(String((23n * seconds) / 86_400n))
    expect(await after(seconds, 'price', BigInt(values.sold))).toBe(parseEther(values.price))
    const dueAt = (more) => read('getTargetSaleTime', parseEther(values.due) + parseEther(more))
    const now = (seconds * 10n ** 18n) / 86_400n
    expect([(await dueAt('0')) <= now, (await dueAt('1')) > now]).toEqual([true, true])
  }
})

test('the bucket, through requests that are allowed and refused', async () => {
  const { after, write, start } = await deployed('bucket', 'Spender')
  const outcomes = []
  for (const { seconds, values } of designs.bucket.samples.filter(({ seconds }) => seconds && seconds % 900n === 0n)) {
    const allowed = (await after(seconds, 'available')) >= parseEther('6')
    outcomes.push(allowed)
    if (allowed) {
      await client.setNextBlockTimestamp({ timestamp: start + seconds })
      await write('spend', parseEther('6'))
    }
    expect([await after(seconds, 'available'), allowed ? '6' : '0']).toEqual([
      parseEther(values.available),
      values.spent,
    ])
  }
  expect(new Set(outcomes).size).toBe(2)
  expect(designs.bucket.facts[0]).toEqual(['Allowed', `${outcomes.filter(Boolean).length} of 9`])
})

let outputs = null

test.each(Object.keys(designs))('the TypeScript for %s prints what its comment says', async (name) => {
  outputs ??= outputsOf(Object.values(designs).map(({ typescript }) => typescript))
  expect((await outputs)[Object.keys(designs).indexOf(name)]).toBe(expectedOutput(designs[name].typescript))
})

test.each([curve, auction, bucket])(
  'whatever a link holds, $title gives a design or a named error, and no code',
  (model) => {
    const odd = [
      '',
      '0',
      '-1',
      '1e9',
      'NaN',
      '0.000000000000000001',
      '36500',
      '999999999999999',
      '9'.repeat(80),
      '1); evil(',
    ]
    const text = fc.constantFrom(...odd, ...SCHEDULES, '__proto__')
    const changes = fc.dictionary(fc.constantFrom(...Object.keys(model.controls)), text, { minKeys: 1, maxKeys: 2 })
    const outcomes = fc.sample(changes, { seed: 7, numRuns: 300 }).map((values) => {
      try {
        const { solidity, typescript } = design(model, values)
        return /evil/.test(solidity + typescript) ? JSON.stringify(values) : 'design'
      } catch (error) {
        return error instanceof TidegateError ? 'error' : `${error} for ${JSON.stringify(values)}`
      }
    })
    expect(new Set(outcomes)).toEqual(new Set(['design', 'error']))
  },
)
