import {
  InvalidInputError,
  type Pricing,
  type PricingTerms,
  planVRGDA,
  RevertError,
  sample,
  toAuctionTime,
  toVRGDA,
  type VRGDA,
} from 'tidegate'
import { formatEther } from 'viem'
import { rounded } from '../ui/format.js'
import { amount, DAY, literal, type Model, SOLIDITY_HEAD, seconds, type Values, WAD, WAD_IMPORT } from './model.js'

/** The most that a VRGDA counts. */
const MAX_TOKENS = 2n ** 100n - 1n

/** What each schedule's constructor takes after the price and its decay. */
const OWN_ARGUMENTS: Record<Pricing['schedule'], string[]> = {
  linear: ['perTimeUnit'],
  logistic: ['maxSellable', 'timeScale'],
  'logistic-to-linear': ['maxSellable', 'timeScale', 'soldBySwitch', 'switchTime', 'perTimeUnit'],
  sqrt: ['firstUnit'],
}

const NAMES: Record<Pricing['schedule'], [contract: string, twin: string, label: string]> = {
  linear: ['LinearVRGDA', 'linearVRGDA', 'Linear'],
  sqrt: ['SqrtVRGDA', 'sqrtVRGDA', 'Square root'],
  logistic: ['LogisticVRGDA', 'logisticVRGDA', 'Logistic'],
  'logistic-to-linear': ['LogisticToLinearVRGDA', 'logisticToLinearVRGDA', 'Logistic, then linear'],
}

const tapers = ({ schedule = '' }: Values): boolean => schedule.startsWith('logistic')
const switches = ({ schedule }: Values): boolean => schedule === 'logistic-to-linear'

export const auction: Model = {
  title: 'VRGDA',
  lead: 'A sale on a schedule. The price rises while buyers are ahead of it, and falls while they are behind.',
  controls: {
    schedule: {
      label: 'Schedule',
      initial: 'linear',
      options: Object.entries(NAMES).map(([name, [, , label]]) => [name, label]),
    },
    price: { label: 'Target price', initial: '0.1', min: 0.001, max: 1000 },
    cheaperBy: { label: 'Decay without a sale', unit: '% a day', initial: '10', min: 1, max: 95, step: 1 },
    tokens: { label: 'Tokens due', initial: '600', min: 10, max: 100_000 },
    days: { label: 'Due within', unit: 'days', initial: '30', min: 1, max: 1000 },
    supply: { label: 'Tapers towards', unit: 'tokens', initial: '1200', min: 10, max: 100_000, when: tapers },
    steady: { label: 'After that', unit: 'tokens a day', initial: '15', min: 1, max: 10_000, when: switches },
    demand: {
      label: 'Buyers take',
      unit: 'tokens a day',
      initial: '22',
      min: 0,
      max: 10_000,
      hint: 'What if. It is not part of the contract.',
    },
  },

  design(values) {
    const [over, demand] = [seconds(values, 'days', DAY), amount(values, 'demand')]
    const plan = planVRGDA(termsOf(values, over))
    const sale = toVRGDA(plan)
    const soldBy = (time: bigint): bigint => (demand * time) / DAY / WAD
    const priceAt = (time: bigint): bigint => sale.getVRGDAPrice(toAuctionTime(time, DAY), soldBy(time))
    const [opening, most] = [
      priceAt(0n),
      tapers(values) && !switches(values) ? amount(values, 'supply') / WAD : MAX_TOKENS,
    ]

    let due = 0n
    const samples = sample(priceAt, { from: 0, to: (over * 3n) / 2n, points: 181 }).map(({ x, y }) => {
      due = dueBy(sale, x, due, most)
      const sold = soldBy(x) > most ? null : String(soldBy(x))
      const price = y === null ? y : formatEther(y)
      return { seconds: x, values: { due: String(due), sold, price, target: formatEther(plan.targetPrice) } }
    })
    const last = samples.at(-1)?.values
    return {
      samples,
      plots: [
        {
          title: 'Tokens',
          scale: 'zero',
          series: [
            { key: 'due', label: 'Due on the schedule', colour: 'first', shape: 'area' },
            { key: 'sold', label: 'Sold', colour: 'second', shape: 'line' },
          ],
        },
        {
          title: 'Price',
          scale: 'wide',
          series: [
            { key: 'price', label: 'Price of the next token', colour: 'second', shape: 'line' },
            { key: 'target', label: 'Target', colour: 'faint', shape: 'line', stroke: 'dashed' },
          ],
        },
      ],
      facts: [
        ['First price', rounded(formatEther(opening))],
        [
          'Last price shown',
          last?.price ? rounded(last.price) : soldBy(samples.at(-1)?.seconds ?? 0n) < most ? 'Overflows' : 'Sold out',
        ],
        ['Due by then', rounded(String(due))],
        ['Sold by then', rounded(last?.sold ?? String(most))],
      ],
      ...snippets(plan, opening),
    }
  },
}

function termsOf(values: Values, over: bigint): PricingTerms {
  const text = (name: string): string => formatEther(amount(values, name))
  const price = amount(values, 'price')
  if (price === 0n) throw new InvalidInputError('price', values.price, 'more than 0')
  // `planVRGDA` checks the schedule's name.
  return {
    schedule: values.schedule,
    price,
    cheaperBy: `${text('cheaperBy')}%`,
    per: DAY,
    tokens: text('tokens'),
    over,
    supply: tapers(values) ? text('supply') : undefined,
    steady: switches(values) ? text('steady') : undefined,
  } as PricingTerms
}

/** How many tokens are due `time` seconds in: from `least`, which were due before, to `most`. */
function dueBy(sale: VRGDA, time: bigint, least: bigint, most: bigint): bigint {
  function isDue(count: bigint): boolean {
    try {
      return count <= most && sale.getTargetSaleTime(count * WAD) <= toAuctionTime(time, DAY)
    } catch (error) {
      if (error instanceof RevertError) return false
      throw error
    }
  }
  let [due, stride] = [least, 1n]
  for (; isDue(due + stride); stride *= 2n) due += stride
  for (stride /= 2n; stride > 0n; stride /= 2n) if (isDue(due + stride)) due += stride
  return due
}

function snippets(plan: Pricing, opening: bigint): { solidity: string; typescript: string } {
  const [contract, twin] = NAMES[plan.schedule]
  const names = ['targetPrice', 'priceDecayPercent', ...OWN_ARGUMENTS[plan.schedule]]
  const wads = names.map((name): [string, bigint] => [name, Reflect.get(plan, name)])
  const inOrder = wads.map(
    ([name, wad], i) => `        ${literal.solidity(wad)}${i < wads.length - 1 ? ',' : ''} // ${name}`,
  )
  return {
    solidity: `${SOLIDITY_HEAD}

import {${contract}} from "tidegate/contracts/auctions/${contract}.sol";

contract MySale is
    ${contract}(
${inOrder.join('\n')}
    )
{
    uint256 public immutable start = block.timestamp;

    function price(uint256 sold) public view returns (uint256) {
        return getVRGDAPrice(int256((block.timestamp - start) * 1e18 / 1 days), sold);
    }
}
`,
    typescript: `import { ${twin}, toAuctionTime } from 'tidegate'
${WAD_IMPORT}

const sale = ${twin}({
${wads.map(([name, wad]) => `  ${name}: ${literal.typescript(wad)},`).join('\n')}
})

const [secondsSinceStart, sold] = [0, 0]
console.log(sale.getVRGDAPrice(toAuctionTime(secondsSinceStart, 'day'), sold)) // ${opening}n
`,
  }
}
