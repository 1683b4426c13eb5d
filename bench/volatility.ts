// `npm run bench:volatility -- rounds.csv` feeds the first 30 days of recorded rounds to oracles on anvil, and compares
// each with floating point after every round. It fails if one is off by more than a basis point.
import { readFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { parseRounds, startDevnet } from '../sdk/src/entries/devnet.js'
import { deployVolatilityOracle, readVolatility, updateVolatility } from '../sdk/src/entries/index.js'
import { floatVolatility } from './floatVolatility.js'

const DAY = 86_400
const HALF_LIVES = [DAY / 4, DAY, 7 * DAY]
/** Not a divisor of anything, so that reads come with every number of rounds pending. */
const UPDATE_EVERY = 23

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { days: { type: 'string', default: '30' } },
})
if (!positionals[0]) {
  console.error('Name a file of recorded rounds: npm run bench:volatility -- rounds.csv [--days 30]')
  process.exit(2)
}
const all = parseRounds(readFileSync(positionals[0])).rounds
const start = Number(all[0]?.updatedAt)
const rounds = all.filter(({ updatedAt }) => updatedAt <= start + Number(values.days) * DAY)

const net = await startDevnet({ strict: true })
try {
  const feed = await net.deployFeed({ description: 'Recorded rounds', decimals: 8 })
  await feed.publishMany(rounds.slice(0, 1))
  const oracles = await Promise.all(
    HALF_LIVES.map(async (halfLife) => ({
      halfLife,
      address: await deployVolatilityOracle(net.origin, { feed: feed.address, halfLife }),
      readings: [] as number[],
      worst: 0,
    })),
  )
  for (const [i, round] of rounds.entries()) {
    if (i > 0) await feed.publish(round)
    for (const oracle of oracles) {
      if (i % UPDATE_EVERY === 0) await updateVolatility(net.origin, oracle)
      if (round.updatedAt < start + oracle.halfLife) continue
      const reading = Number((await readVolatility(net.origin, oracle)).volatility)
      oracle.readings.push(reading)
      oracle.worst = Math.max(
        oracle.worst,
        Math.abs(reading - floatVolatility(rounds.slice(0, i + 1), oracle.halfLife)),
      )
    }
  }

  console.log(`${rounds.length} rounds. All figures are basis points.`)
  for (const { halfLife, readings, worst } of oracles) {
    const sorted = [...readings].sort((a, b) => a - b)
    console.log(
      `Half-life ${halfLife / 3600} h: ${readings.length} readings, worst difference ${worst.toFixed(4)}; ` +
        `lowest ${sorted[0]}, median ${sorted[sorted.length >> 1]}, highest ${sorted.at(-1)}, last ${readings.at(-1)}.`,
    )
    if (!(worst <= 1 && readings.length > 0)) process.exitCode = 1
  }
} finally {
  await net.stop()
}
