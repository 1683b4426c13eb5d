import { formatEther, parseUnits } from 'viem'
import { deploySale } from '../../auctions/actions/deploySale.js'
import { buy, readSale } from '../../auctions/actions/sale.js'
import { Sale } from '../../auctions/sale.js'
import type { Devnet } from '../../devnet/startDevnet.js'
import { deployMirror } from '../../mirror/deployMirror.js'
import { refusal } from './refusal.js'
import type { Report } from './report.js'

export async function showSale(net: Devnet, report: Report): Promise<void> {
  report.section(
    'An NFT sale, priced in dollars through a mirrored feed',
    'Ten tokens a day at $50 each, paid in ether. It stops when ETH / USD is over an hour old.',
  )
  const client = net.destination
  const feed = await net.deployFeed({ description: 'ETH / USD', decimals: 8 })
  await feed.publish({ answer: parseUnits('2000', 8) })
  const { feedProxy } = await deployMirror(net, { feed: feed.address })
  const address = await deploySale(client, {
    name: 'Tides',
    symbol: 'TIDE',
    maxSupply: 100,
    price: '50',
    floor: '10',
    tokens: 10,
    over: 'day',
    cheaperBy: '31%',
    per: 'day',
    dollars: { feed: feedProxy, maxAge: '1h' },
  })

  const publish = async (dollars: string): Promise<void> => {
    await feed.publish({ answer: parseUnits(dollars, 8) })
    await net.settle()
  }
  const purchase = async (label: string, count: number): Promise<void> => {
    const state = await readSale(client, { address })
    // The price moves each second, so the tour names the second of the purchase beforehand.
    const time = state.time + 1n
    await client.setNextBlockTimestamp({ timestamp: time })
    const predicted = await outcome(() => Sale.quote(state, count, time))
    report.compare(label, predicted, await outcome(async () => (await buy(client, { address, count })).cost))
  }

  report.columns('')
  await purchase('ETH at $2000, buy 1', 1)
  await publish('2500')
  await purchase('ETH at $2500, buy 3', 3)
  await net.increaseTime(2 * 3600)
  await purchase('2 hours without a round', 1)
  await publish('1800')
  await purchase('ETH at $1800, buy 1', 1)
}

async function outcome(attempt: () => bigint | Promise<bigint>): Promise<string> {
  let paid = ''
  const error = await refusal(async () => {
    paid = `${formatEther(await attempt())} ETH`
  })
  return error ? `refused: ${error.errorName}` : paid
}
