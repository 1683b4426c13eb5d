import { expect, test } from 'vitest'
import { faultRun } from '../../../bench/mirror/faults.js'

test('1,000 rounds with every fault, two switches and a debt never show a wrong or backward price', async () => {
  const { faults, ...run } = await faultRun(1)
  expect(run).toMatchObject({ rounds: 1000, wrong: 0, backward: 0, endsEqual: true, phase: 3 })
  for (const count of [...Object.values(faults), run.shown, run.roundsInDebt, run.decoys, run.healedAfter]) {
    expect(count).toBeGreaterThan(50)
  }
})
