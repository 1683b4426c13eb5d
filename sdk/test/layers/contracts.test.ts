// The layers of contracts/, as docs/architecture.md has them.
import { expect, test } from 'vitest'
import { importsOf, isForwarding, soliditySources } from '../support/solidity.js'

/** From the bottom up. Folders that share a row do not import each other. */
const LAYERS = [
  ['math'],
  ['utils'],
  ['curves', 'limits'],
  ['feeds'],
  ['auctions'],
  ['reactive'],
  ['hub', 'payments'],
  ['testing'],
]
const EXCEPTION = 'contracts/feeds/FeedProxy.sol imports upward: contracts/reactive/CallbackReceiver.sol'

const folderOf = (file) => file.split('/')[1]
const layerOf = (file) => LAYERS.findIndex((folders) => folders.includes(folderOf(file)))

function faultsIn(sources) {
  const faults = []
  const done = new Set()

  function visit(file, trail) {
    if (trail.includes(file)) faults.push(`a cycle: ${[...trail.slice(trail.indexOf(file)), file].join(' > ')}`)
    if (done.has(file)) return
    done.add(file)
    if (layerOf(file) < 0) faults.push(`${file} is in no layer`)
    for (const target of importsOf(file, sources[file])) {
      if (/^(@openzeppelin\/contracts|@prb\/math)\//.test(target)) continue
      if (target.startsWith('forge-std/') && folderOf(file) === 'testing') continue
      if (!(target in sources)) {
        faults.push(`${file} imports from outside: ${target}`)
        continue
      }
      const isAbove = folderOf(target) !== folderOf(file) && layerOf(target) >= layerOf(file)
      if (isAbove) faults.push(`${file} imports upward: ${target}`)
      if (isForwarding(sources[target])) faults.push(`${file} imports an old path: ${target}`)
      visit(target, [...trail, file])
    }
  }

  for (const file of Object.keys(sources)) visit(file, [])
  return faults
}

const sources = soliditySources('contracts')

test('imports run one way, with one exception', () => {
  expect(faultsIn(sources)).toEqual([EXCEPTION])
})

test.each([
  ['curves/Decay.sol', 'import {Report} from "../feeds/Report.sol";', 'imports upward: contracts/feeds/Report.sol'],
  ['curves/Decay.sol', "import '../limits/Limit.sol' as L;", 'imports upward: contracts/limits/Limit.sol'],
  ['math/Search.sol', 'import {\n  A\n} from "tidegate/contracts/utils/Evm.sol";', 'upward: contracts/utils/Evm.sol'],
  ['limits/Limit.sol', 'import "./Bucket.sol";', 'a cycle: contracts/limits/'],
  ['reactive/Cron.sol', 'import "../feeds/Attempt.sol";', 'imports an old path: contracts/feeds/Attempt.sol'],
  ['math/Search.sol', 'import "forge-std/console.sol";', 'imports from outside: forge-std/console.sol'],
  ['misc/New.sol', 'library New {}', 'is in no layer'],
])('a fault planted in %s is found: %j', (path, line, fault) => {
  const file = `contracts/${path}`
  const faults = faultsIn({ ...sources, [file]: `${line}\n${sources[file] ?? ''}` })
  expect(faults.filter((found) => found !== EXCEPTION)).toEqual([expect.stringContaining(fault)])
})
