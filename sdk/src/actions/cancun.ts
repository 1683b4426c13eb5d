// Whether code needs the Cancun upgrade, and whether a chain has it.
import type { Address, Client, Hex } from 'viem'
import { getChainId, getCode } from 'viem/actions'
import { UnsupportedChainError } from '../errors/chain.js'
import { opcodesOf } from './opcodes.js'

const [TLOAD, TSTORE, MCOPY, INVALID] = [0x5c, 0x5d, 0x5e, 0xfe]

/**
 * Creation code that creates a child, which runs `MCOPY` and `TLOAD`, and returns 1 if that worked and 0 if not. So the
 * answer is a result on every chain, and never one of the many ways in which nodes word a bad opcode.
 */
const PROBE = '0x67600080805e60005c600052600860186000f0151560005360016000f3'

/** Throws if the chain says that it lacks Cancun. A node that cannot tell is given the benefit of the doubt. */
export async function requireCancun(client: Client, cause?: unknown): Promise<void> {
  const answer = await client
    .request({ method: 'eth_call', params: [{ data: PROBE }, 'latest'] }, { retryCount: 0 })
    .catch(() => undefined)
  if (answer === '0x00') throw new UnsupportedChainError(await getChainId(client), { cause })
}

/** For a call or a deployment that failed without a reason: throws if a missing upgrade explains that. */
export async function blameChain(
  client: Client,
  { to, data }: { to?: Address | undefined; data?: Hex | undefined },
  cause: unknown,
): Promise<void> {
  const code = to ? await getCode(client, { address: to }).catch(() => undefined) : data
  if (usesAny(code, [TLOAD, TSTORE, MCOPY])) await requireCancun(client, cause)
}

/** Throws if the contract's guard against reentry cannot run on its chain, as in an early release's vesting wallet. */
export async function requireWorkingGuard(client: Client, address: Address): Promise<void> {
  if (usesAny(await getCode(client, { address }), [TSTORE])) await requireCancun(client)
}

/** solc ends the instructions with `INVALID`, and puts data after it. */
function usesAny(code: Hex | undefined, opcodes: number[]): boolean {
  for (const opcode of opcodesOf(code ?? '0x')) {
    if (opcode === INVALID) break
    if (opcodes.includes(opcode)) return true
  }
  return false
}
