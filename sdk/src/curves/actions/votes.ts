// The actions of contracts/curves/HalfLifeVotes.sol and CurveVotes.sol.
import type { Address, Client, TransactionReceipt } from 'viem'
import { signerOr } from '../../actions/checks.js'
import { eventIn } from '../../actions/events.js'
import { latestBlock, read, unlessRefused } from '../../actions/read.js'
import type { Signer } from '../../actions/types.js'
import { deploy, write } from '../../actions/write.js'
import { InvalidInputError } from '../../errors/base.js'
import {
  curveVotesAbi,
  curveVotesBytecode,
  decayingVotesAbi,
  halfLifeVotesAbi,
  halfLifeVotesBytecode,
} from '../../generated/contracts.js'
import { checksummed } from '../../values/address.js'
import { warnOfMinutes } from '../../values/duration.js'
import { ceilDiv } from '../../values/integers.js'
import { checkOptions } from '../../values/options.js'
import {
  type Amount,
  type Curvature,
  type Duration,
  parseAmount,
  parseCurvature,
  parseDuration,
  parseSeconds,
  parseText,
} from '../../values/parse.js'
import type { VotesState } from '../votes.js'

const DEFAULT_STEPS = 24n

export type DeployVotesParameters = {
  name: string
  symbol: string
  /** Manages the roles. By default, the signer. */
  admin?: Address
  /** May record contributions. By default, the admin. */
  granter?: Address
} & (
  | { halfLife: Duration; duration?: undefined; curvature?: undefined; step?: undefined }
  | {
      halfLife?: undefined
      /** How long a fade takes. */
      duration: Duration
      /** Positive fades slowly at first, and negative fast. The default, 0, is even. */
      curvature?: Curvature
      /** Fades begin at multiples of this: from 1/64 of the duration to all of it, and 1/24 by default. */
      step?: Duration
    }
)

/**
 * Deploys `HalfLifeVotes` for a `halfLife`, or `CurveVotes` for a `duration`.
 *
 * @example
 * await deployVotes(client, { name: 'Merit', symbol: 'MERIT', halfLife: '90d' })
 */
export async function deployVotes(client: Signer, parameters: DeployVotesParameters): Promise<Address> {
  checkOptions(parameters, 'name symbol admin granter halfLife duration curvature step')
  const admin = signerOr(client, 'admin', parameters.admin)
  const granter = checksummed('granter', parameters.granter ?? admin)
  const shared = [parseText('name', parameters.name), parseText('symbol', parameters.symbol), admin, granter] as const
  warnOfMinutes({ halfLife: parameters.halfLife, duration: parameters.duration })
  if (parameters.halfLife !== undefined) {
    for (const field of ['duration', 'curvature', 'step'] as const) {
      if (parameters[field] !== undefined)
        throw new InvalidInputError(field, parameters[field], 'left out with a halfLife')
    }
    const halfLife = parseDuration('halfLife', parameters.halfLife)
    return deploy(client, { abi: halfLifeVotesAbi, bytecode: halfLifeVotesBytecode, args: [...shared, halfLife] })
  }
  const duration = parseSeconds('duration', parameters.duration, 40)
  const step = parseSeconds('step', parameters.step ?? ceilDiv(BigInt(duration), DEFAULT_STEPS), 40)
  const args = [...shared, duration, step, parseCurvature(parameters.curvature ?? 0)] as const
  return deploy(client, { abi: curveVotesAbi, bytecode: curveVotesBytecode, args })
}

/** A holder's state at the latest block, with everyone's `total` votes at that block's `time`. */
export async function readVotes(
  client: Client,
  parameters: { address: Address; holder: Address },
): Promise<VotesState & { total: bigint; time: bigint }> {
  checkOptions(parameters, 'address holder')
  const { address, holder } = parameters
  const args = [checksummed('holder', holder)] as const
  const { blockNumber, time } = await latestBlock(client)
  const at = { address, abi: curveVotesAbi, blockNumber }
  const [[votes, since], total, halfLife] = await Promise.all([
    read(client, { ...at, functionName: 'lastContribution', args }),
    read(client, { ...at, functionName: 'totalSupply' }),
    unlessRefused(read(client, { ...at, abi: halfLifeVotesAbi, functionName: 'halfLife' })),
  ])
  if (halfLife !== undefined) return { fade: { halfLife }, votes, since, total, time }
  const [duration, step, curvature] = await Promise.all([
    read(client, { ...at, functionName: 'duration' }),
    read(client, { ...at, functionName: 'step' }),
    read(client, { ...at, functionName: 'curvature' }),
  ])
  return { fade: { duration, step, curvature }, votes, since, total, time }
}

/** Granter: adds `amount`, which has 18 decimals, to what `holder` has left. Resolves to the holder's new `votes`. */
export async function contribute(
  client: Signer,
  parameters: { address: Address; holder: Address; amount: Amount },
): Promise<{ votes: bigint; receipt: TransactionReceipt }> {
  checkOptions(parameters, 'address holder amount')
  const { address, holder, amount } = parameters
  const at = { address, abi: decayingVotesAbi }
  const args = [checksummed('holder', holder), parseAmount('amount', amount, 18)] as const
  const receipt = await write(client, { ...at, functionName: 'contribute', args })
  return { votes: eventIn(receipt, { ...at, eventName: 'Contributed' }).votes, receipt }
}
