// What a rollup charges, beside a transaction's gas, for posting its bytes on the chain below.
import { type Client, type Hex, parseAbi } from 'viem'
import { getCode } from 'viem/actions'
import { read, unlessRefused } from './read.js'

/** The OP stack's `GasPriceOracle`, and Arbitrum's `ArbGasInfo`. */
const ORACLES = {
  op: '0x420000000000000000000000000000000000000F',
  arbitrum: '0x000000000000000000000000000000000000006C',
} as const

const abi = /*#__PURE__*/ parseAbi([
  'function getL1FeeUpperBound(uint256 size) view returns (uint256)',
  'function getL1Fee(bytes transaction) view returns (uint256)',
  'function getPricesInWei() view returns (uint256 perTransaction, uint256 perByte)',
])

/** The most that an unsigned transaction usually has beside its data. */
const ENVELOPE_BYTES = 50

type Kind = keyof typeof ORACLES | 'none'

const kinds = /*#__PURE__*/ new WeakMap<Client, Kind>()

/**
 * The wei for a transaction with this many bytes of data, as if they could not be compressed, or 0 on a chain without
 * such a fee. A client's first call looks for the oracle. Later ones make one request, or none if there is no oracle.
 */
export async function dataFee(client: Client, bytes: number): Promise<bigint> {
  const kind = kinds.get(client) ?? (await findKind(client))
  kinds.set(client, kind)
  if (kind === 'none') return 0n

  const at = { address: ORACLES[kind], abi }
  if (kind === 'arbitrum') {
    const [fixed, perByte] = (await unlessRefused(read(client, { ...at, functionName: 'getPricesInWei' }))) ?? [0n, 0n]
    return fixed + perByte * BigInt(bytes)
  }
  const size = bytes + ENVELOPE_BYTES
  const bound = await unlessRefused(read(client, { ...at, functionName: 'getL1FeeUpperBound', args: [BigInt(size)] }))
  if (bound !== undefined) return bound
  // Before the Fjord upgrade there is no bound, and a byte that is not zero costs the most.
  const costliest: Hex = `0x${'ff'.repeat(size)}`
  return (await unlessRefused(read(client, { ...at, functionName: 'getL1Fee', args: [costliest] }))) ?? 0n
}

async function findKind(client: Client): Promise<Kind> {
  if (await getCode(client, { address: ORACLES.op })) return 'op'
  return (await getCode(client, { address: ORACLES.arbitrum })) ? 'arbitrum' : 'none'
}
