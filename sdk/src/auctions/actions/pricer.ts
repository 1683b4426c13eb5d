// Deploys and reads the contracts of contracts/auctions/Pricers.sol.
import type { Address, Client } from 'viem'
import { read, unlessRefused } from '../../actions/read.js'
import type { Signer } from '../../actions/types.js'
import { deploy } from '../../actions/write.js'
import {
  linearPricerAbi,
  linearPricerBytecode,
  logisticPricerAbi,
  logisticPricerBytecode,
  logisticToLinearPricerAbi,
  logisticToLinearPricerBytecode,
  sqrtPricerAbi,
  sqrtPricerBytecode,
} from '../../generated/contracts.js'
import { checkOptions } from '../../values/options.js'
import {
  PRICING_OPTIONS,
  type Pricing,
  type PricingTerms,
  planVRGDA,
  SCHEDULE_ARGUMENTS,
  type ScheduleName,
} from '../pricing.js'

/**
 * Deploys the pricer of a schedule, which any number of sales can share. It does not keep its unit of time, so give
 * each sale the same `per`.
 *
 * @example
 * await deployPricer(client, { price: '0.1', floor: '0.01', tokens: 500, over: '30d', cheaperBy: '20%', per: 'day' })
 */
export async function deployPricer(client: Signer, parameters: PricingTerms): Promise<Address> {
  checkOptions(parameters, PRICING_OPTIONS)
  return deployPricing(client, planVRGDA(parameters))
}

/** `deployPricer`, for terms that are planned already. */
export function deployPricing(client: Signer, plan: Pricing): Promise<Address> {
  switch (plan.schedule) {
    case 'linear':
      return deploy(client, { abi: linearPricerAbi, bytecode: linearPricerBytecode, args: [plan, plan.perTimeUnit] })
    case 'logistic': {
      const args = [plan, plan.maxSellable, plan.timeScale] as const
      return deploy(client, { abi: logisticPricerAbi, bytecode: logisticPricerBytecode, args })
    }
    case 'logistic-to-linear': {
      const args = [
        plan,
        plan.maxSellable,
        plan.timeScale,
        plan.soldBySwitch,
        plan.switchTime,
        plan.perTimeUnit,
      ] as const
      return deploy(client, { abi: logisticToLinearPricerAbi, bytecode: logisticToLinearPricerBytecode, args })
    }
    case 'sqrt':
      return deploy(client, { abi: sqrtPricerAbi, bytecode: sqrtPricerBytecode, args: [plan, plan.firstUnit] })
  }
}

/** A pricer's parameters, or undefined for a VRGDA that does not tell them. */
export async function readPricing(client: Client, address: Address): Promise<Pricing | undefined> {
  const at = { address, abi: linearPricerAbi }
  const [schedule = '', args = []] = (await unlessRefused(read(client, { ...at, functionName: 'schedule' }))) ?? []
  if (!Object.hasOwn(SCHEDULE_ARGUMENTS, schedule)) return undefined
  const [targetPrice, priceDecayPercent, floor, cap] = await Promise.all([
    read(client, { ...at, functionName: 'targetPrice' }),
    read(client, { ...at, functionName: 'priceDecayPercent' }),
    read(client, { ...at, functionName: 'floor' }),
    read(client, { ...at, functionName: 'cap' }),
  ])
  const own = SCHEDULE_ARGUMENTS[schedule as ScheduleName].map((name, i) => [name, args[i]])
  return { schedule, targetPrice, priceDecayPercent, floor, cap, ...Object.fromEntries(own) } as Pricing
}
