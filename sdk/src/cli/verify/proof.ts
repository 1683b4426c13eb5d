// Shows from a transaction alone that its code made an address, so that a node cannot pass off other arguments.
import {
  type Address,
  getContractAddress,
  type Hex,
  isAddressEqual,
  isHex,
  keccak256,
  recoverTransactionAddress,
  type Signature,
  serializeTransaction,
  size,
  slice,
  type Transaction,
  type TransactionSerializable,
} from 'viem'
import { NodeMismatchError } from './errors.js'

/** What ties the code to the address: the sender's signature, the address's own derivation, or the node's word. */
export type Evidence = 'signature' | 'create2' | 'node'

/** Other types, such as a rollup's deposits, have no signature or an encoding of their own. */
const STANDARD_TYPES: readonly unknown[] = ['legacy', 'eip2930', 'eip1559']

/** Nothing unless `transaction` creates `address` itself, or through a factory that takes a salt and then the code. */
export async function initCodeIn(
  transaction: Transaction,
  { address, chainId }: { address: Address; chainId: number },
): Promise<{ initCode: Hex; evidence: Evidence } | undefined> {
  const { to, from, nonce, input, hash, type } = transaction
  // A chain's system transactions may lack fields, and viem passes on whatever text the node sent.
  if (!isHex(input) || !isHex(hash) || !Number.isSafeInteger(nonce)) return undefined
  if (to) {
    if (size(input) <= 32) return undefined
    const [salt, initCode] = [slice(input, 0, 32), slice(input, 32)]
    const created = getContractAddress({ opcode: 'CREATE2', from: to, salt, bytecode: initCode })
    return isAddressEqual(created, address) ? { initCode, evidence: 'create2' } : undefined
  }
  if (!isAddressEqual(getContractAddress({ from, nonce: BigInt(nonce) }), address)) return undefined
  if (!STANDARD_TYPES.includes(type)) return { initCode: input, evidence: 'node' }

  if (!(await isSignedFor(chainId, transaction).catch(() => false))) {
    throw new NodeMismatchError(
      `The node's copy of the transaction that created ${address} is not what its sender signed for chain ${chainId}. Use another node.`,
    )
  }
  return { initCode: input, evidence: 'signature' }
}

/** The chain counts, since a sender's nonce gives the same address on each, with whatever arguments were sent there. */
async function isSignedFor(chainId: number, { input: data, ...fields }: Transaction): Promise<boolean> {
  const { type, hash, from, r, s, v, yParity } = fields
  // A legacy transaction names its chain in `v`, or names none.
  const isForAnyChain = type === 'legacy' && v < 35n
  if (type === 'legacy' && !isForAnyChain && (v - 35n) / 2n !== BigInt(chainId)) return false
  const unsigned = { ...fields, data, chainId: isForAnyChain ? undefined : chainId } as TransactionSerializable
  const serializedTransaction = serializeTransaction(unsigned, { r, s, v, yParity } as Signature)
  const signer = await recoverTransactionAddress({ serializedTransaction })
  return keccak256(serializedTransaction) === hash && isAddressEqual(signer, from)
}
