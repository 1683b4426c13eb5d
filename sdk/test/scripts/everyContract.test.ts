// Every contract that can be deployed as it is has a forge script and an action.
import { readFileSync } from 'node:fs'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { filesUnder } from '../../../script/tools/paths.mjs'
import * as sdk from '../../src/entries/index.js'

const sourceOf = (files) => files.map((file) => readFileSync(file, 'utf8').replace(/\/\/.*/g, '')).join('\n')

/** Without the stand-ins, a probe that only ever runs inside a call, and the feed that only a hub creates. */
const deployable = [
  ...sourceOf(filesUnder('contracts').filter((file) => !/[\\/]testing[\\/]/.test(file))).matchAll(/^contract (\w+)/gm),
].flatMap(([, name]) => (['PayerProbe', 'HubFeed'].includes(name) ? [] : name))

/** The contracts whose bytecode is left in a bundle of only these exports. */
async function reachedBy(actions) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${actions} } from './sdk/src/entries/index.js'`, resolveDir: '.' },
    ...{ bundle: true, write: false, format: 'esm', packages: 'external' },
  })
  return deployable.filter((name) => new RegExp(`^var ${name}Bytecode = `, 'im').test(outputFiles[0].text))
}

test('a forge script deploys each', () => {
  const scripts = sourceOf(filesUnder('script').filter((file) => file.endsWith('.sol')))
  expect(deployable).toEqual(expect.arrayContaining(['SqrtPricer', 'StopWatcher']))
  expect(deployable.filter((name) => !new RegExp(`\\bnew ${name}[({]`).test(scripts))).toEqual([])
})

test('an exported deploy action reaches the bytecode of each', async () => {
  expect(await reachedBy(['deployStopOrder'])).toEqual(['StopOrder', 'StopWatcher'])
  expect(await reachedBy(Object.keys(sdk).filter((name) => /^deploy./.test(name)))).toEqual(deployable)
})
