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
import { type Pricing, SCHEDULE_ARGUMENTS, type ScheduleName } from '../pricing.js'

export function deployPricer(client: Signer, plan: Pricing): Promise<Address> {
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
