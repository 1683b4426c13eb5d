import { test } from 'vitest'
import { hubRun } from '../../bench/mirror/hub/run.js'
import { expectUnharmed } from '../../sdk/test/support/hubRun.js'
import { deployHyperlane } from './hyperlane.js'

test('a hub of Reactive, a relay and Hyperlane outlasts the failure of one lane after another', async () => {
  expectUnharmed(await hubRun(2, { prices: 400, hyperlane: deployHyperlane }), 400)
})
