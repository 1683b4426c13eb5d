// The TypeScript signatures of every entry, against signatures.txt. As with the other lists, `--update` records a change
// only if released programs survive it.
import { existsSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import manifest from '../../../package.json'
import { breaksBetween } from './breaks.js'
import { printSignatures } from './signatures.js'

test('signatures.txt still holds, and is complete', async () => {
  const entries = Object.entries(manifest.exports).filter(([, target]) => target.import)
  const present = printSignatures(
    Object.fromEntries(entries.map(([path, target]) => [path.slice(2) || 'tidegate', target.import.types])),
  )
  const file = 'sdk/test/surface/signatures.txt'
  const promised = existsSync(file) ? readFileSync(file, 'utf8') : present
  expect(breaksBetween(promised, present), 'released, and now incompatible').toEqual([])
  await expect(present).toMatchFileSnapshot('signatures.txt')
})
