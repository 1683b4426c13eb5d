import { expect, test } from 'vitest'
import { killRun } from '../../../bench/mirror/kills.js'

test('the relay ends complete after ten kills', async () => {
  const run = await killRun(1)
  expect(run).toMatchObject({ kills: 10, wrong: 0, backward: 0, endsEqual: true, stored: run.rounds })
  expect(run.killsInFlight).toBeGreaterThan(0)
})
