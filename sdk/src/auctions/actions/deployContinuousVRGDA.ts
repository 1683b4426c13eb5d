import type { Address } from 'viem'
import type { Signer } from '../../actions/types.js'
import { deploy } from '../../actions/write.js'
import { InvalidInputError } from '../../errors/base.js'
import { continuousVrgdaAbi, continuousVrgdaBytecode } from '../../generated/contracts.js'
import { checkOptions } from '../../values/options.js'
import { PLAN_OPTIONS, type PlanTerms, planLinearVRGDA } from '../plan.js'

/**
 * Deploys the pricing of a divisible token. Its unit of time is `per`, and it has no floor or cap. For its twin, use
 * `continuousVRGDA(planLinearVRGDA(parameters))`.
 *
 * @example
 * await deployContinuousVRGDA(client, { price: '0.1', tokens: 500, over: '30d', cheaperBy: '20%', per: 'day' })
 */
export async function deployContinuousVRGDA(client: Signer, parameters: PlanTerms): Promise<Address> {
  checkOptions(parameters, PLAN_OPTIONS)
  // A pricer's terms can be spread in, and these must not be dropped without a word.
  for (const [field, value] of Object.entries(parameters)) {
    if (value === undefined || !['floor', 'cap', 'schedule'].includes(field) || value === 'linear') continue
    throw new InvalidInputError(field, value, 'left out: this contract is linear, with no floor or cap')
  }
  const { targetPrice, priceDecayPercent, perTimeUnit } = planLinearVRGDA(parameters)
  const args = [targetPrice, priceDecayPercent, perTimeUnit] as const
  return deploy(client, { abi: continuousVrgdaAbi, bytecode: continuousVrgdaBytecode, args })
}
