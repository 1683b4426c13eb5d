import { type Hex, size } from 'viem'

/** An estimate for deploying this creation code, a little above what it takes. */
export function deploymentGas(bytecode: Hex): bigint {
  return 150_000n + 216n * BigInt(size(bytecode))
}
