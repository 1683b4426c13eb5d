// Writes the text of docs/benchmarks.md.
import { readFileSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import type { Errors, Worst } from './accuracy.js'
import type { Gas } from './gas.js'
import { ceilingOf, hubRows, oracleRows, others, READ_OVERHEAD, type Row, readyMadeRows, rows } from './rows.js'
import type { Speed } from './speed.js'

const whole = (value: number): string => value.toLocaleString('en-US')
const version = (name: string): string => JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version

/** The length of a sample contract's deployed code. */
function size(sample: string): string {
  const { deployedBytecode } = JSON.parse(readFileSync(`out/${sample}.json`, 'utf8'))
  return whole(deployedBytecode.object.length / 2 - 1)
}

function table(heads: string[], body: string[][]): string {
  return [heads, heads.map(() => '---'), ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

function error({ units, relative }: Worst): string {
  if (units === 0) return 'exact'
  // Rounded up, so that no error is understated.
  const absolute = `${whole(Math.ceil(units * 100) / 100)} ${units > 1 ? 'units' : 'unit'}`
  return relative === 0 ? absolute : `${absolute} + ${relative.toExponential(1).replace('.0', '')}`
}

function peers({ peers }: Row, measured: (key: keyof Gas & keyof Errors) => string, quoted: 'gas' | 'error'): string {
  const cells = peers.flatMap((peer) => {
    if ('key' in peer) return `${peer.name}: ${measured(peer.key)}`
    const figure = quoted === 'gas' ? whole(peer.gas) : peer.error
    return figure ? `${peer.name} (${peer.commit}): ${figure}` : []
  })
  return cells.join('; ')
}

export function gasTable(gas: Gas): string {
  return table(
    ['Work', 'Gas', 'Ceiling', 'Peers'],
    rows.map((row) => [
      row.work,
      `**${whole(gas[row.gas])}**`,
      whole(ceilingOf(row, gas)),
      peers(row, (key) => whole(gas[key]), 'gas'),
    ]),
  )
}

export function page(gas: Gas, errors: Errors, speeds: Speed[]): string {
  // A row that shares its error with the one above adds nothing here.
  const distinct = rows.filter((row, i) => row.error !== rows[i - 1]?.error)
  const accuracy = distinct.map((row) => [
    row.work.replace(/, (median|with its event|whole transaction)/, ''),
    `**${error(errors[row.error])}**`,
    error(row.bound),
    peers(row, (key) => error(errors[key]), 'error'),
  ])
  const rates = speeds.map(({ twin, perSecond, aim }) => [
    twin,
    whole(Number(perSecond.toPrecision(2))),
    aim ? whole(aim) : '',
  ])

  return `# Benchmarks

\`npm run bench\` measures all of this and writes this page, so edit \`bench/page.ts\` instead. It fails if a ceiling or a
bound is missed.

A peer with a commit is not on npm, so its figures are quoted: they were taken once, at that commit, by the same method
but on other random inputs. The others are measured in the same run: Solady ${version('solady')}, PRBMath ${version('@prb/math')} and OpenZeppelin ${version('@openzeppelin/contracts')}.

## Gas

${gasTable(gas)}

- **Method.** solc ${version('solc')} for cancun, optimizer at 10,000 runs, on anvil ${version('@foundry-rs/anvil')}. Each figure is \`gasleft()\` around one
  internal call with run-time arguments, with storage cold and already non-zero. Gas is the same on every machine, but
  the code around a call can move it by a few dozen.
- **Inputs.** e^x and ln x of 1.5. The median of 400 curves. A linear VRGDA of 69.42, 31% and 2 a day, on day 10 with
  20 sold. Art Gobblers' logistic one on day 120 with 876 sold. Limits that are partly refilled.
- **Size.** With its batch functions, a linear VRGDA is ${size('Samples.sol/SampleLinearVRGDA')} bytes of code, and a logistic one ${size('Deployable.sol/SampleLogisticVRGDA')}.
- **Floors.** A cold storage read is 2,100, a read and a rewrite 5,000, a new slot 22,100 and a transaction 21,000.
- **Not all like for like.** OpenZeppelin's limiter takes amounts of 208 bits, where ours take 112, or 96 when keyed.
  The feed update is a direct call, without the overhead of Reactive Network's callback proxy.

${table(
  ['Other work', 'Gas'],
  others.map(([work, key]) => [work, whole(gas[key])]),
)}

## Ready-made contracts

Each is the whole transaction of a second use by one account, except that a total is execution only. For a total on a
curve, every step has one holder.

${table(
  ['Call', 'Gas'],
  readyMadeRows.map(([work, key]) => [work, whole(gas[key])]),
)}

## The hub

${table(
  ['Work', 'Gas', 'Ceiling', 'Peers'],
  hubRows.map((row) => [
    row.work,
    `**${whole(row.gas(gas))}**`,
    row.ceiling ? whole(row.ceiling) : '',
    row.peers ?? '',
  ]),
)}

- **Method.** A [hub](hub.md) with three relay keys as its lanes. An update is the whole transaction, divided by its feeds,
  with an 8-decimal price and both of Chainlink's events. The history is 32 rounds. A read is the call to
  \`latestRoundData\` from another contract, without decoding its result.
- **First use.** Each slot costs 17,100 more the first time that it is written. A feed has one, one more for each round of
  its history, and with a quorum above 1 up to 32 for each lane.
- **Not all like for like.** The peers' figures are quoted. API3 and RedStone check signatures in one transaction, where a
  hub hears each lane in a transaction of its own. So with a quorum of 2, a hub costs more than both. A
  [Reactive or Hyperlane lane](hub-lanes.md) adds the cost of its transport.

## Reading prices

Each is a call from another contract, with cold addresses and storage, down to a \`FeedProxy\`. A prepared feed's read may
cost at most ${whole(READ_OVERHEAD)} above the unchecked one. The providers are mocks that check no signatures, so add the cost of
that. The hook's figures are what it adds to a swap on Uniswap's \`PoolManager\`.

${table(
  ['Call', 'Gas'],
  oracleRows.map(([work, key]) => [work, whole(gas[key])]),
)}

## Worst error

"1 unit + 2e-29" means that no result was off by more than 1 unit plus 2e-29 of its true value.

${table(['Work', 'Worst error', 'Bound', 'Peers'], accuracy)}

- **Method.** Results from the contracts on anvil, against decimal.js at 110 digits: 400 inputs for e^x, ln x and
  \`expcurve\`, and 200 for each price, with targets from 1e6 to 1e30.
- **A batch** is rounded up by a unit for each token, so that it is never cheaper than its tokens one by one.
- **A limit** is drained, then spends 1 unit every 15 seconds, 40 times. The buckets regain 1.5 units in that time, and
  OpenZeppelin's drops the half at each spend. With 18-decimal amounts that loss is negligible.
- **A feed** is given 40 rounds with answers of up to 57 digits, and each is read back.

## Twins

${table(['Twin', 'Calls a second', 'Aim'], rates)}

The median of 7 rounds of 20,000 calls, on one of ${availableParallelism()} cores of an ${cpus()[0]?.model.trim()} with Node ${process.versions.node}.
`
}
