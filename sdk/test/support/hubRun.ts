import { expect } from 'vitest'

/** Checks a `hubRun`: each fault struck, and none did harm. */
export function expectUnharmed(run, rounds) {
  expect(run).toMatchObject({ rounds, wrong: 0, backward: 0, endsEqual: true, isRotated: true })
  expect(Object.keys(run.spells)).toEqual(['calm', 'drained', 'killed', 'stolen', 'suspended', 'replaced'])
  for (const spell of Object.values(run.spells)) expect(spell.mostBehind).toBeLessThanOrEqual(2)
  for (const count of [run.laneBehind.drained, run.laneBehind.killed, run.forged, run.decoys]) {
    expect(count).toBeGreaterThan(3)
  }
}
