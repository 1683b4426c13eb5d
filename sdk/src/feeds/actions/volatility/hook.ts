// Deploys a `VolatilityFeeHook`. Uniswap v4 reads a hook's permissions from its address, so that has to be mined.
import {
  type Address,
  bytesToHex,
  concatBytes,
  encodeDeployData,
  getAddress,
  type Hex,
  hexToBytes,
  isHex,
  keccak256,
  toHex,
} from 'viem'
import { call, getCode } from 'viem/actions'
import { requireContract } from '../../../actions/checks.js'
import type { Signer } from '../../../actions/types.js'
import { writeData } from '../../../actions/write.js'
import { InvalidInputError } from '../../../errors/base.js'
import { toRevertError } from '../../../errors/decode.js'
import { isRevert } from '../../../errors/revert.js'
import { volatilityFeeHookAbi, volatilityFeeHookBytecode } from '../../../generated/contracts.js'
import { checksummed } from '../../../values/address.js'
import { uint, WAD } from '../../../values/integers.js'
import { checkOptions } from '../../../values/options.js'
import { type Duration, type Percent, parsePercent, parseSeconds } from '../../../values/parse.js'

/** The deterministic deployment proxy, which anvil and most chains have. It takes a salt, then the code. */
const FACTORY = '0x4e59b44847b379578588920cA78FbF26c0B4956C'
/** `afterInitialize` and `beforeSwap`. */
const FLAGS = 0x1080

export type MineHookAddressParameters = {
  /** The creation code, with the constructor's arguments. */
  initCode: Hex
  /** The low 14 bits that the address must have. */
  flags: number
  /** The contract that runs CREATE2. By default, the deterministic deployment proxy. */
  factory?: Address | undefined
}

/** The lowest salt that puts any v4 hook at an address with its flags. It takes 16,384 hashes on average. */
export function mineHookAddress(parameters: MineHookAddressParameters): {
  address: Address
  salt: Hex
} {
  checkOptions(parameters, 'initCode flags factory')
  const { initCode, flags, factory = FACTORY } = parameters
  if (!isHex(initCode)) throw new InvalidInputError('initCode', initCode, 'bytes, in hex after 0x')
  const wanted = Number(uint('flags', flags, 14))
  const prefix = hexToBytes(`0xff${checksummed('factory', factory).slice(2)}`)
  const preimage = concatBytes([prefix, new Uint8Array(32), keccak256(initCode, 'bytes')])
  const fields = new DataView(preimage.buffer)
  for (let salt = 0; ; salt++) {
    fields.setUint32(prefix.length + 28, salt)
    const hash = keccak256(preimage, 'bytes')
    if (new DataView(hash.buffer, hash.byteOffset).getUint16(30) % 0x4000 === wanted) {
      return { address: getAddress(bytesToHex(hash.subarray(12))), salt: toHex(salt, { size: 32 }) }
    }
  }
}

export type DeployVolatilityHookParameters = {
  poolManager: Address
  /** Anything with `realizedVolatility` and `latestTimestamp`. */
  oracle: Address
  /** Low, medium and high. By default 0.05%, 0.30% and 1%. */
  fees?: readonly [Percent, Percent, Percent] | undefined
  /** The yearly volatilities above which the medium and the high fee apply. By default 10% and 14%. */
  thresholds?: readonly [Percent, Percent] | undefined
  /** The least time between two refreshes of a pool. An hour by default. */
  interval?: Duration | undefined
  /** After this a reading is stale. Three hours by default; allow for the feed's heartbeat plus `interval`. */
  maxAge?: Duration | undefined
  /** Another CREATE2 factory that is called in the same way. */
  factory?: Address | undefined
}

/** Mines the hook's address and deploys it. The same terms give the same address, and a second call sends nothing. */
export async function deployVolatilityHook(
  client: Signer,
  parameters: DeployVolatilityHookParameters,
): Promise<Address> {
  checkOptions(parameters, 'poolManager oracle fees thresholds interval maxAge factory')
  const { fees = ['0.05%', '0.30%', '1%'], thresholds = ['10%', '14%'], interval = '1h', maxAge = '3h' } = parameters
  const [lowFee = 0, mediumFee = 0, highFee = 0] = steps('fees', fees, 3, 1_000_000n, 24)
  const [mediumAbove = 0, highAbove = 0] = steps('thresholds', thresholds, 2, 10_000n, 32)
  const times = { interval: parseSeconds('interval', interval, 32), maxAge: parseSeconds('maxAge', maxAge, 32) }
  const initCode = encodeDeployData({
    abi: volatilityFeeHookAbi,
    bytecode: volatilityFeeHookBytecode,
    args: [
      checksummed('poolManager', parameters.poolManager),
      checksummed('oracle', parameters.oracle),
      { lowFee, mediumFee, highFee, mediumAbove, highAbove, ...times },
    ],
  })

  const factory = await requireContract(client, 'factory', parameters.factory ?? FACTORY)
  // The factory drops a constructor's error, so look for one first. The address is the last thing that it checks.
  const error = await call(client, { data: initCode }).then(() => undefined, toRevertError)
  if (error && !isRevert(error, 'HookAddressInvalid')) throw error

  const { address, salt } = mineHookAddress({ initCode, flags: FLAGS, factory })
  if (!(await getCode(client, { address }))) await writeData(client, factory, `${salt}${initCode.slice(2)}`)
  return requireContract(client, 'hook', address)
}

/** `count` shares, each as a whole number of 1 / `whole`. */
function steps(field: string, shares: readonly Percent[], count: number, whole: bigint, bits: number): number[] {
  if (!Array.isArray(shares) || shares.length !== count)
    throw new InvalidInputError(field, shares, `${count} percentages`)
  return shares.map((share) => {
    const scaled = parsePercent(field, share) * whole
    if (scaled % WAD !== 0n) throw new InvalidInputError(field, share, `in steps of ${100 / Number(whole)}%`)
    return Number(uint(field, scaled / WAD, bits))
  })
}
