import { formatEther } from 'viem'
import { read } from '../../actions/read.js'
import { deploy } from '../../actions/write.js'
import { expcurve } from '../../curves/expcurve.js'
import type { Devnet } from '../../devnet/startDevnet.js'
import { sampleCurveAbi as abi, sampleCurveBytecode as bytecode } from '../../generated/testing.js'
import type { Report } from './report.js'

const DAYS = 100
const CURVATURE = 300
const BAR_WIDTH = 17n

export async function showCurve({ destination: client }: Devnet, report: Report): Promise<void> {
  report.section('An exponential curve', `From 0% to 100% over ${DAYS} days, with a curvature of ${CURVATURE / 100}.`)
  const address = await deploy(client, { abi, bytecode })

  report.columns('')
  for (let day = 0; day <= DAYS; day += 10) {
    const args = [day, 0, DAYS, CURVATURE, true] as const
    const onChain = await read(client, { address, abi, functionName: 'expcurve', args })
    report.compare(`day ${String(day).padStart(3)} ${bar(onChain)}`, percent(expcurve(...args)), percent(onChain))
  }
}

function percent(value: bigint): string {
  return `${formatEther(value)}%`
}

/** Drawn in eighths of a character. */
function bar(value: bigint): string {
  const eighths = Number((value * BAR_WIDTH * 8n) / 100_000_000_000_000_000_000n)
  return '█'.repeat(eighths >> 3) + ' ▏▎▍▌▋▊▉'.charAt(eighths % 8)
}
