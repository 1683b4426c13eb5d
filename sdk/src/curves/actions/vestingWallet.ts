// The actions of contracts/curves/CurveVestingWallet.sol and its cliff variant.
import type { Address, Client, TransactionReceipt } from 'viem'
import { balanceOf, tokenOf } from '../../actions/asset.js'
import { eventIn } from '../../actions/events.js'
import { latestBlock, read, unlessRefused } from '../../actions/read.js'
import type { Signer } from '../../actions/types.js'
import { deploy, write } from '../../actions/write.js'
import {
  curveVestingWalletAbi,
  curveVestingWalletBytecode,
  curveVestingWalletCliffAbi,
  curveVestingWalletCliffBytecode,
} from '../../generated/contracts.js'
import { checksummed } from '../../values/address.js'
import { warnOfMinutes } from '../../values/duration.js'
import { checkOptions } from '../../values/options.js'
import { type Curvature, type Duration, parseCurvature } from '../../values/parse.js'
import { parseTime, type Time } from '../../values/time.js'
import { sinceStart } from '../../values/twinTime.js'
import type { VestingWalletState } from '../vestingWallet.js'

export type DeployVestingWalletParameters = {
  beneficiary: Address
  /** By default, the time of the latest block. */
  start?: Time
  /** With 0, everything vests at the start. Months are `'48mo'`: `'48m'` is minutes, and warns. */
  duration: Duration
  /** Positive starts slowly, and negative fast. The default, 0, is a straight line. */
  curvature?: Curvature
  /** How long after the start nothing can be released. */
  cliff?: Duration
}

/**
 * Deploys an empty wallet. `fund` it with ether or any token.
 *
 * @example
 * await deployVestingWallet(client, { beneficiary, start: '2027-01-01', duration: '4y', cliff: '1y', curvature: 2 })
 */
export async function deployVestingWallet(client: Signer, parameters: DeployVestingWalletParameters): Promise<Address> {
  checkOptions(parameters, 'beneficiary start duration curvature cliff')
  warnOfMinutes({ duration: parameters.duration, cliff: parameters.cliff })
  const cliff = sinceStart('cliff', parameters.cliff ?? 0, 64)
  const args = [
    checksummed('beneficiary', parameters.beneficiary),
    parameters.start === undefined ? (await latestBlock(client)).time : parseTime('start', parameters.start),
    sinceStart('duration', parameters.duration, 64),
    parseCurvature(parameters.curvature ?? 0),
  ] as const
  return cliff === 0n
    ? deploy(client, { abi: curveVestingWalletAbi, bytecode: curveVestingWalletBytecode, args })
    : deploy(client, {
        abi: curveVestingWalletCliffAbi,
        bytecode: curveVestingWalletCliffBytecode,
        args: [...args, cliff],
      })
}

/** A wallet's state for ether, or for `token`, at the latest block, whose `time` it gives. */
export async function readVestingWallet(
  client: Client,
  parameters: { address: Address; token?: Address | undefined },
): Promise<VestingWalletState & { beneficiary: Address; time: bigint }> {
  checkOptions(parameters, 'address token')
  const [address, token] = [checksummed('address', parameters.address), tokenOf(parameters.token)]
  const { blockNumber, time } = await latestBlock(client)
  const at = { address, abi: curveVestingWalletCliffAbi, blockNumber }
  const [beneficiary, start, duration, curvature, cliff, released, balance] = await Promise.all([
    read(client, { ...at, functionName: 'owner' }),
    read(client, { ...at, functionName: 'start' }),
    read(client, { ...at, functionName: 'duration' }),
    read(client, { ...at, functionName: 'curvature' }),
    unlessRefused(read(client, { ...at, functionName: 'cliff' })),
    read(client, { ...at, functionName: 'released', args: token ? [token] : [] }),
    balanceOf(client, token, address, blockNumber),
  ])
  return { beneficiary, start, duration, curvature, cliff: cliff ?? start, balance, released, time }
}

/** Sends the beneficiary the ether, or the `token`, that has vested. Anyone may. */
export async function releaseVested(
  client: Signer,
  parameters: { address: Address; token?: Address | undefined },
): Promise<{ amount: bigint; receipt: TransactionReceipt }> {
  checkOptions(parameters, 'address token')
  const token = tokenOf(parameters.token)
  const at = { address: parameters.address, abi: curveVestingWalletAbi }
  const receipt = await write(client, { ...at, functionName: 'release', args: token ? [token] : [] })
  return { amount: eventIn(receipt, { ...at, eventName: token ? 'ERC20Released' : 'EtherReleased' }).amount, receipt }
}
