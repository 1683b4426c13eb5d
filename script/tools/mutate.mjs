// Breaks guards and operators in contracts/, one at a time in a copy, and says whether a Solidity test then fails.
// Usage: npm run mutate -- [how many] [seed]
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative, sep } from 'node:path'
import { filesUnder, foundryBinary, root } from './paths.mjs'

/** @typedef {{ file: string, index: number, line: string, rank: string }} Mutant */

/** @type {[RegExp, string][]} */
const BREAKS = [
  [/if \((.*)\) revert /, 'if (false && ($1)) revert '],
  [/ (onlyOwner|onlyBiller|onlyPoolManager|onlyCallback\(sender\)|whenNotPaused|nonReentrant)(?!\w)/, ''],
  [/^( +)_authorizeLimitChange\(\);/, '$1'],
  [/ < /, ' <= '],
  [/ <= /, ' < '],
  [/ > /, ' >= '],
  [/ >= /, ' > '],
  [/ && /, ' || '],
  [/ \|\| /, ' && '],
  [/ \+ /, ' - '],
  [/ - /, ' + '],
  [/Math\.min\(/, 'Math.max('],
  [/(?<=Exp2|halfLife|byCount)Up\((?!uint)/, 'Down('],
]

const [count = '20', seed = '1'] = process.argv.slice(2)
const copy = mkdtempSync(join(tmpdir(), 'tidegate-mutants-'))
process.on('exit', () => rmSync(copy, { recursive: true, force: true }))
for (const path of ['contracts', 'test', 'script/tools', 'foundry.toml', 'remappings.txt'])
  cpSync(join(root, path), join(copy, path), { recursive: true })
symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'))

/** @type {(path: string) => Mutant[]} */
function mutantsOf(path) {
  const file = relative(root, path)
  return readFileSync(path, 'utf8')
    .split('\n')
    .flatMap((text, index) =>
      BREAKS.filter(([from]) => from.test(text) && !/^\s*\/\//.test(text)).map(([from, to]) => {
        const line = text.replace(from, to)
        return { file, index, line, rank: createHash('sha256').update([seed, file, line].join()).digest('hex') }
      }),
    )
}

/**
 * Without the optimizer, which takes most of a build's time.
 * @type {(...args: string[]) => boolean}
 */
function forge(...args) {
  const env = { ...process.env, FOUNDRY_PROFILE: 'quick' }
  return spawnSync(foundryBinary('forge'), args, { cwd: copy, env, stdio: 'ignore' }).status === 0
}

/** @type {(mutant: Mutant) => 'caught' | 'SURVIVED' | 'does not compile'} */
function judge({ file, index, line }) {
  const original = readFileSync(join(copy, file), 'utf8')
  writeFileSync(join(copy, file), original.split('\n').with(index, line).join('\n'))
  try {
    if (!forge('build')) return 'does not compile'
    // The family's own tests are the likeliest to fail.
    const passes = forge('test', '--fail-fast', '--match-path', `test/${file.split(sep)[1]}/**`)
    return passes && forge('test', '--fail-fast') ? 'SURVIVED' : 'caught'
  } finally {
    writeFileSync(join(copy, file), original)
  }
}

if (!forge('test')) throw new Error('The tests must pass before anything is broken.')
const mutants = filesUnder('contracts')
  .filter((path) => !path.includes(`${sep}testing${sep}`))
  .flatMap(mutantsOf)
  .sort((a, b) => (a.rank < b.rank ? -1 : 1))

let [tried, survivors] = [0, 0]
for (const mutant of mutants) {
  if (tried >= Number(count)) break
  const outcome = judge(mutant)
  if (outcome !== 'does not compile') tried++
  if (outcome === 'SURVIVED') survivors++
  console.log(`${outcome}  ${mutant.file}:${mutant.index + 1}  ${mutant.line.trim()}`)
}
if (!forge('test')) throw new Error('The tests now fail by themselves, so "caught" means nothing.')
console.log(`${tried - survivors} of ${tried} caught, drawn from ${mutants.length}.`)
process.exitCode = survivors ? 1 : 0
