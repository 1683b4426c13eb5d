import { test } from 'vitest'
import { hubRun } from '../../../bench/mirror/hub/run.js'
import { expectUnharmed } from '../support/hubRun.js'

test('a 2-of-3 hub outlasts a drained lane, a killed relay, a stolen key and a new aggregator', async () => {
  expectUnharmed(await hubRun(1, { prices: 600 }), 600)
})
