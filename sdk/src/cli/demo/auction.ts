import { formatEther, parseEther } from 'viem'
import { read } from '../../actions/read.js'
import { deploy } from '../../actions/write.js'
import { linearVRGDA } from '../../auctions/schedules.js'
import type { Devnet } from '../../devnet/startDevnet.js'
import { sampleLinearVrgdaAbi as abi, sampleLinearVrgdaBytecode as bytecode } from '../../generated/testing.js'
import type { Report } from './report.js'

export async function showAuction({ destination: client }: Devnet, report: Report): Promise<void> {
  report.section('A VRGDA price', 'Two tokens a day at 69.42 each. A day without a sale takes 31% off.')
  const [targetPrice, priceDecayPercent, perTimeUnit] = [parseEther('69.42'), parseEther('0.31'), parseEther('2')]
  const address = await deploy(client, { abi, bytecode, args: [targetPrice, priceDecayPercent, perTimeUnit] })
  const auction = linearVRGDA({ targetPrice, priceDecayPercent, perTimeUnit })
  const day = parseEther('10')

  report.columns('on day 10')
  for (const [sold, pace] of [
    [12n, 'behind'],
    [19n, 'on schedule'],
    [25n, 'ahead'],
  ] as const) {
    const onChain = await read(client, { address, abi, functionName: 'getVRGDAPrice', args: [day, sold] })
    report.compare(`${sold} sold, ${pace}`, formatEther(auction.getVRGDAPrice(day, sold)), formatEther(onChain))
  }

  const batch = [day, 20n, 5n] as const
  const cost = await read(client, { address, abi, functionName: 'getVRGDACost', args: batch })
  report.compare('20 sold, 5 more cost', formatEther(auction.getVRGDACost(...batch)), formatEther(cost))
  const budget = [day, 20n, parseEther('1000')] as const
  const count = await read(client, { address, abi, functionName: 'getVRGDACount', args: budget })
  report.compare('20 sold, 1000 buys', `${auction.getVRGDACount(...budget)} tokens`, `${count} tokens`)
}
