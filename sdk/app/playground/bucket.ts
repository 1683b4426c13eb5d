import { BucketLib, InvalidInputError, type Limit, sample, toLimit } from 'tidegate'
import { formatEther } from 'viem'
import { rounded } from '../ui/format.js'
import {
  amount,
  DAY,
  elapsed,
  HOUR,
  literal,
  type Model,
  type Sample,
  SOLIDITY_HEAD,
  seconds,
  WAD_IMPORT,
} from './model.js'

const MOST_TRIES = 2000n
const { solidity: sol, typescript: ts } = literal

export const bucket: Model = {
  title: 'Bucket',
  lead: 'An allowance that refills with time: a mint limit, a faucet, the flow through a bridge.',
  controls: {
    capacity: { label: 'Capacity', initial: '1000', min: 1, max: 1_000_000 },
    refill: { label: 'Refill', initial: '1000', min: 0, max: 1_000_000 },
    hours: { label: 'Refill period', unit: 'hours', initial: '24', min: 1, max: 1000 },
    spend: {
      label: 'Someone asks for',
      initial: '300',
      min: 1,
      max: 1_000_000,
      hint: 'What if. This and the rest are not part of the contract.',
    },
    every: { label: 'Every', unit: 'hours', initial: '4', min: 0.5, max: 200 },
    days: { label: 'For', unit: 'days', initial: '3', min: 1, max: 40 },
  },

  design(values) {
    const [capacity, refill, spend] = [amount(values, 'capacity'), amount(values, 'refill'), amount(values, 'spend')]
    const [period, every, span] = [
      seconds(values, 'hours', HOUR),
      seconds(values, 'every', HOUR),
      seconds(values, 'days', DAY),
    ]
    if (span / every > MOST_TRIES)
      throw new InvalidInputError('every', values.every, `long enough for at most ${MOST_TRIES} requests`)
    const limit = toLimit(capacity, refill, period)
    const { samples, allowed } = simulate(limit, spend, every, span)
    const empty = BucketLib.consume(BucketLib.FULL, limit, capacity, 0)
    const untilFull = BucketLib.waitFor(empty, limit, capacity, 0)
    return {
      samples,
      plots: [
        {
          title: 'Available',
          scale: 'zero',
          series: [
            { key: 'available', label: 'Available', colour: 'first', shape: 'area' },
            { key: 'asked', label: 'Asked for', colour: 'second', shape: 'line', stroke: 'dashed' },
          ],
        },
      ],
      facts: [
        ['Allowed', `${allowed} of ${span / every}`],
        ['Spent', rounded(formatEther(allowed * spend))],
        ['Empty to full', untilFull === BucketLib.NEVER ? 'Never' : elapsed(untilFull)],
        ['In a day, at most', rounded(formatEther(capacity + (refill * DAY) / period))],
      ],
      solidity: `${SOLIDITY_HEAD}

import {Bucket, Limit, toLimit} from "tidegate/contracts/limits/Bucket.sol";

contract MyLimit {
    Limit private immutable limit = toLimit(${sol(capacity)}, ${sol(refill)}, ${literal.time(period)});
    Bucket private bucket;

    function available() external view returns (uint256) {
        return bucket.available(limit);
    }

    // Call this from whatever is to be limited. It reverts with the seconds to wait.
    function _spend(uint256 amount) internal {
        bucket.consume(limit, amount);
    }
}
`,
      typescript: `import { BucketLib, toLimit } from 'tidegate'
${WAD_IMPORT}

const limit = toLimit(${ts(capacity)}, ${ts(refill)}, ${period})

const now = 0
const empty = BucketLib.consume(BucketLib.FULL, limit, ${ts(capacity)}, now)
console.log(BucketLib.available(empty, limit, now + 3600)) // ${BucketLib.available(empty, limit, 3600)}n
`,
    }
  },
}

/** Each request has a sample of its own, and one a second before, so that the chart drops straight down. */
function simulate(limit: Limit, spend: bigint, every: bigint, span: bigint): { samples: Sample[]; allowed: bigint } {
  const requests = Array.from({ length: Number(span / every) }, (_, i) => BigInt(i + 1) * every)
  const even = sample((time) => time, { from: 0, to: span, points: 145 }).map(({ x }) => x)
  const moments = [...new Set([...even, ...requests, ...requests.map((time) => time - 1n)])]
  let [state, allowed] = [BucketLib.FULL, 0n]
  const samples = moments
    .sort((a, b) => Number(a - b))
    .map((time): Sample => {
      const granted = time > 0n && time % every === 0n && BucketLib.available(state, limit, time) >= spend
      if (granted) [state, allowed] = [BucketLib.consume(state, limit, spend, time), allowed + 1n]
      const available = formatEther(BucketLib.available(state, limit, time))
      return {
        seconds: time,
        values: { available, asked: formatEther(spend), spent: formatEther(granted ? spend : 0n) },
      }
    })
  return { samples, allowed }
}
