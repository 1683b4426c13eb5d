import { read } from '../../actions/read.js'
import { deploy, write } from '../../actions/write.js'
import type { Devnet } from '../../devnet/startDevnet.js'
import { isRevert, type RevertError } from '../../errors/revert.js'
import { sampleRateLimitedAbi as abi, sampleRateLimitedBytecode as bytecode } from '../../generated/testing.js'
import { RateLimited } from '../../limits/rateLimited.js'
import { refusal } from './refusal.js'
import type { Report } from './report.js'

export async function showBuffer({ destination: client }: Devnet, report: Report): Promise<void> {
  report.section('A rate-limited buffer', 'It holds 1000 and regains 5 a second.')
  // The tour sets the clock itself, so that it reads the same however fast it runs.
  let now = (await client.getBlock()).timestamp + 60n
  const pinClock = (): Promise<void> => client.setNextBlockTimestamp({ timestamp: now })

  await pinClock()
  const address = await deploy(client, { abi, bytecode, args: [10n, 5n, 1000n, false] })
  let state = RateLimited.create(
    { maxRateLimitPerSecond: 10n, rateLimitPerSecond: 5n, bufferCap: 1000n, doPartialAction: false },
    now,
  )

  const compareBuffer = async (label: string): Promise<void> => {
    const onChain = await read(client, { address, abi, functionName: 'buffer' })
    report.compare(label, `${RateLimited.buffer(state, now)} left`, `${onChain} left`)
  }
  const spend = async (amount: bigint): Promise<void> => {
    await pinClock()
    await write(client, { address, abi, functionName: 'spend', args: [amount] })
    state = RateLimited.depleteBuffer(state, amount, now).state
    await compareBuffer(`spend ${amount}`)
  }
  const overspend = async (amount: bigint): Promise<void> => {
    await pinClock()
    const predicted = await refusal(() => RateLimited.depleteBuffer(state, amount, now))
    const actual = await refusal(() => write(client, { address, abi, functionName: 'spend', args: [amount] }))
    report.compare(`ask for ${amount}`, describe(predicted), describe(actual))
  }
  const wait = async (seconds: bigint): Promise<void> => {
    now += seconds
    await pinClock()
    await client.mine({ blocks: 1 })
    await compareBuffer(`wait ${seconds} s`)
  }

  report.columns('')
  await spend(600n)
  await spend(400n)
  await overspend(250n)
  await overspend(2000n)
  await wait(50n)
  await spend(250n)
  await wait(600n)
}

function describe(error: RevertError | undefined): string {
  if (isRevert(error, 'RateLimitHit')) return `refused: wait ${error.args[2]} s`
  if (isRevert(error, 'RateLimitNeverMet')) return `refused: never over ${error.args[1]}`
  return error?.errorName ?? 'accepted'
}
